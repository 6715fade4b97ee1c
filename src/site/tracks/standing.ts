/** How far a learner has come with a chapter, a step or a track. */
import type { Progress } from '../../progress/records.ts';
import type { Step, Track, Work } from './track.ts';

/** Why a step counts as done without its work: the learner said so, or the quiz did. */
export type Mark = 'done' | 'known';

export interface Standing {
  /** Of the challenges that are solved. */
  scores: number[];
  answered: number;
  right: number;
  /** Its challenges are solved or, if it has none, its questions are answered. */
  isEarned: boolean;
}

export function standingOf({ challenges, questions }: Work, progress: Progress): Standing {
  const scores = challenges.flatMap((id) => progress.solved.get(id)?.score ?? []);
  const answers = questions.flatMap((id) => progress.answers.get(id) ?? []);
  const [had, wanted] =
    challenges.length > 0 ? [scores.length, challenges.length] : [answers.length, questions.length];
  return {
    scores,
    answered: answers.length,
    right: answers.filter(({ correct }) => correct).length,
    isEarned: wanted > 0 && had === wanted,
  };
}

/** The id of the `answers` record that holds a step's mark. It outlives a reordering of the steps. */
export function markId(track: Track, step: Step): string {
  return `tracks/${track.slug}#${step.page}`;
}

export function markOf(track: Track, step: Step, progress: Progress): Mark | null {
  const choice = progress.answers.get(markId(track, step))?.choice;
  return choice === 'done' || choice === 'known' ? choice : null;
}

export function isDone(track: Track, step: Step, progress: Progress): boolean {
  return markOf(track, step, progress) !== null || standingOf(step, progress).isEarned;
}

export function stepsLeft(track: Track, progress: Progress): Step[] {
  return track.steps.filter((step) => !isDone(track, step, progress));
}

/** The first step that is not done, looking onward from the page being left, and then from the start. */
export function nextStep(track: Track, progress: Progress, leaving?: string): Step | undefined {
  const position = track.steps.findIndex(({ page }) => page === leaving);
  const left = stepsLeft(track, progress).filter(({ page }) => page !== leaving);
  return left.find((step) => track.steps.indexOf(step) > position) ?? left[0];
}

export function followedTrack(tracks: Track[], progress: Progress): Track | undefined {
  return tracks.find(({ slug }) => slug === progress.profile.get('track')?.text);
}

export function placeInTrack(track: Track, step: Step): string {
  return `Step ${track.steps.indexOf(step) + 1} of ${track.steps.length} on ${track.title}`;
}
