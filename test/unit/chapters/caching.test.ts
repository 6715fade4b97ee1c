import { expect, test } from 'vitest';
import { departedFrom, stateOnDisk, stepsOf } from '../../../src/components/views/cache-steps.ts';
import { measure } from '../../../src/lab/figures/index.ts';
import { knobById, writeKnob } from '../../../src/lab/knobs/knob.ts';
import { loadLab } from '../../../src/lab/node-load.ts';
import { failureOf, statementsOf } from '../../../src/lab/run.ts';
import { grader, workbench } from '../../support/engine.ts';

async function play(name, knobs = {}, script = (lab) => lab.starter) {
  const lab = loadLab('labs', `caching/${name}`);
  let sql = script(lab);
  for (const [id, value] of Object.entries(knobs)) sql = writeKnob(knobById(lab.knobs, id), sql, value);
  const attempt = await workbench.run(lab, sql);
  expect(failureOf(attempt.run)).toBeNull();
  const statements = statementsOf(attempt.run, 'all');
  const queries = statements.filter(({ kind }) => kind === 'query');
  return {
    lab,
    attempt,
    queries,
    steps: stepsOf(statements),
    hits: queries.map(({ metrics }) => metrics.cacheHits),
    misses: queries.map(({ metrics }) => metrics.cacheMisses),
    figure: (figure) => measure({ name: figure, of: 'all' }, attempt.run),
  };
}

const example = (lab) => lab.examples[0].sql;

test('a repeated query fetches nothing, and another hits the files that it shares', async () => {
  const { hits, misses, queries } = await play('cold-and-warm');
  expect({ hits, misses }).toEqual({ hits: [0, 21, 14], misses: [21, 0, 7] });
  expect(queries[1].scans[0].requests).toBe(0);
});

test('the cache saves time, unless the disk is slow', async () => {
  const seconds = async (knobs) => (await play('cold-and-warm', knobs)).figure('readSeconds');
  const without = await seconds({ cache: false });
  expect(await seconds({})).toBeLessThan(without);
  expect(await seconds({ disk: '25MB' })).toBeGreaterThan(without);
});

test('off and on again, it holds what the first query read', async () => {
  expect((await play('cold-and-warm', {}, example)).hits).toEqual([0, undefined, 21]);
});

test('a cache of over nine tenths of the working set never hits', async () => {
  const [fits, short] = [await play('almost-fits'), await play('almost-fits', { size: '2500m' })];
  expect(fits.hits).toEqual([0, 28, 28]);
  expect(short.figure('cacheCapacity') / fits.figure('bytesFetched')).toBeGreaterThan(0.9);
  expect(short.hits).toEqual([0, 0, 0]);
});

test('the hit rate is a cliff, which more workers or a smaller working set get over', async () => {
  const rate = async (knobs) => Math.round((await play('sizes', knobs)).figure('cacheHitRate'));
  expect([await rate({ size: '2500m' }), await rate({}), await rate({ size: '4000m' })]).toEqual([0, 67, 67]);
  expect(await rate({ size: '1500m', workers: '3' })).toBe(67);
  expect(await rate({ size: '1000m', days: 'The last week' })).toBeGreaterThan(0);
});

test('an INSERT costs one miss, and a lost worker exactly its files', async () => {
  const { misses, steps } = await play('changes');
  expect(steps.map(({ label }) => label)).toEqual([
    'cold',
    'INSERT',
    'after_write',
    'workers = 2',
    'after_scaling',
  ]);
  expect(steps[3].disks[2]).toBeNull();
  expect(misses).toEqual([28, 1, departedFrom(steps[3], 2).length]);
  expect(misses[2]).toBeGreaterThan(0);
});

test('a new worker starts empty, and misses its share', async () => {
  const { misses, steps } = await play('changes', { workers: '4' });
  expect(steps[3].disks[3]).toEqual([]);
  expect(misses[2]).toBe(steps[4].disks[3].length);
  expect(misses[2]).toBeGreaterThan(0);
});

test('after OPTIMIZE nothing hits, and old copies linger', async () => {
  const { hits, steps } = await play('changes', { write: 'OPTIMIZE' });
  expect(hits[1]).toBe(0);
  expect(steps[2].disks.flat().map((entry) => stateOnDisk(steps[2], entry))).toContain('dead');
});

test.each(['Spark', 'Spark, lazy'])('the cache “%s” reads the whole table twice', async (cache) => {
  const [cached, plain] = [await play('two-caches', { cache }), await play('two-caches', { cache: 'None' })];
  expect(cached.figure('filesRead')).toBe(28 + 29);
  expect(cached.figure('bytesFetched')).toBeGreaterThan(10 * plain.figure('bytesFetched'));
  expect(cached.queries.map(({ rows }) => rows)).toEqual(plain.queries.map(({ rows }) => rows));
});

test('a cached result serves three queries from one scan', async () => {
  const { figure, queries } = await play('two-caches', {}, example);
  expect(figure('filesRead')).toBe(28);
  expect(queries.map(({ scans }) => scans)).toEqual([[], [], []]);
});

test.each([
  ['a larger cache', '', '4g', false],
  ['warming it first', 'SELECT sum(load_ms) FROM page_views WHERE site_id = 7', '800m', false],
  ['compaction', 'OPTIMIZE page_views', '800m', false],
  ['Z-order', 'OPTIMIZE page_views ZORDER BY (site_id)', '800m', true],
])('the challenge, by %s', async (_, extra, size, solved) => {
  const { lab, attempt } = await play('smallest-cache', { size }, ({ starter }) => starter + extra);
  expect((await grader.grade(lab, attempt)).solved).toBe(solved);
});
