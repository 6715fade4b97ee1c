import { expect } from 'vitest';
import { Session } from '../../../../src/engine/session.ts';
import { duck } from '../../../support/engine.ts';

export const CACHE_ON = 'SET spark.databricks.io.cache.enabled = true;';

/** The last statement's report, which must have succeeded. */
export async function run(session, script) {
  const report = (await session.run(script)).at(-1);
  expect(report.error, script).toBeNull();
  return report;
}

export async function sessionAfter(script) {
  const session = new Session(duck);
  await run(session, script);
  return session;
}
