import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decodePlan, inspectPlan } from '../../../src/inspect/plan/index.ts';
import { InputError } from '../../../src/plan/errors.ts';
import { corpusJson, corpusPath, NO_CORPUS } from '../../support/corpus.ts';
import { PLAN_CASES } from '../../support/plan-cases.ts';

const fixture = (name, mode = 'simple') => readFileSync(`test/fixtures/plans/${name}.${mode}.txt`, 'utf8');
const counts = ({ joins, shuffles, scans, dynamicPruning }) => ({ joins, shuffles, scans, dynamicPruning });
const ids = (text) => inspectPlan(text).findings.map(({ id }) => id);

/** All that was found, apart from where in the text it stood. */
function gist(text) {
  const found = inspectPlan(text);
  return {
    ...counts(found),
    ids: ids(text),
    tree: found.rows.map(({ depth, text: printed }) => `${depth} ${printed}`),
  };
}

const printed = Object.entries(PLAN_CASES).flatMap(([name, { modes = ['simple', 'formatted'], ...rest }]) =>
  modes.map((mode) => ({ name, mode, ...rest })),
);

test.each(printed)('reads what Spark printed for $name, $mode', ({ name, mode, expected, findings }) => {
  expect(counts(inspectPlan(fixture(name, mode)))).toEqual(expected);
  expect(ids(fixture(name, mode))).toEqual(findings);
});

test('gives the corpus’s counts, and raises no false alarm', ({ skip }) => {
  skip(Boolean(NO_CORPUS), NO_CORPUS);
  const problems = {};
  for (const { file, expected } of corpusJson('plans/SOURCES.json').plans) {
    const text = readFileSync(corpusPath('plans', file), 'utf8');
    expect(counts(inspectPlan(text)), file).toEqual(counts(expected));
    const found = ids(text).filter((id) => id !== 'plan-not-final');
    if (found.length > 0) problems[file] = found;
  }
  expect(problems).toEqual({
    'golden-cost-inline-subquery.txt': ['filter-not-pushed-down'],
    'cli-spark24-extended-q90.txt': ['repeated-scans'],
    'cli-spark35-extended-q77-cartesian.txt': [
      'cartesian-product',
      'filter-not-pushed-down',
      'no-dynamic-pruning',
    ],
  });
});

const eachLine = (change) => (text) => text.split('\n').map(change).join('\n');
const BORDER = `+${'-'.repeat(60)}+`;
const WRAPPINGS = {
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'non-breaking spaces': (text) => text.replaceAll(' ', '\u00a0'),
  'an indent': eachLine((line) => `    ${line}`),
  'an indent that the first line lost': (text) => eachLine((line) => `    ${line}`)(text).trim(),
  'no heading, and an indent that the first line lost': (text) =>
    eachLine((line) => `     ${line}`)(text.replace('== Physical Plan ==\n', '')).trim(),
  'blank lines between': (text) => text.replaceAll('\n', '\n\n'),
  'a JSON string': (text) => JSON.stringify({ plan: text }),
  'a Python row': (text) => `[Row(plan='${text.replaceAll('\n', '\\n')}')]`,
  'show()': (text) => `${BORDER}\n|plan   |\n${BORDER}\n|${text.replaceAll('\n', '\\n')}|\n${BORDER}\n`,
  'a border on each line': (text) => `${BORDER}\n${eachLine((line) => `| ${line}    |`)(text)}\n${BORDER}`,
  'a log prefix on each line': eachLine(
    (line, index) => `[2026-01-05, 09:00:${10 + (index % 50)} UTC] {run.py:${index}} INFO - ${line}`,
  ),
  'a log prefix on the first line': (text) => `26/01/05 09:00:00 INFO Job: ${text}`,
  'a warning in the middle': (text) =>
    text.replace(/(\n.*){2}/, '$&\n26/01/05 09:00:00 WARN WindowExec: No Partition Defined'),
  'a shell’s banner and prompt': (text) =>
    `Welcome to\n      ____              __\n     / __/__  ___ _____/ /__\n\n>>> df.explain()\n${text.trimEnd()}\nTime taken: 0.4 seconds\n>>> `,
  'a Markdown fence and colours': (text) => `\`\`\`text\n\u001b[32m${text}\u001b[0m\`\`\``,
};

describe.each(Object.entries(WRAPPINGS))('a plan with %s', (_, wrap) => {
  test('reads as a clean one', () => {
    for (const { name, mode } of printed.filter((each) => ['simple', 'formatted'].includes(each.mode)))
      expect(gist(wrap(fixture(name, mode))), `${name}.${mode}`).toEqual(gist(fixture(name, mode)));
  });
});

