import { watched } from '../../offline/load.ts';

const PATIENCE_MS = 40_000;

/** Inflates and compiles the engine as it arrives, on a thread that has neither a page to draw nor our code to load. */
export class Compiler {
  readonly #worker = watched(new Worker(new URL('./compile-worker.ts', import.meta.url), { type: 'module' }));
  /** The module, or the cause of a failure. */
  readonly #answer = new Promise<WebAssembly.Module | string>((resolve) => {
    this.#worker.onmessage = ({ data }): void => resolve(data);
    this.#worker.onerror = (event): void => {
      event.preventDefault();
      resolve(event.message || 'its code could not be loaded');
    };
  });

  add(part: Uint8Array): void {
    this.#worker.postMessage(part);
  }

  async finish(): Promise<WebAssembly.Module> {
    this.#worker.postMessage(null);
    const silence = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, 'it does not answer'));
    const answer = await Promise.race([this.#answer, silence]);
    if (typeof answer === 'string') throw new Error(`The SQL engine could not start (${answer}).`);
    return answer as WebAssembly.Module;
  }

  end(): void {
    this.#worker.terminate();
  }
}
