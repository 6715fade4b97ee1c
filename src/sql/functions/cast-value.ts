/** Spark's CAST on one value, in ANSI mode. */

import { floorDiv, MICROS } from '../../plan/calendar.ts';
import { lookalikeIn } from '../../plan/characters.ts';
import { SqlError } from '../../plan/errors.ts';
import { type Expr, isCall } from '../../plan/expression.ts';
import { formatDecimal, formatValue } from '../../plan/format.ts';
import { type DataType, isFloating, isIntegral, sameType, typeName, type Value } from '../../plan/types.ts';
import { duckType, isYearMonth } from '../duckdb/types.ts';
import { checkPrecision, divideRounded, type Exact, parseExact, pow10, rescale } from './decimal.ts';
import { parseDate, parseTimestamp } from './time-text.ts';

const BITS: Record<string, number> = { TINYINT: 8, SMALLINT: 16, INTEGER: 32 };
const UNIT_SIZES = { year: 12n, month: 1n, ...MICROS };
const MICRO_DIGITS = 6;

/** `whole` as a value of a type that is held as an integer, unless it is out of range. */
export function fitInteger(whole: bigint, type: DataType): number | bigint | undefined {
  const bits = BITS[type.kind === 'date' ? 'INTEGER' : duckType(type)] ?? 64;
  if (BigInt.asIntN(bits, whole) !== whole) return undefined;
  return bits === 64 ? whole : Number(whole);
}

/** The value of a literal, of an array of them, or of valid casts of either. */
export function constantValue(expr: Expr): Value | undefined {
  if (expr.kind === 'literal') return expr.value;
  if (isCall(expr, 'array')) {
    const items = expr.args.map(constantValue);
    return items.includes(undefined) ? undefined : (items as Value[]);
  }
  const value = expr.kind === 'cast' ? constantValue(expr.child) : undefined;
  if (expr.kind !== 'cast' || value === undefined) return undefined;
  try {
    return castValue(value, expr.child.type, expr.type);
  } catch (error) {
    // The error belongs to the row that reaches the cast, and there may be none.
    if (error instanceof SqlError) return undefined;
    throw error;
  }
}

export function castValue(value: Value, from: DataType, to: DataType): Value {
  if (value === null || sameType(from, to)) return value;
  if (to.kind === 'string') return formatValue(value, from);
  if (from.kind === 'array' && to.kind === 'array') {
    return (value as Value[]).map((item) => castValue(item, from.element, to.element));
  }
  const result =
    typeof value === 'string' ? fromText(value, to) : convert(value as number | bigint, from, to);
  if (result !== undefined) return result;
  const malformed = typeof value === 'string' || (to.kind === 'timestamp' && !Number.isFinite(Number(value)));
  const problem = malformed ? 'is not a valid' : 'is out of range for';
  const text = formatValue(value, from)?.slice(0, 80) ?? '';
  throw new SqlError(
    `'${text}' ${problem} ${typeName(to).toUpperCase()}.${lookalikeIn(text) || ' Use try_cast to get NULL instead.'}`,
    { errorClass: malformed ? 'CAST_INVALID_INPUT' : 'CAST_OVERFLOW' },
  );
}

function fromText(padded: string, to: DataType): Value | undefined {
  const text = padded.replace(/^[\0- ]+|(?<![\0- ])[\0- ]+$/g, '');
  switch (to.kind) {
    case 'boolean':
      return /^(t|true|y|yes|1)$/i.test(text) || (/^(f|false|n|no|0)$/i.test(text) ? false : undefined);
    case 'date':
      return parseDate(text);
    case 'timestamp':
      return parseTimestamp(text);
    case 'float':
    case 'double': {
      const number = parseFloating(text);
      return number !== undefined && to.kind === 'float' ? Math.fround(number) : number;
    }
    case 'decimal': {
      const exact = parseExact(text);
      return exact && fromExact(exact, to);
    }
    default:
      return /^[+-]?\d+$/.test(text) ? fitInteger(BigInt(text), to) : undefined;
  }
}

function parseFloating(text: string): number | undefined {
  if (/^(nan|[+-]NaN)$/i.test(text)) return Number.NaN;
  if (/^[+-]?inf(inity)?$/i.test(text)) return (text.startsWith('-') ? -1 : 1) / 0;
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?[fd]?$/i.test(text) ? Number.parseFloat(text) : undefined;
}

function convert(value: number | bigint, from: DataType, to: DataType): Value | undefined {
  if (to.kind === 'boolean') return Number(value) !== 0;
  if (from.kind === 'date') return fitInteger(BigInt(value) * MICROS.day, to);
  if (to.kind === 'date') return Number(floorDiv(value as bigint, MICROS.day));
  if (from.kind === 'interval' && to.kind === 'interval') {
    return fitInteger(BigInt(value) - (to.to === 'second' ? 0n : BigInt(value) % UNIT_SIZES[to.to]), to);
  }
  if (from.kind === 'timestamp' && isIntegral(to))
    return fitInteger(floorDiv(value as bigint, MICROS.second), to);
  return isFloating(from) ? fromFloating(value as number, to) : fromExact(toExact(value, from), to);
}

function fromFloating(value: number, to: DataType): Value | undefined {
  if (isFloating(to)) return to.kind === 'float' ? Math.fround(value) : value;
  if (to.kind === 'decimal') {
    const exact = parseExact(String(value));
    return exact ? fromExact(exact, to) : null;
  }
  const whole = Math.trunc(to.kind === 'timestamp' ? value * 1e6 : value);
  // The largest BIGINT rounds up to 2^63 as a double, and Spark lets it come back.
  return Number.isFinite(whole) ? fitInteger(BigInt(whole) - (whole === 2 ** 63 ? 1n : 0n), to) : undefined;
}

/** A timestamp counts seconds, and an interval counts its last unit. */
function toExact(value: number | bigint, from: DataType): Exact {
  const unscaled = BigInt(value);
  if (from.kind === 'interval' && from.to !== 'second')
    return { unscaled: unscaled / UNIT_SIZES[from.to], scale: 0 };
  if (from.kind === 'interval' || from.kind === 'timestamp') return { unscaled, scale: MICRO_DIGITS };
  return { unscaled, scale: from.kind === 'decimal' ? from.scale : 0 };
}

function fromExact({ unscaled, scale }: Exact, to: DataType): Value | undefined {
  switch (to.kind) {
    case 'decimal':
      return checkPrecision(rescale(unscaled, scale, to.scale), to);
    case 'float':
    case 'double':
      return fromFloating(Number(formatDecimal(unscaled, scale)), to);
    case 'timestamp':
      return fitInteger((unscaled * MICROS.second) / pow10(scale), to);
    case 'interval': {
      const amount = divideRounded(unscaled * UNIT_SIZES[to.to], pow10(scale));
      return fitInteger(isYearMonth(to) ? amount - (amount % UNIT_SIZES[to.to]) : amount, to);
    }
    default:
      return fitInteger(unscaled / pow10(scale), to);
  }
}
