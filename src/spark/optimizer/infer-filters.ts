/**
 * Adds what filters and join conditions imply: that a compared column is not NULL, and that a filter on
 * one join key holds for the other. The second is why a filter on a dimension's key prunes the fact table.
 */
import {
  type Attribute,
  call,
  conjuncts,
  type Expr,
  exprKey,
  isCall,
  references,
} from '../../plan/expression.ts';
import type { Plan } from '../../plan/operators.ts';
import {
  filter,
  isInnerLike,
  nodes,
  output,
  preserves,
  SIDES,
  transformUp,
  uniqueAttributes,
  usesOnly,
} from '../../plan/tree.ts';
import { isFloating } from '../../plan/types.ts';
import { deterministic, hasSubquery, inline, nonNullColumns } from './properties.ts';
import { distinctTerms } from './simplify.ts';

function usable(terms: Expr[]): Expr[] {
  return terms.filter((term) => deterministic(term) && !hasSubquery(term) && references(term).length > 0);
}

// Each join of a chain asks about all those beneath it.
const remembered = new WeakMap<Plan, Expr[]>();

/** Predicates that hold for every row of the plan. */
function constraints(plan: Plan): Expr[] {
  const known = remembered.get(plan) ?? findConstraints(plan);
  remembered.set(plan, known);
  return known;
}

function findConstraints(plan: Plan): Expr[] {
  const found = ((): Expr[] => {
    switch (plan.kind) {
      case 'filter':
        return [...constraints(plan.child), ...usable(conjuncts(plan.condition))];
      case 'project': {
        const renames = plan.items.flatMap(({ attribute, expr }) =>
          expr.kind === 'attribute' ? [{ attribute: expr, expr: attribute }] : [],
        );
        return constraints(plan.child).map((term) => inline(term, renames));
      }
      case 'join':
        if (isInnerLike(plan.type))
          return [
            ...constraints(plan.left),
            ...constraints(plan.right),
            ...usable(conjuncts(plan.condition)),
          ];
        return plan.type === 'full' ? [] : constraints(plan.type === 'right' ? plan.right : plan.left);
      default:
        return 'child' in plan ? constraints(plan.child) : [];
    }
  })();
  const columns = output(plan);
  return found.filter((term) => usesOnly(term, columns));
}

function acrossEqualities(terms: Expr[]): Expr[] {
  const aboutOneColumn = terms.filter(
    (term) => !isCall(term, 'isnotnull') && usesOnly(term, references(term).slice(0, 1)),
  );
  return terms.flatMap((equality) => {
    if (!isCall(equality, '=')) return [];
    return [equality.args, equality.args.toReversed()].flatMap(([from, to]) => {
      // Equal floats can still differ, as 0.0 and -0.0 do.
      if (from?.kind !== 'attribute' || !to || isFloating(from.type)) return [];
      if (to.kind !== 'attribute' && !(to.kind === 'cast' && to.child.kind === 'attribute')) return [];
      const aboutFromAlone = aboutOneColumn.filter((term) => usesOnly(term, [from]));
      return aboutFromAlone.map((term) => inline(term, [{ attribute: from, expr: to }]));
    });
  });
}

function withImplied(plan: Plan, known: Expr[], neverNull: Attribute[]): Plan {
  const terms = [...known, ...acrossEqualities(known)];
  const notNull = uniqueAttributes(terms.flatMap(nonNullColumns))
    .filter((column) => !usesOnly(column, neverNull))
    .map((column) => call('isnotnull', [column]));
  const present = new Set(constraints(plan).map(exprKey));
  const columns = output(plan);
  return filter(
    plan,
    distinctTerms([...notNull, ...terms]).filter(
      (term) => usesOnly(term, columns) && !present.has(exprKey(term)),
    ),
  );
}

export function inferFilters(root: Plan): Plan {
  const neverNull = nodes(root).flatMap((node) => (node.kind === 'range' ? node.output : []));
  return transformUp(root, (node) => {
    if (node.kind === 'filter') return withImplied(node, constraints(node), neverNull);
    if (node.kind !== 'join') return node;
    const known = [
      ...constraints(node.left),
      ...constraints(node.right),
      ...usable(conjuncts(node.condition)),
    ];
    const [left = node.left, right = node.right] = SIDES.map((side) =>
      preserves(node.type, side) ? node[side] : withImplied(node[side], known, neverNull),
    );
    return { ...node, left, right };
  });
}
