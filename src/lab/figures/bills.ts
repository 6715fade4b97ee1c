import { type Bill, objectsWritten } from '../../engine/bill.ts';
import { commitsOf, type StatementReport } from '../../engine/report.ts';
import type { Measure } from './definition.ts';
import { type FigureDefinition, total } from './definition.ts';

const TIME =
  'Reading + computing + writing, statement after statement. Reading and writing take (requests × lab.storage.latencyMs + bytes ÷ lab.storage.bandwidth) ÷ the tasks at work. Computing ends with the last task on lab.cores slots, and a task takes lab.task.overheadMs + its bytes ÷ lab.task.bytesPerSecond. Bytes are times lab.scale.';
const PRICE = 'lab.price.driver + lab.cores × lab.price.core';

function secondsOf({ reading, computing, writing }: Bill): number {
  return reading + computing + writing;
}

function overBills(amount: (bill: Bill) => number): Measure {
  return total(({ bill }) => (bill ? [bill] : []), amount);
}

function atScale(label: string, sizes: (statement: StatementReport) => number[]): FigureDefinition {
  const scaled = (statement: StatementReport): number[] =>
    [0, ...sizes(statement)].map((bytes) => bytes * statement.scale);
  return {
    label,
    unit: 'bytes',
    kind: 'counted',
    scaled: true,
    better: 'lower',
    measure: total(scaled, (bytes) => bytes),
  };
}

/** A whole job's scorecard. Unlike the figures of scans, these count maintenance too. */
export const billFigures = {
  jobBytesRead: atScale('Read', ({ reads }) => [reads.storage.bytes]),
  jobBytesShuffled: atScale('Shuffled', ({ shuffles }) => shuffles.map(({ bytes }) => bytes)),
  jobBytesWritten: atScale('Written', (statement) => commitsOf(statement).flatMap(objectsWritten)),
  jobSeconds: {
    label: 'Time',
    unit: 'seconds',
    kind: 'modelled',
    formula: TIME,
    better: 'lower',
    measure: overBills(secondsOf),
  },
  pricePerHour: {
    label: 'Price an hour',
    unit: 'credits',
    kind: 'modelled',
    formula: `${PRICE}. A credit is the lab’s own unit, and no vendor’s price.`,
    better: 'neither',
    measure: (statements) => statements.at(-1)?.bill?.pricePerHour ?? null,
  },
  jobCost: {
    label: 'Cost',
    unit: 'credits',
    kind: 'modelled',
    formula: `(${PRICE}) × hours. The time: ${TIME}`,
    better: 'lower',
    measure: overBills((bill) => (bill.pricePerHour * secondsOf(bill)) / 3600),
  },
} satisfies Record<string, FigureDefinition>;
