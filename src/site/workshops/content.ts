/** The agendas of content/workshops/, checked against the course. For the build only. */
import { PAGES } from '../pages.ts';
import { href } from '../paths.ts';
import type { SearchEntry } from '../search/search.ts';
import { courseLibrary } from '../tracks.ts';
import { BEFORE, ON_THE_DAY } from './checklist.ts';
import { type Agenda, readAgenda } from './read.ts';
import type { Step } from './timetable.ts';

const FILES = import.meta.glob<string>('/content/workshops/*.mdx', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Shortest first. */
export async function allAgendas(): Promise<Agenda[]> {
  const library = await courseLibrary();
  return Object.entries(FILES)
    .map(([path, text]) => readAgenda(path.slice(1), text, library))
    .sort((a, b) => a.data.minutes - b.data.minutes || a.slug.localeCompare(b.slug, 'en'));
}

export function agendaUrl({ slug }: Agenda): string {
  return href(`/workshops/${slug}/`);
}

/** A section on its chapter's page, or in presenter mode. */
export function stepUrl(area: 'chapters' | 'present', { chapter, id }: Step): string {
  return href(`/${area}/${chapter}/${id && `#${id}`}`);
}

/** Only what the timetable says, so that no note or answer shows up in a result. */
export async function workshopSearchEntries(): Promise<SearchEntry[]> {
  const { title: place, url } = PAGES.workshops;
  const agendas = (await allAgendas()).map((agenda) => {
    const { data, blocks } = agenda;
    const chapters = blocks.filter(({ kind }) => kind === 'chapter').map(({ title }) => title);
    const text = `${data.summary} ${data.audience ?? ''} Agenda and timetable: ${chapters.join('; ')}.`;
    // Someone who looks for a topic wants its chapter first.
    return { url: agendaUrl(agenda), place, title: data.title, text, weight: 0.5 };
  });
  const tasks = [...BEFORE, ...ON_THE_DAY].map(({ id, title, text }) => ({
    url: `${url}#${id}`,
    place,
    title,
    text,
    weight: 0.5,
  }));
  return [...agendas, ...tasks];
}
