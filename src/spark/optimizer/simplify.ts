/** The rewrites of Spark's optimizer that change which files a filter can skip, or which join it allows. */
import {
  allOf,
  type Call,
  call,
  conjuncts,
  type Expr,
  exprKey,
  FALSE,
  isCall,
  literal,
  mapOperands,
  sameExpr,
  TRUE,
} from '../../plan/expression.ts';
import type { Plan } from '../../plan/operators.ts';
import { mapExpressions, transformUp } from '../../plan/tree.ts';
import { BOOLEAN, INT, isIntegral, STRING } from '../../plan/types.ts';
import { deterministic } from './properties.ts';
import { unwrapCast } from './unwrap-cast.ts';

const NEGATED: Record<string, string> = {
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
  isnull: 'isnotnull',
  isnotnull: 'isnull',
};

function isLiteral(expr: Expr, value: boolean | null): boolean {
  return expr.kind === 'literal' && expr.value === value;
}

function simplifyNot(operand: Expr): Expr | undefined {
  if (operand.kind === 'literal') return literal(operand.value === null ? null : !operand.value, BOOLEAN);
  if (operand.kind !== 'call') return undefined;
  if (operand.name === 'not') return operand.args[0];
  if (operand.name === 'and' || operand.name === 'or') {
    return simplifyExpression(
      call(
        operand.name === 'and' ? 'or' : 'and',
        operand.args.map((arg) => call('not', [arg])),
      ),
    );
  }
  const negated = NEGATED[operand.name];
  return negated ? call(negated, operand.args) : undefined;
}

/** `(a AND b) OR (a AND c)` is `a AND (b OR c)`, which can bring out a join key. */
function factorOr(left: Expr, right: Expr): Expr | undefined {
  const shared = conjuncts(left).filter(
    (term) => conjuncts(right).some((other) => sameExpr(term, other)) && deterministic(term),
  );
  if (shared.length === 0) return undefined;
  const [first, second] = [left, right].map((side) =>
    allOf(conjuncts(side).filter((term) => !shared.some((common) => sameExpr(term, common)))),
  );
  return allOf(first && second ? [...shared, call('or', [first, second])] : shared);
}

function simplifyLogic(name: string, left: Expr, right: Expr): Expr | undefined {
  const decisive = name === 'or';
  if (isLiteral(left, decisive) || isLiteral(right, decisive)) return decisive ? TRUE : FALSE;
  if (isLiteral(left, !decisive)) return right;
  if (isLiteral(right, !decisive)) return left;
  return name === 'or' ? factorOr(left, right) : undefined;
}

function simplifyLike(text: Expr, pattern: Expr): Expr | undefined {
  if (pattern.kind !== 'literal' || typeof pattern.value !== 'string' || /[_\\]/.test(pattern.value))
    return undefined;
  const test = (name: string, part: string): Expr => call(name, [text, literal(part, STRING)]);
  const parts = pattern.value.split('%');
  const [first = '', second = '', third] = parts;
  if (parts.length === 1) return test('=', first);
  if (parts.length === 3) return !first && second && !third ? test('contains', second) : undefined;
  if (parts.length > 3 || (!first && !second)) return undefined;
  if (!first || !second) return first ? test('startswith', first) : test('endswith', second);
  const longEnough = call('>=', [call('length', [text], INT), literal([...first, ...second].length, INT)]);
  return allOf([longEnough, test('startswith', first), test('endswith', second)]);
}

/** `k + 0` and `k * 1` are `k`, for whole numbers. */
function withoutNeutral({ name, args, type }: Call): Expr | undefined {
  const neutral = args.findIndex(
    (arg) => arg.kind === 'literal' && arg.value !== null && Number(arg.value) === Number(name === '*'),
  );
  return isIntegral(type) && neutral >= 0 ? args[1 - neutral] : undefined;
}

function simplifyCall(expr: Call): Expr | undefined {
  const { name, args } = expr;
  const [first, second] = args;
  if (!first) return undefined;
  if (name === 'not') return simplifyNot(first);
  if (!second) return undefined;
  if (name === 'and' || name === 'or') return simplifyLogic(name, first, second);
  if (name === '+' || name === '*') return withoutNeutral(expr);
  if (name === 'like' && args.length === 2) return simplifyLike(first, second);
  if (name === 'in' && args.length === 2) return simplifyExpression(call('=', args));
  const hasNull = isLiteral(first, null) || isLiteral(second, null);
  if (hasNull && name === '<=>') return call('isnull', [isLiteral(first, null) ? second : first]);
  if (hasNull && isCall(expr, '=', '<', '<=', '>', '>=')) return literal(null, BOOLEAN);
  const unwrapped = unwrapCast(expr);
  return unwrapped && simplifyExpression(unwrapped);
}

function simplifyExpression(expr: Expr): Expr {
  const simplified = mapOperands(expr, simplifyExpression);
  return (simplified.kind === 'call' && simplifyCall(simplified)) || simplified;
}

/** Where only TRUE lets a row through, NULL is as good as FALSE. */
function nullAsFalse(predicate: Expr): Expr {
  const [negated] = isCall(predicate, 'not') ? predicate.args : [];
  const isNeverTrue = negated && isCall(negated, 'in') && negated.args.some((item) => isLiteral(item, null));
  if (isNeverTrue || isLiteral(predicate, null)) return FALSE;
  return isCall(predicate, 'and', 'or') ? mapOperands(predicate, nullAsFalse) : predicate;
}

export function distinctTerms(terms: Expr[]): Expr[] {
  const seen = new Set<string>();
  return terms.filter(
    (term) => !deterministic(term) || (!seen.has(exprKey(term)) && seen.add(exprKey(term))),
  );
}

function simplifyPredicate(predicate: Expr | undefined): Expr | undefined {
  const terms = conjuncts(predicate && simplifyExpression(nullAsFalse(predicate)));
  return allOf(distinctTerms(terms.filter((term) => !isLiteral(term, true))));
}

export function simplify(plan: Plan): Plan {
  return transformUp(plan, (original) => {
    const node = original.kind === 'values' ? original : mapExpressions(original, simplifyExpression);
    if (node.kind === 'join') return { ...node, condition: simplifyPredicate(node.condition) };
    if (node.kind !== 'filter') return node;
    const condition = simplifyPredicate(node.condition);
    return condition ? { ...node, condition } : node.child;
  });
}
