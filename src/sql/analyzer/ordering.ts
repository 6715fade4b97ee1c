/** ORDER BY, DISTRIBUTE BY and SORT BY. */
import type { Expr, SortKey } from '../../plan/expression.ts';
import { sameName } from '../../plan/names.ts';
import type { Plan } from '../../plan/operators.ts';
import type { Settings } from '../../settings/settings.ts';
import type { Query, SortItem } from '../ast.ts';
import { analyzeExpression, analyzeSortItem, type Clause } from './expressions.ts';
import { distributeBy } from './partitioning-hints.ts';
import { byPosition, type Item } from './select-list.ts';

export type OrderingSyntax = Pick<Query, 'orderBy' | 'distributeBy' | 'sortBy'>;

export const UNORDERED: OrderingSyntax = { orderBy: [], distributeBy: [], sortBy: [] };

export interface Ordering {
  distribution: Expr[];
  keys: SortKey[];
  global: boolean;
}

export function analyzeOrdering(
  syntax: OrderingSyntax,
  items: Pick<Item, 'name' | 'expr'>[],
  clause: Clause,
): Ordering {
  const global = syntax.orderBy.length > 0;
  const sortKeys = (item: SortItem): SortKey[] => {
    const meansAll = item.expr.kind === 'column' && sameName(item.expr.parts.join('.'), 'all');
    if (meansAll && !items.some(({ name }) => sameName(name, 'all')))
      return items.map(({ expr }) => ({ ...item, expr }));
    const expr = byPosition(item.expr, items, 'ORDER BY');
    return [expr ? { ...item, expr } : analyzeSortItem(item, clause)];
  };
  return {
    distribution: syntax.distributeBy.map((node) => analyzeExpression(node, clause)),
    keys: (global ? syntax.orderBy : syntax.sortBy).flatMap(sortKeys),
    global,
  };
}

export function orderingExpressions({ distribution, keys }: Ordering): Expr[] {
  return [...distribution, ...keys.map(({ expr }) => expr)];
}

export function applyOrdering(
  plan: Plan,
  { distribution, keys, global }: Ordering,
  adapt: (expr: Expr) => Expr,
  settings: Settings,
): Plan {
  const child = distribution.length > 0 ? distributeBy(plan, distribution.map(adapt), settings) : plan;
  if (keys.length === 0) return child;
  return { kind: 'sort', child, keys: keys.map((key) => ({ ...key, expr: adapt(key.expr) })), global };
}
