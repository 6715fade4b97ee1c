/** The disk cache under a session's settings: Databricks' own, or Fabric's intelligent cache. */
import { objectPath, requireStored } from '../../delta/write-files.ts';
import type { Settings } from '../../settings/settings.ts';
import type { CacheShape } from '../../storage/disk-cache.ts';
import type { ObjectHead, Usage } from '../../storage/object-store.ts';
import type { Lakehouse } from '../lakehouse.ts';
import type { ScannedFile } from '../report.ts';
import type { Statement } from '../statement.ts';
import type { DiskCacheReport, Medium } from './report.ts';

const DEFAULT_DISK_PERCENT = 50;

function isEnabled(settings: Settings): boolean {
  return (
    settings.boolean('spark.databricks.io.cache.enabled') || settings.boolean('spark.synapse.vegas.useCache')
  );
}

function shapeOf(settings: Settings): CacheShape {
  const disk = settings.number('lab.disk.size');
  const percent = settings.optionalNumber('spark.synapse.vegas.cacheSize') ?? DEFAULT_DISK_PERCENT;
  const allowed = settings.optionalNumber('spark.databricks.io.cache.maxDiskUsage') ?? (disk * percent) / 100;
  return {
    workers: settings.number('lab.workers'),
    capacity: Math.min(allowed, disk) / settings.number('lab.scale'),
  };
}

/** One file, read through the disk cache when that is on. */
export class OpenFile {
  readonly usage: Record<Medium, Usage> = {
    storage: { requests: 0, bytes: 0 },
    disk: { requests: 0, bytes: 0 },
  };
  /** A hit is a file of which nothing had to be fetched. */
  cache: ScannedFile['cache'];
  readonly head: ObjectHead | undefined;
  readonly #path: string;
  readonly #lakehouse: Lakehouse;
  readonly #shape: CacheShape | undefined;

  constructor(path: string, lakehouse: Lakehouse) {
    requireStored(lakehouse.store, path);
    this.head = lakehouse.store.head(path);
    this.#path = path;
    this.#lakehouse = lakehouse;
    this.#shape = isEnabled(lakehouse.settings) ? shapeOf(lakehouse.settings) : undefined;
  }

  readonly read = (start: number, end: number): Uint8Array => {
    const { store, diskCache } = this.#lakehouse;
    const cached = this.#shape && diskCache.read(store, this.#path, { start, end }, this.#shape);
    const usage = this.usage[cached?.hit ? 'disk' : 'storage'];
    usage.requests += 1;
    usage.bytes += end - start;
    this.cache = cached && { worker: cached.worker, hit: this.usage.storage.requests === 0 };
    return cached?.bytes ?? store.get(this.#path, { start, end });
  };
}

/** Counts the hits and misses of files that were read by so many tasks, and models the time that they took. */
export function reportReads(
  files: Pick<OpenFile, 'usage' | 'cache'>[],
  tasks: number,
  statement: Statement,
): void {
  const { settings, report } = statement;
  const atOnce = Math.min(tasks, settings.number('lab.cores'));
  for (const { usage, cache } of files) {
    for (const medium of ['storage', 'disk'] as const) {
      const { requests, bytes } = usage[medium];
      const waiting = (requests * settings.number(`lab.${medium}.latencyMs`)) / 1000;
      const moving = (bytes * settings.number('lab.scale')) / settings.number(`lab.${medium}.bandwidth`);
      report.reads[medium].requests += requests;
      report.reads[medium].bytes += bytes;
      report.reads[medium].seconds += (waiting + moving) / atOnce;
    }
    if (!cache) continue;
    statement.count('cacheHits', Number(cache.hit));
    statement.count('cacheMisses', Number(!cache.hit));
  }
}

/** Brings the disks in line with what a statement changed. Null while the cache is off and empty. */
export function settleDiskCache(lakehouse: Lakehouse): DiskCacheReport | null {
  const { diskCache, store, settings } = lakehouse;
  const shape = shapeOf(settings);
  diskCache.settle(store, shape);
  const disks = Array.from({ length: shape.workers }, (_, worker) => diskCache.files(worker));
  const enabled = isEnabled(settings);
  if (!enabled && disks.flat().length + diskCache.departures.length === 0) return null;

  const live = new Set(
    [...lakehouse.tables].flatMap(
      (table) => lakehouse.snapshot(table)?.files.map((file) => objectPath(table, file)) ?? [],
    ),
  );
  return {
    enabled,
    capacity: shape.capacity,
    workers: disks.map((files) => files.map(({ path, bytes }) => ({ path, bytes, live: live.has(path) }))),
    departures: diskCache.departures,
  };
}
