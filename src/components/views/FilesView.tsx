import type { JSX } from 'preact';
import type { FileOutcome, ScanReport } from '../../engine/report.ts';
import { commitsOf } from '../../engine/report.ts';
import { formatNumber, plural } from '../../lab/format.ts';
import { sumBy } from '../../plan/numbers.ts';
import { Checklist } from './shared/Checklist.tsx';
import { Legend } from './shared/Legend.tsx';
import { usePicked } from './shared/picker.ts';
import {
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
import { fillStyle, TileSwatch, tileSize } from './tiles.tsx';
import type { ViewProps } from './view.ts';
import { WriteTiles } from './WriteTiles.tsx';

function PruningChecks({ scan }: { scan: ScanReport }): JSX.Element {
  return (
    <>
      {scan.dynamicPruning.map((pruning, index) => (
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
    </>
  );
}

/** The scans of one table, which share a legend. */
function ScanTiles({ scans, checks }: { scans: ScanReport[]; checks: boolean }): JSX.Element {
  const drawn = scans.map((scan) => ({ scan, files: scan.files.slice(0, MAX_FILES) }));
  const [picked, picker] = usePicked(
    drawn.flatMap(({ scan, files }) => files.map((file) => ({ scan, file }))),
  );
  const counts = Map.groupBy(
    scans.flatMap(({ files }) => files),
    (file) => file.outcome,
  );
  const outcomes = (Object.keys(OUTCOMES) as FileOutcome[]).filter((outcome) => counts.has(outcome));
  return (
    <div class="view">
      {drawn.map(({ scan, files }, place) => {
        const first = sumBy(drawn.slice(0, place), (earlier) => earlier.files.length);
        return (
          <figure key={place} class="view">
            <ScanHead scan={scan} />
            <div class="tiles" data-size={tileSize(files.length)}>
              {files.map((file, index) => (
                <button
                  key={index}
                  {...picker.mark(first + index)}
                  class="tile"
                  data-kind={file.outcome}
                  style={fillStyle(file.rowsMatched, file.rows)}
                  aria-label={fileTitle(scan, file, index)}
                />
              ))}
            </div>
            <UnusedFilters scan={scan} />
          </figure>
        );
      })}
      <Legend
        entries={[
          ...outcomes.map((outcome) => ({
            mark: <TileSwatch kind={outcome} />,
            label: `${OUTCOMES[outcome]} (${formatNumber(counts.get(outcome)?.length ?? 0)})`,
          })),
          scans.some(({ rowsMatched }) => rowsMatched > 0) && {
            mark: <TileSwatch kind="read" filled />,
            label: 'Share of rows that match',
          },
        ]}
      />
      {picker.count > 0 && (
        <Why prompt="Select a file to see why it was read or skipped." picker={picker}>
          {picked && <ScannedFileDetail {...picked} />}
        </Why>
      )}
      {checks && scans.map((scan, index) => <PruningChecks key={index} scan={scan} />)}
    </div>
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
        {statements.length === 1 ? 'This statement' : 'These statements'}{' '}
        {{ scans: 'read', writes: 'wrote', both: 'read and wrote' }[show]} no data file.
      </p>
    );
  return (
    <div class="view-parts">
      {[...Map.groupBy(scans, (scan) => scan.table)].map(([name, own]) => (
        <ScanTiles key={name} scans={own} checks={checks} />
      ))}
      {writes.map((write, index) => (
        <WriteTiles key={index} write={write} />
      ))}
    </div>
  );
}
