/** Runs a lab just as a chapter does, and tells which part failed. */
import { formatBytes, formatValue, plural } from '../../../lab/format.ts';
import { failureOf } from '../../../lab/run.ts';
import { engineStatus, submit } from '../../lab/engine/client.ts';
import { fetchLab } from '../../lab/outline.ts';
import type { Outcome } from './outcome.ts';

/** A lab, and what its starter gave when the site was built. */
export interface Trial {
  id: string;
  rows: (string | null)[][];
  figures: (number | null)[];
}

export const ENGINE_STEPS = ['download', 'start', 'lab'] as const;
type EngineStep = (typeof ENGINE_STEPS)[number];

const SLOW_MS = 20_000;
/** With no sign of progress for this long, the step has failed. */
const STUCK_MS = 90_000;

const REMEDIES: Record<EngineStep, string> = {
  download:
    'Check your connection, and sign in if the Wi-Fi asks you to. A company proxy or VPN may block the download: try without it or on another network, or ask for this site to be allowed.',
  start:
    'Close other tabs to free memory, and turn off script blockers for this site. A proxy may also be holding back its scripts. If it still fails, try another browser or a laptop.',
  lab: 'Reload this page and check again. If it still fails, try another browser, and send the report to your host.',
};
const SLOW: Record<EngineStep, string> = {
  download: 'That is slow. Save the course for offline use below, so that you need not wait on the day.',
  start: 'That is slow. Close other tabs and programs, or bring a faster device.',
  lab: 'That is slow, and some labs are larger. Close other tabs and programs, or bring a faster device.',
};

export async function tryEngine(
  trial: Trial,
  tell: (step: EngineStep, outcome: Outcome) => void,
): Promise<void> {
  const stuck = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let step: EngineStep = 'download';
  let began = performance.now();
  const running = (found?: string): void => {
    clearTimeout(timer);
    timer = setTimeout(() => stuck.abort(new Error('It stopped responding.')), STUCK_MS);
    tell(step, { status: 'running', found });
  };
  const pass = (found: (time: string) => string): void => {
    const ms = performance.now() - began;
    const outcome = { found: found(formatValue(Math.ceil(ms / 100) / 10, 'seconds')) };
    tell(
      step,
      ms > SLOW_MS ? { ...outcome, status: 'warning', remedy: SLOW[step] } : { ...outcome, status: 'passed' },
    );
    began = performance.now();
    const next = ENGINE_STEPS[ENGINE_STEPS.indexOf(step) + 1];
    if (!next) return;
    step = next;
    running();
  };

  let stopListening = (): void => undefined;
  try {
    running();
    const [lab, { measureAll }] = await Promise.all([fetchLab(trial.id), import('../../lab/panels.ts')]);
    const warm = engineStatus.state.phase === 'ready';
    stopListening = engineStatus.subscribe(({ phase, loaded, total }) => {
      if (phase === 'downloading') running(`${formatBytes(loaded)} of ${formatBytes(total)}`);
      if (step === 'download' && (phase === 'starting' || phase === 'ready'))
        pass((time) => (warm ? 'It is here already.' : `${formatBytes(total)} arrived in ${time}.`));
      if (step === 'start' && phase === 'ready')
        pass((time) => (warm ? 'DuckDB is running already.' : `DuckDB started in ${time}.`));
    });
    const journal = { resets: 0, runs: [] };
    const { run } = await submit({ type: 'run', lab, sql: lab.starter, journal }, { signal: stuck.signal });
    const error = failureOf(run);
    if (error) throw new Error(error.message);
    const rows = run.script.at(-1)?.rows ?? [];
    const [got, wanted] = [
      [rows, measureAll(lab.figures, run)],
      [trial.rows, trial.figures],
    ].map((answer) => JSON.stringify(answer));
    if (got !== wanted) throw new Error(`The lab gave ${got}, and should have given ${wanted}.`);
    pass((time) => `It ran in ${time}. The result and ${plural(trial.figures.length, 'figure')} are right.`);
  } catch (error) {
    const found =
      error instanceof TypeError ? 'A part of the site could not be downloaded.' : (error as Error).message;
    tell(step, { status: 'failed', found, remedy: REMEDIES[step] });
    for (const later of ENGINE_STEPS.slice(ENGINE_STEPS.indexOf(step) + 1))
      tell(later, { status: 'skipped' });
  } finally {
    stopListening();
    clearTimeout(timer);
  }
}
