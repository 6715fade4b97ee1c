import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'node-html-parser';
import type { Browser } from 'playwright-core';
import { inject, onTestFinished } from 'vitest';
import { launchLean } from './launch.ts';
import { SITE_URL } from './site.ts';

interface PageOptions {
  width?: number;
  /** The system's preference, not a saved choice. */
  theme?: 'light' | 'dark';
  javaScript?: boolean;
  /** A touch screen, on which an editor stays a plain text area. */
  touch?: boolean;
  /** Runs in the page before any of its own scripts. */
  beforeLoad?: () => void;
  /** The address of another build than the one that the tests share. */
  site?: string;
}

/** A name for this machine that is no secure context, like a laptop's address on a room's network. */
export const ROOM_HOST = 'room.test';

/** Test files share a process, and so these. Playwright closes the browser when the process ends. */
let pages: ReturnType<typeof readPages> | undefined;
let browser: Promise<Browser> | undefined;

/** The full address of a path such as `/chapters/`. */
export function siteUrl(path: string) {
  return SITE_URL + path.slice(1);
}

function readPages() {
  return readdirSync(inject('siteDir'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.html'))
    .sort()
    .map((file) => ({
      path: `/${file.replaceAll('\\', '/').replace(/index\.html$/, '')}`,
      html: parse(readFileSync(join(inject('siteDir'), file), 'utf8')),
    }));
}

/** Every page of the build, with its path below the base and its parsed HTML. */
export function builtPages() {
  pages ??= readPages();
  return pages;
}

/**
 * Opens a page in a fresh profile, which closes when the calling test ends. `problems` collects console
 * errors, uncaught errors and requests to other origins; those requests are only recorded.
 */
export async function openPage(path: string, options: PageOptions = {}) {
  const { width = 1440, theme = 'light', javaScript = true, touch = false, beforeLoad } = options;
  const { site = siteUrl('/') } = options;
  browser ??= launchLean(inject('browserPath'), [
    '--no-proxy-server',
    `--host-resolver-rules=MAP ${ROOM_HOST} 127.0.0.1`,
  ]);
  const context = await (await browser).newContext({
    viewport: { width, height: 900 },
    colorScheme: theme,
    javaScriptEnabled: javaScript,
    hasTouch: touch,
  });
  onTestFinished(() => context.close());
  if (beforeLoad) await context.addInitScript(beforeLoad);

  const problems: string[] = [];
  const { origin } = new URL(site);
  context.on('console', (message) => {
    if (message.type() === 'error')
      problems.push(`Console error: ${message.text()} ${message.location().url}`);
  });
  context.on('weberror', (error) => problems.push(`Page error: ${error.error().message}`));
  context.on('request', (request) => {
    const url = new URL(request.url());
    if (url.protocol !== 'data:' && url.origin !== origin) problems.push(`Other origin: ${url}`);
  });

  const page = await context.newPage();
  await page.goto(site + path.slice(1));
  return { page, problems };
}
