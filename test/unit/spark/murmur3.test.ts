import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { literal } from '../../../src/plan/expression.ts';
import { BIGINT, INT, STRING } from '../../../src/plan/types.ts';
import { hashBytes, hashInt, hashLong } from '../../../src/spark/murmur3.ts';
import { expressionSql } from '../../../src/sql/duckdb/index.ts';
import { resolveCall } from '../../../src/sql/functions/index.ts';
import { duck } from '../../support/engine.ts';

const VECTORS = new URL('../../../../shared/corpus/spark-vectors.json', import.meta.url);

function vectors({ skip }) {
  skip(!existsSync(VECTORS), "Spark's test vectors are not beside this checkout.");
  return JSON.parse(readFileSync(VECTORS, 'utf8')).murmur3.flatMap(({ cases }) => cases);
}

function hashColumn(seed, { type, value }) {
  if (value === null) return seed;
  if (type === 'int') return hashInt(value, seed);
  if (type === 'long')
    return hashLong(Number(BigInt.asIntN(32, BigInt(value))), Number(BigInt(value) >> 32n), seed);
  const bytes = new TextEncoder().encode(value);
  return hashBytes(new DataView(bytes.buffer), 0, bytes.length, seed);
}

test("the rule gives Spark's vectors", (context) => {
  const cases = vectors(context);
  expect(cases.map(({ seed, columns }) => columns.reduce(hashColumn, seed))).toEqual(
    cases.map(({ expected }) => expected),
  );
});

test('hash() gives the vectors with seed 42', async (context) => {
  const cases = vectors(context).filter(({ seed }) => seed === 42);
  const types = { int: INT, long: BIGINT, string: STRING };
  const argument = ({ type, value }) =>
    literal(type === 'long' && value !== null ? BigInt(value) : value, types[type]);
  const calls = cases.map(({ columns }) => expressionSql(resolveCall('hash', columns.map(argument)), {}));
  expect(
    duck.evaluate(
      `SELECT ${calls}`,
      calls.map(() => INT),
    ),
  ).toEqual(cases.map(({ expected }) => expected));
});
