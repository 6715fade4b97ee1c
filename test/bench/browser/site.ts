/** What the benchmarks in a browser share: the built site, its chapters and a browser with a profile of its own. */
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { serve } from '../../../src/cli/serve.ts';
import { findBrowser } from '../../browser/support/find-browser.ts';

export function serveSite(root = process.env.SITE_DIR ?? 'dist') {
  return serve({ root, port: 0 });
}

/** `CHAPTER=caching,range-joins` names others in place of all, or of the core ones. */
export function chapters({ coreOnly }) {
  const isCore = (file) => /^core: true$/m.test(readFileSync(join('content/chapters', file), 'utf8'));
  const files = readdirSync('content/chapters').filter((file) => file.endsWith('.mdx'));
  return (
    process.env.CHAPTER?.split(',') ??
    files.filter((file) => !coreOnly || isCore(file)).map((file) => file.replace(/\.mdx$/, ''))
  );
}

/** The profile is on disk, as a learner's is. A private window's cache is too small to hold the engine. */
export async function inNewBrowser(work, args = []) {
  const profile = mkdtempSync(join(tmpdir(), 'lakehouse-bench-'));
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: findBrowser(),
    viewport: { width: 1440, height: 900 },
    args,
  });
  try {
    await context.addInitScript({ path: join(import.meta.dirname, 'probe.js') });
    return await work(context);
  } finally {
    await context.close();
    rmSync(profile, { recursive: true, maxRetries: 5 });
  }
}

/** Of the largest process that runs a page, workers included: `VmRSS` now, or `VmHWM` at its peak. Only Linux tells. */
export async function pageMegabytes(browser, field) {
  if (process.platform !== 'linux') return Number.NaN;
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const kilobytes = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => readFileSync(`/proc/${id}/status`, 'utf8').match(new RegExp(`${field}:\\s*(\\d+)`))[1]);
  return Math.max(...kilobytes.map(Number)) / 1024;
}

export function labsOn(page) {
  return page.$$eval('[data-lab]', (labs) => labs.map(({ dataset }) => dataset.lab));
}
