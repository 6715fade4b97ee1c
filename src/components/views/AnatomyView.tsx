import type { JSX } from 'preact';
import type { ScannedFile, ScanReport } from '../../engine/report.ts';
import type { ChunkReport, RowGroupReport } from '../../engine/scan/report.ts';
import { formatBytes, formatNumber, plural } from '../../lab/format.ts';
import { columnBytes, footerBytes } from '../../lab/scan-bytes.ts';
import { sum } from '../../plan/numbers.ts';
import { Legend } from './shared/Legend.tsx';
import { usePicked } from './shared/picker.ts';
import { percent } from './shared/scale.ts';
import { fileTitle, scansOf } from './shared/scans.tsx';
import { Facts, Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

const MAX_FILES = 6;
const MAX_GROUPS = 120;
/** More row groups than this leave no room for a gap or a sign. */
const ROOMY_GROUPS = 30;
/** The height of a column's name, in pixels. */
const LEAST_HEIGHT = 17;

const VERDICTS: Record<RowGroupReport['outcome'], string> = {
  read: 'Read',
  statistics: 'Skipped by statistics',
  dictionary: 'Skipped by a dictionary',
};

/** A row group, or a whole file that was never opened. */
interface Part {
  file: ScannedFile;
  group?: RowGroupReport;
  title: string;
}

function partsOf(scan: ScanReport): Part[] {
  const files = scan.files.length > MAX_FILES ? scan.files.filter(({ anatomy }) => anatomy) : scan.files;
  return files
    .slice(0, MAX_FILES)
    .flatMap(
      (file): Part[] =>
        file.anatomy?.rowGroups.map((group, index) => ({
          file,
          group,
          title: `File ${scan.files.indexOf(file) + 1}, row group ${index + 1}: ${VERDICTS[group.outcome].toLowerCase()}`,
        })) ?? [{ file, title: fileTitle(scan, file) }],
    )
    .slice(0, MAX_GROUPS);
}

function chunkState({ bytes, bytesRead }: ChunkReport): 'read' | 'dictionary' | undefined {
  if (bytesRead === 0) return undefined;
  return bytesRead === bytes ? 'read' : 'dictionary';
}

function PartDetail({ file, group, title }: Part): JSX.Element {
  const facts = group?.chunks
    .filter(({ bytesRead }) => bytesRead > 0)
    .map((chunk): [string, string] => [
      chunk.column,
      formatBytes(chunk.bytesRead) + (chunkState(chunk) === 'read' ? '' : ', its dictionary'),
    ]);
  return (
    <>
      <p>
        <strong>{title}.</strong> {(group ?? file).reason}{' '}
        {group &&
          `It holds ${formatBytes(group.bytes)}, and ${formatNumber(group.rowsMatched)} of its ${plural(group.rows, 'row')} ${group.rowsMatched === 1 ? 'matches' : 'match'}.`}
      </p>
      {facts && facts.length > 0 && <Facts facts={facts} />}
    </>
  );
}

function Anatomy({ scan, height }: { scan: ScanReport; height: number }): JSX.Element {
  const parts = partsOf(scan);
  const [picked, picker] = usePicked(parts);
  const columns = [...columnBytes(scan)];
  const total = sum(columns.map(([, bytes]) => bytes));
  const heights = columns.map(
    ([, bytes]) => `${Math.max(LEAST_HEIGHT, Math.round((height * bytes) / total))}px`,
  );
  const groups = parts.flatMap(({ group }) => group ?? []);
  const outcomes = new Set(groups.map(({ outcome }) => outcome));
  const swatch = (state?: string): JSX.Element => <i class="chunk" data-state={state} />;
  return (
    <figure class="view">
      <figcaption class="view-head">
        <code>{scan.table}</code>{' '}
        <span>
          <b>{formatNumber(scan.filesRead)}</b> of {plural(scan.filesTotal, 'file')} opened; in those,{' '}
          <b>{formatNumber(scan.rowGroupsRead)}</b> of {plural(scan.rowGroupsTotal, 'row group')} read
        </span>
      </figcaption>
      <div
        class="anatomy"
        data-dense={parts.length > ROOMY_GROUPS || undefined}
        style={{ '--rows': heights.join(' ') }}
      >
        <div class="anatomy-names">
          <p>Row groups →</p>
          {columns.map(([name, bytes]) => (
            <p key={name}>
              <code data-read={scan.columnsRead.includes(name) || undefined}>{name}</code>{' '}
              {formatBytes(bytes)}
            </p>
          ))}
          <p>
            <span>Footers</span> {formatBytes(footerBytes(scan))}
          </p>
        </div>
        {[...Map.groupBy(parts.entries(), ([, { file }]) => file)].map(([file, own]) => (
          <div key={file.path} class="anatomy-file" style={{ flexGrow: file.rows ?? 1 }}>
            {own.map(([index, { group, title }]) => (
              <button
                key={index}
                {...picker.mark(index)}
                aria-label={group ? title : `${title}. Not opened`}
                data-outcome={group?.outcome ?? 'closed'}
                style={
                  group && { flexGrow: group.rows, '--fill': percent((100 * group.rowsMatched) / group.rows) }
                }
              >
                {group?.chunks.map((chunk) => (
                  <i key={chunk.column} class="chunk" data-state={chunkState(chunk)} />
                )) ?? 'Not opened'}
              </button>
            ))}
            {file.anatomy && <i class="chunk" data-state="read" />}
          </div>
        ))}
      </div>
      <Legend
        entries={[
          { mark: swatch('read'), label: 'Read' },
          scan.rowsMatched > 0 && {
            mark: <i class="chunk" data-state="read" style={{ '--fill': '55%' }} />,
            label: 'Share of rows that match',
          },
          { mark: swatch(), label: 'Not read' },
          outcomes.has('statistics') && { mark: <code>S</code>, label: VERDICTS.statistics },
          outcomes.has('dictionary') && { mark: <code>D</code>, label: VERDICTS.dictionary },
          outcomes.has('dictionary') && { mark: swatch('dictionary'), label: 'Only the dictionary read' },
        ]}
      />
      {groups.length < scan.rowGroupsTotal && (
        <p class="view-note">The first {plural(groups.length, 'row group')} are drawn.</p>
      )}
      <Why prompt="Select a row group to see why it was read or skipped." picker={picker} noun="row group">
        {picked && <PartDetail {...picked} />}
      </Why>
    </figure>
  );
}

/** The inside of each file: row groups from left to right, and a band for each column, as tall as it is large. */
export function AnatomyView({ options, statements }: ViewProps<'anatomy'>): JSX.Element {
  const scans = scansOf(statements, options.table).filter(({ rowGroupsTotal }) => rowGroupsTotal > 0);
  if (scans.length === 0) return <p class="view-empty">No file was opened.</p>;
  return (
    <div class="view-parts">
      {scans.map((scan, index) => (
        <Anatomy key={index} scan={scan} height={options.height} />
      ))}
    </div>
  );
}
