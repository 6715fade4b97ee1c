import { describe, expect, test } from 'vitest';
import { CATALOGUE, SETTING_KEYS } from '../../src/settings/catalogue.ts';
import { BEFORE, ON_THE_DAY } from '../../src/site/workshops/checklist.ts';
import { builtPages, openPage, siteUrl } from './support/index.ts';
import { saveData } from './support/progress.ts';

const KEY = 'spark.sql.autoBroadcastJoinThreshold';

describe('site search', () => {
  test('loads on demand, forgives a typo and works by keyboard', async () => {
    const { page, problems } = await openPage('/chapters/', { beforeLoad: saveData });
    const loaded = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    expect(loaded.filter((url) => /search-(index|results)/.test(url))).toEqual([]);

    await page.keyboard.press('/');
    await page.keyboard.type('braodcast');
    await page.getByRole('option').nth(1).waitFor();
    expect(await page.locator('#search mark').first().innerText()).toMatch(/^broadcast$/i);

    const second = await page.getByRole('option').nth(1).getAttribute('href');
    await page.keyboard.press('ArrowDown');
    expect(await page.getByRole('option', { selected: true }).getAttribute('href')).toBe(second);
    await page.keyboard.press('Enter');
    await page.waitForURL(new URL(second ?? '', page.url()).href);
    expect(problems).toEqual([]);
  });

  test('opens with Ctrl+K, keeps a query as text and closes with Escape', async () => {
    const { page } = await openPage('/chapters/');
    const dialog = page.getByRole('dialog');
    await page.keyboard.press('Control+k');
    await page.keyboard.type('<zzyzx/>');
    await expect.poll(() => dialog.getByRole('status').innerText()).toBe('Nothing matches “<zzyzx/>”.');
    await page.keyboard.press('Escape');
    expect(await dialog.isVisible()).toBe(false);
  });

  test('says so when the index cannot load, and tries again', async () => {
    const { page } = await openPage('/chapters/');
    const status = () => page.getByRole('dialog').getByRole('status').innerText();
    await page.route('**/search-index.json', (route) => route.abort(), { times: 1 });
    await page.getByRole('button', { name: 'Search' }).click();
    await expect.poll(status).toContain('could not load');
    await page.keyboard.press('Control+k');
    await expect.poll(status).toContain('Type a topic');
  });

  test('has an entry for each page, section and setting, and for nothing else', async () => {
    const entries = await (await fetch(siteUrl('/search-index.json'))).json();
    const expected = builtPages()
      // Decks and lists only repeat what has an entry already.
      .filter(({ path }) => !/^\/(present\/.*|chapters\/|reference\/(settings\/)?|404\.html)?$/.test(path))
      .flatMap(({ path, html }) => {
        // A recipe is one screen, and one entry. So is an agenda, whose notes stay out.
        const headings = html.querySelector('.recipe, .agenda')
          ? []
          : html.querySelectorAll('article.prose :is(h2, h3, h4)[id]');
        return [
          path,
          ...headings.filter((heading) => !heading.closest('[data-lab]')).map(({ id }) => `${path}#${id}`),
        ];
      })
      .concat(...[...BEFORE, ...ON_THE_DAY].map(({ id }) => `/workshops/#${id}`))
      .concat(SETTING_KEYS.map((key) => `/reference/settings/#${key}`));
    const { pathname } = new URL(siteUrl('/'));
    expect(entries.filter(({ text }) => text.includes('`'))).toEqual([]);
    expect(entries.map(({ url }) => url).sort()).toEqual(
      expected.map((path) => pathname + path.slice(1)).sort(),
    );
  });
});

describe('the settings reference', () => {
  test('lists the catalogue, and its filter narrows the list', async () => {
    const { page } = await openPage('/reference/settings/');
    const rows = page.locator('tbody tr:visible');
    expect(await rows.count()).toBe(SETTING_KEYS.length);

    await page.getByRole('searchbox').fill(KEY.toUpperCase());
    expect(await rows.count()).toBeLessThan(5);
    const { databricks, spark, fabric } = CATALOGUE[KEY].defaults;
    const cells = await page.locator(`[id="${KEY}"] td`).allInnerTexts();
    expect(cells).toEqual([databricks, spark, fabric, 'Obeyed']);
  });

  test('takes a slash as text, and shows a hidden row when search leads to it', async () => {
    const { page } = await openPage('/reference/settings/');
    await page.getByRole('searchbox').pressSequentially('zz/zz');
    expect(await page.getByRole('searchbox').inputValue()).toBe('zz/zz');
    expect(await page.locator('tbody tr:visible').count()).toBe(0);

    await page.keyboard.press('Control+k');
    await page.keyboard.type(KEY);
    await page.locator(`[role="option"][href$="#${KEY}"]`).click();
    await page.locator(`[id="${KEY}"]`).waitFor();
    expect(await page.getByRole('dialog').isVisible()).toBe(false);
  });
});
