import { describe, expect, it } from 'vitest';
import { measure } from '../../../src/lab/figures/index.ts';
import { knobById, writeKnob } from '../../../src/lab/knobs/knob.ts';
import { loadLab } from '../../../src/lab/node-load.ts';
import { failureOf } from '../../../src/lab/run.ts';
import { queriesByWrites } from '../../../src/lab/trend.ts';
import { grader, workbench } from '../../support/engine.ts';

const load = (name) => loadLab('labs', `low-shuffle-merge/${name}`);

async function run(name, knobs = {}, edit = (sql) => sql) {
  const lab = load(name);
  const sql = Object.entries(knobs).reduce(
    (text, [id, value]) => writeKnob(knobById(lab.knobs, id), text, value),
    lab.starter,
  );
  const attempt = await workbench.run(lab, edit(sql));
  expect(failureOf(attempt.run)).toBeNull();
  const statement = attempt.run.script.at(-1);
  return { ...statement, attempt, figure: (figure) => measure({ name: figure }, attempt.run) };
}

const days = ({ ranges }) => ranges.booked_on.max.position - ranges.booked_on.min.position;

it('a 1% change set shuffles over ten times fewer rows, copies as many, and keeps the layout', async () => {
  const classic = await run('both-merges');
  const low = await run('both-merges', { low: true });
  expect(classic.metrics.numSourceRows * 100).toBe(
    classic.write.removed.reduce((sum, { rows }) => sum + rows, 0),
  );
  expect(low.figure('rowsShuffled') * 10).toBeLessThanOrEqual(classic.figure('rowsShuffled'));
  expect(low.figure('rowsCopied')).toBe(classic.figure('rowsCopied'));
  expect(low.figure('filesWritten')).toBeGreaterThan(classic.figure('filesWritten'));
  expect(classic.write.kept).toEqual([]);
  expect(classic.joins.at(-1)).toMatchObject({ strategy: 'SortMergeJoin', type: 'FullOuter' });
  expect(Math.min(...classic.write.added.map(days))).toBeGreaterThan(340);
  expect(Math.max(...low.write.added.filter(({ rowsCopied }) => rowsCopied).map(days))).toBeLessThan(17);
});

describe('over ten merges', { timeout: 60_000 }, () => {
  async function sharesRead(spread) {
    const tables = queriesByWrites((await run('decay', { spread })).attempt.run.workload);
    const [classic, low] = ['classic', 'low_shuffle'].map((table) => [...tables.get(table).values()]);
    expect(classic).toHaveLength(11);
    expect(Math.abs(classic[10].scans[0].filesRead - low[10].scans[0].filesRead)).toBeLessThan(3);
    expect(low.map(({ rows }) => rows)).toEqual(classic.map(({ rows }) => rows));
    return [classic, low].map((queries) =>
      queries.map(({ scans: [scan] }) => scan.rowsRead / scan.rowsTotal),
    );
  }

  it('skipping decays under both methods, and far more under the classic one', async () => {
    const [classic, low] = await sharesRead('A few dates');
    expect(classic[1]).toBeLessThan(0.5);
    expect(classic[10]).toBeGreaterThan(0.7);
    expect(low[10]).toBeGreaterThan(low[0]);
    expect(low[10]).toBeLessThan(0.2);
  });

  it('scattered changes ruin it in one classic merge', async () => {
    const [classic] = await sharesRead('Any date');
    expect(classic[1]).toBeGreaterThan(0.85);
  });
});

describe('there is little to save', () => {
  const both = async (knobs) => [await run('limits', { ...knobs, low: false }), await run('limits', knobs)];

  it('when the merge only updates', async () => {
    const [classic, low] = await both({ clauses: 'Update only' });
    expect(classic.write.merge.copiesShuffled).toBe(false);
    expect(Math.min(...classic.write.added.map(days))).toBeGreaterThan(30);
    expect(low.figure('filesWritten')).toBeGreaterThan(classic.figure('filesWritten'));
  });

  it('when it only inserts', async () => {
    const [classic, low] = await both({ clauses: 'Insert only' });
    expect(classic.write.removed).toEqual([]);
    expect(low.metrics).toEqual(classic.metrics);
  });

  it('when half the rows change', async () => {
    const [classic, low] = await both({ source: '50%' });
    expect(low.joins[0].strategy).toBe('SortMergeJoin');
    expect(low.figure('rowsShuffled')).toBeGreaterThan(0.8 * classic.figure('rowsShuffled'));
    expect(low.figure('filesWritten')).toBe(2 * classic.figure('filesWritten'));
  });
});

it('as many changes copy a tenth of the rows when they lie together, but search as many files', async () => {
  const [scattered, together] = [await run('keys'), await run('keys', { source: 'December' })];
  expect(together.metrics.numSourceRows).toBe(scattered.metrics.numSourceRows);
  expect(together.figure('rowsCopied') * 10).toBeLessThan(scattered.figure('rowsCopied'));
  expect(together.figure('filesSearched')).toBe(24);
});

it('only a constant narrows the search, and one that is too tight makes duplicates', async () => {
  const narrowed = await run('narrow');
  expect(narrowed.figure('filesSearched')).toBeLessThan(4);
  expect((await run('narrow', { condition: 'Equal dates' })).figure('filesSearched')).toBe(24);
  const count = (sql) => `${sql} SELECT count(*) - count(DISTINCT booking_id) FROM bookings`;
  expect(Number((await run('narrow', { source: 'All year' }, count)).rows[0][0])).toBeGreaterThan(50);
});

it('twelve corrections touch every file of 256 MB, and few of 32 MB', async () => {
  const [large, small] = [await run('file-size'), await run('file-size', { size: '32 MB' })];
  expect([large.metrics.numSourceRows, large.write.kept.length]).toEqual([12, 0]);
  expect(small.figure('rowsCopied') * 5).toBeLessThan(large.figure('rowsCopied'));
});

it('a static overwrite leaves only December, and a dynamic one needs the whole month', async () => {
  const { write } = await run('overwrite', { mode: 'Static' });
  expect(new Set([...write.kept, ...write.added].map(({ partition }) => partition.month))).toEqual(
    new Set(['12']),
  );
  expect((await run('overwrite')).figure('rowsInTable')).toBe(12_020);
  expect((await run('overwrite', { rest: false })).figure('rowsInTable')).toBeLessThan(11_200);
});

describe('the challenge', { timeout: 30_000 }, () => {
  const lab = load('challenge');
  const differs = 'NOT (t.price <=> s.price AND t.rating <=> s.rating)';
  const merge = 'MERGE INTO bookings t USING feed s ON t.booking_id = s.booking_id';
  const inTwoSteps = (test) =>
    `${merge} WHEN MATCHED AND ${test} THEN UPDATE SET *; ${merge} WHEN NOT MATCHED THEN INSERT *`;
  const solves = async (sql) =>
    (await grader.grade(lab, await workbench.run(lab, sql))).checks.every(({ passed }) => passed);

  it('gains nothing from a condition on the upsert’s WHEN MATCHED', async () => {
    const { write } = await run('challenge', {}, (sql) =>
      sql.replace('WHEN MATCHED', `WHEN MATCHED AND ${differs}`),
    );
    expect(write.kept).toEqual([]);
  });

  it('takes an update and an insert apart, if they mind NULLs', async () => {
    expect(await solves(inTwoSteps(differs))).toBe(true);
    expect(await solves(inTwoSteps('(t.price <> s.price OR t.rating <> s.rating)'))).toBe(false);
  });
});
