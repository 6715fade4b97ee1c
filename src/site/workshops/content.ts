import { type CollectionEntry, getCollection } from 'astro:content';
import { loadLab } from '../../lab/node-load.ts';
import type { Lab } from '../../lab/schema.ts';
import { InputError } from '../../plan/errors.ts';
import { allChapters, type PageLink } from '../content.ts';
import { sectionsOf } from '../outline.ts';
import { href } from '../paths.ts';
import type { SearchEntry } from '../search/search.ts';
import { itemsOf } from './agenda.ts';
import { BEFORE, ON_THE_DAY } from './checklist.ts';
import type { ChapterOutline } from './lessons.ts';
import { assumedChapters, type Block, type Step, timetableOf } from './timetable.ts';

export interface Agenda {
  entry: CollectionEntry<'workshops'>;
  url: string;
  blocks: Block[];
  assumed: ChapterOutline[];
}

export const WORKSHOPS_PAGE: PageLink = {
  title: 'Workshops',
  summary:
    'Teach this course to a room. Each agenda has timings, speaker notes and an answer key, and attendees need only a browser.',
  url: href('/workshops/'),
};

/** Shortest first. */
export async function allAgendas(): Promise<Agenda[]> {
  const chapters = (await allChapters()).map(({ id, data, body }) => ({
    id,
    ...data,
    sections: sectionsOf(body ?? ''),
  }));
  const entries = (await getCollection('workshops')).toSorted(
    (a, b) => a.data.minutes - b.data.minutes || a.id.localeCompare(b.id, 'en'),
  );
  return entries.map((entry) => {
    try {
      if (entry.id === 'check')
        throw new InputError('/workshops/check/ is the check page. Rename this file.');
      const blocks = timetableOf(itemsOf(entry.body ?? ''), entry.data.minutes, chapters);
      return {
        entry,
        url: href(`/workshops/${entry.id}/`),
        blocks,
        assumed: assumedChapters(blocks, chapters),
      };
    } catch (error) {
      if (error instanceof InputError) throw new InputError(`${entry.filePath}: ${error.message}`);
      throw error;
    }
  });
}

const loadedLabs = new WeakMap<Step, Lab[]>();

/** Read once, since the picture, the notes and the key all ask. */
export function labsOf(step: Step): Lab[] {
  const labs = loadedLabs.get(step) ?? step.labs.map((id) => loadLab('labs', id));
  loadedLabs.set(step, labs);
  return labs;
}

/** A section on its chapter's page, or in presenter mode. */
export function stepUrl(area: 'chapters' | 'present', { chapter, id }: Step): string {
  return href(`/${area}/${chapter}/${id && `#${id}`}`);
}

/** Only what the timetable says, so that no note or answer shows up in a result. */
export async function workshopSearchEntries(): Promise<SearchEntry[]> {
  const { title: place, summary, url } = WORKSHOPS_PAGE;
  const agendas = (await allAgendas()).map(({ entry: { data }, url, blocks }) => {
    const chapters = blocks.filter(({ kind }) => kind === 'chapter').map(({ title }) => title);
    const text = `${data.summary} ${data.audience ?? ''} Agenda and timetable: ${chapters.join('; ')}.`;
    // Someone who looks for a topic wants its chapter first.
    return { url, place, title: data.title, text, weight: 0.5 };
  });
  const tasks = [...BEFORE, ...ON_THE_DAY].map(({ id, title, text }) => ({
    url: `${url}#${id}`,
    place,
    title,
    text,
    weight: 0.5,
  }));
  return [{ url, place: 'For hosts', title: place, text: summary }, ...agendas, ...tasks];
}
