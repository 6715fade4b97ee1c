import { readdirSync, readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Session } from '../../../../src/engine/session.ts';
import { literal } from '../../../../src/plan/expression.ts';
import { BIGINT, STRING } from '../../../../src/plan/types.ts';
import { expressionSql } from '../../../../src/sql/duckdb/index.ts';
import { functionDocs, resolveCall } from '../../../../src/sql/functions/index.ts';
import { duck } from '../../../support/engine.ts';

const ROOT = new URL('../../../../', import.meta.url);
const CASES = new URL('test/spark/cases/expressions/', ROOT);
const cases = readdirSync(CASES).flatMap((file) =>
  readFileSync(new URL(file, CASES), 'utf8').trim().split('\n'),
);

async function run(sql) {
  const [report] = await new Session(duck).run(sql);
  return report;
}

describe("Spark's answer", () => {
  test.each([
    ['CAST(2.7 AS INT)', '2'],
    ['CAST(0.285D AS DECIMAL(5,2))', '0.29'],
    ["concat('a', NULL)", null],
    ["dayofweek(DATE '2027-01-03')", '1'],
    ["datediff('2026-03-01', '2026-01-01')", '59'],
    ["DATE '2026-03-01' - DATE '2026-01-01'", "INTERVAL '59' DAY"],
    ['7 / 2', '3.5'],
    ['1.0 / 3', '0.333333'],
    ['-2147483648 % -1', '0'],
    ['pmod(-7, 3)', '2'],
    ['sqrt(2)', '1.4142135623730951'],
    ['sqrt(-1)', 'NaN'],
    ['round(1.005D, 2)', '1.01'],
    ['string(1e7)', '1.0E7'],
    ['string(0.3F)', '0.3'],
    ["upper('straße')", 'STRASSE'],
    [String.raw`regexp_replace('\u000b', '\\s', '_')`, '_'],
    ['size(NULL)', null],
    ['array(1, NULL) < array(1, 2)', 'true'],
    ['rand(42)', '0.619189370225301'],
    ['rand() = rand()', 'false'],
    ['count(DISTINCT r) FROM (SELECT rand(1) AS r FROM range(30) a CROSS JOIN range(30) b)', '900'],
    ['sum(hash(id, 1)) FROM range(5000)', '-63311057450'],
    ['bit_xor(xxhash64(id, string(id))) FROM range(5000)', '-3065854955667422689'],
    ['percentile_approx(id, 0.07) FROM range(100)', '7'],
    ["max_by(x, k) FROM VALUES ('a', 1), ('c', 1) AS t(x, k)", 'c'],
    ['count_if(id % 3 <> 0 AND 6 div (id % 3) = 3) FROM range(5000)', '1666'],
  ])('%s is %s', async (expression, expected) => {
    expect(await run(`SELECT ${expression}`)).toMatchObject({ error: null, rows: [[expected]] });
  });

  test.each([
    ['1 / 0', 'DIVIDE_BY_ZERO'],
    ['7 % 0', 'REMAINDER_BY_ZERO'],
    ['2147483647 + 1', 'ARITHMETIC_OVERFLOW'],
    ["CAST('1.5' AS INT)", 'CAST_INVALID_INPUT'],
    ['CAST(true AS DECIMAL(2,2))', 'NUMERIC_VALUE_OUT_OF_RANGE'],
    [`sum(x) FROM VALUES (${'9'.repeat(38)}BD), (1BD) AS t(x)`, 'NUMERIC_VALUE_OUT_OF_RANGE'],
    ['element_at(array(1), 1L)', 'DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE'],
    ['max(rand(7))', 'AGGREGATE_FUNCTION_WITH_NONDETERMINISTIC_EXPRESSION'],
  ])('%s fails with %s', async (expression, errorClass) => {
    expect((await run(`SELECT ${expression}`)).error).toMatchObject({ errorClass });
  });
});

test.each([
  ["lenght('a')", 'Did you mean `length`?'],
  ['approx_count_distinct(1)', 'count(DISTINCT x)'],
  ["to_json('a')", 'does not support the function `to_json`'],
  [String.raw`'a\n' RLIKE 'a$'`, 'ends with a line break'],
  ["split('aaa', '^a')", 'does not support ^'],
  ['* FROM VALUES (rand())', 'does not support `rand` in VALUES'],
  ['1 FROM range(2) a JOIN range(2) b ON rand() < 0.5', 'does not support `rand` in ON'],
  ['sum(id) OVER (ORDER BY string(id) RANGE 1 PRECEDING) FROM range(2)', 'measures STRING in INT'],
  ["repeat('x', 2000000000)", 'at most 1,000,000 long'],
  ['max(size(sequence(1, 900000 + id))) FROM range(3000)', 'too long for the lab'],
])('%s is refused clearly', async (expression, message) => {
  expect((await run(`SELECT ${expression}`)).error?.message).toContain(message);
});

test('every function has a case, and is in the manual', () => {
  const called = new Set(cases.join('\n').match(/\w+(?=\()/g));
  const manual = readFileSync(new URL('docs/functions.md', ROOT), 'utf8');
  const names = functionDocs().map(({ name }) => name);
  expect(names.filter((name) => !called.has(name) && name !== 'div')).toEqual([]);
  expect(names.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});

test('any text stays text, through a literal and through JavaScript', () => {
  const unit = fc.constantFrom("'", '"', '\\', '\0', '\u0001', '0', '--', ';', '\n', 'é', '😀', 'lambda ');
  const property = fc.property(fc.string({ unit }), (text) => {
    const expr = resolveCall('repeat', [literal(text, STRING), literal(2n, BIGINT)]);
    expect(duck.evaluate(`SELECT ${expressionSql(expr, {})}`, [STRING])).toEqual([text + text]);
  });
  fc.assert(property, { seed: 1 });
});

test('nesting does not make the SQL grow exponentially', () => {
  const id = { kind: 'attribute', id: 1, name: 'id', type: BIGINT };
  const nested = Array.from({ length: 40 }).reduce((inner) => resolveCall('pmod', [inner, id]), id);
  const sql = expressionSql(nested, {});
  expect(sql.length).toBeLessThan(100_000);
  expect(duck.evaluate(`SELECT ${sql} FROM (SELECT 7::BIGINT AS c1)`, [BIGINT])).toEqual([0n]);
});
