/** A script in, reports out. The same in a worker and in Node. */

import { totalSize } from '../delta/optimize/bin-packing.ts';
import type { Span } from '../plan/errors.ts';
import type { Settings } from '../settings/settings.ts';
import { type ParsedStatement, parseScript } from '../sql/parser/index.ts';
import { billOf } from './bill.ts';
import { settleDiskCache } from './cache/disk.ts';
import { runCommand } from './commands/index.ts';
import { columnInfo, totalRows } from './describe-files.ts';
import type { Duck } from './duck/duck.ts';
import { asSqlError, shortMessage } from './failure.ts';
import { Lakehouse } from './lakehouse.ts';
import { Race } from './race/race.ts';
import type { Place, StatementReport, TableSummary } from './report.ts';
import { Statement } from './statement.ts';
import { findStoredRows, type StoredRows } from './stored-rows.ts';
import { scheduleStages } from './timeline.ts';
import { Workspace } from './workspace.ts';

interface RunOptions {
  signal?: AbortSignal;
  /** How many rows of each result to keep as text. */
  maxRows?: number;
  onStatement?(report: StatementReport): void;
}

function placeIn(script: string, { start, end }: Span): Place {
  const [from = [], to = []] = [start, end].map((offset) => script.slice(0, offset).split('\n'));
  const column = (lines: string[]): number => (lines.at(-1)?.length ?? 0) + 1;
  return { line: from.length, column: column(from), endLine: to.length, endColumn: column(to) };
}

export function emptyReport(
  parsed: ParsedStatement | { sql: string },
  line: number,
  scale: number,
): StatementReport {
  const kind = 'command' in parsed ? parsed.command.kind : null;
  const result = { columns: [], columnTypes: [], rows: [], rowCount: 0 };
  const work = {
    scans: [],
    joins: [],
    shuffles: [],
    stages: [],
    adaptive: [],
    estimates: [],
    joinOrders: [],
    subqueryMerges: [],
    plan: null,
    write: null,
    laterWrites: [],
    transactions: [],
    metrics: {},
    reads: { storage: { requests: 0, bytes: 0, seconds: 0 }, disk: { requests: 0, bytes: 0, seconds: 0 } },
    diskCache: null,
    cachedTables: [],
  };
  return { sql: parsed.sql, line, kind, error: null, warnings: [], ...result, ...work, scale, elapsedMs: 0 };
}

const lastInLine = new WeakMap<Duck, Promise<unknown>>();

/** Sessions share one DuckDB connection, on which a new query would cancel the one under way. */
function inTurn<T>(duck: Duck, work: () => Promise<T>): Promise<T> {
  const turn = (lastInLine.get(duck) ?? Promise.resolve()).then(work, work);
  lastInLine.set(duck, turn);
  return turn;
}

export class Session {
  readonly #duck: Duck;
  #lakehouse = new Lakehouse();

  constructor(duck: Duck) {
    this.#duck = duck;
  }

  get settings(): Settings {
    return this.#lakehouse.settings;
  }

  fork(): Session {
    const copy = new Session(this.#duck);
    copy.#lakehouse = this.#lakehouse.fork();
    return copy;
  }

  /** Stops at the first error, which is in the last report. */
  async run(script: string, options: RunOptions = {}): Promise<StatementReport[]> {
    const reports: StatementReport[] = [];
    let race: Race | undefined;
    for (const parsed of parseScript(script)) {
      race = this.settings.boolean('lab.concurrent') ? (race ?? new Race(this.#lakehouse)) : undefined;
      const attempt = (lakehouse: Lakehouse): Promise<StatementReport> =>
        this.#runStatement(parsed, script, lakehouse, options);
      // The statement works on a copy, so one that fails or is stopped leaves no trace.
      const report = await inTurn(this.#duck, () =>
        race ? race.run(this.#lakehouse, attempt) : attempt(this.#lakehouse.fork()),
      );
      reports.push(report);
      options.onStatement?.(report);
      if (report.error) break;
    }
    return reports;
  }

  tables(): TableSummary[] {
    return [...this.#lakehouse.tables].flatMap((name) => {
      const snapshot = this.#lakehouse.latest(name);
      if (!snapshot) return [];
      const { version, files } = snapshot;
      return {
        name,
        version,
        columns: columnInfo(snapshot),
        files: files.length,
        bytes: totalSize(files),
        rows: totalRows(files, snapshot),
      };
    });
  }

  /** The table's data files and log, by their paths within its folder. */
  exportTable(name: string): Map<string, Uint8Array> {
    const { store } = this.#lakehouse;
    return new Map(store.list(`${name}/`).map((path) => [path.slice(name.length + 1), store.get(path)]));
  }

  /** The data files of all tables that store a row with this value, deleted or not. */
  async findStoredRows(column: string, value: string): Promise<StoredRows[]> {
    const lakehouse = this.#lakehouse;
    const tables = [...lakehouse.tables].flatMap((name) => lakehouse.snapshot(name) ?? []);
    const found = tables.map((table) => findStoredRows(lakehouse.store, table, column, value));
    return (await Promise.all(found)).flat();
  }

  async #runStatement(
    parsed: ParsedStatement,
    script: string,
    lakehouse: Lakehouse,
    { signal, maxRows = 1000 }: RunOptions,
  ): Promise<StatementReport> {
    const started = performance.now();
    const place = (span: Span): Place => placeIn(script, span);
    const report = emptyReport(parsed, place(parsed.span).line, this.settings.number('lab.scale'));
    const workspace = new Workspace(this.#duck, signal);
    try {
      if ('error' in parsed) throw parsed.error;
      await workspace.pause();
      await runCommand(
        parsed.command,
        new Statement({ lakehouse, workspace, report, span: parsed.span, maxRows, place }),
      );
      scheduleStages(report.stages, lakehouse.settings);
      report.bill = billOf(report, lakehouse.settings);
      report.diskCache = settleDiskCache(lakehouse);
      report.cachedTables = lakehouse.memoryCache.report();
      this.#lakehouse = lakehouse;
    } catch (thrown) {
      const { message, errorClass, span = parsed.span } = asSqlError(thrown);
      Object.assign(report, emptyReport(parsed, report.line, report.scale), {
        error: { message: shortMessage(message), errorClass, ...place(span) },
        archives: report.archives?.filter(({ failed }) => failed),
        // A writer that lost is still drawn: what it read, what it wrote, and the check that failed.
        transactions: report.transactions.at(-1)?.exception ? report.transactions.slice(-1) : [],
      });
    } finally {
      await workspace.close();
    }
    report.elapsedMs = performance.now() - started;
    return report;
  }
}
