/** Reads a cached table or view from memory, in place of the plan that it stands for. */
import type { Attribute } from '../../plan/expression.ts';
import { sum } from '../../plan/numbers.ts';
import type { Plan, Stored } from '../../plan/operators.ts';
import { output } from '../../plan/tree.ts';
import { INT } from '../../plan/types.ts';
import { estimate, rowWidth } from '../../spark/estimates.ts';
import { columnSql } from '../../sql/duckdb/index.ts';
import { columnNames, type Relation, select } from '../execute/relation.ts';
import type { Statement } from '../statement.ts';
import { collectRows } from '../write/data-files.ts';
import type { CachedRows } from './memory-cache.ts';

/** Every row and column: what a later query will ask for is not known yet. */
async function compute(source: Plan, statement: Statement): Promise<CachedRows> {
  const { columns, taskOfRow } = await collectRows(source, statement);
  const byTask = Map.groupBy(taskOfRow, (task) => task);
  const width = rowWidth(output(source));
  const tasks = Array.from({ length: (taskOfRow.at(-1) ?? 0) + 1 }, (_, task) => {
    const rows = byTask.get(task)?.length ?? 0;
    return { rows, bytes: rows * width };
  });
  return { columns, taskOfRow, tasks };
}

async function load(name: string, source: Plan, as: Attribute[], statement: Statement): Promise<Relation> {
  const after: number[] = [];
  const { columns, taskOfRow, tasks } = await statement.lakehouse.memoryCache.use(name, async () => {
    const rows = await compute(source, statement);
    after.push(...statement.report.stages.slice(-1).map(({ id }) => id));
    return rows;
  });
  const table = statement.workspace.load(
    [...as.map((column) => ({ name: columnSql(column), type: column.type })), { name: '_task', type: INT }],
    [...columns, taskOfRow],
  );
  return { sql: select(columnNames(as), table, '_task', 'rowid'), tasks, after };
}

/** No filter above it reaches the Delta log, so no file is skipped when it is filled. */
export function inMemoryScan(name: string, source: Plan, statement: Statement): Stored {
  const columns = output(source).map((column) => statement.ids.attribute(column.name, column.type));
  const held = statement.lakehouse.memoryCache.rows(name);
  return statement.stored(
    'Scan In-memory table',
    name,
    columns,
    () => load(name, source, columns, statement),
    held ? sum(held.tasks.map(({ bytes }) => bytes)) : estimate(source, 1).bytes,
  );
}
