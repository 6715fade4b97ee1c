import type { StatementReport } from '../../engine/report.ts';
import type { BatchReport, StreamReport } from '../../engine/stream/report.ts';
import type { Measure } from './definition.ts';
import { type FigureDefinition, total } from './definition.ts';

export function streamsOf({ stream }: StatementReport): StreamReport[] {
  return stream ? [stream] : [];
}

/** The seconds from the arrival of a batch's oldest row to its commit. */
export function waitOf({ committed, firstArrival }: BatchReport): number {
  return (committed - firstArrival) / 1000;
}

function greatest(amounts: (stream: StreamReport) => number[]): Measure {
  return (statements) => {
    const all = statements.flatMap(streamsOf).flatMap(amounts);
    return all.length === 0 ? null : Math.max(...all);
  };
}

const counted = { kind: 'counted', unit: 'count', perTable: true } as const;

export const streamFigures = {
  batches: {
    ...counted,
    label: 'Batches committed',
    better: 'neither',
    measure: total(streamsOf, ({ batches }) => batches.filter(({ version }) => version !== null).length),
  },
  rowsStreamed: {
    ...counted,
    label: 'Rows streamed',
    better: 'neither',
    measure: total(
      (statement) => streamsOf(statement).flatMap(({ batches }) => batches),
      ({ rows }) => rows,
    ),
  },
  topicRows: {
    ...counted,
    label: 'Rows streamed from the topic',
    better: 'higher',
    measure: total(
      (statement) => streamsOf(statement).flatMap(({ topic, batches }) => (topic ? batches : [])),
      ({ rows }) => rows,
    ),
  },
  longestWait: {
    label: 'Longest wait',
    unit: 'seconds',
    kind: 'modelled',
    formula:
      'From a row’s arrival to the commit of its batch. A batch takes lab.stream.batchOverheadMs, plus its tasks on lab.cores slots, plus lab.storage.latencyMs for each file that a task uploads.',
    better: 'lower',
    perTable: true,
    measure: greatest(({ batches }) => batches.filter(({ rows }) => rows > 0).map(waitOf)),
  },
  peakPutRate: {
    label: 'Peak PUTs a second, one prefix',
    unit: 'count',
    kind: 'modelled',
    formula:
      'The tasks that write at once ÷ lab.storage.latencyMs, times the busiest folder’s share of their files. It is an upper bound, as if every task uploaded at the same moment.',
    better: 'lower',
    perTable: true,
    measure: greatest(({ prefixes }) => prefixes.map(({ peakRate }) => peakRate)),
  },
} satisfies Record<string, FigureDefinition>;
