import { expect, test } from 'vitest';
import { TOPICS } from '../../src/site/cookbook/recipe.ts';
import { builtPages, openPage } from './support/index.ts';
import { saveData } from './support/progress.ts';

const results = (page) =>
  page.locator('a[data-recipe]').evaluateAll((links) => links.map(({ dataset }) => dataset.recipe));

test('a search in the address finds a recipe, whose fix follows the language and the platform', async () => {
  const { page, problems } = await openPage('/cookbook/?q=io.delta.exceptions.ConcurrentAppendException', {
    beforeLoad: saveData,
  });
  expect((await results(page))[0]).toBe('concurrent-append-exception');

  await page.getByLabel('What do you see?').fill('upsret of a few rows into a large table is slow');
  expect((await results(page)).slice(0, 3)).toContain('merge-scans-whole-table');
  expect(new URL(page.url()).searchParams.get('q')).toContain('upsret');
  await page.locator('[data-recipe="merge-scans-whole-table"]').click();
  await page.waitForURL(/merge-scans-whole-table\/$/);

  const fix = page.locator('[data-part="fix"]');
  const languages = () =>
    fix.locator('pre:visible').evaluateAll((blocks) => blocks.map(({ dataset }) => dataset.language));
  await expect.poll(languages).toEqual(['sql']);
  await fix.getByLabel('PySpark').check();
  expect(await languages()).toEqual(['python']);
  const before = await fix.innerText();
  await fix.getByRole('button', { name: 'Fabric' }).click();
  expect(before).toMatch(/On Databricks\s+With Photon/i);
  expect(await fix.innerText()).toMatch(/On Fabric\s+In open-source Delta/i);
  expect(problems).toEqual([]);
});

test('filters narrow the list, and a search with no result says what to do', async () => {
  const { page } = await openPage('/cookbook/?chapter=archival');
  expect(await results(page)).toEqual(['archived-files-error']);
  expect(await page.getByRole('heading', { level: 2 }).allInnerTexts()).toEqual(['Maintenance']);
  await page.getByLabel('Chapter').selectOption('');
  expect((await results(page)).length).toBeGreaterThanOrEqual(30);
  await page.getByLabel('What do you see?').fill('zzzzqqq');
  expect(await results(page)).toEqual([]);
  expect(await page.locator('#finder-status').textContent()).toContain('No recipe fits');
  await page.getByLabel('What do you see?').fill('');
  expect(await page.locator('.finder-topic:visible').count()).toBe(TOPICS.length);
});

test('the cheat sheet lists every recipe, and prints on two pages at most', async () => {
  const { page } = await openPage('/cookbook/cheat-sheet/', { theme: 'dark' });
  const recipes = builtPages().filter(({ html }) => html.querySelector('[data-part="fix"]'));
  expect(await page.locator('.sheet dt a').count()).toBe(recipes.length);
  const pdf = (await page.pdf({ format: 'A4' })).toString('latin1');
  expect([1, 2]).toContain(pdf.match(/\/Type \/Page\b/g).length);
});
