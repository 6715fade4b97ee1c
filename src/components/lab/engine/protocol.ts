/** The messages between a page and its worker. The page sends one job at a time. */
import type { StatementReport, TableSummary } from '../../../engine/report.ts';
import type { Verdict } from '../../../lab/grader/grader.ts';
import type { LabRun } from '../../../lab/run.ts';
import type { Lab } from '../../../lab/schema.ts';
import type { SweepCase, SweepPoint } from '../../../lab/sweep.ts';

/** What a keepState lab has done since its last Reset. A worker that has not seen it all replays it. */
export interface Journal {
  resets: number;
  /** The statements of each run. They are kept apart because a race of writers ends with its script. */
  runs: string[][];
}

export type Job =
  | { type: 'start'; wasm: WebAssembly.Module }
  | { type: 'run'; lab: Lab; sql: string; journal: Journal }
  | { type: 'grade'; lab: Lab; sql: string }
  | { type: 'point'; lab: Lab; sweepCase: SweepCase }
  /** `ranSql` is null until something has run. */
  | { type: 'zip'; lab: Lab; ranSql: string | null; journal: Journal };

export interface Results {
  start: null;
  run: { run: LabRun; tables: TableSummary[] };
  grade: Verdict | null;
  point: SweepPoint;
  zip: Uint8Array<ArrayBuffer>;
}

export type Request = Job | { type: 'abort' };

/** A statement that has ended while its run goes on. */
export interface Step {
  part: keyof LabRun;
  report: StatementReport;
}

export type Reply =
  /** `spent` asks for another worker to take the next job. */
  | { type: 'result'; result: Results[keyof Results]; spent: boolean }
  /** Sent when a job arrives, and each second that the worker can spare after that. It holds `lock` meanwhile. */
  | { type: 'alive'; lock: string }
  | { type: 'failure'; message: string }
  | ({ type: 'step' } & Step)
  /** A statement of a keepState lab has changed something. */
  | { type: 'kept'; sql: string };
