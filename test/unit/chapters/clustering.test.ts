import { describe, expect, it } from 'vitest';
import { chapterLabs } from '../../support/chapter-labs.ts';

const { run, solves } = await chapterLabs('clustering');
const LAYOUTS = ['Arrival', 'Sorted', 'Z-order', 'Hilbert'];

async function eachOf(lab, knob, values, others = {}) {
  const results = [];
  for (const value of values) results.push(await run(lab, { ...others, [knob]: value }));
  return results;
}

const filesRead = (results) => results.map(({ scan }) => scan.filesRead);

describe('four layouts', () => {
  it('hold the same rows in equally many files, and each reads fewer than the last', async () => {
    const results = await eachOf('boxes', 'layout', LAYOUTS);
    for (const { rows, scan } of results) {
      expect(rows).toEqual(results[0].rows);
      expect(scan.filesTotal).toBe(48);
    }
    const read = filesRead(results);
    expect(read[0]).toBe(48);
    expect([...new Set(read)].sort((a, b) => b - a)).toEqual(read);
  });

  it('make a sort best for its first column and useless for its second', async () => {
    const narrow = async (customers, products) =>
      filesRead(await eachOf('boxes', 'layout', LAYOUTS.slice(1), { customers, products }));
    const [sortedFirst, ...tiledFirst] = await narrow(['2000', '2025'], ['0', '2000']);
    const [sortedSecond, ...tiledSecond] = await narrow(['0', '5000'], ['1100', '1110']);
    expect(sortedFirst).toBeLessThan(Math.min(...tiledFirst));
    expect(sortedSecond).toBe(48);
    expect(Math.max(...tiledFirst, ...tiledSecond)).toBeLessThan(48 / 3);
  });
});

describe('partitions', () => {
  it('by day serve one day exactly, and cost a customer thirty times the files', async () => {
    const { scan } = await run('partitions', { column: 'Day' });
    expect(scan.rowsRead).toBe(scan.rowsMatched);
    const [month, day] = await eachOf('partitions', 'column', ['Month', 'Day'], { filter: 'One customer' });
    expect(Math.round(day.scan.filesRead / month.scan.filesRead)).toBe(30);
    expect(day.scan.rowsRead).toBe(month.scan.rowsRead);
  });

  it('by channel undo the order of arrival', async () => {
    const { scan } = await run('partitions', { column: 'Channel' });
    expect(scan.rowsRead).toBe(scan.rowsTotal);
    const before = await run('partitions', {}, "SELECT amount FROM orders WHERE order_date = '2025-03-14'");
    expect(before.scan.filesRead).toBeLessThan(3);
  });
});

describe('the two curves', () => {
  const boxesAt = async (size) =>
    (await eachOf('curves', 'curve', ['Z-order', 'Hilbert'], { size })).map(({ scan }) =>
      scan.files.map(({ ranges: { x, y } }) => [x.min, x.max, y.min, y.max].map(({ position }) => position)),
    );

  it.each(['64 MB', '256 MB', '1 GB'])('make the same squares at %s', async (size) => {
    const [z, hilbert] = await boxesAt(size);
    expect(z.toSorted()).toEqual(hilbert.toSorted());
    for (const [left, right, bottom, top] of z) expect(right - left).toBe(top - bottom);
  });

  it('differ at 400 MB, where Z-order covers more', async () => {
    const [z, hilbert] = (await boxesAt('400 MB')).map((boxes) =>
      boxes.reduce((sum, [left, right, bottom, top]) => sum + (right - left + 1) * (top - bottom + 1), 0),
    );
    expect(z).toBeGreaterThan(1.2 * hilbert);
  });
});

describe('more keys', () => {
  it('take one customer from one file to between a third and a half', async () => {
    const read = filesRead(await eachOf('columns', 'keys', ['1 key', '2 keys', '3 keys', '4 keys']));
    expect([...new Set(read)].sort((a, b) => a - b)).toEqual(read);
    expect(read[0]).toBe(1);
    expect(read[3]).toBeGreaterThan(48 / 3);
    expect(read[3]).toBeLessThan(48 / 2);
  });

  it('waste a key with five values, which works alone', async () => {
    const [alone, paired] = await eachOf('few-values', 'customer', [false, true]);
    expect(alone.scan.filesRead).toBeLessThan(48 / 4);
    expect(paired.scan.filesRead).toBe(paired.scan.filesTotal);
  });
});

describe('upkeep', () => {
  it('rewrites the whole of a 50 GB table after three new files', async () => {
    const steps = ['As it is', 'Append', 'Append, OPTIMIZE'];
    const [before, appended, optimized] = await eachOf('upkeep', 'step', steps);
    expect((before.scan.bytesTotal * before.scale) / 2 ** 30 / 100).toBeCloseTo(0.5, 1);
    expect(appended.scan.filesRead).toBe(before.scan.filesRead + 3);
    expect(optimized.writes.at(-1).kept).toEqual([]);
    expect(optimized.scan.filesRead).toBeLessThan(appended.scan.filesRead);
  });

  it('applies a new key to clustered files only with FULL', async () => {
    const [plain, full] = await eachOf('upkeep', 'step', ['New key', 'New key, FULL']);
    expect(plain.writes.flatMap(({ added }) => added)).toEqual([]);
    expect(full.writes.at(-1).removed).toHaveLength(48);
  });
});

describe('the challenge', () => {
  it.each([
    ['customer_id, order_date', true],
    ['customer_id', false],
    ['order_id', false],
    ['customer_id, order_id, amount', false],
  ])('CLUSTER BY (%s) solves it: %s', async (keys, solved) => {
    expect(await solves('challenge', `ALTER TABLE orders CLUSTER BY (${keys}); OPTIMIZE orders`)).toBe(
      solved,
    );
  });

  it('is solved by Z-order with the time column that has more values', async () => {
    expect(await solves('challenge', 'OPTIMIZE orders ZORDER BY (customer_id, order_id)')).toBe(true);
  });

  it('is not solved by the right keys without OPTIMIZE', async () => {
    expect(await solves('challenge', 'ALTER TABLE orders CLUSTER BY (customer_id, order_id)')).toBe(false);
  });

  it('is not solved by one large file', async () => {
    const sql = 'CREATE OR REPLACE TABLE orders USING DELTA AS SELECT /*+ REPARTITION(1) */ * FROM orders';
    expect(await solves('challenge', sql)).toBe(false);
  });
});
