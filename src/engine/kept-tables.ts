/** The DuckDB tables that outlive their statement, because decoding and loading their rows again would be slow. */
import type { Duck } from './duck/duck.ts';

export const MAX_KEPT_TABLES = 24;
const MAX_KEPT_BYTES = 32 * 2 ** 20;

interface KeptTable {
  table: string;
  bytes: number;
}

export class KeptTables {
  /** From the least recently used to the most. */
  readonly #byKey = new Map<string, KeptTable>();

  find(key: string): string | undefined {
    const kept = this.#byKey.get(key);
    if (kept) this.keep(key, kept);
    return kept?.table;
  }

  keep(key: string, kept: KeptTable): void {
    this.#byKey.delete(key);
    this.#byKey.set(key, kept);
  }

  /** Forgets the tables that do not fit beside more recent ones, and names them for the caller to drop. */
  evict(): string[] {
    const evicted: string[] = [];
    let tables = 0;
    let bytes = 0;
    for (const [key, kept] of [...this.#byKey].reverse()) {
      if (tables < MAX_KEPT_TABLES && bytes + kept.bytes <= MAX_KEPT_BYTES) {
        tables += 1;
        bytes += kept.bytes;
      } else {
        this.#byKey.delete(key);
        evicted.push(kept.table);
      }
    }
    return evicted;
  }
}

const byDuck = new WeakMap<Duck, KeptTables>();

export function keptTablesOf(duck: Duck): KeptTables {
  const kept = byDuck.get(duck) ?? new KeptTables();
  byDuck.set(duck, kept);
  return kept;
}
