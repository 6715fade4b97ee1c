import { describe, expect, it } from 'vitest';
import { stepsOf } from '../../../src/components/views/pipeline-steps.ts';
import { measure } from '../../../src/lab/figures/index.ts';
import { knobById, writeKnob } from '../../../src/lab/knobs/knob.ts';
import { loadLab } from '../../../src/lab/node-load.ts';
import { grader, workbench } from '../../support/engine.ts';

const [diagnose, price, challenge, postMortem] = ['diagnose', 'price', 'challenge', 'post-mortem'].map(
  (name) => loadLab('labs', `capstone/${name}`),
);

function turned(lab, knobs) {
  return Object.entries(knobs).reduce(
    (sql, [id, value]) => writeKnob(knobById(lab.knobs, id), sql, value),
    lab.starter,
  );
}

const withChanges = (...ids) => turned(postMortem, Object.fromEntries(ids.map((id) => [id, true])));
const runOf = async (lab, knobs = {}) => (await workbench.run(lab, turned(lab, knobs))).run;
const figure = (name, run, of = 'all') => measure({ name, of }, run);

async function failedChecks(sql) {
  const { checks } = await grader.grade(challenge, await workbench.run(challenge, sql));
  return checks.filter(({ passed }) => !passed).map(({ label }) => label);
}

describe('the incident', async () => {
  const bad = await runOf(diagnose);
  const usual = await runOf(diagnose, { night: 'A usual night' });

  it('comes from unchanged rows that make the merge scatter silver', () => {
    const [badMerge, usualMerge] = [bad, usual].map(({ script }) => script[1].write);
    expect(badMerge.removed.length).toBeGreaterThan(20);
    expect(usualMerge.removed.length).toBeLessThan(4);
    expect(bad.workload.at(-1).scans[0].filesRead).toBeGreaterThan(20);
    expect(usual.workload.at(-1).scans[0].filesRead).toBe(1);
    expect(bad.workload[0].rows.toSorted()).toEqual(usual.workload[0].rows.toSorted());
  });

  it('rewrites as many files when the merge tests for changes', async () => {
    const sql = diagnose.starter.replace('WHEN MATCHED', 'WHEN MATCHED AND t.amount <> s.amount');
    const { run } = await workbench.run(diagnose, sql);
    expect(run.script[1].write.removed.length).toBe(bad.script[1].write.removed.length);
  });

  it('spends least on bronze, which writes as many files on either night', () => {
    const steps = stepsOf([...bad.script, ...bad.workload]);
    expect(steps.map(({ name }) => name)).toEqual([
      'bronze_orders',
      'silver_orders',
      'gold_daily',
      'gold_shops',
      'Readers',
    ]);
    const seconds = steps.map(({ statements }) =>
      figure('jobSeconds', { script: statements, workload: null }),
    );
    expect(Math.min(...seconds)).toBe(seconds[0]);
    expect(bad.script[0].write.added.length).toBe(usual.script[0].write.added.length);
  });

  it('costs more with OPTIMIZE, though the readers gain', async () => {
    const optimized = await runOf(postMortem, { optimize: true });
    for (const name of ['jobCost', 'jobBytesShuffled', 'jobBytesWritten'])
      expect(figure(name, optimized)).toBeGreaterThan(figure(name, bad));
    expect(figure('jobSeconds', optimized, 'workload')).toBeLessThan(figure('jobSeconds', bad, 'workload'));
  });
});

it('finds a dearer cluster cheaper, up to a point, and only while the driver has a price', async () => {
  const bill = async (knobs) => {
    const run = await runOf(price, knobs);
    const [rate, seconds, cost] = ['pricePerHour', 'jobSeconds', 'jobCost'].map((name) =>
      figure(name, run, 'last'),
    );
    expect(cost).toBeCloseTo((rate * seconds) / 3600);
    return { rate, seconds, cost };
  };
  const [two, eight] = [await bill({}), await bill({ cores: '8' })];
  expect(eight.rate).toBe(2 * two.rate);
  expect(eight.cost).toBeLessThan(0.85 * two.cost);
  expect((await bill({ cores: '64' })).seconds).toBeGreaterThan(0.95 * (await bill({ cores: '32' })).seconds);
  expect((await bill({ driver: '0' })).cost).toBeLessThan((await bill({ driver: '0', cores: '4' })).cost);
  expect((await bill({ cores: '8', speed: '100MB', core: '15' })).cost).toBeLessThan(eight.cost);
});

describe('the challenge', () => {
  it.each(['hint filter recent incremental', 'hint filter vectors broadcast incremental'])(
    'passes with %s, which is not the solution',
    async (changes) => {
      expect(await failedChecks(withChanges(...changes.split(' ')))).toEqual([]);
    },
  );

  it('reads more and writes less with deletion vectors than with a bounded merge', async () => {
    const runWith = async (...ids) =>
      (await workbench.run(challenge, withChanges('hint', 'filter', 'incremental', ...ids))).run;
    const [bounded, marked] = [await runWith('recent'), await runWith('vectors', 'broadcast')];
    expect(figure('jobBytesRead', marked)).toBeGreaterThan(figure('jobBytesRead', bounded));
    expect(figure('jobBytesWritten', marked)).toBeLessThan(figure('jobBytesWritten', bounded));
  });

  it('has a par that can be beaten', async () => {
    const cost = async (sql) => figure('jobCost', (await workbench.run(challenge, sql)).run);
    expect(await cost(withChanges('hint', 'filter', 'recent', 'incremental'))).toBeLessThan(
      await cost(challenge.solution),
    );
  });

  const withFirst = (sql) => [sql, `${sql}; ${challenge.starter}`];
  it.each([
    ...postMortem.knobs.map(({ id }) => [id, withChanges(id)]),
    [
      'a source without the unchanged rows',
      challenge.starter.replace('= 0) s', '= 0 EXCEPT SELECT * FROM silver_orders) s'),
    ],
    withFirst('SET spark.sql.shuffle.partitions = 1'),
    withFirst('SET spark.databricks.delta.optimizeWrite.enabled = true'),
    withFirst('SET spark.databricks.delta.autoCompact.enabled = true'),
    withFirst('CACHE TABLE shops'),
  ])('gives the right rows, but misses a budget, with only %s', async (_, sql) => {
    const failed = await failedChecks(sql);
    expect(failed).not.toEqual([]);
    expect(failed.filter((label) => !label.includes('at most'))).toEqual([]);
  });

  it.each([
    ['a lower price', `SET lab.price.core = 0; ${challenge.solution}`, 'Keeps the challenge’s settings'],
    [
      'a stale gold table',
      challenge.solution.replace(/INSERT OVERWRITE gold_daily[^;]*;/, ''),
      'Leaves the right rows in gold_daily',
    ],
    [
      'a bound on the target alone',
      challenge.solution.replace("AND order_date >= '2025-12-11'", ''),
      'Leaves the right rows in silver_orders',
    ],
  ])('fails %s', async (_, sql, check) => {
    expect(await failedChecks(sql)).toContain(check);
  });
});
