import { expect, test } from 'vitest';
import { acceptedInterval } from '../../../src/delta/skipping/interval.ts';
import { mayHoldAnyKey } from '../../../src/delta/skipping/keys.ts';
import { planSkipping } from '../../../src/delta/skipping.ts';
import { call, castTo, literal } from '../../../src/plan/expression.ts';
import { BIGINT, INT } from '../../../src/plan/types.ts';
import { day, TestTable } from './support.ts';

const table = new TestTable(
  { n: 'int', s: 'string', d: 'date', t: 'timestamp', b: 'boolean', gone: 'int', late: 'int', p: 'int' },
  { partitionColumns: ['p'], properties: { 'delta.dataSkippingNumIndexedCols': '6' } },
);
const { snapshot } = table;
const rows = [
  [10, 'banana', day('2026-03-01'), 1000n, true, null, 1, 1],
  [20, 'cherry', day('2026-03-04'), 5999n, null, null, 1, 1],
];
const file = table.write(rows);
const [n, s, d, t, b, gone, late, p] = snapshot.columns.map(({ name, type }, id) => ({
  kind: 'attribute',
  id,
  name,
  type,
}));

/** `is(n, '<', 5)`: plain values become literals of the column's type. */
const is = (column, name, ...values) =>
  call(name, [column, ...values.map((value) => literal(value, column.type))]);
const not = (expr) => call('not', [expr]);
const or = (...parts) => call('or', parts);
const and = (...parts) => call('and', parts);
const year = is(call('year', [d], INT), '=', 2026);
const verdict = (filter, add = file) => planSkipping([filter], snapshot).test(add);

test.each([
  ['= inside', is(n, '=', 15), true],
  ['= outside', is(n, '=', 21), false],
  ['< the minimum', is(n, '<', 10), false],
  ['<= the minimum', is(n, '<=', 10), true],
  ['> the maximum', is(n, '>', 20), false],
  ['>= the maximum', is(n, '>=', 20), true],
  ['the constant first', call('<', [literal(20, INT), n]), false],
  ['NOT of a range', not(is(n, '<=', 20)), false],
  ['!= with two values', not(is(n, '=', 10)), true],
  ['NOT of OR', not(or(is(n, '<', 30), year)), false],
  ['AND with one usable side', and(year, is(n, '>', 20)), false],
  ['OR with both sides out', or(is(n, '<', 10), is(n, '>', 20)), false],
  ['IN that straddles the file', is(n, 'in', 1, null, 99), true],
  ['IN below the file', is(n, 'in', 9, 1), false],
  ['<=> NULL', is(n, '<=>', null), false],
  ['IS NULL on a boolean', is(b, 'isnull'), true],
  ['IS NULL on a comparison', is(is(n, '>', 1), 'isnull'), false],
  ['IS NOT NULL when all are', is(gone, 'isnotnull'), false],
  ['a comparison when all are NULL', not(is(gone, '=', 1)), false],
  ['NOT <=> when all are NULL', not(is(gone, '<=>', 1)), true],
  ['a prefix of the minimum', is(s, 'startswith', 'ba'), true],
  ['a prefix past the maximum', is(s, 'startswith', 'ci'), false],
  ['microseconds past the logged maximum', is(t, '=', 5999n), true],
  ['over a millisecond past it', is(t, '>', 6000n), false],
  ['a name in other letter case', is({ ...n, name: 'N' }, '>', 20), false],
])('%s', (_, filter, keep) => {
  expect(verdict(filter).keep).toBe(keep);
});

test.each([
  [year, 'year() wraps the column, and statistics describe only the bare column.'],
  [is(castTo(n, BIGINT), '=', 1n), 'A cast to bigint wraps the column'],
  [is(call('+', [n, n], INT), '=', 1), 'The + operator wraps the column'],
  [call('=', [n, gone]), 'not a constant'],
  [not(is(n, 'in', 1, 2)), 'NOT IN'],
  [is(s, 'contains', 'x'), 'only a match on a prefix'],
  [is(b, '=', true), 'no minimum or maximum for a boolean'],
  [b, 'no minimum or maximum for a boolean'],
  [is(late, '=', 1), 'stops them after 6 of the columns'],
  [or(is(n, '=', 1), is(p, '=', 2)), 'only if both sides can. p is a partition column'],
])('unusable filter %#', (filter, reason) => {
  const plan = planSkipping([filter], snapshot);
  expect(plan.filters).toEqual([{ usable: false, reason: expect.stringContaining(reason) }]);
  expect(plan.test(file).keep).toBe(true);
});

test('a verdict gives its reason', () => {
  expect(verdict(is(d, '>=', day('2026-06-01'))).reason).toBe(
    'd runs from 2026-03-01 to 2026-03-04 here, so no row can be ≥ 2026-06-01.',
  );
  expect(verdict(is(s, '=', 'cat')).reason).toBe(
    "s runs from 'banana' to 'cherry' here, so a row may be 'cat'.",
  );
  expect(verdict(not(is(n, '=', 10)), table.write([rows[0]])).reason).toBe(
    'n is 10 here, so no row can be other than 10.',
  );
});

test('a reason states each range once', () => {
  expect(verdict(and(is(n, 'isnotnull'), and(is(n, '>=', 12), is(n, '<=', 30)))).reason).toBe(
    'n runs from 10 to 20 here, so a row may be ≥ 12 and ≤ 30.',
  );
  expect(verdict(or(is(n, '=', 1), or(is(n, '>', 30), is(s, 'isnull')))).reason).toBe(
    'n runs from 10 to 20 here, so no row can be 1 or > 30. s is NULL in none of the rows here.',
  );
});

test('one missing statistic keeps the file, though another would rule it out', () => {
  const stats = '{"numRecords":2,"minValues":{"n":10},"maxValues":{"n":20},"nullCount":{"n":0}}';
  expect(planSkipping([is(n, '>', 20), is(s, '=', 'x')], snapshot).test({ ...file, stats })).toEqual({
    keep: true,
    reason: 'The log has no statistics for s in this file, so it must be read.',
  });
});

test('join keys are tested one by one', () => {
  const keeps = (column, keys, add = file) => mayHoldAnyKey(add, snapshot, column, keys).keep;
  expect([[1, 99], [1, 10], [20, 99], [null, 15], [null], []].map((keys) => keeps('n', keys))).toEqual([
    false,
    true,
    true,
    true,
    false,
    false,
  ]);
  expect([keeps('t', [5999n]), keeps('gone', [1]), keeps('late', [5])]).toEqual([true, false, true]);
  expect(keeps('n', [1], table.write(rows, { collectStats: false }))).toBe(true);
});

test.each([
  [is(n, '=', 5), { from: 5, to: 5 }],
  [not(is(n, '<', 5)), { from: 5, to: undefined }],
  [and(is(n, '>', 1), and(is(n, '<', 9), is(n, '>', 3))), { from: 3, to: 9 }],
  [is(n, 'in', 2, 4), { from: 2, to: 4 }],
  [or(is(n, '=', 7), is(n, 'in', 2, 4)), undefined],
  [or(is(n, '=', 7), is(s, '=', 'x')), undefined],
  [year, undefined],
])('accepted interval %#', (filter, ends) => {
  expect(acceptedInterval(filter)).toEqual(ends && { column: n, ...ends });
});
