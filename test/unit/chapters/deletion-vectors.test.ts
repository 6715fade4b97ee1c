import { describe, expect, it } from 'vitest';
import { panelsOf, rowsPerSquare, sharesPath } from '../../../src/components/views/vectors-layout.ts';
import { measure } from '../../../src/lab/figures/index.ts';
import { knobById, writeKnob } from '../../../src/lab/knobs/knob.ts';
import { loadLab } from '../../../src/lab/node-load.ts';
import { failureOf } from '../../../src/lab/run.ts';
import { queriesByWrites } from '../../../src/lab/trend.ts';
import { grader, workbench } from '../../support/engine.ts';

const load = (name) => loadLab('labs', `deletion-vectors/${name}`);

async function run(name, knobs = {}, example = '') {
  const lab = load(name);
  let sql = lab.examples.find(({ label }) => label === example)?.sql ?? lab.starter;
  for (const [id, value] of Object.entries(knobs)) sql = writeKnob(knobById(lab.knobs, id), sql, value);
  const { run } = await workbench.run(lab, sql);
  expect(failureOf(run)).toBeNull();
  return {
    script: run.script,
    last: (name) => measure({ name }, run),
    all: (name, table?) => measure({ name, table, of: 'all' }, run),
  };
}

describe('marking against copying', () => {
  it('deletes the same rows for under a fiftieth of the bytes, and draws each mark', async () => {
    const { all, script } = await run('mark-or-copy');
    expect(all('bytesWritten', 'with_vectors') * 50).toBeLessThan(all('bytesWritten', 'plain'));
    expect([all('rowsMarked'), all('rowsCopied', 'plain'), all('rowsCopied', 'with_vectors')]).toEqual([
      16, 784, 0,
    ]);
    const panels = panelsOf(script);
    expect(rowsPerSquare(panels)).toBe(1);
    const marks = panels[1].shelves[0].sheets.map(
      ({ over }) => sharesPath(over.slices, 100, 100).match(/v0.8/g).length,
    );
    expect(marks).toEqual(new Array(8).fill(2));
  });

  it('writes less without vectors, and more with them, as more rows go', async () => {
    const [few, many] = [await run('mark-or-copy'), await run('mark-or-copy', { lots: '50' })];
    expect(many.all('bytesWritten', 'plain')).toBeLessThan(few.all('bytesWritten', 'plain'));
    expect(many.all('bytesWritten', 'with_vectors')).toBeGreaterThan(few.all('bytesWritten', 'with_vectors'));
  });

  it.each(['UPDATE', 'MERGE'])('%s marks the old rows and writes only the new', async (example) => {
    const { all } = await run('mark-or-copy', {}, example);
    expect([all('rowsMarked'), all('rowsWritten', 'with_vectors'), all('rowsWritten', 'plain')]).toEqual([
      16, 16, 800,
    ]);
  });
});

it('five nights double the rows read, and only with vectors', async () => {
  const { script, all } = await run('build-up');
  const scans = (table) => [...queriesByWrites(script).get(table).values()].map(({ scans }) => scans[0]);
  expect(scans('plain').map(({ rowsRead }) => rowsRead)).toEqual(new Array(6).fill(800));
  const [first, ...later] = scans('with_vectors');
  expect(later.at(-1).rowsRead / first.rowsRead).toBeCloseTo(2, 0.7);
  expect(later.at(-1).requests).toBeGreaterThan(2 * scans('plain').at(-1).requests);
  expect(all('rowsWritten', 'with_vectors') * 4).toBeLessThan(all('rowsWritten', 'plain'));
});

it('at 1% a night, few rows are dropped, and small files add more requests than vectors do', async () => {
  const { last, script } = await run('build-up', { share: '1' });
  expect(last('rowsDropped')).toBeLessThan(60);
  const added = last('storageRequests') - script.at(-2).scans[0].requests;
  expect(added).toBeGreaterThan(2 * last('vectorsRead'));
});

it('OPTIMIZE clears the three files above 5%, unless they are too large to pair, and REORG clears all six', async () => {
  expect((await run('purge')).last('vectorsRead')).toBe(6);
  expect((await run('purge', { command: 'OPTIMIZE' })).last('vectorsRead')).toBe(3);
  expect((await run('purge', {}, 'Files too large to pair')).last('vectorsRead')).toBe(6);
  expect((await run('purge', { command: 'REORG' })).last('vectorsRead')).toBe(0);
});

it('a file that OPTIMIZE leaves has its marks drawn where the query finds them', async () => {
  const [write, query] = panelsOf((await run('purge', { command: 'OPTIMIZE' })).script);
  const marks = ({ shelves }) => shelves[0].sheets.flatMap(({ over }) => over ?? []);
  expect(marks(write)).toHaveLength(3);
  expect(marks(write)).toEqual(marks(query));
});

it.each([
  ['Update 90%', [800, 800, 8], [720, 1520, 16]],
  ['Delete a partition', [0, 700, 7], [0, 700, 7]],
  ['Find the maximum', [99, 0, 0], [0, 800, 8]],
])('%s: rows written, rows read and files read', async (job, off, on) => {
  for (const [vectors, expected] of [
    [false, off],
    [true, on],
  ]) {
    const { all, last } = await run('limits', { job, vectors });
    expect([all('rowsWritten'), last('rowsRead'), last('filesRead')]).toEqual(expected);
  }
});

describe('the challenge', () => {
  const lab = load('challenge');
  const VACUUM =
    'SET spark.databricks.delta.retentionDurationCheck.enabled = false; VACUUM orders RETAIN 0 HOURS';
  const purge = (where) => `${lab.starter} REORG TABLE orders ${where} APPLY (PURGE);`;
  const off = 'SET spark.databricks.delta.delete.deletionVectors.persistent = false;';

  it.each([
    [lab.starter, /5 such rows in 1 file that a table still lists, and 5 such rows in 1 file that no/],
    [`${lab.starter} ${VACUUM}`, /finds 5 such rows in 1 file that a table still lists\.$/],
    [`${off} ${lab.starter} ${VACUUM}`, /still lists/],
    [`${purge('WHERE region = 7')} ${VACUUM}`, /still lists/],
    [`${purge('WHERE region = 3')} VACUUM orders`, /finds 10 such rows in 2 files that no table lists/],
    [`CREATE TABLE kept AS SELECT * FROM orders WHERE customer_id = 42; ${lab.solution}`, /still lists/],
    [`${purge('')} ${VACUUM}`, /^Rows written/],
    [`DELETE FROM orders; ${VACUUM}`, /right rows/],
  ])('is not solved by %s', async (sql, reason) => {
    const { checks } = await grader.grade(lab, await workbench.run(lab, sql));
    const { label, detail } = checks.find(({ passed }) => !passed);
    expect(`${label}. ${detail}`).toMatch(reason);
  });

  it('is also solved by purging both of the customer’s regions', async () => {
    const sql = `${purge('WHERE region IN (3, 7)')} ${VACUUM}`;
    expect((await grader.grade(lab, await workbench.run(lab, sql))).solved).toBe(true);
  });

  it('is also solved by a shorter retention', async () => {
    const sql = `${purge('WHERE region = 3')} ALTER TABLE orders SET TBLPROPERTIES (delta.deletedFileRetentionDuration = 'interval 0 hours'); VACUUM orders`;
    expect((await grader.grade(lab, await workbench.run(lab, sql))).solved).toBe(true);
  });
});
