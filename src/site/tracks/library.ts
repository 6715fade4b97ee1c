/** What a track or the quiz may name. */
import type { Section } from '../outline.ts';
import { type ChapterSummary, chapterPage, type Heading, type Work } from './track.ts';

export interface LibraryChapter {
  slug: string;
  title: string;
  minutes: number;
  buildsOn: string[];
  sections: Section[];
}

export interface Library {
  /** In the order of the course. */
  chapters: Map<string, LibraryChapter>;
  recipes: Map<string, { title: string; lab: string }>;
  labs: Map<string, { title: string; graded: boolean }>;
}

export function gradedLabs(ids: string[], library: Library): string[] {
  return [...new Set(ids)].filter((id) => library.labs.get(id)?.graded);
}

export function workIn(chapter: LibraryChapter, sections: Section[], library: Library): Work {
  return {
    challenges: gradedLabs(
      sections.flatMap(({ labs }) => labs),
      library,
    ),
    questions: sections.flatMap(({ questions }) =>
      questions.map(({ id }) => `${chapterPage(chapter.slug)}#${id}`),
    ),
  };
}

/** The opening has no heading. */
export function headingsOf(sections: Section[]): Heading[] {
  return sections.filter(({ id }) => id !== '').map(({ id, title }) => ({ id, title }));
}

export function chapterSummaries(library: Library): ChapterSummary[] {
  return [...library.chapters.values()].map((chapter) => ({
    slug: chapter.slug,
    title: chapter.title,
    sections: headingsOf(chapter.sections),
    ...workIn(chapter, chapter.sections, library),
  }));
}
