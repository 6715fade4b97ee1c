import * as fc from 'fast-check';
import { commit } from '../../../src/delta/commit.ts';
import { defineTable } from '../../../src/delta/define-table.ts';
import { writeDataFile } from '../../../src/delta/write-files.ts';
import { ObjectStore } from '../../../src/storage/object-store.ts';

export const NOW = Date.UTC(2026, 0, 1);

export const day = (text) => Date.parse(text) / 86_400_000;

/** `typeOf('decimal(10,2)')` or `typeOf('int')`. */
export function typeOf(name) {
  const [kind, precision, scale] = name.split(/[(,)]/);
  return precision ? { kind, precision: Number(precision), scale: Number(scale) } : { kind };
}

export const columnsOf = (types) =>
  Object.entries(types).map(([name, type]) => ({ name, type: typeOf(type), nullable: true }));

const digits = (count) => fc.bigInt(1n - 10n ** count, 10n ** count - 1n);
const awkwardCharacter = fc.constantFrom(...'ab "\\%/é\u007f\ufeff\uffff😀\u{10ffff}');

/** The whole range of each type that a table can hold. */
export const VALUES = {
  boolean: fc.boolean(),
  tinyint: fc.integer({ min: -128, max: 127 }),
  smallint: fc.integer({ min: -32768, max: 32767 }),
  int: fc.integer(),
  bigint: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  float: fc.oneof(fc.float(), fc.constantFrom(0, -0, Number.NaN, Infinity, -Infinity)),
  double: fc.oneof(fc.double(), fc.constantFrom(0, -0, Number.NaN, Infinity, -Infinity)),
  'decimal(9,2)': digits(9n),
  'decimal(18,0)': digits(18n),
  'decimal(19,19)': digits(19n),
  'decimal(38,10)': digits(38n),
  string: fc.string({ unit: awkwardCharacter }),
  date: fc.integer({ min: -800_000, max: 3_000_000 }),
  timestamp: fc.bigInt(-7n * 10n ** 16n, 3n * 10n ** 17n),
};

/** A table in a store of its own. Each argument of `append` is one file's rows. */
export class TestTable {
  store = new ObjectStore();
  root = 'lake/t';
  snapshot;

  constructor(types, definition = {}) {
    this.define({ columns: columnsOf(types), ...definition });
  }

  define(changes) {
    const blank = { partitionColumns: [], clusteringColumns: [], properties: {} };
    const definition = { ...blank, ...this.snapshot, ...changes };
    return this.commit(defineTable(definition, this.snapshot, this.root, NOW), 'DEFINE');
  }

  commit(actions, operation = 'WRITE') {
    const change = { operation, parameters: {}, metrics: { numActions: actions.length }, now: NOW, actions };
    this.snapshot = commit(this.store, this.root, this.snapshot, change);
    return this.snapshot;
  }

  write(rows, options = {}) {
    const columns = this.snapshot.columns.map((_, index) => rows.map((row) => row[index]));
    const defaults = { task: 0, sequence: 0, now: NOW, dataChange: true, collectStats: true };
    const version = this.snapshot.version + 1;
    return writeDataFile(this.store, this.snapshot, columns, { ...defaults, version, ...options });
  }

  append(...files) {
    const adds = files.map((rows, task) => this.write(rows, { task }));
    this.commit(adds.map((add) => ({ add })));
    return adds;
  }
}
