import { describe, expect, test } from 'vitest';
import { tableFindings } from '../../../src/inspect/table/findings/index.ts';
import { overviewOf } from '../../../src/inspect/table/overview.ts';
import { prune } from '../../../src/inspect/table/predicate.ts';
import { quoteTable } from '../../../src/inspect/table/quote.ts';
import { readLog } from '../../../src/inspect/table/read/index.ts';
import { duck, newSession, run } from '../../support/engine.ts';
import { add, asFiles, definition, field, logTexts } from '../../support/logs.ts';

const logOf = (commits) => readLog(asFiles(logTexts(commits)));
const times = (length, make) => Array.from({ length }, (_, index) => make(index));

async function filesRead(log, predicate) {
  const { files } = await prune(log, predicate, duck, Date.UTC(2026, 0, 10));
  return files.filter(({ outcome }) => outcome === 'read').map(({ path }) => path);
}

describe('a filter', () => {
  test('reads the files that a lab’s query does', async () => {
    const session = await newSession([
      'SET lab.platform = spark',
      `CREATE TABLE t USING DELTA PARTITIONED BY (p) AS SELECT /*+ REPARTITION_BY_RANGE(5, id) */
       id, concat('a/%', id % 2) AS p, date_add(DATE '2026-01-01', CAST(id DIV 10 AS INT)) AS day FROM range(100)`,
    ]);
    const log = await readLog(asFiles(Object.fromEntries(session.exportTable('t'))));
    for (const where of [
      "p = 'a/%1' AND id < 30",
      'id IN (1, 45)',
      "day >= '2026-01-09'",
      'id + 1 = 5',
      "upper(p) LIKE '%0'",
    ]) {
      const [{ files }] = (await run(session, `SELECT * FROM t WHERE ${where}`)).scans;
      expect(await filesRead(log, where), where).toEqual(
        files.filter(({ outcome }) => outcome === 'read').map(({ path }) => path),
      );
    }
    expect(await filesRead(log, 'WHERE day > current_date() - 1;')).toHaveLength(2);
  });

  const mapped = (name, type, physical) =>
    field(name, type, { 'delta.columnMapping.physicalName': physical });
  const stats = (city, id) =>
    `{"numRecords":1,"minValues":{"c1":{"c2":"${city}"},"c3":${id}},"maxValues":{"c1":{"c2":"${city}"},"c3":${id}},"nullCount":{"c1":{"c2":0},"c3":0}}`;
  const awkward = logOf([
    [
      ...definition(
        [
          mapped('address', { type: 'struct', fields: [mapped('city', 'string', 'c2')] }, 'c1'),
          mapped('order id', 'long', 'c3'),
          mapped('tags', { type: 'array', elementType: 'string' }, 'c4'),
          mapped('region', 'string', 'c5'),
        ],
        { partitionColumns: ['region'], configuration: { 'delta.columnMapping.mode': 'name' } },
      ),
      add('a', undefined, { stats: stats('Oslo', '9007199254740993'), partitionValues: { c5: 'EU' } }),
      add('b', undefined, { stats: stats('Lima', '9007199254740992'), partitionValues: { c5: null } }),
    ],
  ]);

  test.each([
    ["address.city = 'Lima'", ['b']],
    ['`order id` = 9007199254740993', ['a']],
    ['region IS NULL', ['b']],
    ['1 = 0', []],
  ])('%s sees through structs, column mapping and long numbers', async (where, expected) => {
    expect(await filesRead(await awkward, where)).toEqual(expected);
  });

  test.each([
    ['regoin = 1', /region/],
    ['size(tags) = 1', /of type array/],
    ['region IN (SELECT 1)', /subquery/],
    ["region = 'EU'; DROP TABLE t", /;/],
  ])('%s is refused', async (where, message) => {
    await expect(filesRead(await awkward, where)).rejects.toThrow(message);
  });
});

