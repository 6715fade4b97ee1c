import { type FigureDefinition, overStatements, total } from './definition.ts';

export const statementFigures = {
  elapsedMs: {
    label: 'Time',
    unit: 'ms',
    kind: 'timed',
    better: 'lower',
    measure: overStatements((statement) => statement.elapsedMs),
  },
  resultRows: {
    label: 'Result rows',
    unit: 'count',
    kind: 'counted',
    better: 'neither',
    measure: total(
      (statement) => (statement.kind === 'query' ? [statement] : []),
      (query) => query.rowCount,
    ),
  },
} satisfies Record<string, FigureDefinition>;
