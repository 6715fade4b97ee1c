import { shorten } from './format.ts';
import { blankComments } from './knobs/pattern.ts';

/** The start of a statement on one line, to name it by. */
export function headline(sql: string, width: number): string {
  return shorten(blankComments(sql).replace(/\s+/g, ' ').trim(), width);
}
