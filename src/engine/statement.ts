/** What a command has to work with, and the report that it fills in. */

import { totalSize } from '../delta/optimize/bin-packing.ts';
import type { Snapshot } from '../delta/snapshot.ts';
import { statsColumns } from '../delta/statistics.ts';
import { type Span, SqlError } from '../plan/errors.ts';
import type { Attribute, Expr } from '../plan/expression.ts';
import { formatValue } from '../plan/format.ts';
import type { Scan, Stored } from '../plan/operators.ts';
import { Ids } from '../plan/tree.ts';
import { type Field, typeName, type Value } from '../plan/types.ts';
import { plansWithStatistics } from '../settings/derived.ts';
import type { Settings } from '../settings/settings.ts';
import { type Analyzed, type Context, topContext } from '../sql/analyzer/context.ts';
import { analyzeQuery } from '../sql/analyzer/query.ts';
import { noHistory, renameColumns } from '../sql/analyzer/relations.ts';
import type { AsOf, Name } from '../sql/ast.ts';
import { expressionSql, type SqlContext } from '../sql/duckdb/index.ts';
import { inMemoryScan } from './cache/in-memory-scan.ts';
import type { Relation } from './execute/relation.ts';
import type { HistoryRequest } from './history/describe-history.ts';
import { keyOf, type Lakehouse } from './lakehouse.ts';
import type { NotedRead } from './race/reads.ts';
import type { Place, StatementReport } from './report.ts';
import type { Selection } from './scan/selection.ts';
import { snapshotAsOf } from './time-travel.ts';
import type { Workspace } from './workspace.ts';
import type { Committed } from './write/commit-change.ts';

interface StatementOptions {
  lakehouse: Lakehouse;
  workspace: Workspace;
  report: StatementReport;
  span: Span;
  maxRows: number;
  place(span: Span): Place;
}

/** A function is called only when the rows are read, so that EXPLAIN fills no cache. */
type StoredRows = Relation | (() => Promise<Relation>);

export class Statement {
  readonly lakehouse: Lakehouse;
  readonly workspace: Workspace;
  readonly report: StatementReport;
  readonly maxRows: number;
  readonly ids = new Ids();
  /** Resolves names against the lakehouse. */
  readonly analysis: Context;
  /** The version of its table that each scan was planned on, by the scan's id. */
  readonly snapshots = new Map<number, Snapshot>();
  /** The tables and views that analysis has resolved, those beneath views included. */
  readonly namesUsed = new Set<string>();
  /** For scans whose files a command has already chosen, by the scan's id. */
  readonly chosenFiles = new Map<number, Selection>();
  /** Where it has looked for files since its last commit. */
  reads: NotedRead[] = [];
  /** Commits that auto compaction has yet to see. */
  readonly newCommits: Committed[] = [];
  /** The table whose past is reported when the command ends. */
  historyRequest?: HistoryRequest;
  readonly #options: StatementOptions;
  readonly #stored = new Map<number, StoredRows>();
  readonly #openViews: string[] = [];
  #lastStage = -1;

  constructor(options: StatementOptions) {
    this.#options = options;
    this.lakehouse = options.lakehouse;
    this.workspace = options.workspace;
    this.report = options.report;
    this.maxRows = options.maxRows;
    this.analysis = topContext({
      ids: this.ids,
      settings: this.settings,
      relation: (name, nearby, asOf) =>
        asOf ? this.#earlier(name, nearby, asOf) : this.#relation(name, nearby),
      evaluate: (expr) => this.evaluate([expr])[0] ?? null,
      warn: (message, span) => this.warn(message, span),
    });
  }

  get settings(): Settings {
    return this.lakehouse.settings;
  }

  /** In milliseconds since 1970. */
  get now(): number {
    return this.settings.number('lab.now');
  }

  /** For expressions that hold no subquery. */
  get sqlContext(): SqlContext {
    const subquery = (): never => {
      throw new SqlError('A subquery cannot stand here.');
    };
    return { now: BigInt(this.now) * 1000n, subquery };
  }

  nextStageId(): number {
    return ++this.#lastStage;
  }

