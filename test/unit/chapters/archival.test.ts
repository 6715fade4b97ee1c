import { expect, it } from 'vitest';
import { measure } from '../../../src/lab/figures/index.ts';
import { chapterLabs } from '../../support/chapter-labs.ts';

const { load, run, solves } = await chapterLabs('archival');

const figure = (name, report) => measure({ name }, { script: [report], workload: null });
const example = (lab, label) => run(lab, {}, load(lab).examples.find((each) => each.label === label).sql);
const EARLY = /needs archived files/;
const LATE = /storage refused/;

it('stops the report 180 days after September is loaded', async () => {
  const report = await run('ageing', { clock: '2026-03-29' });
  expect(figure('filesToRestore', report)).toBe(0);
  await expect(run('ageing', { clock: '2026-03-30' })).rejects.toThrow(EARLY);
});

it('counts and samples a half-archived table, but cannot sum it or find a customer', async () => {
  const count = await example('ageing', 'Count every row');
  expect([count.rows, figure('filesArchived', count)]).toEqual([[['12000']], count.scan.filesTotal / 2]);
  expect((await example('ageing', 'Ten rows')).rowCount).toBe(10);
  await expect(run('ageing', {}, 'SELECT sum(amount) FROM orders')).rejects.toThrow(EARLY);
  for (const label of ['One customer', 'Delete a customer'])
    await expect(example('ageing', label)).rejects.toThrow(EARLY);
  expect(figure('filesToRestore', await example('ageing', 'Restore March'))).toBe(2);
});

it('answers in full when the property is too short, and fails late when it is too long', async () => {
  const short = await run('two-rules', { property: '90' });
  expect(short.archives[0].files.some(({ needed, presumed }) => needed && presumed)).toBe(true);
  expect(short.rows).toEqual((await run('two-rules')).rows);
  await expect(run('two-rules', { rule: '90' })).rejects.toThrow(LATE);
  for (const label of ['Lengthen both', 'No property'])
    await expect(example('two-rules', label)).rejects.toThrow(LATE);
});

it('makes one request cheap and the other dear, whichever the layout', async () => {
  const share = async (layout, request) => {
    const report = await run('optimize', { layout, request });
    return figure('bytesToRestore', report) / report.scan.bytesTotal;
  };
  expect(await share('As loaded', 'One month')).toBeLessThan(0.1);
  expect(await share('As loaded', 'One customer')).toBe(1);
  expect(await share('By customer', 'One month')).toBe(1);
  expect(await share('By customer', 'One customer')).toBeLessThan(0.3);
  expect(await share('Compacted', 'One month')).toBeGreaterThan(0.12);
});

it('starts the clock again with OPTIMIZE, which cannot mend archived files', async () => {
  for (const layout of ['Compacted', 'By customer'])
    expect(figure('filesArchived', await run('optimize', { layout, clock: '2026-07-01' }))).toBe(0);
  expect(figure('filesToRestore', await example('optimize', 'OPTIMIZE too late'))).toBe(12);
});

it('fails a challenge answer that loses late payments, bounds the wrong column, spans the years, or rewrites the table', async () => {
  const { starter, solution } = load('challenge');
  for (const sql of [
    solution.replaceAll('07-14', '06-30'),
    solution.replaceAll('paid_on BETWEEN', 'ordered_on BETWEEN'),
    starter.replace('= 6', "= 6 AND paid_on BETWEEN '2021-06-01' AND '2023-07-14'"),
    `ALTER TABLE payments UNSET TBLPROPERTIES (delta.timeUntilArchived); OPTIMIZE payments; ${solution}`,
    `CREATE TABLE fresh USING DELTA AS SELECT * FROM payments; ${solution.replace('FROM payments', 'FROM fresh')}`,
    `SET lab.now = 2024-01-02; ${starter}`,
  ])
    expect(await solves('challenge', sql), sql).toBe(false);
});
