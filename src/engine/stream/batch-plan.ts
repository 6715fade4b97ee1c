/** Which items the next micro-batch takes, and when. */
import { LIMITS, refuseOver } from '../../plan/limits.ts';
import { afterBatch, firstToFind, type Trigger } from '../../spark/triggers.ts';
import type { StreamSource } from './source.ts';

export interface Run {
  source: StreamSource;
  trigger: Trigger;
  started: number;
  /** No batch starts after this. */
  stops: number;
}

interface Slice {
  started: number;
  from: number;
  to: number;
}

/** Undefined when the run is over. `due` is the earliest time that the trigger allows. */
export function nextSlice({ source, trigger, ...run }: Run, from: number, due: number): Slice | undefined {
  const { arrivals } = source;
  const arrival = arrivals[from];
  if (arrival === undefined) return undefined;
  const started = firstToFind(trigger, due, arrival);
  // AvailableNow fixes its end when it starts, whatever arrives while it runs.
  const horizon = trigger.kind === 'availableNow' ? run.started : started;
  if (arrival > horizon || started > run.stops) return undefined;
  let arrived = from;
  while ((arrivals[arrived] ?? Infinity) <= horizon) arrived++;
  return { started, from, to: source.admit(from, arrived) };
}

/** Counts the batches as if each took only `leastTime`, so that too many are refused before any is run. */
export function checkBatchCount(run: Run, leastTime: number): void {
  const advice = 'Lengthen the trigger interval, let a batch take more, or set lab.stream.seconds.';
  let slice = nextSlice(run, 0, run.started);
  for (let count = 1; slice; count++) {
    refuseOver(count, LIMITS.batches, 'or more micro-batches', undefined, advice);
    slice = nextSlice(run, slice.to, afterBatch(run.trigger, slice.started, slice.started + leastTime));
  }
}
