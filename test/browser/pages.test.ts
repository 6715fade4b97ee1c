import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { builtPages, openPage, siteUrl } from './support/index.ts';

const pages = builtPages();

describe.each(pages)('$path', ({ path, html }) => {
  test('every internal link and anchor resolves', () => {
    const home = new URL(siteUrl('/'));
    const addresses = html
      .querySelectorAll('a[href], link[href], script[src], img[src]')
      .map(
        (element) =>
          new URL(element.getAttribute('href') ?? element.getAttribute('src') ?? '', siteUrl(path)),
      )
      .filter((url) => url.origin === home.origin);
    const broken = addresses.filter(({ pathname, hash }) => {
      if (!pathname.startsWith(home.pathname)) return true;
      const below = decodeURIComponent(pathname.slice(home.pathname.length - 1));
      const target = pages.find((page) => page.path === below);
      if (!target) return below.endsWith('/') || !existsSync(join(inject('siteDir'), below));
      return hash !== '' && !target.html.getElementById(decodeURIComponent(hash.slice(1)));
    });
    expect(addresses).not.toEqual([]);
    expect(broken.map(String)).toEqual([]);
  });

  test('has one title, unique ids and no inline event handler', () => {
    const ids = html.querySelectorAll('[id]').map((element) => element.id);
    const attributes = html.querySelectorAll('*').flatMap((element) => Object.keys(element.attributes));
    expect(html.querySelectorAll('h1')).toHaveLength(1);
    expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
    expect(attributes.filter((name) => /^on[a-z]+$/.test(name))).toEqual([]);
  });

  test('fits a phone, with every answer open, and loads without a problem', { tags: ['sweep'] }, async () => {
    const { page, problems } = await openPage(path, { width: 390 });
    const width = await page.evaluate(async () => {
      await document.fonts.ready;
      for (const details of document.querySelectorAll('details')) details.open = true;
      return document.documentElement.scrollWidth;
    });
    expect(width).toBe(390);
    expect(problems).toEqual([]);
  });
});

test('the problems of a page are really recorded', async () => {
  const { page, problems } = await openPage('/chapters/');
  await page.evaluate(() => {
    console.error('logged');
    setTimeout(() => {
      throw new Error('thrown');
    });
  });
  await expect.poll(() => problems.join('\n')).toMatch(/Console error: logged.*Page error: thrown/s);
  // The same server under another name is another origin.
  await page.goto(page.url().replace('127.0.0.1', 'localhost'));
  expect(problems.join('\n')).toContain('Other origin: http://localhost');
});
