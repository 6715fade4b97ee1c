/** Turns a failed parse into a message that names the likely cause. */
import type { IToken } from 'chevrotain';
import { distance } from 'fastest-levenshtein';
import { lookalikeAdvice, nameCharacter } from '../../plan/characters.ts';
import { type SqlError, unsupported } from '../../plan/errors.ts';
import { Brackets } from './brackets.ts';
import { quote, syntaxError } from './errors.ts';
import { KEYWORDS, RESERVED_WORDS, STATEMENT_WORDS } from './keywords.ts';
import type { Failure } from './parser.ts';
import { PlainWord, QuotedWord, respell, Stray, spanOf, spelling, Unclosed } from './tokens.ts';
import { unsupportedNear } from './unsupported.ts';

interface Attempt extends Failure {
  tokens: IToken[];
  /** How many of these tokens parse; Infinity if they make a whole statement. */
  reach(tokens: IToken[]): number;
}

function strayAdvice(character: string): string {
  const advice = lookalikeAdvice(character);
  if (advice) return ` ${advice}${/[–—]/.test(character) ? ' A comment starts with two.' : ''}`;
  if (/\p{L}/u.test(character)) return ' Put a name with such letters in backticks.';
  return character === '#' ? ' A comment starts with --.' : '';
}

function badToken({ tokens }: Attempt): SqlError | undefined {
  const token = tokens.find(({ tokenType }) => tokenType === Stray || tokenType === Unclosed);
  if (!token) return undefined;
  const { image } = token;
  if (token.tokenType === Stray) {
    return syntaxError(
      `The character ${nameCharacter(image)} cannot be used here.${strayAdvice(image)}`,
      spanOf(token),
    );
  }
  const opener = image.charAt(0);
  const [what, closer] =
    opener === '/' ? ['comment', '*/'] : [opener === '`' ? 'quoted name' : 'string', opener];
  const firstLine = { ...token, image: image.split('\n', 1)[0] ?? '' };
  const [curly] = (what === 'string' && /[‘’“”]/.exec(firstLine.image)) || [];
  const instead = curly ? `, not with the curly quote ${nameCharacter(curly)}.` : '';
  return syntaxError(`This ${what} is never closed. End it with ${closer}${instead}`, spanOf(firstLine));
}

/** Chat marks code with backticks, which here make one name of it all. */
function wrappedInBackticks({ tokens: [first], index }: Attempt): SqlError | undefined {
  if (index > 0 || first?.tokenType !== QuotedWord) return undefined;
  return syntaxError(
    'A statement cannot start with a backtick (U+0060). Remove those around it.',
    spanOf(first),
  );
}

function isSlip(typed: string, keyword: string): boolean {
  if (typed.length < 2 || Math.abs(typed.length - keyword.length) > 2) return false;
  const edits = distance(typed, keyword);
  const sameLetters = [...typed].sort().join('') === [...keyword].sort().join('');
  return edits === 1 || (edits === 2 && (sameLetters || keyword.length > 5));
}

/** A mistyped keyword can pass for an alias, so the words just before the failure are tried too. */
function mistypedKeyword({ tokens, index, reach }: Attempt): SqlError | undefined {
  let best: { token: IToken; keyword: string } | undefined;
  let furthest = index + 1;
  for (const at of [index, index - 1, index - 2]) {
    const token = tokens[at];
    if (token?.tokenType !== PlainWord) continue;
    const typed = spelling(token);
    const candidates = KEYWORDS.filter((keyword) => isSlip(typed, keyword));
    for (const keyword of candidates.sort((a, b) => distance(typed, a) - distance(typed, b))) {
      const reached = reach(tokens.with(at, respell(token, keyword)));
      if (reached > furthest) [best, furthest] = [{ token, keyword }, reached];
    }
  }
  return (
    best &&
    syntaxError(
      `${quote(best.token.image)} is not a keyword. Did you mean ${best.keyword}?`,
      spanOf(best.token),
    )
  );
}

