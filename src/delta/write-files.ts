/** Writes a data file. It is no part of the table until a commit adds it. */
import { SqlError } from '../plan/errors.ts';
import type { Value } from '../plan/types.ts';
import type { ObjectStore } from '../storage/object-store.ts';
import { type RowGroupLimits, writeParquet } from '../storage/parquet.ts';
import type { AddFile } from './actions.ts';
import { checksum, seededUuid } from './ids.ts';
import { partitionFolder, partitionText } from './partitions.ts';
import { randomPrefix } from './random-prefix.ts';
import type { Column } from './schema.ts';
import type { Snapshot } from './snapshot.ts';
import { collectStats } from './statistics.ts';

interface WriteOptions {
  /** The version that the file's commit will have. */
  version: number;
  task: number;
  /** Counts the files that this task writes. */
  sequence: number;
  now: number;
  dataChange: boolean;
  collectStats: boolean;
  rowGroups?: RowGroupLimits;
}

/** `columns` holds every column of the table, in the table's order, for rows of a single partition. */
export function writeDataFile(
  store: ObjectStore,
  table: Pick<Snapshot, 'root' | 'columns' | 'partitionColumns' | 'properties'>,
  columns: Value[][],
  options: WriteOptions,
): AddFile {
  const all = table.columns.map((column, index) => ({ ...column, values: columns[index] ?? [] }));
  const stored = all.filter(({ name }) => !table.partitionColumns.includes(name));
  const partition = table.partitionColumns
    .flatMap((name) => all.filter((column) => column.name === name))
    .map(({ values: [value = null], ...column }) => ({
      ...column,
      value,
      text: partitionText(value, column.type),
    }));
  for (const column of stored) checkNotNull(column, column.values);
  for (const column of partition) checkNotNull(column, [column.text]);

  const bytes = writeParquet(
    stored,
    stored.map(({ values }) => values),
    options.rowGroups,
  );
  const folder = partition.map((column) => partitionFolder(column, column.value)).join('');
  // The checksum gives new contents a new name even in a re-created table, which caches rely on.
  const seed = [table.root, folder, options.version, options.task, options.sequence, checksum(bytes)];
  const counter = `${folder ? '.' : '-'}c${String(options.sequence).padStart(3, '0')}`;
  const name = (): string =>
    `${randomPrefix(table.properties, seededUuid(...seed)) ?? folder}part-${String(options.task).padStart(5, '0')}-${seededUuid(...seed)}${counter}.snappy.parquet`;
  // Writers that start from one version may write the very same rows.
  while (store.head(`${table.root}/${name()}`)) seed.push('again');
  const add: AddFile = {
    path: encodeURI(name()),
    partitionValues: Object.fromEntries(partition.map(({ name, text }) => [name, text])),
    size: bytes.length,
    modificationTime: options.now,
    dataChange: options.dataChange,
    stats: options.collectStats ? collectStats(table, columns) : undefined,
  };
  store.put(objectPath(table.root, add), bytes, { modified: options.now });
  return add;
}

/** Where the store keeps the file. */
export function objectPath(root: string, file: Pick<AddFile, 'path'>): string {
  return `${root}/${decodeURIComponent(file.path)}`;
}

export function requireStored(store: ObjectStore, path: string): void {
  if (store.head(path)) return;
  throw new SqlError(`The log lists ${path}, but VACUUM has deleted it, so this version cannot be read.`, {
    errorClass: 'FAILED_READ_FILE.FILE_NOT_EXIST',
  });
}

function checkNotNull({ name, nullable }: Column, values: Value[]): void {
  if (nullable || !values.includes(null)) return;
  throw new SqlError(`The column \`${name}\` is NOT NULL, but a row has no value for it.`, {
    errorClass: 'DELTA_NOT_NULL_CONSTRAINT_VIOLATED',
  });
}
