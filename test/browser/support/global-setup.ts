import { once } from 'node:events';
import { createServer } from 'node:net';
import { resolve } from 'node:path';
import type { TestProject } from 'vitest/node';
import { serve } from '../../../src/cli/serve.ts';
import { buildSite } from './build.ts';
import { findBrowser } from './find-browser.ts';

declare module 'vitest' {
  export interface ProvidedContext {
    browserPath: string;
    siteDir: string;
    /** Answers once the site is served, or has failed to build. */
    gatePort: number;
  }
}

/** Builds under a base path, because that is where a link that forgot the base breaks. */
async function buildAndServe(root: string, signal: AbortSignal) {
  if (!process.env.SITE_DIR) await buildSite('/lakehouse-lab/', root, { signal });
  return serve({ root, port: 0 });
}

/** Vitest starts no test of any project until this returns, so it does not wait for the build. site.ts does. */
export default async function setup(project: TestProject) {
  const root = resolve(process.env.SITE_DIR || '.cache/site');
  const ended = new AbortController();
  process.once('exit', () => ended.abort());
  const outcome = buildAndServe(root, ended.signal).catch(({ message }) => ({ failure: message }));
  project.provide('browserPath', findBrowser());
  const gate = createServer(async (socket) => {
    socket.on('error', () => socket.destroy());
    socket.end(JSON.stringify(await outcome));
  });
  await once(gate.listen(0, '127.0.0.1'), 'listening');
  project.provide('siteDir', root);
  project.provide('gatePort', gate.address().port);
  return async () => {
    ended.abort();
    gate.close();
    await (await outcome).close?.();
  };
}
