/** Lays an agenda's items out in time. Every `start` is in minutes from the start of the workshop. */
import Slugger from 'github-slugger';
import { plural } from '../../lab/format.ts';
import { didYouMean, InputError } from '../../plan/errors.ts';
import { sumBy } from '../../plan/numbers.ts';
import type { LibraryChapter } from '../tracks/library.ts';
import type { ChapterItem, Item } from './agenda.ts';
import { chosenLessons, type Lesson, nameOf } from './lessons.ts';

export interface Step extends Lesson {
  start: number;
  chapter: string;
  /** Its place in the agenda's notes. */
  anchor: string;
}

export interface Block {
  kind: 'chapter' | 'talk' | 'break' | 'slack';
  title: string;
  anchor: string;
  start: number;
  minutes: number;
  /** The sections of a chapter. Other blocks have none. */
  steps: Step[];
}

/** The page's own headings, whose ids no block may take. */
const TAKEN_ANCHORS = ['main', 'timetable', 'late', 'notes', 'key'];

export function stepsOf(blocks: Block[]): Step[] {
  return blocks.flatMap((block) => block.steps);
}

export function minutesOf(parts: { minutes: number }[]): number {
  return sumBy(parts, (part) => part.minutes);
}

/** The stretches of a day. Each but the last ends with its break. */
export function sessionsOf(blocks: Block[]): Block[][] {
  const sessions: Block[][] = [[]];
  for (const block of blocks) {
    sessions.at(-1)?.push(block);
    if (block.kind === 'break') sessions.push([]);
  }
  return sessions.filter((session) => session.length > 0);
}

/** The chapters that the taught ones build on, and that the agenda leaves out. */
export function assumedChapters(blocks: Block[], chapters: LibraryChapter[]): LibraryChapter[] {
  const taught = new Set(stepsOf(blocks).map((step) => step.chapter));
  const needed = chapters.filter(({ slug }) => taught.has(slug)).flatMap(({ buildsOn }) => buildsOn);
  return chapters.filter(({ slug }) => needed.includes(slug) && !taught.has(slug));
}

function stepsFor(item: ChapterItem, chapter: LibraryChapter, before: Block[]): Step[] {
  let end = minutesOf(before);
  return chosenLessons(chapter, item).map((lesson) => {
    const anchor = `${chapter.slug}.${nameOf(lesson)}`;
    if (stepsOf(before).some((step) => step.anchor === anchor))
      throw new InputError(
        `The section \`${nameOf(lesson)}\` of \`${chapter.slug}\` is listed twice. To split a chapter, give each part its own \`sections\`.`,
      );
    end += lesson.minutes;
    return { ...lesson, chapter: chapter.slug, anchor, start: end - lesson.minutes };
  });
}

function contentOf(item: Item, chapters: LibraryChapter[], before: Block[]): Omit<Block, 'anchor' | 'start'> {
  if (item.tag !== 'Chapter')
    return {
      kind: item.tag === 'Talk' ? 'talk' : 'break',
      title: item.title,
      minutes: item.minutes,
      steps: [],
    };
  const chapter = chapters.find(({ slug }) => slug === item.id);
  const slugs = chapters.map(({ slug }) => slug);
  if (!chapter)
    throw new InputError(
      `There is no chapter \`${item.id}\`.${didYouMean(item.id, slugs) || ` There are: ${slugs.join(', ')}.`}`,
    );
  const steps = stepsFor(item, chapter, before);
  const isResumed = stepsOf(before).some((step) => step.chapter === chapter.slug);
  const title = isResumed ? `${chapter.title}, continued` : chapter.title;
  return { kind: 'chapter', title, minutes: minutesOf(steps), steps };
}

function checkOrder(blocks: Block[], chapters: LibraryChapter[]): void {
  const order = [...new Set(stepsOf(blocks).map((step) => step.chapter))];
  for (const { slug, buildsOn } of chapters.filter((chapter) => order.includes(chapter.slug))) {
    const later = buildsOn.find((other) => order.indexOf(other) > order.indexOf(slug));
    if (later) throw new InputError(`\`${slug}\` builds on \`${later}\`, so list \`${later}\` first.`);
  }
}

function adviceOnOverrun(steps: Step[]): string {
  const optional = steps.filter((step) => step.optional);
  const list = optional.map((step) => `${nameOf(step)} in ${step.chapter} (${step.minutes} min)`).join(', ');
  return `Allow more time, or leave sections out with \`without\`.${list && ` These are optional: ${list}.`}`;
}

/** Blocks that fill `length` minutes exactly. Time that the items leave over becomes slack. */
export function timetableOf(items: Item[], length: number, chapters: LibraryChapter[]): Block[] {
  if (!items.some((item) => item.tag === 'Chapter'))
    throw new InputError('The agenda lists no chapter. Add one, as in <Chapter id="data-skipping" />.');
  const slugger = new Slugger();
  for (const anchor of TAKEN_ANCHORS) slugger.slug(anchor);
  const blocks: Block[] = [];
  let lastFixed = 0;

  function add(content: Omit<Block, 'anchor' | 'start'>): void {
    blocks.push({ ...content, anchor: slugger.slug(content.title), start: minutesOf(blocks) });
  }

  function waitUntil(minute: number, deadline: string): void {
    const spare = minute - minutesOf(blocks);
    if (spare < 0) {
      const advice = adviceOnOverrun(stepsOf(blocks).filter((step) => step.start >= lastFixed));
      throw new InputError(
        `${deadline}, but the items before that take ${minutesOf(blocks)}: ${plural(-spare, 'minute')} too many. ${advice}`,
      );
    }
    if (spare > 0) add({ kind: 'slack', title: 'Questions and catching up', minutes: spare, steps: [] });
    lastFixed = minute;
  }

  for (const item of items) {
    const name = item.tag === 'Chapter' ? item.id : item.title;
    if (item.at !== undefined) waitUntil(item.at, `"${name}" is fixed at minute ${item.at}`);
    add(contentOf(item, chapters, blocks));
  }
  waitUntil(length, `The workshop ends after ${length} minutes`);
  checkOrder(blocks, chapters);
  return blocks;
}
