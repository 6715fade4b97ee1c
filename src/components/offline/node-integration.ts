import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { build } from 'rolldown';
import { sealRelease } from '../../offline/node-seal.ts';
import { NOTICE_FILE, WORKER_FILE } from '../../offline/release.ts';

/** Each must keep its address from one release to the next, and import no chunk that may be gone. */
const STANDALONE = {
  [WORKER_FILE]: 'src/offline/service-worker.ts',
  [NOTICE_FILE]: 'src/components/offline/release-notice.ts',
};

/** It records the hash of every built file, so it must come after any integration that writes one. */
export function offline(): AstroIntegration {
  return {
    name: 'offline',
    hooks: {
      'astro:build:done': async ({ dir }) => {
        const folder = fileURLToPath(dir);
        for (const [name, input] of Object.entries(STANDALONE))
          await build({ input, output: { file: join(folder, name), format: 'iife', minify: true } });
        await sealRelease(folder);
      },
    },
  };
}
