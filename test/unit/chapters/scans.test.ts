import { describe, expect, it } from 'vitest';
import { measure } from '../../../src/lab/figures/index.ts';
import { knobById, writeKnob } from '../../../src/lab/knobs/knob.ts';
import { loadLab } from '../../../src/lab/node-load.ts';
import { failureOf } from '../../../src/lab/run.ts';
import { bytesInKeptGroups, bytesOpened, columnBytes, rowGroupsOf } from '../../../src/lab/scan-bytes.ts';
import { grader, workbench } from '../../support/engine.ts';

const load = (name) => loadLab('labs', `scans/${name}`);

async function play(name, knobs = {}, edit = (sql) => sql) {
  const lab = load(name);
  const sql = Object.entries(knobs).reduce(
    (text, [id, value]) => writeKnob(knobById(lab.knobs, id), text, value),
    lab.starter,
  );
  const { run } = await workbench.run(lab, edit(sql));
  expect(failureOf(run)).toBeNull();
  const { scans, rows } = run.script.at(-1);
  return { ...scans[0], rows, figure: (figure) => measure({ name: figure }, run) };
}

it('one column is most of the bytes, and the filter’s column is always read', async () => {
  const [all, rest] = [await play('columns'), await play('columns', { columns: 'All but one' })];
  expect([all.filesRead, all.filesTotal]).toEqual([2, 2]);
  expect(rest.bytesRead * 3).toBeLessThan(all.bytesRead);
  expect(bytesOpened(rest)).toBe(bytesOpened(all));
  expect((await play('columns', { columns: 'Signature' })).columnsRead).toEqual(['shipped', 'signature']);
});

describe('the scan node', () => {
  it('loses bytes at every step', async () => {
    const scan = await play('scan-node');
    const steps = [scan.bytesTotal, bytesOpened(scan), bytesInKeptGroups(scan), scan.bytesRead];
    for (const [index, bytes] of steps.entries())
      expect(bytes * 0.7).toBeGreaterThan(steps[index + 1] ?? scan.figure('bytesUsed'));
  });

  it('pushes a filter that spares nothing, and cannot push a function', async () => {
    const [first, dear] = [await play('scan-node'), await play('scan-node', { fee: '45' })];
    expect(first.pushedFilters).toContain('GreaterThan(fee,20.00)');
    expect(dear.bytesRead).toBe(first.bytesRead);
    expect(dear.figure('bytesUsed') * 3).toBeLessThan(first.figure('bytesUsed'));
    const month = await play('scan-node', { dates: 'month()' });
    expect(month.pushedFilters.filter((text) => text.includes('shipped'))).toEqual(['IsNotNull(shipped)']);
    expect(month.rows.toSorted()).toEqual(first.rows.toSorted());
    expect(month.bytesRead).toBeGreaterThan(2 * first.bytesRead);
  });
});

describe('row groups', () => {
  const read = async (knobs) => (await play('row-groups', knobs)).rowGroupsRead;

  it('are skipped by the column that is sorted', async () => {
    expect([await read({}), await read({ filter: 'One depot' })]).toEqual([1, 12]);
    expect([await read({ order: 'Depot' }), await read({ order: 'Depot', filter: 'One depot' })]).toEqual([
      12, 2,
    ]);
  });

  it('are all read for a list of eleven', async () => {
    expect([await read({ filter: '10 ids' }), await read({ filter: '11 ids' })]).toEqual([2, 12]);
  });

  it('are skipped by dictionaries for a rare value, even under LIKE', async () => {
    for (const edit of [undefined, (sql) => sql.replace("= 'lost'", "LIKE '%lost%'")]) {
      const outcomes = rowGroupsOf(await play('row-groups', { filter: 'Lost' }, edit)).map(
        ({ outcome }) => outcome,
      );
      expect(outcomes.toSorted()).toEqual([...Array(10).fill('dictionary'), 'read', 'read']);
    }
  });

  it('cost most when very small or very large', async () => {
    const scans = [];
    for (const rows of ['100', '1000', '6000']) scans.push(await play('row-groups', { rows }));
    const [small, middling, large] = scans;
    expect(middling.bytesRead * 3).toBeLessThan(Math.min(small.bytesRead, large.bytesRead));
    expect(columnBytes(small).get('depot')).toBeGreaterThan(columnBytes(large).get('depot'));
  });
});

it('a sort shrinks the columns that follow its key, and a hash makes the file larger', async () => {
  const sorted = (order) => play('sort-order', { order });
  const [arrival, city] = [await sorted('Day'), await sorted('City')];
  const change = [...columnBytes(city)].map(([name, bytes]) => [
    name,
    bytes / columnBytes(arrival).get(name),
  ]);
  expect(change.filter(([, times]) => times < 0.9).map(([name]) => name)).toEqual(['country', 'city']);
  expect(change.filter(([, times]) => times > 1.1).map(([name]) => name)).toEqual(['day']);
  expect((await sorted('Few values first')).bytesTotal).toBeLessThan(city.bytesTotal);
  expect((await sorted('A hash')).bytesTotal).toBeGreaterThan(arrival.bytesTotal * 1.1);
});

describe('packing', () => {
  it('gives as many tasks under a higher cap', async () => {
    const [first, raised] = [await play('packing'), await play('packing', { limit: '1GB' })];
    expect([first.packing.decidedBy, raised.packing.decidedBy]).toEqual([
      'maxPartitionBytes',
      'bytesPerCore',
    ]);
    expect(raised.tasks).toBe(first.tasks);
  });

  it('lets small files share a task, until the open cost fills one', async () => {
    expect((await play('packing', { table: '40 files' })).tasks).toBeLessThan(15);
    expect((await play('packing', { table: '40 files', cost: '128MB' })).tasks).toBe(40);
  });

  it('never shares a row group', async () => {
    const [first, lowered] = [await play('packing'), await play('packing', { limit: '32MB' })];
    expect(lowered.figure('emptyScanTasks')).toBe(lowered.tasks - lowered.rowGroupsTotal);
    expect(lowered.figure('longestTask')).toBeCloseTo(first.figure('longestTask'));
    for (const limit of ['16MB', '128MB']) {
      const one = await play('packing', { table: 'One row group', limit });
      expect(one.figure('emptyScanTasks')).toBe(one.tasks - 1);
      expect(one.figure('longestTask')).toBeGreaterThan(5 * first.figure('longestTask'));
    }
  });
});

describe('the challenge', () => {
  const lab = load('challenge');
  const solves = async (from, to) => {
    const attempt = await workbench.run(lab, lab.solution.replace(from, to));
    expect(failureOf(attempt.run)).toBeNull();
    return (await grader.grade(lab, attempt)).solved;
  };

  it.each([
    ['every column', 'parcel_id, status, fee', '*'],
    ['a function on the column', "depot = 'Leeds'", "lower(depot) = 'leeds'"],
    ['the old layout', 'FROM by_depot', 'FROM feed'],
    ['one row group', '= 500', '= 50000'],
    ['the copies left in', 'DISTINCT', ''],
    ['a copy of one depot', 'FROM feed', "FROM feed WHERE depot = 'Leeds'"],
  ])('is not solved with %s', async (_, from, to) => {
    expect(await solves(from, to)).toBe(false);
  });

  it('is also solved by partitioning', async () => {
    expect(await solves('DELTA AS', 'DELTA PARTITIONED BY (depot) AS')).toBe(true);
  });
});
