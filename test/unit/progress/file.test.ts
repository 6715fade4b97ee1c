import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../../../src/plan/errors.ts';
import {
  importProgress,
  MAX_FILE_BYTES,
  readProgressFile,
  writeProgressFile,
} from '../../../src/progress/file.ts';
import { teamCsv, withMember } from '../../../src/progress/team.ts';
import {
  anyProgress,
  contents,
  draft,
  limitedStorage,
  progressOf,
  SEEDED,
  savedIn,
  solved,
} from './support.ts';

const read = (content) => readProgressFile(new File([content], 'p.json'));
const sample = { exportedAt: 5, progress: progressOf({ solved: { 'a/b': solved(90, "SELECT 'é'") } }) };
const text = writeProgressFile(sample);

it('reads back whatever it wrote', () =>
  fc.assert(
    fc.asyncProperty(anyProgress, async (progress) => {
      expect((await read(writeProgressFile({ exportedAt: 5, progress }))).progress).toEqual(progress);
    }),
    SEEDED,
  ));

it.each([
  ['a byte-order mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
])('reads a file saved with %s', async (_, content) => expect(await read(content)).toEqual(sample));

it.each([
  ['', 'p.json is empty'],
  [text.slice(0, -20), 'cut short'],
  ['{"cells": []}', 'not a progress file'],
  ['name,score', 'not a progress file'],
  ['PK\x03\x04', 'zip archive'],
  [text.replace('"version": 1', '"version": 2'), 'newer Lakehouse Lab'],
  [text.replace('"version": 1', '"version": "1"'), 'no format version'],
  [text.replace('90', '"90"'), 'solved › a/b › score is missing or wrong'],
  [text.replace('90', '1e999'), 'score is missing or wrong'],
  [text.replace('"drafts"', '"draughts"'), '“drafts” are missing'],
  [Buffer.from(text, 'latin1'), 'not valid UTF-8'],
  [' '.repeat(MAX_FILE_BYTES + 1), 'at most 10 MiB'],
])('names the cause when it refuses a file (%#)', (content, cause) =>
  expect(read(content)).rejects.toThrow(cause),
);

it('reads a mangled file or refuses it, and never crashes', () =>
  fc.assert(
    fc.asyncProperty(
      fc.nat(text.length),
      fc.nat(12),
      fc.oneof(fc.string(), fc.json()),
      async (at, cut, put) => {
        const outcome = await read(text.slice(0, at) + put + text.slice(at + cut)).catch((error) => error);
        expect(outcome instanceof InputError || outcome.progress.solved instanceof Map).toBe(true);
      },
    ),
    SEEDED,
  ));

it('never lowers a score, spoils an answer or drops a draft by importing', () =>
  fc.assert(
    fc.property(anyProgress, anyProgress, (ours, theirs) => {
      const saved = savedIn();
      importProgress(saved, ours);
      importProgress(saved, theirs);
      const merged = saved.all();
      for (const side of [ours, theirs]) {
        for (const [id, { score }] of side.solved)
          expect(merged.solved.get(id).score).toBeGreaterThanOrEqual(score);
        for (const [id, { correct }] of side.answers)
          expect(merged.answers.get(id).correct || !correct).toBe(true);
        for (const [id, drafts] of side.drafts)
          for (const { sql } of drafts) expect(merged.drafts.get(id).map((each) => each.sql)).toContain(sql);
      }
      for (const [id, [first]] of ours.drafts) expect(merged.drafts.get(id)[0]).toEqual(first);
      expect(importProgress(saved, theirs)).toEqual([]);
    }),
    SEEDED,
  ));

it('imports nothing of a file that does not fit', () => {
  const storage = limitedStorage({ characters: 600 });
  const saved = savedIn(storage);
  saved.write('drafts', 'a/b', [draft('mine')]);
  const before = contents(storage);
  const theirs = progressOf({
    drafts: { 'a/b': [draft('theirs')] },
    solved: { 'a/b': solved(90, 'x'.repeat(600)) },
  });
  expect(() => importProgress(saved, theirs)).toThrow('no room');
  expect(contents(storage)).toEqual(before);
  expect([saved.trouble, saved.all().solved.size]).toEqual([null, 0]);
});

it('lists a file once, and two people of one name apart', () => {
  const member = (exportedAt) => ({ ...sample, exportedAt, fileName: 'p.json' });
  expect([member(1), member(1), member(2)].reduce(withMember, [])).toEqual([member(2), member(1)]);
});

it('writes a CSV in which text stays text', () => {
  const progress = progressOf({
    profile: { name: { text: '=1+1', at: 1 } },
    solved: { 'a/b': solved(90, '\n-- "best", so far\nSELECT 1') },
    drafts: { 'a/c': [draft(' @x;=2')] },
    answers: { q1: { choice: 'x', correct: true, at: 1 } },
  });
  const challenges = ['a/b', 'a/c', 'a/d'].map((id) => ({ id }));
  const csv = teamCsv(
    [{ progress, fileName: '+f.json' }],
    [{ title: 'A', challenges, questions: ['q1', 'q2'] }],
  );
  expect(csv.split('\r\n')).toEqual([
    '\uFEFF"name","file","chapter","lab","status","score","solved_at","figures","questions_right","questions","sql"',
    `"'=1+1","'+f.json","A","a/b","solved",90,"1970-01-01T00:00:00.001Z","",1,2,"'-- ""best"", so far\nSELECT 1"`,
    `"'=1+1","'+f.json","A","a/c","started","","","",1,2,"'@x;=2"`,
    `"'=1+1","'+f.json","A","a/d","not started","","","",1,2,""`,
    '',
  ]);
});
