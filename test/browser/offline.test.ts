import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { sealRelease } from '../../src/offline/node-seal.ts';
import { BASE, nextRelease, readingSite, signInPage, smallRelease, startHost } from './support/host.ts';
import { builtPages, openPage } from './support/index.ts';
import { labOn } from './support/lab.ts';
import { controlOn, newTab, releaseOf, searchFor } from './support/offline.ts';
import { saveData } from './support/progress.ts';

const manifest = JSON.parse(readFileSync(join(inject('siteDir'), 'offline.json'), 'utf8'));
const notice = (page) => page.getByRole('region', { name: 'Release notice' });
/** A reader who saves data gets the full editor only on entering the plain one. */
async function typeIn(lab, sql) {
  await lab.plainEditor.focus();
  await lab.write(sql);
}
const storedFiles = (page) =>
  page.evaluate(async () => {
    const shelves = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
    return (await Promise.all(shelves.map((cache) => cache.keys()))).flat().length;
  });

test('the manifest is true of the built files, and every page carries its release', async () => {
  expect(await sealRelease(inject('siteDir'))).toEqual(manifest);
  const stamps = builtPages().map(({ html }) =>
    html.querySelector('meta[name=release]')?.getAttribute('content'),
  );
  expect(new Set(stamps)).toEqual(new Set([manifest.release]));
});

