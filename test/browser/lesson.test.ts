import { describe, expect, test } from 'vitest';
import { builtPages, openPage } from './support/index.ts';
import { saveData } from './support/progress.ts';

// A deck shows one step at a time, and has tests of its own.
const pages = builtPages().filter(({ path }) => !path.startsWith('/present/'));
const pathsWith = (selector: string) =>
  pages.filter(({ html }) => html.querySelector(selector)).map(({ path }) => path);
const [withQuestion] = pathsWith('.prediction');

describe.skipIf(!withQuestion)('a question', () => {
  async function openQuestion(javaScript = true) {
    const { page } = await openPage(withQuestion, { javaScript, beforeLoad: saveData });
    const question = page.locator('.prediction').first();
    const choice = (kind: string) => question.locator(`[data-choice="${kind}"] input`).first();
    return { page, question, choice, explanation: question.locator('[data-explanation]') };
  }

  test('keeps its answer until a choice is clicked', async () => {
    const { question, choice, explanation } = await openQuestion();
    expect(await explanation.isVisible()).toBe(false);
    expect(await question.locator('.outcome:visible').count()).toBe(0);

    await choice('wrong').click();
    await explanation.waitFor();
    expect(await question.locator('.verdict').innerText()).toMatch(/^Not quite\. Now run the lab/);
    expect((await question.locator('.outcome:visible').allInnerTexts()).sort()).toEqual([
      'Correct',
      'Your pick',
    ]);

    await choice('correct').click();
    expect(await question.locator('.verdict').innerText()).toMatch(/^Right\./);
  });

  test('lets arrow keys pass over choices, and Enter settles it', async () => {
    const { page, choice, explanation } = await openQuestion();
    await choice('correct').focus();
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('ArrowUp');
    await page.evaluate(() => new Promise(requestAnimationFrame));
    expect(await explanation.isVisible()).toBe(false);
    await page.keyboard.press('Enter');
    expect(await page.locator(':focus').innerText()).toMatch(/^Right\./);
  });

  test('works without JavaScript', async () => {
    const { question, choice, explanation } = await openQuestion(false);
    await choice('wrong').click();
    await question.getByText('Check my answer').click();
    expect(await explanation.isVisible()).toBe(true);
    expect(await question.locator('.verdict').innerText()).toMatch(/^Not quite\./);
  });
});

// On each page, because the button's script has to survive whichever component holds the first block.
for (const [index, path] of pathsWith('.code-block').entries()) {
  test(`code on ${path} can be reached by keyboard and copied`, {
    tags: index === 0 ? [] : ['sweep'],
  }, async () => {
    const { page } = await openPage(path, { beforeLoad: saveData });
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page
      .locator('details')
      .evaluateAll((all) => all.map((details) => details.setAttribute('open', '')));
    await page.addStyleTag({ content: '[data-for-platform]:is(#a, *) { display: block !important }' });
    const block = page.locator('.code-block').first();
    await block.getByRole('button').focus();
    await page.keyboard.press('Enter');
    await block.getByText('Copied').waitFor();
    await page.keyboard.press('Shift+Tab');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      await page.locator('pre:focus').textContent(),
    );
  });
}