  evaluate(constants: Expr[]): Value[] {
    const list = constants.map((expr) => expressionSql(expr, this.sqlContext)).join(', ');
    return this.workspace.evaluate(
      `SELECT ${list} FROM (SELECT 0 AS _task, 0::BIGINT AS _order)`,
      constants.map(({ type }) => type),
    );
  }

  warn(message: string, span = this.#options.span): void {
    if (!this.report.warnings.some((warning) => warning.message === message)) {
      this.report.warnings.push({ message, ...this.#options.place(span) });
    }
  }

  /** Adds to a metric, which starts at 0. */
  count(metric: string, amount: number): void {
    this.report.metrics[metric] = (this.report.metrics[metric] ?? 0) + amount;
  }

  /** Sets the statement's result. */
  answer(fields: Field[], rows: Value[][], rowCount = rows.length): void {
    this.report.columns = fields.map(({ name }) => name);
    this.report.columnTypes = fields.map(({ type }) => typeName(type));
    this.report.rows = rows
      .slice(0, this.maxRows)
      .map((row) => fields.map(({ type }, index) => formatValue(row[index] ?? null, type)));
    this.report.rowCount = rowCount;
  }

  /** A scan of every column and file of this version of a table. */
  scan(snapshot: Snapshot): Scan {
    const { root, columns, partitionColumns, files } = snapshot;
    const bytes = totalSize(files);
    const id = this.ids.next();
    this.snapshots.set(id, snapshot);
    return {
      kind: 'scan',
      id,
      table: {
        name: root,
        columns,
        partitionColumns,
        statsColumns: statsColumns(snapshot).map(({ name }) => name),
        files: files.length,
        bytes,
        statistics: plansWithStatistics(this.settings) ? this.lakehouse.statistics.get(root) : undefined,
      },
      output: columns.map(({ name, type }) => this.ids.attribute(name, type)),
      filters: [],
      dynamicFilters: [],
      selectedBytes: bytes,
    };
  }

  /** An operator that reads rows which are already in DuckDB, under the same column ids. */
  stored(
    operator: Stored['operator'],
    name: string,
    columns: Attribute[],
    rows: StoredRows,
    bytes: number,
  ): Stored {
    const id = this.ids.next();
    this.#stored.set(id, rows);
    return { kind: 'stored', id, operator, name, columns, output: columns, bytes };
  }

  async storedRows({ id, name }: Stored): Promise<Relation> {
    const rows = this.#stored.get(id);
    if (!rows) throw new Error(`The rows of ${name} were not kept.`);
    return typeof rows === 'function' ? rows() : rows;
  }

  /** Spark's cache holds only the latest version, so time travel passes it by. */
  #earlier(name: Name, nearby: string[], asOf: AsOf): Analyzed {
    if (this.lakehouse.views.has(keyOf(name))) throw noHistory(name);
    const plan = this.scan(snapshotAsOf(this.lakehouse.requireTable(name, nearby), asOf, this));
    this.namesUsed.add(keyOf(name));
    return { plan, names: plan.output.map((column) => column.name) };
  }

  #relation(name: Name, nearby: string[]): Analyzed {
    const key = keyOf(name);
    const { plan, names } = this.#definition(name, nearby);
    this.namesUsed.add(key);
    return { plan: this.lakehouse.memoryCache.has(key) ? inMemoryScan(key, plan, this) : plan, names };
  }

  #definition(name: Name, nearby: string[]): Analyzed {
    const key = keyOf(name);
    const view = this.lakehouse.views.get(key);
    if (!view) {
      const plan = this.scan(this.lakehouse.requireTable(name, nearby));
      return { plan, names: plan.output.map((column) => column.name) };
    }
    if (this.#openViews.includes(key))
      throw new SqlError(`The view \`${name.text}\` refers to itself.`, { errorClass: 'RECURSIVE_VIEW' });
    this.#openViews.push(key);
    try {
      return renameColumns(
        analyzeQuery(view.query, { ...this.analysis, warn: () => undefined }),
        view.columns,
      );
    } catch (error) {
      // The view's own text may be in an earlier script, so the fault is shown where the view is used.
      if (error instanceof SqlError) error.span = name.span;
      throw error;
    } finally {
      this.#openViews.pop();
    }
  }
}
