/** What the log records about each file: its rows, and each column's minimum, maximum and NULLs. */
import { compareValues } from '../plan/compare.ts';
import { formatValue } from '../plan/format.ts';
import { sameName } from '../plan/names.ts';
import { type DataType, type Field, isNumeric, type Value } from '../plan/types.ts';
import { supportsVectors, VECTORS_PROPERTY } from './deletion-vectors/marked-files.ts';
import { isOn, parseNameList } from './properties.ts';
import type { Snapshot } from './snapshot.ts';
import { truncateMax, truncateMin } from './truncate.ts';
import { isoTimestamp, javaDecimal } from './value-text.ts';

type Table = Pick<Snapshot, 'columns' | 'partitionColumns' | 'properties'> &
  Partial<Pick<Snapshot, 'protocol'>>;

/** A JSON object's members: each name, with its value already written as JSON. */
type Members = [name: string, json: string | undefined][];

const DEFAULT_INDEXED_COLUMNS = 32;
const DEFAULT_PREFIX_LENGTH = 32;

/** The columns that `delta.dataSkippingStatsColumns` names, or else the first few that are in the files. */
export function statsColumns(table: Table): Field[] {
  const stored = table.columns.filter(({ name }) => !table.partitionColumns.includes(name));
  const named = namedStatsColumns(table);
  if (named) return stored.filter((column) => named.some((name) => sameName(name, column.name)));
  const count = Number(table.properties['delta.dataSkippingNumIndexedCols'] ?? DEFAULT_INDEXED_COLUMNS);
  return count < 0 ? stored : stored.slice(0, count);
}

export function namedStatsColumns({ properties }: Table): string[] | undefined {
  const list = properties['delta.dataSkippingStatsColumns'];
  return list === undefined ? undefined : parseNameList(list);
}

/** Other types get only a count of NULLs. */
export function hasMinMax(type: DataType): boolean {
  return isNumeric(type) || type.kind === 'string' || type.kind === 'date' || type.kind === 'timestamp';
}

/** The JSON for `add.stats`. `columns` holds every column of the table. */
export function collectStats(table: Table, columns: Value[][]): string {
  const prefixLength = Number(
    table.properties['delta.dataSkippingStringPrefixLength'] ?? DEFAULT_PREFIX_LENGTH,
  );
  const minValues: Members = [];
  const maxValues: Members = [];
  const nullCount: Members = [];

  for (const { name, type } of statsColumns(table)) {
    const { min, max, nulls } = summarise(
      columns[table.columns.findIndex((column) => column.name === name)] ?? [],
    );
    nullCount.push([name, String(nulls)]);
    if (!hasMinMax(type)) continue;
    minValues.push([name, toJson(typeof min === 'string' ? truncateMin(min, prefixLength) : min, type)]);
    maxValues.push([name, toJson(typeof max === 'string' ? truncateMax(max, prefixLength) : max, type)]);
  }

  const section = (members: Members): string | undefined =>
    members.length > 0 ? jsonObject(members) : undefined;
  const mayGetVector = isOn(table.properties[VECTORS_PROPERTY]) || supportsVectors(table.protocol);
  return jsonObject([
    ['numRecords', String(columns[0]?.length ?? 0)],
    ['minValues', section(minValues)],
    ['maxValues', section(maxValues)],
    ['nullCount', section(nullCount)],
    ['tightBounds', mayGetVector ? 'true' : undefined],
  ]);
}

/** In Spark's order NaN is the greatest number, so a file that holds one has it as its maximum. */
function summarise(values: Value[]): { min: Value; max: Value; nulls: number } {
  let min: Value = null;
  let max: Value = null;
  let nulls = 0;
  for (const value of values) {
    if (value === null) nulls++;
    else if (min === null) min = max = value;
    else if (compareValues(value, max) > 0) max = value;
    else if (compareValues(value, min) < 0) min = value;
  }
  return { min, max, nulls };
}

/** Written by hand, because `JSON.stringify` cannot write a number that a double does not hold. */
export function toJson(value: Value, type: DataType): string | undefined {
  if (value === null) return undefined;
  if (type.kind === 'decimal') return javaDecimal(value as bigint, type.scale);
  const text = type.kind === 'timestamp' ? isoTimestamp(value as bigint, 3) : formatValue(value, type);
  const isJsonNumber = isNumeric(type) && Number.isFinite(Number(value));
  return isJsonNumber ? `${text}` : JSON.stringify(text);
}

export function jsonObject(members: Members): string {
  const present = members.filter(([, json]) => json !== undefined);
  return `{${present.map(([name, json]) => `${JSON.stringify(name)}:${json}`).join(',')}}`;
}
