import * as fc from 'fast-check';
import { memoryStorage } from '../../../src/progress/memory.ts';
import { emptyProgress } from '../../../src/progress/records.ts';
import { SavedProgress } from '../../../src/progress/saved.ts';

export const SEEDED = { seed: 7, numRuns: 200 };

export function savedIn(storage = memoryStorage()) {
  return new SavedProgress(() => storage);
}

export function contents(storage) {
  const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index));
  return Object.fromEntries(keys.map((key) => [key, storage.getItem(key)]));
}

/** Storage that refuses to hold more than `quota.characters`, as a browser's does. */
export function limitedStorage(quota) {
  const storage = memoryStorage();
  const { setItem } = storage;
  storage.setItem = (key, value) => {
    if (JSON.stringify({ ...contents(storage), [key]: value }).length > quota.characters)
      throw new DOMException('Full', 'QuotaExceededError');
    setItem(key, value);
  };
  return storage;
}

export const draft = (sql, at = 1) => ({ sql, at, ran: false });
export const solved = (score, sql = 'SELECT 1') => ({ sql, score, figures: [], at: 1 });

export function progressOf(records) {
  const maps = Object.entries(records).map(([kind, byId]) => [kind, new Map(Object.entries(byId))]);
  return { ...emptyProgress(), ...Object.fromEntries(maps) };
}

const text = fc.string({ unit: 'grapheme', maxLength: 6 });
const at = fc.nat();
const byId = (record) =>
  fc.array(fc.tuple(fc.constantFrom('a/b', 'a/c', '__proto__', 'é:#'), record)).map((all) => new Map(all));

export const anyProgress = fc.record({
  drafts: byId(
    fc.uniqueArray(fc.record({ sql: text, at, ran: fc.boolean() }), {
      minLength: 1,
      selector: ({ sql }) => sql,
    }),
  ),
  solved: byId(fc.record({ sql: text, score: fc.nat(200), figures: fc.constant([]), at })),
  answers: byId(fc.record({ choice: text, correct: fc.boolean(), at })),
  places: byId(fc.record({ section: text, at })),
  profile: byId(fc.record({ text, at })),
});
