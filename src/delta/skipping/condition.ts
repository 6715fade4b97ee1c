/** Turns a filter into a condition that statistics can answer, as Delta's DataFiltersBuilder does. */
import { compareValues } from '../../plan/compare.ts';
import { type Attribute, type Call, call, type Expr, isCall, references } from '../../plan/expression.ts';
import { typeName, type Value } from '../../plan/types.ts';
import { hasMinMax } from '../statistics.ts';

type Comparison = '=' | '!=' | '<' | '<=' | '>' | '>=';

export type ColumnCondition = { column: Attribute } & (
  | { kind: Comparison; value: Value }
  | { kind: 'in'; least: Value; greatest: Value }
  | { kind: 'startswith'; prefix: string }
  | { kind: 'isnull' | 'isnotnull' }
);

export type Condition = ColumnCondition | { kind: 'and' | 'or'; parts: Condition[] } | { kind: 'never' };

interface Unusable {
  kind: 'unusable';
  reason: string;
}

/** Says why a column has no statistics, or nothing if it has them. */
type WhyNoStats = (column: Attribute) => string | undefined;

type Outcome = Condition | Unusable;

const NEGATED = { '=': '!=', '<': '>=', '<=': '>', '>': '<=', '>=': '<' } as const;
const MIRRORED = { '=': '=', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;
const COMPARISONS = ['=', '<', '<=', '>', '>='] as const;

const NO_PATTERNS = 'A minimum and a maximum say how values start, so only a match on a prefix can use them.';

export function conditionFor(filter: Expr, whyNoStats: WhyNoStats): Outcome {
  return build(filter, false);

  /** NOT travels inward as `negated`: "may hold a match" cannot simply be turned around. */
  function build(expr: Expr, negated: boolean): Outcome {
    if (references(expr).length === 0 && expr.kind !== 'subquery')
      return unusable('The filter names no column.');
    if (expr.kind !== 'call') return expr.kind === 'attribute' ? noRange(expr) : notBare(expr);
    const [left = expr, right = expr] = expr.args;

    if (isCall(expr, ...COMPARISONS)) return compare(negated ? NEGATED[expr.name] : expr.name, left, right);
    switch (expr.name) {
      case 'not':
        return build(left, !negated);
      case 'and':
      case 'or': {
        const parts = expr.args.map((part) => build(part, negated));
        return (expr.name === 'and') !== negated ? both(parts) : either(parts);
      }
      case 'isnull':
      case 'isnotnull':
        return (expr.name === 'isnull') !== negated ? isNull(left) : nullTest('isnotnull', left);
      case '<=>':
        return nullSafeEquals(left, right, negated);
      case 'in':
        return negated ? unusable('Delta has no rule for NOT IN.') : inList(left, expr.args.slice(1));
      case 'startswith':
        return negated ? unusable('Delta has no rule for a prefix under NOT.') : startsWith(left, right);
      case 'like':
      case 'rlike':
      case 'endswith':
      case 'contains':
        return unusable(NO_PATTERNS);
      default:
        return notBare(expr);
    }
  }

  function compare(kind: Comparison, left: Expr, right: Expr): Outcome {
    if (left.kind === 'literal' && right.kind !== 'literal') return compare(MIRRORED[kind], right, left);
    if (right.kind !== 'literal') return notConstant(right);
    return onRange(left, (column) =>
      right.value === null ? { kind: 'never' } : { kind, column, value: right.value },
    );
  }

  function nullSafeEquals(left: Expr, right: Expr, negated: boolean): Outcome {
    if (left.kind === 'literal') return nullSafeEquals(right, left, negated);
    if (right.kind !== 'literal') return notConstant(right);
    if (right.value === null) return build(call('isnull', [left]), negated);
    return build(call('and', [call('=', [left, right]), call('isnotnull', [left])]), negated);
  }

  /** Only the least and greatest items count, however wide the gaps between them. */
  function inList(tested: Expr, items: Expr[]): Outcome {
    const variable = items.find((item) => item.kind !== 'literal');
    if (variable) return notConstant(variable);
    const values = items.flatMap((item) =>
      item.kind === 'literal' && item.value !== null ? [item.value] : [],
    );
    values.sort(compareValues);
    const [least, greatest] = [values[0], values.at(-1)];
    if (least === undefined || greatest === undefined) return { kind: 'never' };
    return onRange(tested, (column) => ({ kind: 'in', column, least, greatest }));
  }

  function startsWith(tested: Expr, pattern: Expr): Outcome {
    if (pattern.kind !== 'literal') return notConstant(pattern);
    const prefix = pattern.value;
    return onRange(tested, (column) =>
      typeof prefix === 'string' ? { kind: 'startswith', column, prefix } : { kind: 'never' },
    );
  }

  /** These operators give NULL only when an operand is NULL. */
  function isNull(expr: Expr): Outcome {
    if (expr.kind === 'literal' && expr.value !== null) return { kind: 'never' };
    if (isCall(expr, ...COMPARISONS, 'not', 'and', 'or', 'startswith')) return either(expr.args.map(isNull));
    return nullTest('isnull', expr);
  }

  function nullTest(kind: 'isnull' | 'isnotnull', column: Expr): Outcome {
    if (column.kind !== 'attribute') return notBare(column);
    const reason = whyNoStats(column);
    return reason ? unusable(reason) : { kind, column };
  }

  function onRange(column: Expr, make: (column: Attribute) => Condition): Outcome {
    if (column.kind !== 'attribute') return notBare(column);
    if (!hasMinMax(column.type)) return noRange(column);
    const reason = whyNoStats(column);
    return reason ? unusable(reason) : make(column);
  }
}

/** One side of AND is enough to rule a file out. */
function both(outcomes: Outcome[]): Outcome {
  const parts = outcomes.filter((outcome) => outcome.kind !== 'unusable');
  return parts.length > 0 ? { kind: 'and', parts } : (outcomes[0] ?? { kind: 'and', parts });
}

/** A row may match through either side of OR, so both must be usable. */
function either(outcomes: Outcome[]): Outcome {
  const spoiler = outcomes.find((outcome) => outcome.kind === 'unusable');
  if (!spoiler) return { kind: 'or', parts: outcomes.filter((outcome) => outcome.kind !== 'unusable') };
  const lead = 'OR can skip a file only if both sides can.';
  return spoiler.reason.startsWith(lead) ? spoiler : unusable(`${lead} ${spoiler.reason}`);
}

function unusable(reason: string): Unusable {
  return { kind: 'unusable', reason };
}

function noRange({ name, type }: Attribute): Unusable {
  return unusable(`Delta keeps no minimum or maximum for a ${typeName(type)} such as ${name}.`);
}

function notBare(expr: Expr): Unusable {
  if (expr.kind === 'subquery') return notConstant(expr);
  const wrapper =
    expr.kind === 'cast'
      ? `A cast to ${typeName(expr.type)}`
      : expr.kind === 'call'
        ? label(expr)
        : 'An expression';
  return unusable(`${wrapper} wraps the column, and statistics describe only the bare column.`);
}

function label({ name }: Call): string {
  if (name === 'case') return 'CASE';
  return /^\w+$/.test(name) ? `${name}()` : `The ${name} operator`;
}

function notConstant(expr: Expr): Unusable {
  if (expr.kind === 'subquery')
    return unusable("A subquery's result is not known when the files are chosen.");
  return unusable('The other side is not a constant, and statistics can be compared only with constants.');
}
