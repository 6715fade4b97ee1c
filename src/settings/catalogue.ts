/** Every key that the lab knows. */
import { ADAPTIVE, DATABRICKS_ADAPTIVE } from './keys/adaptive.ts';
import { DELTA, IGNORED_DELTA } from './keys/delta.ts';
import { FILE_SIZES } from './keys/file-sizes.ts';
import { IGNORED_CLUSTER, IGNORED_SQL, IGNORED_VENDOR } from './keys/ignored.ts';
import { LAB } from './keys/lab.ts';
import { OPTIMIZER } from './keys/optimizer.ts';
import { PARQUET } from './keys/parquet.ts';
import { RETENTION } from './keys/retention.ts';
import { SPARK } from './keys/spark.ts';
import { STREAMING } from './keys/streaming.ts';
import { DISK_CACHE, FILE_PRUNING, LOW_SHUFFLE_MERGE, RANGE_JOIN } from './keys/vendors.ts';

export const CATALOGUE = {
  ...LAB,
  ...STREAMING,
  ...SPARK,
  ...PARQUET,
  ...OPTIMIZER,
  ...ADAPTIVE,
  ...DATABRICKS_ADAPTIVE,
  ...FILE_PRUNING,
  ...RANGE_JOIN,
  ...DISK_CACHE,
  ...LOW_SHUFFLE_MERGE,
  ...FILE_SIZES,
  ...DELTA,
  ...RETENTION,
  ...IGNORED_DELTA,
  ...IGNORED_SQL,
  ...IGNORED_CLUSTER,
  ...IGNORED_VENDOR,
};

export type SettingKey = keyof typeof CATALOGUE;

export const SETTING_KEYS = Object.keys(CATALOGUE) as SettingKey[];

export function isSettingKey(key: string): key is SettingKey {
  return Object.hasOwn(CATALOGUE, key);
}
