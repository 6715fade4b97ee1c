import type { JSX } from 'preact';
import type { FileOutcome, ScanReport } from '../../engine/report.ts';
import { commitsOf } from '../../engine/report.ts';
import { formatNumber, plural } from '../../lab/format.ts';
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

function ScanTiles({ scan, checks }: { scan: ScanReport; checks: boolean }): JSX.Element {
  const files = scan.files.slice(0, MAX_FILES);
  const [picked, picker] = usePicked(files);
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
            style={fillStyle(file.rowsMatched, file.rows)}
            aria-label={fileTitle(scan, file, index)}
          />
        ))}
      </div>
      <Legend
        entries={[
          ...outcomes.map((outcome) => ({
            mark: <TileSwatch kind={outcome} />,
            label: `${OUTCOMES[outcome]} (${formatNumber(counts.get(outcome)?.length ?? 0)})`,
          })),
          scan.rowsMatched > 0 && {
            mark: <TileSwatch kind="read" filled />,
            label: 'Share of rows that match',
          },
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
