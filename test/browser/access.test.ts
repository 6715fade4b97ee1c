/** Each kind of page, view and state once. `npm run test:access` takes every page and lab. */
import { expect, test } from 'vitest';
import { VIEWS } from '../../src/components/views/index.ts';
import { expectAccessible, expectAccessibleSteps, openAtRest, overflows, unfold } from './support/access.ts';
import { violations } from './support/axe.ts';
import { builtPages, siteUrl } from './support/index.ts';
import { labOn } from './support/lab.ts';
import { download } from './support/progress.ts';

const pages = builtPages();
const button = (page, name) => page.getByRole('button', { name, exact: true }).first();

/** The shortest page of a folder stands for the others. */
function shortestIn(folder) {
  return pages
    .filter(({ path }) => path.startsWith(folder) && path !== folder && !path.includes('cheat-sheet'))
    .reduce((a, b) => (a.html.text.length < b.html.text.length ? a : b)).path;
}

test('axe really finds a fault, in the dark theme too', async () => {
  const { page } = await openAtRest('/404.html');
  expect(await violations(page)).toEqual([]);
  await page.addStyleTag({ content: 'h1 { color: #111 !important }' });
  expect(await violations(page)).toEqual([expect.stringMatching(/^color-contrast, dark.*<h1/)]);
});

test('each kind of page passes axe', async () => {
  const { page } = await openAtRest('/playground/');
  await expectAccessible(page, 'the playground');
  const folders = ['/chapters/', '/cookbook/', '/reference/', '/tracks/'];
  for (const path of [...folders, ...folders.map(shortestIn), '/start/', shortestIn('/present/')]) {
    await page.goto(siteUrl(path));
    await unfold(page);
    await expectAccessible(page, path);
  }
  await expectAccessibleSteps(page);
});

test('each kind of view passes axe, and fits 320 px', async () => {
  const views = pages.flatMap(({ html }) => html.querySelectorAll('[data-view]'));
  const oneOfEach = new Map(
    views
      .filter((view) => !view.querySelector('.view-empty'))
      .sort((a, b) => b.toString().length - a.toString().length)
      .map((view) => [view.getAttribute('data-view'), view.toString()]),
  );
  expect([...oneOfEach.keys()].sort()).toEqual(Object.keys(VIEWS).sort());
  const styles = new Set(pages.flatMap(({ html }) => html.querySelectorAll('.wide > style').map(String)));

  const { page } = await openAtRest('/playground/');
  await page.locator('.lab-views').evaluate(
    (panel, html) => {
      panel.innerHTML = html;
    },
    [...styles, ...oneOfEach.values()].join(''),
  );
  await expectAccessible(page, 'the views', '.lab-views');
  await page.setViewportSize({ width: 320, height: 640 });
  expect(await overflows(page)).toEqual([]);
});

test('a live lab passes axe with each tab and menu, with completions and with an error', async () => {
  const { page } = await openAtRest('/');
  const lab = labOn(page, 'home/pruning');
  const check = (state, within = '[data-lab]') => expectAccessible(page, state, within);
  await lab.plainEditor.focus();
  await lab.run();
  await lab.root.locator('.view-lines').waitFor();
  await lab.button('Next file').click();
  await lab.button('Share').click();
  await lab.root.getByLabel('Link to this lab').waitFor();
  await check('the home page', 'html');
  await lab.button('Take it with you').click();
  for (const tab of ['Plan', 'Rows', 'Tables']) {
    await lab.root.getByRole('tab', { name: tab }).dispatchEvent('click');
    await check(tab);
  }
  await page.keyboard.press('Escape');
  await lab.tab('Picture');
  await lab.write('SELECT amont FROM sales_sorted JOIN ');
  await lab.run('error');
  await lab.root.getByRole('textbox').focus();
  await page.keyboard.type('sales', { delay: 30 });
  await page.locator('.suggest-widget .focused').waitFor();
  await check('an error, and completions');

  await button(page, 'Chapters').click();
  await check('the chapter menu', 'body > header');
  await button(page, 'Search').click();
  await page.keyboard.type('merge');
  await page.locator('.search-hit').first().waitFor();
  await check('the search', 'body > header');
});

test('the filled inspectors and team table pass axe', async () => {
  for (const kind of ['plan', 'table']) {
    const { page } = await openAtRest(`/inspect/${kind}/`);
    await button(page, 'Try an example').click();
    await page
      .getByRole('status')
      .getByText(/has \d+ (finding|live file)/)
      .waitFor();
    await unfold(page);
    await expectAccessible(page, kind);
  }

  const { page } = await openAtRest('/progress/');
  const file = await download(page, 'Export');
  const progress = JSON.parse(file.buffer.toString());
  progress.drafts['clustering/challenge'] = [{ sql: 'OPTIMIZE t', at: 1, ran: false }];
  await page
    .locator('.team-progress input[type="file"]')
    .setInputFiles({ ...file, buffer: Buffer.from(JSON.stringify(progress)) });
  await page.locator('.team-table tbody button').first().waitFor();
  await expectAccessible(page, 'the team table');
  await page.locator('.team-table tbody button').first().click();
  await expectAccessible(page, 'an attempt');
});
