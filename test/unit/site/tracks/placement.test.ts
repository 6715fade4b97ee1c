import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { DONT_KNOW } from '../../../../src/site/placement/quiz.ts';
import { readQuiz } from '../../../../src/site/placement/read.ts';
import { suggest } from '../../../../src/site/placement/suggest.ts';
import { guideFiles } from '../../../support/guide.ts';
import { library, trackFrom, tracks } from './library.ts';

const trackOf = (slug: string, chapters: string[], more = '') =>
  trackFrom(
    `{ title: ${slug}, summary: S, ${more} steps: [${chapters.map((each) => `{ chapter: ${each}, why: W }`)}] }`,
    `${slug}.yaml`,
  );

describe('the suggestion', () => {
  const offered = [
    trackOf('cloud', ['data-skipping', 'caching'], 'platform: fabric,'),
    trackOf('deep', ['data-skipping', 'clustering', 'scans', 'join-strategies']),
    trackOf('basic', ['data-skipping', 'join-strategies']),
  ];
  const quiz = {
    work: { question: 'Q', choices: offered.map(({ slug }) => ({ text: slug, track: slug })) },
    basics: { track: 'basic', below: 2 },
    questions: ['data-skipping', 'clustering', 'join-strategies'].map((slug) => ({
      id: slug,
      question: 'Q',
      choices: ['y', 'n'],
      answer: 'y',
      explanation: 'E',
      chapter: { slug, title: slug, section: '' },
    })),
  };
  const suggestionFor = (work: string, marks: string) => {
    const picks = quiz.questions.map(({ id }, index) => [id, marks[index].replace('?', DONT_KNOW)] as const);
    return suggest(quiz, offered, new Map([['work', work], ...picks]));
  };

  test.each([
    ['deep', '???', 'basic', 'Data skipping', 'take basic first. After it, deep suits your work'],
    ['basic', 'n??', 'basic', 'Data skipping', 'You missed question 1'],
    ['deep', 'y?y', 'deep', 'Clustering', 'You did not know question 2'],
    ['deep', 'nyy', 'deep', 'Data skipping', 'quick through “Clustering” and “Join strategies”'],
    ['deep', 'yyy', 'deep', 'Inside a scan', 'right about “Data skipping” and “Clustering”'],
    ['cloud', 'yyn', 'cloud', 'Caching', 'that the quiz did not ask about'],
    ['basic', 'yyy', 'deep', 'Inside a scan', 'deep has more to teach you'],
  ])('for %s with the answers %s is %s from %s', (work, marks, track, start, reason) => {
    const suggestion = suggestionFor(work, marks);
    expect([suggestion.track.slug, suggestion.start.title]).toEqual([track, start]);
    expect(suggestion.reasons.join(' ')).toContain(reason);
  });

  test('waits for the learner’s work', () => {
    expect(suggestionFor('gone', 'yyy')).toBeNull();
  });

  test('starts at the top when every track is known', () => {
    const picks = new Map([['work', 'basic'], ...quiz.questions.map(({ id }) => [id, 'y'] as const)]);
    expect(suggest(quiz, offered.slice(2), picks)).toMatchObject({
      start: { title: 'Data skipping' },
      skipped: [],
    });
  });
});

test('on the real quiz, no set of answers skips a step that was not answered rightly', () => {
  const quiz = readQuiz(readFileSync('content/placement.yaml', 'utf8'), library, tracks);
  for (const { text } of quiz.work.choices) {
    for (let bits = 0; bits < 2 ** Math.min(quiz.questions.length, 10); bits++) {
      const right = quiz.questions.filter((_, index) => bits & (1 << index));
      const picks = new Map([['work', text], ...right.map(({ id, answer }) => [id, answer] as const)]);
      const { track, start, skipped } = suggest(quiz, tracks, picks);
      const known = right.map(({ chapter }) => `chapters/${chapter.slug}`);
      expect(track.steps[skipped.length]).toBe(start);
      expect(skipped.filter(({ page }) => !known.includes(page))).toEqual([]);
    }
  }
});

test.each([
  [
    'track: first-week',
    'track: first-weak',
    'work: there is no track "first-weak". The nearest one is "first-week".',
  ],
  ['chapter: data-skipping', 'chapter: skipping', 'function: there is no chapter "skipping"'],
  ['section: how-the', 'section: the', 'The nearest one is "how-the-filter-is-written"'],
  ['answer: "No"', 'answer: "no"', 'function > answer: there is no choice "no". The nearest one is "No".'],
  ['"Yes"', '"No"', 'the choice "No" is already taken'],
  ['id: function', 'id: work', 'the id "work" is already taken'],
  ['"Yes"', '20', 'content/placement.yaml > questions > item 1 > choices > item 1: must be text'],
])('the guide’s quiz is refused with %s as %s', (good, bad, message) => {
  const text = guideFiles.get('content/placement.yaml').replace(good, bad);
  expect(() => readQuiz(text, library, [trackOf('first-week', ['data-skipping'])])).toThrow(message);
});
