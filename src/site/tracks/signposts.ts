import type { Heading, Step } from './track.ts';

interface Signpost {
  /** The id of the heading at which the step leaves the page's order. */
  before: string;
  /** Where it goes on, or null at its end. */
  to: Heading | null;
}

/** Where a reader who follows a step should jump. `headings` are the ids of all the page's sections. */
export function signposts(
  headings: string[],
  { kind, sections }: Pick<Step, 'kind' | 'sections'>,
): Signpost[] {
  if (!sections) return [];
  const readsOpening = kind === 'chapter' || sections.length === 0;
  const isRead = (position: number): boolean =>
    position < 0 ? readsOpening : sections.some(({ id }) => id === headings[position]);
  return headings.flatMap((before, position) => {
    if (isRead(position) || !isRead(position - 1)) return [];
    return { before, to: sections.find(({ id }) => headings.indexOf(id) > position) ?? null };
  });
}
