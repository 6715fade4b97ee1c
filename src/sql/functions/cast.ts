/** Which casts Spark allows, and their SQL. */
import { unsupported } from '../../plan/errors.ts';
import { castTo, type Expr } from '../../plan/expression.ts';
import {
  type DataType,
  isFloating,
  isIntegral,
  isNumeric,
  STRING,
  sameType,
  type Value,
} from '../../plan/types.ts';
import { literalSql } from '../duckdb/literal.ts';
import { as, mapItems, type Operand } from '../duckdb/operand.ts';
import { scripted } from '../duckdb/scripted.ts';
import { duckType, isYearMonth } from '../duckdb/types.ts';
import { castValue } from './cast-value.ts';
import { elementOf, isDatetime, mismatch, sqlName } from './coercion.ts';
import { orNull } from './definition.ts';

/** A double holds this many decimal digits exactly. */
const DOUBLE_DIGITS = 15;

function isExact(type: DataType): boolean {
  return isIntegral(type) || type.kind === 'decimal';
}

function canCast(from: DataType, to: DataType): boolean {
  if (sameType(from, to) || from.kind === 'void' || to.kind === 'string') return true;
  if (from.kind === 'array' || to.kind === 'array') {
    return from.kind === to.kind && canCast(elementOf(from), elementOf(to));
  }
  if (from.kind === 'string' && to.kind === 'interval') {
    throw unsupported('casting a string to an interval', "Write a literal, such as INTERVAL '2' DAY.");
  }
  if (from.kind === 'string') return to.kind !== 'void';
  if (from.kind === 'interval' && to.kind === 'interval') return isYearMonth(from) === isYearMonth(to);
  const pairs = (a: DataType, b: DataType): boolean =>
    (isNumeric(a) && (isNumeric(b) || b.kind === 'boolean' || b.kind === 'timestamp')) ||
    (isExact(a) && b.kind === 'interval') ||
    (isDatetime(a) && isDatetime(b));
  return pairs(from, to) || pairs(to, from);
}

export function resolveCast(child: Expr, type: DataType, lenient: boolean): Expr {
  const from = child.type;
  if (canCast(from, type))
    return sameType(from, type) ? child : { kind: 'cast', child, type, lenient, explicit: true };
  const refusal = `Spark cannot cast ${sqlName(from)} to ${sqlName(type)}.`;
  if (from.kind === 'date' && isNumeric(type))
    throw mismatch(`${refusal} Use unix_date.`, 'CAST_WITH_FUNC_SUGGESTION');
  if (type.kind === 'date' && isNumeric(from)) {
    throw mismatch(`${refusal} Use date_from_unix_date.`, 'CAST_WITH_FUNC_SUGGESTION');
  }
  throw mismatch(refusal, 'CAST_WITHOUT_SUGGESTION');
}

/** Delta gives a value that is written to a column a plain ANSI cast, so a string may fill a DATE. */
export function storeCast(child: Expr, type: DataType, columnName: string): Expr {
  if (canCast(child.type, type)) return castTo(child, type);
  throw mismatch(
    `The column \`${columnName}\` is ${sqlName(type)}, and cannot hold a value of type ${sqlName(child.type)}.`,
    'CAST_WITHOUT_SUGGESTION',
  );
}

export function castSql(child: Operand, to: DataType, lenient = false): string {
  const from = child.type;
  if (sameType(from, to)) return child.sql;
  if (from.kind === 'void') return literalSql({ value: null, type: to });
  if (from.kind === 'array') {
    if (to.kind === 'array') return mapItems(child, (item) => castSql(item, to.element, lenient));
    const texts = mapItems(child, (item) => `coalesce(${castSql(item, STRING)}, 'null')`);
    return `('[' || ${joinSql(texts, "', '")} || ']')`;
  }
  const source = nativeSource(child, to);
  if (source) return `${lenient ? 'TRY_CAST' : 'CAST'}(${source} AS ${duckType(to)})`;
  const cast = (value: Value): Value => castValue(value, from, to);
  return lenient
    ? scripted('try_cast', [child], to, (value: Value) => orNull(() => cast(value)))
    : scripted('cast', [child], to, cast);
}

/** Joins a list of strings, leaving out NULLs. */
export function joinSql(list: Operand | string, separator: Operand | string): string {
  const items = `list_transform(kept, lambda next: ${separator} || next)`;
  const rest = `CASE WHEN len(kept) = 0 THEN '' ELSE list_aggregate(${items}, 'string_agg', '') END`;
  const joined = `substring(${rest}, length(${separator}) + 1)`;
  return `list_transform([list_filter(${list}, lambda text: text IS NOT NULL)], lambda kept: ${joined})[1]`;
}

/** What to hand to DuckDB's own cast, where that gives Spark's answer. */
function nativeSource(child: Operand, to: DataType): string | undefined {
  const from = child.type;
  if (isDatetime(from) && isDatetime(to)) return child.sql;
  if (isIntegral(from) || (from.kind === 'boolean' && to.kind !== 'decimal')) {
    return isNumeric(to) || to.kind === 'string' || to.kind === 'boolean' ? child.sql : undefined;
  }
  if (from.kind === 'float' && to.kind === 'double') return child.sql;
  if (isFloating(from) && to.kind === 'int') return `trunc(${child})`;
  if (from.kind !== 'decimal') return undefined;
  if (to.kind === 'double') return from.precision <= DOUBLE_DIGITS ? child.sql : as(child, STRING);
  return to.kind === 'decimal' ? child.sql : undefined;
}
