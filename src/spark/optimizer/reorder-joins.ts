/** Without statistics, Spark keeps the written order of inner joins, except to avoid a cross product. */
import { allOf, conjuncts, type Expr } from '../../plan/expression.ts';
import type { Join, Plan } from '../../plan/operators.ts';
import {
  filter,
  type Ids,
  isHinted,
  isInnerLike,
  mapChildren,
  output,
  passThrough,
  project,
  usesOnly,
} from '../../plan/tree.ts';
import { deterministic } from './properties.ts';

function isPlainInnerJoin(plan: Plan): plan is Join {
  const unhinted = plan.kind === 'join' && !isHinted(plan);
  return unhinted && isInnerLike(plan.type) && conjuncts(plan.condition).every(deterministic);
}

function flatten(plan: Plan): { inputs: Plan[]; terms: Expr[] } {
  if (!isPlainInnerJoin(plan)) return { inputs: [plan], terms: [] };
  const { inputs, terms } = flatten(plan.left);
  return { inputs: [...inputs, plan.right], terms: [...terms, ...conjuncts(plan.condition)] };
}

function joinInOrder(left: Plan, inputs: Plan[], terms: Expr[], ids: Ids): Plan {
  const within = (input: Plan): Expr[] =>
    terms.filter((term) => usesOnly(term, [...output(left), ...output(input)]));
  const right = inputs.find((input) => within(input).length > 0) ?? inputs[0];
  if (!right) return filter(left, terms);
  const used = within(right);
  const rest = inputs.filter((input) => input !== right);
  return joinInOrder(
    ids.join('inner', left, right, allOf(used)),
    rest,
    terms.filter((term) => !used.includes(term)),
    ids,
  );
}

function hasCrossProduct(plan: Plan): boolean {
  return isPlainInnerJoin(plan) && (!plan.condition || hasCrossProduct(plan.left));
}

/** Runs after filters were pushed, so each condition already links the two sides of its join. */
export function reorderJoins(plan: Plan, ids: Ids): Plan {
  const { inputs, terms } = flatten(plan);
  const [first, ...rest] = inputs;
  if (!first || rest.length < 2 || terms.length === 0 || !hasCrossProduct(plan))
    return mapChildren(plan, (child) => reorderJoins(child, ids));
  const reordered = joinInOrder(
    reorderJoins(first, ids),
    rest.map((input) => reorderJoins(input, ids)),
    terms,
    ids,
  );
  return project(reordered, passThrough(output(plan)));
}
