/** DESCRIBE and SHOW. */
import { history } from '../../delta/log.ts';
import { totalSize } from '../../delta/optimize/bin-packing.ts';
import type { Snapshot } from '../../delta/snapshot.ts';
import {
  BIGINT,
  BOOLEAN,
  type DataType,
  type Field,
  INT,
  STRING,
  TIMESTAMP,
  typeName,
  type Value,
} from '../../plan/types.ts';
import type { CommandOf, Name } from '../../sql/ast.ts';
import { keyOf } from '../lakehouse.ts';
import type { Statement } from '../statement.ts';
import { columnInformation, tableInformation } from './describe-statistics.ts';
import { requireColumn, resultFields } from './names.ts';

const STRINGS: DataType = { kind: 'array', element: STRING };

function stringFields(...names: string[]): Field[] {
  return names.map((name) => ({ name, type: STRING }));
}

/** As Spark prints a map. */
function mapText(entries: Record<string, unknown> = {}): string {
  return `{${Object.entries(entries)
    .map(([key, value]) => `${key} -> ${value}`)
    .join(', ')}}`;
}

function micros(millis: number | undefined): Value {
  return millis === undefined ? null : BigInt(millis) * 1000n;
}

function describeColumn(name: Name, wanted: Name, extended: boolean, statement: Statement): void {
  const { lakehouse, settings } = statement;
  const columns = resultFields(statement.analysis.relation(name, []));
  const table = lakehouse.snapshot(keyOf(name));
  const column = requireColumn(table?.columns ?? columns, wanted, 'UNRESOLVED_COLUMN.WITH_SUGGESTION');
  // Open-source Spark shows no statistics for a Delta table, not even empty ones.
  const shown = extended && !(table && settings.platform === 'spark');
  const statistics = shown ? lakehouse.statistics.get(table?.root ?? '')?.columns.get(column.name) : null;
  statement.answer(stringFields('info_name', 'info_value'), columnInformation(column, statistics));
}

function describeColumns(name: Name, extended: boolean, statement: Statement): void {
  const fields = resultFields(statement.analysis.relation(name, []));
  const table = statement.lakehouse.snapshot(keyOf(name));
  const rows = fields.map((field, index): Value[] => [
    field.name,
    typeName(field.type),
    table?.columns[index]?.comment ?? null,
  ]);
  const statistics =
    statement.settings.platform === 'spark' ? undefined : statement.lakehouse.statistics.get(keyOf(name));
  const section = (title: string, columns: string[] = []): Value[][] =>
    columns.length === 0
      ? []
      : [
          [`# ${title} Information`, '', ''],
          ['# col_name', 'data_type', 'comment'],
          ...columns.flatMap((column) => rows.filter(([own]) => own === column)),
        ];
  statement.answer(stringFields('col_name', 'data_type', 'comment'), [
    ...rows,
    ...section('Partition', table?.partitionColumns),
    ...section('Clustering', table?.clusteringColumns),
    ...(table && extended ? tableInformation(table, statistics) : []),
  ]);
}

function describeDetail(table: Snapshot, statement: Statement): void {
  const { metadata, protocol } = table;
  const details: [string, DataType, Value][] = [
    ['format', STRING, 'delta'],
    ['id', STRING, metadata.id],
    ['name', STRING, `spark_catalog.default.${table.root}`],
    ['description', STRING, metadata.description ?? null],
    ['location', STRING, table.root],
    ['createdAt', TIMESTAMP, micros(metadata.createdTime)],
    ['lastModified', TIMESTAMP, micros(table.timestamp)],
    ['partitionColumns', STRINGS, table.partitionColumns],
    ['clusteringColumns', STRINGS, table.clusteringColumns],
    ['numFiles', BIGINT, BigInt(table.files.length)],
    ['sizeInBytes', BIGINT, BigInt(totalSize(table.files))],
    ['properties', STRING, mapText(table.properties)],
    ['minReaderVersion', INT, protocol.minReaderVersion],
    ['minWriterVersion', INT, protocol.minWriterVersion],
    ['tableFeatures', STRINGS, protocol.writerFeatures ?? ['appendOnly', 'invariants']],
  ];
  statement.answer(
    details.map(([name, type]) => ({ name, type })),
    [details.map(([, , value]) => value)],
  );
}

function describeHistory(table: Snapshot, limit: number | undefined, statement: Statement): void {
  const fields = [
    { name: 'version', type: BIGINT },
    { name: 'timestamp', type: TIMESTAMP },
    ...stringFields('operation', 'operationParameters', 'operationMetrics'),
    { name: 'readVersion', type: BIGINT },
    { name: 'isolationLevel', type: STRING },
    { name: 'isBlindAppend', type: BOOLEAN },
  ];
  statement.historyRequest = { root: table.root };
  const commits = history(statement.lakehouse.store, table.root).slice(0, limit);
  statement.answer(
    fields,
    commits.map((commit) => [
      BigInt(commit.version),
      micros(commit.timestamp),
      commit.operation,
      mapText(commit.operationParameters),
      mapText(commit.operationMetrics),
      commit.readVersion === undefined ? null : BigInt(commit.readVersion),
      commit.isolationLevel ?? null,
      commit.isBlindAppend ?? null,
    ]),
  );
}

export function describe(
  { table, form, limit, column, extended = false }: CommandOf<'describe'>,
  statement: Statement,
): void {
  if (column) describeColumn(table, column, extended, statement);
  else if (form === 'columns') describeColumns(table, extended, statement);
  else if (form === 'detail') describeDetail(statement.lakehouse.requireTable(table), statement);
  else describeHistory(statement.lakehouse.requireTable(table), limit, statement);
}

export function showTables(_: CommandOf<'show-tables'>, statement: Statement): void {
  const { tables, views } = statement.lakehouse;
  const rows = [
    ...[...tables].sort().map((name) => ['default', name, false]),
    ...[...views.keys()].sort().map((name) => ['', name, true]),
  ];
  statement.answer([...stringFields('namespace', 'tableName'), { name: 'isTemporary', type: BOOLEAN }], rows);
}

export function showProperties({ table }: CommandOf<'show-properties'>, statement: Statement): void {
  const { properties, protocol } = statement.lakehouse.requireTable(table);
  const all = {
    ...properties,
    'delta.minReaderVersion': String(protocol.minReaderVersion),
    'delta.minWriterVersion': String(protocol.minWriterVersion),
  };
  statement.answer(stringFields('key', 'value'), Object.entries(all).sort());
}
