/** Tracks and chapters as plain data, which the build makes and the browser reads. */
import type { Platform } from '../../settings/setting.ts';

export interface Heading {
  id: string;
  title: string;
}

/** What shows that a chapter, or a part of one, has been worked through. */
export interface Work {
  /** Ids of labs that are graded. */
  challenges: string[];
  /** Ids of `answers` records. */
  questions: string[];
}

export interface Step extends Work {
  kind: 'chapter' | 'lab' | 'recipe';
  /** Its page, such as `chapters/caching`. No two steps of a track share one. */
  page: string;
  /** From the site's root, without the base. */
  path: string;
  title: string;
  why: string;
  minutes: number;
  /** Those to read after the opening, or the one that holds a lab. Null for the whole page. */
  sections: Heading[] | null;
}

export interface Track {
  slug: string;
  title: string;
  summary: string;
  audience: string | null;
  platform: Platform | null;
  minutes: number;
  steps: Step[];
  /** Slugs of the chapters that its steps are in. */
  chapters: string[];
  /** Ids of the graded labs in its steps. A chapter's challenge is left out when its section is. */
  challenges: string[];
  /** Chapters that the learner should know already. */
  assumes: { slug: string; title: string }[];
}

export interface ChapterSummary extends Work {
  slug: string;
  title: string;
  sections: Heading[];
}

export interface Course {
  chapters: ChapterSummary[];
  tracks: Track[];
}

export function chapterPage(slug: string): string {
  return `chapters/${slug}`;
}

export function pathOf(page: string, section = ''): string {
  return `/${page}/${section && `#${section}`}`;
}

export function trackPath({ slug }: { slug: string }): string {
  return `/tracks/${slug}/`;
}