const COLUMNS = [field('id', 'long'), field('we`ird', 'long')];
const GOOD = { size: 2 ** 28 };
const sorted = (index, more = GOOD) =>
  add(`f${index}`, { id: [index * 10, index * 10 + 9], 'we`ird': [0, 99] }, more);
const scattered = (index) => add(`f${index}`, { id: [0, 999], 'we`ird': [0, 99] }, GOOD);
const info = (operation, more = {}) => ({ commitInfo: { timestamp: 0, operation, ...more } });
const tableOf = (files, options) => [...definition(COLUMNS, options), ...files];
const partitioned = (sizes) =>
  tableOf(
    sizes.map((size, index) => sorted(index, { size, partitionValues: { 'we`ird': `${index}` } })),
    { partitionColumns: ['we`ird'] },
  );
const HEALTHY = tableOf(times(30, (index) => sorted(index)));

test('measures how well each column is clustered', async () => {
  const { columns } = overviewOf(await logOf([HEALTHY]));
  expect(columns.map(({ layout }) => layout.overlap)).toEqual([0, 1]);
  expect(columns.map(({ layout }) => layout.ranges[0][1] < 0.1)).toEqual([true, false]);
});

test.each([
  [[], [HEALTHY]],
  [['small-files'], [tableOf(times(30, (index) => sorted(index, {})))], 'OPTIMIZE `db`.`t`;'],
  [['too-many-partitions'], [partitioned(times(30, () => 1000))], 'CLUSTER BY (`we``ird`)'],
  [['uneven-partitions'], [partitioned([2 ** 30, 2 ** 30, 2 ** 35])]],
  [['missing-statistics'], [HEALTHY, [add('bare', undefined, GOOD)]], 'COMPUTE DELTA STATISTICS'],
  [
    ['unindexed-columns'],
    [tableOf([sorted(0)], { configuration: { 'delta.dataSkippingNumIndexedCols': '1' } })],
  ],
  [['no-layout'], [tableOf(times(30, scattered))]],
  [
    ['decayed-clustering'],
    [tableOf(times(30, scattered)), [info('OPTIMIZE', { operationParameters: { zOrderBy: '["we`ird"]' } })]],
    'ZORDER BY (`we``ird`)',
  ],
  [
    ['deletion-vectors'],
    [tableOf([sorted(0, { deletionVector: { storageType: 'i', pathOrInlineDv: 'x', cardinality: 30 } })])],
    'PURGE',
  ],
  [
    ['write-amplification'],
    [
      HEALTHY,
      [info('MERGE', { operationMetrics: { num_target_rows_updated: 5, num_target_rows_copied: 50_000 } })],
    ],
  ],
  [
    ['idle-merges'],
    [
      HEALTHY,
      [info('MERGE', { operationMetrics: { numTargetRowsUpdated: '0', numTargetRowsCopied: '50000' } })],
    ],
  ],
  [
    ['small-files', 'small-batches'],
    [tableOf([]), ...times(25, (index) => [info('STREAMING UPDATE'), sorted(index, {})])],
  ],
  [['no-recent-checkpoint'], [HEALTHY, ...times(200, () => [info('WRITE')])]],
  [
    ['expired-files'],
    [
      HEALTHY,
      [{ remove: { path: 'old', size: 2 ** 35, deletionTimestamp: 1 } }],
      [info('WRITE', { timestamp: 10 ** 10 })],
    ],
    'DRY RUN',
  ],
])('finds %j', async (expected, commits, command = '') => {
  const findings = tableFindings(overviewOf(await logOf(commits)), 'db.t');
  expect(findings.map(({ id }) => id)).toEqual(expected);
  expect(findings[0]?.command ?? '').toContain(command);
});

test.each([
  ['main.`my.schema`.t', '`main`.`my.schema`.`t`'],
  ['t`; DROP TABLE x; --', '`t``; DROP TABLE x; --`'],
  ['s3://bucket/a`b', 'delta.`s3://bucket/a``b`'],
])('quotes the table %s', (name, quoted) => {
  expect(quoteTable(name)).toBe(quoted);
});
