/** Limits that keep the parser, and every later pass over the tree, quick and within the stack. */
import { type Span, SqlError } from '../../plan/errors.ts';

export const MAX_SCRIPT_LENGTH = 1024 * 1024;
export const MAX_STATEMENTS = 10_000;
export const MAX_NESTING = 100;
export const MAX_CHAIN = 1000;
export const MAX_GROUPING_SETS = 4096;
const MAX_TREE_NODES = 1_000_000;

export function tooDeep(span: Span): SqlError {
  return new SqlError(
    `This is nested more than ${MAX_NESTING} levels deep, which is the lab's limit. Split it into steps.`,
    { span },
  );
}

/** A worker's stack may run out before MAX_NESTING is reached. Firefox calls that an InternalError. */
export function withinStack<T>(work: () => T, place: () => Span): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error && /call stack|recursion/i.test(`${error}`)) || error instanceof SqlError)
      throw error;
    throw new SqlError('This is nested too deeply for the lab. Move inner parts to a WITH clause.', {
      span: place(),
    });
  }
}

export function tooLong(span: Span): SqlError {
  const limit = MAX_CHAIN.toLocaleString('en-US');
  return new SqlError(`This chains more than ${limit} terms together, which is the lab's limit.`, { span });
}

/**
 * Visits each node without recursion. Chains within chains add up to a tall tree, and BETWEEN and
 * `CASE x` repeat their operand, so a short text can stand for a huge one: both are refused.
 */
export function walkWithinLimits(root: object, span: Span, visit: (node: object) => void): void {
  const pending: [node: object, height: number][] = [[root, 0]];
  let nodes = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, height] = next;
    const isNode = 'span' in node;
    if (isNode) visit(node);
    if (height > MAX_CHAIN + MAX_NESTING) throw tooLong(span);
    if (isNode && ++nodes > MAX_TREE_NODES) {
      throw new SqlError('This statement is too large for the lab once its shorthand is written out.', {
        span,
      });
    }
    for (const child of Object.values(node)) {
      if (typeof child === 'object' && child !== null) pending.push([child, height + Number(isNode)]);
    }
  }
}
