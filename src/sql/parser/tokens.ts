import { createToken, type IToken, Lexer, type TokenType } from 'chevrotain';
import type { Span } from '../../plan/errors.ts';
import { KEYWORDS, RESERVED_WORDS, words } from './keywords.ts';

function abstractToken(name: string): TokenType {
  return createToken({ name, pattern: Lexer.NA });
}

/** Chevrotain rebuilds a category's index for each member passed to `createToken`, but only once this way. */
function within(category: TokenType, type: TokenType): TokenType {
  return Object.assign(type, { CATEGORIES: [category] });
}

function lexeme(name: string, pattern: RegExp, group?: string): TokenType {
  return createToken({ name, pattern, line_breaks: true, ...(group && { group }) });
}

/** Every token that is not a fault in itself. */
export const Valid = abstractToken('Valid');
export const AnyWord = createToken({ name: 'AnyWord', pattern: Lexer.NA, categories: Valid });
/** A word that is not reserved. */
export const Identifier = within(AnyWord, abstractToken('Identifier'));

export const PlainWord = within(Identifier, lexeme('PlainWord', /\w+/));
export const QuotedWord = within(Identifier, lexeme('QuotedWord', /`(?:[^`]|``)*`(?!`)/));
export const Text = within(
  Valid,
  lexeme('Text', /r'[^']*'|r"[^"]*"|'(?:[^'\\]|\\[\s\S]|'')*'(?!')|"(?:[^"\\]|\\[\s\S]|"")*"(?!")/i),
);
export const Binary = within(Valid, lexeme('Binary', /x'[\da-f]*'/i));
export const Numeral = within(
  Valid,
  lexeme('Numeral', /(?:\d+\.\d*|\.\d+|\d+)(?:e[+-]?\d+)?(?:bd|[lsydf])?(?!\w)/i),
);
export const Unclosed = lexeme('Unclosed', /(?:['"`]|\/\*(?!\+))[\s\S]*/);
export const Stray = lexeme('Stray', /[\ud800-\udbff][\udc00-\udfff]|[\s\S]/);

const Sign = within(
  Valid,
  lexeme('Sign', /\/\*\+|\*\/(?!\*)|<=>|<=|>=|<>|!=|==|=>|->|::|\|\||\|>|[-+*/%&|^~!=<>()[\]{},.;:?@$]/),
);

/** Comments nest in Spark, which a regular expression cannot follow. */
function matchBlockComment(text: string, start: number): [string] | null {
  if (!text.startsWith('/*', start) || text[start + 2] === '+') return null;
  const marks = /\/\*(?!\+)|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return [text.slice(start, marks.lastIndex)];
  }
  return null;
}

/** A space with no width, in what looks like one word, would silently make a name and an alias of it. */
const SPACE = /(?!(?<=\w)[\u200b-\u200d\u2060\ufeff]+\w)[\s\u200b-\u200d\u2060]+/y;

function matchSpace(text: string, start: number): RegExpExecArray | null {
  SPACE.lastIndex = start;
  return SPACE.exec(text);
}

const LEXEMES = [
  createToken({ name: 'Space', pattern: matchSpace, line_breaks: true, group: Lexer.SKIPPED }),
  // Slides break a line with a vertical tab or a line separator.
  lexeme('LineComment', /--[^\r\n\v\u2028\u2029]*/, Lexer.SKIPPED),
  lexeme('MarkdownFence', /`{3}(?: ?[\w-]*sql)?[ \t]*(?![^\r\n])/i, Lexer.SKIPPED),
  createToken({ name: 'BlockComment', pattern: matchBlockComment, line_breaks: true, group: Lexer.SKIPPED }),
  Text,
  Binary,
  Numeral,
  PlainWord,
  QuotedWord,
  Unclosed,
  Sign,
  Stray,
];

const SIGNS = words('/*+ */ <=> <= >= <> != == :: || - + * / % & | ^ ~ ! = < > ( ) [ ] , .');

/** Keywords and signs are looked up after lexing, which is quicker than trying a pattern for each. */
const FIXED_TOKENS = new Map([
  ...SIGNS.map((sign) => [sign, within(Valid, abstractToken(sign))] as const),
  ...KEYWORDS.map(
    (word) =>
      [word, within(RESERVED_WORDS.includes(word) ? AnyWord : Identifier, abstractToken(word))] as const,
  ),
]);

export const VOCABULARY = [Valid, AnyWord, Identifier, ...LEXEMES, ...FIXED_TOKENS.values()];

export function fixedToken(text: string): TokenType {
  const type = FIXED_TOKENS.get(text);
  if (!type) throw new Error(`${text} is neither a keyword nor a sign`);
  return type;
}

/** What to compare with a keyword or a sign. Strings and quoted names keep their quotes, so never match. */
export function spelling(token: IToken | undefined): string {
  return token?.image.toUpperCase() ?? '';
}

export function respell(token: IToken, image: string): IToken {
  const tokenType = FIXED_TOKENS.get(image.toUpperCase()) ?? token.tokenType;
  const tokenTypeIdx = tokenType.tokenTypeIdx ?? token.tokenTypeIdx;
  return { image, startOffset: token.startOffset, tokenType, tokenTypeIdx } as IToken;
}

export function spanOf(first: IToken, last: IToken = first): Span {
  return { start: first.startOffset, end: last.startOffset + last.image.length };
}

const lexer = new Lexer(LEXEMES, { positionTracking: 'onlyOffset', safeMode: true, skipValidations: true });

export function tokenize(text: string): IToken[] {
  return lexer.tokenize(text).tokens.map((token) => respell(token, token.image));
}
