import { getCollection, render } from 'astro:content';
import { CATALOGUE, SETTING_KEYS } from '../settings/catalogue.ts';
import { allChapters, type ContentPage, SETTINGS_PAGE, urlOf } from '../site/content.ts';
import { allRecipes } from '../site/cookbook/content.ts';
import { PAGES } from '../site/pages.ts';
import { href } from '../site/paths.ts';
import type { SearchEntry } from '../site/search/search.ts';
import { sectionTexts } from '../site/search/sections.ts';
import { trackPath } from '../site/tracks/track.ts';
import { allTracks } from '../site/tracks.ts';
import { workshopSearchEntries } from '../site/workshops/content.ts';

function placeOf(page: ContentPage): string {
  if (page.collection === 'chapters') return `Chapter ${page.data.order}`;
  return page.collection === 'cookbook' ? 'Cookbook' : 'Reference';
}

async function entriesOf(page: ContentPage): Promise<SearchEntry[]> {
  const { title, summary } = page.data;
  const url = urlOf(page);
  // A recipe is one entry for a whole page, so it matches more words than a chapter's opening does.
  const weight = page.collection === 'cookbook' ? 0.8 : 2;
  const { headings } = await render(page);
  const [opening, ...texts] = sectionTexts(page.body ?? '');
  const sections = headings.map(({ slug, text }, index) => ({
    url: `${url}#${slug}`,
    place: title,
    title: text,
    text: texts[index] ?? '',
  }));
  return [{ url, place: placeOf(page), title, text: `${summary} ${opening}`, weight }, ...sections];
}

export async function GET(): Promise<Response> {
  const pages = [...(await allChapters()), ...(await allRecipes()), ...(await getCollection('reference'))];
  const settings = SETTING_KEYS.map((key) => ({
    url: `${SETTINGS_PAGE.url}#${key}`,
    place: SETTINGS_PAGE.title,
    title: key,
    text: CATALOGUE[key].meaning,
    // Short entries score high, and would crowd out the sections that explain the topic.
    weight: 0.4,
  }));
  const tracks = (await allTracks()).map((track) => ({
    url: href(trackPath(track)),
    place: PAGES.tracks.title,
    title: track.title,
    text: track.summary,
    // Someone who looks for a topic wants its chapter first.
    weight: 0.5,
  }));
  const entries = [
    ...(await Promise.all(pages.map(entriesOf))).flat(),
    ...Object.values(PAGES).map(({ summary, ...page }) => ({ ...page, text: summary })),
    ...settings,
    ...tracks,
    ...(await workshopSearchEntries()),
  ];
  // Summaries and meanings mark code with backticks, and a result is plain text.
  return Response.json(entries.map((entry) => ({ ...entry, text: entry.text.replaceAll('`', '') })));
}
