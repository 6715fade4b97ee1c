/** SET and RESET. Spark takes their keys and values as raw text, not as SQL. */
import type { IToken } from 'chevrotain';
import { unquoteName } from '../../../plan/names.ts';
import type { Command, Name } from '../../ast.ts';
import { quote, syntaxError } from '../errors.ts';
import { STATEMENT_WORDS } from '../keywords.ts';
import { stringValue } from '../literals.ts';
import { after, ahead, many, optional, type Part, rule, seq, token, when } from '../notation.ts';
import { QuotedWord, spanOf, spelling, Text, Valid } from '../tokens.ts';
import { string } from './constants.ts';

function followsGap(tokens: IToken[], index: number): boolean {
  const previous = tokens[index - 1];
  return previous !== undefined && spanOf(previous).end !== tokens[index]?.startOffset;
}

/** As typed, with one space for each run of spaces and comments. */
function rawText(tokens: IToken[]): string {
  return tokens.map(({ image }, i) => (followsGap(tokens, i) ? ` ${image}` : image)).join('');
}

/** Raw text would swallow the next statement, and that statement would silently never run. */
function checkEnded(tokens: IToken[]): void {
  const next = tokens.find((word, i) => followsGap(tokens, i) && STATEMENT_WORDS.includes(spelling(word)));
  if (next) throw syntaxError(`A semicolon is missing before ${spelling(next)}.`, spanOf(next));
}

function keyOf(tokens: IToken[]): Name | undefined {
  const [first] = tokens;
  if (!first) return undefined;
  checkEnded(tokens);
  const text = rawText(tokens);
  const span = spanOf(first, tokens.at(-1));
  if (/^(\w[\w.:]*|`[^`]+`)$/.test(text)) return { text: unquoteName(text), span };
  throw syntaxError(
    `${quote(text)} is not a key. Write \`SET key = value\`, with no quotes around the key.`,
    span,
  );
}

function textOf(tokens: IToken[]): string {
  checkEnded(tokens);
  const only = tokens.length === 1 ? tokens[0] : undefined;
  if (only?.tokenType === Text) return stringValue(only.image);
  return only?.tokenType === QuotedWord ? unquoteName(only.image) : rawText(tokens);
}

export function settings(): Part<Command>[] {
  const anyToken = token(Valid, 'a key or a value');
  const key = rule(() => seq([many(when((parser) => parser.spelling() !== '=', anyToken))], keyOf));
  const value = after('=', seq([many(anyToken)], textOf));
  const zoneKey = seq(
    [ahead('SET TIME ZONE')],
    (_, span): Name => ({ text: 'spark.sql.session.timeZone', span }),
  );
  return [
    seq([zoneKey, string], (key, value) => ({ kind: 'set', key, value })),
    seq(['SET', key, optional(value)], (key, value, span) => {
      if (!key && value !== undefined) throw syntaxError('SET needs a key before the `=`.', span);
      return { kind: 'set', key, value };
    }),
    seq(['RESET', key], (key) => ({ kind: 'reset', key })),
  ];
}
