import type { StatementReport } from '../engine/report.ts';
import type { Lab } from './schema.ts';

/** What one press of Run did. */
export interface LabRun {
  /** The learner's statements. */
  script: StatementReport[];
  /** Those of workload.sql. Null when the lab has none; empty when the script failed before it. */
  workload: StatementReport[] | null;
}

/** How many rows of a result a page shows. */
export const SHOWN_ROWS = 200;

export type Scope = 'last' | 'workload' | 'all';

/** Without a scope, the measured statements: the workload if there is one, else the last statement. */
export function statementsOf(run: LabRun, scope?: Scope): StatementReport[] {
  if (scope === 'all') return [...run.script, ...(run.workload ?? [])];
  return scope === 'last' ? run.script.slice(-1) : (run.workload ?? run.script.slice(-1));
}

export function failureOf(run: LabRun): StatementReport['error'] {
  return statementsOf(run, 'all').at(-1)?.error ?? null;
}

/** Whether the statement that failed kept a report of what stopped it, which a view can draw. */
export function explainsFailure(run: LabRun): boolean {
  const { archives = [], transactions = [] } = statementsOf(run, 'all').at(-1) ?? {};
  return archives.length + transactions.length > 0;
}

/** The exception of the writer that ended the run by losing a race. Such a run still has its picture. */
export function conflictOf(run: LabRun): string | null {
  return statementsOf(run, 'all').at(-1)?.transactions.at(-1)?.exception ?? null;
}

/** Whether the run ended in an error that its lab means to show. */
export function failedAsMeant({ expect }: Lab, run: LabRun): boolean {
  return expect.errors.some((part) => failureOf(run)?.message.includes(part));
}
