import { expect, test } from 'vitest';
import { CATALOGUE, SETTING_KEYS } from '../../../src/settings/catalogue.ts';
import { PLATFORMS } from '../../../src/settings/setting.ts';
import { Settings } from '../../../src/settings/settings.ts';

const BROADCAST = 'spark.sql.autoBroadcastJoinThreshold';
const PARTITIONS = 'spark.sql.shuffle.partitions';
const FILE_PRUNING = 'spark.databricks.optimizer.dynamicFilePruning';

function on(platform) {
  const settings = new Settings();
  settings.set('lab.platform', platform);
  return settings;
}

test.each(PLATFORMS)('every default on %s is a value that its key accepts', (platform) => {
  for (const key of SETTING_KEYS) {
    const value = on(platform).get(key);
    if (value === undefined) continue;
    const settings = on(platform);
    expect(settings.set(key, value).length, key).toBe(CATALOGUE[key].modelled ? 0 : 1);
    expect(settings.get(key)).toBe(value);
  }
});

test("every key but the lab's own has a source", () => {
  expect(SETTING_KEYS.filter((key) => !CATALOGUE[key].source)).toEqual(
    SETTING_KEYS.filter((key) => key.startsWith('lab.')),
  );
});

test.each([
  [BROADCAST, '10MB', 10 * 2 ** 20],
  [BROADCAST, '2g', 2 ** 31],
  [BROADCAST, '512b', 512],
  [BROADCAST, ' -1 ', -1],
  ['lab.scale', '1e4', 10_000],
  ['lab.now', '2026-03-01 12:30:00', Date.UTC(2026, 2, 1, 12, 30)],
])('reads %s = %s', (key, text, value) => {
  const settings = new Settings();
  expect(settings.set(key, text)).toEqual([]);
  expect(settings.number(key)).toBe(value);
});

test.each([
  [BROADCAST, '1.5GB', 'a size such as'],
  [PARTITIONS, '0', 'at least 1'],
  [PARTITIONS, '10001', 'at most 10,000'],
  [PARTITIONS, '', 'a whole number'],
  ['lab.cores', '1025', 'at most 1,024'],
  ['lab.core', '1', 'Did you mean `lab.cores`?'],
  ['lab.platform', 'fabrik', 'Did you mean `fabric`?'],
  ['lab.now', '2026-02-30', 'a time such as'],
  [FILE_PRUNING, 'on', 'true or false'],
  ['spark.databricks.optimizer.rangeJoin.binSize', '0', 'above 0'],
  ['spark.databricks.delta.optimize.maxFileSize', '128MB', 'that is 134217728'],
  ['spark.sql.ansi.enabled', 'false', 'always follows ANSI'],
  ['spark.sql.session.timeZone', 'Europe/Paris', 'only UTC'],
])('refuses %s = %s and changes nothing', (key, text, message) => {
  const settings = new Settings();
  expect(() => settings.set(key, text)).toThrow(message);
  expect(settings.entries()).toEqual([]);
});

test.each([
  ['spark.sql.shufle.partitions', `Did you mean \`${PARTITIONS}\`?`],
  [BROADCAST.toLowerCase(), `case-sensitive. Did you mean \`${BROADCAST}\`?`],
  [FILE_PRUNING.slice(1), `Did you mean \`${FILE_PRUNING}\`?`],
  ['spark.sql.dynamicFilePruning', `Did you mean \`${FILE_PRUNING}\`?`],
  ['spark.sql.dynamicPartitionPruning.enabled', "EMR's key"],
  ['spark.executor.memory', 'a real setting, but the lab ignores it'],
  ['constructor', 'does not know'],
])('stores %s with a warning', (key, warning) => {
  const settings = new Settings();
  expect(settings.set(key, '1')).toEqual([expect.stringContaining(warning)]);
  expect(settings.get(key)).toBe('1');
});

test('a key that the platform lacks reads as absent until the platform changes', () => {
  const settings = on('spark');
  expect(settings.set(FILE_PRUNING, 'TRUE')[0]).toContain('does nothing on open-source Spark');
  expect([settings.boolean(FILE_PRUNING), settings.has('dynamic-file-pruning')]).toEqual([false, false]);
  settings.reset('lab.platform');
  expect([settings.boolean(FILE_PRUNING), settings.has('dynamic-file-pruning')]).toEqual([true, true]);
});

test('an unset key follows its fallback', () => {
  const settings = new Settings();
  settings.set(BROADCAST, '1k');
  expect(settings.number('spark.sql.adaptive.autoBroadcastJoinThreshold')).toBe(1024);
  expect(settings.isSet('spark.sql.adaptive.autoBroadcastJoinThreshold')).toBe(false);
  expect(settings.optionalNumber('spark.sql.files.minPartitionNum')).toBeUndefined();
});

test('only Databricks accepts auto shuffle partitions', () => {
  const settings = on('databricks');
  settings.set(PARTITIONS, '8');
  expect(settings.set(PARTITIONS, 'auto')[0]).toContain('keeps 200');
  expect(settings.number(PARTITIONS)).toBe(200);
  expect(() => on('fabric').set(PARTITIONS, 'auto')).toThrow('Only Databricks');
});

test('a fork changes apart from its origin', () => {
  const origin = on('fabric');
  const fork = origin.fork();
  expect(fork.platform).toBe('fabric');
  fork.reset();
  expect([origin.platform, fork.platform]).toEqual(['fabric', 'databricks']);
});
