import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { mayHoldAnyKey } from '../../../src/delta/skipping/keys.ts';
import { planSkipping } from '../../../src/delta/skipping.ts';
import { compareValues } from '../../../src/plan/compare.ts';
import { call, literal } from '../../../src/plan/expression.ts';
import { TestTable } from './support.ts';

/** Few values, close together, so that filters often land on a file's bounds. */
const DOMAINS = {
  int: fc.integer({ min: -3, max: 3 }),
  bigint: fc.bigInt(2n ** 62n, 2n ** 62n + 4n),
  'decimal(38,10)': fc.bigInt(10n ** 37n, 10n ** 37n + 4n),
  double: fc.constantFrom(-Infinity, -0, 0, 0.1, Infinity, Number.NaN),
  float: fc.constantFrom(Math.fround(0.1), Math.fround(0.2), Number.NaN),
  timestamp: fc.constantFrom(-1001n, -1000n, -1n, 0n, 1n, 999n, 1000n, 1999n),
  string: fc.string({ unit: fc.constantFrom(...'ab\u007f\uffff😀\u{10ffff}'), maxLength: 4 }),
};

const COMPARISONS = {
  '=': (order) => order === 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

/** SQL's three-valued logic, row by row. */
function evaluate(expr, row) {
  if (expr.kind !== 'call') return expr.kind === 'literal' ? expr.value : row[expr.id];
  const args = expr.args.map((arg) => evaluate(arg, row));
  const [a, b] = args;
  const unlessNull = (answer) => (args.includes(null) ? null : answer());
  switch (expr.name) {
    case 'and':
      return args.includes(false) ? false : unlessNull(() => true);
    case 'or':
      return args.includes(true) || unlessNull(() => false);
    case 'not':
      return unlessNull(() => !a);
    case 'isnull':
      return a === null;
    case 'isnotnull':
      return a !== null;
    case '<=>':
      return compareValues(a, b) === 0;
    case 'in':
      return (
        (a !== null && args.slice(1).some((item) => compareValues(a, item) === 0)) || unlessNull(() => false)
      );
    case 'startswith':
      return unlessNull(() => a.startsWith(b));
    default:
      return unlessNull(() => COMPARISONS[expr.name](compareValues(a, b)));
  }
}

function filtersOver(type, value) {
  const column = fc.nat(1).map((id) => ({ kind: 'attribute', id, name: `c${id}`, type }));
  const constant = value.map((item) => literal(item, type));
  const calls = (names, args) =>
    fc.tuple(fc.constantFrom(...names), args).map(([name, list]) => call(name, list));
  const binary = [...Object.keys(COMPARISONS), '<=>', ...(type.kind === 'string' ? ['startswith'] : [])];
  const leaf = fc.oneof(
    calls(binary, fc.tuple(column, constant)),
    calls(binary, fc.tuple(fc.oneof(constant, column), column)),
    calls(['in'], fc.tuple(column, constant, constant)),
    calls(['isnull', 'isnotnull'], fc.tuple(column)),
  );
  return fc.letrec((tie) => ({
    filter: fc.oneof(
      { maxDepth: 3 },
      leaf,
      calls(['not', 'isnull'], fc.tuple(tie('filter'))),
      calls(['and', 'or'], fc.tuple(tie('filter'), tie('filter'))),
    ),
  })).filter;
}

test.each(Object.entries(DOMAINS))('a file with a matching %s is never skipped', async (type, domain) => {
  const table = new TestTable(
    { c0: type, c1: type },
    { properties: { 'delta.dataSkippingStringPrefixLength': '2' } },
  );
  const value = fc.option(domain);
  const files = fc.array(fc.tuple(value, value), { minLength: 1, maxLength: 3 });
  const filters = fc.array(filtersOver(table.snapshot.columns[0].type, value), { minLength: 5 });
  let skipped = 0;

  const property = fc.property(files, filters, fc.array(domain), (rows, list, keys) => {
    const add = table.write(rows);
    for (const filter of list) {
      if (planSkipping([filter], table.snapshot).test(add).keep) continue;
      skipped++;
      expect(rows.filter((row) => evaluate(filter, row) === true)).toEqual([]);
    }
    if (!mayHoldAnyKey(add, table.snapshot, 'c0', keys.toSorted(compareValues)).keep) {
      expect(rows.filter((row) => keys.some((key) => compareValues(key, row[0]) === 0))).toEqual([]);
    }
  });
  await fc.assert(property, { seed: 4, numRuns: 500 });
  expect(skipped).toBeGreaterThan(500);
});
