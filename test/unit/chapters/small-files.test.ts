import { describe, expect, it } from 'vitest';
import { measure } from '../../../src/lab/figures/index.ts';
import { healthOf, medianSize, sizesAfter, sizesByBucket } from '../../../src/lab/file-sizes.ts';
import { knobById, writeKnob } from '../../../src/lab/knobs/knob.ts';
import { loadLab } from '../../../src/lab/node-load.ts';
import { failureOf, statementsOf } from '../../../src/lab/run.ts';
import { grader, workbench } from '../../support/engine.ts';

const MIB = 2 ** 20;
const load = (name) => loadLab('labs', `small-files/${name}`);

/** `choice` is the label of an example, or values for the starter's knobs. */
async function run(name, choice = {}) {
  const lab = load(name);
  const sql =
    typeof choice === 'string'
      ? lab.examples.find(({ label }) => label === choice).sql
      : Object.entries(choice).reduce(
          (text, [id, value]) => writeKnob(knobById(lab.knobs, id), text, value),
          lab.starter,
        );
  const { run: made } = await workbench.run(lab, sql);
  expect(failureOf(made)).toBeNull();
  const measured = statementsOf(made);
  return {
    ...measured.at(-1),
    sizes: sizesAfter(measured.at(-1)),
    compactedAfter: measured.flatMap(({ laterWrites }, index) => (laterWrites.length > 0 ? index + 1 : [])),
    figure: (figure) => measure({ name: figure }, made),
  };
}

it('puts every size in one bucket, whose edges are those of the bands', () => {
  const sizes = [0, 32 * MIB - 1, 32 * MIB, 128 * MIB, 2 ** 50];
  expect(sizesByBucket(sizes).map(({ length }) => length)).toEqual([1, 0, 0, 0, 0, 1, 1, 0, 1, 0, 0, 0, 1]);
  expect(sizes.map(healthOf)).toEqual(['tiny', 'tiny', 'small', 'healthy', 'large']);
  expect(medianSize([])).toBeNull();
});

describe('one write', { timeout: 60_000 }, () => {
  it('makes a file for each task and partition', async () => {
    const plain = await run('write');
    expect(plain.sizes).toHaveLength(32 * 4);
    expect(healthOf(plain.figure('medianFileSize'))).toBe('tiny');
    expect((await run('write', { hint: 'Repartition' })).sizes).toHaveLength(8 * 4);
  });

  it('gets healthy files from an optimized write, sooner than from one task for each partition', async () => {
    const [plain, optimized] = [await run('write'), await run('write', { optimized: true })];
    const [one, byRegion] = [
      await run('write', { hint: 'Coalesce' }),
      await run('write', { hint: 'By region' }),
    ];
    expect(healthOf(optimized.figure('medianFileSize'))).toBe('healthy');
    expect(optimized.figure('largestFileSize')).toBeLessThan(256 * MIB);
    expect([plain, one, byRegion, optimized].map(({ figure }) => figure('rowsShuffled'))).toEqual([
      0, 0, 32000, 32000,
    ]);
    expect(one.figure('tasks')).toBe(1);
    expect(healthOf(byRegion.figure('largestFileSize'))).toBe('large');
    const seconds = [plain, optimized, one, byRegion].map(({ figure }) => figure('querySeconds'));
    expect(seconds).toEqual(seconds.toSorted((a, b) => a - b));

    const capped = await run('write', 'Cap the rows of a file');
    expect(healthOf(capped.figure('largestFileSize'))).toBe('healthy');
    expect(capped.figure('querySeconds')).toBe(byRegion.figure('querySeconds'));
  });
});

describe('OPTIMIZE', () => {
  it('copies healthy files unless minFileSize is lowered', async () => {
    const [all, small] = [await run('bins'), await run('bins', { min: '128 MB' })];
    expect(small.figure('dataWritten') * 2).toBeLessThan(all.figure('dataWritten'));
    expect(new Set(small.sizes.map(healthOf))).toEqual(new Set(['healthy']));
    const { bins, largeEnough } = small.compaction;
    expect(bins.flat()).toEqual(small.write.removed);
    expect(largeEnough).toEqual(small.write.kept);

    const before = all.compaction.bins.flat().map(({ bytes }) => bytes * all.scale);
    expect(before.reduce((a, b) => a + b) / before.length).toBeGreaterThan(100 * MIB);
    expect(medianSize(before)).toBeLessThan(64 * MIB);
  });

  it('has nothing to do a second time, until one more row sets off a large rewrite', async () => {
    expect((await run('bins', 'Run it twice')).write).toBeNull();
    const { write, figure } = await run('bins', 'One row later');
    expect(write.removed).toHaveLength(2);
    expect(figure('dataWritten')).toBeGreaterThan(200 * MIB);
  });
});

describe('auto compaction', { timeout: 60_000 }, () => {
  it('runs after the first insert and then at 50 files, and costs more at a lower threshold', async () => {
    const [usual, eager] = [
      await run('inserts', { compact: true }),
      await run('inserts', { compact: true, threshold: '10' }),
    ];
    expect(usual.compactedAfter).toEqual([1, 6, 11]);
    expect(eager.figure('dataWritten')).toBeGreaterThan(1.5 * usual.figure('dataWritten'));
  });

  it('waits for the threshold on Databricks, and obeys the session', async () => {
    expect((await run('inserts', 'On Databricks')).compactedAfter[0]).toBe(5);
    expect((await run('inserts', 'The session says no')).compactedAfter).toEqual([]);
  });
});

it.each([
  ['By hour', true, 'tiny'],
  ['No partitions', true, 'healthy'],
  ['One task', false, 'large'],
])('both features leave the same files: %s', { timeout: 60_000 }, async (write, shuffles, health) => {
  const [off, on] = [await run('limits', { write }), await run('limits', { write, both: true })];
  expect(on.sizes).toHaveLength(off.sizes.length);
  expect(new Set([...on.sizes, ...off.sizes].map(healthOf))).toEqual(new Set([health]));
  expect(on.figure('dataShuffled') > 0).toBe(shuffles);
  expect(on.figure('querySeconds') > off.figure('querySeconds')).toBe(shuffles);
});

describe('the challenge', { timeout: 60_000 }, () => {
  const lab = load('challenge');

  it.each([
    ['doing nothing', 'SELECT 1', /^Files read/],
    ['optimized writes alone', lab.solution.replace('= 5', '= 50'), /^Files read/],
    ['compaction alone', lab.starter.replace('= 2', '= 9'), /^Data written/],
    ['compacting after every batch', lab.solution.replace('= 5', '= 2'), /^Data written/],
  ])('is not solved by %s', async (_, sql, budget) => {
    const { checks } = await grader.grade(lab, await workbench.run(lab, sql));
    expect(checks.filter(({ passed }) => !passed).map(({ label }) => label)).toEqual([
      expect.stringMatching(budget),
    ]);
  });

  it('is not solved by loading fewer rows', async () => {
    const sql = `${lab.solution} CREATE OR REPLACE TEMPORARY VIEW incoming AS SELECT 1L, 1 AS batch, 1L AS s, 1 AS grid`;
    const { solved, checks } = await grader.grade(lab, await workbench.run(lab, sql));
    expect([solved, checks.length > 1]).toEqual([false, true]);
  });
});
