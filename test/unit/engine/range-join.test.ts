import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Session } from '../../../src/engine/session.ts';
import { duck } from '../../support/engine.ts';

async function attempt(sql) {
  return (await new Session(duck).run(sql, { maxRows: 1000 })).at(-1);
}

async function run(sql) {
  const report = await attempt(sql);
  expect(report.error, sql).toBeNull();
  return report;
}

/** Each turns a small integer into a literal. The days and seconds lie on both sides of 1970. */
const TYPES = {
  INT: (n) => n,
  BIGINT: (n) => 2n ** 53n + BigInt(n),
  'DECIMAL(6, 2)': (n) => (n * 0.35).toFixed(2),
  DOUBLE: (n) => n * 0.1,
  DATE: (n) => new Date(n * 86_400_000).toISOString().slice(0, 10),
  TIMESTAMP: (n) => new Date(n * 250).toISOString().slice(0, 23).replace('T', ' '),
};
const JOINS = [
  ['JOIN', 'a.lo BETWEEN b.lo AND b.hi'],
  ['JOIN', 'b.lo > a.lo AND a.hi > b.lo'],
  ['JOIN', 'a.lo <= b.hi AND b.lo <= a.hi'],
  ['JOIN', 'a.lo < b.hi AND a.hi > b.lo'],
  ['LEFT JOIN', 'a.lo >= b.lo AND a.lo < b.hi'],
  ['RIGHT JOIN', 'b.lo BETWEEN a.lo AND a.hi'],
];

function table(name, type, rows) {
  const end = (n) => `CAST(${n === null ? 'NULL' : `'${TYPES[type](n)}'`} AS ${type})`;
  const values = rows.map(([k, lo, hi], id) => `(${id}, CAST(${k} AS INT), ${end(lo)}, ${end(hi)})`);
  return `CREATE TEMP VIEW ${name} AS SELECT * FROM VALUES ${values.join(', ')} AS t(id, k, lo, hi);`;
}

describe('any bin size returns the rows of the nested loop', () => {
  const orNull = (min, max) => fc.option(fc.integer({ min, max }), { freq: 10 });
  // The ends are drawn apart, so about half of the intervals run backwards.
  const rows = fc.array(fc.tuple(orNull(0, 1), orNull(-12, 12), orNull(-12, 12)), {
    minLength: 8,
    maxLength: 14,
  });

  it.each(Object.keys(TYPES))('for %s', async (type) => {
    const sizes = type === 'BIGINT' ? [2, 3, 7, 1000] : [0.1, 0.35, 1, 2.5, 7, 1000];
    let matches = 0;
    for (const [index, [join, condition]] of JOINS.entries()) {
      const keys = fc.constantFrom('', 'AND a.k = b.k', 'AND a.k <=> b.k');
      const property = fc.asyncProperty(
        rows,
        rows,
        keys,
        fc.constantFrom(...sizes),
        async (a, b, key, size) => {
          const query = (hint) =>
            run(`${table('a', type, a)} ${table('b', type, b)}
            SELECT ${hint} a.id, b.id FROM a ${join} b ON ${condition} ${key}`);
          const [plain, binned] = [await query(''), await query(`/*+ RANGE_JOIN(a, ${size}) */`)];
          expect(plain.joins[0].range).toBeNull();
          expect(binned.joins[0].strategy).toBe('RangeJoin');
          expect(binned.rows.toSorted()).toEqual(plain.rows.toSorted());
          matches += plain.rows.filter((row) => !row.includes(null)).length;
        },
      );
      await fc.assert(property, { seed: 100 * type.length + index, numRuns: 3 });
    }
    expect(matches).toBeGreaterThan(50);
  });
});

const TABLES = `
  CREATE TEMP VIEW p AS SELECT * FROM VALUES (5), (9), (15), (25), (32) AS p(x);
  CREATE TEMP VIEW r AS SELECT * FROM VALUES (8, 22) AS r(lo, hi);`;
const WITHIN = 'p JOIN r ON x BETWEEN lo AND hi';
const hinted = (size, from = WITHIN) => `${TABLES} SELECT /*+ RANGE_JOIN(p, ${size}) */ * FROM ${from}`;

