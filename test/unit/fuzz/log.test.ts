import * as fc from 'fast-check';
import { zipSync } from 'fflate';
import { test } from 'vitest';
import { tableFindings } from '../../../src/inspect/table/findings/index.ts';
import { overviewOf } from '../../../src/inspect/table/overview.ts';
import { prune } from '../../../src/inspect/table/predicate.ts';
import { readLog } from '../../../src/inspect/table/read/index.ts';
import { zipFiles } from '../../../src/inspect/table/read/zip.ts';
import { InputError } from '../../../src/plan/errors.ts';
import { duck, newSession } from '../../support/engine.ts';
import { asFiles } from '../../support/logs.ts';
import { damaged, fuzz, longRun, noise, refusesOnlyWith } from './support.ts';

const session = await newSession([
  `CREATE TABLE t PARTITIONED BY (p) TBLPROPERTIES (delta.checkpointInterval = 2, delta.enableDeletionVectors = true)
   AS SELECT /*+ COALESCE(1) */ id, id % 2 p, 'x' || id s, DATE '2025-01-01' d FROM range(8)`,
  "INSERT INTO t VALUES (9, 1, 'y', NULL)",
  'DELETE FROM t WHERE id = 2',
  'OPTIMIZE t ZORDER BY (id)',
]);
const LOG = [...session.exportTable('t')].filter(([path]) => path.startsWith('_delta_log'));
const COMMITS = LOG.filter(([path]) => path.endsWith('.json')).map(([path, bytes]) => [
  path,
  new TextDecoder().decode(bytes),
]);

function inspect(getFiles) {
  return refusesOnlyWith(InputError, async () => {
    const log = await readLog(await getFiles());
    tableFindings(overviewOf(log), 't');
    await prune(log, "id > 3 AND p = 1 AND s < 'y' AND d = '2025-01-01'", duck, 0);
  });
}

/** The log with one of its files changed. */
function withOneOf(files, change) {
  return fc
    .constantFrom(...files)
    .chain(([path, content]) =>
      change(content).map((changed) => ({ ...Object.fromEntries(files), [path]: changed })),
    );
}

/** Every way to put another value in one place. Statistics and schemas are JSON within strings. */
function swaps(value) {
  if (typeof value === 'string' && value.startsWith('{'))
    return swaps(JSON.parse(value))
      .map((swap) => (other) => JSON.stringify(swap(other)))
      .concat((other) => other);
  const inner = Object.entries(typeof value === 'object' ? (value ?? {}) : {}).flatMap(([key, member]) =>
    swaps(member).map((swap) => (other) => Object.assign(structuredClone(value), { [key]: swap(other) })),
  );
  return [(other) => other, ...inner];
}

const marks = fc.constantFrom(...'{}[]",:\\\n`.0-e ', 'null', '1e999');
const odd = fc.oneof(
  fc.constantFrom(
    undefined,
    null,
    true,
    -1,
    0.5,
    1e300,
    '',
    'constructor',
    '%',
    [],
    [null],
    {},
    { toString: 1 },
  ),
  fc.jsonValue({ maxDepth: 1 }),
  longRun(marks),
);

function withOddValue(text) {
  const actions = text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  return fc.tuple(fc.noBias(fc.constantFrom(...swaps(actions).slice(1))), odd).map(([swap, value]) =>
    swap(value)
      .map((action) => JSON.stringify(action))
      .join('\n'),
  );
}

const withDamagedText = (text) =>
  damaged([text.match(/\w+|[\s\S]/g)], fc.oneof(marks, noise)).map((parts) => parts.join(''));

/** Most bytes stay where they were, so that the damage gets past the checks on lengths. */
const withDamagedBytes = (bytes) =>
  fc
    .array(fc.tuple(fc.noBias(fc.nat(bytes.length - 1)), fc.nat(255)), { minLength: 1, maxLength: 4 })
    .map((edits) => edits.reduce((all, [at, byte]) => all.with(at, byte), bytes));

test.each([
  ['an odd value', withOneOf(COMMITS, withOddValue), 300],
  ['damaged text', withOneOf(COMMITS, withDamagedText), 200],
  ['damaged bytes', withOneOf(LOG, withDamagedBytes), 200],
])('a log with %s is read or refused', (_, logs, runs) =>
  fuzz(logs, runs, (log) => inspect(() => asFiles(log))),
);

test('so is a checkpoint with a run of a billion values, wherever it starts', async () => {
  const [path, bytes] = LOG.find(([name]) => name.endsWith('.parquet'));
  for (let at = 4; at < 120; at++) {
    const changed = bytes.slice();
    changed.set([0xfe, 0xff, 0xff, 0xff, 0x07], at);
    await inspect(() => asFiles({ [path]: changed }));
  }
});

test('so is a damaged zip', () =>
  fuzz(withDamagedBytes(zipSync(Object.fromEntries(LOG), { mtime: '2025-01-01' })), 100, (bytes) =>
    inspect(() => zipFiles(new Blob([bytes]), 'log.zip')),
  ));
