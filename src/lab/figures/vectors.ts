/** What deletion vectors save a write, and cost a read. */
import { commitsOf } from '../../engine/report.ts';
import { sum } from '../../plan/numbers.ts';
import { type FigureDefinition, overScans, total } from './definition.ts';

const common = { kind: 'counted', unit: 'count', better: 'lower', perTable: true } as const;

export const vectorFigures = {
  rowsMarked: {
    ...common,
    label: 'Rows marked',
    better: 'neither',
    measure: total(commitsOf, ({ vectors }) =>
      sum(vectors?.marked.map(({ rowsMarked }) => rowsMarked) ?? []),
    ),
  },
  vectorsRead: {
    ...common,
    label: 'Vectors fetched',
    measure: overScans(({ files }) => files.filter(({ vector }) => vector).length),
  },
  rowsDropped: {
    ...common,
    label: 'Rows read and dropped',
    measure: overScans(({ files }) => sum(files.map(({ vector }) => vector?.rowsDropped ?? 0))),
  },
  storageRequests: {
    ...common,
    label: 'Requests to storage',
    measure: overScans(({ requests }) => requests),
  },
} satisfies Record<string, FigureDefinition>;
