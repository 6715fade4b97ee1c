import { expect, it } from 'vitest';
import { builtPages, openPage } from './support/index.ts';

it('puts the content security policy ahead of everything else in every page', () => {
  for (const { path, html } of builtPages())
    expect(html.querySelectorAll('head > *')[1].getAttribute('content'), path).toMatch(
      /^default-src 'self'; script-src/,
    );
});

it('stops markup that finds its way into a page from running or fetching anything', async () => {
  const { page } = await openPage('/chapters/');
  await page.evaluate(() => {
    globalThis.refused = [];
    addEventListener('securitypolicyviolation', (event) => globalThis.refused.push(event.effectiveDirective));
    // The same server under another name is another origin.
    const elsewhere = location.href.replace('127.0.0.1', 'localhost');
    const markup = `<img src="${elsewhere}" onerror="globalThis.ran = true"><script>globalThis.ran = true</script>`;
    document.body.append(document.createRange().createContextualFragment(markup));
    fetch(elsewhere).catch(() => {});
  });
  await expect
    .poll(() => page.evaluate(() => globalThis.refused.toSorted()))
    .toEqual(['connect-src', 'img-src', 'script-src-attr', 'script-src-elem']);
  expect(await page.evaluate(() => globalThis.ran)).toBeUndefined();
});
