/** Whether a write is optimized or compacted, and to what size: from the session, the table and the platform. */
import type { Settings } from '../../settings/settings.ts';
import { parseBytes } from '../../settings/values.ts';
import { isOn } from '../properties.ts';
import type { Snapshot } from '../snapshot.ts';
import { type FileSizes, totalSize } from './bin-packing.ts';

type Table = Pick<Snapshot, 'properties' | 'partitionColumns'>;

const MIB = 2 ** 20;
const TIB = 2 ** 40;

/** Databricks turns both features on for the commands that change rows, whatever the table says. */
function forcedOn(command: string | null, settings: Settings): 'true' | undefined {
  const changesRows = ['merge', 'update', 'delete'].includes(command?.toLowerCase() ?? '');
  return changesRows && settings.platform === 'databricks' ? 'true' : undefined;
}

export function optimizesWrites(table: Table, command: string | null, settings: Settings): boolean {
  const chosen =
    settings.get('spark.databricks.delta.optimizeWrite.enabled') ??
    forcedOn(command, settings) ??
    table.properties['delta.autoOptimize.optimizeWrite'];
  if (chosen !== undefined) return isOn(chosen);
  const partitioned = table.partitionColumns.length > 0;
  return partitioned && settings.boolean('spark.microsoft.delta.optimizeWrite.partitioned.enabled');
}

/** `auto` lets Databricks choose the size. Its `legacy` is another name for `true`. */
type AutoCompactMode = 'off' | 'fixed' | 'auto';

export function autoCompactMode({ properties }: Table, command: string, settings: Settings): AutoCompactMode {
  const own = isOn(properties['delta.autoOptimize'])
    ? 'true'
    : (properties['delta.autoOptimize.autoCompact']?.toLowerCase() ?? 'false');
  const chosen =
    settings.get('spark.databricks.delta.autoCompact.enabled') ??
    (own === 'false' ? (forcedOn(command, settings) ?? own) : own);
  if (chosen === 'false') return 'off';
  return chosen === 'auto' && settings.platform === 'databricks' ? 'auto' : 'fixed';
}

/** `delta.targetFileSize` overrides the session's sizes, on the platforms that have it. */
function targetFileSize({ properties }: Table, settings: Settings): number | undefined {
  const text = properties['delta.targetFileSize'];
  return text === undefined || settings.platform === 'spark' ? undefined : parseBytes(text);
}

/** Open-source Delta fills a bin with bytes of the shuffle. The vendors document a size for the file. */
export function writeBinSize(table: Table, settings: Settings): { bytes: number; of: 'shuffle' | 'file' } {
  const target = targetFileSize(table, settings);
  const binSize = settings.optionalNumber('spark.databricks.delta.optimizeWrite.binSize');
  if (target === undefined && binSize !== undefined && settings.platform !== 'fabric')
    return { bytes: binSize, of: 'shuffle' };
  return { bytes: target ?? binSize ?? 128 * MIB, of: 'file' };
}

/** Databricks' sizes: 256 MB up to a table of 2.56 TB, rising evenly to 1 GB at 10 TB. */
export function autotunedFileSize(tableBytes: number): number {
  const share = (tableBytes / TIB - 2.56) / (10 - 2.56);
  return Math.round((256 + 768 * Math.min(Math.max(share, 0), 1)) * MIB);
}

function sizesOf(maxFileSize: number, minFileSize: number | undefined, settings: Settings): FileSizes {
  return {
    maxFileSize,
    minFileSize: minFileSize ?? Math.floor(maxFileSize / 2),
    maxDeletedRowsRatio: settings.number('spark.databricks.delta.optimize.maxDeletedRowsRatio'),
    scale: settings.number('lab.scale'),
  };
}

export function optimizeSizes(table: Table, settings: Settings): FileSizes {
  const target = targetFileSize(table, settings);
  if (target !== undefined) return sizesOf(target, undefined, settings);
  return sizesOf(
    settings.number('spark.databricks.delta.optimize.maxFileSize'),
    settings.number('spark.databricks.delta.optimize.minFileSize'),
    settings,
  );
}

export function autoCompactSizes(table: Snapshot, mode: AutoCompactMode, settings: Settings): FileSizes {
  const target = targetFileSize(table, settings);
  if (target !== undefined) return sizesOf(target, undefined, settings);
  const key = 'spark.databricks.delta.autoCompact.maxFileSize';
  const maxFileSize =
    mode === 'auto' && !settings.isSet(key)
      ? autotunedFileSize(totalSize(table.files) * settings.number('lab.scale'))
      : settings.number(key);
  return sizesOf(
    maxFileSize,
    settings.optionalNumber('spark.databricks.delta.autoCompact.minFileSize'),
    settings,
  );
}
