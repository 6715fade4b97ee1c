import type { JSX } from 'preact';
import type { ScanReport } from '../../engine/report.ts';
import { factScan } from '../../lab/fact-scan.ts';
import { formatNumber, plural } from '../../lab/format.ts';
import { Checklist } from './shared/Checklist.tsx';
import { entriesFor, Legend } from './shared/Legend.tsx';
import { partitionLabel } from './shared/partition-label.ts';
import { usePicked } from './shared/picker.ts';
import { fileTitle, MAX_FILES, OUTCOMES, ScannedFileDetail } from './shared/scans.tsx';
import { Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

/** The kind of pruning that a scan could use, and where it gets its values. */
function describePruning({ dynamicPruning: [dynamic], filters }: ScanReport): [kind: string, source: string] {
  if (dynamic) return [`Dynamic ${dynamic.kind} pruning`, `${dynamic.column} from ${dynamic.from}`];
  const usable = filters.filter(({ use, sql }) => use !== 'none' && !sql.includes('IS NOT NULL'));
  if (usable.length === 0) return ['No pruning', ''];
  const kind = usable.some(({ use }) => use === 'partition') ? 'partition' : 'file';
  const columns = new Set(usable.flatMap((filter) => filter.columns));
  return [`Static ${kind} pruning`, `${[...columns].join(', ')} from the SQL text`];
}

/** A small picture of the fact table for each statement, with a row of files for each partition. */
export function FileGridView({ statements }: ViewProps<'file-grid'>): JSX.Element {
  const scans = statements.flatMap(factScan);
  const tiles = scans.flatMap((scan) =>
    scan.files
      .slice(0, MAX_FILES)
      .toSorted((a, b) => partitionLabel(a).localeCompare(partitionLabel(b), 'en', { numeric: true }))
      .map((file) => ({ scan, file })),
  );
  const [picked, picker] = usePicked(tiles);
  if (tiles.length === 0) return <p class="view-empty">There are no files to draw.</p>;

  const numbered = tiles.map((tile, index) => ({ ...tile, index }));
  const partitionColumns = new Set(tiles.flatMap(({ file }) => Object.keys(file.partition)));
  return (
    <figure class="view">
      <div class="file-grids">
        {[...Map.groupBy(numbered, ({ scan }) => scan)].map(([scan, members], panel) => {
          const [kind, source] = describePruning(scan);
          const failed = scan.dynamicPruning[0]?.checks.find(({ passed }) => !passed);
          return (
            <div key={panel} class="file-grid">
              <p>
                <strong>{kind}</strong>
                <span class="view-note">{source}</span>
              </p>
              <div>
                {[...Map.groupBy(members, ({ file }) => partitionLabel(file))].map(([partition, row]) => (
                  <div key={partition} class="file-grid-row">
                    <small>{partition}</small>
                    {row.map(({ file, index }) => (
                      <button
                        key={index}
                        {...picker.mark(index)}
                        class="tile"
                        data-kind={file.outcome}
                        aria-label={fileTitle(scan, file)}
                      />
                    ))}
                  </div>
                ))}
              </div>
              <p class="view-head">
                <span>
                  <b>{formatNumber(scan.filesRead)}</b> of {plural(scan.filesTotal, 'file')} read
                </span>
              </p>
              {failed && <Checklist checks={[failed]} />}
            </div>
          );
        })}
      </div>
      <Legend
        entries={[
          ...entriesFor(
            OUTCOMES,
            tiles.map(({ file }) => file.outcome),
            (outcome) => <i class="tile" data-kind={outcome} />,
          ),
          partitionColumns.size > 0 && {
            mark: null,
            label: `A row is one ${[...partitionColumns].join(' / ')}`,
          },
        ]}
      />
      <Why prompt="Select a file to see why it was read or skipped." picker={picker}>
        {picked && <ScannedFileDetail {...picked} />}
      </Why>
    </figure>
  );
}
