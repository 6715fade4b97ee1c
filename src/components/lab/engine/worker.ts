import { openDuckInBrowser } from '../../../engine/duck/browser.ts';
import type { Duck } from '../../../engine/duck/duck.ts';
import { Grader } from '../../../lab/grader/grader.ts';
import { failureOf, SHOWN_ROWS } from '../../../lab/run.ts';
import type { Lab } from '../../../lab/schema.ts';
import { drawsAsItRuns, forPage } from '../../../lab/shown.ts';
import { type Attempt, Workbench } from '../../../lab/workbench.ts';
import type { Job, Journal, Reply, Request, Results } from './protocol.ts';

const READ_ONLY = ['query', 'explain', 'describe'];
/** All tabs share the names of locks. */
const ALIVE: Reply & { type: 'alive' } = { type: 'alive', lock: `lakehouse-engine-${Math.random()}` };

let engine: { duck: Duck; workbench: Workbench; grader: Grader } | undefined;
let running = new AbortController();
/** Grading follows a run, and need not repeat it. */
let latest: { id: string; attempt: Attempt } | undefined;
const resetsSeen = new Map<string, number>();

function reply(message: Reply): void {
  postMessage(message);
}

async function catchUp(workbench: Workbench, lab: Lab, journal: Journal, signal: AbortSignal): Promise<void> {
  if (resetsSeen.get(lab.id) === journal.resets) return;
  workbench.forget(lab);
  for (const statements of journal.runs) {
    const error = failureOf((await workbench.run(lab, statements.join(';'), { signal, maxRows: 0 })).run);
    if (error)
      throw new Error(`Your earlier changes could not be restored, so press Reset. ${error.message}`);
  }
  resetsSeen.set(lab.id, journal.resets);
}

async function perform(job: Job, signal: AbortSignal): Promise<Results[keyof Results]> {
  if (job.type === 'start') {
    const duck = await openDuckInBrowser(job.wasm);
    const workbench = new Workbench(duck);
    engine = { duck, workbench, grader: new Grader(workbench) };
    return null;
  }
  if (!engine) throw new Error('The engine has not started.');
  const { workbench, grader } = engine;
  const { lab } = job;
  if (job.type === 'point') return workbench.runCase(lab, job.sweepCase, signal);
  if (job.type === 'grade') {
    const known = latest?.id === lab.id && latest.attempt.sql === job.sql ? latest.attempt : undefined;
    return grader.grade(lab, known ?? (await workbench.run(lab, job.sql, { signal })), signal);
  }

  if (lab.keepState) await catchUp(workbench, lab, job.journal, signal);
  if (job.type === 'zip') {
    const { zipTables } = await import('../../../lab/zip.ts');
    // Runs are deterministic, so repeating the last one saves keeping every lab's tables.
    const sql = lab.keepState ? null : job.ranSql;
    const repeated = sql === null ? { ...lab, workload: null } : lab;
    return zipTables((await workbench.run(repeated, sql ?? '', { signal, maxRows: 0 })).end);
  }
  const attempt = await workbench.run(lab, job.sql, {
    signal,
    maxRows: lab.challenge ? undefined : SHOWN_ROWS,
    onSuccess: (report, part) => {
      const { kind, sql } = report;
      if (lab.keepState && part === 'script' && !READ_ONLY.includes(kind ?? '')) reply({ type: 'kept', sql });
      if (drawsAsItRuns(lab)) reply({ type: 'step', part, report: { ...report, rows: [] } });
    },
  });
  if (lab.challenge) latest = { id: lab.id, attempt };
  return { run: forPage(attempt.run), tables: attempt.end.tables() };
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  if (data.type === 'abort') return running.abort();
  running = new AbortController();
  // Asked for before the work, which may never pause. Held no longer, since a lock keeps a tab from sleeping.
  navigator.locks?.request(ALIVE.lock, () => answered).catch(() => undefined);
  reply(ALIVE);
  const pulse = setInterval(() => reply(ALIVE), 1000);
  const answered = perform(data, running.signal)
    .then((result) => reply({ type: 'result', result, spent: engine?.duck.health !== 'sound' }))
    .catch((error: unknown) => {
      const cause = error instanceof Error ? error.message : String(error);
      reply({ type: 'failure', message: engine ? cause : `The SQL engine could not start (${cause}).` });
    })
    .finally(() => clearInterval(pulse));
});