test.each([
  ['a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(text.replaceAll('  ', '\u00a0 '), 'latin1')],
])('a file with %s reads as a clean one', (_, encode) => {
  const text = fixture('range-join').replaceAll('visits', 'cafés');
  expect(gist(decodePlan(encode(text), 'plan.txt'))).toEqual(gist(text));
});

describe('final and initial plans', () => {
  const whole = fixture('skew');
  const [top, initial] = whole.split('+- == Initial Plan ==\n');

  test('count the final one, and keep the other to show', () => {
    expect(inspectPlan(whole).initialRows.map(({ name }) => name)).toContain('SortMergeJoin');
  });

  test('may each stand alone', () => {
    expect(ids(top)).toEqual(['no-partition-filter', 'skew-handled']);
    expect(ids(top.slice(top.indexOf('+- == Final')))).toEqual(['no-partition-filter', 'skew-handled']);
    expect(ids(`== Initial Plan ==\n${initial}`)).toEqual(['no-partition-filter', 'plan-not-final']);
  });

  test('may stand only inside a subquery', () => {
    const found = inspectPlan(`== Physical Plan ==
*(1) Filter (a#1 > Subquery subquery#9, [id=#5])
:  +- Subquery subquery#9, [id=#5]
:     +- AdaptiveSparkPlan isFinalPlan=false
         +- == Initial Plan ==
            HashAggregate(keys=[], functions=[max(b#2)])
            +- Exchange SinglePartition
               +- LocalTableScan [b#2]
+- LocalTableScan [a#1]`);
    expect([found.shuffles, found.scans, found.findings]).toEqual([0, 1, []]);
  });
});

test('Photon’s broadcast side is no problem, and its pruning counts', () => {
  const scan = (table, column, filters) =>
    `PhotonScan parquet main.shop.${table}[${column}] DataFilters: [${filters}], DictionaryFilters: [], Format: parquet, Location: PreparedDeltaFileIndex(1 paths)[s3://b/${table}], PartitionFilters: [], ReadSchema: struct<k:int>, RequiredDataFilters: []`;
  const found = inspectPlan(`== Physical Plan ==
AdaptiveSparkPlan isFinalPlan=false
+- == Initial Plan ==
   PhotonResultStage
   +- PhotonBroadcastHashJoin [k#1], [k#2], Inner, BuildRight, false, true
      :- ${scan('sales', 'k#1', 'isnotnull(k#1), dynamicpruning#7 5')}
      +- PhotonShuffleExchangeSource
         +- PhotonShuffleMapStage
            +- PhotonShuffleExchangeSink SinglePartition
               +- ${scan('stores', 'k#2', '(k#2 > 3)')}

== Photon Explanation ==
The query is fully supported by Photon.`);
  expect(counts(found)).toEqual({
    joins: { PhotonBroadcastHashJoin: 1 },
    shuffles: 1,
    scans: 2,
    dynamicPruning: true,
  });
  expect(found.findings.map(({ id }) => id)).toEqual(['plan-not-final']);
  expect(found.rows.find(({ name }) => name.endsWith('Sink')).role).toBe('broadcast');
});

describe('bad input', () => {
  test.each([
    ['SELECT * FROM sales', /holds no Spark plan/],
    ['|== Physical Plan ...|', /cut off: show\(\)/],
    [fixture('range-join', 'extended').split('== Physical')[0], /cut off: it has only logical plans/],
    [fixture('range-join', 'formatted').split('\n\n')[0], /cut off: it has no block/],
    [fixture('cartesian').split('\n').slice(3).join('\n'), /cut off: it starts in the middle/],
    [fixture('cartesian').replace(/^[ :]+\+-/gm, '+-'), /lost its indentation|cut off/],
    [`${fixture('window').slice(0, 200)}... 512 more characters`, /maxPlanStringLength/],
    [' '.repeat(21 * 2 ** 20), /over 20 MB/],
    [
      Array.from({ length: 1100 }, (_, depth) => `${'   '.repeat(depth)}+- Exchange x`.slice(3)).join('\n'),
      /nested more than 1000/,
    ],
  ])('case %# is refused with its cause', (text, message) => {
    expect(() => inspectPlan(text)).toThrow(message);
  });

  function countsOrRefusal(text) {
    try {
      return counts(inspectPlan(text));
    } catch (error) {
      if (error instanceof InputError) return 'refused';
      throw error;
    }
  }

  test('a plan that is cut anywhere is refused, or gives the right counts', () => {
    for (const { name, mode, expected } of printed) {
      const text = fixture(name, mode);
      for (let end = 0; end < text.length; end += 37)
        expect(['refused', expected], `${name}.${mode} cut at ${end}`).toContainEqual(
          countsOrRefusal(text.slice(0, end)),
        );
    }
  });
});
