/** A table's state as a classic checkpoint: one Parquet file, with a row for each action and a column for each kind. */
import { BIGINT, BOOLEAN, type Field, INT, STRING } from '../plan/types.ts';
import { type NestedRow, type NestedType, writeNested } from '../storage/nested-parquet.ts';
import type { Action, AddFile } from './actions.ts';
import { supportsVectors } from './deletion-vectors/marked-files.ts';
import { fileStats } from './file-stats.ts';
import { partitionValue } from './partitions.ts';
import { isOn } from './properties.ts';
import type { LogState, Snapshot } from './snapshot.ts';
import { hasMinMax, statsColumns } from './statistics.ts';

type Members = Record<string, NestedType>;

const MAP: NestedType = { kind: 'string-map' };
const LIST: NestedType = { kind: 'string-list' };

function struct(fields: Members): NestedType {
  return { kind: 'struct', fields };
}

const FILE: Members = {
  path: STRING,
  partitionValues: MAP,
  size: BIGINT,
  dataChange: BOOLEAN,
  tags: MAP,
  deletionVector: struct({
    storageType: STRING,
    pathOrInlineDv: STRING,
    offset: INT,
    sizeInBytes: INT,
    cardinality: BIGINT,
  }),
};

const OTHER_ACTIONS: Members = {
  remove: struct({ ...FILE, deletionTimestamp: BIGINT, extendedFileMetadata: BOOLEAN }),
  metaData: struct({
    id: STRING,
    name: STRING,
    description: STRING,
    format: struct({ provider: STRING, options: MAP }),
    schemaString: STRING,
    partitionColumns: LIST,
    configuration: MAP,
    createdTime: BIGINT,
  }),
  protocol: struct({
    minReaderVersion: INT,
    minWriterVersion: INT,
    readerFeatures: LIST,
    writerFeatures: LIST,
  }),
  txn: struct({ appId: STRING, version: BIGINT, lastUpdated: BIGINT }),
  domainMetadata: struct({ domain: STRING, configuration: STRING, removed: BOOLEAN }),
};

export function statsForms({ metadata: { configuration } }: LogState): { json: boolean; struct: boolean } {
  return {
    json: isOn(configuration['delta.checkpoint.writeStatsAsJson'] ?? 'true'),
    struct: isOn(configuration['delta.checkpoint.writeStatsAsStruct'] ?? 'true'),
  };
}

/** Parquet has no struct without members, so one is left out. */
function structOf(name: string, columns: Field[], typeOf = ({ type }: Field): NestedType => type): Members {
  if (columns.length === 0) return {};
  return { [name]: struct(Object.fromEntries(columns.map((column) => [column.name, typeOf(column)]))) };
}

function partitionFields({ columns, partitionColumns }: Snapshot): Field[] {
  return partitionColumns.flatMap((name) => columns.filter((column) => column.name === name));
}

function parsedTypes(table: Snapshot): Members {
  const columns = statsColumns(table);
  const ranged = columns.filter(({ type }) => hasMinMax(type));
  return {
    ...structOf('partitionValues_parsed', partitionFields(table)),
    stats_parsed: struct({
      numRecords: BIGINT,
      ...structOf('minValues', ranged),
      ...structOf('maxValues', ranged),
      ...structOf('nullCount', columns, () => BIGINT),
      ...(supportsVectors(table.protocol) && { tightBounds: BOOLEAN }),
    }),
  };
}

function parsedValues(add: AddFile, table: Snapshot): NestedRow {
  const each = (columns: Field[], value: (column: Field) => unknown): NestedRow =>
    Object.fromEntries(columns.map((column) => [column.name, value(column)]));
  const { column } = fileStats(add, table);
  return {
    partitionValues_parsed: each(partitionFields(table), (field) => partitionValue(add, field)),
    stats_parsed: add.stats && {
      ...JSON.parse(add.stats),
      minValues: each(table.columns, ({ name }) => column(name).min),
      maxValues: each(table.columns, ({ name }) => column(name).max),
    },
  };
}

/** The log holds 64-bit integers as numbers, and the Parquet writer wants bigints. */
function asStored(value: unknown, type: NestedType): unknown {
  if (value === null || value === undefined) return undefined;
  if (type.kind === 'bigint') return BigInt(value as number);
  if (type.kind !== 'struct') return value;
  return Object.fromEntries(
    Object.entries(type.fields).map(([name, member]) => [name, asStored((value as NestedRow)[name], member)]),
  );
}

/** A checkpoint changes no data, and says so of each file. */
export function checkpointActions(state: LogState): Action[] {
  return [
    { protocol: state.protocol },
    { metaData: state.metadata },
    ...state.domains.map((domainMetadata) => ({ domainMetadata })),
    ...state.transactions.map((txn) => ({ txn })),
    ...state.files.map((file) => ({ add: { ...file, dataChange: false } })),
    ...state.tombstones.map((file) => ({ remove: { ...file, dataChange: false } })),
  ];
}

export function writeCheckpoint(table: Snapshot): Uint8Array {
  const forms = statsForms(table);
  const add = struct({
    ...FILE,
    modificationTime: BIGINT,
    clusteringProvider: STRING,
    ...(forms.json && { stats: STRING }),
    ...(forms.struct && parsedTypes(table)),
  });
  const columns = { add, ...OTHER_ACTIONS };
  const rows = checkpointActions(table).map((action) =>
    'add' in action ? { add: { ...action.add, ...parsedValues(action.add, table) } } : action,
  );
  return writeNested(
    columns,
    rows.map((row) => asStored(row, struct(columns)) as NestedRow),
  );
}
