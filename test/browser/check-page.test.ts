import { expect, test } from 'vitest';
import { violations } from './support/axe.ts';
import { BASE, signInPage, smallRelease, startHost } from './support/host.ts';
import { openPage, ROOM_HOST, siteUrl } from './support/index.ts';
import { labOn } from './support/lab.ts';
import { controlOn } from './support/offline.ts';
import { saveData } from './support/progress.ts';

const PAGE = '/workshops/check/';
const step = (page, name) => page.locator(`[data-step=${name}]`).innerText();
const verdictIs = (page, title) => page.getByRole('heading', { name: title }).waitFor({ timeout: 90_000 });

test('asks before it downloads, names a proxy, and passes once that is gone', async () => {
  const host = await startHost({ [BASE]: (await smallRelease()).folder });
  const { page } = await openPage(PAGE, { site: host.url('/'), beforeLoad: saveData });
  await verdictIs(page, 'The engine has not been tried');
  expect(host.requests.filter((path) => /\.gz$|_astro\/worker/.test(path))).toEqual([]);
  expect(
    await page.evaluate(async () => [await caches.keys(), await navigator.serviceWorker.getRegistrations()]),
  ).toEqual([[], []]);

  // With the clock held, a busy machine is not called slow.
  await page.evaluate(() => Object.assign(performance, { now: () => 0 }) && null);
  host.intercept = (path, response) => path.endsWith('.gz') && signInPage(response);
  await page.getByRole('button', { name: /^Download/ }).click();
  await verdictIs(page, 'Not ready yet');
  expect(await step(page, 'download')).toMatch(/Failed.*proxy/s);
  expect(await step(page, 'lab')).toContain('Not tried');
  expect(await violations(page)).toEqual([]);

  host.intercept = undefined;
  await page.getByRole('button', { name: 'Check again' }).click();
  await verdictIs(page, 'You are ready');
  await controlOn(page).save();
  await expect.poll(() => step(page, 'offline')).toContain('a page was read from it');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.getByRole('button', { name: 'Copy the report' }).click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/You are ready.*A real lab: Passed.* in [\d.]+ s.*Release: release-/s);

  await controlOn(page).press('Remove the copy');
  await controlOn(page).press('Yes, remove it');
  await expect.poll(() => step(page, 'offline')).toContain('None is saved yet');
  await verdictIs(page, 'You are ready');
  const lab = await (await fetch(host.url('/labs/home/pruning.json'))).text();
  host.intercept = (path, response) =>
    path.endsWith('pruning.json') && response.end(lab.replace('range(16000', 'range(800'));
  await page.getByRole('button', { name: 'Check again' }).click();
  await verdictIs(page, 'Not ready yet');
  expect(await step(page, 'lab')).toContain('should have given');
});

test('tells an old browser, blocked storage and a full disk what to do', async () => {
  const { page } = await openPage(PAGE, {
    theme: 'dark',
    beforeLoad: () => {
      delete globalThis.WebAssembly;
      navigator.storage.estimate = async () => ({ quota: 1000, usage: 0 });
      Object.defineProperty(globalThis, 'localStorage', {
        get() {
          throw new DOMException('', 'SecurityError');
        },
      });
    },
  });
  await verdictIs(page, 'Not ready yet');
  expect(await step(page, 'browser')).toMatch(/lacks WebAssembly\..*Update this browser/s);
  expect(await step(page, 'storage')).toMatch(/blocked.*private window/s);
  expect(await step(page, 'offline')).toMatch(/full.*Free some disk space/s);
  await controlOn(page).press('Save for offline');
  await controlOn(page).says('not enough room');
  expect(await violations(page)).toEqual([]);
});

test('over plain HTTP, labs run and only the offline copy is out of reach', async () => {
  const inRoom = (path) => siteUrl(path).replace('127.0.0.1', ROOM_HOST);
  const { page, problems } = await openPage(PAGE, { site: inRoom('/') });
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  await verdictIs(page, 'Ready, with limits');
  expect(await step(page, 'lab')).toContain('are right');
  expect(await step(page, 'offline')).toContain('plain HTTP');
  await controlOn(page).says('https://');
  await page.getByRole('button', { name: 'Copy the report' }).click();
  expect(await page.evaluate(() => String(getSelection()))).toContain('Offline use: Limited');

  await page.goto(inRoom('/'));
  const lab = labOn(page, 'home/pruning');
  await lab.root.scrollIntoViewIfNeeded();
  await lab.settles();
  await lab.write('SELECT count(*) FROM sales_sorted WHERE amount > 0');
  await lab.run();
  expect(await lab.metric('rowsMatched')).toBe(16000);
  expect(problems).toEqual([]);
});
