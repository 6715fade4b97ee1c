import type { JSX } from 'preact';
import type { ColumnRange, FileInfo } from '../../../engine/report.ts';
import { formatBytes, plural } from '../../../lab/format.ts';
import { Inline } from './Inline.tsx';
import { Facts } from './Why.tsx';

const MAX_COLUMNS = 8;

/** The maximum of a long string is cut, and ends in a character that has no glyph. */
export function printable(text: string): string {
  return text.replace(/[\u007f\u{10ffff}]$/u, '…');
}

function describeRange(range: ColumnRange | undefined): string {
  if (!range) return 'no statistics';
  const { min, max, nullCount } = range;
  const bounds =
    min && max ? (min.text === max.text ? min.text : `${min.text} to ${printable(max.text)}`) : 'no bounds';
  return nullCount ? `${bounds}, ${plural(nullCount, 'NULL')}` : bounds;
}

interface DetailProps {
  title: string;
  file: FileInfo;
  /** Those to show first, even when the file has no statistics for them. */
  columns: string[];
  sentence: string;
}

export function FileDetail({ title, file, columns, sentence }: DetailProps): JSX.Element {
  const shown = [...new Set([...columns, ...Object.keys(file.ranges)])].slice(0, MAX_COLUMNS);
  return (
    <>
      <p>
        <strong>{title}.</strong> <Inline text={sentence} />
      </p>
      <Facts facts={shown.map((column) => [column, describeRange(file.ranges[column])])} />
      <p class="view-note">
        {file.rows !== null && `${plural(file.rows, 'row')} · `}
        {formatBytes(file.bytes)} · {file.path}
      </p>
    </>
  );
}
