import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { builtPages, openPage, siteUrl } from './support/index.ts';
import { saveData } from './support/progress.ts';

const chosen = (page: Page, name: string) => page.locator('html').getAttribute(`data-${name}`);
const background = (page: Page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
const headerButton = (page: Page, name: string) => page.getByRole('banner').getByRole('button', { name });

describe('the theme', () => {
  test('follows the system, with or without JavaScript', async () => {
    const { page } = await openPage('/chapters/');
    const light = await background(page);
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect.poll(() => background(page)).not.toBe(light);
    const plain = await openPage('/chapters/', { theme: 'dark', javaScript: false });
    expect(await background(plain.page)).toBe(await background(page));
  });

  test('once chosen, overrides the system', async () => {
    const { page } = await openPage('/chapters/', { theme: 'dark' });
    const dark = await background(page);
    await headerButton(page, 'Dark theme').click();
    await page.reload();
    expect(await background(page)).not.toBe(dark);
    expect(await headerButton(page, 'Dark theme').getAttribute('aria-pressed')).toBe('false');
  });
});

describe('saved choices', () => {
  test('apply before the body exists', async () => {
    const { page } = await openPage('/chapters/', {
      beforeLoad: () => {
        localStorage.setItem('lakehouse-lab:theme', 'dark');
        localStorage.setItem('lakehouse-lab:platform', 'fabric');
        new MutationObserver((_, observer) => {
          if (!document.body) return;
          const { theme, platform } = document.documentElement.dataset;
          window.name = `${theme} ${platform} ${document.readyState}`;
          observer.disconnect();
        }).observe(document, { childList: true, subtree: true });
      },
    });
    expect(await page.evaluate(() => window.name)).toBe('dark fabric loading');
  });

  test('reach other tabs', async () => {
    const { page } = await openPage('/chapters/');
    const other = await page.context().newPage();
    await other.goto(siteUrl('/reference/'));
    await headerButton(page, 'Fabric').click();
    await headerButton(page, 'Dark theme').click();
    await expect.poll(() => headerButton(other, 'Fabric').getAttribute('aria-pressed')).toBe('true');
    await expect.poll(() => chosen(other, 'theme')).toBe('dark');
  });

  test('are ignored when they make no sense', async () => {
    const beforeLoad = () => localStorage.setItem('lakehouse-lab:platform', 'mainframe');
    const { page } = await openPage('/chapters/', { beforeLoad });
    expect(await chosen(page, 'platform')).toBe('databricks');
  });

  test('are not needed: the switches work when storage is blocked', async () => {
    const { page, problems } = await openPage('/chapters/', {
      beforeLoad: () => {
        Object.defineProperty(window, 'localStorage', {
          get() {
            throw new DOMException('Blocked', 'SecurityError');
          },
        });
      },
    });
    await headerButton(page, 'Open source').click();
    await headerButton(page, 'Dark theme').click();
    expect([await chosen(page, 'platform'), await chosen(page, 'theme')]).toEqual(['spark', 'dark']);
    expect(problems).toEqual([]);
  });
});

test('on a phone the platform is chosen in the menu', async () => {
  const { page } = await openPage('/chapters/', { width: 390 });
  await headerButton(page, 'Chapters').click();
  await headerButton(page, 'Fabric').click();
  expect(await chosen(page, 'platform')).toBe('fabric');
});

const withBlocks = builtPages().find(({ html }) => html.querySelector('.platform-panel'))?.path ?? '';

describe.skipIf(!withBlocks)('platform blocks', () => {
  const blocks = '.platform-panel [data-for-platform]:not(details *)';

  test('any switch selects the text of all of them', async () => {
    const { page } = await openPage(withBlocks, { beforeLoad: saveData });
    for (const [name, platform] of Object.entries({
      Fabric: 'fabric',
      'Open source': 'spark',
      Databricks: 'databricks',
    })) {
      await page.locator('.platform-panel').getByRole('button', { name }).last().click();
      const wanted = `${blocks}[data-for-platform~="${platform}"]`;
      const count = await page.locator(wanted).count();
      expect(count).toBeGreaterThan(0);
      expect(await page.locator(`${wanted}:visible`).count()).toBe(count);
      expect(await page.locator(`${blocks}:visible`).count()).toBe(count);
      expect(await headerButton(page, name).getAttribute('aria-pressed')).toBe('true');
    }
  });

  test('without JavaScript every platform shows, under its name', async () => {
    const { page } = await openPage(withBlocks, { javaScript: false });
    expect(await page.locator(`${blocks}:visible`).count()).toBe(await page.locator(blocks).count());
    for (const text of await page.locator(blocks).allInnerTexts()) {
      expect(text).toMatch(/^(Databricks|Open source|Fabric)/);
    }
  });
});
