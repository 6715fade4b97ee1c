import { watched } from '../../offline/load.ts';
import type { Reply, Request, Results } from './protocol.ts';

export interface Progress {
  text: string;
  /** From 0 to 1, when it is known. */
  share?: number;
}

/** One log, held in a worker of its own so that the page stays responsive and closing it frees the memory. */
export class LogReader {
  readonly #worker = watched(new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));
  #listener: ((reply: Reply) => void) | undefined;

  constructor() {
    this.#worker.onmessage = ({ data }: MessageEvent<Reply>): void => this.#listener?.(data);
    this.#worker.onerror = (event): void => {
      event.preventDefault();
      this.#listener?.({
        type: 'failure',
        message: `The inspector stopped: ${event.message || 'its code could not be loaded'}.`,
      });
    };
  }

  ask<Kind extends Request>(
    request: Kind,
    onProgress: (progress: Progress) => void,
  ): Promise<Results[Kind['type']]> {
    return new Promise((resolve, reject) => {
      this.#listener = (reply): void => {
        if (reply.type === 'progress') onProgress(reply);
        else if (reply.type === 'result') resolve(reply.result as Results[Kind['type']]);
        else reject(new Error(reply.message));
      };
      this.#worker.postMessage(request);
    });
  }

  close(): void {
    this.#worker.terminate();
    this.#listener?.({ type: 'failure', message: 'Stopped.' });
  }
}
