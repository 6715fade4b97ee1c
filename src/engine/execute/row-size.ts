/** The size of a row in Spark's own format, UnsafeRow, which is what shuffles and broadcasts carry. */
import type { AggregateCall } from '../../plan/expression.ts';
import type { DataType, Field, Value } from '../../plan/types.ts';
import { utf8Length } from '../../storage/utf8.ts';

/** A shuffle writes each row after its length. */
export const LENGTH_PREFIX_BYTES = 4;

function variablePart(sql: string, type: DataType): string[] {
  if (type.kind === 'string') return [`coalesce((strlen(${sql}) + 7) // 8 * 8, 0)`];
  if (type.kind === 'array') return [`coalesce(16 + 8 * len(${sql}), 0)`];
  return type.kind === 'decimal' && type.precision > 18 ? ['16'] : [];
}

function fixedPart(fieldCount: number): number {
  return 8 * Math.ceil(fieldCount / 64) + 8 * fieldCount;
}

export function hasFixedSize(fields: Pick<Field, 'type'>[]): boolean {
  return fields.every(({ type }) => type.kind !== 'string' && type.kind !== 'array');
}

/** As `rowBytesSql`, for a stored row that is not in DuckDB. */
export function rowBytes(fields: Pick<Field, 'type'>[], columns: Value[][], row: number): number {
  return fields.reduce((bytes, { type }, index) => {
    const value = columns[index]?.[row];
    if (typeof value === 'string') return bytes + 8 * Math.ceil(utf8Length(value) / 8);
    return bytes + (type.kind === 'decimal' && type.precision > 18 ? 16 : 0);
  }, fixedPart(fields.length));
}

/** Null bits, eight bytes a field, and then the fields that do not fit in eight. */
export function rowBytesSql(fields: { sql: string; type: DataType }[]): string {
  return [
    String(fixedPart(fields.length)),
    ...fields.flatMap(({ sql, type }) => variablePart(sql, type)),
  ].join(' + ');
}

const STATISTICAL = /^(stddev|std|var)/;

/** The fields that a partial aggregate sends for one function. Values of varying length count as empty. */
export function bufferFields({ name, args, type }: AggregateCall): { sql: string; type: DataType }[] {
  const word: DataType = { kind: 'bigint' };
  const input = args[0]?.type;
  const total: DataType = input?.kind === 'decimal' ? { ...input, precision: input.precision + 10 } : word;
  let types: DataType[] = [type.kind === 'decimal' ? type : word];
  if (name === 'avg' || (name === 'sum' && input?.kind === 'decimal')) types = [total, word];
  if (STATISTICAL.test(name)) types = [word, word, word];
  return types.map((each) => ({ sql: 'NULL', type: each }));
}
