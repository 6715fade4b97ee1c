import { objectsWritten } from '../../engine/bill.ts';
import { commitsOf } from '../../engine/report.ts';
import { sum } from '../../plan/numbers.ts';
import { type FigureDefinition, total } from './definition.ts';

const common = { kind: 'counted', better: 'lower', perTable: true } as const;

export const writeFigures = {
  filesWritten: {
    ...common,
    label: 'Files written',
    unit: 'count',
    measure: total(commitsOf, (write) => write.added.length + (write.vectors ? 1 : 0)),
  },
  filesLeft: {
    ...common,
    label: 'Files in the table',
    unit: 'count',
    measure: (statements) => {
      const last = statements.flatMap(commitsOf).at(-1);
      return last ? last.kept.length + last.added.length : null;
    },
  },
  bytesWritten: {
    ...common,
    label: 'Bytes written',
    unit: 'bytes',
    measure: total(commitsOf, (write) => sum(objectsWritten(write))),
  },
} satisfies Record<string, FigureDefinition>;
