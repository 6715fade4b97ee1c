/** Tables and files as a report shows them. */
import type { AddFile } from '../delta/actions.ts';
import { fileStats, liveRows } from '../delta/file-stats.ts';
import { candidates, type FileSizes, packBySize } from '../delta/optimize/bin-packing.ts';
import { partitionValue } from '../delta/partitions.ts';
import type { Snapshot } from '../delta/snapshot.ts';
import { formatValue } from '../plan/format.ts';
import { sumBy } from '../plan/numbers.ts';
import { type DataType, typeName, type Value } from '../plan/types.ts';
import type { Bound, ColumnInfo, ColumnRange, CompactionReport, FileInfo } from './report.ts';

export function columnInfo({ columns, partitionColumns }: Snapshot): ColumnInfo[] {
  return columns.map(({ name, type }) => ({
    name,
    type: typeName(type),
    partition: partitionColumns.includes(name),
  }));
}

/** Null if the log lacks some file's row count. */
export function totalRows(files: AddFile[], snapshot: Snapshot): number | null {
  const counts = files.map((file) => liveRows(file, snapshot));
  return counts.includes(null) ? null : sumBy(counts, (rows) => rows ?? 0);
}

export function toBound(value: Value | undefined, type: DataType): Bound | null {
  const text = formatValue(value ?? null, type);
  if (text === null) return null;
  const unit = type.kind === 'decimal' ? 10 ** type.scale : type.kind === 'timestamp' ? 1e6 : 1;
  const position = typeof value === 'string' ? Number.NaN : Number(value) / unit;
  return { text, position: Number.isFinite(position) ? position : null };
}

function describe(file: AddFile, snapshot: Snapshot): FileInfo {
  const stats = fileStats(file, snapshot);
  const ranges = snapshot.columns.flatMap((column): [string, ColumnRange][] => {
    if (snapshot.partitionColumns.includes(column.name)) {
      const only = toBound(partitionValue(file, column), column.type);
      return [[column.name, { min: only, max: only, nullCount: only ? 0 : stats.rows }]];
    }
    const { min, max, nullCount } = stats.column(column.name);
    if (min === undefined && nullCount === undefined) return [];
    return [
      [
        column.name,
        { min: toBound(min, column.type), max: toBound(max, column.type), nullCount: nullCount ?? null },
      ],
    ];
  });
  return {
    path: decodeURIComponent(file.path),
    bytes: file.size,
    rows: liveRows(file, snapshot),
    ...(file.deletionVector && { deletedRows: file.deletionVector.cardinality }),
    partition: file.partitionValues,
    ranges: Object.fromEntries(ranges),
  };
}

const described = new WeakMap<AddFile, FileInfo>();

export function fileInfo(file: AddFile, snapshot: Snapshot): FileInfo {
  const info = described.get(file) ?? describe(file, snapshot);
  described.set(file, info);
  return info;
}

export function describeCompaction(files: AddFile[], table: Snapshot, sizes: FileSizes): CompactionReport {
  const chosen = new Set(candidates(files, sizes));
  const describe = (file: AddFile): FileInfo => fileInfo(file, table);
  return {
    minFileSize: sizes.minFileSize,
    maxFileSize: sizes.maxFileSize,
    bins: packBySize([...chosen], sizes).map((bin) => bin.map(describe)),
    largeEnough: files.filter((file) => !chosen.has(file)).map(describe),
  };
}
