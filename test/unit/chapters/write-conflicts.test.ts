import { describe, expect, it } from 'vitest';
import { measure } from '../../../src/lab/figures/index.ts';
import { knobById, writeKnob } from '../../../src/lab/knobs/knob.ts';
import { conflictOf, failureOf } from '../../../src/lab/run.ts';
import { sweepCases } from '../../../src/lab/sweep.ts';
import { chapterLabs } from '../../support/chapter-labs.ts';
import { workbench } from '../../support/engine.ts';
import { notebookCells } from '../../support/notebook.ts';

const { load, solves } = await chapterLabs('write-conflicts');
const APPEND = 'ConcurrentAppendException';
const DELETE_READ = 'ConcurrentDeleteReadException';

function turned(lab, knobs, sql = lab.starter) {
  return Object.entries(knobs).reduce(
    (text, [id, value]) => writeKnob(knobById(lab.knobs, id), text, value),
    sql,
  );
}

async function race(name, knobs = {}, sql = undefined) {
  const lab = load(name);
  const { run } = await workbench.run(lab, turned(lab, knobs, sql));
  return {
    end: conflictOf(run) ?? failureOf(run)?.message ?? 'commits',
    attempts: run.script.flatMap(({ transactions }) => transactions),
    rows: run.script.at(-1).rows,
    figure: (figure) => measure({ name: figure, of: 'all' }, run),
  };
}

const example = (name) => race(name, {}, load(name).examples[0].sql);

describe('two writers', () => {
  it('conflict though the second never read the first one’s file', async () => {
    const { end, attempts } = await race('two-writers');
    const [first, second] = attempts;
    const changed = first.files.find(({ change }) => change === 'removed');
    expect(end).toBe(APPEND);
    expect(second.files.find(({ path }) => path === changed.path).read).toBe(false);
  });

  it.each([
    ['Send parcel 1', 'Send 1003 in US', 'commits'],
    ['Send 1003 in US', 'Send parcel 1', APPEND],
    ['Add to US', 'Send 1003 in US', APPEND],
    ['Send 1003 in US', 'Add to US', 'commits'],
    ['Add to US', 'Add to US', 'commits'],
    ['Delete US', 'Send 1003 in US', DELETE_READ],
  ])('%s, then %s: %s', async (first, second, end) => {
    expect((await race('two-writers', { first, second })).end).toBe(end);
  });

  it('conflict when a merge only joins on the partition column', async () => {
    expect((await example('two-writers')).end).toBe(APPEND);
  });

  it('race in the notebook too', () => {
    const cells = notebookCells(load('two-writers')).map(({ text }) => /^\w+_writers?/.exec(text)?.[0]);
    expect(cells.filter(Boolean)).toEqual(['start_writer', 'start_writer', 'commit_writers']);
  });
});

it('WriteSerializable lets a blind append outlive a later DELETE', async () => {
  const kept = { end: 'commits', rows: [['-1', 'test', '4']] };
  expect((await race('isolation')).end).toBe(APPEND);
  expect(await race('isolation', { level: 'WriteSerializable' })).toMatchObject(kept);
  expect(await race('isolation', { order: 'DELETE' })).toMatchObject(kept);
  expect((await example('isolation')).end).toBe(APPEND);
});

// Rows and columns: INSERT, DELETE, UPDATE, MERGE, OPTIMIZE, ZORDER, ALTER.
// A: append, R: delete-read, M: metadata.
it.each([
  ['Serializable', false, '.AAA... .AAARR. .AAARR. .AAARR. .AAARR. .AAARR. MMMM..M'],
  ['WriteSerializable', false, '....... .AAARR. .AAARR. .AAARR. .AAARR. .AAARR. MMMM..M'],
  ['WriteSerializable', true, '....... .....R. .....R. .....R. .....R. .AAARR. MMMM..M'],
])('the matrix under %s, with vectors %s', { timeout: 120_000 }, async (level, vectors, expected) => {
  const lab = load('matrix');
  const letters = { [APPEND]: 'A', [DELETE_READ]: 'R', MetadataChangedException: 'M' };
  let found = '';
  for (const each of sweepCases(lab, turned(lab, { level, vectors }))) {
    const { error, conflict } = await workbench.runCase(lab, each);
    found += error ? letters[conflict] : '.';
  }
  expect(found.match(/.{7}/g).join(' ')).toBe(expected);
});

describe('an upsert of a new key', () => {
  const upsert = `MERGE INTO parcels t USING (SELECT -1 AS id) s ON t.id = s.id
    WHEN NOT MATCHED THEN INSERT (id) VALUES (s.id);`;
  const following = (first) =>
    race(
      'matrix',
      {},
      `ALTER TABLE parcels SET TBLPROPERTIES ('delta.enableDeletionVectors' = true);
      SET lab.concurrent = true; ${first} ${upsert} SET lab.concurrent = false;
      SELECT count(*) FROM parcels WHERE id = -1`,
    );

  it('is no blind append, so it loses to another of that key', async () => {
    expect((await following(upsert)).end).toBe(APPEND);
  });

  it('repeats the key of a blind append under WriteSerializable', async () => {
    expect((await following("INSERT INTO parcels VALUES (-1, 'test', 4);")).rows).toEqual([['2']]);
  });
});

it('retries take ten attempts for four writers, unless rows are compared and differ', async () => {
  const counts = ({ figure }) => ['commits', 'attempts'].map(figure);
  expect((await race('retries', { retries: '2' })).end).toBe(APPEND);
  expect(counts(await race('retries', { retries: '3' }))).toEqual([4, 10]);
  expect(counts(await race('retries', { vectors: true }))).toEqual([4, 4]);
  expect(counts(await example('retries'))).toEqual([4, 10]);
});

describe('the challenge', () => {
  const { starter, solution } = load('challenge');
  const [europe, america] = solution.split(';');
  const both = europe
    .replace('europe_scans', '(SELECT * FROM europe_scans UNION ALL SELECT * FROM america_scans)')
    .replace("'UK'", "'UK', 'US'");

  it('passes in either order', async () => {
    expect(await solves('challenge', `${america}; ${europe}`)).toBe(true);
  });

  it.each([
    ['turning concurrency off', `SET lab.concurrent = false; ${solution}`],
    ['turning it off for a moment', `${europe}; RESET lab.concurrent; SET lab.concurrent = true; ${america}`],
    ['retries', `SET lab.retries = 1; ${starter}`],
    ['one merge for both', `${both}; ALTER TABLE parcels SET TBLPROPERTIES ('a' = 'b')`],
    ['forgetting the UK', solution.replace(", 'UK'", '')],
    ['narrowing only the second', `${starter.split(';')[0]}; ${america}`],
  ])('is not solved by %s', async (_, sql) => {
    expect(await solves('challenge', sql)).toBe(false);
  });
});
