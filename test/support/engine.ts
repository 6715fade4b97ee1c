import { openDuckInNode } from '../../src/engine/duck/node.ts';
import { Session } from '../../src/engine/session.ts';
import { Grader } from '../../src/lab/grader/grader.ts';
import { Workbench } from '../../src/lab/workbench.ts';

/** Many tests start from a lab's starter or solution. The grader gives options, so its runs are always new. */
class RememberingWorkbench extends Workbench {
  readonly #attempts = new Map();

  override async run(lab, sql, options = undefined) {
    if (options || lab.keepState || ![lab.starter, lab.solution].includes(sql))
      return super.run(lab, sql, options);
    const key = JSON.stringify([lab, sql]);
    if (!this.#attempts.has(key)) this.#attempts.set(key, await super.run(lab, sql));
    const attempt = this.#attempts.get(key);
    return { ...attempt, end: attempt.end.fork() };
  }
}

/** Test files share a process, so DuckDB starts and warms up once, and each set-up is built once. */
export const duck = await openDuckInNode();
export const workbench = new RememberingWorkbench(duck);
/** Only for the labs in labs/, since it knows a solution's run by the lab's id. */
export const grader = new Grader(workbench);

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
