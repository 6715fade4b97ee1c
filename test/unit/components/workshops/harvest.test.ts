import { expect, test } from 'vitest';
import { harvest } from '../../../../src/components/workshops/harvest.ts';

const { talks, notes, answers } = await harvest(`
  <div data-talk><a href="#key">Hello</a></div>
  <div data-chapter="a" data-url="/base/chapters/a/">
    <div data-teach>Open.</div>
    <h2 id="bare">No notes</h2>
    <h2 id="ranges">Ranges</h2>
    <h3 id="deeper">Deeper</h3>
    <div data-teach><a href="#bare">Back</a><div data-mistake>One &lt; two</div><div data-mistake>Three</div></div>
    <div data-answer="why">
      <label data-choice="wrong"><span class="wording">No</span></label>
      <label data-choice="correct"><span class="wording"><code>Yes</code></span><span>Correct</span></label>
      <div data-explanation>Because.</div>
    </div>
  </div>
  <div data-chapter="b" data-url="/base/chapters/b/"><div data-teach>Begin.</div></div>`);

test('notes belong to their chapter and section, and their links still lead there', () => {
  expect(Object.fromEntries(notes)).toEqual({
    'a#': { advice: 'Open.', mistakes: [] },
    'a#ranges': { advice: '<a href="/base/chapters/a/#bare">Back</a>', mistakes: ['One &lt; two', 'Three'] },
    'b#': { advice: 'Begin.', mistakes: [] },
  });
  expect(talks).toEqual(['<a href="#key">Hello</a>']);
});

test('an answer is the right choice and its explanation', () => {
  expect(Object.fromEntries(answers)).toEqual({
    'a#why': { choice: '<code>Yes</code>', explanation: 'Because.' },
  });
});
