/** Everything that outlives a statement: stored tables, views, settings and caches. */

import { loadSnapshot } from '../delta/log.ts';
import type { Tally } from '../delta/optimize/compaction-trigger.ts';
import type { Snapshot } from '../delta/snapshot.ts';
import { didYouMean, NO_FILES, SqlError } from '../plan/errors.ts';
import type { TableStatistics } from '../plan/statistics.ts';
import { Settings } from '../settings/settings.ts';
import type { Name, Query } from '../sql/ast.ts';
import { DiskCache } from '../storage/disk-cache.ts';
import { NOTHING_ARCHIVED } from '../storage/lifecycle.ts';
import { ObjectStore } from '../storage/object-store.ts';
import { MemoryCache } from './cache/memory-cache.ts';
import type { Checkpoint } from './stream/source.ts';

export interface View {
  query: Query;
  columns: Name[];
}

/** Names ignore letter case. A table's key is also its folder in the store. */
export function keyOf(name: Name): string {
  return name.text.toLowerCase();
}

export class Lakehouse {
  store = new ObjectStore();
  lifecycle = NOTHING_ARCHIVED;
  settings = new Settings();
  tables = new Set<string>();
  views = new Map<string, View>();
  /** What the driver remembers of each table, for auto compaction. */
  tallies = new Map<string, Tally>();
  /** By the name of the flow. */
  checkpoints = new Map<string, Checkpoint>();
  /** What ANALYZE TABLE last found, by the table's key. A write does not update it. */
  statistics = new Map<string, TableStatistics>();
  diskCache = new DiskCache();
  memoryCache = new MemoryCache();
  /** Under `lab.concurrent`, the tables as this statement sees them. A fork starts without. */
  startedFrom: Map<string, Snapshot> | undefined;
  /** The same for the streams' checkpoints. */
  startedFromCheckpoints: ReadonlyMap<string, Checkpoint> | undefined;

  fork(): Lakehouse {
    const copy = new Lakehouse();
    copy.store = this.store.fork();
    copy.lifecycle = this.lifecycle;
    copy.settings = this.settings.fork();
    copy.tables = new Set(this.tables);
    copy.views = new Map(this.views);
    copy.tallies = new Map(this.tallies);
    copy.checkpoints = new Map(this.checkpoints);
    copy.statistics = new Map(this.statistics);
    copy.diskCache = this.diskCache.fork();
    copy.memoryCache = this.memoryCache.fork();
    return copy;
  }

  latest(key: string): Snapshot | undefined {
    return this.tables.has(key) ? loadSnapshot(this.store, key) : undefined;
  }

  /** The version that a statement works on, which other writers may have left behind. */
  snapshot(key: string): Snapshot | undefined {
    return this.startedFrom ? this.startedFrom.get(key) : this.latest(key);
  }

  requireTable(name: Name, nearby: string[] = []): Snapshot {
    const snapshot = this.snapshot(keyOf(name));
    if (snapshot) return snapshot;
    if (this.views.has(keyOf(name))) {
      throw new SqlError(`\`${name.text}\` is a view, and this needs a table.`, {
        errorClass: 'EXPECT_TABLE_NOT_VIEW.NO_ALTERNATIVE',
        span: name.span,
      });
    }
    const known = [...nearby, ...this.tables, ...this.views.keys()];
    const advice =
      (this.tables.has(keyOf(name)) && ' It was created after `lab.concurrent` was turned on.') ||
      (/[/\\]/.test(name.text) ? ` ${NO_FILES}` : didYouMean(name.text, known)) ||
      (known.length > 0 ? ` There is ${known.join(', ')}.` : ' None has been created yet.');
    throw new SqlError(`There is no table or view \`${name.text}\`.${advice}`, {
      errorClass: 'TABLE_OR_VIEW_NOT_FOUND',
      span: name.span,
    });
  }
}
