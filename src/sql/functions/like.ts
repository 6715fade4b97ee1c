import { BOOLEAN, STRING } from '../../plan/types.ts';
import { Operand } from '../duckdb/operand.ts';
import { scripted } from '../duckdb/scripted.ts';
import { type Scalar, scalar } from './definition.ts';
import { fail } from './errors.ts';

/** Checks a LIKE pattern, and rewrites it to use the backslash as its escape. */
function likePattern(pattern: string, escapeCharacter = '\\'): string {
  let result = '';
  let escaped = false;
  for (const character of pattern) {
    if (escaped && !['_', '%', escapeCharacter].includes(character)) {
      fail(
        'INVALID_FORMAT.ESC_IN_THE_MIDDLE',
        `In the pattern '${pattern}', only _, % or the escape may follow the escape.`,
      );
    }
    const isEscape: boolean = !escaped && character === escapeCharacter;
    if (!isEscape) result += escaped || character === '\\' ? `\\${character}` : character;
    escaped = isEscape;
  }
  return escaped
    ? fail('INVALID_FORMAT.ESC_AT_THE_END', `The pattern '${pattern}' ends with its escape character.`)
    : result;
}

function widthAt(text: string, index: number): number {
  return (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
}

/** After a mismatch only the last % takes another character: what an earlier one could take, it can too. */
function fits(text: string, pattern: string): boolean {
  let [inText, inPattern] = [0, 0];
  let retry: { inText: number; inPattern: number } | undefined;
  while (inText < text.length) {
    const symbol = pattern[inPattern++];
    if (symbol === '%') retry = { inText, inPattern };
    else if (symbol === '_') inText += widthAt(text, inText);
    else if ((symbol === '\\' ? pattern[inPattern++] : symbol) === text[inText]) inText++;
    else if (retry) {
      retry.inText += widthAt(text, retry.inText);
      ({ inText, inPattern } = retry);
    } else return false;
  }
  while (pattern[inPattern] === '%') inPattern++;
  return inPattern === pattern.length;
}

/** Given a _ or an escape, DuckDB tries every length for each %, which takes exponential time. */
function suitsDuckDb({ constant }: Operand): boolean {
  if (typeof constant !== 'string' || constant.includes('\\')) return false;
  return !constant.includes('_') || constant.split('%').length <= 3;
}

function like(name: string, doc: string, fold: (sql: Operand | string) => string): Scalar {
  return scalar(`${name}(str, pattern[, escape])`, doc, {
    takes: [STRING],
    gives: BOOLEAN,
    sql: (_, text, pattern, ...escapes) => {
      if (escapes.length === 0 && suitsDuckDb(pattern)) return `${fold(text)} LIKE ${fold(pattern)}`;
      const checked = scripted('like', [pattern, ...escapes], STRING, likePattern);
      const operands = [text, checked].map((sql) => new Operand(fold(sql), STRING));
      return scripted('fits', operands, BOOLEAN, fits);
    },
  });
}

export const LIKES: Scalar[] = [
  like('like', 'Whether str fits a pattern, in which % is any text and _ any character.', String),
  like('ilike', 'LIKE without regard to letter case.', (sql) => `lower(${sql})`),
];
