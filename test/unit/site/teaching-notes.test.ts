import { readdirSync, readFileSync } from 'node:fs';
import { mdxToMdast } from 'satteri';
import { expect, it } from 'vitest';
import { loadLab } from '../../../src/lab/node-load.ts';
import { sectionsOf } from '../../../src/site/outline.ts';

const within = (node) => (node.children ?? []).flatMap((child) => [child, ...within(child)]);
const named = (nodes, name) => nodes.filter((node) => node.name === name);

function faultsIn(mdx) {
  const nodesBySection = [[]];
  for (const node of within(mdxToMdast(mdx))) {
    if (node.type === 'heading' && node.depth === 2) nodesBySection.push([]);
    nodesBySection.at(-1).push(node);
  }
  const sections = sectionsOf(mdx);
  const hasNotes = sections.some(({ minutes }) => minutes !== null);

  return sections.flatMap(({ title, labs }, index) => {
    const blocks = named(nodesBySection[index], 'Teach');
    const notes = blocks.flatMap(within);
    const mistakes = named(notes, 'Mistake').length;
    return [
      blocks.length > 1 && 'more than one <Teach>',
      notes.some(({ type }) => type === 'heading') && 'a heading inside <Teach>',
      named(nodesBySection[index], 'Mistake').length > mistakes && 'a <Mistake> outside <Teach>',
      hasNotes &&
        mistakes === 0 &&
        labs.some((id) => loadLab('labs', id).challenge) &&
        'a challenge without a <Mistake>',
    ].flatMap((fault) => (fault ? `${title}: ${fault}` : []));
  });
}

it.each(readdirSync('content/chapters').filter((file) => file.endsWith('.mdx')))(
  'finds the notes of %s in order',
  (file) => {
    expect(faultsIn(readFileSync(`content/chapters/${file}`, 'utf8'))).toEqual([]);
  },
);

const teach = (note = 'Take a vote.') => `<Teach minutes={2}>\n\n${note}\n\n</Teach>`;
const MISTAKE = '<Mistake>Guessing.</Mistake>';
const CHALLENGE = '<Lab id="data-skipping/challenge" />';

it.each([
  [['## One', CHALLENGE], []],
  [[teach(), '## One', teach(MISTAKE), CHALLENGE], []],
  [['## One', teach(), '### Deeper', teach()], ['One: more than one <Teach>']],
  [[teach('### Aside')], ['Opening: a heading inside <Teach>']],
  [[teach(), MISTAKE], ['Opening: a <Mistake> outside <Teach>']],
  [[teach(MISTAKE), '## One', CHALLENGE], ['One: a challenge without a <Mistake>']],
])('finds in %j the faults %j', (blocks, faults) => {
  expect(faultsIn(blocks.join('\n\n'))).toEqual(faults);
});
