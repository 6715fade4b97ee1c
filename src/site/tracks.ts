/** The tracks of content/tracks/, checked against the course. For the build only. */
import { listLabIds, loadLab } from '../lab/node-load.ts';
import { allChapters } from './content.ts';
import { parseContentFiles } from './content-file.ts';
import { allRecipes } from './cookbook/content.ts';
import { sectionsOf } from './outline.ts';
import type { Library } from './tracks/library.ts';
import { resolveTrack } from './tracks/resolve.ts';
import { trackSchema } from './tracks/schema.ts';
import type { Track } from './tracks/track.ts';

const FILES = import.meta.glob<string>('/content/tracks/*.{yaml,yml}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

async function readLibrary(): Promise<Library> {
  const chapters = (await allChapters()).map(({ id, data, body }) => ({
    ...data,
    slug: id,
    sections: sectionsOf(body ?? ''),
  }));
  const labs = listLabIds('labs').map((id) => loadLab('labs', id));
  return {
    chapters: new Map(chapters.map((chapter) => [chapter.slug, chapter])),
    recipes: new Map((await allRecipes()).map(({ id, data }) => [id, data])),
    labs: new Map(labs.map(({ id, title, challenge }) => [id, { title, graded: challenge !== undefined }])),
  };
}

let library: Promise<Library> | undefined;

/** Read once in a build. The dev server reads it for each page, since an author may have changed it. */
export function courseLibrary(): Promise<Library> {
  if (!library || import.meta.env.DEV) library = readLibrary();
  return library;
}

export async function allTracks(): Promise<Track[]> {
  const known = await courseLibrary();
  return parseContentFiles(FILES, trackSchema).map((file) => resolveTrack(file, known));
}
