import * as fc from 'fast-check';
import { parse } from 'node-html-parser';
import { expect, it } from 'vitest';
import { deckOf } from '../../../../src/components/presenter/steps.ts';

const heading = (tag, id) => `<${tag} id="${id}"><a href="#${id}">${id}</a></${tag}>`;
const stepsOf = (html) => deckOf(html).sections.flatMap(({ steps }) => steps);
const sentences = (html) =>
  stepsOf(html).flatMap((step) =>
    parse(step.html)
      .querySelectorAll('.sentence')
      .map(({ innerHTML }) => innerHTML.trim()),
  );
const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

it('cuts between sentences, and never inside code, emphasis or an abbreviation', () => {
  expect(
    sentences(
      '<p>It is 4.2 GB, e.g. Spark. <code>a. B</code> costs $&amp; &lt;1. <em>So. Stop.</em> Is it “no”? Yes.</p>',
    ),
  ).toEqual([
    'It is 4.2 GB, e.g. Spark.',
    '<code>a. B</code> costs $&amp; &lt;1.',
    '<em>So. Stop.</em>',
    'Is it “no”?',
    'Yes.',
  ]);
});

it('keeps every word, in order, and gives each step its own id', () => {
  const sentence = fc.integer({ min: 1, max: 60 }).map((count) => `A${repeat(count, (at) => ` w${at}`)}. `);
  const block = fc
    .tuple(fc.constantFrom('p', 'ul', 'h2', 'h3'), fc.array(sentence, { minLength: 1, maxLength: 9 }))
    .map(([tag, texts]) => ({ tag, texts }));
  fc.assert(
    fc.property(fc.array(block, { maxLength: 10 }), (blocks) => {
      const html = blocks.map(({ tag, texts }, index) => {
        if (tag === 'ul') return `<ul>${texts.map((text) => `<li>${text}</li>`).join('')}</ul>`;
        return tag === 'p' ? `<p>${texts.join('')}</p>` : heading(tag, `h-${index}`);
      });
      const steps = stepsOf(html.join('\n'));
      const words = (text) => text.match(/\S+/g) ?? [];
      expect(words(parse(steps.map((step) => step.html).join('')).text)).toEqual(
        words(blocks.flatMap(({ tag, texts }) => (tag.startsWith('h') ? [] : texts)).join('')),
      );
      expect(new Set(steps.map(({ id }) => id)).size).toBe(steps.length);
    }),
    { seed: 1, numRuns: 60 },
  );
});

it('repeats the head of a long table, and numbers a long list on', () => {
  const rows = repeat(20, (index) => `<tr><td>${index}</td></tr>`);
  const table = stepsOf(
    `<div><table><thead><tr><th>Key</th></tr></thead><tbody>${rows}</tbody></table></div>`,
  );
  expect(table.map(({ html }) => html.includes('<th>Key</th>'))).toEqual([true, true]);
  const list = stepsOf(`<ol>${repeat(12, (index) => `<li>${index}</li>`)}</ol>`);
  expect(list.map(({ html }) => html.match(/start="(\d+)"/)[1])).toEqual(['1', '7']);
});

it('sets notes aside, opens what is folded, and drops the sources but not their script', () => {
  const { sections, scripts } = deckOf(`
    ${heading('h2', 'files')}
    <div data-teach data-minutes="4" data-optional><p>Ask first.</p></div>
    <p>Prose.</p>
    <div class="wide"><section id="lab-a-b" data-lab="a/b"><p class="lab-title"><span>Lab</span> Ranges</p></section></div>
    ${heading('h3', 'lists')}
    <details><summary><span>Why?</span></summary><div><p>Because.</p></div></details>
    ${heading('h2', 'sources')}
    <div data-sources><script>go()</script><p>A book.</p></div>`);
  expect(sections).toMatchObject([
    { id: '', steps: [] },
    {
      id: 'files',
      notes: '<p>Ask first.</p>',
      minutes: 4,
      optional: true,
      steps: [
        { id: 'files', kind: 'prose', label: 'Prose.', anchor: 'files' },
        { id: 'files.2', kind: 'lab', label: 'Lab: Ranges', anchor: 'lab-a-b' },
        { id: 'lists', kind: 'prose', label: 'Because.', subheading: 'Why?' },
      ],
    },
  ]);
  expect(scripts).toBe('<script>go()</script>');
});
