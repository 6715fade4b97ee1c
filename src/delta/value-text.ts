/** Values as the log spells them, in partition values and in statistics. */
import { MICROS, MILLIS } from '../plan/calendar.ts';
import { formatDecimal, formatValue } from '../plan/format.ts';
import { type DataType, TIMESTAMP, type Value } from '../plan/types.ts';

export const MICROS_PER_MILLI = 1000n;

/** ISO 8601 in UTC, cut (not rounded) to `digits` places of a second. */
export function isoTimestamp(micros: bigint, digits: 3 | 6): string {
  const [dateAndTime = '', fraction = ''] = `${formatValue(micros, TIMESTAMP)}`.split('.');
  return `${dateAndTime.replace(' ', 'T')}.${fraction.padEnd(digits, '0').slice(0, digits)}Z`;
}

/** As Java's BigDecimal prints itself: with an exponent below a millionth. */
export function javaDecimal(unscaled: bigint, scale: number): string {
  const digits = String(unscaled).replace('-', '').length;
  const exponent = digits - 1 - scale;
  return exponent < -6
    ? `${formatDecimal(unscaled, digits - 1)}E${exponent}`
    : formatDecimal(unscaled, scale);
}

/** Undefined if the text is no value of the type. */
export function parseValue(text: string, type: DataType): Value | undefined {
  switch (type.kind) {
    case 'string':
      return text;
    case 'boolean':
      return text === 'true';
    case 'tinyint':
    case 'smallint':
    case 'int':
    case 'double':
      return parseNumber(text);
    case 'float': {
      const double = parseNumber(text);
      return double && Math.fround(double);
    }
    case 'bigint':
      return parseUnscaled(text, 0);
    case 'decimal':
      return parseUnscaled(text, type.scale);
    case 'date':
      return parseDays(text);
    case 'timestamp':
      return parseMicros(text);
    default:
      return undefined;
  }
}

function parseNumber(text: string): number | undefined {
  const number = Number(text);
  return Number.isNaN(number) && text !== 'NaN' ? undefined : number;
}

/** Digit by digit, because a double keeps only about 16 of a decimal's 38. */
function parseUnscaled(text: string, scale: number): bigint | undefined {
  const [, whole, fraction = '', exponent = '0'] =
    /^(-?\d+)(?:\.(\d*))?(?:e([+-]?\d{1,2}))?$/i.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const digits = BigInt(whole + fraction);
  const shift = BigInt(scale - fraction.length + Number(exponent));
  return shift >= 0n ? digits * 10n ** shift : digits / 10n ** -shift;
}

function parseDays(text: string): number | undefined {
  const [, year, month, day] = /^([+-]?\d{4,})-(\d\d)-(\d\d)$/.exec(text) ?? [];
  const millis = new Date(0).setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  return Number.isNaN(millis) ? undefined : millis / MILLIS.day;
}

function parseMicros(text: string): bigint | undefined {
  const [, date = '', time, fraction = '', zone = 'Z'] =
    /^(\S+)[T ](\d\d:\d\d:\d\d)(?:\.(\d{1,6}))?(Z|[+-]\d\d:\d\d)?$/.exec(text) ?? [];
  const days = parseDays(date);
  const millisInDay = Date.parse(`1970-01-01T${time}${zone}`);
  if (days === undefined || Number.isNaN(millisInDay)) return undefined;
  return BigInt(days) * MICROS.day + BigInt(millisInDay) * MICROS_PER_MILLI + BigInt(fraction.padEnd(6, '0'));
}
