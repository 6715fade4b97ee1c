/** What the views of a race have in common. */
import type { JSX } from 'preact';
import type { TransactionReport } from '../../engine/race/report.ts';
import type { StatementReport } from '../../engine/report.ts';
import { Checklist } from './shared/Checklist.tsx';

export interface Writer {
  /** A, B, C, … in the script's order. */
  name: string;
  sql: string;
  attempts: TransactionReport[];
}

export function writersOf(statements: StatementReport[]): Writer[] {
  return statements
    .filter(({ transactions }) => transactions.length > 0)
    .slice(0, 26)
    .map(({ sql, transactions }, index) => ({
      name: String.fromCharCode(65 + index),
      sql,
      attempts: transactions,
    }));
}

/** Undefined when that writer's statement is not among those drawn. */
export function authorOf(
  version: number,
  { table }: TransactionReport,
  writers: Writer[],
): string | undefined {
  return writers.find(({ attempts }) =>
    attempts.some((each) => !each.exception && each.table === table && each.version === version),
  )?.name;
}

export function NoWriters(): JSX.Element {
  return (
    <p class="view-empty">
      Nothing tried to commit under <code>SET lab.concurrent = true</code>.
    </p>
  );
}

export function Checks({
  name,
  attempt,
  writers,
}: {
  name: string;
  attempt: TransactionReport;
  writers: Writer[];
}): JSX.Element {
  const rival = attempt.rivals.at(-1);
  if (!rival) return <p class="view-note">Nobody committed while {name} ran, so it has nothing to check.</p>;
  const author = authorOf(rival.version, attempt, writers);
  const earlier = attempt.rivals.slice(0, -1).map(({ version }) => version);
  return (
    <>
      <p class="view-note">
        {earlier.length > 0 ? `${name} has passed version ${earlier.join(' and ')}. Its` : `${name}’s`} checks
        against version {rival.version}, {author ? `${author}’s` : 'another writer’s'} {rival.operation}:
      </p>
      <Checklist checks={rival.checks} />
    </>
  );
}
