import { type Expr, operands } from './expression.ts';
import { LIMITS, refuseOver } from './limits.ts';

const counted = new WeakMap<Expr, number>();

function operations(expr: Expr): number {
  if (expr.kind === 'literal' || expr.kind === 'attribute') return 0;
  const count = counted.get(expr) ?? operands(expr).reduce((sum, operand) => sum + operations(operand), 1);
  counted.set(expr, count);
  return count;
}

/** An alias that uses the one before it twice doubles the expression, so a short text can fill the memory. */
export function withinSize(expr: Expr): Expr {
  const advice = 'An alias is written out at each use, so store a step in a table.';
  refuseOver(operations(expr), LIMITS.operations, 'or more operations in one expression', undefined, advice);
  return expr;
}
