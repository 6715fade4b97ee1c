import { watched } from '../../offline/load.ts';
import type { Job, Reply, Results, Step } from './protocol.ts';

/** How long a worker has to answer an abort before it is ended. */
const GRACE_MS = 500;
/** A worker that has not taken a job after this many seconds is dead. A new one may still be loading. */
const PATIENCE = { start: 40, other: 5 };
/** One step of DuckDB may be silent for a minute or two. */
const SILENT_MINUTES = 5;

/** The worker never took the job, so another can. */
export class NotTaken extends Error {}

export interface JobOptions {
  signal?: AbortSignal;
  /** Gives up without ending a worker that is slow to answer: for work that is merely out of date. */
  outdated?: AbortSignal;
  onKept?: (sql: string) => void;
  onStep?: (step: Step) => void;
  /** Called each second. `silent` counts those since the worker last spoke. */
  onTick?: (seconds: number, silent: number) => void;
}

/** One worker. Every job settles, even when the worker dies under it. */
export class Connection {
  readonly #worker = watched(new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));
  #listener: ((reply: Reply) => void) | undefined;
  alive = true;

  constructor() {
    this.#worker.onmessage = ({ data }: MessageEvent<Reply>): void => this.#listener?.(data);
    this.#worker.onerror = (event): void => {
      event.preventDefault();
      this.end(
        event.message ? `The SQL engine crashed (${event.message}).` : 'The SQL engine could not be loaded.',
      );
    };
  }

  end(message: string): void {
    this.alive = false;
    this.#worker.terminate();
    this.#listener?.({ type: 'failure', message });
  }

  /** A busy worker is as silent as a dead one, but only a dead one gives up its lock. Plain HTTP has no locks. */
  #watch(lock: string, signal: AbortSignal): void {
    const endUnlessAnswered = (): void =>
      void setTimeout(() => signal.aborted || this.end('The SQL engine died during this run.'), GRACE_MS);
    navigator.locks?.request(lock, { signal }, endUnlessAnswered).catch(() => undefined);
  }

  send<Kind extends Job>(
    job: Kind,
    { signal, outdated, onKept, onStep, onTick }: JobOptions = {},
  ): Promise<Results[Kind['type']]> {
    return new Promise((resolve, reject) => {
      const settled = new AbortController();
      const abort = (): void => this.#worker.postMessage({ type: 'abort' });
      const stop = (): void => {
        abort();
        setTimeout(() => settled.signal.aborted || this.end('Stopped.'), GRACE_MS);
      };
      signal?.addEventListener('abort', stop, { signal: settled.signal });
      outdated?.addEventListener('abort', abort, { signal: settled.signal });
      // Ticks are counted, not read from a clock, which runs on while a laptop sleeps.
      let [seconds, heardAt, lock] = [0, -1, ''];
      const ticker = setInterval(() => {
        const silent = ++seconds - heardAt;
        if (silent === 2 && lock) this.#watch(lock, settled.signal);
        if (silent === SILENT_MINUTES * 60)
          return this.end(`The SQL engine was silent for ${SILENT_MINUTES} minutes, so this run was ended.`);
        if (seconds < PATIENCE[job.type === 'start' ? 'start' : 'other'] || heardAt >= 0)
          return onTick?.(seconds, silent);
        const message = 'The SQL engine does not answer.';
        reject(new NotTaken(message));
        this.end(message);
      }, 1000);
      this.#listener = (reply): void => {
        heardAt = seconds;
        if (reply.type === 'alive') lock = reply.lock;
        if (reply.type === 'kept') onKept?.(reply.sql);
        if (reply.type === 'step') onStep?.(reply);
        if (reply.type !== 'result' && reply.type !== 'failure') return;
        settled.abort();
        clearInterval(ticker);
        this.#listener = undefined;
        if (reply.type === 'result' && reply.spent) this.end('');
        if (reply.type === 'result') resolve(reply.result as Results[Kind['type']]);
        else reject(new Error(reply.message));
      };
      this.#worker.postMessage(job);
    });
  }
}
