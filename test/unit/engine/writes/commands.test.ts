import { describe, expect, test } from 'vitest';
import { attempt, CLASSIC, run, sessionAfter } from './support.ts';

// `t` has four files of 100 ids each. `s` matches two rows of the first and one of the third, and has one new id.
const start = await sessionAfter(`
  SET spark.databricks.delta.optimizeWrite.enabled = false;
  CREATE TABLE t (id BIGINT, v INT NOT NULL) USING DELTA;
  INSERT INTO t SELECT id, 0 FROM range(0, 400, 1, 4);
  CREATE TABLE s USING DELTA AS SELECT id, 1 AS v FROM VALUES (5), (6), (250), (999) AS v(id);
  CREATE TABLE parts USING DELTA PARTITIONED BY (a, b) AS SELECT id, id % 2 AS a, id % 3 AS b FROM range(0, 60, 1, 1);
`);
const MERGE = 'MERGE INTO t USING s ON t.id = s.id';
const UPSERT = `${MERGE} WHEN MATCHED THEN UPDATE SET * WHEN NOT MATCHED THEN INSERT *`;
const outcomeOf = (sql: string) => run(start.fork(), sql);

describe('MERGE', () => {
  test.each(['', CLASSIC])("reports Delta's metrics and result %s", async (method) => {
    const { metrics, columns, rows, write } = await outcomeOf(`${method} ${UPSERT}`);
    expect(metrics).toMatchObject({
      numSourceRows: 4,
      numTargetRowsCopied: 197,
      numOutputRows: 201,
      numTargetFilesRemoved: 2,
    });
    expect(columns).toEqual([
      'num_affected_rows',
      'num_updated_rows',
      'num_deleted_rows',
      'num_inserted_rows',
    ]);
    expect(rows).toEqual([['4', '3', '0', '1']]);
    expect(write?.operation).toBe('MERGE');
    expect(write?.removed.map(({ rowsMatched }) => rowsMatched)).toEqual([2, 1]);
  });

  test('the classic upsert shuffles every row of the touched files', async () => {
    const { write, metrics } = await outcomeOf(`${CLASSIC} ${UPSERT}`);
    expect(write?.merge).toEqual({
      method: 'classic',
      rowsShuffledToFind: 3,
      rowsShuffledToWrite: 204,
      copiesShuffled: true,
    });
    expect(metrics.rowsShuffled).toBe(207);
  });

  test('low shuffle merge copies each file in order, and writes the changes apart', async () => {
    const session = start.fork();
    const { write } = await run(session, UPSERT);
    expect(write?.merge).toMatchObject({
      method: 'low-shuffle',
      rowsShuffledToWrite: 7,
      copiesShuffled: false,
    });
    expect(write?.added.map(({ rowsCopied, rowsChanged }) => [rowsCopied, rowsChanged])).toEqual([
      [98, 0],
      [99, 0],
      [0, 4],
    ]);
    const ids = (await run(session, 'SELECT id FROM t WHERE v = 0 AND id < 100')).rows.map(Number);
    expect(ids).toEqual([...Array(100).keys()].filter((id) => id !== 5 && id !== 6));
  });

  test.each([
    ['SET lab.platform = spark;', 'classic'],
    ['SET lab.platform = fabric;', 'low-shuffle'],
    ['SET lab.platform = fabric; SET spark.microsoft.delta.merge.lowShuffle.enabled = false;', 'classic'],
  ])('%s gives the %s method', async (settings, method) => {
    expect((await outcomeOf(`${settings} ${UPSERT}`)).write?.merge?.method).toBe(method);
  });

  test('with only WHEN MATCHED, the classic merge broadcasts a small source', async () => {
    const { write, joins } = await outcomeOf(`${CLASSIC} ${MERGE} WHEN MATCHED THEN UPDATE SET *`);
    expect(joins.at(-1)).toMatchObject({ strategy: 'BroadcastHashJoin', type: 'RightOuter' });
    expect(write?.merge?.copiesShuffled).toBe(false);
  });

  test('an upsert that matches nothing only appends', async () => {
    const { write } = await outcomeOf(
      `${MERGE} AND t.v = 9 WHEN MATCHED THEN UPDATE SET v = t.v + 1 WHEN NOT MATCHED THEN INSERT *`,
    );
    expect(write).toMatchObject({ removed: [], merge: { method: 'append' } });
    // Each of the source's four rows is in a task of its own.
    expect(write?.added.map(({ rowsChanged }) => rowsChanged)).toEqual([1, 1, 1, 1]);
  });

  test('with only inserts, it is an anti join and an append', async () => {
    const { write, joins } = await outcomeOf(`${MERGE} WHEN NOT MATCHED THEN INSERT *`);
    expect(joins.map(({ type }) => type)).toEqual(['LeftAnti']);
    expect(write).toMatchObject({ removed: [], added: [{ rows: 1 }] });
  });

  test.each([
    [`${MERGE} AND t.id < 100 WHEN MATCHED THEN DELETE`, 1],
    [`${MERGE} WHEN MATCHED AND t.id < 100 THEN DELETE`, 1],
    [`${MERGE} AND s.id < 100 WHEN MATCHED THEN DELETE`, 4],
    [`${MERGE} AND t.id < 100 WHEN NOT MATCHED BY SOURCE THEN DELETE`, 4],
  ])('%s searches %i file(s)', async (sql, files) => {
    expect((await outcomeOf(sql)).scans.find(({ table }) => table === 't')).toMatchObject({
      filesRead: files,
      filesTotal: 4,
    });
  });
});

