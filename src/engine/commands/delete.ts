import { countVectors } from '../../delta/deletion-vectors/marked-files.ts';
import { call, type Expr, TRUE } from '../../plan/expression.ts';
import { filter } from '../../plan/tree.ts';
import { analyzeWhere } from '../../sql/analyzer/changes.ts';
import type { CommandOf } from '../../sql/ast.ts';
import { totalRows } from '../describe-files.ts';
import type { Statement } from '../statement.ts';
import { predicateParameter } from '../write/predicate-parameter.ts';
import {
  answerCounts,
  commitRewrite,
  copyRows,
  findMatchingFiles,
  findMatchingRows,
  type MarkedRows,
  rewriteMetrics,
  rowsMatched,
  type TouchedFiles,
  touchedBy,
  writeRewrite,
} from '../write/rewrite.ts';
import { Target } from '../write/target.ts';
import { type Marks, usesVectors } from '../write/vectors.ts';

interface Deletion {
  touched: TouchedFiles;
  /** The rows of the touched files that stay. */
  survivors: MarkedRows[];
  /** Set when deletion vectors take the place of copying. */
  marks?: Marks;
  /** Null when whole files go whose row counts the log lacks. */
  rowsDeleted: number | null;
}

export async function deleteRows(target: Target, condition: Expr, statement: Statement): Promise<Deletion> {
  if (usesVectors('delete', target.snapshot, statement) && !target.selectsWholeFiles(condition)) {
    const marks = await findMatchingRows(target, condition, statement);
    const touched = touchedBy(marks);
    return { touched, survivors: [], marks, rowsDeleted: rowsMatched(touched) };
  }
  const touched = await findMatchingFiles(target, condition, statement);
  const files = [...touched.keys()];
  if (files.length === 0 || target.selectsWholeFiles(condition))
    return { touched, survivors: [], rowsDeleted: totalRows(files, target.snapshot) };
  const stays = call('not', [call('<=>', [condition, TRUE])]);
  const survivors = await copyRows(filter(target.scan(target.only(files)), [stays]), target, statement);
  return { touched, survivors: [survivors], rowsDeleted: rowsMatched(touched) };
}

/** Delta leaves out its counts of rows when it cannot tell how many went. */
export function withDeletedRows(
  metrics: Record<string, number>,
  { rowsDeleted }: Deletion,
): Record<string, number> {
  if (rowsDeleted !== null) return { ...metrics, numDeletedRows: rowsDeleted };
  const { numCopiedRows, numAddedFiles, ...known } = metrics;
  return known;
}

export async function deleteFrom(command: CommandOf<'delete'>, statement: Statement): Promise<void> {
  const target = new Target(command.table, command.alias, statement);
  const condition = analyzeWhere(command.where, 'DELETE', target.columns, statement.analysis);
  const deletion = await deleteRows(target, condition, statement);
  const rewrite = await writeRewrite(deletion.touched, deletion.survivors, target, statement, deletion.marks);
  const metrics = withDeletedRows(rewriteMetrics(rewrite), deletion);
  if (!deletion.marks) metrics.numDeletionVectorsRemoved = countVectors([...deletion.touched.keys()]);
  await commitRewrite(
    rewrite,
    { operation: 'DELETE', parameters: predicateParameter(condition), metrics },
    target,
    statement,
  );
  answerCounts({ num_affected_rows: deletion.rowsDeleted ?? -1 }, statement);
}
