/** Spark SQL text to the syntax tree of ../ast.ts. */
import type { IToken } from 'chevrotain';
import { type Span, SqlError } from '../../plan/errors.ts';
import type { Command, Expression } from '../ast.ts';
import { diagnose } from './diagnose.ts';
import { statement } from './grammar/commands.ts';
import { expression } from './grammar/expressions.ts';
import { MAX_SCRIPT_LENGTH, MAX_STATEMENTS, walkWithinLimits } from './limits.ts';
import { Parser, type Part } from './parser.ts';
import { spanOf, spelling, tokenize } from './tokens.ts';
import { refuseRow, unsupportedStatement } from './unsupported.ts';

export type ParsedStatement = { sql: string; span: Span } & ({ command: Command } | { error: SqlError });

/** A script stops at its first error; a few more are worth marking in an editor, but not thousands. */
const MAX_ERRORS = 20;

/** Guessing at a mistake takes several more parses, which a huge statement is not worth. */
const MAX_TOKENS_TO_RETRY = 20_000;

const parser = new Parser([statement, expression]);

function reach(entry: Part<unknown>, tokens: IToken[]): number {
  if (tokens.length > MAX_TOKENS_TO_RETRY) return 0;
  try {
    const outcome = parser.parse(entry, tokens);
    return 'value' in outcome ? Infinity : outcome.index;
  } catch (error) {
    if (error instanceof SqlError) return parser.position;
    throw error;
  }
}

function parse<T extends object>(entry: Part<T>, tokens: IToken[], span: Span): T {
  const outcome = parser.parse(entry, tokens);
  if (!('value' in outcome)) throw diagnose({ ...outcome, tokens, reach: (others) => reach(entry, others) });
  walkWithinLimits(outcome.value, span, refuseRow);
  return outcome.value;
}

function parseStatement(tokens: IToken[], span: Span): { command: Command } | { error: SqlError } {
  try {
    return { command: parse(statement, tokens, span) };
  } catch (error) {
    if (error instanceof SqlError) return { error: unsupportedStatement(tokens) ?? error };
    throw error;
  }
}

/** A notebook's cell starts with `%sql` or `%%sql`. */
function withoutCellMarker(tokens: IToken[]): IToken[] {
  const signs = tokens.findIndex(({ image }) => image !== '%');
  return (signs === 1 || signs === 2) && spelling(tokens[signs]) === 'SQL' ? tokens.slice(signs + 1) : tokens;
}

function splitStatements(tokens: IToken[]): IToken[][] {
  const ends = [...tokens.flatMap(({ image }, index) => (image === ';' ? [index] : [])), tokens.length];
  return ends
    .map((end, i) => withoutCellMarker(tokens.slice((ends[i - 1] ?? -1) + 1, end)))
    .filter(({ length }) => length > 0);
}

function tooMuch(amount: string): SqlError {
  return new SqlError(`This script is over ${amount}, which is the lab's limit. Run it in parts.`, {
    span: { start: 0, end: 0 },
  });
}

function refused(amount: string): ParsedStatement[] {
  return [{ sql: '', span: { start: 0, end: 0 }, error: tooMuch(amount) }];
}

/** Each statement is parsed on its own, so those before a syntax error can still run. Never throws for bad SQL. */
export function parseScript(text: string): ParsedStatement[] {
  if (text.length > MAX_SCRIPT_LENGTH) return refused('1 MB');
  const all = splitStatements(tokenize(text));
  if (all.length > MAX_STATEMENTS) return refused(`${MAX_STATEMENTS.toLocaleString('en-US')} statements`);

  const statements: ParsedStatement[] = [];
  let errors = 0;
  for (const tokens of all) {
    const span = spanOf(tokens[0] as IToken, tokens.at(-1));
    const result = parseStatement(tokens, span);
    statements.push({ sql: text.slice(span.start, span.end), span, ...result });
    if ('error' in result && ++errors === MAX_ERRORS) break;
  }
  return statements;
}

/** Throws a SqlError if the text is not one expression. */
export function parseExpression(text: string): Expression {
  if (text.length > MAX_SCRIPT_LENGTH) throw tooMuch('1 MB');
  return parse(expression, tokenize(text), { start: 0, end: text.length });
}
