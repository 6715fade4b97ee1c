/** What a release stored must open whole in every later one. A fixture is never edited: a new format gets a new folder. */
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { PROGRESS_VERSION } from '../../src/progress/records.ts';
import { openPage, siteUrl } from './support/index.ts';
import { labOn } from './support/lab.ts';
import { PLAIN } from './support/progress.ts';

const FOLDER = 'test/fixtures/progress';
const versions = readdirSync(FOLDER);

it('has fixtures of the current format', () => expect(versions).toContain(String(PROGRESS_VERSION)));

describe.each(versions)('format %s', (version) => {
  const fixture = (name) => readFileSync(`${FOLDER}/${version}/${name}`, 'utf8');
  const sqlIn = (page, id) => labOn(page, id).root.locator('textarea').inputValue();

  async function expectWhole(page) {
    await expect.poll(() => page.getByLabel('Your name').inputValue()).toBe('A learner');
    await page.getByText('Solved · 100').click();
    expect(await page.locator('.attempt').textContent()).toMatch(/Files read.*OR sale_date = '2025-11-28'/s);
    await page.goto(siteUrl('/'));
    await expect.poll(() => sqlIn(page, 'home/pruning')).toBe("SELECT 'second tab' AS é");
    expect(await page.locator('.lab-draft pre').textContent()).toBe("SELECT 'first tab'");
    expect(await page.locator('[data-resume]:visible .go').getAttribute('href')).toContain('/chapters/');
    await page.goto(siteUrl('/chapters/data-skipping/'));
    expect(await page.locator('[data-question="maybe"]').getByText('Right.').isVisible()).toBe(true);
    await page.goto(siteUrl('/tracks/essentials/'));
    await page.getByRole('button', { name: 'Stop following' }).waitFor();
  }

  it('opens saved state', async () => {
    const { page } = await openPage('/progress/', PLAIN);
    await page.evaluate((items) => Object.assign(localStorage, items), JSON.parse(fixture('storage.json')));
    await page.reload();
    await expectWhole(page);
  });

  it('opens a progress file', async () => {
    const { page } = await openPage('/progress/', PLAIN);
    await page.locator('astro-island[ssr]').first().waitFor({ state: 'detached' });
    await page.getByLabel('Import').setInputFiles(`${FOLDER}/${version}/progress.json`);
    await expectWhole(page);
  });

  it('opens a share link', async () => {
    const { page } = await openPage(fixture('link.txt').trim(), PLAIN);
    await expect
      .poll(() => sqlIn(page, 'data-skipping/challenge'))
      .toBe("SET lab.cores = 4;\nSELECT 'é' FROM sales");
  });
});
