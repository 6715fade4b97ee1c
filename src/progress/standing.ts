/** Where a learner stands in the course, for their own page and for their lead's. */
import type { Progress, Records } from './records.ts';

/** What a page knows of a chapter. `questions` are the ids of their saved answers. */
export interface ListedChapter {
  slug: string;
  title: string;
  url: string;
  challenges: { id: string; title: string; url: string }[];
  questions: string[];
}

export interface Attempt {
  solved: Records['solved'] | undefined;
  /** The best solution's, or else the draft's. Null when the challenge is untouched. */
  sql: string | null;
}

export function attemptAt(progress: Progress, lab: string): Attempt {
  const solved = progress.solved.get(lab);
  return { solved, sql: solved?.sql ?? progress.drafts.get(lab)?.[0]?.sql ?? null };
}

export function countAnswers(
  progress: Progress,
  chapters: ListedChapter[],
): { right: number; answered: number; of: number } {
  const questions = chapters.flatMap((chapter) => chapter.questions);
  const answers = questions.flatMap((id) => progress.answers.get(id) ?? []);
  return {
    right: answers.filter(({ correct }) => correct).length,
    answered: answers.length,
    of: questions.length,
  };
}

export function countSolved(progress: Progress, chapters: ListedChapter[]): { solved: number; of: number } {
  const challenges = chapters.flatMap((chapter) => chapter.challenges);
  return { solved: challenges.filter(({ id }) => progress.solved.has(id)).length, of: challenges.length };
}

/** Adds a chapter for solved labs that this site lacks, such as a team's own, so that no work is hidden. */
export function withOtherLabs(chapters: ListedChapter[], all: Progress[]): ListedChapter[] {
  const known = new Set(chapters.flatMap(({ challenges }) => challenges.map(({ id }) => id)));
  const others = [...new Set(all.flatMap(({ solved }) => [...solved.keys()]))].filter((id) => !known.has(id));
  if (others.length === 0) return chapters;
  const challenges = others.sort().map((id) => ({ id, title: id, url: '' }));
  return [...chapters, { slug: '', title: 'Other labs', url: '', challenges, questions: [] }];
}
