/**
 * Low shuffle merge is closed, and this follows the vendors' documentation: rows that the merge leaves alone
 * are copied without a shuffle, and only the rest meet the source. Positions from the first phase tell them apart.
 */
import { type Attribute, allOf, call, literal } from '../../../plan/expression.ts';
import type { JoinType, Plan } from '../../../plan/operators.ts';
import { filter, passThrough, project } from '../../../plan/tree.ts';
import { INT } from '../../../plan/types.ts';
import type { Settings } from '../../../settings/settings.ts';
import { columnSql } from '../../../sql/duckdb/index.ts';
import { lookup, select } from '../../execute/relation.ts';
import { collectRows, type TaskRows } from '../../write/data-files.ts';
import { rowsMatched } from '../../write/rewrite.ts';
import type { Matches } from './find-matches.ts';
import { type Merge, NO_CLAUSE, takenByClause } from './plans.ts';

export function usesLowShuffle(settings: Settings): boolean {
  return (
    settings.boolean('spark.databricks.delta.merge.enableLowShuffle') ||
    settings.boolean('spark.microsoft.delta.merge.lowShuffle.enabled')
  );
}

/** Joins the touched files with the positions of their rows that matched or change, which every task is sent. */
export function joinPositions(
  type: JoinType,
  { touched, table, fate }: Matches,
  merge: Merge,
): { plan: Plan; fate: Attribute } {
  const { target, statement } = merge;
  const { ids } = statement;
  const { file, row } = target.position;
  if (!fate) throw new Error('The first phase kept no fates.');
  const files = [...touched.keys()];
  const marked = { file: ids.attribute('_marked_file_', INT), row: ids.attribute('_marked_row_', INT) };
  // The second scan numbers only the touched files.
  const renumbered = lookup(
    target.snapshot.files.map((each) => files.indexOf(each)),
    columnSql(file),
  );
  const columns = [
    `${renumbered} AS ${columnSql(marked.file)}`,
    `${columnSql(row)} AS ${columnSql(marked.row)}`,
    columnSql(fate),
  ];
  const sql = select(
    columns,
    `${table} WHERE ${columnSql(fate)} <> ${NO_CLAUSE['not-matched-by-source']}`,
    '0',
  );
  const rows = rowsMatched(touched);
  const positions = statement.stored(
    'Scan ExistingRDD',
    'positions',
    [marked.file, marked.row, fate],
    { sql, tasks: [{ rows, bytes: 0 }], after: [] },
    0,
  );
  const samePlace = allOf([call('=', [file, marked.file]), call('=', [row, marked.row])]);
  const hinted: Plan = { kind: 'hinted', child: positions, hint: { name: 'BROADCAST', span: merge.span } };
  return { plan: ids.join(type, target.locatingScan(target.only(files)), hinted, samePlace), fate };
}

/** The rows that no clause takes, in their old order, with one task for each touched file. */
export async function copyUntouchedRows(matches: Matches, merge: Merge): Promise<TaskRows> {
  const { target, statement } = merge;
  const { plan, fate } = joinPositions('left', matches, merge);
  const known = call('coalesce', [fate, literal(NO_CLAUSE['not-matched-by-source'], INT)], INT);
  const untouched = filter(plan, [call('not', [takenByClause(known)])]);
  const items = [
    ...passThrough(target.attributes),
    statement.ids.named('_clause_', known),
    ...passThrough([target.position.file]),
  ];
  const { columns } = await collectRows(project(untouched, items), statement);
  return { columns: columns.slice(0, -1), taskOfRow: (columns.at(-1) ?? []).map(Number) };
}
