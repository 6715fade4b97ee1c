import type { Notice, TableSummary } from '../../engine/report.ts';
import type { Verdict } from '../../lab/grader/grader.ts';
import type { LabRun } from '../../lab/run.ts';
import type { Lab } from '../../lab/schema.ts';
import type { SweepPoint } from '../../lab/sweep.ts';
import type { EditorLines } from '../editor/lines.ts';
import type { SweepState } from '../views/view.ts';
import type { BudgetCaption, FigureCaption } from './captions.ts';
import type { LabOutline } from './outline.ts';
import type * as panels from './panels.ts';

export type Figures = (number | null)[];

/** The little that the frame needs from the build's run of the starter. */
export interface Preview {
  figures: Figures;
  tables: TableSummary[];
  sweep: SweepPoint[];
  notices: LabNotice[];
  captions: FigureCaption[];
  budgets: BudgetCaption[];
  scale: number;
  lines: EditorLines;
}

export interface LabNotice extends Notice {
  level: 'error' | 'warning';
  /** Its place is in workload.sql, not in the editor. */
  inWorkload: boolean;
}

export interface LabState {
  sql: string;
  /** The learner's SQL that Reset or an example replaced. */
  replacedSql: string | null;
  status: 'idle' | 'running' | 'done' | 'error';
  activity: string;
  /** Null until the first live run. */
  run: LabRun | null;
  /** The run that `previous` was measured on, unless that was the build's. */
  runBefore: LabRun | null;
  /** What the run under way has done, in a lab that draws as it runs. */
  soFar: LabRun | null;
  /** Fetched before the first live run is shown. */
  loaded: { lab: Lab; panels: typeof panels } | null;
  /** Null until the learner asks for it. */
  solution: string | null;
  /** The SQL that the notices and the verdict are about. */
  ranSql: string;
  /** The last run failed, so the figures, or all of the output, are from an earlier one. */
  outdated: 'figures' | 'all' | null;
  notices: LabNotice[];
  /** A fault of the engine or the network, not of the SQL. */
  failure: string | null;
  tables: TableSummary[];
  figures: Figures;
  previous: Figures | null;
  verdict: Verdict | null;
  sweep: SweepState;
}

export function initialState(lab: LabOutline, { figures, tables, sweep, notices }: Preview): LabState {
  return {
    sql: lab.starter,
    replacedSql: null,
    status: 'idle',
    activity: '',
    run: null,
    runBefore: null,
    soFar: null,
    loaded: null,
    solution: null,
    ranSql: lab.starter,
    outdated: null,
    notices,
    failure: null,
    tables,
    figures,
    previous: null,
    verdict: null,
    sweep: { cases: sweep, points: sweep, earlier: [] },
  };
}

export function noticesOf({ script, workload }: LabRun): LabNotice[] {
  return [...script, ...(workload ?? [])].flatMap(({ error, warnings }, index) => {
    const inWorkload = index >= script.length;
    const notices = warnings.map((warning): LabNotice => ({ ...warning, level: 'warning', inWorkload }));
    return error ? [...notices, { ...error, level: 'error', inWorkload }] : notices;
  });
}
