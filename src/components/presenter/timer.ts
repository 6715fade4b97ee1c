/** The talk's timer and a challenge's countdown, as plain data that can be stored and sent to another window. */

export interface Timer {
  /** Milliseconds counted before the last pause. */
  banked: number;
  /** Null while paused. */
  since: number | null;
  /** The minute of the plan at which it was started, since a talk may begin at any section. */
  offset: number;
}

/** The minutes of the plan between which a section should be on screen. */
export interface Slot {
  from: number;
  to: number;
}

export const MINUTE = 60_000;
export const UNSTARTED: Timer = { banked: 0, since: null, offset: 0 };

export function elapsed({ banked, since }: Timer, now: number): number {
  return banked + (since === null ? 0 : Math.max(0, now - since));
}

export function isUnstarted({ banked, since }: Timer): boolean {
  return banked === 0 && since === null;
}

export function toggled(timer: Timer, now: number, slot: Slot): Timer {
  if (timer.since !== null) return { ...timer, banked: elapsed(timer, now), since: null };
  return { ...timer, since: now, offset: isUnstarted(timer) ? slot.from : timer.offset };
}

/** Whole minutes behind the plan, or ahead of it if negative. */
export function minutesLate(timer: Timer, now: number, { from, to }: Slot): number {
  const minute = timer.offset + elapsed(timer, now) / MINUTE;
  return Math.round(minute - Math.min(to, Math.max(from, minute)));
}

export function clockText(milliseconds: number): string {
  const seconds = Math.max(0, Math.floor(milliseconds / 1000));
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/** A slot for each section. If none has minutes, each may take the whole of the chapter's. */
export function slotsOf(minutes: (number | null)[], chapterMinutes: number): Slot[] {
  if (minutes.every((each) => each === null)) return minutes.map(() => ({ from: 0, to: chapterMinutes }));
  let to = 0;
  return minutes.map((each) => {
    const from = to;
    to += each ?? 0;
    return { from, to };
  });
}
