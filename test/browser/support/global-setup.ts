import { resolve } from 'node:path';
import type { TestProject } from 'vitest/node';
import { serve } from '../../../src/cli/serve.ts';
import { buildSite } from '../../../src/ship/build-site.ts';
import { findBrowser } from './find-browser.ts';

declare module 'vitest' {
  export interface ProvidedContext {
    browserPath: string;
    siteDir: string;
    siteUrl: string;
  }
}

/** Builds under a base path, because that is where a link that forgot the base breaks. */
function buildUnderBase() {
  const outDir = resolve('.cache/site');
  const build = buildSite('/lakehouse-lab/', outDir, 'pipe');
  if (build.status !== 0) throw new Error(`The site did not build.\n${build.stdout}${build.stderr}`);
  return outDir;
}

export default async function setup(project: TestProject) {
  project.provide('browserPath', findBrowser());
  const root = process.env.SITE_DIR ? resolve(process.env.SITE_DIR) : buildUnderBase();
  const site = await serve({ root, port: 0 });
  project.provide('siteDir', root);
  project.provide('siteUrl', site.url);
  return site.close;
}
