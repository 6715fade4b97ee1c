/** What a statement would cost on the modelled cluster: its price for an hour, times its time. */

import { maxOf, sum } from '../plan/numbers.ts';
import type { Settings } from '../settings/settings.ts';
import { commitsOf, type StatementReport, type WriteReport } from './report.ts';

/** The three times are in seconds, and are taken to follow one another. */
export interface Bill {
  reading: number;
  computing: number;
  writing: number;
  /** In credits, a unit of the lab's own. */
  pricePerHour: number;
}

/** The sizes of the objects that a commit put in storage, apart from its log entry. */
export function objectsWritten({ added, vectors }: WriteReport): number[] {
  return [...added, ...(vectors ? [vectors] : [])].map(({ bytes }) => bytes);
}

function secondsToWrite(sizes: number[], settings: Settings): number {
  const waiting = (sizes.length * settings.number('lab.storage.latencyMs')) / 1000;
  const moving = (sum(sizes) * settings.number('lab.scale')) / settings.number('lab.storage.bandwidth');
  return (waiting + moving) / Math.max(1, Math.min(sizes.length, settings.number('lab.cores')));
}

/** After the stages have been scheduled. */
export function billOf(report: StatementReport, settings: Settings): Bill {
  const { reads, stages } = report;
  return {
    reading: reads.storage.seconds + reads.disk.seconds,
    computing: maxOf(stages.flatMap(({ tasks }) => tasks.map(({ end }) => end))),
    writing: sum(commitsOf(report).map((commit) => secondsToWrite(objectsWritten(commit), settings))),
    pricePerHour:
      settings.number('lab.price.driver') + settings.number('lab.cores') * settings.number('lab.price.core'),
  };
}
