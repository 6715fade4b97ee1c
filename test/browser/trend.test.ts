import { expect, it } from 'vitest';
import { openPage } from './support/index.ts';
import { labOn } from './support/lab.ts';
import { saveData } from './support/progress.ts';

it('draws a trend point by point, in a picture that keeps its size', async () => {
  const { page, problems } = await openPage('/chapters/deletion-vectors/', {
    touch: true,
    beforeLoad: saveData,
  });
  const lab = labOn(page, 'deletion-vectors/build-up');
  await lab.run();
  const points = await lab.root.locator('.sweep-plots .sweep-mark').count();
  await lab.root.locator('.lab-panel').evaluate((panel) => {
    window.drawn = [];
    new MutationObserver(() =>
      drawn.push([panel.querySelectorAll('.sweep-plots .sweep-mark').length, panel.offsetHeight]),
    ).observe(panel, { subtree: true, childList: true });
  });
  await lab.run();

  const drawn = await page.evaluate(() => window.drawn);
  // Each query adds a point to both charts.
  const counts = Array.from({ length: points / 2 }, (_, query) => 2 * (query + 1));
  expect([...new Set(drawn.map(([count]) => count))]).toEqual(counts);
  expect(new Set(drawn.map(([, height]) => height)).size).toBe(1);
  expect(problems).toEqual([]);
});
