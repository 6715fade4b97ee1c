import { findColumn, resolveColumns } from '../../delta/schema.ts';
import type { Snapshot } from '../../delta/snapshot.ts';
import { at, SqlError } from '../../plan/errors.ts';
import { allOf, call, castTo, type Expr, literal, TRUE } from '../../plan/expression.ts';
import { sameName } from '../../plan/names.ts';
import type { Plan } from '../../plan/operators.ts';
import { output, project } from '../../plan/tree.ts';
import { analyzeWhere } from '../../sql/analyzer/changes.ts';
import type { Analyzed } from '../../sql/analyzer/context.ts';
import { analyzeConstant } from '../../sql/analyzer/expressions.ts';
import { analyzeQuery } from '../../sql/analyzer/query.ts';
import type { CommandOf } from '../../sql/ast.ts';
import { storeCast } from '../../sql/functions/index.ts';
import { commitByRows } from '../race/row-level.ts';
import type { Statement } from '../statement.ts';
import { writePlan } from '../write/data-files.ts';
import { Target } from '../write/target.ts';
import { texts } from './names.ts';
import { overwriteFiles, replaceWhere } from './overwrite.ts';

/** The values that `PARTITION (day = …)` fixes, by column name. */
function staticPartition(
  { partition }: CommandOf<'insert'>,
  table: Snapshot,
  statement: Statement,
): Map<string, Expr> {
  return new Map(
    partition.flatMap(({ column: name, value }, index) => {
      const column = findColumn(table.columns, name.text);
      if (!column || !table.partitionColumns.includes(column.name)) {
        throw new SqlError(`\`${name.text}\` is not a partition column of the table.`, {
          errorClass: 'NON_PARTITION_COLUMN',
          span: name.span,
        });
      }
      if (partition.slice(0, index).some((earlier) => sameName(earlier.column.text, name.text))) {
        throw new SqlError(`PARTITION names \`${name.text}\` twice.`, {
          errorClass: 'DUPLICATE_KEY',
          span: name.span,
        });
      }
      return value
        ? [[column.name, castTo(analyzeConstant(value, statement.analysis, 'PARTITION'), column.type)]]
        : [];
    }),
  );
}

/** The query's rows, in the table's columns and types. A column that is not given is NULL. */
export function inTableColumns(
  { plan, names }: Analyzed,
  command: CommandOf<'insert'>,
  fixed: Map<string, Expr>,
  table: Snapshot,
  statement: Statement,
): Plan {
  const given = output(plan);
  const listed = command.byName ? names : texts(command.columns);
  const targets =
    listed.length > 0
      ? resolveColumns(table.columns, listed, 'INSERT')
      : table.columns.filter(({ name }) => !fixed.has(name));
  const givenTwice = targets.find(({ name }) => fixed.has(name));
  if (givenTwice) {
    throw new SqlError(
      `PARTITION already gives \`${givenTwice.name}\` its value. Leave it out of the other columns.`,
      { errorClass: 'STATIC_PARTITION_COLUMN_IN_INSERT_COLUMN_LIST', span: command.query.span },
    );
  }
  if (targets.length !== given.length) {
    throw new SqlError(
      `The query gives ${given.length} column(s), but the insert fills ${targets.length}: ${targets.map(({ name }) => name).join(', ')}.`,
      {
        errorClass: `INSERT_COLUMN_ARITY_MISMATCH.${given.length > targets.length ? 'TOO_MANY' : 'NOT_ENOUGH'}_DATA_COLUMNS`,
        span: command.query.span,
      },
    );
  }
  const items = table.columns.map((column) => {
    const value = fixed.get(column.name) ?? given[targets.indexOf(column)] ?? literal(null, column.type);
    return statement.ids.named(
      column.name,
      at(command.query.span, () => storeCast(value, column.type, column.name)),
    );
  });
  return project(plan, items);
}

/** The rows that an overwrite names, by REPLACE WHERE or by the values in its PARTITION clause. */
function rowsToReplace(
  command: CommandOf<'insert'>,
  fixed: Map<string, Expr>,
  target: Target,
  statement: Statement,
): Expr {
  const terms = target.partitionAttributes.flatMap((column) => {
    const value = fixed.get(column.name);
    return value ? [call('<=>', [column, value])] : [];
  });
  return (
    allOf(terms) ?? analyzeWhere(command.replaceWhere, 'REPLACE WHERE', target.columns, statement.analysis)
  );
}

export async function insert(command: CommandOf<'insert'>, statement: Statement): Promise<void> {
  const target = new Target(command.table, undefined, statement);
  const table = target.snapshot;
  const fixed = staticPartition(command, table, statement);
  const plan = inTableColumns(
    analyzeQuery(command.query, statement.analysis),
    command,
    fixed,
    table,
    statement,
  );
  if (command.overwrite || command.replaceWhere) {
    const dynamic =
      !command.replaceWhere &&
      fixed.size < table.partitionColumns.length &&
      statement.settings.text('spark.sql.sources.partitionOverwriteMode') === 'dynamic';
    const condition = dynamic ? TRUE : rowsToReplace(command, fixed, target, statement);
    if (condition.kind === 'literal' && condition.value === true)
      return overwriteFiles(plan, table, dynamic, statement);
    return replaceWhere(plan, condition, target, command.query.span, statement);
  }
  const { added, metrics } = await writePlan(plan, table, statement);
  if (added.length === 0) return;
  await commitByRows(
    table,
    {
      operation: 'WRITE',
      parameters: { mode: 'Append', partitionBy: '[]' },
      metrics,
      added,
    },
    statement,
  );
}
