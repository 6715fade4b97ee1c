import { afterEach, expect, it, vi } from 'vitest';
import { KeptTables, MAX_KEPT_TABLES } from '../../../src/engine/kept-tables.ts';
import { INT } from '../../../src/plan/types.ts';
import { duck, newSession, run } from '../../support/engine.ts';

const base = await newSession([
  `CREATE TABLE t USING DELTA TBLPROPERTIES (delta.enableDeletionVectors = true)
   AS SELECT id, id % 7 AS k FROM range(0, 400, 1, 4)`,
]);
const SUM = 'SELECT sum(id) FROM t WHERE k = 3';

afterEach(() => vi.restoreAllMocks());

it('counts the same reads when the rows are already in DuckDB', async () => {
  const load = vi.spyOn(duck, 'load');
  const first = await run(base.fork(), SUM);
  expect(load).toHaveBeenCalledTimes(1);
  const second = await run(base.fork(), SUM);
  expect(load).toHaveBeenCalledTimes(1);
  expect(second.reads.storage.requests).toBeGreaterThan(0);
  expect({ ...second, elapsedMs: 0 }).toEqual({ ...first, elapsedMs: 0 });
});

it('keeps apart forks that mark different rows of the same files', async () => {
  const total = async (id) =>
    (await run(base.fork(), [`DELETE FROM t WHERE id = ${id}`, 'SELECT sum(id) FROM t'])).rows;
  expect([await total(1), await total(2)]).toEqual([[['79799']], [['79798']]]);
});

it('deals the same files to other tasks when the packing changes', async () => {
  const tasks = async (count) =>
    (
      await run(base.fork(), [
        `SET spark.sql.files.minPartitionNum = ${count}`,
        'SELECT count(DISTINCT task) FROM (SELECT spark_partition_id() AS task, id FROM t)',
      ])
    ).rows;
  expect([await tasks(4), await tasks(1)]).toEqual([[['4']], [['1']]]);
});

it('leaves a bounded number of tables in DuckDB', async () => {
  const count = () => duck.evaluate('SELECT count(*) FROM duckdb_tables()', [INT])[0];
  const churn = async () => {
    for (let table = 0; table < MAX_KEPT_TABLES; table++)
      await newSession(['CREATE TABLE u USING DELTA AS SELECT 1 AS x', 'SELECT x FROM u']);
    return count();
  };
  expect(await churn()).toBe(await churn());
});

it('evicts a table that is too large, and spares the others', () => {
  const kept = new KeptTables();
  kept.keep('small', { table: 't1', bytes: 10 });
  kept.keep('huge', { table: 't2', bytes: 2 ** 30 });
  expect(kept.evict()).toEqual(['t2']);
  expect([kept.find('small'), kept.find('huge')]).toEqual(['t1', undefined]);
});
