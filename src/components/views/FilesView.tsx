import type { JSX } from 'preact';
import type { FileInfo, FileOutcome, ScanReport, WriteReport, WrittenFile } from '../../engine/report.ts';
import { commitsOf } from '../../engine/report.ts';
import { formatNumber, plural } from '../../lab/format.ts';
import { Checklist } from './shared/Checklist.tsx';
import { Legend } from './shared/Legend.tsx';
import { usePicker } from './shared/picker.ts';
import { percent } from './shared/scale.ts';
import {
  FileDetail,
  fileTitle,
  MAX_FILES,
  OUTCOMES,
  preferTable,
  ScanHead,
  ScannedFileDetail,
  scansOf,
  UnusedFilters,
} from './shared/scans.tsx';
import { Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

function tileSize(count: number): string {
  return count <= 100 ? 'large' : count <= 400 ? 'medium' : 'small';
}

/** How full a tile is drawn. One wanted row among thousands still shows, as a hairline. */
function fill(part: number | null | undefined, whole: number | null): JSX.CSSProperties | undefined {
  return part && whole ? { '--fill': percent(Math.max(0.01, (100 * part) / whole)) } : undefined;
}

function Swatch({ kind, filled }: { kind: string; filled?: boolean }): JSX.Element {
  return <i class="tile" data-kind={kind} style={filled ? { '--fill': '55%' } : undefined} />;
}

function ScanTiles({ scan, checks }: { scan: ScanReport; checks: boolean }): JSX.Element {
  const files = scan.files.slice(0, MAX_FILES);
  const picker = usePicker(files.length);
  const picked = files[picker.picked ?? -1];
  const counts = Map.groupBy(scan.files, (file) => file.outcome);
  const outcomes = (Object.keys(OUTCOMES) as FileOutcome[]).filter((outcome) => counts.has(outcome));
  return (
    <figure class="view">
      <ScanHead scan={scan} />
      <div class="tiles" data-size={tileSize(files.length)}>
        {files.map((file, index) => (
          <button
            key={index}
            {...picker.item(index)}
            class="tile"
            data-kind={file.outcome}
            style={fill(file.rowsMatched, file.rows)}
            aria-label={fileTitle(scan, file, index)}
          />
        ))}
      </div>
      <Legend
        entries={[
          ...outcomes.map((outcome) => ({
            mark: <Swatch kind={outcome} />,
            label: `${OUTCOMES[outcome]} (${formatNumber(counts.get(outcome)?.length ?? 0)})`,
          })),
          scan.rowsMatched > 0 && { mark: <Swatch kind="read" filled />, label: 'Share of rows that match' },
        ]}
      />
      <UnusedFilters scan={scan} />
      {(picked || files.length > 1) && (
        <Why prompt="Select a file to see why it was read or skipped.">
          {picked && <ScannedFileDetail scan={scan} file={picked} />}
        </Why>
      )}
      {checks &&
        scan.dynamicPruning.map((pruning, index) => (
          <div key={index} class="view">
            <p class="view-head">
              <span>
                Dynamic {pruning.kind} pruning on <code>{pruning.column}</code>
              </span>
              <b>{pruning.applied ? `skipped ${plural(pruning.filesPruned, 'file')}` : 'did not fire'}</b>
            </p>
            <Checklist checks={pruning.checks} />
          </div>
        ))}
    </figure>
  );
}

const FATES = {
  removed: 'This version no longer lists it. Its bytes stay in storage until VACUUM.',
  added: 'This statement wrote it.',
  marked: 'It stays in the table, and a deletion vector marks the rows that went.',
  kept: 'This statement left it as it was.',
};

type Fate = keyof typeof FATES;

function explainFate(fate: Fate, { rowsCopied, rowsChanged }: WrittenFile): string {
  if (rowsCopied === undefined && rowsChanged === undefined) return FATES[fate];
  return `It holds ${plural(rowsChanged ?? 0, 'changed row')} and ${plural(rowsCopied ?? 0, 'row')} copied as they were.`;
}

function WriteTiles({ write }: { write: WriteReport }): JSX.Element {
  const byPath = (a: FileInfo, b: FileInfo): number => (a.path < b.path ? -1 : 1);
  const tag = (fate: Fate, files: WrittenFile[]): (WrittenFile & { fate: Fate })[] =>
    files.slice(0, MAX_FILES).map((file) => ({ ...file, fate }));
  const markedPaths = new Set(write.vectors?.marked.map(({ path }) => path));
  const marked = write.kept.filter(({ path }) => markedPaths.has(path));
  const kept = write.kept.filter(({ path }) => !markedPaths.has(path));
  const before = [...tag('removed', write.removed), ...tag('marked', marked), ...tag('kept', kept)]
    .slice(0, MAX_FILES)
    .sort(byPath);
  const files = [...before, ...tag('added', write.added)];
  const picker = usePicker(files.length);
  const picked = files[picker.picked ?? -1];
  const copies = write.added.some((file) => file.rowsCopied);
  const groups = [
    { title: 'Before', from: 0, to: before.length, total: write.removed.length + write.kept.length },
    { title: 'Written', from: before.length, to: files.length, total: write.added.length },
  ];
  return (
    <figure class="view">
      <figcaption class="view-head">
        <code>{write.table}</code>{' '}
        <span>
          {write.operation}, version {write.version}
        </span>
      </figcaption>
      {groups
        .filter(({ total }) => total > 0)
        .map(({ title, from, to, total }) => (
          <div key={title}>
            <p class="view-note">
              {title}: {plural(total, 'file')}
              {total > to - from && `, of which ${formatNumber(to - from)} are drawn`}
            </p>
            <div class="tiles" data-size={tileSize(files.length)}>
              {files.slice(from, to).map((file, index) => (
                <button
                  key={index}
                  {...picker.item(from + index)}
                  class="tile"
                  data-kind={file.rowsCopied ? 'copied' : file.fate}
                  style={fill(file.rowsCopied && file.rowsChanged, file.rows)}
                  aria-label={`File ${from + index + 1}: ${file.fate}`}
                />
              ))}
            </div>
          </div>
        ))}
      <Legend
        entries={[
          kept.length > 0 && { mark: <Swatch kind="kept" />, label: `Kept (${kept.length})` },
          marked.length > 0 && {
            mark: <Swatch kind="marked" />,
            label: `Rows marked as deleted (${marked.length})`,
          },
          write.removed.length > 0 && {
            mark: <Swatch kind="removed" />,
            label: `Removed (${write.removed.length})`,
          },
          write.added.some((file) => !file.rowsCopied) && { mark: <Swatch kind="added" />, label: 'Added' },
          copies && { mark: <Swatch kind="copied" />, label: 'Added, with rows copied unchanged' },
          copies && { mark: <Swatch kind="copied" filled />, label: 'Share of rows changed' },
        ]}
      />
      <Why prompt="Select a file to see what it holds.">
        {picked && (
          <FileDetail
            title={`File ${files.indexOf(picked) + 1}: ${picked.fate}`}
            file={picked}
            columns={[]}
            sentence={explainFate(picked.fate, picked)}
          />
        )}
      </Why>
    </figure>
  );
}

/** A tile for each file that a statement could have read, and for each that it added or removed. */
export function FilesView({ options, statements }: ViewProps<'files'>): JSX.Element {
  const { show, table, checks } = options;
  const scans =
    show === 'writes' ? [] : scansOf(statements, table).toSorted((a, b) => b.filesTotal - a.filesTotal);
  const writes = show === 'scans' ? [] : preferTable(statements.flatMap(commitsOf), table);
  if (scans.length + writes.length === 0)
    return (
      <p class="view-empty">
        No table was {{ scans: 'read', writes: 'written', both: 'read or written' }[show]}.
      </p>
    );
  return (
    <div class="view-parts">
      {scans.map((scan, index) => (
        <ScanTiles key={index} scan={scan} checks={checks} />
      ))}
      {writes.map((write, index) => (
        <WriteTiles key={index} write={write} />
      ))}
    </div>
  );
}
