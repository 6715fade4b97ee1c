import type { Page } from 'playwright-core';
import { expect } from 'vitest';

/** The "Save for offline" control. */
export function controlOn(page: Page) {
  const root = page.locator('#offline');
  const press = (name: string) => root.getByRole('button', { name, exact: true }).click();
  const becomes = (state: string) =>
    expect
      .poll(() => root.locator('[data-offline]').getAttribute('data-offline'), { timeout: 60_000 })
      .toBe(state);
  return {
    root,
    press,
    becomes,
    says: (text: string | RegExp) => expect.poll(() => root.innerText(), { timeout: 60_000 }).toMatch(text),
    async save() {
      await press('Save for offline');
      await becomes('saved');
    },
  };
}

export function releaseOf(page: Page) {
  return page.locator('meta[name=release]').getAttribute('content');
}

export async function searchFor(page: Page, words: string) {
  await page.getByRole('button', { name: 'Search', exact: true }).click();
  await page.keyboard.type(words);
  await page.locator('#search').getByRole('option').first().waitFor();
  await page.keyboard.press('Escape');
}

export async function newTab(page: Page, url: string) {
  const tab = await page.context().newPage();
  await tab.goto(url);
  return tab;
}
