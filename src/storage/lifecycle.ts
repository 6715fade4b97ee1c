/** The cloud's lifecycle rule, which moves objects of a certain age to an archive. It knows nothing of tables. */
import { MILLIS } from '../plan/calendar.ts';

/** Times are in milliseconds since 1970. */
interface Lifecycle {
  clock: number;
  /** Objects made at or before this time are in the archive. */
  archivedUntil: number;
}

export const NOTHING_ARCHIVED: Lifecycle = { clock: -Infinity, archivedUntil: -Infinity };

/** Lengthening or dropping the rule brings nothing back. Only turning the lab's clock back does. */
export function applyRule(before: Lifecycle, now: number, afterDays: number | undefined): Lifecycle {
  const { archivedUntil } = now < before.clock ? NOTHING_ARCHIVED : before;
  const due = afterDays === undefined ? -Infinity : now - afterDays * MILLIS.day;
  return { clock: now, archivedUntil: Math.max(archivedUntil, due) };
}
