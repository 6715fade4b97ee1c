import { describe, expect, it } from 'vitest';
import { chapterLabs } from '../../support/chapter-labs.ts';

const { load, run, solves } = await chapterLabs('data-skipping');
const filtered = (filter) => run('predicates', {}, `SELECT sum(amount) FROM sales WHERE ${filter}`);

describe('overlapping ranges', () => {
  it.each([
    ['One day', 1],
    ['One store', 64],
    ['One sale', 1],
    ['Day AND store', 1],
    ['Day OR store', 64],
    ['No customer', 0],
  ])('%s reads %i of 64 files', async (filter, filesRead) => {
    expect((await run('overlap', { filter })).scan).toMatchObject({ filesRead, filesTotal: 64 });
  });

  it('matches about one row in 200 for a store', async () => {
    const { scan } = await run('overlap', { filter: 'One store' });
    expect(scan.rowsMatched / scan.rowsRead).toBeCloseTo(1 / 200, 3);
  });
});

describe('the form of a filter', () => {
  it.each(['By month()', 'By text'])('%s reads every file for the rows of the range', async (filter) => {
    const [range, wrapped] = [await run('predicates'), await run('predicates', { filter })];
    expect(wrapped.rows).toEqual(range.rows);
    expect(range.scan.filesRead).toBeLessThan(8);
    expect(wrapped.scan.filesRead).toBe(64);
  });

  it('reads nearly all files for a wide IN list, and a few with OR', async () => {
    const list = await run('predicates', { filter: 'Two days by IN' });
    const either = await run('predicates', { filter: 'By OR' });
    expect(either.rows).toEqual(list.rows);
    expect(list.scan.filesRead).toBeGreaterThan(60);
    expect(either.scan.filesRead).toBeLessThan(4);
  });

  it.each([
    'year(sale_date) = 2025 AND month(sale_date) = 12',
    "date_add(sale_date, 30) >= '2025-12-31'",
    'sale_id = customer_id',
    'sale_id NOT IN (5, 90)',
  ])('skips nothing for %s', async (filter) => {
    expect((await filtered(filter)).scan.filesRead).toBe(64);
  });

  it('skips with a function on the constant', async () => {
    expect((await filtered("sale_date >= date_sub(DATE '2025-12-31', 30)")).scan.filesRead).toBeLessThan(8);
  });
});

describe('the wide table', () => {
  it.each(['As it is', 'Name it'])('reads every file: %s', async (step) => {
    const { scan } = await run('wide-table', { step });
    expect(scan.columns[32].name).toBe('day');
    expect(scan.filesRead).toBe(scan.filesTotal);
  });

  it.each([
    "ALTER TABLE readings SET TBLPROPERTIES ('delta.dataSkippingStatsColumns' = 'day')",
    "ALTER TABLE readings SET TBLPROPERTIES ('delta.dataSkippingNumIndexedCols' = '40')",
    'ALTER TABLE readings ALTER COLUMN day FIRST',
  ])('skips only the files written after %s', async (change) => {
    const append = 'INSERT INTO readings BY NAME SELECT * FROM new_readings';
    const { scan, writes } = await run(
      'wide-table',
      {},
      `${change}; ${append}; ${load('wide-table').starter}`,
    );
    const skipped = scan.files.filter(({ outcome }) => outcome === 'statistics');
    expect(skipped).toHaveLength(6);
    expect(skipped.map(({ path }) => path)).toEqual(writes.at(-1).added.map(({ path }) => path));
  });

  it.each([
    ['+ rewrite', 18],
    ['+ recompute', 0],
  ])('%s writes %i files, and then one is read', async (step, written) => {
    const { scan, writes } = await run('wide-table', { step });
    expect(writes.at(-1).added).toHaveLength(written);
    expect(scan.filesRead).toBe(1);
  });
});

describe('long strings', () => {
  it.each([
    ['Short key', 1],
    ['Full URL', 16],
    ['Starts with', 1],
    ['Ends with', 16],
  ])('%s reads %i of 16 files for the same rows', async (filter, filesRead) => {
    const { scan, rows } = await run('long-strings', { filter });
    expect(scan).toMatchObject({ filesRead, filesTotal: 16 });
    expect(rows).toEqual((await run('long-strings')).rows);
    expect(scan.rowsMatched).toBeGreaterThan(0);
  });
});

describe('the challenge', () => {
  const { starter, solution } = load('challenge');

  it.each([
    ['a week of eight days', solution.replace('02-16', '02-17')],
    ['one wide range', starter.replace('AND (', "AND sale_date BETWEEN '2025-02-10' AND '2025-11-28' AND (")],
  ])('is not solved by %s', async (_, sql) => {
    expect(await solves('challenge', sql)).toBe(false);
  });

  it('needs both faults mended', async () => {
    const week = starter.replace(/datediff[\s\S]*?AND 6/, "sale_date BETWEEN '2025-02-10' AND '2025-02-16'");
    const days = starter.replace(/IN \([\s\S]*?\)/, "= '2025-06-30' OR sale_date = '2025-11-28'");
    for (const half of [week, days]) {
      expect((await run('challenge', {}, half)).scan.filesRead).toBeGreaterThan(5);
      expect(await solves('challenge', half)).toBe(false);
    }
    expect(await solves('challenge', solution)).toBe(true);
  });
});
