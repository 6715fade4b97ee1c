/** The values of interval literals: months for year-month intervals, microseconds for day-time ones. */
import { MICROS } from '../../plan/calendar.ts';
import { type Span, SqlError } from '../../plan/errors.ts';
import type { DataType, IntervalUnit } from '../../plan/types.ts';
import type { Expression } from '../ast.ts';
import { quote, syntaxError } from './errors.ts';
import { invalidLiteral, literal } from './literals.ts';

interface Unit {
  field: IntervalUnit;
  size: bigint;
}

interface Quantity {
  amount: string;
  unit: Unit;
}

const FIELDS: IntervalUnit[] = ['year', 'month', 'day', 'hour', 'minute', 'second'];
const SIZES = { year: 12n, month: 1n, ...MICROS };

const UNITS = new Map<string, Unit>([
  ...FIELDS.map((field): [string, Unit] => [field, { field, size: SIZES[field] }]),
  ['week', { field: 'day', size: 7n * SIZES.day }],
  ['millisecond', { field: 'second', size: 1000n }],
  ['microsecond', { field: 'second', size: 1n }],
]);

export function findUnit(word: string): Unit | undefined {
  return UNITS.get(word.toLowerCase().replace(/s$/, ''));
}

export function unitNamed(word: string, span: Span): Unit {
  const unit = findUnit(word);
  if (unit) return unit;
  const known = 'YEAR, MONTH, WEEK, DAY, HOUR, MINUTE, SECOND, MILLISECOND or MICROSECOND';
  throw syntaxError(`${quote(word)} is not a unit of an interval. Use ${known}.`, span);
}

function countsMonths(field: IntervalUnit): boolean {
  return field === 'year' || field === 'month';
}

export function intervalType(from: IntervalUnit, to: IntervalUnit, span: Span): DataType {
  if (countsMonths(from) !== countsMonths(to)) {
    throw new SqlError(
      'An interval cannot mix years or months with days or times. Add two intervals in turn.',
      { span },
    );
  }
  if (FIELDS.indexOf(from) > FIELDS.indexOf(to)) throw syntaxError('The larger unit goes before TO.', span);
  return { kind: 'interval', from, to };
}

function measure({ amount, unit }: Quantity, span: Span): bigint {
  const [, sign, whole = '', fraction] = /^([+-]?)\s*(\d{0,20})(?:\.(\d{0,9}))?$/.exec(amount.trim()) ?? [];
  if (!(whole || fraction) || (fraction !== undefined && unit.size !== SIZES.second)) {
    throw invalidLiteral(
      amount,
      'amount for an INTERVAL',
      'INTERVAL 90 MINUTES; only seconds take a fraction',
      span,
    );
  }
  const size = BigInt(whole) * unit.size + BigInt((fraction ?? '').padEnd(6, '0').slice(0, 6));
  return sign === '-' ? -size : size;
}

/** `INTERVAL 1 DAY 2 HOURS` */
export function intervalOf(quantities: Quantity[], span: Span): Expression {
  const fields = FIELDS.filter((field) => quantities.some(({ unit }) => unit.field === field));
  const [from = 'day'] = fields;
  const type = intervalType(from, fields.at(-1) ?? from, span);
  const total = quantities.reduce((sum, quantity) => sum + measure(quantity, span), 0n);
  if (BigInt.asIntN(countsMonths(from) ? 32 : 64, total) !== total) {
    throw new SqlError('This interval is too long to hold.', { span });
  }
  return literal(countsMonths(from) ? Number(total) : total, type, span);
}

/** `INTERVAL '1 day 2 hours'` */
export function intervalFromText(text: string, span: Span): Expression {
  const pieces = text
    .trim()
    .replace(/^interval\s+/i, '')
    .replace(/([+-])\s+/g, '$1')
    .split(/\s+/);
  if (pieces.length % 2 === 1)
    throw invalidLiteral(text, 'INTERVAL', "INTERVAL '3 days' or INTERVAL 3 DAYS", span);
  const quantities = pieces.flatMap((amount, i) =>
    i % 2 === 0 ? [{ amount, unit: unitNamed(pieces[i + 1] ?? '', span) }] : [],
  );
  return intervalOf(quantities, span);
}

/** How each field is written when it follows a larger one. */
const FOLLOWING: Record<IntervalUnit, { pattern: string; example: string }> = {
  year: { pattern: '', example: '' },
  month: { pattern: '-(0?\\d|1[01])', example: '-6' },
  day: { pattern: '', example: '' },
  hour: { pattern: ' ([01]?\\d|2[0-3])', example: ' 12' },
  minute: { pattern: ':([0-5]?\\d)', example: ':30' },
  second: { pattern: ':([0-5]?\\d(?:\\.\\d{1,9})?)', example: ':00' },
};

/** `INTERVAL '1 02:00' DAY TO MINUTE` */
export function intervalFromTo({ amount, unit }: Quantity, to: Unit, span: Span): Expression {
  intervalType(unit.field, to.field, span);
  const fields = FIELDS.slice(FIELDS.indexOf(unit.field), FIELDS.indexOf(to.field) + 1);
  const rest = fields.slice(1).map((field) => FOLLOWING[field]);
  const match = new RegExp(`^([+-]?)(\\d+)${rest.map(({ pattern }) => pattern).join('')}$`).exec(
    amount.trim(),
  );
  if (!match || rest.length === 0 || [unit, to].some(({ field, size }) => size !== SIZES[field])) {
    const range = `${unit.field} TO ${to.field}`.toUpperCase();
    const example =
      rest.length === 0 ? "'1 12' DAY TO HOUR" : `'1${rest.map((f) => f.example).join('')}' ${range}`;
    throw invalidLiteral(amount, 'INTERVAL', `INTERVAL ${example}`, span);
  }
  return intervalOf(
    fields.map((field, i) => ({ amount: `${match[1]}${match[i + 2]}`, unit: { field, size: SIZES[field] } })),
    span,
  );
}
