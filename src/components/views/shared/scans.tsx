/** What the views of a table's files have in common. */
import type { JSX } from 'preact';
import type { FileOutcome, ScannedFile, ScanReport, StatementReport } from '../../../engine/report.ts';
import { formatBytes, formatNumber, plural, shorten } from '../../../lab/format.ts';
import { FileDetail } from './FileDetail.tsx';
import { Inline } from './Inline.tsx';

/** More marks than this are too small to see, and slow to draw. */
export const MAX_FILES = 2000;

export const OUTCOMES: Record<FileOutcome, string> = {
  read: 'Read',
  partition: 'Skipped by partition',
  statistics: 'Skipped by statistics',
  'dynamic-partition': 'Skipped by dynamic partition pruning',
  'dynamic-file': 'Skipped by dynamic file pruning',
  limit: 'Not needed for the LIMIT',
  metadata: 'Answered from the log',
};

/** The parts about `table`. If the SQL has moved on to other tables, the picture follows it. */
export function preferTable<Part extends { table: string }>(
  parts: Part[],
  table: string | undefined,
): Part[] {
  const named = parts.filter((part) => part.table.toLowerCase() === table);
  return named.length > 0 ? named : parts;
}

export function scansOf(statements: StatementReport[], table: string | undefined): ScanReport[] {
  return preferTable(
    statements.flatMap(({ scans }) => scans),
    table,
  );
}

export function filteredColumns(scan: Pick<ScanReport, 'filters' | 'dynamicPruning'>): string[] {
  return [
    ...scan.filters.flatMap(({ columns }) => columns),
    ...scan.dynamicPruning.map(({ column }) => column),
  ];
}

export function ScanHead({ scan, column }: { scan: ScanReport; column?: string }): JSX.Element {
  return (
    <figcaption class="view-head">
      <code>{column ? `${scan.table}.${column}` : scan.table}</code>{' '}
      <span>
        <b>{formatNumber(scan.filesRead)}</b> of {plural(scan.filesTotal, 'file')} read
        {scan.files.length > MAX_FILES && `; the first ${formatNumber(MAX_FILES)} are drawn`}
      </span>
    </figcaption>
  );
}

/** One note for each reason. Spark adds IS NOT NULL beside a comparison, and the learner never wrote it. */
export function UnusedFilters({ scan }: { scan: ScanReport }): JSX.Element {
  const unused = scan.filters.filter(({ use }) => use === 'none');
  return (
    <>
      {[...Map.groupBy(unused, ({ reason }) => reason ?? '')].map(([reason, filters]) => {
        const all = filters.map(({ sql }) => sql);
        const written = all.filter((sql) => !sql.endsWith('IS NOT NULL'));
        return (
          <p key={reason} class="view-note">
            <code>{shorten((written.length > 0 ? written : all).join(' AND '), 90)}</code> skips nothing.{' '}
            <Inline text={reason} />
          </p>
        );
      })}
    </>
  );
}

export function fileTitle(scan: ScanReport, file: ScannedFile, index = scan.files.indexOf(file)): string {
  return `File ${index + 1}: ${OUTCOMES[file.outcome].replace(/^./, (first) => first.toLowerCase())}`;
}

export function ScannedFileDetail({ scan, file }: { scan: ScanReport; file: ScannedFile }): JSX.Element {
  const cost = file.bytesRead > 0 ? `Reading it took ${formatBytes(file.bytesRead)}` : 'It was never opened';
  const matched = file.rowsMatched === null ? '' : ` and found ${plural(file.rowsMatched, 'matching row')}`;
  return (
    <FileDetail
      title={fileTitle(scan, file)}
      file={file}
      columns={filteredColumns(scan)}
      sentence={`${file.reason} ${cost}${matched}.`}
    />
  );
}
