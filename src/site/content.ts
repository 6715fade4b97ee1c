import { type CollectionEntry, getCollection } from 'astro:content';
import { parseContentFiles } from './content-file.ts';
import { checkCourse, inCourseOrder, type Part, partSchema } from './course.ts';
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

const PARTS = parseContentFiles(
  import.meta.glob<string>('/content/parts/*.{yaml,yml}', { query: '?raw', import: 'default', eager: true }),
  partSchema,
).map(({ data }) => data);

export function urlOf(page: ContentPage): string {
  return href(`/${page.collection}/${page.id}/`);
}

export async function allChapters(): Promise<Chapter[]> {
  const chapters = await getCollection('chapters');
  checkCourse(chapters);
  return inCourseOrder(chapters, PARTS);
}

/** Leaves out the parts that have no chapter. */
export async function chaptersByPart(): Promise<(Part & { part: string; chapters: Chapter[] })[]> {
  const all = await allChapters();
  const parts = PARTS.map((part) => ({
    ...part,
    part: part.title,
    chapters: all.filter(({ data }) => data.part === part.title),
  }));
  return parts.filter(({ chapters }) => chapters.length > 0);
}

export async function referenceLinks(): Promise<PageLink[]> {
  const written = (await getCollection('reference')).map((page) => ({ ...page.data, url: urlOf(page) }));
  return [...written, SETTINGS_PAGE].toSorted((a, b) => a.title.localeCompare(b.title, 'en'));
}
