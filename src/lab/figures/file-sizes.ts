/** The files that writes leave, and what it cost to get them. Sizes are at the lab's scale. */
import { commitsOf } from '../../engine/report.ts';
import { maxOf, sum, sumBy } from '../../plan/numbers.ts';
import { medianSize, scaledSizes, sizesAfter } from '../file-sizes.ts';
import type { Measure } from './definition.ts';
import { type FigureDefinition, overWriters } from './definition.ts';

const common = { kind: 'counted', unit: 'bytes', scaled: true, better: 'neither', perTable: true } as const;

function ofLastTable(amount: (sizes: number[]) => number | null): Measure {
  return (statements) => {
    const last = statements.findLast(({ write }) => write);
    return last ? amount(sizesAfter(last)) : null;
  };
}

export const fileSizeFigures = {
  medianFileSize: { ...common, label: 'Median file', measure: ofLastTable(medianSize) },
  largestFileSize: {
    ...common,
    label: 'Largest file',
    measure: ofLastTable(maxOf),
  },
  dataWritten: {
    ...common,
    label: 'Data written',
    better: 'lower',
    measure: overWriters((statement) =>
      sum(commitsOf(statement).flatMap(({ added }) => scaledSizes(added, statement.scale))),
    ),
  },
  dataShuffled: {
    ...common,
    label: 'Data shuffled',
    better: 'lower',
    measure: overWriters(({ shuffles, scale }) => sumBy(shuffles, ({ bytes }) => bytes * scale)),
  },
  autoCompactions: {
    ...common,
    label: 'Auto compactions',
    unit: 'count',
    scaled: false,
    measure: overWriters(({ laterWrites }) => laterWrites.filter(({ auto }) => auto).length),
  },
} satisfies Record<string, FigureDefinition>;
