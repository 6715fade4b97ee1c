/** Takes a script apart into statements that are safe to run outside the lab. */

import { unquoteName } from '../../plan/names.ts';
import type { Command } from '../../sql/ast.ts';
import { type ParsedStatement, parseScript } from '../../sql/parser/index.ts';
import { spanOf, tokenize } from '../../sql/parser/tokens.ts';
import { withoutLabKeys } from './lab-keys.ts';
import { nodesOf } from './tree.ts';

/** `comments` are those above it and after it on its last line. */
export type Step = { sql: string; comments: string[] } & ({ command: Command } | { problem: string });

/** Where `default.x` is a column of something that is itself named `default`. */
function aliasedDefaults(command: Command): Set<number> {
  const qualified = nodesOf(command).filter(
    ({ parts, qualifier }) => (parts?.[0] ?? qualifier)?.toLowerCase() === 'default',
  );
  return new Set(qualified.map(({ span }) => span.start));
}

/** `default` is the lab's only schema. On a cluster it holds other people's tables, so its name must go. */
function portableText(sql: string, offset: number, command: Command): string {
  const tokens = tokenize(sql);
  const aliased = aliasedDefaults(command);
  const word = (index: number): string => unquoteName(tokens[index]?.image ?? '').toLowerCase();
  const dropped = new Set<number>();
  tokens.forEach(({ startOffset }, at) => {
    if (word(at - 1) === '.' || aliased.has(offset + startOffset)) return;
    const prefix = [
      ['spark_catalog', '.', 'default', '.'],
      ['default', '.'],
    ].find((words) => words.every((each, index) => word(at + index) === each));
    for (const index of prefix?.keys() ?? []) dropped.add(at + index);
  });
  const pieces = tokens.map((token, index) => {
    const previous = tokens[index - 1];
    const gap = sql.slice(previous ? spanOf(previous).end : 0, token.startOffset);
    return withoutLabKeys(gap) + (dropped.has(index) ? '' : token.image);
  });
  return pieces.join('');
}

/** What stands between two statements is spaces, semicolons, comments and perhaps `%sql`. */
function commentsIn(gap: string): string[] {
  const comments = [...gap.matchAll(/--(.*)|\/\*([\s\S]*?)\*\//g)];
  return comments.map(([, line, block]) => withoutLabKeys(line ?? block ?? ''));
}

function splitGap(gap: string): [sameLine: string, below: string] {
  const [sameLine = ''] = /^[ \t;]*--.*/.exec(gap) ?? [];
  return [sameLine, gap.slice(sameLine.length)];
}

/** `parseable` is the script with something of the same length in place of each `${parameter}`. */
export function stepsOf(script: string, parseable = script): Step[] {
  const statements = parseScript(parseable);
  return statements.map((statement: ParsedStatement, index): Step => {
    const { start, end } = statement.span;
    const before = script.slice(statements[index - 1]?.span.end ?? 0, start);
    const [sameLine, below] = splitGap(script.slice(end, statements[index + 1]?.span.start));
    const last = index === statements.length - 1 && 'command' in statement;
    const comments = [index === 0 ? before : splitGap(before)[1], sameLine, last ? below : ''].flatMap(
      commentsIn,
    );
    const sql = script.slice(start, end);
    if ('error' in statement) return { sql, comments, problem: statement.error.message };
    return { sql: portableText(sql, start, statement.command), comments, command: statement.command };
  });
}
