/** The logical optimizer: the part of Spark's that decides what is read and what is moved. */
import { conjuncts, type Expr, isCall, mapOperands } from '../../plan/expression.ts';
import type { JoinHint, Plan } from '../../plan/operators.ts';
import { expressionsOf, filter, mapExpressions, transformUp, usesOnly } from '../../plan/tree.ts';
import { type ReorderContext, reorderByCost } from '../cbo/join-order.ts';
import { attachHints } from './attach-hints.ts';
import { dropNeedlessWork } from './drop-needless-work.ts';
import { propagateEmptyRelations } from './empty-relations.ts';
import { type Evaluate, foldConstants } from './fold-constants.ts';
import { inferFilters } from './infer-filters.ts';
import { hasSubquery, movable } from './properties.ts';
import { pruneColumns } from './prune-columns.ts';
import { pushFilters } from './push-filters.ts';
import { reorderJoins } from './reorder-joins.ts';
import { simplify } from './simplify.ts';
import { subqueriesToJoins } from './subquery-joins.ts';

interface OptimizerContext extends ReorderContext {
  evaluate: Evaluate;
  onUnusedHint(hint: JoinHint): void;
}

function optimizeSubqueries(root: Plan, context: OptimizerContext): Plan {
  const visit = (expr: Expr): Expr => {
    const visited = mapOperands(expr, visit);
    if (isCall(visited, 'not'))
      return mapOperands(visited, (arg) => (arg.kind === 'subquery' ? { ...arg, negated: true } : arg));
    return visited.kind === 'subquery' ? { ...visited, plan: optimize(visited.plan, context) } : visited;
  };
  return transformUp(root, (node) =>
    expressionsOf(node).some(hasSubquery) ? mapExpressions(node, visit) : node,
  );
}

/** Spark lists these first. */
function isNullCheck(term: Expr): boolean {
  return isCall(term, 'isnotnull') && term.args[0]?.kind === 'attribute';
}

function giveScansTheirFilters(root: Plan): Plan {
  return transformUp(root, (node) => {
    if (node.kind !== 'filter' || node.child.kind !== 'scan') return node;
    const scan = node.child;
    const terms = conjuncts(node.condition).toSorted(
      (a, b) => Number(isNullCheck(b)) - Number(isNullCheck(a)),
    );
    const filters = terms.filter((term) => movable(term) && usesOnly(term, scan.output));
    return filter({ ...scan, filters }, terms);
  });
}

export function optimize(analyzed: Plan, context: OptimizerContext): Plan {
  const { ids, evaluate } = context;
  const tidy = (plan: Plan): Plan => simplify(foldConstants(plan, evaluate));
  const steps: ((plan: Plan) => Plan)[] = [
    (plan) => subqueriesToJoins(plan, ids),
    (plan) => attachHints(plan, context.onUnusedHint),
    tidy,
    pushFilters,
    (plan) => reorderJoins(plan, ids),
    tidy,
    inferFilters,
    pushFilters,
    // A filter that has just crossed one join may now cross the next.
    inferFilters,
    tidy,
    pushFilters,
    propagateEmptyRelations,
    dropNeedlessWork,
    pruneColumns,
    (plan) => optimizeSubqueries(plan, context),
    giveScansTheirFilters,
    (plan) => reorderByCost(plan, context),
  ];
  return steps.reduce((plan, step) => step(plan), analyzed);
}
