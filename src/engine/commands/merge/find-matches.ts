/** MERGE's first phase joins the source with the target, to learn which files hold a match. */
import { SqlError } from '../../../plan/errors.ts';
import { type Attribute, allOf, conjuncts, type Expr, TRUE } from '../../../plan/expression.ts';
import { sumBy } from '../../../plan/numbers.ts';
import type { Plan } from '../../../plan/operators.ts';
import { attributesOf, usesOnly } from '../../../plan/tree.ts';
import { deterministic } from '../../../spark/optimizer/properties.ts';
import { columnSql } from '../../../sql/duckdb/index.ts';
import type { Selection } from '../../scan/selection.ts';
import { countRows } from '../../write/data-files.ts';
import { materialize } from '../../write/materialize.ts';
import { aggregateOf, filesAt, type TouchedFiles } from '../../write/rewrite.ts';
import { anyOf, clausesFor, hasClause, hasOnly, joinSource, type Merge, matchingJoin } from './plans.ts';

export interface Matches {
  touched: TouchedFiles;
  rowsInTouchedFiles: number;
  /** A DuckDB table with the position and fate of each target row that joined. */
  table: string;
  /** Only when it was asked for, as it may cost more columns of the target. */
  fate?: Attribute;
}

/** Only terms about the target alone can skip its files. The source's keys cannot. */
export async function candidateFiles(merge: Merge): Promise<Selection> {
  const { target, on, clauses, source, statement } = merge;
  if (hasClause(merge, 'not-matched-by-source')) return target.candidates([]);
  const aboutTarget = (condition: Expr | undefined): Expr[] =>
    conjuncts(condition).filter((term) => usesOnly(term, target.attributes));
  const someClause = hasOnly(merge, 'matched')
    ? [anyOf(clauses.map(({ condition }) => allOf(aboutTarget(condition)) ?? TRUE))]
    : [];
  const selection = await target.candidates([...aboutTarget(on), ...someClause]);
  // Row-level concurrency asks whether another writer's rows would have matched the source.
  const read = statement.reads.at(-1);
  if (read && deterministic(on))
    read.search = {
      columns: target.attributes,
      pick: (rows) => statement.ids.join('semi', rows, source, on),
    };
  return selection;
}

function refuseAmbiguity(merge: Merge, targetRows: number): void {
  const [first] = clausesFor(merge, 'matched');
  // Deleting a row twice comes to the same as deleting it once.
  if (targetRows === 0 || (first?.action === 'delete' && !first.condition)) return;
  throw new SqlError(
    `More than one source row matches the same target row (for ${targetRows.toLocaleString('en-US')} of the target's rows), so the result would depend on their order. Nothing was written. Keep one source row for each key, for example with row_number().`,
    { errorClass: 'DELTA_MULTIPLE_SOURCE_ROW_MATCHING_TARGET_ROW_IN_MERGE' },
  );
}

export async function findMatches(merge: Merge, withFates: boolean): Promise<Matches> {
  const { target, statement, clauses } = merge;
  const { ids, workspace } = statement;
  const { file, row } = target.position;
  const joined = joinSource(merge, matchingJoin(merge), target.locatingScan(await candidateFiles(merge)));
  const touchesFile = hasOnly(merge, 'matched')
    ? anyOf(clauses.map(({ condition }) => condition ?? TRUE))
    : TRUE;
  const sourceRows = ids.named('_matches_', aggregateOf('count', joined.fromSource));
  const touches = ids.named('_touches_', aggregateOf('bool_or', touchesFile));
  const fates = withFates ? [ids.named('_clause_', aggregateOf('max', joined.fate))] : [];
  const perRow: Plan = {
    kind: 'aggregate',
    child: joined.plan,
    keys: [file, row],
    aggregates: [sourceRows, touches, ...fates],
  };
  const { table } = await materialize('matches', perRow, statement);

  const count = columnSql(sourceRows.attribute);
  const perFile = await workspace.numbers(
    [
      columnSql(file),
      `count_if(${count} > 0)`,
      `count_if(${count} > 1)`,
      `count_if(${columnSql(touches.attribute)})`,
    ],
    `FROM ${table} GROUP BY ${columnSql(file)}`,
  );
  refuseAmbiguity(
    merge,
    sumBy(perFile, ([, , ambiguous = 0]) => ambiguous),
  );
  const matched = perFile
    .filter(([, , , touching]) => touching)
    .map(([index = 0, rows = 0]) => [index, rows] as const);
  const touched = filesAt(target, new Map(matched));
  const rowsInTouchedFiles = await countRows([...touched.keys()], target.snapshot, statement);
  return { touched, rowsInTouchedFiles, table, fate: attributesOf(fates)[0] };
}
