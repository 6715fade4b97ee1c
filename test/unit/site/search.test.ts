import { describe, expect, test } from 'vitest';
import { highlight, snippet, type TextRun } from '../../../src/site/search/highlight.ts';
import { createSearch } from '../../../src/site/search/search.ts';
import { sectionTexts } from '../../../src/site/search/sections.ts';

const marked = (runs: TextRun[]) => runs.map(({ text, isMatch }) => (isMatch ? `[${text}]` : text)).join('');

describe('search', () => {
  const search = createSearch([
    { url: 'mention', place: 'Joins', title: 'Hints', text: 'A hint cannot force pruning of a file.' },
    { url: 'topic', place: 'Reading', title: 'Pruning', text: 'Statistics rule files out.' },
    { url: 'near', place: 'Tables', title: 'Tuning', text: 'Fine points.' },
    { url: 'key', place: 'Settings', title: 'spark.rangeJoin.binSize', text: 'The width.' },
  ]);

  test.each([
    ['pruning', ['topic', 'mention']],
    ['statis', ['topic']],
    ['statsitics', ['topic']],
    ['hint pruning', ['mention']],
    ['statistics xylophone', ['topic']],
    ['bin size', ['key']],
    ['spark.rangeJoin.binSize', ['key']],
    ['xylophone', []],
    ['', []],
    ['(*[\\', []],
  ])('%j finds %j', (query, urls) => {
    expect(search(query).map((hit) => hit.url)).toEqual(urls);
  });

  test('a typo marks the word that was meant', () => {
    expect(marked(search('statsitics')[0].snippet)).toBe('[Statistics] rule files out.');
  });
});

describe('highlighting', () => {
  test('marks words and camelCase parts, but not the middle of a word', () => {
    expect(marked(highlight('binSize <b>size</b> resize', ['size']))).toBe('bin[Size] <b>[size]</b> resize');
  });

  test('a snippet of a long text is whole words around the match', () => {
    const text = `${'before '.repeat(50)}needle${' after'.repeat(50)}`;
    expect(marked(snippet(text, ['needle']))).toMatch(/^…(before ){1,8}\[needle\]( after){1,25}…$/);
  });
});

test('a page is cut at its headings, without markup, answers or notes for teachers', () => {
  const mdx = `Un**skip**ped \`files\`.

<Lab id="a/b" />

## One

<Teach minutes={3}>

- **Do:** Take a vote.

<Mistake>Voting yes.</Mistake>

</Teach>

<Predict question="Does \`f(x)\` skip?">
  <Choice correct>No</Choice>
  <Explanation>Secret</Explanation>
</Predict>

\`\`\`sql
## not a heading
\`\`\`

### Two

| a | b |
|---|---|
| c | d |
`;
  expect(sectionTexts(mdx)).toEqual(['Unskipped files.', 'Does f(x) skip? ## not a heading', 'a b c d']);
});
