/** The shape of the course, and the checks that span more than one chapter. */
import { closest } from 'fastest-levenshtein';
import { z } from 'zod';
import { named } from './content-file.ts';

/** The format of content/parts/<name>.yaml. */
export const partSchema = z.strictObject({
  title: z.string().min(1),
  summary: z.string().min(1),
  order: z.number(),
  picture: z
    .array(z.string().regex(/^[ .rmwch]{0,7}$/, 'must be up to 7 of the marks . r m w c h and space'))
    .max(3, 'may have up to 3 rows')
    .default([]),
});

export type Part = z.output<typeof partSchema>;

interface Outline {
  id: string;
  data: { order: number; buildsOn: string[] };
}

export function checkCourse(chapters: Outline[]): void {
  const slugs = chapters.map((chapter) => chapter.id);
  for (const { id, data } of chapters) {
    const file = `content/chapters/${id}.mdx`;
    const others = slugs.filter((slug) => slug !== id);
    for (const slug of data.buildsOn) {
      if (slug === id) throw new Error(`${file}: buildsOn names the chapter itself.`);
      if (others.includes(slug)) continue;
      const hint = others.length > 0 ? ` The nearest one is "${closest(slug, others)}".` : '';
      throw new Error(`${file}: buildsOn names "${slug}", but there is no such chapter.${hint}`);
    }
    const twin = chapters.find((other) => other.id !== id && other.data.order === data.order);
    if (twin) throw new Error(`${file}: order ${data.order} is also the order of "${twin.id}".`);
  }
}

/** Sorts by part, then by order. An author may leave gaps in the order, but a reader sees 1, 2, 3. */
export function inCourseOrder<Chapter extends { id: string; data: { order: number; part: string } }>(
  chapters: Chapter[],
  parts: Pick<Part, 'title'>[],
): Chapter[] {
  const ranks = new Map(parts.map(({ title }, rank) => [title, rank]));
  const twin = parts.find(({ title }, rank) => ranks.get(title) !== rank);
  if (twin) throw new Error(`content/parts/: two files have the title "${twin.title}".`);
  return chapters
    .map((chapter) => {
      const place = `content/chapters/${chapter.id}.mdx`;
      return {
        chapter,
        rank: named(ranks, chapter.data.part, 'file in content/parts/ with the title', place),
      };
    })
    .sort((a, b) => a.rank - b.rank || a.chapter.data.order - b.chapter.data.order)
    .map(({ chapter }, index) => ({ ...chapter, data: { ...chapter.data, order: index + 1 } }));
}
