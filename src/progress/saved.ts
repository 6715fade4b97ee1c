/** Progress in a browser's storage. Each record has a key of its own, so that one tab cannot undo another's work. */
import * as v from 'valibot';
import {
  emptyProgress,
  KINDS,
  type Kind,
  PROGRESS_VERSION,
  type Progress,
  RECORDS,
  type Records,
} from './records.ts';

/** The part of the Web Storage interface that is used. */
export interface KeyValues {
  readonly length: number;
  key(index: number): string | null;
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

/** Why work is not being saved. */
export type Trouble = 'blocked' | 'full' | 'newer';

export interface Change {
  kind: Kind;
  id: string;
  value: Records[Kind] | undefined;
}

const PREFIX = 'lakehouse-lab:';
const PROBE = `${PREFIX}probe`;

function keyOf(kind: Kind, id: string): string {
  return `${PREFIX}${kind}:${id}`;
}

function decode<Each extends Kind>(kind: Each, text: string): { value: Records[Each] } | 'newer' | 'damaged' {
  try {
    const { version, value } = JSON.parse(text);
    if (version > PROGRESS_VERSION) return 'newer';
    return version === PROGRESS_VERSION
      ? { value: v.parse(RECORDS[kind], value) as Records[Each] }
      : 'damaged';
  } catch {
    return 'damaged';
  }
}

function troubleOf(error: unknown): Trouble {
  return (error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked';
}

export class SavedProgress {
  readonly #storage: () => KeyValues;
  readonly #listeners = new Set<() => void>();
  /** What storage refused. It lasts as long as the page, and is offered again with each write. */
  #unsaved = new Map<string, { text: string | null; trouble: Trouble }>();
  #unreadable: Trouble | null = null;

  /** Takes a function, because a browser that blocks storage throws at the mention of it. */
  constructor(storage: () => KeyValues) {
    this.#storage = storage;
  }

  get trouble(): Trouble | null {
    return [...this.#unsaved.values()].at(-1)?.trouble ?? this.#unreadable;
  }

  read<Each extends Kind>(kind: Each, id: string): Records[Each] | undefined {
    const key = keyOf(kind, id);
    const unsaved = this.#unsaved.get(key);
    const text = unsaved ? unsaved.text : this.#stored(key);
    const found = text === null ? undefined : decode(kind, text);
    if (found === 'newer') this.#unreadable = 'newer';
    return typeof found === 'object' ? found.value : undefined;
  }

  /** `undefined` removes the record. */
  write<Each extends Kind>(kind: Each, id: string, value: Records[Each] | undefined): void {
    for (const [key, { text, trouble }] of this.#unsaved) if (trouble !== 'newer') this.#put(key, text);
    this.#change({ kind, id, value });
    this.notify();
  }

  /** Makes all of the changes or, if storage refuses one, none. Returns why it was refused. */
  writeAll(changes: Change[]): Trouble | null {
    const unsaved = new Map(this.#unsaved);
    const before = new Map<string, string | null>();
    let trouble: Trouble | undefined;
    for (const change of changes) {
      const key = keyOf(change.kind, change.id);
      before.set(key, this.#stored(key));
      this.#change(change);
      trouble = this.#unsaved.get(key)?.trouble;
      if (trouble) break;
    }
    if (trouble) {
      // Undone from the last, so that each step back needs no more room than was used then.
      for (const [key, text] of [...before].reverse()) this.#put(key, text);
      this.#unsaved = unsaved;
    }
    this.notify();
    return trouble ?? null;
  }

  all(): Progress {
    const progress = emptyProgress();
    const keys = [...this.#storedKeys(), ...this.#unsaved.keys()].sort();
    const collect = <Each extends Kind>(kind: Each): void => {
      const start = keyOf(kind, '');
      for (const id of keys.filter((key) => key.startsWith(start)).map((key) => key.slice(start.length))) {
        const value = this.read(kind, id);
        if (value !== undefined) (progress[kind] as Map<string, Records[Each]>).set(id, value);
      }
    };
    KINDS.forEach(collect);
    return progress;
  }

  /** Finds out whether storage takes anything, before the reader has work to lose. */
  probe(): void {
    try {
      this.#storage().setItem(PROBE, '1');
      this.#storage().removeItem(PROBE);
    } catch (error) {
      this.#unsaved.set(PROBE, { text: null, trouble: troubleOf(error) });
    }
    this.notify();
  }

  /** Removes every record, and leaves preferences alone. */
  erase(): void {
    const starts = [...KINDS, 'damaged'].map((kind) => `${PREFIX}${kind}:`);
    this.#unsaved.clear();
    this.#unreadable = null;
    for (const key of this.#storedKeys())
      if (starts.some((start) => key.startsWith(start))) this.#put(key, null);
    this.notify();
  }

  /** Hears of each write, and of whatever `notify` reports. Returns a function that stops it. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  notify(): void {
    for (const listener of this.#listeners) listener();
  }

  #change({ kind, id, value }: Change): void {
    const key = keyOf(kind, id);
    const stored = this.#stored(key);
    const found = stored === null ? undefined : decode(kind, stored);
    // Set aside, since a person may still find their SQL in it.
    if (found === 'damaged') this.#put(`${PREFIX}damaged:${kind}:${id}`, stored);
    const text = value === undefined ? null : JSON.stringify({ version: PROGRESS_VERSION, value });
    if (found === 'newer') this.#unsaved.set(key, { text, trouble: found });
    else this.#put(key, text);
  }

  #stored(key: string): string | null {
    try {
      return this.#storage().getItem(key);
    } catch {
      this.#unreadable = 'blocked';
      return null;
    }
  }

  #storedKeys(): string[] {
    try {
      const storage = this.#storage();
      const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
      return keys.filter((key) => key.startsWith(PREFIX));
    } catch {
      this.#unreadable = 'blocked';
      return [];
    }
  }

  #put(key: string, text: string | null): void {
    try {
      if (text === null) this.#storage().removeItem(key);
      else this.#storage().setItem(key, text);
      this.#unsaved.delete(key);
    } catch (error) {
      this.#unsaved.set(key, { text, trouble: troubleOf(error) });
    }
  }
}
