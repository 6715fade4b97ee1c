import { describe, expect, test } from 'vitest';
import { emptyProgress } from '../../../../src/progress/records.ts';
import { chapterSummaries } from '../../../../src/site/tracks/library.ts';
import { offerFor } from '../../../../src/site/tracks/resume.ts';
import { signposts } from '../../../../src/site/tracks/signposts.ts';
import { isDone, markId, nextStep, standingOf } from '../../../../src/site/tracks/standing.ts';
import { library, trackFrom } from './library.ts';

const track = trackFrom(`
title: Ours
summary: S
steps:
  - { chapter: data-skipping, why: W }
  - { chapter: join-strategies, sections: [how-spark-chooses], minutes: 5, why: W }
  - { recipe: skewed-join, minutes: 5, why: W }
`);
const [skipping, joins, recipe] = track.steps;
const chapters = chapterSummaries(library);

function progressOf({ places = [], solved = [], answered = [], marked = [], follows = '' }) {
  const progress = emptyProgress();
  for (const [at, place] of places.entries()) {
    const [slug, section = ''] = place.split('#');
    progress.places.set(slug, { section, at });
  }
  for (const id of solved) progress.solved.set(id, { sql: '', score: 90, figures: [], at: 0 });
  for (const id of answered) progress.answers.set(id, { choice: '', correct: false, at: 0 });
  for (const step of marked)
    progress.answers.set(markId(track, step), { choice: 'done', correct: true, at: 0 });
  if (follows) progress.profile.set('track', { text: follows, at: 0 });
  return progress;
}

const offer = (records) => offerFor({ chapters, tracks: [track] }, progressOf(records));

describe('a step', () => {
  test('with a challenge is done by solving it, and not by its questions', () => {
    expect(isDone(track, skipping, progressOf({ answered: skipping.questions }))).toBe(false);
    expect(standingOf(skipping, progressOf({ solved: skipping.challenges }))).toEqual({
      scores: [90],
      answered: 0,
      right: 0,
      isEarned: true,
    });
  });

  test('without one is done by answering, rightly or not', () => {
    expect(isDone(track, joins, progressOf({}))).toBe(false);
    expect(isDone(track, joins, progressOf({ answered: joins.questions }))).toBe(true);
  });

  test('with nothing to do is done only when marked', () => {
    expect(isDone(track, recipe, progressOf({}))).toBe(false);
    expect(isDone(track, recipe, progressOf({ marked: [recipe] }))).toBe(true);
  });

  test('leads onward first, then back to what was left open, and never to itself', () => {
    expect(nextStep(track, progressOf({}), joins.page)).toBe(recipe);
    expect(nextStep(track, progressOf({}), recipe.page)).toBe(skipping);
    expect(nextStep(track, progressOf({ marked: [skipping, joins] }), recipe.page)).toBeUndefined();
  });
});

describe('the home page', () => {
  test('offers nothing to a newcomer, or for records that the site does not know', () => {
    expect(offer({})).toBeNull();
    expect(offer({ places: ['gone', '__proto__', '//other.invalid'], follows: 'gone' })).toBeNull();
  });

  test('continues at the newest place that it knows', () => {
    expect(offer({ places: ['scans', 'caching#cold-and-warm', 'gone'] }).go).toEqual({
      text: 'Continue “Caching”: Cold and warm',
      path: '/chapters/caching/#cold-and-warm',
    });
    expect(offer({ places: ['caching#gone'] }).go.path).toBe('/chapters/caching/');
  });

  test('after a finished chapter, offers the next that is not', () => {
    const solved = ['data-skipping/challenge', 'clustering/challenge'];
    expect(offer({ places: ['data-skipping'], solved }).go.path).toBe('/chapters/dynamic-file-pruning/');
  });

  test('or the next step of the followed track', () => {
    expect(offer({ places: ['data-skipping'], solved: skipping.challenges, follows: 'ours' })).toEqual({
      go: { text: 'Continue with “Join strategies”', path: '/chapters/join-strategies/' },
      note: { text: 'Step 2 of 3 on Ours', path: '/tracks/ours/' },
    });
    expect(offer({ follows: 'ours' }).go.path).toBe(skipping.path);
  });

  test('takes a chapter as finished when the track’s part of it is', () => {
    const records = { places: ['join-strategies'], answered: joins.questions };
    expect(offer(records).go.path).toBe(joins.path);
    expect(offer({ ...records, follows: 'ours' }).go.path).toBe(recipe.path);
  });

  test('keeps the track in sight from a chapter that is not on it', () => {
    expect(offer({ places: ['caching'], follows: 'ours' }).note.text).toBe('Back to your track, Ours');
  });

  test('goes on after a finished track, and after the whole course', () => {
    const finished = offer({ places: ['join-strategies'], marked: track.steps, follows: 'ours' });
    expect(finished.note.text).toBe('You have finished Ours');
    expect(finished.go.path).toBe('/chapters/adaptive-query-execution/');
    const course = { chapters: chapters.slice(0, 1), tracks: [] };
    const progress = progressOf({ places: ['data-skipping'], solved: skipping.challenges });
    expect(offerFor(course, progress).go.path).toBe('/playground/');
  });
});

test.each([
  ['chapter', null, []],
  ['chapter', 'abcde', []],
  ['chapter', 'ad', ['b>d', 'e>end']],
  ['chapter', 'ce', ['a>c', 'd>e']],
  ['lab', 'c', ['d>end']],
  ['lab', '', ['a>end']],
] as const)('a %s step through sections %s has the signposts %j', (kind, ids, expected) => {
  const sections = ids === null ? null : [...ids].map((id) => ({ id, title: id }));
  const posts = signposts([...'abcde'], { kind, sections });
  expect(posts.map(({ before, to }) => `${before}>${to?.id ?? 'end'}`)).toEqual(expected);
});
