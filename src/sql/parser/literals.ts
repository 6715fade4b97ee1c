/** The values of numbers, strings, dates and timestamps, by Spark's rules. */

import { lookalikeIn } from '../../plan/characters.ts';
import { at, type Span, SqlError, unsupported } from '../../plan/errors.ts';
import {
  BIGINT,
  DATE,
  type DataType,
  INT,
  MAX_PRECISION,
  TIMESTAMP,
  typeName,
  type Value,
} from '../../plan/types.ts';
import type { Expression } from '../ast.ts';
import { parseDate, parseTimestamp } from '../functions/time-text.ts';
import { quote } from './errors.ts';

const MAX_FLOAT = (2 - 2 ** -23) * 2 ** 127;

export function literal(value: Value, type: DataType, span: Span): Expression {
  return { kind: 'literal', value, type, span };
}

const SUFFIX_TYPES: Record<string, { type: DataType; bits: number }> = {
  Y: { type: { kind: 'tinyint' }, bits: 8 },
  S: { type: { kind: 'smallint' }, bits: 16 },
  L: { type: BIGINT, bits: 64 },
};

function outOfRange(text: string, type: string, span: Span): SqlError {
  return new SqlError(`${quote(text)} does not fit in a ${type.toUpperCase()}.`, {
    errorClass: 'INVALID_NUMERIC_LITERAL_RANGE',
    span,
  });
}

function decimalLiteral(text: string, span: Span): Expression {
  const [mantissa = '', exponent = '0'] = text.split('E');
  const [whole = '', fraction = ''] = mantissa.replace('-', '').split('.');
  const digits = (whole + fraction).replace(/^0+/, '') || '0';
  const shift = Number(exponent) - fraction.length;
  const [zeros, scale] = [Math.max(shift, 0), Math.max(-shift, 0)];
  const precision = Math.max(digits.length + zeros, scale);
  if (precision > MAX_PRECISION) {
    throw new SqlError(`${quote(text)} needs more than the ${MAX_PRECISION} digits that a DECIMAL holds.`, {
      errorClass: 'DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION',
      span,
    });
  }
  const unscaled = BigInt(digits + '0'.repeat(zeros));
  return literal(text.startsWith('-') ? -unscaled : unscaled, { kind: 'decimal', precision, scale }, span);
}

export function numberLiteral(typed: string, span: Span): Expression {
  const suffix = /(?:BD|[LSYDF])$/.exec(typed.toUpperCase())?.[0] ?? '';
  const text = typed.toUpperCase().slice(0, typed.length - suffix.length);
  if (suffix === 'D' || suffix === 'F' || (suffix === '' && text.includes('E'))) {
    const kind = suffix === 'F' ? 'float' : 'double';
    const value = kind === 'float' ? Math.fround(Number(text)) : Number(text);
    if (Math.abs(Number(text)) > (kind === 'float' ? MAX_FLOAT : Number.MAX_VALUE))
      throw outOfRange(typed, kind, span);
    return literal(value, { kind }, span);
  }
  const named = SUFFIX_TYPES[suffix];
  if (suffix !== 'BD' && /^-?0*\d{1,19}$/.test(text)) {
    const value = BigInt(text);
    const candidates = named
      ? [named]
      : [
          { type: INT, bits: 32 },
          { type: BIGINT, bits: 64 },
        ];
    const fit = candidates.find(({ bits }) => BigInt.asIntN(bits, value) === value);
    if (fit) return literal(fit.type === BIGINT ? value : Number(value), fit.type, span);
  }
  if (named) throw outOfRange(typed, typeName(named.type), span);
  return decimalLiteral(text, span);
}

/** `\%` and `\_` keep their backslash, so that LIKE sees it. */
const ESCAPES: Record<string, string> = {
  '0': '\0',
  b: '\b',
  n: '\n',
  r: '\r',
  t: '\t',
  Z: '\x1a',
  '%': '\\%',
  _: '\\_',
};

export function stringValue(image: string): string {
  if (/^r/i.test(image)) return image.slice(2, -1);
  const doubledQuote = image.charAt(0).repeat(2);
  const escapes = /''|""|\\(?:(u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4})|([01][0-7]{2})|([\s\S]))/g;
  return image.slice(1, -1).replace(escapes, (match, hex?: string, octal?: string, other?: string) => {
    if (hex) return String.fromCodePoint(Number.parseInt(hex.slice(1), 16));
    if (octal) return String.fromCharCode(Number.parseInt(octal, 8));
    if (other) return ESCAPES[other] ?? other;
    return match === doubledQuote ? match.charAt(0) : match;
  });
}

export function invalidLiteral(text: string, type: string, example: string, span: Span): SqlError {
  return new SqlError(
    `${quote(text)} is not a valid ${type}. Write it like ${example}.${lookalikeIn(text)}`,
    {
      errorClass: 'INVALID_TYPED_LITERAL',
      span,
    },
  );
}

function parseTyped<T>(text: string, span: Span, parse: (text: string) => T | undefined): T | undefined {
  if (/^(epoch|now|today|tomorrow|yesterday)$/i.test(text.trim())) {
    throw unsupported(`${quote(text)} as a date or time`, 'Use current_date() or write the date out.', span);
  }
  return at(span, () => parse(text.trim()));
}

export function dateLiteral(text: string, span: Span): Expression {
  const days = parseTyped(text, span, parseDate);
  if (days === undefined) throw invalidLiteral(text, 'DATE', "DATE '2026-01-31'", span);
  return literal(days, DATE, span);
}

export function timestampLiteral(text: string, span: Span): Expression {
  const micros = parseTyped(text, span, parseTimestamp);
  if (micros === undefined) throw invalidLiteral(text, 'TIMESTAMP', "TIMESTAMP '2026-01-31 14:30:00'", span);
  return literal(micros, TIMESTAMP, span);
}
