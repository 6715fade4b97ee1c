/** Literals and data types. */
import { tokenMatcher } from 'chevrotain';
import { didYouMean, type Span, SqlError, unsupported } from '../../../plan/errors.ts';
import {
  BOOLEAN,
  type DataType,
  MAX_PRECISION,
  type PrimitiveKind,
  STRING,
  VOID,
} from '../../../plan/types.ts';
import type { Expression, Name } from '../../ast.ts';
import { quote, syntaxError } from '../errors.ts';
import {
  findUnit,
  intervalFromText,
  intervalFromTo,
  intervalOf,
  intervalType,
  unitNamed,
} from '../intervals.ts';
import { words } from '../keywords.ts';
import { dateLiteral, literal, numberLiteral, stringValue, timestampLiteral } from '../literals.ts';
import {
  after,
  choice,
  list,
  many,
  nested,
  oneOf,
  optional,
  type Part,
  parens,
  quiet,
  rule,
  seq,
  token,
  when,
} from '../notation.ts';
import type { Gate, Parser } from '../parser.ts';
import { Numeral, Text } from '../tokens.ts';
import { identifier } from './names.ts';

const textToken = token(Text, 'a string');
export const numeral = seq([token(Numeral, 'a number')], ({ image }) => image);

/** Strings that stand side by side are one. */
export const string: Part<string> = rule(() =>
  seq([textToken, many(quiet(textToken))], (first, rest) =>
    [first, ...rest].map(({ image }) => stringValue(image)).join(''),
  ),
);

export const wholeNumber = seq([numeral], (text, span) => {
  if (!/^\d{1,9}$/.test(text)) throw syntaxError(`Expected a whole number, but found ${quote(text)}.`, span);
  return Number(text);
});

/** The minus is part of the literal, which is why -2147483648 is an INT. */
export const startsNegativeNumber: Gate = (parser) =>
  parser.spelling() === '-' && tokenMatcher(parser.peek(1), Numeral);

function isAmount(parser: Parser, distance: number): boolean {
  return [Numeral, Text].some((type) => tokenMatcher(parser.peek(distance), type));
}

/** Tells `INTERVAL 1 DAY -2 HOURS` from `INTERVAL 1 DAY - 2`. */
function isQuantity(parser: Parser, distance: number): boolean {
  const amount = distance + Number(['+', '-'].includes(parser.spelling(distance)));
  return isAmount(parser, amount) && findUnit(parser.spelling(amount + 1)) !== undefined;
}

const unit = rule(() => seq([identifier], ({ text }, span) => unitNamed(text, span)), 'a unit such as DAYS');

function interval(): Part<Expression> {
  const amount = seq([optional(choice('+', '-')), choice(numeral, string)], (sign, text) =>
    sign === '-' ? `-${text.trim().replace(/^\+/, '')}`.replace('--', '') : text,
  );
  const quantity = rule(() => seq([amount, unit], (amount, unit) => ({ amount, unit })));
  const isText: Gate = (parser) => tokenMatcher(parser.peek(1), Text) && !isQuantity(parser, 1);
  return choice(
    when(isText, seq(['INTERVAL', string], intervalFromText)),
    seq(
      [
        'INTERVAL',
        quantity,
        optional(quiet(after('TO', unit))),
        many(quiet(when((parser) => isQuantity(parser, 0), quantity))),
      ],
      (first, to, rest, span) => {
        if (to && rest.length > 0) throw syntaxError('An interval with TO cannot have further units.', span);
        return to ? intervalFromTo(first, to, span) : intervalOf([first, ...rest], span);
      },
    ),
  );
}

/** Alternatives for the choice among primary expressions, where they must come before names. */
export function constants(): Part<Expression>[] {
  const typed: Gate = (parser) => tokenMatcher(parser.peek(1), Text);
  return [
    seq([numeral], numberLiteral),
    when(
      startsNegativeNumber,
      seq(['-', numeral], (text, span) => numberLiteral(`-${text}`, span)),
    ),
    seq([string], (text, span) => literal(text, STRING, span)),
    seq(['NULL'], (span) => literal(null, VOID, span)),
    seq([oneOf({ TRUE: true, FALSE: false })], (value, span) => literal(value, BOOLEAN, span)),
    when(typed, seq(['DATE', string], dateLiteral)),
    when(
      typed,
      seq([choice('TIMESTAMP', 'TIMESTAMP_LTZ'), string], (_, text, span) => timestampLiteral(text, span)),
    ),
    when((parser) => isAmount(parser, 1) || isQuantity(parser, 1), interval()),
  ];
}

const SPELLINGS: Record<PrimitiveKind | 'decimal', string> = {
  void: 'VOID',
  boolean: 'BOOLEAN',
  tinyint: 'TINYINT BYTE',
  smallint: 'SMALLINT SHORT',
  int: 'INT INTEGER',
  bigint: 'BIGINT LONG',
  float: 'FLOAT REAL',
  double: 'DOUBLE',
  decimal: 'DECIMAL DEC NUMERIC',
  string: 'STRING VARCHAR CHAR CHARACTER',
  date: 'DATE',
  timestamp: 'TIMESTAMP TIMESTAMP_LTZ',
};
const KINDS = new Map(
  Object.entries(SPELLINGS).flatMap(([kind, names]) =>
    words(names).map((name) => [name, kind as keyof typeof SPELLINGS] as const),
  ),
);
const UNSUPPORTED_TYPES = words('BINARY GEOGRAPHY GEOMETRY MAP STRUCT TIME TIMESTAMP_NTZ VARIANT');

function namedType({ text }: Name, sizes: number[] | undefined, span: Span): DataType {
  const name = text.toUpperCase();
  if (UNSUPPORTED_TYPES.includes(name)) throw unsupported(`the type ${name}`, '', span);
  const kind = KINDS.get(name);
  const refusal = (message: string): SqlError =>
    new SqlError(message, { errorClass: 'UNSUPPORTED_DATATYPE', span });
  if (!kind) throw refusal(`Spark has no type ${quote(text)}.${didYouMean(text, KINDS.keys())}`);
  const allowed = kind === 'decimal' ? 2 : Number(name.includes('CHAR'));
  if (sizes && sizes.length > allowed)
    throw refusal(`${name} does not take ${allowed ? 'so many sizes' : 'a size'}.`);
  if (kind !== 'decimal') return { kind };
  const [precision = 10, scale = 0] = sizes ?? [];
  if (precision < 1 || precision > MAX_PRECISION || scale > precision) {
    throw refusal(
      `A DECIMAL has 1 to ${MAX_PRECISION} digits, and its scale cannot be more than that number.`,
    );
  }
  return { kind, precision, scale };
}

export const dataType: Part<DataType> = rule(
  () =>
    choice(
      nested(seq(['ARRAY <', dataType, '>'], (element): DataType => ({ kind: 'array', element }))),
      seq(['INTERVAL', unit, optional(after('TO', unit))], (from, to, span) =>
        intervalType(from.field, (to ?? from).field, span),
      ),
      seq([identifier, optional(quiet(parens(list(wholeNumber))))], namedType),
    ),
  'a type such as INT or STRING',
);
