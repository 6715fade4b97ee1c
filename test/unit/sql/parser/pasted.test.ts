import { expect, test } from 'vitest';
import { parseScript } from '../../../../src/sql/parser/index.ts';
import { errorOf, newSession, run } from '../../../support/engine.ts';

const session = await newSession();
const QUERY = 'SELECT max(id) FROM range(8)';

test.each([
  ['any letter case', 'sElEcT MAX(Id) from RANGE(8)'],
  ['non-breaking spaces', QUERY.replaceAll(' ', '\u00a0')],
  ['narrow and wide spaces', 'SELECT\u202fmax(id)\u3000FROM\u2009range(8)'],
  ['spaces with no width', '\u200bSELECT \u200bmax(\u2060id)\u200d FROM range(8)\u200b'],
  ['a byte-order mark', `\ufeff${QUERY}`],
  ['%sql', `%sql\n${QUERY}`],
  ['%%sql', `\ufeff%%SQL\r\n${QUERY}`],
  ['two cells', `-- Cell 1\n%sql\nSELECT 1;\n%sql\n${QUERY}`],
  ['a fence', `\`\`\`\n${QUERY}\n\`\`\``],
  ['fences with a language', `\`\`\`sql\r\nSELECT 1;\r\n\`\`\`\r\n\`\`\`sparksql\n%sql\n${QUERY};\n\`\`\`\n`],
  ['a slide’s line break after a comment', 'SELECT max(id) FROM range(9) -- all\vWHERE id < 8'],
])('runs SQL with %s', async (_, sql) => {
  expect((await run(session, sql)).rows).toEqual([['7']]);
});

test.each([
  ['SELECT ‘a’', /‘ \(U\+2018\).*straight one \('\)/],
  ['SELECT “a”', /“ \(U\+201C\).*straight one \("\)/],
  ["SELECT 'a’", /never closed.*curly quote ’ \(U\+2019\)/],
  ['SET lab.platform = ‘spark’', /U\+2018/],
  ['SELECT 2 − 1', /U\+2212.*hyphen/],
  ['SELECT 1 — one', /U\+2014.*comment starts with two/],
  ['SELECT 2 ≥ 1', /U\+2265.*Type >= in its place/],
  ['SELECT 1，2', /U\+FF0C.*Type , in its place/],
  ['SELECT … FROM t', /U\+2026.*left out/],
  ['SELECT id\u200b2 FROM range(1)', /U\+200B.*invisible/],
  ['SEL\u00adECT 1', /U\+00AD.*invisible/],
  ['\u200eSELECT 1', /U\+200E.*invisible/],
  ["SELECT DATE '2025–03–01'", /not a valid DATE.*– \(U\+2013\)/],
  ["SELECT current_date() > '2025‑03‑01'", /not a valid DATE.*U\+2011/],
  ["SELECT TIMESTAMP '2025-03-01\u00a010:00:00'", /U\+00A0.*special space/],
  ['`SELECT 1`', /backtick/],
  ['```SELECT 1\nFROM t```', /backtick/],
  ['%python\nprint(1)', /found `%`/],
])('names the character in %s', async (sql, message) => {
  expect((await errorOf(session, sql)).message).toMatch(message);
});

test('a string keeps all of these as they are', async () => {
  const text = '\ufeff‘a’ “b”\u00a0c\u200bd – — \v\n%sql\n```sql\n```\n';
  expect((await run(session, `SELECT '${text}'`)).rows).toEqual([[text]]);
});

test('a remainder by a column named sql is no cell marker', async () => {
  expect((await run(session, 'SELECT 7\n%sql FROM VALUES (4) t(sql)')).rows).toEqual([['3']]);
});

test('a statement’s text leaves out what was wrapped around it', () => {
  expect(parseScript('```sql\n%%sql\nSELECT 1\n```').map(({ sql }) => sql)).toEqual(['SELECT 1']);
});
