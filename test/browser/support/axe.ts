import axe from 'axe-core';
import type { Page } from 'playwright-core';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
/** A theme changes only colours, and axe is slow on a large page. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

/** What axe finds against WCAG 2.2 AA in the page as it stands, in both themes: a line for each element. */
export async function violations(page: Page, within = 'html') {
  // Without transitions, a theme's colours arrive at once.
  await page.emulateMedia({ reducedMotion: 'reduce' });
  // A script tag would be refused by the page's content security policy.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  return page.evaluate(
    async ([context, ...passes]) => {
      const { dataset } = document.documentElement;
      const found = [];
      for (const runOnly of passes) {
        const results = await window.axe.run(context, {
          runOnly,
          resultTypes: ['violations'],
          selectors: false,
          elementRef: true,
          preload: false,
        });
        for (const { id, nodes } of results.violations)
          for (const { element, html, any, all, none } of nodes) {
            const place = element.closest('[data-lab]')?.dataset.lab ?? location.pathname;
            const [{ message }] = [...any, ...all, ...none];
            found.push(`${id}, ${dataset.theme}, ${place}: ${html.slice(0, 160)} ${message}`);
          }
        dataset.theme = dataset.theme === 'dark' ? 'light' : 'dark';
        // Monaco follows the theme a frame later.
        await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      }
      return found;
    },
    [within, WCAG_22_AA, COLOUR_RULES],
  );
}
