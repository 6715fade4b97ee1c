import { globSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parse } from 'yaml';
import { listLabIds, loadLab } from '../../../../src/lab/node-load.ts';
import { parseContentFile } from '../../../../src/site/content-file.ts';
import { sectionsOf } from '../../../../src/site/outline.ts';
import { resolveTrack } from '../../../../src/site/tracks/resolve.ts';
import { trackSchema } from '../../../../src/site/tracks/schema.ts';

function pagesIn(folder: string) {
  return globSync(`content/${folder}/*.mdx`).map((file) => {
    const [, frontmatter, body] = readFileSync(file, 'utf8').match(/^---\n(.*?)\n---\n(.*)$/s);
    return { slug: basename(file, '.mdx'), body, ...parse(frontmatter) };
  });
}

/** The project's real content, read without Astro. */
export const library = {
  chapters: new Map(
    pagesIn('chapters')
      .sort((a, b) => a.order - b.order)
      .map((page) => [page.slug, { buildsOn: [], ...page, sections: sectionsOf(page.body) }]),
  ),
  recipes: new Map(pagesIn('cookbook').map((page) => [page.slug, page])),
  labs: new Map(
    listLabIds('labs').map((id) => {
      const { title, challenge } = loadLab('labs', id);
      return [id, { title, graded: challenge !== undefined }];
    }),
  ),
};

export function trackFrom(text: string, file = 'content/tracks/ours.yaml') {
  return resolveTrack(parseContentFile(file, text, trackSchema), library);
}

export const tracks = globSync('content/tracks/*.yaml').map((file) =>
  trackFrom(readFileSync(file, 'utf8'), file),
);

export const trackNamed = (slug: string) => tracks.find((track) => track.slug === slug);
