import { describe, expect, it } from 'vitest';
import { factScan } from '../../../src/lab/fact-scan.ts';
import { measure } from '../../../src/lab/figures/index.ts';
import { knobById, knobValues, writeKnob } from '../../../src/lab/knobs/knob.ts';
import { loadLab } from '../../../src/lab/node-load.ts';
import { failureOf } from '../../../src/lab/run.ts';
import { grader, workbench } from '../../support/engine.ts';

const load = (name) => loadLab('labs', `dynamic-file-pruning/${name}`);

async function run(lab, knobs = {}, script = lab.starter) {
  const sql = Object.entries(knobs).reduce(
    (text, [id, value]) => writeKnob(knobById(lab.knobs, id), text, value),
    script,
  );
  const attempt = await workbench.run(lab, sql);
  expect(failureOf(attempt.run)).toBeNull();
  const query = attempt.run.script.at(-1);
  const [scan] = factScan(query);
  const [pruning] = scan.dynamicPruning;
  const failed = pruning?.checks.filter(({ passed }) => !passed).map(({ label }) => label);
  return { attempt, query, scan, pruning, failed };
}

describe('the star join', () => {
  const lab = load('star-join');

  it.each(['Store', 'Arrival'])('meets the real defaults untouched, ordered by %s', async (layout) => {
    expect(lab.setup.map(({ sql }) => sql).join('') + lab.starter).not.toMatch(/threshold`?\s*=/i);
    const { query, scan, pruning } = await run(lab, { layout });
    expect(scan.bytesTotal * query.scale).toBeGreaterThanOrEqual(10e9);
    expect(query.joins[0].right.estimatedBytes).toBeLessThan(10e6);
    expect(query.joins[0].initialStrategy).toBe('BroadcastHashJoin');
    expect(pruning).toMatchObject({ kind: 'file', from: 'stores', applied: true, keyCount: 10 });
  });

  it.each(knobValues(knobById(lab.knobs, 'city')))(
    'gives the same rows for %s from under a tenth of the files, and never requests the others',
    async (city) => {
      const on = await run(lab, { city });
      const off = await run(lab, { city, pruning: false });
      expect(on.query.rows).toEqual(off.query.rows);
      expect(Number(on.query.rows[0][0])).toBeGreaterThan(0);
      expect(off.scan.filesRead).toBe(off.scan.filesTotal);
      expect(on.scan.filesRead).toBeLessThan(on.scan.filesTotal / 10);
      expect(on.pruning.filesPruned).toBe(on.scan.filesTotal - on.scan.filesRead);
      for (const { outcome, requests } of on.scan.files) {
        if (outcome === 'read') expect(requests).toBeGreaterThan(0);
        else expect([outcome, requests]).toEqual(['dynamic-file', 0]);
      }
    },
  );

  it.each(knobValues(knobById(lab.knobs, 'city')))('saves nothing for %s when scattered', async (city) => {
    const { query, scan, pruning } = await run(lab, { city, layout: 'Arrival' });
    expect(query.rows).toEqual((await run(lab, { city })).query.rows);
    expect(pruning.applied).toBe(true);
    expect(scan.filesRead).toBe(scan.filesTotal);
  });

  it('prunes the scattered table after Z-ordering it', async () => {
    const script = `OPTIMIZE receipts_by_arrival ZORDER BY (store_id);\n${lab.starter}`;
    const { scan } = await run(lab, { layout: 'Arrival' }, script);
    expect(scan.filesRead).toBeLessThan(scan.filesTotal / 4);
  });

  it('names Rome’s stores rightly, and leaves them out of the fact figures', async () => {
    const { attempt, pruning, scan } = await run(lab);
    expect([pruning.keys[0].text, pruning.keys.at(-1).text]).toEqual(['81', '90']);
    expect(scan.table).toBe('receipts');
    expect(measure({ name: 'factRowsRead' }, attempt.run)).toBe(scan.rowsRead);
  });
});

it('reads a quarter of the files for neighbouring keys, and over two thirds for scattered ones', async () => {
  const lab = load('selectivity');
  const near = await run(lab);
  const far = await run(lab, { picked: 'Lottery' });
  expect([near.pruning.keyCount, far.pruning.keyCount]).toEqual([50, 50]);
  expect(near.scan.filesRead / near.scan.filesTotal).toBeCloseTo(0.25, 1);
  expect(far.scan.filesRead / far.scan.filesTotal).toBeGreaterThan(2 / 3);
  expect(far.scan.rowsMatched / near.scan.rowsMatched).toBeCloseTo(1, 1);
  const spans = far.scan.files.map(
    ({
      ranges: {
        store_id: { min, max },
      },
    }) => max.position - min.position + 1,
  );
  expect(spans.reduce((sum, span) => sum + span) / spans.length).toBeCloseTo(5, 0);
});

describe('the conditions', () => {
  const lab = load('conditions');

  it.each([
    [{ pruning: false }, 'is on'],
    [{ join: 'Left outer' }, 'inner or left semi'],
    [{ broadcast: false }, 'is broadcast'],
    [{ size: '100000000000' }, 'large enough'],
    [{ files: '100' }, 'enough files'],
    [{ bare: false }, 'column with statistics'],
  ])('%o breaks one line, and every file is read', async (knobs, label) => {
    const { scan, failed } = await run(lab, knobs);
    expect(failed).toEqual([expect.stringContaining(label)]);
    expect(scan.filesRead).toBe(scan.filesTotal);
  });

  it.each([
    "SELECT sum(amount) FROM receipts r LEFT SEMI JOIN stores s ON r.store_id = s.store_id AND city = 'Rome'",
    lab.examples[0].sql,
    "SELECT sum(amount) FROM receipts WHERE store_id IN (SELECT store_id FROM stores WHERE city = 'Rome')",
  ])('hold for %s', async (sql) => {
    const { scan } = await run(lab, {}, sql);
    expect(scan.filesRead).toBeLessThan(scan.filesTotal / 10);
  });
});

describe('the four kinds', () => {
  const lab = load('four-kinds');
  const scansWith = async (knobs) => (await run(lab, knobs)).attempt.run.script.flatMap(factScan);
  const skippedBy = ({ files }) => files.find(({ outcome }) => outcome !== 'read')?.outcome ?? null;
  const read = ({ files }) => files.filter(({ outcome }) => outcome === 'read').map(({ path }) => path);

  it('read through a join exactly the files that constants would', async () => {
    const scans = await scansWith({});
    expect(scans.map(skippedBy)).toEqual(['partition', 'statistics', 'dynamic-partition', 'dynamic-file']);
    expect(scans.slice(2).map(read)).toEqual(scans.slice(0, 2).map(read));
  });

  it('are three on open-source Spark', async () => {
    const scans = await scansWith({ platform: 'Open-source Spark' });
    expect(scans.map(skippedBy)).toEqual(['partition', 'statistics', 'dynamic-partition', null]);
  });
});

describe('the challenge', () => {
  const lab = load('audit-report');

  it('starts with two failed conditions', async () => {
    expect((await run(lab)).failed).toHaveLength(2);
  });

  it('needs the hint', async () => {
    const { query, scan } = await run(lab, {}, lab.solution.replace('/*+ BROADCAST(a) */', ''));
    expect(query.joins[0]).toMatchObject({ initialStrategy: 'SortMergeJoin' });
    expect(scan.filesRead).toBe(scan.filesTotal);
  });

  it('needs the cast', async () => {
    const { scan } = await run(lab, {}, lab.solution.replace(/CAST\((.*) AS INT\)/, '$1'));
    expect(scan.filesRead).toBe(scan.filesTotal);
  });

  it('fires in vain while the filter is inside CASE', async () => {
    const sql = lab.solution
      .replace('sum(r.amount)', "sum(CASE WHEN a.result = 'failed' THEN r.amount END)")
      .replace(/WHERE .*;/, '');
    const { pruning } = await run(lab, {}, sql);
    expect(pruning).toMatchObject({ applied: true, keyCount: 200, filesPruned: 0 });
  });

  it('is not solved by one large file', async () => {
    const merged =
      'CREATE OR REPLACE TABLE receipts USING DELTA AS SELECT /*+ COALESCE(1) */ * FROM receipts;';
    const { attempt } = await run(lab, {}, merged + lab.starter);
    const { checks } = await grader.grade(lab, attempt);
    expect(checks.filter(({ passed }) => !passed).map(({ label }) => label)).toEqual([
      expect.stringContaining('Rows read'),
    ]);
  });

  it('refuses the keys pasted as constants', async () => {
    const keys = (await run(lab, {}, lab.solution)).pruning.keys.map(({ text }) => `store_id = ${text}`);
    expect(keys).toHaveLength(3);
    const { attempt } = await run(lab, {}, `SELECT sum(amount) FROM receipts WHERE ${keys.join(' OR ')}`);
    const { checks } = await grader.grade(lab, attempt);
    expect(checks.filter(({ passed }) => !passed).map(({ label }) => label)).toEqual([
      'Holds on unseen data',
    ]);
  });
});
