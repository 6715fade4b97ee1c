/** Runs a stream as Spark does: plan a batch, write it, mark it as done, and wait for the trigger. */
import { LIMITS, refuseOver } from '../../plan/limits.ts';
import { sumBy } from '../../plan/numbers.ts';
import type { Plan } from '../../plan/operators.ts';
import { afterBatch } from '../../spark/triggers.ts';
import type { Name } from '../../sql/ast.ts';
import { commitsOf } from '../report.ts';
import type { Statement } from '../statement.ts';
import { checkBatchCount, nextSlice, type Run } from './batch-plan.ts';
import type { BatchReport } from './report.ts';
import { addBatch } from './sink.ts';
import type { Checkpoint } from './source.ts';

export interface Flow extends Run {
  sink: Name;
  /** The flow's query, over one batch of its source. */
  over(batch: Plan): Plan;
}

export async function runBatches(
  flow: Flow,
  from: Checkpoint,
  statement: Statement,
): Promise<{ batches: BatchReport[]; checkpoint: Checkpoint }> {
  const { source, trigger } = flow;
  const { settings, report } = statement;
  checkBatchCount(flow, settings.number('lab.stream.batchOverheadMs'));
  const batches: BatchReport[] = [];
  let checkpoint = from;
  // A batch that was planned is repeated with the same items, whatever the limits are now.
  let slice = from.unfinished
    ? { started: flow.started, from: 0, to: from.unfinished }
    : nextSlice(flow, 0, flow.started);
  while (slice) {
    const { queryId, nextBatch: id } = checkpoint;
    const { started } = slice;
    const rows = flow.over(source.rows(slice.from, slice.to));
    const written = await addBatch(flow.sink, { queryId, id, started, rows }, statement);
    const firstArrival = source.arrivals[slice.from] ?? started;
    batches.push({ id, firstArrival, started, sourceFiles: source.paths(slice.from, slice.to), ...written });
    const files = sumBy(commitsOf(report), ({ added }) => added.length);
    refuseOver(files, LIMITS.filesStreamed, 'or more files in one run of a stream');

    if (id === settings.optionalNumber('lab.stream.crashAtBatch'))
      return { batches, checkpoint: { ...checkpoint, unfinished: slice.to - slice.from } };
    checkpoint = {
      ...checkpoint,
      nextBatch: id + 1,
      offset: source.offsetAt(slice.to),
      unfinished: undefined,
    };
    slice = nextSlice(flow, slice.to, afterBatch(trigger, started, written.ended));
  }
  return { batches, checkpoint };
}
