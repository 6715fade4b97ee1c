/** Tells a learner why setting a key changes nothing. */
import { nearest } from '../plan/errors.ts';
import { sameName } from '../plan/names.ts';
import { CATALOGUE, SETTING_KEYS, type SettingKey } from './catalogue.ts';
import { PLATFORM_LABELS, PLATFORMS, type Platform } from './setting.ts';

/** Keys that articles recommend, and that are another vendor's, outdated or made up. */
const MISTAKEN_KEYS = new Map([
  [
    'spark.sql.dynamicPartition.enabled',
    'To replace only the partitions that receive rows, set `spark.sql.sources.partitionOverwriteMode` to dynamic.',
  ],
  [
    'spark.sql.dynamicPartitionPruning.enabled',
    "It is Amazon EMR's key. Spark's is `spark.sql.optimizer.dynamicPartitionPruning.enabled`.",
  ],
  [
    'spark.sql.optimizer.flattenScalarSubqueriesWithAggregates.enabled',
    "It is Amazon EMR's key, and open-source Spark lacks it.",
  ],
  [
    'spark.microsoft.delta.optimizeWrite.enabled',
    "Fabric's documentation now uses `spark.databricks.delta.optimizeWrite.enabled`.",
  ],
]);

const LONGEST_KEY = Math.max(...SETTING_KEYS.map((key) => key.length));

/** A sentence on the key that was probably meant, with its leading space, or nothing. */
export function keyAdvice(key: string): string {
  const known = MISTAKEN_KEYS.get(key);
  if (known) return ` ${known}`;
  if (key.startsWith('delta.')) return ' Keys that start with `delta.` go in TBLPROPERTIES.';
  if (key.length > 2 * LONGEST_KEY) return '';
  const ending = `.${key.replace(/^spark\.(sql\.|databricks\.)?/, '')}`;
  const completions = SETTING_KEYS.filter((real) => real.endsWith(ending));
  const match = nearest(key, completions) ?? completions[0] ?? nearest(key, SETTING_KEYS);
  if (!match) return '';
  return `${sameName(match, key) ? ' Keys are case-sensitive.' : ''} Did you mean \`${match}\`?`;
}

export function unknownKeyWarning(key: string): string {
  return `The lab does not know \`${key}\`, so it changes nothing.${keyAdvice(key)}`;
}

export function knownKeyWarnings(key: SettingKey, platform: Platform): string[] {
  const { defaults, modelled } = CATALOGUE[key];
  if (!(platform in defaults)) {
    const owners = PLATFORMS.filter((owner) => owner in defaults).map((owner) => PLATFORM_LABELS[owner]);
    return [
      `\`${key}\` does nothing on ${PLATFORM_LABELS[platform]}. It belongs to ${owners.join(' and ')}.`,
    ];
  }
  return modelled ? [] : [`\`${key}\` is a real setting, but the lab ignores it.`];
}
