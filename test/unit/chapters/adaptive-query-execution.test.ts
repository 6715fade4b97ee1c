import { describe, expect, it } from 'vitest';
import { onlyIn, outline } from '../../../src/components/views/plan-changes.ts';
import { measure } from '../../../src/lab/figures/index.ts';
import { knobById, writeKnob } from '../../../src/lab/knobs/knob.ts';
import { loadLab } from '../../../src/lab/node-load.ts';
import { grader, workbench } from '../../support/engine.ts';

const MB = 2 ** 20;
const labNamed = (name) => loadLab('labs', `adaptive-query-execution/${name}`);

async function run(name, knobs = {}, before = '') {
  const lab = labNamed(name);
  let sql = lab.starter;
  for (const [id, value] of Object.entries(knobs)) sql = writeKnob(knobById(lab.knobs, id), sql, value);
  const attempt = await workbench.run(lab, before + sql);
  const report = attempt.run.script.at(-1);
  expect(report.error).toBeNull();
  const decision = (rule) => report.adaptive.find((each) => each.rule === rule);
  return {
    ...report,
    rows: report.rows.toSorted(),
    seconds: measure({ name: 'querySeconds' }, attempt.run),
    longest: measure({ name: 'longestTask' }, attempt.run),
    readers: measure({ name: 'shuffleReadTasks' }, attempt.run),
    fired: (rule) => decision(rule).fired,
    failed: (rule) => decision(rule).checks.flatMap(({ passed, label }) => (passed ? [] : label)),
  };
}

function changes({ plan }) {
  const [first, final] = [plan.initial, plan.final].map(outline);
  return [onlyIn(first, final), onlyIn(final, first)].map((nodes) => nodes.map(({ name }) => name));
}

describe('skew splitting', () => {
  it('removes the straggler, and reads the other side’s partition once for each piece', async () => {
    const [off, on] = [await run('skew'), await run('skew', { split: true })];
    expect([off.fired('skew'), on.fired('skew')]).toEqual([false, true]);
    expect(on.rows).toEqual(off.rows);
    expect(off.longest).toBeGreaterThan(0.7 * off.seconds);
    expect(on.longest).toBeLessThan(off.longest / 10);
    expect(on.plan.text).toContain('SortMergeJoin(skew=true)');
    expect(on.plan.text.match(/AQEShuffleRead skewed/g)).toHaveLength(1);
    const [orders, customers] = on.shuffles;
    const rowsRead = ({ tasks }) => tasks.reduce((sum, { rows }) => sum + rows, 0);
    expect(rowsRead(orders)).toBe(orders.rows);
    expect(rowsRead(customers)).toBeGreaterThan(customers.rows);
  });

  it.each([
    [{ partitions: '4' }, /5 times the median/],
    [{ until: '2025-02-28' }, /size threshold/],
    [{ join: 'Right' }, /join type/],
    [{ join: 'Full' }, /join type/],
    [{ group: 'Customer' }, /adds no shuffle/],
  ])('misses the skew with %o, for one reason', async (knobs, reason) => {
    expect((await run('missed-skew', knobs)).failed('skew')).toEqual([expect.stringMatching(reason)]);
  });

  it.each([{}, { join: 'Left' }, { group: 'Customer', force: true }])('fires with %o', async (knobs) => {
    expect((await run('missed-skew', knobs)).fired('skew')).toBe(true);
  });

  it('pays one more shuffle when forced, for the same rows', async () => {
    const declined = await run('missed-skew', { group: 'Customer' });
    const forced = await run('missed-skew', { group: 'Customer', force: true });
    expect(forced.shuffles).toHaveLength(declined.shuffles.length + 1);
    expect(forced.rows).toEqual(declined.rows);
  });
});

describe('coalescing', () => {
  it('leaves about one task a core for a shuffle of about 110 MB', async () => {
    const [off, on] = [await run('coalesce'), await run('coalesce', { coalesce: true })];
    expect([off.fired('coalesce'), on.fired('coalesce')]).toEqual([false, true]);
    expect(on.rows).toEqual(off.rows);
    expect((on.shuffles[0].bytes * on.scale) / MB).toBeCloseTo(110, -1);
    expect([off.readers, on.readers]).toEqual([200, expect.toBeOneOf([8, 9])]);
    expect(on.seconds).toBeLessThan(off.seconds);
    const bySize = await run('coalesce', { coalesce: true, parallelism: false });
    expect(bySize.readers).toBe(2);
    expect(bySize.seconds).toBeGreaterThan(off.seconds);
  });

  it('never adds tasks', async () => {
    const few = await run('coalesce', { coalesce: true, amount: '200', partitions: '4' });
    expect([few.fired('coalesce'), few.readers]).toEqual([false, 4]);
  });
});

