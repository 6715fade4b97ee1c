/** Spark's rules for the precision and scale of DECIMAL results, and exact arithmetic on unscaled values. */
import { SqlError } from '../../plan/errors.ts';
import { formatDecimal } from '../../plan/format.ts';
import { type DataType, MAX_PRECISION, typeName } from '../../plan/types.ts';

export type DecimalType = Extract<DataType, { kind: 'decimal' }>;
export type Rounding = 'half-up' | 'half-even' | 'floor' | 'ceiling';

const MIN_ADJUSTED_SCALE = 6;
const INTEGRAL_DIGITS: Record<string, number> = { tinyint: 3, smallint: 5, int: 10, bigint: 20 };

export function decimal(precision: number, scale: number): DecimalType {
  return {
    kind: 'decimal',
    precision: Math.min(precision, MAX_PRECISION),
    scale: Math.min(scale, MAX_PRECISION),
  };
}

/** The DECIMAL that holds every value of an integral type. */
export function asDecimal(type: DataType): DecimalType {
  return type.kind === 'decimal' ? type : decimal(INTEGRAL_DIGITS[type.kind] ?? MAX_PRECISION, 0);
}

export function wholeDigits({ precision, scale }: DecimalType): number {
  return precision - scale;
}

/** Past 38 digits, decimal places give way to whole digits, down to `leastScale`. */
function fitted(whole: number, scale: number, leastScale = MIN_ADJUSTED_SCALE): DecimalType {
  return decimal(whole + scale, Math.min(scale, Math.max(MAX_PRECISION - whole, leastScale)));
}

export function widerDecimal(a: DecimalType, b: DecimalType): DecimalType {
  return fitted(Math.max(wholeDigits(a), wholeDigits(b)), Math.max(a.scale, b.scale), 0);
}

export function sumType(a: DecimalType, b: DecimalType): DecimalType {
  return fitted(Math.max(wholeDigits(a), wholeDigits(b)) + 1, Math.max(a.scale, b.scale));
}

export function productType(a: DecimalType, b: DecimalType): DecimalType {
  return fitted(wholeDigits(a) + wholeDigits(b) + 1, a.scale + b.scale);
}

export function quotientType(a: DecimalType, b: DecimalType): DecimalType {
  return fitted(wholeDigits(a) + b.scale, Math.max(MIN_ADJUSTED_SCALE, a.scale + b.precision + 1));
}

export function remainderType(a: DecimalType, b: DecimalType): DecimalType {
  return fitted(Math.min(wholeDigits(a), wholeDigits(b)), Math.max(a.scale, b.scale));
}

const powers: bigint[] = [];

export function pow10(exponent: number): bigint {
  powers[exponent] ??= 10n ** BigInt(exponent);
  return powers[exponent];
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function divideRounded(dividend: bigint, divisor: bigint, rounding: Rounding = 'half-up'): bigint {
  const quotient = dividend / divisor;
  const twiceRest = magnitude(dividend % divisor) * 2n;
  if (twiceRest === 0n) return quotient;
  const negative = dividend < 0n !== divisor < 0n;
  const away = quotient + (negative ? -1n : 1n);
  if (rounding === 'floor' || rounding === 'ceiling')
    return negative === (rounding === 'floor') ? away : quotient;
  if (twiceRest === magnitude(divisor) && rounding === 'half-even')
    return quotient % 2n === 0n ? quotient : away;
  return twiceRest >= magnitude(divisor) ? away : quotient;
}

export function rescale(unscaled: bigint, from: number, to: number, rounding?: Rounding): bigint {
  return to >= from ? unscaled * pow10(to - from) : divideRounded(unscaled, pow10(from - to), rounding);
}

export function checkPrecision(unscaled: bigint, type: DecimalType): bigint {
  if (magnitude(unscaled) < pow10(type.precision)) return unscaled;
  throw new SqlError(
    `${formatDecimal(unscaled, type.scale).slice(0, 80)} does not fit in ${typeName(type).toUpperCase()}.`,
    {
      errorClass: 'NUMERIC_VALUE_OUT_OF_RANGE',
    },
  );
}

export interface Exact {
  unscaled: bigint;
  scale: number;
}

/** Reads `-12.5` or `1.25e3`. A double's shortest text is the decimal that Spark takes it for. */
export function parseExact(text: string): Exact | undefined {
  const [, sign, whole = '', fraction = '', exponent = '0'] =
    /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/i.exec(text) ?? [];
  if (whole + fraction === '') return undefined;
  return { unscaled: BigInt(sign + whole + fraction), scale: fraction.length - Number(exponent) };
}
