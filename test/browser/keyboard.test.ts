import type { Locator, Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { loadLab } from '../../src/lab/node-load.ts';
import { expectAccessible, openAtRest, overflows } from './support/access.ts';
import { labOn } from './support/lab.ts';

const challenge = loadLab('labs', 'data-skipping/challenge');

const hasFocus = (target: Locator) => target.evaluate((element) => element === document.activeElement);

/** What is wrong with how the focus shows, if anything. */
function focusFault(page: Page) {
  return page.evaluate(() => {
    const focused = document.activeElement;
    // Monaco's own field is a speck at the caret, and the editor's frame shows the focus.
    const shown = focused.closest('.editor') ?? focused;
    const { top, bottom } = shown.getBoundingClientRect();
    const header = document.querySelector('body > header').getBoundingClientRect();
    const name = focused.outerHTML.slice(0, 120);
    if (getComputedStyle(shown).outlineStyle === 'none') return `No outline: ${name}`;
    return bottom <= header.bottom || top >= innerHeight ? `Out of sight: ${name}` : null;
  });
}

async function tabTo(page: Page, target: Locator, key = 'Tab') {
  for (let presses = 0; !(await hasFocus(target)); presses++) {
    expect(presses, `${key} never reaches ${target}`).toBeLessThan(25);
    await page.keyboard.press(key);
    expect(await focusFault(page)).toBeNull();
  }
}

test('a challenge is solved by keys alone, and the focus is never lost or hidden', async () => {
  const { page, problems } = await openAtRest('/chapters/data-skipping/');
  await page.setViewportSize({ width: 1280, height: 600 });
  const lab = labOn(page, challenge.id);
  const announced = () => lab.root.locator(':scope > [aria-live]').textContent();
  const editor = lab.root.getByRole('textbox');
  await lab.plainEditor.waitFor();
  await lab.root.getByRole('link').first().focus();

  await tabTo(page, editor);
  await lab.root.locator('.view-line').first().waitFor();
  expect(await hasFocus(editor)).toBe(true);

  // The build's picture gives way to the live one under the focus.
  await tabTo(page, lab.button('Next file'));
  await page.keyboard.press('Enter');
  await lab.settles();
  expect(await hasFocus(lab.button('Next file'))).toBe(true);
  await page.keyboard.press('End');
  await expect.poll(() => lab.root.locator('.why').textContent()).toMatch(/^File \d+: read/);

  await tabTo(page, lab.button(/hint/i), 'Shift+Tab');
  for (const _ of challenge.challenge.hints) await page.keyboard.press('Enter');
  expect(await hasFocus(lab.button('No more hints'))).toBe(true);
  await tabTo(page, lab.button('Run'), 'Shift+Tab');
  await page.keyboard.press('Enter');
  await expect.poll(announced).toMatch(/^Not solved yet\. Failed: .*Files read: \d+/);
  await expectAccessible(page, 'not solved', `[data-lab="${challenge.id}"]`);

  const type = async (sql) => {
    await tabTo(page, editor, 'Shift+Tab');
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.press('Delete');
    const line = sql.replace(/--.*/g, '').replace(/\s+/g, ' ');
    // Monaco draws a list of completions for each key, so only the start goes in key by key.
    await page.keyboard.type(line.slice(0, 20));
    await page.keyboard.insertText(line.slice(20));
    await page.keyboard.press('Escape');
    await page.keyboard.press('ControlOrMeta+Enter');
  };
  await type(challenge.solution);
  await expect.poll(announced).toMatch(/^Solved\./);
  await expectAccessible(page, 'solved', `[data-lab="${challenge.id}"]`);

  // Undo takes itself away, and Stop disables itself.
  await tabTo(page, lab.button('Reset'));
  await page.keyboard.press('Enter');
  await tabTo(page, lab.button('Undo'));
  await page.keyboard.press('Enter');
  await expect.poll(() => hasFocus(lab.button('Run'))).toBe(true);
  await lab.settles();
  await type('SELECT count(*) FROM range(90000) a JOIN range(90000) b ON a.id + b.id < 0');
  await tabTo(page, lab.button('Stop'));
  await page.keyboard.press('Enter');
  await expect.poll(announced).toBe('Stopped.');
  expect(await hasFocus(lab.button('Run'))).toBe(true);
  expect(problems).toEqual([]);
});

test('on a small phone, taps do what drags do, in fields that iOS does not zoom in on', async () => {
  const { page, problems } = await openAtRest('/', { width: 320, touch: true });
  const lab = labOn(page, 'home/pruning');
  const editor = lab.root.locator('textarea');
  const track = lab.root.locator('[data-thumbs="2"]');
  await lab.plainEditor.waitFor();
  const { width } = await track.boundingBox();
  await track.tap({ position: { x: 2, y: 14 } });
  await track.tap({ position: { x: width - 2, y: 14 } });
  await expect.poll(() => editor.inputValue()).toContain("BETWEEN '2025-01-01' AND '2025-12-31'");
  await expect.poll(() => lab.metric('filesRead'), { timeout: 60_000 }).toBe(32);

  await lab.button('Previous file').tap();
  expect(await lab.root.locator('.why').textContent()).toContain('File 32: read');
  await lab.button('Share').tap();
  for (const field of [lab.root.getByLabel('Link to this lab'), editor]) {
    await field.focus();
    expect(await field.evaluate((element) => getComputedStyle(element).fontSize)).toBe('16px');
  }
  expect(await lab.root.locator('.monaco-editor').count()).toBe(0);
  expect(await overflows(page)).toEqual([]);
  await expectAccessible(page, 'a phone');
  expect(problems).toEqual([]);
});
