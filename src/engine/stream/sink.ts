/** Writes one micro-batch to a Delta table (DeltaSink), and models how long that takes. */
import { totalSize } from '../../delta/optimize/bin-packing.ts';
import { maxOf, sumBy } from '../../plan/numbers.ts';
import type { Plan } from '../../plan/operators.ts';
import type { Settings } from '../../settings/settings.ts';
import type { Name } from '../../sql/ast.ts';
import { commitsOf, type StageReport } from '../report.ts';
import type { Statement } from '../statement.ts';
import { scheduleStages } from '../timeline.ts';
import { autoCompact } from '../write/auto-compact.ts';
import { commitChange } from '../write/commit-change.ts';
import { writePlan } from '../write/data-files.ts';
import type { BatchReport } from './report.ts';

interface Batch {
  queryId: string;
  id: number;
  started: number;
  /** In the sink's columns. */
  rows: Plan;
}

function setClock({ settings }: Statement, time: number): void {
  settings.set('lab.now', new Date(time).toISOString());
}

function workTime(stages: StageReport[], settings: Settings): number {
  scheduleStages(stages, settings);
  return 1000 * maxOf(stages.flatMap(({ tasks }) => tasks.map(({ end }) => end)));
}

/** A file's name holds the number of its task. */
function writersOf(files: { path: string }[]): number {
  return new Set(files.map(({ path }) => /part-(\d+)[^/]*$/.exec(path)?.[1])).size;
}

/** Tasks upload at the same time, but each uploads its own files one after the other. */
function uploadTime(files: { path: string }[], settings: Settings): number {
  const atOnce = Math.max(1, Math.min(writersOf(files), settings.number('lab.cores')));
  return Math.ceil(files.length / atOnce) * settings.number('lab.storage.latencyMs');
}

/** It moves the statement's clock on. */
export async function addBatch(
  sink: Name,
  { queryId, id, started, rows }: Batch,
  statement: Statement,
): Promise<Pick<BatchReport, 'committed' | 'ended' | 'version' | 'rows' | 'writers'>> {
  const { settings, report } = statement;
  const table = statement.lakehouse.requireTable(sink);
  const overhead = settings.number('lab.stream.batchOverheadMs');
  // This is all that makes a repeated batch harmless.
  if (table.transactions.some(({ appId, version }) => appId === queryId && version >= id))
    return { committed: started + overhead, ended: started + overhead, version: null, rows: 0, writers: 0 };

  setClock(statement, started);
  const earlier = { stages: report.stages.length, commits: commitsOf(report).length };
  const { added, metrics } = await writePlan(rows, table, statement);
  const own = report.stages.slice(earlier.stages);
  const committed = Math.round(started + overhead + workTime(own, settings) + uploadTime(added, settings));
  setClock(statement, committed);
  const numOutputRows = metrics.numOutputRows ?? 0;
  const { version } = commitChange(
    table.root,
    table,
    {
      operation: 'STREAMING UPDATE',
      parameters: { outputMode: 'Append', queryId, epochId: String(id) },
      metrics: {
        numRemovedFiles: 0,
        numOutputRows,
        numOutputBytes: totalSize(added),
        numAddedFiles: added.length,
      },
      txn: { appId: queryId, version: id, lastUpdated: committed },
      added: added.map((file) => ({ ...file, modificationTime: committed })),
    },
    statement,
  );

  // Auto compaction runs before the next batch may start.
  await autoCompact(statement);
  const compactions = commitsOf(report).slice(earlier.commits + 1);
  const compacting = sumBy(compactions, ({ removed }) => overhead + compactionTime(removed, settings));
  // On the statement's timeline, too, a batch waits for the one before.
  const before = report.stages[earlier.stages - 1];
  if (before) for (const stage of own) stage.after = [...stage.after, before.id];
  const ended = committed + Math.round(compacting);
  return { committed, ended, version, rows: numOutputRows, writers: writersOf(added) };
}

/** As if every core shared the work of fetching the small files and copying their bytes. */
function compactionTime(files: { bytes: number }[], settings: Settings): number {
  const perByte = (1000 * settings.number('lab.scale')) / settings.number('lab.task.bytesPerSecond');
  const latency = settings.number('lab.storage.latencyMs');
  return sumBy(files, ({ bytes }) => latency + bytes * perByte) / settings.number('lab.cores');
}
