import { readdirSync, readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { test } from 'vitest';
import { decodePlan, inspectPlan } from '../../../src/inspect/plan/index.ts';
import { InputError } from '../../../src/plan/errors.ts';
import { damaged, fuzz, longRun, noise, refusesOnlyWith } from './support.ts';

const FOLDER = 'test/fixtures/plans';
const PLANS = readdirSync(FOLDER).map((name) => readFileSync(`${FOLDER}/${name}`, 'utf8'));
const WORDS = PLANS.map((text) => text.match(/\w+| +|[\s\S]/g));
const LINES = PLANS.map((text) => text.split(/(?<=\n)/));
const MARKS = [
  ...'\n ()[]<>,.#|"\\:=*1a',
  '+- ',
  ':- ',
  '\\n',
  '== Final Plan ==',
  '== Physical Plan ==',
  'constructor',
];
const pieces = fc.oneof(fc.constantFrom(...new Set(WORDS.flat())), fc.constantFrom(...MARKS));

test.each([
  ['damaged words', damaged(WORDS, pieces), 400],
  ['damaged lines', damaged(LINES, fc.constantFrom(...LINES.flat())), 300],
  ['long runs', damaged(WORDS, longRun(pieces)), 100],
  ['noise', fc.array(fc.oneof(noise, pieces), { maxLength: 30 }), 500],
])('a plan of %s is read or refused', (_, parts, runs) =>
  fuzz(parts, runs, (each) => refusesOnlyWith(InputError, () => inspectPlan(each.join('')))),
);

test('so are any bytes', () =>
  fuzz(fc.uint8Array({ maxLength: 200, size: 'max' }), 300, (bytes) =>
    refusesOnlyWith(InputError, () => inspectPlan(decodePlan(bytes, 'plan.txt'))),
  ));
