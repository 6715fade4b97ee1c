/** An operator's rows, as a DuckDB query. */
import type { Attribute } from '../../plan/expression.ts';
import { uniqueAttributes } from '../../plan/tree.ts';
import { columnSql } from '../../sql/duckdb/index.ts';

/** What a task reads: from files, or from a shuffle. */
export interface TaskInput {
  bytes: number;
  rows: number;
}

export interface Relation {
  /** Selects a column per attribute, `_task` (the Spark task that holds the row) and `_order` (its place there). */
  sql: string;
  tasks: TaskInput[];
  /** The stages that it reads. */
  after: number[];
}

export function columnNames(attributes: Attribute[]): string[] {
  return uniqueAttributes(attributes).map(columnSql);
}

/** On tables this small, DuckDB spends longer planning than running, so a cast that changes nothing is left out. */
function typed(sql: string, type: string, name: string): string {
  return sql === name ? name : `CAST(${sql} AS ${type}) AS ${name}`;
}

export function select(columns: string[], from: string, task = '_task', order = '_order'): string {
  const place = [typed(task, 'INTEGER', '_task'), typed(order, 'BIGINT', '_order')];
  return `SELECT ${[...columns, ...place].join(', ')} FROM ${from}`;
}

/** Looks a number up by position, counting from 0. */
export function lookup(values: number[], index: string): string {
  return `('[${values.join(',')}]'::INTEGER[])[${index} + 1]`;
}

export function combine(inputs: TaskInput[]): TaskInput {
  return inputs.reduce(
    (total, { bytes, rows }) => ({ bytes: total.bytes + bytes, rows: total.rows + rows }),
    { bytes: 0, rows: 0 },
  );
}

/** Numbers rows as they come, where Spark promises no order. */
export const ARRIVAL_ORDER = 'row_number() OVER ()';
