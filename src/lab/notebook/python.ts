/** Puts any text into Python source, where it stays text. */
import { fillParameters } from '../parameters.ts';

/** Controls, halves of surrogate pairs, and what Python or a notebook could take for the end of a line. */
const UNSAFE = /(?![\n\t])[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu;

function escaped(text: string): string {
  return text
    .replace(/\\|"(?="")/g, '\\$&')
    .replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** A text of several lines gets a line break at each end. */
export function pythonString(text: string): string {
  return /["\n]/.test(text) ? `"""\n${escaped(text)}\n"""` : `"${escaped(text)}"`;
}

/** Set-up SQL, with the first seed, and with the notebook's `grow` in place of the parameter. */
export function growingString(sql: string): string {
  const filled = (grow: number): string => fillParameters(sql, { seed: 0, grow });
  if (filled(1) === filled(2)) return pythonString(filled(1));
  const pieces = sql.split(/\$\{grow\}/).map((piece) => fillParameters(piece, { seed: 0, grow: 1 }));
  return `f${pythonString(pieces.map((piece) => piece.replace(/[{}]/g, '$&$&')).join('{grow}'))}`;
}

export function pythonComments(comments: string[]): string[] {
  return comments
    .flatMap((comment) => comment.split('\n'))
    .map((line) => `# ${line.replace(UNSAFE, ' ').trim()}`.trimEnd());
}