describe('UPDATE and DELETE', () => {
  test('rewrite only the files that hold a match', async () => {
    const update = await outcomeOf('UPDATE t SET v = 2 WHERE id % 200 = 7');
    expect(update.metrics).toMatchObject({ numUpdatedRows: 2, numCopiedRows: 198, numRemovedFiles: 2 });
    const deletion = await outcomeOf('DELETE FROM t WHERE id < 110');
    expect(deletion.metrics).toMatchObject({
      numDeletedRows: 110,
      numCopiedRows: 90,
      numRemovedFiles: 2,
      numAddedFiles: 1,
    });
  });

  test('a DELETE of whole partitions opens no file', async () => {
    const { scans, metrics } = await outcomeOf('DELETE FROM parts WHERE a = 1');
    expect(scans).toEqual([]);
    expect(metrics).toMatchObject({ numDeletedRows: 30, numRemovedFiles: 3, numAddedFiles: 0 });
  });

  test('take a subquery on Databricks', async () => {
    expect((await outcomeOf('DELETE FROM t WHERE id IN (SELECT id FROM s)')).metrics.numCopiedRows).toBe(197);
    expect(
      (await outcomeOf('UPDATE t SET v = 1 WHERE EXISTS (SELECT 1 FROM s WHERE s.id = t.id)')).rows,
    ).toEqual([['3']]);
  });
});

test.each([
  ['static', 'PARTITION (a = 1, b)', 3],
  ['dynamic', 'PARTITION (a = 1, b)', 1],
])('a %s overwrite with %s removes %i file(s)', async (mode, clause, removed) => {
  const { metrics } = await outcomeOf(
    `SET spark.sql.sources.partitionOverwriteMode = ${mode}; INSERT OVERWRITE parts ${clause} VALUES (99, 2)`,
  );
  expect(metrics).toMatchObject({ numRemovedFiles: removed, numOutputRows: 1 });
});

test.each([
  'DELETE FROM t WHERE id < 0',
  'UPDATE t SET v = 1 WHERE false',
  `${MERGE} AND t.v = 9 WHEN MATCHED THEN DELETE`,
])('%s makes no version', async (sql) => {
  const { write, rows } = await outcomeOf(sql);
  expect([write, rows[0]?.[0]]).toEqual([null, '0']);
});

const TWICE =
  'MERGE INTO t USING (SELECT * FROM s UNION ALL SELECT * FROM s) s ON t.id = s.id WHEN MATCHED THEN UPDATE SET *';

