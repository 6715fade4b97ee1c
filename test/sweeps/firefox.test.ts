/** The core chapters in a stock Firefox, driven over WebDriver BiDi. */
import { readFileSync } from 'node:fs';
import { type Browser, launch, type Page } from 'puppeteer-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { loadLab } from '../../src/lab/node-load.ts';
import { findFirefox } from '../browser/support/find-browser.ts';
import { builtPages, siteUrl } from '../browser/support/index.ts';

/** Puppeteer turns off updates, telemetry and safe browsing. This is what else Firefox fetches unasked. */
const QUIET = {
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'browser.topsites.contile.enabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
};
/** A machine with no screen reports no pointer. These say that it has a mouse. */
const MOUSE = { 'ui.primaryPointerCapabilities': 6, 'ui.allPointerCapabilities': 6 };

const core = builtPages().filter(({ path }) => {
  const slug = /^\/chapters\/(.+)\/$/.exec(path)?.[1];
  return slug && /^core: true$/m.test(readFileSync(`content/chapters/${slug}.mdx`, 'utf8'));
});

let browser: Browser;
// Outside the hook, since installing Firefox may outlast its time limit.
const executablePath = findFirefox();

beforeAll(async () => {
  browser = await launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox: { ...QUIET, ...MOUSE },
    defaultViewport: { width: 1440, height: 900 },
  });
});
afterAll(() => browser?.close());

async function open(path: string) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  await page.goto(siteUrl(path));
  return { page, problems };
}

function textsOf(page: Page, selector: string) {
  return page.$$eval(selector, (all) => all.map(({ textContent }) => textContent));
}

async function run(page: Page, lab: string) {
  await page.locator(`${lab} .lab-toolbar .primary`).click();
  const state = () => page.$eval(lab, ({ dataset }) => dataset.state);
  await expect.poll(state, { timeout: 120_000 }).toMatch(/done|error/);
  expect(await state(), `${lab}: ${await textsOf(page, `${lab} .lab-notices`)}`).toBe('done');
}

test('there are five core chapters', () => {
  expect(core).toHaveLength(5);
});

test.each(core.map(({ path, html }) => [path, html]))(
  '%s runs to the counts of the build',
  async (path, html) => {
    const { page, problems } = await open(path);
    const untimed = (texts) => texts.filter((text) => !text.endsWith(' ms'));
    for (const built of html.querySelectorAll('[data-lab]')) {
      const lab = `[data-lab="${built.getAttribute('data-lab')}"]`;
      await run(page, lab);
      const counts = untimed(built.querySelectorAll('[data-metric]').map(({ text }) => text));
      expect(untimed(await textsOf(page, `${lab} [data-metric]`)), lab).toEqual(counts);
      expect(await page.$(`${lab} astro-slot`), `${lab} still shows the build's picture`).toBeNull();
    }
    expect(problems).toEqual([]);
  },
);

test('a challenge is solved in Monaco, and its draft outlives a reload', async () => {
  const { id, solution } = loadLab('labs', 'range-joins/challenge');
  const lab = `[data-lab="${id}"]`;
  const { page, problems } = await open('/chapters/range-joins/');
  await page.locator(`${lab} .editor`).click();
  await page.locator(`${lab} .view-lines`).click();
  const modifier = process.platform === 'darwin' ? 'Meta' : 'Control';
  await page.keyboard.down(modifier);
  await page.keyboard.press('a');
  await page.keyboard.up(modifier);
  await page.keyboard.press('Delete');
  await page.keyboard.type(`${solution.replace(/--.*/g, '').replace(/\s+/g, ' ')} -- mine`);
  await run(page, lab);
  expect(await textsOf(page, `${lab} .lab-verdict > strong`)).toEqual(['Solved']);

  await page.reload();
  await page.locator(`${lab} .editor`).click();
  await expect.poll(async () => (await textsOf(page, `${lab} .view-lines`)).join()).toMatch(/--\smine/);
  expect(await textsOf(page, `${lab} .lab-solved`)).toEqual([expect.stringContaining('Best score 100')]);
  expect(problems).toEqual([]);
});
