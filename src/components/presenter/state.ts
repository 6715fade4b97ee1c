/** What a deck and its notes window both show, and the part of it that outlasts a reload. */
import { type Slot, type Timer, UNSTARTED } from './timer.ts';

interface Clocks {
  timer: Timer;
  /** When the countdown ends, if there is one. */
  deadline: number | null;
}

export interface DeckState extends Clocks {
  index: number;
  /** What Next will do. */
  ahead: 'reveal' | 'scroll' | 'step' | 'chapter' | 'nothing';
  /** What hides the step from the room. */
  cover: 'blank' | 'qr' | null;
  zoom: number;
}

export const steps = [...document.querySelectorAll<HTMLElement>('#deck > .step')];

export function stepAt(index: number): HTMLElement {
  const step = steps[index];
  if (!step) throw new Error(`This deck has no step ${index + 1}.`);
  return step;
}

export function slotOf({ dataset }: HTMLElement): Slot {
  return { from: Number(dataset.from), to: Number(dataset.to) };
}

/** The step that holds a heading, a question, a lab or itself. Failing that, the start of its section. */
export function indexOfId(id: string): number {
  const target = document.getElementById(id) ?? document.getElementById(id.replace(/\.\d+$/, ''));
  return Math.max(
    0,
    steps.findIndex((step) => step.contains(target)),
  );
}

/** Kept for this tab alone. With storage blocked, it lasts until the page is left. */
export function remember(name: string, value: unknown): void {
  try {
    sessionStorage.setItem(`lakehouse-lab:present:${name}`, JSON.stringify(value));
  } catch {
    // The deck works without it.
  }
}

export function recall(name: string): unknown {
  try {
    return JSON.parse(sessionStorage.getItem(`lakehouse-lab:present:${name}`) ?? 'null');
  } catch {
    return null;
  }
}

function numberOr<Other>(value: unknown, other: Other): number | Other {
  return typeof value === 'number' ? value : other;
}

/** Each chapter has its own clocks. */
export function recallClocks(): Clocks {
  const { timer = UNSTARTED, deadline } = (recall(location.pathname) ?? {}) as Partial<Clocks>;
  return {
    timer: {
      banked: numberOr(timer?.banked, 0),
      since: numberOr(timer?.since, null),
      offset: numberOr(timer?.offset, 0),
    },
    deadline: numberOr(deadline, null),
  };
}
