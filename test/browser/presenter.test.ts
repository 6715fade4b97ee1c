import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { builtPages, openPage, siteUrl } from './support/index.ts';
import { labOn } from './support/lab.ts';
import { saveData } from './support/progress.ts';

const DECK = '/present/data-skipping/';
const SCREENS = [
  { width: 1920, height: 1080 },
  { width: 1024, height: 768 },
];
const pages = builtPages();
const decks = pages.filter(({ path }) => path.startsWith('/present/'));

const stepOf = (page: Page) => page.locator('.step[data-current]');
const idOf = (page: Page) => stepOf(page).getAttribute('id');
const shown = (page: Page, name: string) => page.locator(`[data-show="${name}"]`).first().textContent();
async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

test('keys, buttons and the address walk a deck, and an answer waits for the speaker', async () => {
  const { page, problems } = await openPage(`${DECK}#files-and-the-log`);
  expect(await stepOf(page).locator('h2').innerText()).toBe('Files and the log');
  await press(page, 'ArrowRight', 'Space', 'PageUp');
  await page.reload();
  expect(await idOf(page)).toBe('files-and-the-log.2');
  expect(await page.locator('.step:visible').count()).toBe(1);
  expect(await page.getByRole('link', { name: 'Back to the chapter' }).getAttribute('href')).toBe(
    siteUrl('/chapters/data-skipping/#files-and-the-log'),
  );

  await press(page, 'b');
  expect(await page.locator('.deck-blank').isVisible()).toBe(true);
  await press(page, 'PageDown');
  expect([await page.locator('.deck-blank').isVisible(), await idOf(page)]).toEqual([
    false,
    'files-and-the-log.2',
  ]);

  await press(page, 'g');
  await page.getByRole('link', { name: /Predict: The filter is/ }).click();
  const explanation = page.locator('#one-store [data-explanation]');
  expect([await page.locator('#one-store').isVisible(), await explanation.isVisible()]).toEqual([
    true,
    false,
  ]);
  await page.getByRole('button', { name: 'Reveal' }).click();
  expect(await explanation.isVisible()).toBe(true);
  await press(page, 'ArrowLeft');
  expect(await explanation.isVisible()).toBe(false);

  await page.locator('#one-store input').first().focus();
  await press(page, 'ArrowDown');
  expect(await page.locator('#one-store input').nth(1).isChecked()).toBe(true);
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([]);

  await press(page, 'Escape', 'Home');
  expect(await stepOf(page).locator('.cover-title').innerText()).toBe('Data skipping');
  await press(page, 'End', 'PageDown');
  await page.waitForURL(/present\/clustering\//);
  expect(problems).toEqual([]);
});

test('a lab runs on its step, keeps its keys, and lets the clicker through', async () => {
  const { page, problems } = await openPage(`${DECK}#lab-data-skipping-ranges`);
  await page.setViewportSize(SCREENS[0]);
  const lab = labOn(page, 'data-skipping/ranges');
  await lab.settles();
  const before = await lab.metric('filesRead');
  await lab.root.getByRole('slider').last().focus();
  await press(page, 'End');
  await expect.poll(() => lab.metric('filesRead')).toBeGreaterThan(before);

  await lab.write('SELECT count(*) FROM sales');
  await press(page, 'Space', 'b', 'Home', 'End');
  await expect.poll(lab.sql).toBe('SELECT count(*) FROM sales b');
  const typeSize = await lab.root
    .locator('.view-lines')
    .evaluate((lines) => getComputedStyle(lines).fontSize);
  expect(Number.parseFloat(typeSize)).toBeGreaterThan(17);

  // At this size the lab cannot fit, so the clicker scrolls it to its end before it moves on.
  // The first Escape may only close a list of completions.
  await press(page, 'Escape', 'Escape', ...Array(8).fill('+'), 'q');
  expect(await page.locator('.deck-invite').innerText()).toContain(
    `${siteUrl('/chapters/data-skipping/')}#lab-data-skipping-ranges\n\nPhones cannot reach`,
  );
  await press(page, 'q');
  await lab.root.locator('.editor textarea').first().focus();
  expect(await shown(page, 'next')).toBe('More');
  while ((await shown(page, 'next')) === 'More') await press(page, 'PageDown');
  const run = await lab.button('Run').boundingBox();
  expect(run.y > 0 && run.y + run.height < SCREENS[0].height).toBe(true);
  expect(await idOf(page)).toBe('opening.2');
  await press(page, 'PageDown', 'l');
  await expect.poll(lab.sql).toBe('SELECT count(*) FROM sales b');
  await press(page, 'l');
  expect(await idOf(page)).toBe('how-a-lab-works');
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([]);
  expect(problems).toEqual([]);
});

test('notes and clocks follow the deck, in a panel and in a window that can drive it', async () => {
  const { page, problems } = await openPage(`${DECK}#files-and-the-log`);
  await page.clock.setFixedTime(1_000_000);
  const notes = (window: Page) => window.locator('[data-notes]:visible');
  expect(await notes(page).count()).toBe(0);
  await press(page, 't', 'c');
  await page.clock.setFixedTime(1_000_000 + 61_000);
  await page.reload();
  await press(page, 'n');
  expect(await notes(page).getAttribute('data-notes')).toBe('files-and-the-log');
  expect([await shown(page, 'elapsed'), await shown(page, 'countdown')]).toEqual(['1:01', '3:59']);
  await page.clock.setFixedTime(1_000_000 + 3_600_000);
  await expect.poll(() => shown(page, 'pace')).toMatch(/^5\d min behind$/);
  expect(await shown(page, 'time-up')).toBe('Time is up');

  const [second] = await Promise.all([page.waitForEvent('popup'), press(page, 's')]);
  await notes(second).waitFor();
  expect(await notes(page).count()).toBe(0);
  await second.getByRole('button', { name: 'Reset' }).click();
  await press(second, 'PageDown');
  await expect.poll(() => idOf(page)).toBe('files-and-the-log.2');
  expect(await shown(page, 'pace')).toBe('Not started');
  await press(page, 'End', 'PageDown');
  await second.waitForURL(/present\/clustering\/\?notes=/);
  await expect.poll(() => idOf(second)).toBe('deck.title');
  expect(problems).toEqual([]);
});

test('each chapter has a deck with all its labs and questions', () => {
  const parts = ({ html }) =>
    html
      .querySelectorAll('[data-lab], [data-question]')
      .map((part) => part.getAttribute('data-lab') ?? part.id);
  const chapters = pages.filter(({ path }) => /^\/chapters\/.+/.test(path));
  expect(decks.map(parts)).toEqual(chapters.map(parts));
});

test('only labs need scrolling, on every deck, screen and platform', { tags: ['sweep'] }, async () => {
  const { page } = await openPage(DECK, {
    // Labs stay asleep: their chapters' pages run them.
    beforeLoad: saveData,
  });
  const faults = [];
  for (const { path } of decks) {
    await page.goto(siteUrl(path));
    expect(await shown(page, 'count'), path).toBe(`1 / ${await page.locator('#deck-steps li').count()}`);
    for (const screen of SCREENS) {
      await page.setViewportSize(screen);
      const found = await page.evaluate(async () => {
        await document.fonts.ready;
        const root = document.documentElement;
        const faulty = [];
        for (const step of document.querySelectorAll<HTMLElement>('.step:not([data-step="lab"])')) {
          const others = step.querySelector('[data-for-platform]') ? ['spark', 'fabric'] : [];
          for (const platform of [...others, 'databricks']) {
            if (root.dataset.platform !== platform) root.dataset.platform = platform;
            document.querySelector<HTMLElement>(`#deck-steps a[href="#${step.id}"]`).click();
            step.querySelector('details')?.setAttribute('open', '');
            const body = step.querySelector('.step-body');
            const fits = [body, ...body.querySelectorAll('.block, pre')].every(
              (box) => box.scrollHeight <= box.clientHeight + 1 && box.scrollWidth <= box.clientWidth + 1,
            );
            const scale = Number(root.style.getPropertyValue('--scale'));
            if (!fits || body.clientHeight === 0 || scale < 0.75)
              faulty.push(`#${step.id} ${platform} ×${scale}`);
          }
        }
        return faulty;
      });
      faults.push(...found.map((fault) => `${path}${fault} at ${screen.width}`));
    }
  }
  expect(faults).toEqual([]);
});
