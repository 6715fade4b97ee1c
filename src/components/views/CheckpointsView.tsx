import type { JSX } from 'preact';
import type { BatchReport, StreamReport } from '../../engine/stream/report.ts';
import { streamsOf } from '../../lab/figures/streams.ts';
import { plural } from '../../lab/format.ts';
import { entriesFor, Legend } from './shared/Legend.tsx';
import { usePicked } from './shared/picker.ts';
import { Summary, tally } from './shared/Summary.tsx';
import { Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

const FATES = {
  written: 'Written',
  twice: 'Written again',
  skipped: 'Skipped by the table',
  before: 'Read by an earlier run',
  missed: 'Never reaches this table',
};

interface Cell {
  stream: StreamReport;
  path: string;
  batch: BatchReport | undefined;
  /** Undefined for a file that the stream has not come to. */
  fate: keyof typeof FATES | undefined;
}

function batchWith({ batches }: StreamReport, path: string): BatchReport | undefined {
  return batches.find(({ sourceFiles }) => sourceFiles.includes(path));
}

function cellOf(stream: StreamReport, earlier: StreamReport[], path: string): Cell {
  const batch = batchWith(stream, path);
  const readers = earlier.filter((run) => batchWith(run, path));
  const inSink = readers.some(({ sink }) => sink === stream.sink);
  const cell = (fate: Cell['fate']): Cell => ({ stream, path, batch, fate });
  if (batch) return cell(batch.version === null ? 'skipped' : inSink ? 'twice' : 'written');
  if (!readers.some(({ queryId }) => queryId === stream.queryId)) return cell(undefined);
  return cell(inSink ? 'before' : 'missed');
}

function explain({ stream: { sink, flow }, batch, fate }: Cell): string {
  if (!batch) {
    if (!fate) return 'This run ended before it came to the file.';
    const lost = fate === 'missed' ? ` That was for another table, so ${sink} never gets its rows.` : '';
    return `The checkpoint of ${flow} says that this file has been read.${lost}`;
  }
  if (fate === 'skipped')
    return `The checkpoint had not marked batch ${batch.id} as done, so Spark ran it again. The log of ${sink} already has that batch of this query, so Delta wrote nothing.`;
  const again = fate === 'twice' ? ` Another query had already put this file’s rows there.` : '';
  return `Batch ${batch.id} took ${plural(batch.sourceFiles.length, 'file')}, and committed ${plural(batch.rows, 'row')} as version ${batch.version} of ${sink}.${again}`;
}

/** A row for each run of a stream, and a column for each file of its Delta source. */
export function CheckpointsView({ statements }: ViewProps<'checkpoints'>): JSX.Element {
  const streams = statements.flatMap(streamsOf);
  const paths = [
    ...new Set(streams.flatMap(({ batches }) => batches.flatMap(({ sourceFiles }) => sourceFiles))),
  ];
  const rows = streams.map((stream, run) => paths.map((path) => cellOf(stream, streams.slice(0, run), path)));
  const cells = rows.flat();
  const [picked, picker] = usePicked(cells);
  if (cells.length === 0) return <p class="view-empty">No stream read a file of a Delta table.</p>;
  return (
    <figure class="view">
      <p class="view-note">Each column is one file of the source, in the order that a stream reads them.</p>
      {streams.map(({ flow, sink, queryId, resumed, crashed }, run) => (
        <div key={run}>
          <p class="view-head">
            <span>
              <b>
                Run {run + 1}: {flow} into {sink}
              </b>
              , {resumed ? 'from its checkpoint' : 'with no checkpoint'}
              {crashed && ', crashed'}
            </span>
            <span>
              query <code>{queryId.slice(0, 8)}</code>
            </span>
          </p>
          <div class="stream-run">
            {rows[run]?.map(({ path, batch, fate }, column) => (
              <button
                key={path}
                {...picker.item(run * paths.length + column)}
                data-fate={fate}
                aria-label={`Run ${run + 1}, file ${column + 1}${batch ? `, batch ${batch.id}` : ''}: ${fate ? FATES[fate] : 'Not reached'}`}
              >
                {batch && <small>batch </small>}
                {batch?.id ?? (fate === 'missed' ? '×' : fate && '✓')}
              </button>
            ))}
          </div>
        </div>
      ))}
      <Summary>
        {rows.map(
          (row, run) =>
            `Files in run ${run + 1}. ${tally(
              FATES,
              row.map(({ fate }) => fate),
            )} `,
        )}
      </Summary>
      <Legend
        entries={entriesFor(
          FATES,
          cells.map(({ fate }) => fate),
          (fate) => <i data-fate={fate} />,
        )}
      />
      <Why prompt="Select a file to see what the run did with it.">{picked && <p>{explain(picked)}</p>}</Why>
    </figure>
  );
}
