import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { violations } from './axe.ts';
import { openPage } from './index.ts';
import { saveData } from './progress.ts';

/** A page whose islands are awake, and whose labs wait to be run. */
export async function openAtRest(path: string, options = {}) {
  const opened = await openPage(path, { beforeLoad: saveData, ...options });
  await opened.page.locator('astro-island[ssr][client="load"]').first().waitFor({ state: 'detached' });
  await opened.page.evaluate(() => document.fonts.ready);
  return opened;
}

/** Fails softly, so that one walk reports every state. */
export async function expectAccessible(page: Page, state: string, within?: string) {
  expect.soft(await violations(page, within), state).toEqual([]);
}

/** Answers the questions in turn rightly and wrongly, and opens all that is folded. */
export function unfold(page: Page) {
  return page.evaluate(() => {
    for (const [index, question] of document.querySelectorAll('[data-question]').entries())
      question.querySelectorAll('input')[index % 2]?.click();
    // A figure's formula floats over its neighbours, so only one is ever open.
    for (const details of document.querySelectorAll('details:not(.lab-figures *)')) details.open = true;
  });
}

/** A deck shows one step at a time. This goes to the longest step of each kind. */
export async function expectAccessibleSteps(page: Page) {
  const steps = await page
    .locator('#deck .step')
    .evaluateAll((all) =>
      all
        .sort((a, b) => a.textContent.length - b.textContent.length)
        .map(({ dataset, id }) => [dataset.step, id]),
    );
  for (const id of new Map(steps).values()) {
    await page.evaluate((hash) => location.assign(`#${hash}`), id);
    await page.locator(`[id="${id}"][data-current]`).waitFor();
    await expectAccessible(page, id, '.step[data-current]');
  }
}

/** How far the page, or the inside of any lab, reaches past its right edge. */
export function overflows(page: Page) {
  return page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('[data-lab]')].flatMap((box) => {
      const over = box.scrollWidth - box.clientWidth;
      return over > 0 ? `${box.dataset.lab ?? 'The page'} by ${over} px` : [];
    }),
  );
}
