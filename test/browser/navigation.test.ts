import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { builtPages, openPage, siteUrl } from './support/index.ts';
import { saveData } from './support/progress.ts';

const chapters = builtPages().filter(({ path }) => /^\/chapters\/.+/.test(path));

test('the first Tab reaches a link that skips the header', async () => {
  const { page } = await openPage('/chapters/');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect(await page.evaluate(() => document.activeElement?.tagName)).toBe('MAIN');
});

test('an unknown address gets the 404 page, which leads back', async () => {
  const { page } = await openPage('/no/such/page/');
  expect(await page.title()).toContain('Page not found');
  await page.getByRole('link', { name: 'See the chapters' }).click();
  await page.waitForURL(siteUrl('/chapters/'));
});

describe.skipIf(chapters.length === 0)('chapters', () => {
  test('the menu and the index list exactly those that exist, and Next leads through them in order', async () => {
    const { page } = await openPage('/chapters/', { javaScript: false, width: 390 });
    const linksIn = (selector: string) =>
      page.locator(selector).evaluateAll((links: HTMLAnchorElement[]) => links.map((link) => link.href));
    const listed = await linksIn('main li a');
    expect(listed.toSorted()).toEqual(chapters.map(({ path }) => siteUrl(path)).toSorted());
    expect(await linksIn('#chapter-menu li a')).toEqual(listed);

    await page.getByRole('button', { name: 'Chapters' }).click();
    await page.locator('#chapter-menu li a').first().click();
    await page.waitForURL(listed[0]);
    await page.locator('[rel="next"]').click();
    await page.waitForURL(listed[1]);

    for (const { path, html } of chapters) {
      const index = listed.indexOf(siteUrl(path));
      const links = (selector: string) =>
        html.querySelectorAll(selector).map((link) => new URL(link.getAttribute('href'), siteUrl(path)).href);
      expect(links('#chapter-menu li [aria-current]')).toEqual([siteUrl(path)]);
      expect(links('[rel="prev"]')).toEqual(index === 0 ? [] : [listed[index - 1]]);
      expect(links('[rel="next"]')).toEqual(listed.slice(index + 1, index + 2));
    }
  });

  test('"On this page" leads to a section and then names it', async () => {
    const { page } = await openPage(chapters[0].path, { beforeLoad: saveData });
    const button = page.getByRole('button', { name: 'On this page' });
    await button.click();
    const link = page.locator('#page-menu a').first();
    const section = await link.innerText();
    await link.click();
    await expect.poll(() => button.innerText()).toBe(section);
    expect(await link.isVisible()).toBe(false);
  });

  test.each(chapters)(
    '$path has a short header, and is light before a lab starts',
    async ({ path, html }) => {
      // Without JavaScript no engine or editor loads, so the page's own scripts are added by hand.
      const { page } = await openPage(path, { javaScript: false });
      const header = await page.locator('article > header').boundingBox();
      expect(header && header.y + header.height).toBeLessThan(320);

      const loaded = await page.evaluate(() =>
        performance.getEntriesByType('resource').map(({ name }) => name),
      );
      const scripts = html
        .querySelectorAll('script[src], astro-island')
        .flatMap((element) =>
          ['src', 'component-url', 'renderer-url'].flatMap((name) => element.getAttribute(name) ?? []),
        )
        .map((address) => new URL(address, page.url()).href);
      expect(await gzippedSize([page.url(), ...loaded, ...scripts])).toBeLessThan(120_000);
    },
  );
});

/** Counts each file once, along with the modules that it imports statically. */
async function gzippedSize(urls: string[]) {
  const files = new Set(urls);
  let size = 0;
  for (const url of files) {
    const bytes = Buffer.from(await (await fetch(url)).arrayBuffer());
    size += gzipSync(bytes).length;
    for (const [, module] of bytes.toString().matchAll(/(?:from|import)\s*["'`](\.\/[^"'`]+\.js)["'`]/g)) {
      files.add(new URL(module, url).href);
    }
  }
  return size;
}
