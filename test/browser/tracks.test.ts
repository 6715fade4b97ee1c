import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { openPage, siteUrl } from './support/index.ts';
import { saveData } from './support/progress.ts';

/** Saves a record, as a lab or a chapter would. */
function save(page: Page, key: string, value: object) {
  const text = JSON.stringify({ version: 1, value: { at: Date.now(), ...value } });
  return page.evaluate(([key, text]) => localStorage.setItem(`lakehouse-lab:${key}`, text), [key, text]);
}

const link = (page: Page, name: string | RegExp) => page.getByRole('link', { name });
const labTop = async (page: Page) => {
  await page.evaluate(() => document.fonts.ready);
  return (await page.locator('[data-lab]').boundingBox()).y;
};

test('a newcomer takes the quiz, follows its track, and is offered the way on', async () => {
  const { page, problems } = await openPage('/', { beforeLoad: saveData });
  const newcomersTop = await labTop(page);
  expect(newcomersTop).toBeLessThan(300);
  await link(page, /Take a short quiz/).click();

  await page.getByLabel('Queries, reports and dashboards').check();
  await page.getByLabel('sale_date BETWEEN').check();
  await page.reload();
  await expect.poll(() => page.locator('.quiz [role="status"]').innerText()).toMatch(/^2 of \d+ answered/);
  for (const pass of (await page.getByLabel('I don’t know').all()).slice(1)) await pass.check();
  const suggestion = page.locator('[data-suggestion]');
  await expect
    .poll(() => suggestion.innerText())
    .toContain('Start with “Clustering”, on the Essentials track');
  await page.reload();
  await expect.poll(() => suggestion.innerText()).toContain('After it, Reading and BI suits your work.');

  await suggestion.getByRole('button', { name: 'Follow this track' }).click();
  await page.getByRole('button', { name: 'Stop following' }).waitFor();
  expect(page.url()).toBe(siteUrl('/tracks/essentials/'));
  await expect.poll(() => page.getByLabel('Passed in the quiz: Data skipping').isChecked()).toBe(true);

  await link(page, 'Next: Clustering').click();
  await page.locator('.track-guide').getByRole('link', { name: 'Which to choose' }).click();
  await page.waitForURL(/#which-to-choose$/);
  await link(page, /^Next step: Join strategies/)
    .first()
    .click();
  await page.waitForURL(siteUrl('/chapters/join-strategies/'));

  await page.goto(siteUrl('/tracks/'));
  await save(page, 'places:join-strategies', { section: 'hints' });
  await save(page, 'places:gone', { section: '', at: Date.now() + 60_000 });
  await page.goto(siteUrl('/'));
  const resume = link(page, 'Continue “Join strategies”: Hints');
  expect(await resume.evaluate((a: HTMLAnchorElement) => a.href)).toBe(
    siteUrl('/chapters/join-strategies/#hints'),
  );
  expect(await labTop(page)).toBe(newcomersTop);

  await save(page, 'solved:join-strategies/challenge', { sql: '', score: 87, figures: [] });
  await save(page, 'answers:chapters/join-strategies#filter', { choice: '', correct: true });
  await page.reload();
  await link(page, 'Continue with “Adaptive query execution”').waitFor();
  const solved = page.locator('main li:has([data-solved-mark]:visible) a');
  await expect.poll(() => solved.allInnerTexts()).toEqual(['Join strategies']);

  await link(page, 'Step 4 of 6 on Essentials').click();
  await expect
    .poll(() => page.locator('[data-step="chapters/join-strategies"]').innerText())
    .toMatch(/Challenge solved, score 87\s+1 of 3 questions answered, 1 right/);
  await page.getByLabel('Mark as done: Clustering').check();
  await link(page, 'Next: Adaptive query execution').waitFor();
  await link(page, 'All tracks').click();
  await expect.poll(() => page.locator('[data-followed="true"]').innerText()).toContain('3 of 6 done');
  expect(problems).toEqual([]);
});

test('following the Fabric track sets the platform, and says so when nothing can be saved', async () => {
  const { page, problems } = await openPage('/tracks/fabric/', {
    beforeLoad: () =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Blocked', 'SecurityError');
        },
      }),
  });
  await page.getByRole('button', { name: 'Follow this track' }).click();
  await page.locator('html[data-platform="fabric"]').waitFor();
  expect(await page.locator('.track-summary').innerText()).toMatch(
    /You are following it.*not saving your work/s,
  );
  expect(problems).toEqual([]);
});
