/** Which sections of a chapter an agenda teaches, and for how long. */
import { didYouMean, InputError } from '../../plan/errors.ts';
import { sumBy } from '../../plan/numbers.ts';
import type { Section } from '../outline.ts';
import type { LibraryChapter } from '../tracks/library.ts';
import type { ChapterItem } from './agenda.ts';

export interface Lesson extends Section {
  minutes: number;
  /** It has no `<Teach>`, so its minutes are a share of the chapter's. */
  isEstimate: boolean;
}

const REFERENCE_SECTIONS = ['settings', 'sources'];

/** What an agenda calls a section. The opening has no heading, and so no id. */
export function nameOf(section: Section): string {
  return section.id || 'opening';
}

/** Roughly, a question takes as long as a section's prose, and a lab twice that. */
function weightOf({ labs, questions }: Section): number {
  return 1 + questions.length + 2 * labs.length;
}

function lessonsOf(chapter: LibraryChapter): Lesson[] {
  const taught = chapter.sections.filter(
    ({ id, minutes }) => minutes !== null || !REFERENCE_SECTIONS.includes(id),
  );
  let weightLeft = sumBy(taught, weightOf);
  let minutesLeft = chapter.minutes;
  // Each takes its share of what is left, so that rounding loses nothing.
  return taught.map((section) => {
    const share = Math.max(1, Math.round((minutesLeft * weightOf(section)) / weightLeft));
    weightLeft -= weightOf(section);
    minutesLeft -= share;
    return { ...section, minutes: section.minutes ?? share, isEstimate: section.minutes === null };
  });
}

/** In the chapter's order, whatever the order of the list. */
export function chosenLessons(chapter: LibraryChapter, { sections, without }: ChapterItem): Lesson[] {
  const label = `<Chapter id="${chapter.slug}">`;
  if (sections && without) throw new InputError(`${label} takes \`sections\` or \`without\`, but not both.`);
  const lessons = lessonsOf(chapter);
  const names = lessons.map(nameOf);
  const unknown = (sections ?? without)?.find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw new InputError(
      `${label} has no section \`${unknown}\` to teach.${didYouMean(unknown, names)} It has: ${names.join(', ')}.`,
    );
  const chosen = lessons.filter(
    (each) => sections?.includes(nameOf(each)) ?? !without?.includes(nameOf(each)),
  );
  if (chosen.length === 0) throw new InputError(`${label} leaves out every section.`);
  return chosen;
}
