import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { partitionValue } from '../../../src/delta/partitions.ts';
import { objectPath } from '../../../src/delta/write-files.ts';
import { readParquet } from '../../../src/storage/parquet.ts';
import { columnsOf, TestTable, VALUES } from './support.ts';

const partitionedBy = (type) => new TestTable({ p: type, a: 'int' }, { partitionColumns: ['p'] });

test.each([
  ['a b', 'p=a b', 'p=a%20b', 'a b'],
  ['a/b=100%', 'p=a%2Fb%3D100%25', 'p=a%252Fb%253D100%2525', 'a/b=100%'],
  ['', 'p=__HIVE_DEFAULT_PARTITION__', 'p=__HIVE_DEFAULT_PARTITION__', null],
  [null, 'p=__HIVE_DEFAULT_PARTITION__', 'p=__HIVE_DEFAULT_PARTITION__', null],
])('the folder for %j', (value, folder, encoded, logged) => {
  const table = partitionedBy('string');
  const add = table.write([[value, 1]]);
  expect(add.partitionValues).toEqual({ p: logged });
  expect(add.path.split('/')[0]).toBe(encoded);
  expect(table.store.list(`${table.root}/${folder}/`)).toEqual([objectPath(table.root, add)]);
});

test.each(Object.entries(VALUES))('%s partition values come back exactly', async (type, values) => {
  const table = partitionedBy(type);
  const property = fc.property(fc.option(values), (value) => {
    expect(partitionValue(table.write([[value, 1]]), table.snapshot.columns[0])).toBe(
      value === '' ? null : value,
    );
  });
  await fc.assert(property, { seed: 2 });
});

test('the file holds all but the partition columns', async () => {
  const table = partitionedBy('int');
  const add = table.write([
    [7, 1],
    [7, 2],
  ]);
  const read = (start, end) => table.store.get(objectPath(table.root, add), { start, end });
  const { columns } = await readParquet({ size: add.size, read }, table.snapshot.columns);
  expect(columns).toEqual([
    [null, null],
    [1, 2],
  ]);
});

test('names look like those of Spark, and differ by task, version and contents', () => {
  const table = new TestTable({ a: 'int' });
  const paths = [
    table.write([[1]], { task: 3 }),
    table.write([[1]]),
    table.write([[1]], { version: 9 }),
    table.write([[2]]),
  ].map(({ path }) => path);
  expect(paths[0]).toMatch(/^part-00003-[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}-c000\.snappy\.parquet$/);
  expect(new Set(paths).size).toBe(4);
});

test('NOT NULL holds, also for an empty partition value', () => {
  const columns = columnsOf({ p: 'string', a: 'int' }).map((column) => ({ ...column, nullable: false }));
  const table = new TestTable({}, { columns, partitionColumns: ['p'] });
  expect(() =>
    table.write([
      ['x', 1],
      ['x', null],
    ]),
  ).toThrow('`a` is NOT NULL');
  expect(() => table.write([['', 1]])).toThrow('`p` is NOT NULL');
  expect(table.store.list(`${table.root}/p=`)).toEqual([]);
});
