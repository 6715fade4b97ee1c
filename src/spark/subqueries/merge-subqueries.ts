/** Lets scalar subqueries that read the same rows share one run (Spark's MergeSubplans). */
import { type Check, check } from '../../plan/checks.ts';
import type { Expr } from '../../plan/expression.ts';
import type { Plan, Scan } from '../../plan/operators.ts';
import { expressionsOf, nodes, output, sourceLabel } from '../../plan/tree.ts';
import type { Settings } from '../../settings/settings.ts';
import { deterministic, hasSubquery } from '../optimizer/properties.ts';
import { type MergeRules, mergePlans } from './merge-plans.ts';

interface SubqueryGroup {
  plan: Plan;
  /** The subqueries that it answers, by their position. Each has the column that holds its value. */
  members: Map<number, Expr | undefined>;
}

export function isMergeable(plan: Plan): boolean {
  return nodes(plan)
    .flatMap(expressionsOf)
    .every((expr) => deterministic(expr) && !hasSubquery(expr));
}

/** Each subquery joins the first group that can take it. There is a check for each but the first. */
export function mergeSubqueries(
  plans: Plan[],
  settings: Settings,
  sameFiles: (a: Scan, b: Scan) => boolean,
): { groups: SubqueryGroup[]; checks: Check[] } {
  const oneFilter = settings.boolean('spark.sql.optimizer.mergeSubplans.filterPropagation.enabled');
  const symmetric = settings.boolean(
    'spark.sql.optimizer.mergeSubplans.filterPropagation.symmetricFilterPropagation.enabled',
  );
  const rules: MergeRules = { oneFilter, twoFilters: oneFilter && symmetric, sameFiles };
  const groups: SubqueryGroup[] = [];
  const place = (plan: Plan, position: number): Check => {
    const label = `Subquery ${position + 1} shares a scan`;
    let refusal = 'No earlier subquery reads the same tables.';
    for (const group of groups.filter((each) => sourceLabel(each.plan) === sourceLabel(plan))) {
      const [first = 0] = group.members.keys();
      const merged = mergePlans(group.plan, plan, rules);
      if (typeof merged === 'string') {
        refusal = `Not with subquery ${first + 1}. ${merged}`;
        continue;
      }
      group.plan = merged.plan;
      group.members.set(position, merged.renames[0]?.expr);
      return check(label, true, `It runs as a part of subquery ${first + 1}.`);
    }
    groups.push({ plan, members: new Map([[position, output(plan)[0]]]) });
    return check(label, false, refusal);
  };
  return { groups, checks: plans.map(place).slice(1) };
}
