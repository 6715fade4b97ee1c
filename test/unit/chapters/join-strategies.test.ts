import { describe, expect, it } from 'vitest';
import { loadLab } from '../../../src/lab/node-load.ts';
import { failedChecks, runJoin } from './join-labs.ts';

const load = (name) => loadLab('labs', `join-strategies/${name}`);
const THRESHOLD = 10 * 2 ** 20;

describe('the strategies', () => {
  const run = (hint) => runJoin(load('strategies'), { hint });

  it('move less with a small broadcast than with a shuffle, and more with a large one', async () => {
    const merged = await run('Sort-merge');
    const [small, large] = [await run('Broadcast customers'), await run('Broadcast orders')];
    expect((await run('Shuffled hash')).moved).toBe(merged.moved);
    expect(small.join).toMatchObject({ left: { moved: 'none' }, right: { copies: 4 } });
    expect(small.moved).toBeLessThan(merged.moved / 4);
    expect(large.moved).toBeGreaterThan(1.5 * merged.moved);
    expect(large.join.workers).toBe(2);
    expect([small.rows, large.rows]).toEqual([merged.rows, merged.rows]);
  });

  it('exchange nothing in a cartesian product, which pairs every partition', async () => {
    const { join, moved } = await run('Cartesian');
    expect(moved).toBe(0);
    expect(join).toMatchObject({ tasks: 8 * 2, candidatePairs: 12_000 * 600 });
  });
});

describe('the threshold', () => {
  const lab = load('threshold');

  it('is passed at 50MB, by a table that is several times its estimate', async () => {
    expect((await runJoin(lab, { threshold: '20MB' })).join.strategy).toBe('SortMergeJoin');
    const { join, query } = await runJoin(lab, { threshold: '50MB' });
    expect(join.strategy).toBe('BroadcastHashJoin');
    expect(join.right.bytesMoved * query.scale).toBeGreaterThan(3 * join.right.estimatedBytes);
  });

  it('takes no notice of a filter', async () => {
    const [{ join: all }, { join }] = [await runJoin(lab), await runJoin(lab, { filter: true })];
    expect(join).toMatchObject({
      strategy: 'SortMergeJoin',
      right: { estimatedBytes: all.right.estimatedBytes },
    });
    const share = join.right.rows / all.right.rows;
    expect(Math.round(1 / share)).toBe(6);
    expect(share * all.right.estimatedBytes).toBeLessThan(THRESHOLD);
  });

  it('gives way to a shuffled hash join when sort-merge is not preferred', async () => {
    expect((await runJoin(lab, { prefer: false })).join.strategy).toBe('ShuffledHashJoin');
  });
});

it.each([
  [{ join: 'Inner' }, 'BroadcastHashJoin'],
  [{ join: 'Right' }, 'BroadcastHashJoin'],
  [{ join: 'Left' }, 'SortMergeJoin'],
  [{ join: 'Full' }, 'SortMergeJoin'],
  [{ join: 'Anti' }, 'SortMergeJoin'],
  [{ join: 'Left', equality: false }, 'BroadcastNestedLoopJoin'],
])('a broadcast hint with %j gives a %s', async (knobs, strategy) => {
  expect((await runJoin(load('ignored-hint'), knobs)).join.strategy).toBe(strategy);
});

it('moves the same bytes for the same rows without an equality', async () => {
  const { moved, rows } = await runJoin(load('ignored-hint'));
  expect(await runJoin(load('ignored-hint'), { equality: false })).toMatchObject({ moved, rows });
});

describe('the challenge', () => {
  const lab = load('challenge');

  it.each([
    ['an inner join', lab.starter.replace('LEFT JOIN', 'JOIN'), /rows/],
    ['a high threshold', `SET spark.sql.autoBroadcastJoinThreshold = 1GB; ${lab.starter}`, /Bytes moved/],
    ['broadcasting the orders', lab.starter.replace('BROADCAST(c)', 'BROADCAST(o)'), /Bytes moved/],
  ])('is not solved by %s', async (_, sql, label) => {
    expect(await failedChecks(lab, sql)).toEqual([expect.stringMatching(label)]);
  });

  it('is also solved by an answer that shuffles the customers', async () => {
    const sql = lab.solution.replace(
      /SELECT country, revenue[^;]*/,
      'SELECT country, max(revenue) FROM customers LEFT JOIN sold USING (country) GROUP BY country',
    );
    expect(await failedChecks(lab, sql)).toEqual([]);
  });

  it('is also solved by a union', async () => {
    const sql = `SELECT country, sum(amount) FROM (
      SELECT /*+ BROADCAST(c) */ country, amount FROM customers c JOIN orders USING (customer_id)
      UNION ALL SELECT country, NULL FROM customers) GROUP BY country`;
    expect(await failedChecks(lab, sql)).toEqual([]);
  });
});
