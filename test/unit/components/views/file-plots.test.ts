import { describe, expect, it } from 'vitest';
import { layOutAxis } from '../../../../src/components/views/boxes-layout.ts';
import { layOutRanges } from '../../../../src/components/views/ranges-layout.ts';
import { columnScale } from '../../../../src/components/views/shared/scale.ts';
import { newSession, run } from '../../../support/engine.ts';

const session = await newSession(
  'CREATE TABLE t USING DELTA AS SELECT /*+ REPARTITION_BY_RANGE(4, id) */ id FROM range(100)',
);
const scanOf = async (sql) => (await run(session, sql)).scans[0];
const rounded = (extent) => extent.map(Math.round);

describe('an axis of the boxes view', async () => {
  const sql = 'SELECT id FROM t WHERE id BETWEEN 20 AND 29';
  const scan = await scanOf(sql);
  const knob = {
    id: 'ids',
    type: 'range',
    pattern: 'BETWEEN {} AND {}',
    stops: { min: '0', max: '99', step: '1' },
  };
  const { extentOf, asked, handle } = layOutAxis(scan, scan.columns[0], knob, sql);

  it('draws whole numbers as cells, so that neighbouring files touch', () => {
    expect(scan.files.flatMap((file) => rounded(extentOf(file)))).toEqual([0, 25, 25, 50, 50, 75, 75, 100]);
    expect(rounded(asked)).toEqual([20, 30]);
  });

  it.each([
    ['both', 10.4, ['30', '39']],
    ['both', 500, ['90', '99']],
    ['both', -500, ['0', '9']],
    ['from', -5, ['15', '29']],
    ['from', 50, ['29', '29']],
    ['to', -50, ['20', '20']],
  ])('drags %s by %d percent', (grip, by, value) => {
    expect(handle.dragged(handle.extent, grip, by)).toEqual(value);
  });

  it('cannot be dragged once the SQL has lost the knob', () => {
    expect(layOutAxis(scan, scan.columns[0], knob, 'SELECT 1').handle).toBeUndefined();
  });
});

it.each(['id = -50', 'id > 150'])('the band of %s touches no bar', async (filter) => {
  const scan = await scanOf(`SELECT id FROM t WHERE ${filter}`);
  const { bars, band } = layOutRanges(scan, scan.columns[0], 'min', []);
  expect(bars.map(({ extent }) => extent[0] > band[1] || extent[1] < band[0])).toEqual(Array(4).fill(true));
});

it('puts a lone value in the middle of the axis', async () => {
  const scan = await scanOf('SELECT id FROM t WHERE id = 7');
  const files = scan.files.map((file) => ({ ...file, ranges: {} }));
  expect(layOutRanges({ ...scan, files }, scan.columns[0], 'min', []).band).toEqual([50, 50]);
});

it.each([
  ['2026-03-01', '2026-03-22', ['1 Mar', '8 Mar', '15 Mar', '22 Mar']],
  ['2025-01-01', '2025-12-31', ['Jan 2025', 'Apr 2025', 'Jul 2025', 'Oct 2025']],
])('labels the dates from %s to %s in one form', (from, to, labels) => {
  const { ticks } = columnScale('date', Date.parse(from) / 86_400_000, Date.parse(to) / 86_400_000);
  expect(ticks.map(({ label }) => label)).toEqual(labels);
});
