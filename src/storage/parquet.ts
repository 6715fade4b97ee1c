/** Parquet files to and from columns of values. */
import type { ColumnMetaData } from 'hyparquet';
import { ByteWriter, ParquetWriter } from 'hyparquet-writer';
import { type Field, isFloating, type Value } from '../plan/types.ts';
import { chunkOf, openParquet, type ParquetSource, type RowGroup } from './parquet-footer.ts';
import { parquetType } from './parquet-types.ts';
import { snappyCompress } from './snappy.ts';
import { encodeStrings, utf8Length } from './utf8.ts';

export interface RowGroupLimits {
  rowsPerGroup?: number;
  bytesPerGroup?: number;
}

interface ParquetContents {
  rows: number;
  columns: Value[][];
  rowGroups: RowGroup[];
}

/** Spark's writer first looks at a group's size after this many rows. */
const ROWS_BEFORE_SIZE_CHECK = 100;
/** It leaves out a minimum and a maximum that together take this many bytes. */
const MAX_BOUNDS_BYTES = 4096;

export function writeParquet(
  fields: Field[],
  columns: Value[][],
  { rowsPerGroup = Number.MAX_SAFE_INTEGER, bytesPerGroup = Number.POSITIVE_INFINITY }: RowGroupLimits = {},
): Uint8Array {
  const schema = [
    { name: 'spark_schema', num_children: fields.length },
    ...fields.map(({ name, type }, index) => ({
      name,
      // A required column has no definition levels, which makes it much quicker to write and to read.
      repetition_type: columns[index]?.includes(null) ? ('OPTIONAL' as const) : ('REQUIRED' as const),
      ...parquetType(type),
    })),
  ];
  const columnData = fields.map(({ name, type }, index) => {
    const values = columns[index] ?? [];
    // The library's dictionary takes -0 and 0 for the same value.
    const hasNegativeZero = isFloating(type) && values.some((value) => Object.is(value, -0));
    const data = type.kind === 'string' ? encodeStrings(values) : values;
    return { name, data, offsetIndex: false, encoding: hasNegativeZero ? ('PLAIN' as const) : undefined };
  });
  const encode = (rowGroupSize: number): ParquetWriter => {
    const statisticsTruncateLength = Number.POSITIVE_INFINITY;
    const file = new ParquetWriter({
      writer: new ByteWriter(),
      schema,
      statisticsTruncateLength,
      compressors: { SNAPPY: snappyCompress },
    });
    file.write({ columnData, rowGroupSize });
    return file;
  };

  // A row's size is known only once it is compressed, so a file that turns out too large is cut and encoded again.
  let file = encode(rowsPerGroup);
  const rows = Number(file.num_rows);
  const rowsThatFit = Math.max(
    ROWS_BEFORE_SIZE_CHECK,
    Math.floor((rows * bytesPerGroup) / file.writer.offset),
  );
  if (rowsThatFit < Math.min(rows, rowsPerGroup)) file = encode(rowsThatFit);

  for (const { meta_data } of file.row_groups.flatMap((group) => group.columns)) {
    if (meta_data) meta_data.statistics = usableStatistics(meta_data.statistics);
  }
  file.finish();
  return new Uint8Array(file.writer.getBuffer());
}

/** The library's bounds pass over NaN, which Spark sorts last: a reader that trusted them would lose rows. */
function usableStatistics(
  statistics: ColumnMetaData['statistics'] & { nan_count?: bigint } = {},
): ColumnMetaData['statistics'] {
  const { min_value, max_value, null_count, nan_count } = statistics;
  const size = byteLength(min_value) + byteLength(max_value);
  return nan_count || size >= MAX_BOUNDS_BYTES ? { null_count } : { min_value, max_value, null_count };
}

function byteLength(bound: unknown): number {
  if (typeof bound === 'string') return utf8Length(bound);
  return bound instanceof Uint8Array ? bound.length : 0;
}

/** Fetches the group's chunk of a column. A column that the file lacks is all NULL. */
export function appendColumn(target: Value[], group: RowGroup, name: string): void {
  const chunk = chunkOf(group, name);
  if (chunk) chunk.appendValuesTo(target);
  else for (let row = 0; row < group.rows; row++) target.push(null);
}

/** Fetches the footer and the chunks of `fields`, and nothing else. */
export async function readParquet(source: ParquetSource, fields: Field[]): Promise<ParquetContents> {
  const { rows, rowGroups } = openParquet(source);
  const columns = fields.map(({ name }) => {
    const values: Value[] = [];
    for (const group of rowGroups) appendColumn(values, group, name);
    return values;
  });
  return { rows, columns, rowGroups };
}
