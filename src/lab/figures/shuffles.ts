import type { StatementReport } from '../../engine/report.ts';
import { sumBy } from '../../plan/numbers.ts';
import { type FigureDefinition, overStatements } from './definition.ts';

function shuffled({ shuffles }: StatementReport, amount: 'rows' | 'bytes'): number {
  return sumBy(shuffles, (shuffle) => shuffle[amount]);
}

/** No shuffle is a result worth showing, so these are 0 where other figures would be absent. */
export const shuffleFigures = {
  bytesShuffled: {
    label: 'Bytes shuffled',
    unit: 'bytes',
    kind: 'counted',
    better: 'lower',
    measure: overStatements((statement) => shuffled(statement, 'bytes')),
  },
  rowsShuffled: {
    label: 'Rows shuffled',
    unit: 'count',
    kind: 'counted',
    better: 'lower',
    measure: overStatements((statement) => statement.metrics.rowsShuffled ?? shuffled(statement, 'rows')),
  },
} satisfies Record<string, FigureDefinition>;
