/** Questions that several rules ask of an expression. */

import {
  type Attribute,
  type Expr,
  isCall,
  operands,
  rewrite,
  type Subquery,
  someExpr,
} from '../../plan/expression.ts';
import { withinSize } from '../../plan/expression-size.ts';
import type { Named } from '../../plan/operators.ts';
import { isDeterministic } from '../../sql/functions/index.ts';

export function deterministic(expr: Expr): boolean {
  return !someExpr(expr, (part) => part.kind === 'call' && !isDeterministic(part));
}

export function hasSubquery(expr: Expr): boolean {
  return someExpr(expr, ({ kind }) => kind === 'subquery');
}

export function subqueriesIn(expr: Expr): Subquery[] {
  return [...(expr.kind === 'subquery' ? [expr] : []), ...operands(expr).flatMap(subqueriesIn)];
}

export function hasCorrelatedSubquery(expr: Expr): boolean {
  return someExpr(expr, (part) => part.kind === 'subquery' && part.outer.length > 0);
}

/** Whether the expression means the same at another place in the plan. */
export function movable(expr: Expr): boolean {
  return deterministic(expr) && !hasCorrelatedSubquery(expr);
}

/** Functions known to give NULL for any NULL argument. Leaving one out only loses an inference. */
const NULL_IN_NULL_OUT = [
  ...['=', '<', '<=', '>', '>=', 'not', '+', '-', '*', '/', '%', 'div', 'pmod', 'negative', 'abs', 'round'],
  ...['like', 'rlike', 'startswith', 'endswith', 'contains', 'upper', 'lower', 'length', 'substring'],
  ...['year', 'month', 'day', 'date_add', 'date_sub', 'datediff', 'date_format', 'to_date'],
];

/** Columns that make the expression NULL when they are NULL. */
export function nullingColumns(expr: Expr): Attribute[] {
  if (expr.kind === 'attribute') return [expr];
  return expr.kind === 'cast' || isCall(expr, ...NULL_IN_NULL_OUT)
    ? operands(expr).flatMap(nullingColumns)
    : [];
}

/** Columns that cannot be NULL in a row that passes the predicate. */
export function nonNullColumns(predicate: Expr): Attribute[] {
  return isCall(predicate, 'isnotnull') ? predicate.args.flatMap(nullingColumns) : nullingColumns(predicate);
}

/** The expression with each of these columns replaced by what computes it. */
export function inline(expr: Expr, items: Named[]): Expr {
  return withinSize(
    rewrite(expr, (part) =>
      part.kind === 'attribute' ? items.find(({ attribute }) => attribute.id === part.id)?.expr : undefined,
    ),
  );
}
