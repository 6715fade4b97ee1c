import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { startBuild } from '../../../src/ship/build-site.ts';
import { BUSY_ENGINE } from '../../support/v8-flags.ts';

/** Rejects with all that a failed build printed. */
export async function buildSite(base: string, outDir: string, { project = '.', signal = undefined } = {}) {
  const build = startBuild(base, outDir, 'pipe', { project, nodeFlags: BUSY_ENGINE });
  signal?.addEventListener('abort', () => build.kill());
  const [[status], ...output] = await Promise.all([
    once(build, 'close'),
    text(build.stdout),
    text(build.stderr),
  ]);
  if (status !== 0) throw new Error(`The site did not build.\n${output.join('')}`);
}
