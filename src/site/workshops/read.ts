import type { z } from 'zod';
import { InputError } from '../../plan/errors.ts';
import { type ContentFile, parseContentFile } from '../content-file.ts';
import type { Library, LibraryChapter } from '../tracks/library.ts';
import { agendaSchema, itemsOf } from './agenda.ts';
import { assumedChapters, type Block, type Step, timetableOf } from './timetable.ts';

export interface Agenda extends ContentFile<z.output<typeof agendaSchema>> {
  blocks: Block[];
  assumed: LibraryChapter[];
  labs: Library['labs'];
}

const FRONTMATTER = /^\uFEFF?\s*---\r?\n(.*?)\r?\n---(.*)$/s;

export function readAgenda(file: string, text: string, library: Library): Agenda {
  const [, frontmatter = '{}', body = ''] = FRONTMATTER.exec(text) ?? [];
  const content = parseContentFile(file, frontmatter, agendaSchema);
  const chapters = [...library.chapters.values()];
  try {
    if (content.slug === 'check')
      throw new InputError('/workshops/check/ is the check page. Rename this file.');
    const blocks = timetableOf(itemsOf(body), content.data.minutes, chapters);
    return { ...content, blocks, assumed: assumedChapters(blocks, chapters), labs: library.labs };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file}: ${error.message}`) : error;
  }
}

/** The ids of the graded labs in these steps. */
export function challengesIn(steps: Step[], { labs }: Agenda): string[] {
  return steps.flatMap((step) => step.labs).filter((id) => labs.get(id)?.graded);
}
