/** Finds the scalar subqueries of a plan that can share a run. */
import type { Expr } from '../../plan/expression.ts';
import type { Plan } from '../../plan/operators.ts';
import { expressionsOf, nodes } from '../../plan/tree.ts';
import { subqueriesIn } from '../../spark/optimizer/properties.ts';
import { isMergeable, mergeSubqueries } from '../../spark/subqueries/merge-subqueries.ts';
import type { ScanPlanner } from '../scan/scan-planner.ts';
import type { Statement } from '../statement.ts';

export interface SharedSubquery {
  /** What runs in its place, and the column of that which holds its value. */
  plan: Plan;
  column?: Expr;
}

/** Adds them to `shared`, by each subquery's own plan. */
export async function shareSubqueries(
  root: Plan,
  shared: Map<Plan, SharedSubquery>,
  scans: ScanPlanner,
  { settings, report }: Statement,
): Promise<void> {
  const found = nodes(root)
    .flatMap(expressionsOf)
    .flatMap(subqueriesIn)
    .filter(({ form, outer, plan }) => form === 'scalar' && outer.length === 0 && !shared.has(plan));
  const written = [...new Set(found.map(({ plan }) => plan))].filter(isMergeable);
  if (written.length < 2) return;
  const consulted: Plan[] = [];
  for (const plan of written) consulted.push(await scans.consultLog(plan));
  const { groups, checks } = mergeSubqueries(consulted, settings, (a, b) => scans.sameFiles(a, b));
  report.subqueryMerges.push(...checks);
  for (const { plan, members } of groups) {
    // A merged scan may have a wider filter, and its report should give that one.
    scans.forget(plan);
    for (const [position, column] of members) shared.set(written[position] ?? plan, { plan, column });
  }
}