function missingSemicolon({ tokens, index, reach }: Attempt): SqlError | undefined {
  for (const at of [index - 1, index]) {
    const token = tokens[at];
    if (!token || at === 0 || !STATEMENT_WORDS.includes(spelling(token))) continue;
    if (reach(tokens.slice(0, at)) === Infinity && reach(tokens.slice(at)) > 1) {
      return syntaxError(`A semicolon is missing before ${spelling(token)}.`, spanOf(token));
    }
  }
  return undefined;
}

/** In `a, ORDER BY`, ORDER passes for a name, so the comma can be two tokens back. */
function trailingComma({ tokens, index, reach }: Attempt): SqlError | undefined {
  for (const at of [index - 1, index - 2]) {
    const comma = tokens[at];
    const next = spelling(tokens[at + 1]);
    const endsList = ['', ')', ...KEYWORDS].includes(next);
    if (comma?.image === ',' && endsList && reach(tokens.toSpliced(at, 1)) > index) {
      return syntaxError(
        `Remove the comma before ${next ? quote(next) : 'the end of the statement'}.`,
        spanOf(comma),
      );
    }
  }
  return undefined;
}

/** Spark takes a last, unfinished WHERE for an alias, and so returns or deletes every row. */
function keywordAsAlias({ tokens, index, reach }: Attempt): SqlError | undefined {
  const last = tokens.at(-1);
  if (!last || index < tokens.length || !RESERVED_WORDS.includes(spelling(last))) return undefined;
  const readsAsAlias =
    reach(tokens.slice(0, -1)) === Infinity &&
    reach([...tokens.slice(0, -1), respell(last, 'AS'), respell(last, 'x')]) === Infinity;
  if (!readsAsAlias) return undefined;
  return unsupported(
    `${spelling(last)} as an alias, which is how Spark would read this`,
    'Finish the clause, or remove it.',
    spanOf(last),
  );
}

function unbalanced({ tokens, index, expected }: Attempt): SqlError | undefined {
  const { unclosed, unopened } = new Brackets(tokens);
  const found = tokens[index];
  if (found && unopened.includes(index) && expected.includes('the end of the statement')) {
    return syntaxError('This `)` has no `(` to close.', spanOf(found));
  }
  const hintMark = tokens.findLast(({ image }) => image === '/*+' || image === '*/');
  if (hintMark?.image === '/*+')
    return syntaxError('This hint is never closed. End it with */', spanOf(hintMark));
  const opener = tokens[unclosed.findLast((at) => at < index) ?? -1];
  return opener && expected.includes('`)`')
    ? syntaxError('This `(` is never closed.', spanOf(opener))
    : undefined;
}

const MOST_EXPECTED = 7;

function mismatch({ tokens, index, expected }: Attempt): SqlError {
  const shown =
    expected.length > MOST_EXPECTED
      ? expected.toSpliced(MOST_EXPECTED - 1, expected.length - MOST_EXPECTED)
      : expected;
  const wanted =
    shown.length > 1 ? `${shown.slice(0, -1).join(', ')} or ${shown.at(-1)}` : (shown[0] ?? 'more');
  const found = tokens[index];
  if (!found) {
    const last = tokens.at(-1);
    const place = last ? ` after ${quote(last.image)}` : '';
    return syntaxError(
      `Expected ${wanted}${place}, but the statement ends there.`,
      last ? spanOf(last) : { start: 0, end: 0 },
    );
  }
  const hint = found.image === '/*+' ? ' A hint goes straight after SELECT.' : '';
  const asName = RESERVED_WORDS.includes(spelling(found)) && [',', '='].includes(spelling(tokens[index + 1]));
  const advice = asName ? ' To use a keyword as a name, put it in backticks.' : hint;
  return syntaxError(`Expected ${wanted}, but found ${quote(found.image)}.${advice}`, spanOf(found));
}

export function diagnose(attempt: Attempt): SqlError {
  return (
    wrappedInBackticks(attempt) ??
    badToken(attempt) ??
    missingSemicolon(attempt) ??
    unsupportedNear(attempt.tokens, attempt.index) ??
    trailingComma(attempt) ??
    mistypedKeyword(attempt) ??
    keywordAsAlias(attempt) ??
    unbalanced(attempt) ??
    mismatch(attempt)
  );
}
