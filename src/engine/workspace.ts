/** One statement's use of DuckDB. Its scratch tables are dropped when the statement ends. */
import { BIGINT, type DataType, DOUBLE, type Field, type Value } from '../plan/types.ts';
import type { Duck } from './duck/duck.ts';
import { keptTablesOf } from './kept-tables.ts';

const MAX_CONSTANTS = 500;
const MAX_CONSTANT_SQL = 2000;

let lastTable = 0;
/** Planning asks for the same constants again and again. They read no table, so their SQL alone decides them. */
const constants = new Map<string, Value[]>();

interface StoredTable {
  table: string;
  rows: number;
}

export class Workspace {
  readonly #duck: Duck;
  readonly #signal: AbortSignal | undefined;
  readonly #tables: string[] = [];
  /** What stands in for each query that would only copy stored rows. */
  readonly #copies = new Map<string, StoredTable>();

  constructor(duck: Duck, signal: AbortSignal | undefined) {
    this.#duck = duck;
    this.#signal = signal;
  }

  /** The result, as columns. */
  query(sql: string, types: DataType[]): Promise<Value[][]> {
    return this.#duck.query(sql, types, this.#signal);
  }

  /** Rows of numbers, for counts and sizes. NULL reads as 0. */
  async numbers(expressions: string[], rest: string): Promise<number[][]> {
    const list = expressions.map((expression) => `CAST(${expression} AS DOUBLE)`).join(', ');
    const columns = await this.query(
      `SELECT ${list} ${rest}`,
      expressions.map(() => DOUBLE),
    );
    return (columns[0] ?? []).map((_, row) => columns.map((column) => Number(column[row])));
  }

  evaluate(sql: string, types: DataType[]): Value[] {
    const values = constants.get(sql) ?? this.#duck.evaluate(sql, types);
    const isSmall =
      sql.length <= MAX_CONSTANT_SQL && types.every(({ kind }) => kind !== 'string' && kind !== 'array');
    if (constants.size >= MAX_CONSTANTS) constants.clear();
    if (isSmall) constants.set(sql, values);
    return values;
  }

  /** Runs the query once, and keeps its rows. It may give up as soon as they are more than `atMost`. */
  async store(sql: string, atMost?: number): Promise<StoredTable> {
    const original = this.#copies.get(sql);
    if (original) return original;
    const table = this.#newTable();
    const bounded = atMost === undefined ? sql : `SELECT * FROM (${sql}) LIMIT ${atMost + 1}`;
    const [counts] = await this.query(`CREATE TABLE ${table} AS ${bounded}`, [BIGINT]);
    const stored = { table, rows: Number(counts?.[0]) };
    this.#copies.set(`SELECT * FROM ${table}`, stored);
    return stored;
  }

  /** Notes that a query gives each row of a stored table once, so that storing it would gain nothing. */
  noteCopy(sql: string, rows: number): void {
    this.#copies.set(sql, { table: `(${sql})`, rows });
  }

  load(fields: Field[], columns: Value[][]): string {
    const table = this.#newTable();
    this.#duck.load(table, fields, columns);
    return table;
  }

  /** Loads rows that later statements may want too, so `key` must name all that decides them. */
  async loadOnce(
    key: string,
    rows: () => Promise<{ types: DataType[]; columns: Value[][] }>,
  ): Promise<string> {
    const kept = keptTablesOf(this.#duck);
    const found = kept.find(key);
    if (found) return found;
    const { types, columns } = await rows();
    const table = this.#newTable();
    const bytes = this.#duck.load(
      table,
      types.map((type, index) => ({ name: `v${index}`, type })),
      columns,
    );
    // Once it is whole, it is no longer scratch.
    this.#tables.pop();
    kept.keep(key, { table, bytes });
    return table;
  }

  /** For long work outside DuckDB: lets Stop be heard. */
  pause(): Promise<void> {
    return this.#duck.pause(this.#signal);
  }

  async close(): Promise<void> {
    // After a crash DuckDB takes no more work, and the error to report is the first one.
    if (this.#duck.health === 'crashed') return;
    const tables = [...this.#tables.splice(0), ...keptTablesOf(this.#duck).evict()];
    if (tables.length > 0)
      await this.#duck.execute(tables.map((table) => `DROP TABLE IF EXISTS ${table}`).join(';'));
  }

  #newTable(): string {
    const table = `t${++lastTable}`;
    this.#tables.push(table);
    return table;
  }
}
