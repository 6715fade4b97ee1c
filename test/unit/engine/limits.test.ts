import { expect, test } from 'vitest';
import { asSqlError } from '../../../src/engine/failure.ts';
import { LIMITS } from '../../../src/plan/limits.ts';
import { errorOf, newSession, run } from '../../support/engine.ts';

const session = await newSession([
  'SET lab.platform = databricks',
  'CREATE TABLE t AS SELECT id FROM range(1000)',
]);
const times = (count, make, between = ', ') =>
  Array.from({ length: count }, (_, index) => make(index)).join(between);
const join = (condition) => `SELECT count(*) FROM range(200000) a JOIN range(200000) b ON ${condition}`;
const binned = (size, rows) => `SELECT /*+ RANGE_JOIN(b, ${size}) */ count(*) FROM range(${rows}) a
  JOIN (SELECT id s, id + 1 e FROM range(${rows})) b ON a.id >= s AND a.id < e`;

test.each([
  ['a nested loop', join('a.id + b.id < 0'), /40,000,000,000 pairs.*Filter the sides/],
  ['a key that all rows share', join('a.id % 1 = b.id % 1 AND a.id + b.id < 0'), /40,000,000,000 pairs/],
  ['one bin for all rows', binned(1_000_000, 200_000), /pairs.*bin size smaller/],
  ['a bin size of 0', binned(0, 10), /greater than 0/],
  ['billions of bins', binned('0.000000001', 10), /copies of intervals.*larger bin size/],
  ['a billion rows', 'SELECT * FROM range(1000000000)', /limit is 100,000,000. Use fewer/],
  ['a million shuffle partitions', 'SET spark.sql.shuffle.partitions = 1000000', /at most 10,000/],
  [
    'a million by a hint',
    'SELECT /*+ REPARTITION(1000000) */ * FROM t',
    /limit is 10,000. Try it with fewer/,
  ],
  ['a million slices', 'SELECT * FROM range(0, 9, 1, 1000000)', /limit is 10,000/],
  [
    'too many folders',
    'CREATE TABLE u PARTITIONED BY (p) AS SELECT id, id p FROM range(20000)',
    /20,000 files/,
  ],
  [
    'a million folders, without counting them all',
    'CREATE TABLE u PARTITIONED BY (p, q) AS SELECT id, id % 1000 p, id DIV 1000 q FROM range(1000000)',
    /50,000 or more files/,
  ],
  ['a huge result', 'SELECT * FROM range(100000000)', /rows in a result.*add a LIMIT/],
  ['a huge string', "SELECT lpad('x', 2000000000)", /at most 1,000,000 long/],
  ['a huge array', 'SELECT sequence(1, 2000000000)', /at most 1,000,000 long/],
  [
    'long arrays in many rows',
    'SELECT size(sequence(id, id + 99999)) FROM range(1000)',
    /sequences are too long/,
  ],
  ['a huge explode', 'SELECT explode(sequence(1, 1000000)) FROM range(1000)', /rows in a result/],
  ['a huge replacement', "SELECT replace(repeat('x', 1000000), 'x', repeat('y', 1000000))", /too large/],
  [
    'stars that double',
    `WITH a0 AS (SELECT 1), ${times(30, (n) => `a${n + 1} AS (SELECT *, * FROM a${n})`)} SELECT * FROM a30`,
    /or more columns/,
  ],
  [
    'aliases that double',
    `SELECT id a0, ${times(40, (n) => `a${n} + a${n} a${n + 1}`)} FROM t`,
    /operations in one expression/,
  ],
])('refuses %s', async (_, sql, message) => {
  expect((await errorOf(session.fork(), sql)).message).toMatch(message);
});

test.each([
  ['a key that few rows share', join('a.id = b.id AND a.id + b.id < 20'), '10'],
  ['small bins', binned(10, 200_000), '200000'],
  ['a long array as text', "SELECT length(array_join(sequence(100000, 199999), ','))", '699999'],
  [
    'a long chain of ORs',
    `SELECT count(*) FROM range(1000) WHERE ${times(400, (n) => `id = ${n * 2}`, ' OR ')}`,
    '400',
  ],
  ['a LIKE that invites backtracking', `SELECT repeat('a', 500) LIKE '${'%a_'.repeat(30)}%b'`, 'false'],
  [
    'such a LIKE from a column',
    "SELECT bool_or(repeat('a', 500) LIKE repeat('%a', 30) || id) FROM range(1000)",
    'false',
  ],
  ['a regular expression that invites it', "SELECT repeat('a', 100000) RLIKE '^(a+)+b'", 'false'],
  ['one that invites it on no text', `SELECT regexp_replace('abc', '${'(a?|b?)'.repeat(60)}c', 'x')`, 'x'],
])('runs %s', async (_, sql, value) => {
  expect((await run(session.fork(), sql)).rows).toEqual([[value]]);
});

test.each([
  ['valuesScanned', 999, /1,000 values in one scan/],
  ['megabytesFetched', 0, /MB of rows at once/],
])('guards the heap by %s', async (name, limit, message) => {
  const usual = LIMITS[name];
  LIMITS[name] = limit;
  const error = await errorOf(session.fork(), 'SELECT * FROM t').finally(() => (LIMITS[name] = usual));
  expect(error.message).toMatch(message);
});

test('a message stays short, whatever it quotes', async () => {
  const { message } = await errorOf(session, `SELECT ${'a'.repeat(100_000)} FROM t`);
  expect(message).toMatch(/^There is no column `a{100,300}…a{100,300}`/);
});

test.each([
  [() => 'x'.repeat(2 ** 31), /run out of memory/],
  [() => new ArrayBuffer(2 ** 52), /run out of memory/],
  [
    function endless() {
      return endless() + 1;
    },
    /too deeply nested/,
  ],
])('JavaScript’s own limits are not blamed on the lab: %s', async (work, message) => {
  expect(
    asSqlError(
      await Promise.resolve()
        .then(work)
        .catch((error) => error),
    ).message,
  ).toMatch(message);
});
