import { openDuckInNode } from '../../src/engine/duck/node.ts';
import { Session } from '../../src/engine/session.ts';
import { Workbench } from '../../src/lab/workbench.ts';

/** Test files share a process, so DuckDB starts and warms up once, and each set-up is built once. */
export const duck = await openDuckInNode();
export const workbench = new Workbench(duck);

/** Runs a script that must succeed, and gives the last statement's report. */
export async function run(session, script) {
  const reports = await session.run([script].flat().join(';\n'), { maxRows: 100_000 });
  const last = reports.at(-1);
  if (last.error) throw new Error(`${last.error.message}\nin: ${last.sql}`);
  return last;
}

export async function newSession(setup = []) {
  const session = new Session(duck);
  if (setup.length > 0) await run(session, setup);
  return session;
}

export async function errorOf(session, script) {
  return (await session.run(script)).at(-1).error;
}

/** For results that promise no order. */
export function sortedRows({ rows }) {
  return rows.map((row) => JSON.stringify(row)).sort();
}
