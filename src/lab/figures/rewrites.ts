/** What a change to rows costs, by whichever command it is made. */
import type { FileInfo, WriteReport } from '../../engine/report.ts';
import { sumBy } from '../../plan/numbers.ts';
import { searchedFiles } from '../searched-files.ts';
import type { Measure } from './definition.ts';
import { type FigureDefinition, overWriters, total } from './definition.ts';

const common = { kind: 'counted', unit: 'count', better: 'lower', perTable: true } as const;

function rowsIn(files: FileInfo[]): number {
  return sumBy(files, ({ rows }) => rows ?? 0);
}

function overWrites(amount: (write: WriteReport) => number): Measure {
  return total(({ write }) => (write ? [write] : []), amount);
}

export const rewriteFigures = {
  filesSearched: {
    ...common,
    label: 'Files searched',
    measure: overWriters((statement) => searchedFiles(statement).length),
  },
  rowsCopied: {
    ...common,
    label: 'Rows copied',
    measure: overWrites(({ added }) => sumBy(added, ({ rowsCopied = 0 }) => rowsCopied)),
  },
  rowsWritten: { ...common, label: 'Rows written', measure: overWrites(({ added }) => rowsIn(added)) },
  rowsInTable: {
    ...common,
    label: 'Rows in the table',
    better: 'neither',
    measure: (statements) => {
      const write = statements.findLast((statement) => statement.write)?.write;
      return write ? rowsIn([...write.kept, ...write.added]) : null;
    },
  },
} satisfies Record<string, FigureDefinition>;
