/** Figures of the statements that ran under `lab.concurrent`. */
import type { TransactionReport } from '../../engine/race/report.ts';
import { sumBy } from '../../plan/numbers.ts';
import { type FigureDefinition, total } from './definition.ts';

function counting(
  label: string,
  better: FigureDefinition['better'],
  amount: (attempt: TransactionReport) => number | boolean,
): FigureDefinition {
  const measure = total(
    ({ transactions }) => transactions,
    (attempt) => Number(amount(attempt)),
  );
  return { label, better, measure, unit: 'count', kind: 'counted', perTable: true };
}

function rowsAdded({ files }: TransactionReport): number {
  return sumBy(files, ({ change, rows }) => (change === 'added' ? (rows ?? 0) : 0));
}

export const raceFigures = {
  attempts: counting('Attempts', 'lower', () => 1),
  commits: counting('Commits', 'higher', ({ exception }) => !exception),
  conflicts: counting('Conflicts', 'lower', ({ exception }) => !!exception),
  dataCommits: counting(
    'Commits that change rows',
    'higher',
    ({ exception, isolationLevel, files }) =>
      !exception && isolationLevel !== 'SnapshotIsolation' && files.some(({ change }) => change),
  ),
  filesReliedOn: counting('Files relied on', 'lower', ({ files }) => files.filter(({ read }) => read).length),
  rowsWasted: counting('Rows written in vain', 'lower', (attempt) =>
    attempt.exception ? rowsAdded(attempt) : 0,
  ),
} satisfies Record<string, FigureDefinition>;
