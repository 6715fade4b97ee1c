import { describe, expect, it } from 'vitest';
import { Session } from '../../../src/engine/session.ts';
import { duck } from '../../support/engine.ts';

// A range is estimated at 8 bytes a row: 80 bytes for `small`, 160 for `medium` and 800 for `large`.
const base = new Session(duck);
await base.run(`
  SET lab.platform = spark;
  SET lab.workers = 3;
  SET spark.sql.adaptive.enabled = false;
  SET spark.sql.shuffle.partitions = 4;
  CREATE TEMP VIEW small AS SELECT * FROM range(0, 10, 1, 2);
  CREATE TEMP VIEW medium AS SELECT * FROM range(0, 20, 1, 2);
  CREATE TEMP VIEW large AS SELECT * FROM range(0, 100, 1, 5);`);

async function run({ from = 'large a JOIN small b', on = 'a.id = b.id', hint, threshold = -1, set }) {
  const reports = await base.fork().run(`
    SET spark.sql.autoBroadcastJoinThreshold = ${threshold}; ${set ? `SET ${set};` : ''}
    SELECT ${hint ? `/*+ ${hint} */` : ''} * FROM ${from} ON ${on}`);
  const { error, joins, warnings } = reports.at(-1);
  expect(error).toBeNull();
  const [join] = joins;
  return { join, warnings, choice: [join.strategy, join.buildSide].join(' ').trim() };
}

const choice = async (query) => (await run(query)).choice;

describe('by type', () => {
  it.each([
    ['JOIN', 'BroadcastHashJoin left', 'BroadcastHashJoin right'],
    ['LEFT JOIN', 'SortMergeJoin', 'BroadcastHashJoin right'],
    ['RIGHT JOIN', 'BroadcastHashJoin left', 'SortMergeJoin'],
    ['FULL JOIN', 'SortMergeJoin', 'SortMergeJoin'],
    ['LEFT SEMI JOIN', 'SortMergeJoin', 'BroadcastHashJoin right'],
    ['LEFT ANTI JOIN', 'SortMergeJoin', 'BroadcastHashJoin right'],
  ])('%s broadcasts the same sides by size as by hint', async (type, left, right) => {
    for (const [from, alias, expected] of [
      [`small a ${type} large b`, 'a', left],
      [`large a ${type} small b`, 'b', right],
    ]) {
      expect(await choice({ from, threshold: 100 })).toBe(expected);
      const hinted = await run({ from, hint: `BROADCAST(${alias})` });
      expect(hinted.choice).toBe(expected);
      expect(hinted.warnings).toHaveLength(expected === 'SortMergeJoin' ? 1 : 0);
    }
  });

  it.each([
    ['LEFT JOIN', 'ShuffledHashJoin left'],
    ['FULL JOIN', 'ShuffledHashJoin left'],
    ['LEFT SEMI JOIN', 'SortMergeJoin'],
  ])('%s with a shuffled hash hint on its left is a %s', async (type, expected) => {
    expect(await choice({ from: `small a ${type} large b`, hint: 'SHUFFLE_HASH(a)' })).toBe(expected);
  });
});

describe('by size', () => {
  const hashing = 'spark.sql.join.preferSortMergeJoin = false';

  it.each([
    [{ threshold: 80 }, 'BroadcastHashJoin right'],
    [{ threshold: 79 }, 'SortMergeJoin'],
    [{ threshold: 80, set: 'lab.scale = 2' }, 'SortMergeJoin'],
    [{ threshold: 800, from: 'small a JOIN large b' }, 'BroadcastHashJoin left'],
    [{ threshold: 800, from: 'small a JOIN small b' }, 'BroadcastHashJoin right'],
    [{ threshold: 79, on: 'a.id = b.id AND b.id < 2' }, 'SortMergeJoin'],
    [{ threshold: 80, set: hashing }, 'BroadcastHashJoin right'],
    [{ threshold: 21, set: hashing }, 'ShuffledHashJoin right'],
    [{ threshold: 20, set: hashing }, 'SortMergeJoin'],
    [{ threshold: 79, set: hashing, from: 'medium a JOIN small b' }, 'SortMergeJoin'],
  ])('%j is a %s', async (query, expected) => {
    expect(await choice(query)).toBe(expected);
  });

  it('lists what it tried, ending with what it took', async () => {
    expect((await run({})).join.selection.map(({ label, passed }) => [label, passed])).toEqual([
      ['Broadcast hash join', false],
      ['Shuffled hash join', false],
      ['Sort-merge join', true],
    ]);
  });
});

