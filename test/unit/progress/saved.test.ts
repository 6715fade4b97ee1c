import { describe, expect, it } from 'vitest';
import { DraftKeeper } from '../../../src/progress/drafts.ts';
import { memoryStorage } from '../../../src/progress/memory.ts';
import { SavedProgress } from '../../../src/progress/saved.ts';
import { scoreOf } from '../../../src/progress/score.ts';
import { contents, draft, limitedStorage, savedIn, solved } from './support.ts';

describe('saved progress', () => {
  it('keeps working for the page when storage is blocked', () => {
    const saved = new SavedProgress(() => {
      throw new DOMException('No', 'SecurityError');
    });
    saved.probe();
    expect(saved.trouble).toBe('blocked');
    saved.write('solved', 'a/b', solved(90));
    expect([...saved.all().solved]).toEqual([['a/b', solved(90)]]);
  });

  it('stores what a full storage refused, once there is room', () => {
    const quota = { characters: 10 };
    const storage = limitedStorage(quota);
    const saved = savedIn(storage);
    saved.probe();
    saved.write('solved', 'a/b', solved(90));
    expect(saved.trouble).toBe('full');
    quota.characters = 1000;
    saved.write('solved', 'a/c', solved(80));
    expect(saved.trouble).toBe(null);
    expect([...savedIn(storage).all().solved.keys()]).toEqual(['a/b', 'a/c']);
  });

  it('never writes over the record of a newer release', () => {
    const storage = memoryStorage();
    storage.setItem('lakehouse-lab:solved:a/b', '{"version":2,"value":"unknown"}');
    const before = contents(storage);
    const saved = savedIn(storage);
    saved.write('solved', 'a/b', solved(90));
    saved.write('solved', 'a/b', solved(95));
    expect(saved.trouble).toBe('newer');
    expect(contents(storage)).toEqual(before);
  });

  it.each(['{"version":1,"value":[{"sql":"SELECT 1"', 'null', '{"version":1,"value":7}'])(
    'sets aside the damaged record %s',
    (text) => {
      const storage = memoryStorage();
      storage.setItem('lakehouse-lab:drafts:a/b', text);
      const saved = savedIn(storage);
      expect(saved.read('drafts', 'a/b')).toBeUndefined();
      saved.write('drafts', 'a/b', [draft('new')]);
      expect(saved.read('drafts', 'a/b')).toEqual([draft('new')]);
      expect(storage.getItem('lakehouse-lab:damaged:drafts:a/b')).toBe(text);
    },
  );

  it('erases progress and nothing else', () => {
    const storage = memoryStorage();
    storage.setItem('lakehouse-lab:theme', 'dark');
    savedIn(storage).write('solved', 'a/b', solved(90));
    savedIn(storage).erase();
    expect(contents(storage)).toEqual({ 'lakehouse-lab:theme': 'dark' });
  });
});

describe('drafts', () => {
  function browser() {
    const storage = memoryStorage();
    const tab =
      (stores = { browser: savedIn(storage), tab: savedIn() }) =>
      (link?: string) =>
        new DraftKeeper(stores, 'a/b', link);
    const stored = () => (savedIn(storage).read('drafts', 'a/b') ?? []).map(({ sql }) => sql);
    return { tab, stored };
  }

  it('keeps one draft while one tab types, and none after a Reset', () => {
    const { tab, stored } = browser();
    const editor = tab()();
    for (const sql of ['S', 'SE', 'SEL']) editor.keep(draft(sql));
    expect(stored()).toEqual(['SEL']);
    editor.keep(undefined);
    expect(stored()).toEqual([]);
  });

  it('gives each of two tabs its own draft back, and a third tab the latest', () => {
    const { tab, stored } = browser();
    tab()().keep(draft('start'));
    const [loadA, loadB] = [tab(), tab()];
    const [a, b] = [loadA(), loadB()];
    for (const count of [1, 2, 3]) {
      a.keep(draft(`a${count}`));
      b.keep(draft(`b${count}`));
    }
    expect(stored()).toEqual(['b3', 'a3']);
    expect([loadA(), loadB(), tab()()].map(({ held }) => held.sql)).toEqual(['a3', 'b3', 'b3']);
    expect(a.others).toEqual([draft('b3')]);
  });

  it('does not erase a draft that the typing passes through', () => {
    const { tab, stored } = browser();
    const [a, b] = [tab()(), tab()()];
    a.keep(draft('LIMIT 1'));
    for (const sql of ['LIMIT ', 'LIMIT 1', 'LIMIT 10']) b.keep(draft(sql));
    expect(stored()).toEqual(['LIMIT 10', 'LIMIT 1']);
  });

  it('keeps edits to a link behind the reader’s own draft', () => {
    const { tab, stored } = browser();
    const load = tab();
    load().keep(draft('mine'));
    expect(load('link').held).toBeUndefined();
    load('link').keep(draft('theirs, edited'));
    expect(stored()).toEqual(['mine', 'theirs, edited']);
    expect([load().held.sql, load('link').held.sql]).toEqual(['mine', 'theirs, edited']);
  });

  it('switches between drafts without losing either', () => {
    const { tab, stored } = browser();
    const [a, b] = [tab()(), tab()()];
    a.keep(draft('a'));
    b.keep(draft('b'));
    b.open(draft('a'));
    b.open(draft('a'));
    expect([b.held.sql, stored()]).toEqual(['a', ['a', 'b']]);
    b.discard(draft('b'));
    expect(stored()).toEqual(['a']);
  });
});

it.each([
  [[4, 10], 100],
  [[8, 10], 75],
  [[2, 15], 175],
  [[0, 0], 100],
])('scores %j as %i against a par of at most 4 and at least 10', (values, score) => {
  const budgets = [
    { limit: { side: 'at most', value: 9 }, par: 4 },
    { limit: { side: 'at least', value: 0 }, par: 10 },
  ];
  expect(scoreOf(budgets, values)).toBe(score);
});
