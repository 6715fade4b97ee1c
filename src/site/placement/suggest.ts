/** From the answers to the quiz, a track, a step to start at, and the reasons for both. */
import { chapterPage, type Step, type Track } from '../tracks/track.ts';
import { DONT_KNOW, type Picks, type Quiz, type QuizQuestion, WORK } from './quiz.ts';

export interface Suggestion {
  track: Track;
  start: Step;
  /** The steps before the start. Every question about them was answered rightly. */
  skipped: Step[];
  right: number;
  reasons: string[];
}

const list = new Intl.ListFormat('en-GB');

function titles(steps: Step[]): string {
  return list.format(steps.map(({ title }) => `“${title}”`));
}

function questionsOn(step: Step, quiz: Quiz): QuizQuestion[] {
  return quiz.questions.filter(({ chapter }) => chapterPage(chapter.slug) === step.page);
}

function isKnown(step: Step, quiz: Quiz, picks: Picks): boolean {
  const questions = questionsOn(step, quiz);
  return questions.length > 0 && questions.every(({ id, answer }) => picks.get(id) === answer);
}

function chooseTrack(quiz: Quiz, tracks: Track[], picks: Picks, right: number): [Track, string] | null {
  const find = (slug: string | undefined): Track | undefined => tracks.find((track) => track.slug === slug);
  const work = quiz.work.choices.find(({ text }) => text === picks.get(WORK));
  const wanted = find(work?.track);
  if (!work || !wanted) return null;

  const basics = right < (quiz.basics?.below ?? 0) ? find(quiz.basics?.track) : undefined;
  if (basics && basics !== wanted)
    return [
      basics,
      `Most of this is new to you, so take ${basics.title} first. After it, ${wanted.title} suits your work.`,
    ];

  const hasNews = (track: Track | undefined): boolean =>
    track?.steps.some((step) => !isKnown(step, quiz, picks)) ?? false;
  // A track for one platform is only for those who ask for it.
  const further = quiz.work.choices
    .map(({ track }) => find(track))
    .find((each) => !each?.platform && hasNews(each));
  if (!hasNews(wanted) && further)
    return [
      further,
      `You answered every question on ${wanted.title}, so ${further.title} has more to teach you.`,
    ];
  return [wanted, `You said “${work.text}”, and ${wanted.title} is the track for that.`];
}

function whyStart(start: Step, quiz: Quiz, picks: Picks): string {
  const questions = questionsOn(start, quiz);
  const missed = questions.find(({ id, answer }) => picks.get(id) !== answer);
  if (questions.length === 0) return `“${start.title}” is its first step that the quiz did not ask about.`;
  if (!missed) return 'You answered every question on it, so go straight to its labs and challenges.';
  const how = (picks.get(missed.id) ?? DONT_KNOW) === DONT_KNOW ? 'did not know' : 'missed';
  return `You ${how} question ${quiz.questions.indexOf(missed) + 1}, which “${start.title}” explains.`;
}

/** Null until the learner has said what they work on. A question without an answer counts as not known. */
export function suggest(quiz: Quiz, tracks: Track[], picks: Picks): Suggestion | null {
  const right = quiz.questions.filter(({ id, answer }) => picks.get(id) === answer).length;
  const [track, whyTrack] = chooseTrack(quiz, tracks, picks, right) ?? [];
  const start = track?.steps.find((step) => !isKnown(step, quiz, picks)) ?? track?.steps[0];
  if (!track || !whyTrack || !start) return null;

  const position = track.steps.indexOf(start);
  const skipped = track.steps.slice(0, position);
  const later = track.steps.slice(position + 1).filter((step) => isKnown(step, quiz, picks));
  const reasons = [whyTrack, whyStart(start, quiz, picks)];
  if (skipped.length > 0)
    reasons.push(
      `You were right about ${titles(skipped)}, so you can skip that far. A question proves little: go back if something is unfamiliar.`,
    );
  if (later.length > 0) reasons.push(`Further on, you may be quick through ${titles(later)}.`);
  return { track, start, skipped, right, reasons };
}
