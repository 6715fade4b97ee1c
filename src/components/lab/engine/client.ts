/** The page's one engine. Labs queue for it, and it starts, or starts again, when a job needs it. */
import { Store } from '../store.ts';
import { Connection, type JobOptions, NotTaken } from './connection.ts';
import { downloadWasm } from './download.ts';
import type { Job, Results } from './protocol.ts';

const SLOW_SECONDS = 5;

/** A job that has held the engine for long, while other labs may be waiting for it. */
export interface SlowJob {
  lab: { id: string; title: string };
  seconds: number;
  silent: boolean;
  stop: () => void;
}

export interface SubmitOptions extends Omit<JobOptions, 'onTick'> {
  /** Called each second while the job is slow. */
  onSlow?: () => void;
}

type LabJob = Exclude<Job, { type: 'start' }>;

export const engineStatus = new Store({
  phase: 'off' as 'off' | 'downloading' | 'starting' | 'ready',
  loaded: 0,
  total: 0,
  slow: null as SlowJob | null,
});

let wasm: WebAssembly.Module | undefined;
let cache: RequestCache = 'default';
let connection: Connection | undefined;
let connecting: Promise<Connection> | undefined;
let queue: Promise<unknown> = Promise.resolve();

async function startWorker(): Promise<Connection> {
  // Made first, so that its code loads beside the wasm.
  const fresh = new Connection();
  try {
    wasm ??= await downloadWasm(
      (loaded, total) =>
        engineStatus.update({ phase: loaded === total ? 'starting' : 'downloading', loaded, total }),
      cache,
    );
    if (!fresh.alive) throw new Error('The SQL engine could not be loaded.');
    engineStatus.update({ phase: 'starting' });
    await fresh.send({ type: 'start', wasm });
  } catch (error) {
    fresh.end('');
    // The bytes may be at fault, and so may the browser's copy of them.
    [wasm, cache] = [undefined, 'reload'];
    engineStatus.update({ phase: 'off' });
    throw error;
  }
  engineStatus.update({ phase: 'ready' });
  connection = fresh;
  return fresh;
}

async function connect(): Promise<Connection> {
  if (connection?.alive) return connection;
  connecting ??= startWorker().finally(() => {
    connecting = undefined;
  });
  return connecting;
}

/** For a job that is sure to come, but is still being fetched. It is the job that hears of a failure. */
export function startEngine(): void {
  connect().catch(() => undefined);
}

async function perform<Kind extends LabJob>(
  worker: Connection,
  job: Kind,
  options: SubmitOptions,
): Promise<Results[Kind['type']]> {
  const stop = (): void => worker.end('This run was stopped from another lab.');
  const onTick = (seconds: number, silent: number): void => {
    if (seconds < SLOW_SECONDS) return;
    engineStatus.update({ slow: { lab: job.lab, seconds, silent: silent > 2 * SLOW_SECONDS, stop } });
    options.onSlow?.();
  };
  try {
    return await worker.send(job, { ...options, onTick });
  } catch (error) {
    // Bad SQL is a result, not a failure. After a failure the worker's memory cannot be trusted.
    if (!options.signal?.aborted && !options.outdated?.aborted) worker.end('');
    throw error;
  } finally {
    engineStatus.update({ slow: null });
  }
}

/** A job that is stopped while it waits for its turn, or for the download, rejects at once. */
export function submit<Kind extends LabJob>(
  job: Kind,
  options: SubmitOptions,
): Promise<Results[Kind['type']]> {
  return new Promise((resolve, reject) => {
    let underWay = false;
    const signals = [options.signal, options.outdated].flatMap((signal) => signal ?? []);
    for (const signal of signals) signal.addEventListener('abort', () => underWay || reject(signal.reason));
    const attempt = async (): Promise<Results[Kind['type']]> => {
      underWay = false;
      for (const signal of signals) signal.throwIfAborted();
      const worker = await connect();
      for (const signal of signals) signal.throwIfAborted();
      underWay = true;
      return perform(worker, job, options);
    };
    queue = queue
      .then(attempt)
      .catch((error: unknown) => (error instanceof NotTaken && underWay ? attempt() : Promise.reject(error)))
      .then(resolve, reject);
  });
}
