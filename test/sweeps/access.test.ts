/** Every page and every lab. `npm run test:access -- -t /chapters/caching/` takes the paths that match. */
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import {
  expectAccessible,
  expectAccessibleSteps,
  openAtRest,
  overflows,
  unfold,
} from '../browser/support/access.ts';
import { builtPages } from '../browser/support/index.ts';
import { labOn } from '../browser/support/lab.ts';

const pages = builtPages().map(({ path, html }) => ({
  path,
  ids: html.querySelectorAll('[data-lab]').map((lab) => lab.getAttribute('data-lab')),
}));

async function useLab(page: Page, id: string) {
  const lab = labOn(page, id);
  await lab.root.getByRole('textbox').focus();
  await lab.run();
  await lab.root.locator('.view-line').first().waitFor();
  await lab.root.evaluate((root) => {
    for (const next of root.querySelectorAll('.stepper > :last-child, .path-plot, .estimate, .pipeline-step'))
      next.click();
  });
  await lab.settles();
}

test.each(pages.map(({ path, ids }) => [path, ids]))('%s', async (path, ids) => {
  const { page, problems } = await openAtRest(path);
  await unfold(page);
  await expectAccessible(page, 'before a run');
  await expectAccessibleSteps(page);

  // A recipe or a deck may show a chapter's lab, which the chapter's page runs.
  const own = ids.filter((id) => pages.find((each) => each.ids.includes(id)).path === path);
  for (const id of own) await useLab(page, id);
  if (own.length > 0) await expectAccessible(page, 'after a run', '[data-lab]');

  await page.setViewportSize({ width: 320, height: 640 });
  expect.soft(await overflows(page), 'at 320 px').toEqual([]);
  expect(problems).toEqual([]);
});
