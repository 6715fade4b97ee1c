import type { Duck } from '../engine/duck/duck.ts';
import type { StatementReport } from '../engine/report.ts';
import { Session } from '../engine/session.ts';
import { LabError } from './error.ts';
import { fillParameters } from './parameters.ts';
import { COMPARED_ROWS } from './rows.ts';
import { failureOf, type LabRun } from './run.ts';
import type { Lab } from './schema.ts';
import { type SweepCase, type SweepPoint, sweepPoint } from './sweep.ts';

export interface RunOptions {
  signal?: AbortSignal;
  maxRows?: number;
  seed?: number;
  /** Hears of each statement that succeeds. */
  onSuccess?: (report: StatementReport, part: keyof LabRun) => void;
}

/** A run, with the states of the lakehouse that it went through. */
export interface Attempt {
  sql: string;
  run: LabRun;
  /** As set-up left it, then after each statement of the script that succeeded. */
  states: Session[];
  beforeMeasured: Session;
  end: Session;
}

/** Runs labs on one DuckDB, one call at a time. No run can see what another lab's did. */
export class Workbench {
  readonly #duck: Duck;
  /** Keyed by the SQL that made them, so labs that start with the same datasets build them once. */
  readonly #prepared = new Map<string, Session>();
  readonly #kept = new Map<string, Session>();

  constructor(duck: Duck) {
    this.#duck = duck;
  }

  /** A session of the caller's own, as the lab's set-up leaves it. */
  async prepare(lab: Lab, { seed = 0, signal }: RunOptions = {}): Promise<Session> {
    let session = new Session(this.#duck);
    let key = '';
    for (const step of lab.setup) {
      const sql = fillParameters(step.sql, { seed, grow: 1 });
      key += `${sql}\0`;
      const cached = this.#prepared.get(key);
      session = cached ?? session.fork();
      if (cached) continue;
      const reports = await session.run(sql, { signal, maxRows: 0 });
      signal?.throwIfAborted();
      const fault = reports.flatMap((report) => report.error ?? report.warnings)[0];
      if (fault) throw new LabError(`${step.source}, line ${fault.line}: ${fault.message}`);
      this.#prepared.set(key, session);
    }
    return session.fork();
  }

  /** Runs a script and then the workload, from the state that set-up left or, with keepState, the last run. */
  async run(lab: Lab, sql: string, options: RunOptions = {}): Promise<Attempt> {
    const { signal, maxRows = COMPARED_ROWS } = options;
    const session = this.#kept.get(lab.id) ?? (await this.prepare(lab, options));
    if (lab.keepState) this.#kept.set(lab.id, session);

    const start = session.fork();
    const states = [start];
    const runPart = (part: keyof LabRun, text: string): Promise<StatementReport[]> =>
      session.run(text, {
        signal,
        maxRows,
        onStatement: (report) => {
          if (report.error) return;
          if (part === 'script') states.push(session.fork());
          options.onSuccess?.(report, part);
        },
      });
    const run: LabRun = { script: await runPart('script', sql), workload: null };
    if (lab.workload !== null) run.workload = failureOf(run) ? [] : await runPart('workload', lab.workload);
    return { sql, run, states, beforeMeasured: states.at(run.workload ? -1 : -2) ?? start, end: session };
  }

  async runCase(lab: Lab, sweepCase: SweepCase, signal?: AbortSignal): Promise<SweepPoint> {
    const { run } = await this.run(lab, sweepCase.sql, { signal });
    signal?.throwIfAborted();
    return sweepPoint(lab, sweepCase, run);
  }

  /** Drops what a keepState lab's runs have changed. */
  forget(lab: Lab): void {
    this.#kept.delete(lab.id);
  }
}
