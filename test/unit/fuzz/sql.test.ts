import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseScript } from '../../../src/sql/parser/index.ts';
import { KEYWORDS } from '../../../src/sql/parser/keywords.ts';
import { newSession } from '../../support/engine.ts';
import { COMMANDS, QUERIES } from '../sql/parser/statements.ts';
import { damaged, fuzz, longRun, noise } from './support.ts';

const wordsOf = (sql) => sql.match(/\w+|'[^']*'|\/\*\+|\*\/|[<>!]=|\S/g);
const STATEMENTS = [...QUERIES, ...COMMANDS].map(([sql]) => wordsOf(sql));
const MARKS = [...'\'"`\\()[],.;-+ \n0e_%\u200b\u00a0’\ud800', '/*', '/*+', '*/', '--', '::', '```', '1e9'];
const pieces = fc.oneof(
  fc.constantFrom(...new Set([...STATEMENTS.flat(), ...KEYWORDS])),
  fc.constantFrom(...MARKS),
);

function expectTreesOrPlacedErrors(script) {
  for (const { sql, span, command, error } of parseScript(script)) {
    expect(sql).toBe(script.slice(span.start, span.end));
    if (command) continue;
    expect(error.message).not.toMatch(/undefined|\[object/);
    expect(error.span.start).toBeGreaterThanOrEqual(span.start);
    expect(error.span.end).toBeGreaterThan(error.span.start);
    expect(error.span.end).toBeLessThanOrEqual(span.end);
  }
}

test('damaged statements give a tree or an error with a place', () =>
  fuzz(damaged(STATEMENTS, pieces), 2000, (words) => expectTreesOrPlacedErrors(words.join(' '))));

test.each([
  ['noise', noise, 1000],
  ['a long run', longRun(pieces), 150],
])('so does %s', (_, text, runs) => {
  const frames = [
    '{}',
    'SELECT {}',
    'SET {}',
    ...['INTERVAL', 'DATE', 'TIMESTAMP'].map((type) => `SELECT ${type} '{}'`),
  ];
  return fuzz(fc.tuple(fc.constantFrom(...frames), text), runs, ([frame, inner]) =>
    expectTreesOrPlacedErrors(frame.split('{}').join(inner)),
  );
});

test('a damaged statement that parses runs, or is refused as the learner’s mistake', async () => {
  const session = await newSession([
    "CREATE TABLE t PARTITIONED BY (p) AS SELECT id a, id % 2 p, 'x' || id s, DATE '2025-01-01' d FROM range(6)",
  ]);
  const statements = [
    'SELECT p, sum(a), count(DISTINCT s) FROM t WHERE a BETWEEN 1 AND 4 GROUP BY p HAVING max(a) > 1 ORDER BY 2',
    'SELECT /*+ BROADCAST(u) */ t.a, u.s FROM t LEFT JOIN t u ON t.a < u.a AND u.p = 1 LIMIT 3',
    "SELECT rank() OVER (PARTITION BY p ORDER BY d), CASE WHEN s LIKE 'x%' THEN a / 2 END FROM t",
    'SELECT a FROM t WHERE a IN (SELECT p FROM t) UNION SELECT explode(sequence(1, 3))',
    'SELECT CAST(a AS STRING), substring(s, 1, 2), d + INTERVAL 1 DAY, round(a * 1.5, 0) FROM t VERSION AS OF 0',
    "MERGE INTO t USING (SELECT 1 a) u ON t.a = u.a WHEN MATCHED THEN UPDATE SET s = 'y'",
    "INSERT INTO t VALUES (1, 1, 'x', NULL)",
    'DELETE FROM t WHERE p = 1 OR a > 4',
    'OPTIMIZE t WHERE p = 0 ZORDER BY (a, s)',
  ].map(wordsOf);
  const words = fc.constantFrom(...new Set(statements.flat()), '0', '-1', "''", '*', '1e300', 'true');
  const scripts = damaged(statements, words)
    .map((parts) => parts.join(' '))
    .filter((sql) => parseScript(sql)[0]?.command !== undefined);
  await fuzz(scripts, 100, async (sql) => {
    const [{ error }] = await session.fork().run(sql);
    expect(error?.errorClass, error?.message).not.toBe('INTERNAL_ERROR');
  });
});
