/** DuckDB cannot be stopped while it tests pairs that give no row, so a join with far too many is refused. */
import { conjuncts } from '../../plan/expression.ts';
import { LIMITS, refuseOver } from '../../plan/limits.ts';
import type { Join, JoinMethod } from '../../plan/operators.ts';
import { output, returnsOnlyLeft, SIDES, usesOnly } from '../../plan/tree.ts';

/** Whether each pair is sure to be tested. A lookup by key may end at a row's first match. */
function testsEveryPair(join: Join, { keys, residual }: JoinMethod): boolean {
  if (keys.length > 0 && returnsOnlyLeft(join.type)) return false;
  return conjuncts(keys.length > 0 ? residual : join.condition).some((term) =>
    SIDES.every((side) => !usesOnly(term, output(join[side]))),
  );
}

/** `countPairs` takes a query, so it is called only when the product of the sides, `allPairs`, is too large. */
export async function refuseEndlessJoin(
  join: Join,
  method: JoinMethod,
  allPairs: number,
  countPairs: () => Promise<number>,
): Promise<void> {
  if (allPairs <= LIMITS.joinPairs || !testsEveryPair(join, method)) return;
  const advice = method.range
    ? `Choose a bin size smaller than ${method.range.binSize}.`
    : 'Filter the sides first, or join on an equality that few rows share.';
  refuseOver(await countPairs(), LIMITS.joinPairs, 'pairs of rows tested in one join', undefined, advice);
}
