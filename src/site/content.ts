import { type CollectionEntry, getCollection } from 'astro:content';
import { checkCourse, PARTS, type Part } from './course.ts';
import { href } from './paths.ts';

export type Chapter = CollectionEntry<'chapters'>;
export type ContentPage = CollectionEntry<'chapters' | 'cookbook' | 'reference'>;

export interface PageLink {
  title: string;
  summary: string;
  url: string;
}

export const SETTINGS_PAGE: PageLink = {
  title: 'Settings',
  summary: 'Every key that the lab knows: what it means, its default on each platform, and its source.',
  url: href('/reference/settings/'),
};

/** The parts of the site besides the chapters, for its menus. The header has room for only some. */
export const SECTIONS = [
  { title: 'Tracks', url: href('/tracks/'), inHeader: false },
  { title: 'Cookbook', url: href('/cookbook/'), inHeader: true },
  { title: 'Playground', url: href('/playground/'), inHeader: true },
  { title: 'Workshops', url: href('/workshops/'), inHeader: false },
  { title: 'Reference', url: href('/reference/'), inHeader: true },
  { title: 'Progress', url: href('/progress/'), inHeader: true },
];

export function urlOf(page: ContentPage): string {
  return href(`/${page.collection}/${page.id}/`);
}

export async function allChapters(): Promise<Chapter[]> {
  const chapters = await getCollection('chapters');
  checkCourse(chapters);
  // An author may leave gaps in the order, but a reader sees 1, 2, 3.
  return chapters
    .toSorted((a, b) => a.data.order - b.data.order)
    .map((chapter, index) => ({ ...chapter, data: { ...chapter.data, order: index + 1 } }));
}

/** Leaves out the parts that have no chapter. */
export async function chaptersByPart(): Promise<{ part: Part; chapters: Chapter[] }[]> {
  const all = await allChapters();
  const parts = PARTS.map((part) => ({ part, chapters: all.filter(({ data }) => data.part === part) }));
  return parts.filter(({ chapters }) => chapters.length > 0);
}

export async function referenceLinks(): Promise<PageLink[]> {
  const written = (await getCollection('reference')).map((page) => ({ ...page.data, url: urlOf(page) }));
  return [...written, SETTINGS_PAGE].toSorted((a, b) => a.title.localeCompare(b.title, 'en'));
}
