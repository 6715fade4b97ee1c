import type { Page } from 'playwright-core';
import { expect } from 'vitest';

/** A lab on a page, handled as a learner would. */
export function labOn(page: Page, id: string) {
  const root = page.locator(`[data-lab="${id}"]`).first();
  const button = (name: string | RegExp) => root.getByRole('button', { name, exact: true });
  const state = () => root.getAttribute('data-state');
  const settles = async (expected = 'done') => {
    await expect.poll(state, { timeout: 120_000 }).toMatch(new RegExp(`done|error|${expected}`));
    expect(await state(), `${id}: ${await root.locator('.lab-notices').textContent()}`).toBe(expected);
  };
  return {
    root,
    button,
    state,
    settles,
    /** The text area, once it takes input. Without a touch screen, the focus turns it into Monaco. */
    plainEditor: root.locator('.editor-plain textarea:not([readonly])'),
    metric: async (name: string) =>
      Number(await root.locator(`[data-metric="${name}"]`).getAttribute('data-value')),
    tab: (name: string) => root.getByRole('tab', { name }).click(),
    /** Monaco's text, with its spacing evened out. */
    sql: async () => {
      const lines = await root
        .locator('.view-line')
        .evaluateAll((all: HTMLElement[]) =>
          all.sort((a, b) => a.offsetTop - b.offsetTop).map((line) => line.textContent),
        );
      return lines.join(' ').replace(/\s+/g, ' ').trim();
    },
    async write(sql: string) {
      await root.locator('.view-lines').click();
      await page.keyboard.press('ControlOrMeta+a');
      // Pasted, because typing a bracket adds its closing twin.
      await page.evaluate((text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', text);
        document.activeElement.dispatchEvent(
          new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
        );
      }, sql);
    },
    async run(expected = 'done') {
      await button('Run').click();
      await settles(expected);
    },
  };
}
