import { Store } from '../../lab/store.ts';
import { tryBrowser } from './browser.ts';
import { ENGINE_STEPS, type Trial, tryEngine } from './engine.ts';
import { type Outcome, type Outcomes, STEPS, type Step } from './outcome.ts';
import { tryOffline, tryStorage } from './storage.ts';

function allWaiting(): Outcomes {
  return Object.fromEntries(Object.keys(STEPS).map((step) => [step, { status: 'waiting' }])) as Outcomes;
}

/** Runs the steps, and holds how each went. */
export class Checkup extends Store<Outcomes> {
  readonly #trial: Trial;

  constructor(trial: Trial) {
    super(allWaiting());
    this.#trial = trial;
  }

  async run(mayDownload: boolean): Promise<void> {
    this.update(allWaiting());
    this.#tell('browser', await tryBrowser());
    this.#tell('storage', tryStorage());
    if (mayDownload && this.state.browser.status === 'passed') await tryEngine(this.#trial, this.#tell);
    else for (const step of ENGINE_STEPS) this.#tell(step, { status: 'skipped' });
    await this.runOffline();
  }

  async runOffline(): Promise<void> {
    this.#tell('offline', { status: 'running' });
    this.#tell('offline', await tryOffline());
  }

  #tell = (step: Step, outcome: Outcome): void => this.update({ [step]: outcome });
}
