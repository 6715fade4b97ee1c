import { globSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { recipeSchema } from '../../../src/site/cookbook/recipe.ts';
import { createRecipeSearch } from '../../../src/site/cookbook/search.ts';
import { sectionTexts } from '../../../src/site/search/sections.ts';
import { corpusJson, NO_CORPUS } from '../../support/corpus.ts';

const recipes = globSync('content/cookbook/*.mdx').map((file) => {
  const [, frontmatter, mdx] = /^---\n(.*?)\n---\n(.*)$/s.exec(readFileSync(file, 'utf8'));
  return {
    ...recipeSchema.parse(parse(frontmatter)),
    slug: basename(file, '.mdx'),
    body: sectionTexts(mdx).join(' '),
  };
});
const search = createRecipeSearch(recipes);

/** The cases whose top three hold none of the recipes that fit. */
function misses(cases) {
  return cases
    .map(([query, ...fitting]) => ({ query, fitting, found: search(query).slice(0, 3) }))
    .filter(({ fitting, found }) => !found.some((slug) => fitting.includes(slug)));
}

/** Model-labelled: the recipes that answer each of the corpus's reports, by the end of its address. */
const FITTING = {
  '/257': ['merge-scans-whole-table'],
  '/1563': ['merge-filter-does-not-prune'],
  '/517': ['merge-does-not-prune-from-source'],
  '/138644': ['merge-does-not-prune-from-source'],
  '/3278': ['merge-filter-does-not-prune'],
  '/4535': ['merge-not-matched-by-source'],
  '/1812': ['merge-rewrites-unchanged-rows'],
  '/1790': ['merge-on-random-keys'],
  '/546': ['merge-makes-small-files'],
  '/513': ['merge-writes-in-one-task'],
  '/500': ['merge-writes-in-one-task'],
  '/2371': ['in-list-reads-too-many-files'],
  '/6755': ['missing-statistics'],
  '/220': ['vacuum-is-slow'],
  '/4008': ['vacuum-is-slow'],
  '/2326': ['log-keeps-growing'],
  '/107617': ['concurrent-append-exception'],
  '/1804': ['concurrent-append-exception'],
  '/421': ['concurrent-append-exception'],
  '/1524': ['broadcast-out-of-memory'],
  '/535': ['broadcast-out-of-memory'],
  'hash-map-error': ['broadcast-out-of-memory'],
  '/4182': ['skew-not-handled', 'join-explodes'],
  '/37406': ['skew-not-handled'],
  '/160517': ['skewed-join', 'shuffle-spills'],
};

test('each report in the corpus finds a fitting recipe in its top three', ({ skip }) => {
  skip(Boolean(NO_CORPUS), NO_CORPUS);
  const fitting = (url) => Object.entries(FITTING).find(([ending]) => url.endsWith(ending))[1];
  expect(misses(corpusJson('symptoms.json').map(({ query, url }) => [query, ...fitting(url)]))).toEqual([]);
});

test('typos, half-typed words and pasted errors find their recipe', () => {
  const trace = `py4j.protocol.Py4JJavaError: An error occurred while calling o93.execute.
: io.delta.exceptions.ConcurrentDeleteReadException: This transaction attempted to read one or more files that were deleted
\tat org.apache.spark.sql.delta.commands.MergeIntoCommand.runMerge(MergeIntoCommand.scala:77)
\tat org.apache.spark.sql.execution.exchange.BroadcastExchangeExec.doExecute(BroadcastExchangeExec.scala:1)`;
  const cases = [
    ['vaccum takes to long', 'vacuum-is-slow'],
    ['braodcast out of memroy', 'broadcast-out-of-memory'],
    ['cartes', 'cartesian-product'],
    [
      '[DELTA_MULTIPLE_SOURCE_ROW_MATCHING_TARGET_ROW_IN_MERGE] Cannot perform Merge',
      'merge-multiple-source-rows',
    ],
    ['concurrentappendexception', 'concurrent-append-exception'],
    [trace, 'optimize-conflicts-with-writes'],
  ];
  expect(misses(cases)).toEqual([]);
});

test('each recipe comes first for its own title', () => {
  expect(recipes.filter(({ slug, title }) => search(title)[0] !== slug).map(({ slug }) => slug)).toEqual([]);
});

test('text with no known word finds nothing', () => {
  expect(
    ['', 'the and of', '(((*', 'constructor', 'zzzz '.repeat(10_000)].flatMap((query) => search(query)),
  ).toEqual([]);
});

test('every chapter has a recipe, and every finding leads to one', () => {
  // A team's own chapters have orders from 100, and need no recipe.
  const chapters = globSync('content/chapters/*.mdx')
    .filter((file) => /^order: \d\d?\s*$/m.test(readFileSync(file, 'utf8')))
    .map((file) => basename(file, '.mdx'));
  expect(chapters).toContain('capstone');
  expect(recipes.flatMap((recipe) => recipe.chapters)).toEqual(expect.arrayContaining(chapters));
  const rules = globSync('src/inspect/*/findings/*.ts').map((file) => readFileSync(file, 'utf8'));
  const named = [...rules.join('').matchAll(/recipe: '([^']+)'/g)].map(([, slug]) => slug);
  expect(named.length).toBeGreaterThan(15);
  expect(recipes.map(({ slug }) => slug)).toEqual(expect.arrayContaining(named));
});