describe('bins', () => {
  it('copies [8, 22] into three bins of 10', async () => {
    const [join] = (await run(hinted(10))).joins;
    expect(join).toMatchObject({ candidatePairs: 4, outputRows: 2 });
    expect(join.range).toMatchObject({ points: 'left', copiedRows: 2, right: { binEntries: 3 } });
    expect(join.range.bins.map(({ pairs }) => pairs)).toEqual([2, 1, 1, 0]);
  });

  it.each([
    ['DATE', 'days', 2],
    ['TIMESTAMP', 'seconds', 2 * 86_400],
  ])('measures a %s in %s', async (type, unit, copiedRows) => {
    const day = (n) => `${type} '2025-01-0${n}'`;
    const { joins } = await run(`SELECT /*+ RANGE_JOIN(p, 1) */ * FROM VALUES (${day(2)}) AS p(x)
      JOIN VALUES (${day(1)}, ${day(3)}) AS r(lo, hi) ON x BETWEEN lo AND hi`);
    expect(joins[0].range).toMatchObject({ unit, copiedRows });
  });

  it('takes the size from the hint, and otherwise from the setting', async () => {
    const set = 'SET spark.databricks.optimizer.rangeJoin.binSize = 4;';
    expect((await run(`${set} ${TABLES} SELECT * FROM ${WITHIN}`)).joins[0].range.binSize).toBe(4);
    expect((await run(set + hinted(10))).joins[0].range.binSize).toBe(10);
  });
});

describe('a failed condition leaves a nested loop, and is named', () => {
  it.each([
    ['platform', `SET lab.platform = spark; ${hinted(10)}`],
    ['point in an interval', hinted(10, 'p JOIN r ON x >= lo')],
    ['point in an interval', hinted(10, 'p JOIN r ON x >= lo OR x <= hi')],
    ['point in an interval', hinted(10, 'p JOIN r ON abs(x - lo) < 3')],
    ['one numeric', hinted(10, 'p JOIN r ON x BETWEEN lo AND CAST(hi AS BIGINT)')],
    ['one numeric', hinted(10, 'p JOIN r ON string(x) BETWEEN string(lo) AND string(hi)')],
    ['inner', hinted(10, 'p RIGHT JOIN r ON x BETWEEN lo AND hi')],
    ['inner', hinted(10, 'p FULL JOIN r ON x BETWEEN lo AND hi')],
    ['inner', hinted(10, 'p LEFT SEMI JOIN r ON x BETWEEN lo AND hi')],
    ['inner', hinted(10, 'p LEFT JOIN r ON x < hi AND lo < x + 2')],
    ['bin size', `${TABLES} SELECT * FROM ${WITHIN}`],
  ])('%s (%#)', async (label, sql) => {
    const { joins, warnings } = await run(sql);
    const failed = joins[0].rangeChecks.filter(({ passed }) => !passed);
    expect(joins[0]).toMatchObject({ strategy: 'BroadcastNestedLoopJoin', range: null, candidatePairs: 5 });
    expect(failed.map((check) => check.label)).toEqual([expect.stringContaining(label)]);
    expect(warnings).toHaveLength(sql.includes('RANGE_JOIN') ? 1 : 0);
  });
});

describe('refusals', () => {
  it.each([
    ['a size of 0', hinted(0), /greater than 0/],
    ['a negative size', hinted(-5), /greater than 0/],
    ['a setting of 0', 'SET spark.databricks.optimizer.rangeJoin.binSize = 0', /than 0|above 0/],
    // The entries are counted before any is made. Making these would exhaust the memory.
    ['billions of bins', hinted('0.000000001'), /14,000,000,00\d copies of intervals.*larger bin size/],
    [
      'an infinite end',
      hinted(1, "p JOIN r ON double(x) BETWEEN double(lo) AND hi * double('inf')"),
      /has no bin/,
    ],
  ])('%s', async (_, sql, message) => {
    expect((await attempt(sql)).error?.message).toMatch(message);
  });
});