describe('by hint', () => {
  it.each([
    ['BROADCAST(a)', 'BroadcastHashJoin left'],
    ['BROADCASTJOIN(a)', 'BroadcastHashJoin left'],
    ['mapjoin(A)', 'BroadcastHashJoin left'],
    ['MERGE(a)', 'SortMergeJoin'],
    ['SHUFFLE_MERGE(a)', 'SortMergeJoin'],
    ['MERGEJOIN(b)', 'SortMergeJoin'],
    ['SHUFFLE_HASH(a)', 'ShuffledHashJoin left'],
    ['SHUFFLE_REPLICATE_NL(a)', 'CartesianProduct'],
    ['SHUFFLE_HASH(a, b)', 'ShuffledHashJoin right'],
    ['MERGE(b), BROADCAST(a)', 'BroadcastHashJoin left'],
    ['SHUFFLE_HASH(a), MERGE(b)', 'SortMergeJoin'],
    ['SHUFFLE_REPLICATE_NL(a), SHUFFLE_HASH(b)', 'ShuffledHashJoin right'],
  ])('%s beats a small right side, with a %s', async (hint, expected) => {
    expect(await choice({ hint, threshold: 80 })).toBe(expected);
  });

  it('ignores the name of a table that has an alias', async () => {
    const { choice, warnings } = await run({ hint: 'BROADCAST(small)' });
    expect(choice).toBe('SortMergeJoin');
    expect(warnings[0].message).toMatch(/alias/);
  });
});

describe('without an equality', () => {
  it.each([
    [{ threshold: 80 }, 'BroadcastNestedLoopJoin right'],
    [{}, 'CartesianProduct'],
    [{ hint: 'MERGE(a)' }, 'CartesianProduct'],
    [{ hint: 'BROADCAST(a)' }, 'BroadcastNestedLoopJoin left'],
    [{ hint: 'SHUFFLE_REPLICATE_NL(a)', threshold: 80 }, 'CartesianProduct'],
    [{ from: 'small a LEFT JOIN large b' }, 'BroadcastNestedLoopJoin right'],
    [{ from: 'small a LEFT JOIN large b', threshold: 80 }, 'BroadcastNestedLoopJoin left'],
    [{ from: 'large a RIGHT JOIN small b' }, 'BroadcastNestedLoopJoin left'],
    [{ from: 'small a FULL JOIN large b' }, 'BroadcastNestedLoopJoin left'],
  ])('%j is a %s', async (query, expected) => {
    expect(await choice({ on: 'a.id < b.id', ...query })).toBe(expected);
  });
});

describe('what moves', () => {
  it('delivers a broadcast to each worker that has a task', async () => {
    expect((await run({ hint: 'BROADCAST(b)' })).join).toMatchObject({
      tasks: 5,
      left: { moved: 'none', copies: 0, sourceTasks: 5 },
      right: { moved: 'broadcast', copies: 3, sourceTasks: 2 },
    });
    expect((await run({ hint: 'BROADCAST(a)' })).join).toMatchObject({ workers: 2, left: { copies: 2 } });
  });

  it('delivers a shuffle once', async () => {
    expect((await run({})).join).toMatchObject({
      tasks: 4,
      candidatePairs: 10,
      left: { moved: 'shuffle', copies: 1, sourceTasks: 5 },
      right: { moved: 'shuffle', copies: 1, sourceTasks: 2 },
    });
  });

  it('tests every pair in a cartesian product, even on an equality', async () => {
    const { join } = await run({ hint: 'SHUFFLE_REPLICATE_NL(a)' });
    expect(join).toMatchObject({ tasks: 10, candidatePairs: 1000, outputRows: 10 });
  });
});
