/** All that the inspector shows of a table. Plain JSON. */
import type { AddFile } from '../../delta/actions.ts';
import { countVectors, deletedRows, VECTORS_PROPERTY } from '../../delta/deletion-vectors/marked-files.ts';
import { totalSize } from '../../delta/optimize/bin-packing.ts';
import { isOn } from '../../delta/properties.ts';
import { durationMillis, FILE_RETENTION } from '../../delta/retention.ts';
import { healthOf, medianSize } from '../../lab/file-sizes.ts';
import { sum, sumBy } from '../../plan/numbers.ts';
import { clusteringKeys, propertyOf, STATS_COLUMNS, type UserColumn, userColumns } from './columns.ts';
import type { Commit } from './history.ts';
import { type ColumnLayout, layoutOf } from './layout.ts';
import type { UserLog } from './read/index.ts';
import { partitionValueOf } from './stats.ts';

export interface Partition {
  name: string;
  files: number;
  bytes: number;
}

export interface ColumnOverview
  extends Pick<UserColumn, 'name' | 'path' | 'typeName' | 'isPartition' | 'isIndexed'> {
  /** Null for a partition column, and for a type without a minimum and a maximum. */
  layout: ColumnLayout | null;
}

export interface TableOverview {
  /** As far as the log or its folder tells. */
  name: string;
  version: number;
  liveFiles: number;
  liveBytes: number;
  rows: number | null;
  sizes: number[];
  /** Files that are too small, and share their partition with another such. */
  compactableFiles: number;
  filesWithStats: number;
  namesStatsColumns: boolean;
  columns: ColumnOverview[];
  /** The columns that it is laid out by, as paths. */
  keys: { by: 'CLUSTER BY' | 'ZORDER BY'; paths: string[][] } | null;
  /** Null for a table that is not partitioned. */
  partitions: { count: number; medianBytes: number; largest: Partition[]; smallest: Partition[] } | null;
  vectors: { enabled: boolean; files: number; rows: number };
  /** Removed files that were past their retention at the last commit, and that no later VACUUM is known of. */
  expiredBytes: number;
  checkpoint: number | null;
  logBytes: number;
  history: Commit[];
  notes: string[];
}

const PARTITIONS_SHOWN = 6;

export function partitionName(file: AddFile, columns: UserColumn[]): string {
  return columns.map((column) => `${column.name}=${partitionValueOf(file, column) ?? 'NULL'}`).join('/');
}

function balanceOf(groups: Map<string, AddFile[]>): TableOverview['partitions'] {
  const all = [...groups].map(([name, files]) => ({ name, files: files.length, bytes: totalSize(files) }));
  all.sort((a, b) => b.bytes - a.bytes);
  return {
    count: all.length,
    medianBytes: medianSize(all.map(({ bytes }) => bytes)) ?? 0,
    largest: all.slice(0, PARTITIONS_SHOWN),
    smallest: all.slice(PARTITIONS_SHOWN).slice(-PARTITIONS_SHOWN / 2),
  };
}

function keysOf({ state, history }: UserLog, columns: UserColumn[]): TableOverview['keys'] {
  const clustered = clusteringKeys(state, columns);
  if (clustered.length > 0) return { by: 'CLUSTER BY', paths: clustered.map(({ path }) => path) };
  const named = history.findLast(({ zOrderBy }) => zOrderBy.length > 0)?.zOrderBy ?? [];
  const paths = columns.filter(({ name }) => named.includes(name)).map(({ path }) => path);
  return paths.length > 0 ? { by: 'ZORDER BY', paths } : null;
}

function expiredBytes({ state, history }: UserLog): number {
  const retention = durationMillis(propertyOf(state, FILE_RETENTION) ?? 'interval 7 days');
  const timeOf = (commit: Commit | undefined): number => (commit?.timestamp ?? 0) - retention;
  const [vacuumed, cutoff] = [
    timeOf(history.findLast(({ operation }) => operation === 'VACUUM END')),
    timeOf(history.at(-1)),
  ];
  const live = new Set(state.files.map(({ path }) => path));
  const expired = state.tombstones.filter(
    ({ path, deletionTimestamp: time = 0 }) => time >= vacuumed && time < cutoff && !live.has(path),
  );
  const sizes = new Map(expired.map(({ path, size = 0 }) => [path, size]));
  return sum([...sizes.values()]);
}

export function overviewOf(log: UserLog): TableOverview {
  const { state, version, checkpoint, logBytes, history, notes } = log;
  const { files } = state;
  const columns = userColumns(state);
  const partitionColumns = columns.filter(({ isPartition }) => isPartition);
  const groups = Map.groupBy(files, (file) => partitionName(file, partitionColumns));
  const tinyCounts = [...groups.values()].map(
    (group) => group.filter(({ size }) => healthOf(size) === 'tiny').length,
  );
  const layout = layoutOf(files, columns);
  const { name } = state.metadata as { name?: unknown };
  return {
    name: (typeof name === 'string' && name) || log.folder || 'my_table',
    version,
    liveFiles: files.length,
    liveBytes: totalSize(files),
    rows: layout.rows,
    sizes: files.map(({ size }) => size),
    compactableFiles: sum(tinyCounts.filter((count) => count > 1)),
    filesWithStats: layout.filesWithStats,
    namesStatsColumns: propertyOf(state, STATS_COLUMNS) !== undefined,
    columns: columns.map((column) => {
      const { physical, type, ...shown } = column;
      return { ...shown, layout: layout.columns.get(column) ?? null };
    }),
    keys: keysOf(log, columns),
    partitions: partitionColumns.length > 0 ? balanceOf(groups) : null,
    vectors: {
      enabled: isOn(propertyOf(state, VECTORS_PROPERTY)),
      files: countVectors(files),
      rows: sumBy(files, deletedRows),
    },
    expiredBytes: expiredBytes(log),
    checkpoint,
    logBytes,
    history,
    notes,
  };
}
