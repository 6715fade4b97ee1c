import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileStats } from '../../../src/delta/file-stats.ts';
import { statsColumns } from '../../../src/delta/statistics.ts';
import { truncateMax, truncateMin } from '../../../src/delta/truncate.ts';
import { compareValues } from '../../../src/plan/compare.ts';
import { day, TestTable, VALUES } from './support.ts';

test('the JSON, type by type', () => {
  const table = new TestTable({
    n: 'bigint',
    m: 'decimal(38,10)',
    x: 'double',
    d: 'date',
    t: 'timestamp',
    b: 'boolean',
    s: 'string',
  });
  const { stats } = table.write([
    [2n ** 63n - 1n, 10n ** 37n + 1n, Number.NaN, day('2026-03-01'), 1_999_999n, true, null],
    [-1n, -5n, 1e10, null, -1n, false, null],
  ]);
  expect(stats).toBe(
    '{"numRecords":2,' +
      '"minValues":{"n":-1,"m":-5E-10,"x":1.0E10,"d":"2026-03-01","t":"1969-12-31T23:59:59.999Z"},' +
      '"maxValues":{"n":9223372036854775807,"m":1000000000000000000000000000.0000000001,"x":"NaN",' +
      '"d":"2026-03-01","t":"1970-01-01T00:00:01.999Z"},' +
      '"nullCount":{"n":0,"m":0,"x":0,"d":1,"t":0,"b":0,"s":2}}',
  );
});

const exactTypes = Object.entries(VALUES).filter(([type]) => !['boolean', 'timestamp'].includes(type));

test.each(exactTypes)('%s bounds are read back exactly', async (type, value) => {
  const table = new TestTable({ c: type });
  const property = fc.property(fc.array(value, { minLength: 1 }), (values) => {
    const stats = fileStats(table.write([[null], ...values.map((item) => [item])]), table.snapshot);
    const { min, max, nullCount } = stats.column('C');
    const sorted = values.toSorted(compareValues);
    expect([compareValues(min, sorted[0]), compareValues(max, sorted.at(-1))]).toEqual([0, 0]);
    expect([stats.rows, nullCount]).toEqual([values.length + 1, 1]);
  });
  await fc.assert(property, { seed: 3 });
});

test("other writers' spellings, and missing statistics", () => {
  const { snapshot } = new TestTable({ m: 'decimal(20,10)', t: 'timestamp', s: 'string' });
  const stats =
    '{"minValues":{"m":1E-10,"t":"1970-01-01T01:00:00.001+01:00","s":"1e5 \\" 2"},"maxValues":{"t":"soon"}}';
  const read = fileStats({ stats }, snapshot);
  expect(['m', 't', 's'].map((name) => read.column(name).min)).toEqual([1n, 1000n, '1e5 " 2']);
  expect(read.column('t').max).toBeUndefined();
  expect(fileStats({}, snapshot).rows).toBeNull();
});

test('which columns get statistics', () => {
  const wide = Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`c${index}`, 'int']));
  const indexed = (properties) =>
    statsColumns(new TestTable(wide, { partitionColumns: ['c0'], properties }).snapshot).map(
      ({ name }) => name,
    );
  expect(indexed({})).toEqual(Object.keys(wide).slice(1, 33));
  expect(indexed({ 'delta.dataSkippingNumIndexedCols': '-1' })).toHaveLength(39);
  expect(indexed({ 'delta.dataSkippingNumIndexedCols': '0' })).toEqual([]);
  expect(
    indexed({ 'delta.dataSkippingNumIndexedCols': '1', 'delta.dataSkippingStatsColumns': 'C39, `c2`' }),
  ).toEqual(['c2', 'c39']);
});

test.each([
  ['abc', 'abc', 'abc'],
  ['abcd', 'abc', 'abc\u007f'],
  ['abcé', 'abc', 'abc\u{10ffff}'],
  ['ab😀d', 'ab😀', 'ab😀\u007f'],
  ['abc\u{10ffff}d', 'abc', 'abc\u{10ffff}\u007f'],
  ['abc\u{10ffff}\u{10ffff}d', 'abc', null],
])('%j cut to three characters', (text, min, max) => {
  expect([truncateMin(text, 3), truncateMax(text, 3)]).toEqual([min, max]);
});
