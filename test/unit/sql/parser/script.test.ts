import { expect, test } from 'vitest';
import { parseExpression, parseScript } from '../../../../src/sql/parser/index.ts';
import { KEYWORDS, RESERVED_WORDS } from '../../../../src/sql/parser/keywords.ts';
import { commandOf, errorOf, show } from './show.ts';

test('splits at semicolons outside strings and comments, and carries on past an error', () => {
  const script = "\ufeff%sql\n-- a;\nSELECT\u00a0';'\u200b;; SELEC 2; /* ; */ SELECT x -- end";
  const statements = parseScript(script);
  expect(statements.map(({ sql }) => sql)).toEqual(["SELECT\u00a0';'", 'SELEC 2', 'SELECT x']);
  expect(statements.map((statement) => 'error' in statement)).toEqual([false, true, false]);
  expect(statements[2].command.query.body.items[0].expr.span.start).toBe(script.indexOf('x'));
});

test('a script of comments has no statements', () => {
  expect(parseScript(' -- nothing\n;')).toEqual([]);
});

test('a call has the span of its name and of its whole text', () => {
  expect(parseExpression(' Abs(a) ')).toMatchObject({
    nameSpan: { start: 1, end: 4 },
    span: { start: 1, end: 7 },
  });
});

test.each(KEYWORDS.filter((word) => !RESERVED_WORDS.includes(word)))('%s can name a column', (word) => {
  expect(show(commandOf(`SELECT ${word}, max(${word}), 1 AS ${word} FROM t WHERE ${word} = 1`))).toBe(
    `select{items: [${word}, max(${word}), {expr: 1, aliases: [${word}]}], from: t, where: =(${word}, 1)}`,
  );
});

test.each([
  ['(', ')'],
  ['f(', ')'],
  ['(SELECT ', ')'],
  ['NOT ', ''],
  ['~', ''],
  ['a[', ']'],
  ['CASE WHEN a THEN ', ' END'],
])('nests %s 100 deep and no deeper', (open, close) => {
  const nest = (depth) => `SELECT ${open.repeat(depth)}x${close.repeat(depth)}`;
  expect(commandOf(nest(100)).kind).toBe('query');
  expect(errorOf(nest(101)).message).toContain('more than 100 levels');
  expect(errorOf(nest(5000)).message).toContain('more than 100 levels');
});

test.each([' + ', ' OR ', ' UNION SELECT '])('chains 1,000 terms with %s and no more', (operator) => {
  const chain = (terms) => `SELECT ${Array(terms).fill('a').join(operator)}`;
  expect(commandOf(chain(1000)).kind).toBe('query');
  expect(errorOf(chain(1001)).message).toContain('more than 1,000 terms');
});

test.each([
  ['chains within chains', `SELECT (a${'+a'.repeat(900)})${'+a'.repeat(900)}`, 'more than 1,000 terms'],
  ['doubling shorthand', `SELECT ${'('.repeat(60)}a${' BETWEEN 1 AND 2)'.repeat(60)}`, 'too large'],
  ['a wide CUBE', `SELECT 1 GROUP BY CUBE(a${', a'.repeat(40)})`, 'more than 4096 grouping sets'],
  ['a script over 1 MB', `SELECT 1${' '.repeat(1024 * 1024)}`, 'over 1 MB'],
  ['too many statements', 'RESET;'.repeat(10_001), 'over 10,000 statements'],
])('refuses %s', (_, sql, message) => {
  expect(errorOf(sql).message).toContain(message);
});
