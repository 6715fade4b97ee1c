/** What a screen reader gets of each picture that the build drew, without stepping through its marks. */
import { expect, test } from 'vitest';
import { builtPages } from './support/index.ts';

/** A view without any of these is only sentences, lists or tables. */
const DRAWN = '[style], svg[aria-hidden], .tile';
const UNSAID = '[aria-hidden="true"], .legend, .stepper, .why, .eyebrow, button[aria-label]:not(td *)';

const views = builtPages()
  .filter(({ path }) => !path.startsWith('/present/'))
  .flatMap(({ html }) => html.querySelectorAll('[data-view]'))
  .filter((view) => view.childNodes.length > 0 && !view.querySelector('.view-empty'))
  .map((built) => {
    // Other test files share the parsed pages.
    const view = built.clone();
    const draws = view.querySelector(DRAWN) !== null;
    for (const part of view.querySelectorAll(UNSAID)) part.remove();
    const lab = built.closest('[data-lab]').getAttribute('data-lab');
    return {
      lab,
      draws,
      type: view.getAttribute('data-view'),
      text: view.structuredText.replace(/\s+/g, ' '),
    };
  });

test('every picture says what it shows, with its numbers', () => {
  expect(views.length).toBeGreaterThan(100);
  const amounts = (text) => text.match(/\d[\d,.]*/g)?.length ?? 0;
  const faulty = views.filter(
    ({ draws, text }) =>
      !/[a-z]{3}/i.test(text) || /undefined|NaN|\[object|: None\./.test(text) || (draws && amounts(text) < 2),
  );
  expect(faulty).toEqual([]);
});

test('the words tell narrow ranges from ones that rule nothing out', () => {
  const covered = (lab) =>
    Number(/covers on average (\d+)%/.exec(views.find((view) => view.lab === lab).text)[1]);
  // Thirty-two sorted files share the axis.
  expect(covered('home/pruning')).toBe(Math.round(100 / 32));
  expect(covered('data-skipping/wide-table')).toBe(100);
});
