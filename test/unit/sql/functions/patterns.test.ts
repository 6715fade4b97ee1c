import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { errorOf, newSession, run } from '../../../support/engine.ts';

const session = await newSession();
const quoted = (text) => `'${text.replaceAll('\\', '\\\\')}'`;
const textOf = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength });

test('LIKE agrees with the regular expression that its pattern stands for', async () => {
  const meanings = { a: 'a', '😀': '😀', '%': '.*', _: '.', '\\%': '%', '\\\\': '\\\\' };
  const pairs = await fc.sample(
    fc.tuple(textOf(['a', 'a', '😀', '%', '\\', '\n'], 4), textOf([...Object.keys(meanings), '%', '_'], 5)),
    { seed: 1, numRuns: 1500 },
  );
  const expected = pairs.map(([text, pattern]) => {
    const source = pattern.replace(/\\?./gu, (symbol) => meanings[symbol]);
    return String(new RegExp(`^${source}$`, 'su').test(text));
  });
  const values = pairs.map((pair, index) => `(${index}, ${pair.map(quoted)})`);
  const { rows } = await run(session, `SELECT s LIKE p FROM VALUES ${values} v(n, s, p) ORDER BY n`);
  expect(rows.flat()).toEqual(expected);
  expect(expected.filter((fits) => fits === 'true').length).toBeGreaterThan(100);
});

test.each([
  ['(a|)(b*)', true],
  ['((a)|(?<name>b?))+', true],
  ['(?:a(b|))?', true],
  ['(a){0,2}', true],
  ['(a|)(b+)', false],
  ['(?:(a?)b)+', false],
  ['[(]*\\)', false],
])('whether %s can match no characters: %s', async (pattern, can) => {
  const error = await errorOf(session, `SELECT regexp_replace('ab', ${quoted(pattern)}, '')`);
  expect(error?.message).toEqual(can ? expect.stringContaining('match no characters') : undefined);
});

test('only groups that capture have a number', async () => {
  const extract = (group) => `SELECT regexp_extract('ab(c', '(?i)(?:a)(?<name>b)[(](c)', ${group})`;
  expect((await run(session, extract(2))).rows).toEqual([['c']]);
  expect((await errorOf(session, extract(3))).message).toContain('no group 3');
});
