/** Functions of patterns. Regular expressions run in DuckDB's RE2, which takes linear time. */
import { unsupported } from '../../plan/errors.ts';
import type { Expr } from '../../plan/expression.ts';
import { BOOLEAN, INT, STRING } from '../../plan/types.ts';
import { quote, raise } from '../duckdb/literal.ts';
import type { Operand } from '../duckdb/operand.ts';
import { arrayOf, constantArgument } from './coercion.ts';
import { type Scalar, scalar } from './definition.ts';
import { fail } from './errors.ts';
import { LIKES } from './like.ts';

const TOKEN = /\\.|\[\^?\]?(?:\\.|[^\\\]])*\]?|\(\?<?[=!>]|\(\?[a-z-]+\)|\(\?<|[*+?}]\+|./gs;
const BEYOND_RE2 =
  /^(\\[1-9kGRXZhHvVQ]|\(\?<?[=!>]|[*+?}]\+|\(\?[a-z-]*[^is)][a-z-]*\)|\[(?:\\.|[^\\])*(?:&&|\[).*)$/s;

interface Regex {
  source: string;
  groups: number;
  matchesNothing: boolean;
  tokens: string[];
}

function opensGroup(token: string): boolean {
  return token === '(' || token === '(?<';
}

/** Each group is settled alone, since JavaScript would try every way through `(a?|b?)(a?|b?)…`. */
function matchesEmptyText(tokens: string[]): boolean {
  const outer: string[] = [];
  let current = '';
  for (const token of tokens) {
    if (opensGroup(token)) outer.push(current);
    current = opensGroup(token) ? token : current + token;
    if (token === ')') current = outer.pop() + (new RegExp(current).test('') ? '(?:)' : 'x');
  }
  return new RegExp(current).test('');
}

/** Java's syntax as RE2's. What only a backtracking engine can do is refused. */
function translate(pattern: string): Regex {
  const tokens = pattern.match(TOKEN) ?? [];
  const beyond = tokens.find((token) => BEYOND_RE2.test(token));
  if (beyond) throw unsupported(`\`${beyond}\` in a regular expression`);
  const dotTakesAll = tokens.some((token) => /^\(\?i?si?\)$/.test(token));
  const spelling: Record<string, string> = {
    '(?<': '(?P<',
    '\\s': '[\\s\\v]',
    '\\S': '[^\\s\\v]',
    '.': dotTakesAll ? '.' : '[^\\n\\r\\x{85}\\x{2028}\\x{2029}]',
  };
  if (tokens.some((token) => /^\(\?s?i/.test(token)) && /\P{ASCII}/u.test(pattern)) {
    throw unsupported('(?i) with letters outside ASCII', 'Use lower().');
  }
  const inClass = (token: string): string =>
    token.replace(/\\./g, (each) => (each === '\\s' ? '\\s\\v' : each));
  const source = tokens.map((token) => spelling[token] ?? inClass(token)).join('');
  try {
    // Without its assertions, a pattern can match no characters somewhere only if it matches ''.
    const bare = tokens.map((token) => (/^(\\[bBAz]|\(\?[is]+\))$/.test(token) ? '(?:)' : token));
    // This only checks the syntax. JavaScript compiles a pattern when it first runs.
    new RegExp(bare.join(''));
    const groups = tokens.filter((token, index) => opensGroup(token) && tokens[index + 1] !== '?').length;
    return { source, tokens, groups, matchesNothing: matchesEmptyText(bare) };
  } catch {
    return fail('INVALID_PARAMETER_VALUE.PATTERN', `'${pattern}' is not a valid regular expression.`);
  }
}

function withRegex(text: Operand, pattern: Operand, sql: (regex: Regex) => string): string {
  if (pattern.constant === null) return 'NULL::VARCHAR';
  const regex = translate(String(pattern.constant));
  if (!regex.tokens.includes('$')) return sql(regex);
  // Java's $ also matches before a final line break, which RE2 cannot express.
  const refusal = raise(
    unsupported('$ on text that ends with a line break', 'Write \\\\z for the very end.'),
  );
  return `CASE WHEN right(${text}, 1) IN (chr(10), chr(13)) THEN ${refusal} ELSE ${sql(regex)} END`;
}

function checkRegex(text: Expr, pattern: Expr, ...rest: Expr[]): Expr[] {
  translate(String(constantArgument(pattern, 'regular expression')));
  return [text, pattern, ...rest];
}

/** RE2 and Java find different empty matches when they search again after a match. */
function checkRepeatable(pattern: Expr): void {
  if (!translate(String(constantArgument(pattern, 'regular expression'))).matchesNothing) return;
  throw unsupported('a pattern that can match no characters here', 'Use + in place of *.');
}

function replacementFor(replacement: string, groups: number): string {
  return replacement.replace(/\\(.?)|\$(\d?)/gs, (_, escaped?: string, group?: string) => {
    if (escaped) return escaped === '\\' ? '\\\\' : escaped;
    if (group && Number(group) <= groups) return `\\${group}`;
    return fail(
      'INVALID_REGEXP_REPLACE',
      `In '${replacement}', $ must name a group of the pattern, and \\ must escape a character.`,
    );
  });
}

function splitSql(text: Operand, { source }: Regex): string {
  return source === '' ? `string_split(${text}, '')` : `string_split_regex(${text}, ${quote(source)})`;
}

export const PATTERNS: Scalar[] = [
  ...LIKES,
  scalar('rlike(str, regexp)', 'Whether a regular expression matches somewhere in str.', {
    aliases: ['regexp', 'regexp_like'],
    takes: [STRING],
    prepare: checkRegex,
    gives: BOOLEAN,
    sql: (_, text, pattern) =>
      `CAST(${withRegex(text, pattern, ({ source }) => `regexp_matches(${text}, ${quote(source)})`)} AS BOOLEAN)`,
  }),
  scalar('regexp_extract(str, regexp[, group])', 'A group of the first match, by default group 1.', {
    takes: [STRING, STRING, INT],
    prepare: (text, pattern, ...group) => {
      if (group.some((arg) => Number(constantArgument(arg, 'group')) > 9)) throw unsupported('groups past 9');
      return checkRegex(text, pattern, ...group);
    },
    gives: STRING,
    sql: (_, text, pattern, index?: Operand) =>
      withRegex(text, pattern, ({ source, groups }) => {
        const group = index ? index.constant : 1;
        if (group === null) return 'NULL';
        if (Number(group) >= 0 && Number(group) <= groups)
          return `regexp_extract(${text}, ${quote(source)}, ${group})`;
        const message = `The regular expression has no group ${group}. Group 0 is the whole match.`;
        const error = raise({ errorClass: 'INVALID_PARAMETER_VALUE.REGEX_GROUP_INDEX', message });
        return `CASE WHEN regexp_matches(${text}, ${quote(source)}) THEN ${error} ELSE left(${text}, 0) END`;
      }),
  }),
  scalar(
    'regexp_replace(str, regexp, replacement)',
    'str with every match replaced. $1 stands for group 1.',
    {
      takes: [STRING],
      prepare: (text, pattern, replacement) => {
        checkRepeatable(pattern);
        constantArgument(replacement, 'replacement');
        return [text, pattern, replacement];
      },
      gives: STRING,
      sql: (_, text, pattern, { constant }) =>
        withRegex(text, pattern, ({ source, groups }) => {
          if (constant === null) return 'NULL';
          return `regexp_replace(${text}, ${quote(source)}, ${quote(replacementFor(String(constant), groups))}, 'g')`;
        }),
    },
  ),
  scalar('split(str, regexp[, limit])', 'An array of the parts between matches.', {
    takes: [STRING, STRING, INT],
    prepare: (text, pattern, ...limit) => {
      const source = String(constantArgument(pattern, 'regular expression'));
      if (source !== '') checkRepeatable(pattern);
      // DuckDB starts afresh after each match, so it would see a beginning there.
      if (translate(source).tokens.some((token) => /^(\^|\\[AbB])$/.test(token)))
        throw unsupported('^ or \\b here');
      if (limit.every((arg) => Number(constantArgument(arg, 'limit') ?? 1) <= 0)) return [text, pattern];
      throw unsupported('a limit on the parts', 'Use split_part or substring_index.');
    },
    gives: arrayOf(STRING),
    sql: (_, text, pattern) => withRegex(text, pattern, (regex) => splitSql(text, regex)),
  }),
];