describe('the switch to broadcast', () => {
  it('fires for a small side, after both sides were shuffled', async () => {
    const [switched, hinted] = [
      await run('broadcast', { kept: '120' }),
      await run('broadcast', { kept: '120', hint: true }),
    ];
    expect(switched.fired('broadcast')).toBe(true);
    expect(switched.joins[0]).toMatchObject({
      initialStrategy: 'SortMergeJoin',
      strategy: 'BroadcastHashJoin',
    });
    expect(changes(switched)).toEqual([
      ['SortMergeJoin'],
      ['BroadcastHashJoin', 'AQEShuffleRead', 'BroadcastExchange', 'AQEShuffleRead'],
    ]);
    expect(switched.shuffles[0]).toMatchObject({ label: 'orders', rows: 20_000 });
    expect(switched.seconds).toBeGreaterThan(0.9 * (await run('broadcast')).seconds);
    expect(hinted.rows).toEqual(switched.rows);
    expect(hinted.seconds).toBeLessThan(switched.seconds / 3);
  });

  it.each([
    [{}, /small enough/],
    [{ kept: '20' }, /Enough partitions/],
    [{ kept: '120', join: 'Right' }, /join type/],
  ])('does not fire with %o', async (knobs, reason) => {
    const result = await run('broadcast', knobs);
    expect(result.failed('broadcast')).toEqual([expect.stringMatching(reason)]);
    expect(result.joins[0].strategy).toBe('SortMergeJoin');
  });

  it('has even tasks only with the local reader', async () => {
    const [on, off] = [await run('local-read'), await run('local-read', { local: false })];
    expect([on.fired('local-read'), off.fired('local-read')]).toEqual([true, false]);
    expect(on.rows).toEqual(off.rows);
    expect(on.shuffles[0].tasks.every(({ mappers: [from, to] }) => to - from === 1)).toBe(true);
    expect(on.longest).toBeLessThan(off.longest / 5);
  });
});

describe('empty relation propagation', () => {
  it('drops an inner join with an empty side, once that side has run', async () => {
    const [some, none] = [await run('empty'), await run('empty', { segment: 'Office' })];
    expect([some.fired('empty-relation'), none.fired('empty-relation')]).toEqual([false, true]);
    expect(none.rows).toEqual([[null, '0']]);
    expect(none.shuffles[0]).toMatchObject({ label: 'orders', read: 'unread' });
    expect(changes(none)[1]).toEqual(['LocalTableScan']);
    const emptyAt = Math.max(...none.stages[1].tasks.map(({ end }) => end));
    expect(none.stages.at(-1).tasks[0].start).toBeGreaterThanOrEqual(emptyAt);
  });

  it('does not fire when the rule is excluded', async () => {
    const rule = 'org.apache.spark.sql.execution.adaptive.AQEPropagateEmptyRelation';
    const kept = await run(
      'empty',
      { segment: 'Office' },
      `SET spark.sql.adaptive.optimizer.excludedRules = ${rule};`,
    );
    expect([kept.fired('empty-relation'), kept.joins.length, kept.rows]).toEqual([false, 1, [[null, '0']]]);
  });

  it('keeps the orders of a left join, and with no join to split, their straggler', async () => {
    const [joined, padded] = [
      await run('empty', { join: 'Left' }),
      await run('empty', { segment: 'Office', join: 'Left' }),
    ];
    expect([padded.fired('empty-relation'), padded.joins]).toEqual([true, []]);
    expect(padded.rows).toEqual([[joined.rows[0][0], '0']]);
    expect(padded.seconds).toBeGreaterThan(2 * joined.seconds);
  });
});

it('salts: a few help where AQE cannot, and many cost more than none', async () => {
  const [one, four, many] = [
    await run('salting'),
    await run('salting', { salts: '4' }),
    await run('salting', { salts: '64' }),
  ];
  expect(one.failed('skew')).toEqual([expect.stringMatching(/join type/)]);
  expect([four.rows, many.rows]).toEqual([one.rows, one.rows]);
  expect(four.seconds).toBeLessThan(0.6 * one.seconds);
  expect(many.seconds).toBeGreaterThan(one.seconds);
});

describe('the challenge', () => {
  const lab = labNamed('straggler');
  const solves = async (sql) => (await grader.grade(lab, await workbench.run(lab, sql))).solved;

  it.each([
    ['more partitions', `SET spark.sql.shuffle.partitions = 1000; ${lab.starter}`],
    ['a forced split', `SET spark.sql.adaptive.forceOptimizeSkewedJoin = true; ${lab.starter}`],
    ['leaving the guest out', lab.starter.replace('FROM orders', 'FROM orders WHERE customer_id <> 0')],
  ])('is not solved by %s', async (_, sql) => {
    expect(await solves(sql)).toBe(false);
  });

  it('is not solved by the join alone', async () => {
    expect(await solves(lab.solution.replace('/*+ BROADCAST(a) */', ''))).toBe(false);
  });

  it('is also solved by handling the guest apart', async () => {
    const apart = `FROM orders WHERE customer_id <> 0 UNION ALL
      SELECT order_date, amount, (SELECT avg(amount) FROM orders WHERE customer_id = 0)
      FROM orders WHERE customer_id = 0)`;
    expect(await solves(lab.starter.replace('FROM orders)', apart))).toBe(true);
  });
});
