import { expect } from 'vitest';
import type { StatementReport } from '../../../../src/engine/report.ts';
import { Session } from '../../../../src/engine/session.ts';
import { duck } from '../../../support/engine.ts';

export const CLASSIC = 'SET spark.databricks.delta.merge.enableLowShuffle = false;';

/** The last statement's report, whether it failed or not. */
export async function attempt(session: Session, sql: string): Promise<StatementReport> {
  return (await session.run(sql)).at(-1) as StatementReport;
}

export async function run(session: Session, sql: string): Promise<StatementReport> {
  const report = await attempt(session, sql);
  expect(report.error, report.sql).toBeNull();
  return report;
}

export async function sessionAfter(sql: string): Promise<Session> {
  const session = new Session(duck);
  await run(session, sql);
  return session;
}