test.each([
  [TWICE, 'DELTA_MULTIPLE_SOURCE_ROW_MATCHING_TARGET_ROW_IN_MERGE'],
  [`${CLASSIC} ${TWICE}`, 'DELTA_MULTIPLE_SOURCE_ROW_MATCHING_TARGET_ROW_IN_MERGE'],
  [`${MERGE} WHEN MATCHED THEN UPDATE SET v = NULL`, 'DELTA_NOT_NULL_CONSTRAINT_VIOLATED'],
  [`${MERGE} WHEN MATCHED THEN UPDATE SET v = 1, v = 2`, 'DELTA_CONFLICT_SET_COLUMN'],
  [`${MERGE} WHEN NOT MATCHED THEN INSERT (v, v) VALUES (1, 2)`, 'DELTA_DUPLICATE_COLUMNS_ON_INSERT'],
  [`${MERGE} WHEN NOT MATCHED AND t.v = 0 THEN INSERT *`, 'DELTA_MERGE_UNRESOLVED_EXPRESSION'],
  [`${MERGE} WHEN NOT MATCHED BY SOURCE THEN UPDATE SET v = s.v`, 'DELTA_MERGE_UNRESOLVED_EXPRESSION'],
  [
    'MERGE INTO t USING parts s ON t.id = s.id WHEN MATCHED THEN UPDATE SET *',
    'DELTA_MERGE_UNRESOLVED_EXPRESSION',
  ],
  [`${MERGE} AND rand() < 0.5 WHEN MATCHED THEN DELETE`, 'DELTA_NON_DETERMINISTIC_FUNCTION_NOT_SUPPORTED'],
  [`${MERGE} AND t.id > (SELECT min(id) FROM s) WHEN MATCHED THEN DELETE`, 'DELTA_UNSUPPORTED_SUBQUERY'],
  [`${MERGE} WHEN MATCHED AND max(s.v) > 0 THEN DELETE`, 'DELTA_AGGREGATION_NOT_SUPPORTED'],
  ['SET lab.platform = spark; DELETE FROM t WHERE id IN (SELECT id FROM s)', 'DELTA_UNSUPPORTED_SUBQUERY'],
  ['UPDATE t SET v = 1 / (id - 399)', 'DIVIDE_BY_ZERO'],
  ['UPDATE t SET w = 1', 'UNRESOLVED_COLUMN.WITH_SUGGESTION'],
  ['INSERT INTO t REPLACE WHERE id < 10 SELECT * FROM s', 'DELTA_REPLACE_WHERE_MISMATCH'],
])('%s fails with %s, and leaves the table as it was', async (sql, errorClass) => {
  const session = start.fork();
  expect((await attempt(session, sql)).error?.errorClass).toBe(errorClass);
  expect(session.tables()).toEqual(start.tables());
  expect([...session.exportTable('t').keys()]).toEqual([...start.exportTable('t').keys()]);
});

test.each([
  ['PARTITION (a = 1, b = 1) (id, a) VALUES (1, 0)', 'STATIC_PARTITION_COLUMN_IN_INSERT_COLUMN_LIST'],
  ['PARTITION (a = 1) BY NAME SELECT 1 id, 0 A, 1 b', 'STATIC_PARTITION_COLUMN_IN_INSERT_COLUMN_LIST'],
  ['PARTITION (a = 1, b = 1, A = 0) VALUES (1)', 'DUPLICATE_KEY'],
])('INSERT refuses two values for a partition column: %s', async (rest, errorClass) => {
  expect((await attempt(start.fork(), `INSERT INTO parts ${rest}`)).error).toMatchObject({ errorClass });
});

test.each(['', 'IF EXISTS'])(
  "UNSET TBLPROPERTIES %s ignores the case of Delta's keys only",
  async (guard) => {
    const { rows } = await outcomeOf(`
    ALTER TABLE t SET TBLPROPERTIES ('delta.appendonly' = true, 'Owner.Team' = 'a', 'owner.team' = 'b');
    ALTER TABLE t UNSET TBLPROPERTIES ${guard} ('DELTA.APPENDONLY', 'owner.team');
    SHOW TBLPROPERTIES t`);
    expect(rows.map(([key]) => key)).toEqual([
      'Owner.Team',
      'delta.minReaderVersion',
      'delta.minWriterVersion',
    ]);
  },
);

test('UNSET TBLPROPERTIES only warns of a key that the table lacks', async () => {
  const { warnings } = await outcomeOf("ALTER TABLE t UNSET TBLPROPERTIES ('own')");
  expect(warnings).toMatchObject([{ message: 'The table has no property `own`.' }]);
});
