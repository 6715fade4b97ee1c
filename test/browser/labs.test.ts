import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { listLabIds } from '../../src/lab/node-load.ts';
import { builtPages, openPage } from './support/index.ts';
import { labOn } from './support/lab.ts';

const pages = builtPages()
  .map(({ path, html }) => ({
    path,
    html,
    ids: html.querySelectorAll('[data-lab]').map((lab) => lab.getAttribute('data-lab')),
  }))
  .filter(({ ids }) => ids.some((id) => id.startsWith(process.env.LABS ?? '')));

it('shows every lab on some page', () => {
  const wanted = listLabIds('labs').filter((id) => id.startsWith(process.env.LABS ?? ''));
  expect(pages.flatMap(({ ids }) => ids)).toEqual(expect.arrayContaining(wanted));
});

describe.each(pages)('$path', ({ path, html, ids }) => {
  it('is small, and holds each picture before any script runs', () => {
    expect(gzipSync(html.toString()).length).toBeLessThan(120_000);
    expect(html.querySelectorAll('link[href*="monaco"]')).toEqual([]);
    for (const lab of html.querySelectorAll('[data-lab]')) {
      expect(lab.getAttribute('data-state')).toBe('idle');
      expect(lab.querySelector('[data-view] *')).not.toBeNull();
    }
  });

  // A recipe may show a chapter's lab, which the chapter's page runs.
  const own = ids.filter((id) => pages.find((page) => page.ids.includes(id)).path === path);

  it.runIf(own.length > 0)(
    'runs each lab live, to the counts that the build found',
    { tags: ['sweep'] },
    async () => {
      const { page, problems } = await openPage(path);
      for (const id of own) {
        const lab = labOn(page, id);
        await lab.root.scrollIntoViewIfNeeded();
        await lab.run();
        const built = html.querySelectorAll(`[data-lab="${id}"] [data-metric]`).map((figure) => figure.text);
        const untimed = (texts) => texts.filter((text) => !text.endsWith(' ms'));
        expect(untimed(await lab.root.locator('[data-metric]').allTextContents()), id).toEqual(
          untimed(built),
        );
      }
      expect(problems).toEqual([]);
    },
  );
});
