/** Resolved, typed expressions. Every implicit cast is written out. */
import type { Plan } from './operators.ts';
import { BOOLEAN, type DataType, sameType, type Value } from './types.ts';

export interface Literal {
  kind: 'literal';
  value: Value;
  type: DataType;
}

/** A column. Its id, not its name, tells it from others, as `amount#12` does in Spark. */
export interface Attribute {
  kind: 'attribute';
  id: number;
  name: string;
  type: DataType;
}

/**
 * An operator or a scalar function, under its canonical lower-case name. Planning rules know these:
 * `and`, `or`, `not`, `=`, `<=>`, `<`, `<=`, `>`, `>=`, `isnull`, `isnotnull`, `in` (value, ...items),
 * `like`, `rlike`, `startswith`, `endswith`, `contains`, `case` (when, then, ..., else) and `coalesce`.
 * `a != b` is `not(a = b)`.
 */
export interface Call {
  kind: 'call';
  name: string;
  args: Expr[];
  type: DataType;
}

export interface Cast {
  kind: 'cast';
  child: Expr;
  type: DataType;
  /** TRY_CAST gives NULL where CAST fails. */
  lenient: boolean;
  /** Written by the learner, not added by type coercion. */
  explicit?: boolean;
}

export interface AggregateCall {
  kind: 'aggregate';
  name: string;
  /** Empty for `count(*)`. */
  args: Expr[];
  distinct: boolean;
  filter?: Expr;
  type: DataType;
}

export interface SortKey {
  expr: Expr;
  descending: boolean;
  nullsFirst: boolean;
}

export type FrameBound<Offset = Expr> =
  | { kind: 'unbounded-preceding' | 'current-row' | 'unbounded-following' }
  | { kind: 'preceding' | 'following'; offset: Offset };

export interface Frame<Offset = Expr> {
  unit: 'rows' | 'range';
  from: FrameBound<Offset>;
  to: FrameBound<Offset>;
}

/** A ranking, offset or aggregate function with its OVER clause. */
export interface WindowCall {
  kind: 'window';
  name: string;
  args: Expr[];
  ignoreNulls: boolean;
  partitionBy: Expr[];
  orderBy: SortKey[];
  frame?: Frame;
  type: DataType;
}

export interface Subquery {
  kind: 'subquery';
  form: 'scalar' | 'exists' | 'in';
  /** The left side of IN. */
  values: Expr[];
  /** Under NOT, where a comparison that is NULL counts as a match. */
  negated?: boolean;
  /** Columns of enclosing queries that the plan refers to. */
  outer: Attribute[];
  plan: Plan;
  type: DataType;
}

export type Expr = Literal | Attribute | Call | Cast | AggregateCall | WindowCall | Subquery;

export function literal(value: Value, type: DataType): Literal {
  return { kind: 'literal', value, type };
}

export const TRUE: Literal = literal(true, BOOLEAN);
export const FALSE: Literal = literal(false, BOOLEAN);

/** Builds a call whose arguments already have the right types. */
export function call(name: string, args: Expr[], type: DataType = BOOLEAN): Call {
  return { kind: 'call', name, args, type };
}

export function isCall<Name extends string>(expr: Expr, ...names: Name[]): expr is Call & { name: Name } {
  return expr.kind === 'call' && (names as string[]).includes(expr.name);
}

/** The comparison that means the same with its sides swapped. */
export const MIRRORED = { '=': '=', '<=>': '<=>', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

export function castTo(child: Expr, type: DataType): Expr {
  return sameType(child.type, type) ? child : { kind: 'cast', child, type, lenient: false };
}

export function ascending(expr: Expr): SortKey {
  return { expr, descending: false, nullsFirst: true };
}

export function conjuncts(expr: Expr | undefined): Expr[] {
  if (!expr) return [];
  return isCall(expr, 'and') ? expr.args.flatMap(conjuncts) : [expr];
}

export function allOf(terms: Expr[]): Expr | undefined {
  return terms.length === 0 ? undefined : terms.reduce((left, right) => call('and', [left, right]));
}

export function mapOperands(expr: Expr, change: (operand: Expr) => Expr): Expr {
  const all = (operands: Expr[]): Expr[] => operands.map((operand) => change(operand));
  switch (expr.kind) {
    case 'literal':
    case 'attribute':
      return expr;
    case 'call':
      return { ...expr, args: all(expr.args) };
    case 'cast':
      return { ...expr, child: change(expr.child) };
    case 'aggregate':
      return { ...expr, args: all(expr.args), filter: expr.filter && change(expr.filter) };
    case 'window':
      return {
        ...expr,
        args: all(expr.args),
        partitionBy: all(expr.partitionBy),
        orderBy: expr.orderBy.map((key) => ({ ...key, expr: change(key.expr) })),
      };
    case 'subquery':
      return { ...expr, values: all(expr.values) };
  }
}

export function operands(expr: Expr): Expr[] {
  if (expr.kind === 'call') return [...expr.args];
  const found: Expr[] = [];
  mapOperands(expr, (operand) => {
    found.push(operand);
    return operand;
  });
  return found;
}

/** Rewrites from the top; where `rule` answers, its answer is final. */
export function rewrite(expr: Expr, rule: (expr: Expr) => Expr | undefined): Expr {
  return rule(expr) ?? mapOperands(expr, (operand) => rewrite(operand, rule));
}

export function someExpr(expr: Expr, test: (expr: Expr) => boolean): boolean {
  return test(expr) || operands(expr).some((operand) => someExpr(operand, test));
}

export function references(expr: Expr): Attribute[] {
  const found: Attribute[] = [];
  const visit = (part: Expr): void => {
    if (part.kind === 'attribute') found.push(part);
    else for (const operand of operands(part)) visit(operand);
    if (part.kind === 'subquery') found.push(...part.outer);
  };
  visit(expr);
  return found;
}

const exprKeys = new WeakMap<Expr, string>();

/** Equal for expressions that compute the same thing, whatever letter case named their columns. */
export function exprKey(expr: Expr): string {
  const known = exprKeys.get(expr) ?? serialize(expr);
  exprKeys.set(expr, known);
  return known;
}

function serialize(expr: Expr): string {
  return JSON.stringify(expr, (key, value) => {
    if (key === 'explicit') return undefined;
    if (value?.kind === 'attribute') return `#${value.id}`;
    return typeof value === 'bigint' || typeof value === 'number' ? String(value) : value;
  });
}

export function sameExpr(a: Expr, b: Expr): boolean {
  // A key is as long as its expression, so making one at each link of a long chain is slow.
  if (a.kind !== b.kind || (a.kind === 'call' && !isCall(b, a.name))) return false;
  return a === b || exprKey(a) === exprKey(b);
}
