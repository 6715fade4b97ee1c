/** Checks a track's file against the course, and works out what each step holds. */
import { type ContentFile, named } from '../content-file.ts';
import { gradedLabs, headingsOf, type Library, type LibraryChapter, workIn } from './library.ts';
import type { StepFile, TrackFile } from './schema.ts';
import { chapterPage, pathOf, type Step, type Track } from './track.ts';

/** What a step leads to. `minutes` is null where only the author can say. */
interface Target extends Omit<Step, 'why' | 'minutes'> {
  minutes: number | null;
  chapter: LibraryChapter | null;
}

function chapterTarget(slug: string, ids: string[] | undefined, library: Library, place: string): Target {
  const chapter = named(library.chapters, slug, 'chapter', place);
  const headings = new Map(headingsOf(chapter.sections).map((heading) => [heading.id, heading]));
  for (const id of ids ?? []) named(headings, id, 'section', `${place}, in "${slug}"`);
  // The opening is always read, since later sections point back to its lab.
  const sections = chapter.sections.filter(({ id }) => !ids || id === '' || ids.includes(id));
  const page = chapterPage(slug);
  return {
    kind: 'chapter',
    chapter,
    page,
    path: pathOf(page),
    title: chapter.title,
    minutes: ids ? null : chapter.minutes,
    sections: ids ? headingsOf(sections) : null,
    ...workIn(chapter, sections, library),
  };
}

function recipeTarget(slug: string, library: Library, place: string): Target {
  const { title, lab } = named(library.recipes, slug, 'recipe', place);
  const page = `cookbook/${slug}`;
  const work = { challenges: gradedLabs([lab], library), questions: [] };
  return {
    kind: 'recipe',
    chapter: null,
    page,
    path: pathOf(page),
    title,
    minutes: null,
    sections: null,
    ...work,
  };
}

function labTarget(id: string, library: Library, place: string): Target {
  const { title } = named(library.labs, id, 'lab', place);
  for (const chapter of library.chapters.values()) {
    const section = chapter.sections.find(({ labs }) => labs.includes(id));
    if (!section) continue;
    const page = chapterPage(chapter.slug);
    return {
      kind: 'lab',
      chapter,
      page,
      path: pathOf(page, section.id),
      title,
      minutes: null,
      sections: headingsOf([section]),
      ...workIn(chapter, [{ ...section, labs: [id] }], library),
    };
  }
  const [recipe] = [...library.recipes].find(([, { lab }]) => lab === id) ?? [];
  if (recipe) return { ...recipeTarget(recipe, library, place), kind: 'lab', title };
  throw new Error(
    `${place}: no chapter or recipe shows the lab "${id}". Add <Lab id="${id}" /> to a chapter.`,
  );
}

function targetOf({ chapter, sections, lab, recipe }: StepFile, library: Library, place: string): Target {
  if (sections && !chapter) throw new Error(`${place}: only a chapter has \`sections\`.`);
  if (chapter && !lab && !recipe) return chapterTarget(chapter, sections, library, place);
  if (lab && !chapter && !recipe) return labTarget(lab, library, place);
  if (recipe && !chapter && !lab) return recipeTarget(recipe, library, place);
  throw new Error(`${place}: give exactly one of \`chapter\`, \`lab\` and \`recipe\`.`);
}

export function resolveTrack({ file, slug, data }: ContentFile<TrackFile>, library: Library): Track {
  const assumed = data.assumes.map((name) => named(library.chapters, name, 'chapter', `${file} > assumes`));
  const known = new Set(data.assumes);
  const steps: Step[] = [];
  const chapters: string[] = [];

  for (const [index, written] of data.steps.entries()) {
    const place = `${file} > step ${index + 1}`;
    const { chapter, ...target } = targetOf(written, library, place);
    const minutes = written.minutes ?? target.minutes;
    if (minutes === null)
      throw new Error(`${place}: \`minutes\` is missing. Only a whole chapter has its own.`);
    const twin = steps.findIndex(({ page }) => page === target.page);
    if (twin >= 0)
      throw new Error(`${place}: step ${twin + 1} is already on /${target.page}/. Make them one step.`);
    if (chapter) chapters.push(chapter.slug);

    if (chapter && target.kind === 'chapter') {
      const missing = chapter.buildsOn.find((other) => !known.has(other));
      if (missing)
        throw new Error(
          `${place}: "${chapter.slug}" builds on "${missing}". Put that in an earlier step, or list it under \`assumes\`.`,
        );
      known.add(chapter.slug);
    }
    steps.push({ ...target, minutes, why: written.why });
  }

  return {
    slug,
    title: data.title,
    summary: data.summary,
    audience: data.audience ?? null,
    platform: data.platform ?? null,
    minutes: steps.reduce((total, { minutes }) => total + minutes, 0),
    steps,
    chapters,
    challenges: [...new Set(steps.flatMap(({ challenges }) => challenges))],
    assumes: assumed.map(({ slug, title }) => ({ slug, title })),
  };
}
