import { describe, expect, it } from 'vitest';
import { commitsOf } from '../../../src/engine/report.ts';
import { measure } from '../../../src/lab/figures/index.ts';
import { chapterLabs } from '../../support/chapter-labs.ts';

const labs = await chapterLabs('streaming');

async function run(name, knobs = {}) {
  const report = await labs.run(name, knobs);
  const figure = (figureName) => measure({ name: figureName }, { script: [report], workload: null });
  const { batches, prefixes } = report.stream;
  return {
    batches,
    prefixes,
    files: figure('filesWritten'),
    left: figure('filesLeft'),
    wait: figure('longestWait'),
    compactions: commitsOf(report).filter(({ operation }) => operation === 'OPTIMIZE').length,
    last: commitsOf(report).at(-1),
  };
}

it('files are batches × tasks × partitions, and the interval is most of the wait', async () => {
  const [slow, fast] = [await run('triggers'), await run('triggers', { interval: '5', partitions: '8' })];
  expect([slow.files, fast.files]).toEqual([6 * 4 * 3, 12 * 8 * 3]);
  expect(slow.wait).toBeGreaterThan(10);
  expect(slow.wait - fast.wait).toBeGreaterThan(5);
});

describe('the sink', async () => {
  const plain = await run('sink');

  it('falls further behind with one task, until the clicks end', async () => {
    const waits = (await run('sink', { hint: 'Coalesce to 1' })).batches
      .slice(0, -1)
      .map(({ committed, firstArrival }) => committed - firstArrival);
    expect(waits.length).toBeGreaterThan(3);
    expect(waits.slice(1).every((wait, index) => wait > waits[index] + 1000)).toBe(true);
  });

  it('gets a file a region from a shuffle, for a longer wait', async () => {
    const [optimized, hinted] = [
      await run('sink', { optimized: true }),
      await run('sink', { hint: 'By region' }),
    ];
    for (const { files, batches } of [optimized, hinted]) expect(files).toBe(3 * batches.length);
    expect([optimized.batches[0].writers, hinted.batches[0].writers]).toEqual([3, 2]);
    expect(optimized.wait).toBeGreaterThan(plain.wait + 1);
    expect(hinted.wait).toBeGreaterThan(optimized.wait + 1);
  });

  it('is compacted between batches, which delays one a little', async () => {
    const { files, left, wait, batches } = await run('sink', { compact: true });
    expect(files).toBeGreaterThan(plain.files);
    expect(left).toBeLessThan(plain.left / 2);
    expect(batches.slice(1).every(({ started }, index) => started >= batches[index].ended)).toBe(true);
    expect(wait - plain.wait).toBeGreaterThan(0);
    expect(wait - plain.wait).toBeLessThan(1.5);
    expect((await run('sink', { compact: true, optimized: true })).compactions).toBe(0);
  });
});

it.each([
  [{}, [3], 800],
  [{ crash: true }, [1, 2, 3], 800],
  [{ second: 'New checkpoint' }, [0, 1, 2, 3], 1400],
  [{ second: 'Other table' }, [3], 200],
])('with %o the second run has batches %o, and its table %i rows', async (knobs, ids, rows) => {
  const { batches, last } = await run('checkpoints', knobs);
  expect(batches.map(({ id }) => id)).toEqual(ids);
  expect([...last.kept, ...last.added].reduce((sum, file) => sum + file.rows, 0)).toBe(rows);
});

it('only hundreds of tasks pass the limit of a prefix, and only at the peak', async () => {
  expect((await run('prefixes')).prefixes[0].peakRate).toBeLessThan(1000);
  const [wide] = (await run('prefixes', { partitions: '256' })).prefixes;
  expect(wide.peakRate).toBeGreaterThan(3500);
  expect(wide.meanRate).toBeLessThan(10);
  expect((await run('prefixes', { partitions: '256', random: true })).prefixes[0].peakRate).toBeLessThan(200);
});

describe('the challenge', () => {
  const { solution } = labs.load('challenge');
  const flow = (seconds, select) =>
    `SET pipelines.trigger.interval = ${seconds} seconds; CREATE FLOW f AS INSERT INTO bronze SELECT ${select} FROM STREAM`;

  it.each([
    ['a long interval alone', `${flow(60, '*')} clicks`],
    ['optimized writes alone', solution.replace('8 seconds', '5 seconds')],
    ['one writer', `${flow(8, '/*+ COALESCE(1) */ *')} clicks`],
    ['a second shuffle', solution.replace('SELECT *', 'SELECT /*+ REPARTITION(2) */ *')],
    [
      'one INSERT beside an idle stream',
      `INSERT INTO bronze SELECT * FROM clicks WHERE click_id > 0; ${flow(8, '*')} clicks WHERE click_id = 0`,
    ],
    ['a copy whose rows are all there', `CREATE TABLE copy AS SELECT * FROM clicks; ${flow(1, '*')} copy`],
  ])('is not solved by %s', async (_, sql) => {
    expect(await labs.solves('challenge', sql)).toBe(false);
  });
});