test('a save that is cancelled and then meets a sign-in page resumes, and all works with the host gone', async () => {
  const host = await startHost();
  const { page } = await openPage('/offline/', { site: host.url('/'), beforeLoad: saveData });
  const early = await newTab(page, host.url('/'));
  const earlyLab = labOn(early, 'home/pruning');
  await earlyLab.run();

  const control = controlOn(page);
  host.requests.length = 0;
  await page.reload();
  await control.says(/The download is [\d.]+ MiB, and takes [\d.]+ MiB/);
  expect(host.requests.filter((path) => /\.gz$|monaco|labs\//.test(path))).toEqual([]);

  host.intercept = (path) => path.includes('/chapters/');
  await control.press('Save for offline');
  await control.says(/[\d.]+ MiB of [\d.]+ MiB/);
  await expect.poll(() => host.requests.filter((path) => path.includes('/chapters/')).length).toBe(4);
  await control.press('Cancel');
  await control.becomes('partial');

  host.requests.length = 0;
  host.intercept = (path, response) => path.endsWith('/chapters/caching/') && signInPage(response);
  await control.press('Resume');
  await control.says('sign-in page');
  await control.becomes('partial');
  host.intercept = undefined;
  await control.press('Resume');
  await control.becomes('saved');
  expect(host.requests.filter((path) => /\.gz$|monaco/.test(path))).toEqual([]);
  host.stop();

  await searchFor(page, 'broadcast');
  // Its worker was running before there was a copy, and now imports more code.
  await earlyLab.root.getByText('Take it with you').click();
  for (const kind of [/Tables/, /Notebook/]) {
    const download = early.waitForEvent('download');
    await earlyLab.button(kind).click();
    expect((await download).suggestedFilename()).toContain('home-pruning');
  }
  await early.close();

  await page.goto(host.url('/chapters/data-skipping?from=mail#settings'));
  expect(page.url()).toBe(host.url('/chapters/data-skipping/?from=mail#settings'));
  const lab = labOn(page, 'data-skipping/ranges');
  await lab.run();
  await typeIn(lab, "SELECT count(*) FROM sales WHERE sale_date = '1999-01-01'");
  await lab.run();
  expect(await lab.metric('filesRead')).toBe(0);

  // The host's way: from an agenda into its deck, and on to a live lab.
  await page.goto(host.url('/workshops/90-minutes/'));
  await page.locator('a[href*="/present/clustering/"]').first().click();
  const shown = page.locator('.step[data-current] [data-lab]');
  await page.locator('.step[data-current]').waitFor();
  while ((await shown.count()) === 0) await page.keyboard.press('PageDown');
  await labOn(page, await shown.getAttribute('data-lab')).run();

  await page.goto(host.url('/cookbook/index.html?q=ConcurrentAppendException'));
  await expect
    .poll(() => page.locator('a[data-recipe]').first().getAttribute('data-recipe'))
    .toBe('concurrent-append-exception');
  await page.goto(host.url('/inspect/table/'));
  await page
    .locator('astro-island:not([ssr]) .inspector')
    .getByRole('button', { name: 'Try an example' })
    .click();
  await page.locator('.inspector[data-state=done]').waitFor();
  expect((await page.goto(host.url('/nowhere/'))).status()).toBe(404);

  const paths = [...builtPages().map(({ path }) => path.slice(1)), ...manifest.files.map(({ path }) => path)];
  const statuses = await page.evaluate(
    (urls) => Promise.all(urls.map(async (url) => (await fetch(url)).status)),
    paths.map((path) => BASE + path),
  );
  expect(new Set(statuses)).toEqual(new Set([200]));

  await page.goto(host.url('/offline/'));
  await control.becomes('saved');
  await page.evaluate(async () => {
    const cache = await caches.open((await caches.keys())[0]);
    await cache.delete((await cache.keys()).find(({ url }) => !url.endsWith('contents')));
    dispatchEvent(new Event('online'));
  });
  await control.becomes('partial');
});

test('copies at the root and below it keep apart, and one can be removed', async () => {
  const host = await startHost({ '/': await readingSite('/'), [BASE]: await readingSite(BASE) });
  const { page } = await openPage('/offline/', { site: host.url('/', '/') });
  const control = controlOn(page);
  await control.save();
  await page.goto(host.url('/offline/'));
  await control.becomes('none');
  await control.save();
  await control.press('Remove the copy');
  await control.press('Yes, remove it');
  await control.becomes('none');
  expect(await page.evaluate(() => caches.keys())).toEqual([`lakehouse-lab:${host.url('/', '/')}`]);

  host.intercept = (_, response) => signInPage(response);
  await page.goto(host.url('/chapters/', '/'));
  const live = page.context().waitForEvent('page');
  await notice(page).getByRole('button', { name: 'Open the live site' }).click();
  await (await live).getByText('Guest Wi-Fi').waitFor();

  host.stop();
  await page.goto(host.url('/reference/settings', '/'));
  await searchFor(page, 'vacuum');
});

test('with a saved copy, an open tab keeps its release while the copy is updated', async () => {
  const first = await smallRelease();
  const host = await startHost({ [BASE]: first.folder });
  const { page } = await openPage('/offline/', { site: host.url('/'), beforeLoad: saveData });
  await controlOn(page).save();
  const filesOfOne = await storedFiles(page);
  const old = await newTab(page, host.url('/'));
  const rowsBefore = await labOn(old, 'home/pruning').metric('rowsMatched');

  const next = await nextRelease(first.folder, '{worker,panels}*.js');
  host.sites[BASE] = next.folder;
  await page.goto(host.url('/reference/'));
  expect(await releaseOf(page)).toBe(first.release);
  await expect.poll(() => notice(page).innerText()).toMatch(/newer release.*The update is [\d.]+ MiB/);
  host.requests.length = 0;
  await notice(page).getByRole('button', { name: 'Update' }).click();
  await notice(page).getByRole('button', { name: 'Reload' }).click();
  await expect.poll(() => releaseOf(page)).toBe(next.release);
  expect(host.requests).toContain(`${BASE}labs/home/pruning.json`);
  expect(host.requests.filter((path) => /\.gz$|labs\/scans|reference\/$/.test(path))).toEqual([]);
  host.stop();

  await labOn(old, 'home/pruning').run();
  expect(await labOn(old, 'home/pruning').metric('rowsMatched')).toBe(rowsBefore);
  expect(await storedFiles(page)).toBeGreaterThan(filesOfOne);
  await old.close();

  await page.goto(host.url('/'));
  await labOn(page, 'home/pruning').run();
  expect(await labOn(page, 'home/pruning').metric('rowsMatched')).toBeLessThan(rowsBefore);
  await expect.poll(() => storedFiles(page)).toBe(filesOfOne);
  expect(await notice(page).count()).toBe(0);
});

test('with no saved copy, a tab whose release is gone asks for one reload, and keeps the SQL', async () => {
  const first = await smallRelease();
  const host = await startHost({ [BASE]: first.folder });
  const { page } = await openPage('/', { site: host.url('/'), beforeLoad: saveData });
  const lab = labOn(page, 'home/pruning');
  const sql = 'SELECT count(*) FROM sales_sorted WHERE amount > 0';
  await typeIn(lab, sql);
  const searching = await newTab(page, host.url('/reference/'));
  const inspecting = await newTab(page, host.url('/inspect/table/'));
  await inspecting.locator('astro-island:not([ssr]) .inspector').waitFor();
  const unsaved = await newTab(page, host.url('/'));
  await unsaved.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await typeIn(labOn(unsaved, 'home/pruning'), `${sql} AND true`);

  const next = await nextRelease(first.folder, '*.{js,gz}');
  host.sites[BASE] = next.folder;

  await searching.keyboard.press('/');
  await searching.getByText('Search could not load').waitFor();
  await searching.keyboard.press('Escape');
  await notice(searching).waitFor();
  await inspecting.getByRole('button', { name: 'Try an example' }).click();
  await notice(inspecting).waitFor();

  await labOn(unsaved, 'home/pruning').run('error');
  await notice(unsaved).getByRole('button', { name: 'Reload' }).click();
  await notice(unsaved).getByText('a reload would lose your SQL').waitFor();
  expect(await releaseOf(unsaved)).toBe(first.release);

  await lab.run('error');
  expect(await lab.root.getByRole('alert').first().innerText()).toContain('has been updated');
  await notice(page).getByRole('button', { name: 'Reload' }).click();
  await expect.poll(() => releaseOf(page)).toBe(next.release);
  await page.locator('astro-island:not([ssr]) [data-lab]').waitFor();
  await lab.run();
  expect(await lab.metric('rowsMatched')).toBe(8000);
  expect(await notice(page).count()).toBe(0);
});
