/** Syntax to typed expressions: finds columns, functions and subqueries. */

import { at, type Span, SqlError, unsupported } from '../../plan/errors.ts';
import { castTo, type Expr, literal, references, type SortKey, someExpr } from '../../plan/expression.ts';
import { withinSize } from '../../plan/expression-size.ts';
import { sameName } from '../../plan/names.ts';
import { BIGINT, BOOLEAN, INT, isIntegral, typeName } from '../../plan/types.ts';
import type { Expression, FunctionCall, Select, SortItem } from '../ast.ts';
import {
  functionKind,
  isDeterministic,
  resolveAggregate,
  resolveCall,
  resolveCast,
} from '../functions/index.ts';
import type { Context } from './context.ts';
import { isGenerator } from './generators.ts';
import { groupingCall } from './grouping-sets.ts';
import { findColumn, findInOuter, type Scope, unknownColumn } from './scope.ts';
import { analyzeSubquery } from './subqueries.ts';
import { analyzeWindowCall } from './windows.ts';

/** Where an expression stands, and so what it may contain. */
export interface Clause {
  context: Context;
  scope: Scope;
  /** For messages: "WHERE", "a join condition". */
  name: string;
  allowsAggregates?: boolean;
  /** Present where window functions are allowed. */
  windows?: Select['windows'];
  /** Aliases of the SELECT list. ORDER BY prefers them to columns; other clauses fall back on them. */
  aliases?: { name: string; expr: Expr }[];
  prefersAliases?: boolean;
}

const WITHOUT_PARENTHESES = ['current_date', 'current_timestamp'];
/** Here a row has no task and no place in one, which `rand()` and its kin are computed from. */
const WITHOUT_ROW_NUMBERS = ['VALUES', 'ON'];

function analyzeColumn(parts: string[], span: Span, clause: Clause): Expr {
  const bare = parts.length === 1 ? parts[0]?.toLowerCase() : undefined;
  const alias = clause.aliases?.find(({ name }) => sameName(name, bare))?.expr;
  if (alias && clause.prefersAliases) return alias;
  const found =
    findColumn(clause.scope.columns, parts, span)?.attribute ??
    alias ??
    findInOuter(clause.scope, parts, span)?.attribute;
  if (found) return found;
  if (bare && WITHOUT_PARENTHESES.includes(bare)) return resolveCall(bare, []);
  throw unknownColumn(clause.scope.columns, parts, span);
}

export function analyzeArguments({ name, args }: FunctionCall, clause: Clause): Expr[] {
  if (name === 'count' && args.length === 0) {
    throw new SqlError('`count` needs an argument. Write `count(*)` to count rows.', {
      errorClass: 'WRONG_NUM_ARGS.WITHOUT_SUGGESTION',
    });
  }
  if (name === 'count' && args.length === 1 && args[0]?.kind === 'star') return [];
  return args.flatMap((arg) =>
    arg.kind === 'star'
      ? expandStar(arg, clause.scope).map(({ attribute }) => attribute)
      : [analyzeExpression(arg, clause)],
  );
}

function analyzeAggregate(node: FunctionCall, clause: Clause): Expr {
  if (!clause.allowsAggregates) {
    const advice = clause.name === 'WHERE' ? ' Use HAVING to filter groups.' : '';
    const errorClass = {
      WHERE: 'INVALID_WHERE_CONDITION',
      'another aggregate': 'NESTED_AGGREGATE_FUNCTION',
      'GROUP BY': 'GROUP_BY_AGGREGATE',
    }[clause.name];
    throw new SqlError(`The aggregate \`${node.name}\` cannot stand in ${clause.name}.${advice}`, {
      errorClass,
    });
  }
  const inner: Clause = {
    ...clause,
    name: 'another aggregate',
    allowsAggregates: false,
    windows: undefined,
    prefersAliases: false,
  };
  const args = analyzeArguments(node, inner);
  if (args.some((arg) => someExpr(arg, ({ kind }) => kind === 'aggregate' || kind === 'window'))) {
    throw new SqlError(`\`${node.name}\` cannot take another aggregate or a window function.`, {
      errorClass: 'NESTED_AGGREGATE_FUNCTION',
    });
  }
  return resolveAggregate(node.name, args, {
    distinct: node.distinct ?? false,
    ignoreNulls: node.ignoreNulls ?? false,
    filter: node.filter && analyzeCondition(node.filter, inner),
  });
}

function analyzeCall(node: FunctionCall, clause: Clause): Expr {
  if (node.over) return analyzeWindowCall(node, node.over, clause);
  if (isGenerator(node)) {
    throw new SqlError(
      `\`${node.name}\` must be a whole item of the SELECT list, or stand in FROM or LATERAL VIEW.`,
      {
        errorClass: 'UNSUPPORTED_GENERATOR.NESTED_IN_EXPRESSIONS',
      },
    );
  }
  const kind = functionKind(node.name);
  if (kind === 'aggregate') return analyzeAggregate(node, clause);
  if (kind === 'window') {
    throw new SqlError(`\`${node.name}\` needs an OVER clause.`, {
      errorClass: 'WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE',
    });
  }
  if (kind && (node.distinct || node.filter))
    throw new SqlError(`\`${node.name}\` is not an aggregate, so it takes no DISTINCT or FILTER.`);
  const args = analyzeArguments(node, clause);
  if (WITHOUT_ROW_NUMBERS.includes(clause.name) && !isDeterministic(node)) {
    throw unsupported(`\`${node.name}\` in ${clause.name}`, 'Compute it in a SELECT list.');
  }
  if (/^rand(om)?$/.test(node.name) && args.length === 0)
    args.push(literal(clause.context.seedFor(node), INT));
  return (
    groupingCall(node.name, args) ??
    at((!kind && node.nameSpan) || node.span, () => resolveCall(node.name, args))
  );
}

export function analyzeExpression(node: Expression, clause: Clause): Expr {
  return at(node.span, () => {
    switch (node.kind) {
      case 'literal':
        return literal(node.value, node.type);
      case 'column':
        return analyzeColumn(node.parts, node.span, clause);
      case 'star':
        throw new SqlError(`\`*\` cannot stand in ${clause.name}.`, {
          errorClass: 'INVALID_USAGE_OF_STAR_OR_REGEX',
        });
      case 'cast':
        return resolveCast(analyzeExpression(node.child, clause), node.type, node.lenient);
      case 'subquery':
        return analyzeSubquery(node, clause);
      case 'call':
        return withinSize(analyzeCall(node, clause));
    }
  });
}

export function analyzeCondition(node: Expression, clause: Clause): Expr {
  const expr = analyzeExpression(node, clause);
  if (expr.type.kind === 'boolean' || expr.type.kind === 'void') return castTo(expr, BOOLEAN);
  throw new SqlError(`${clause.name} needs a BOOLEAN, but this is ${typeName(expr.type).toUpperCase()}.`, {
    errorClass: 'DATATYPE_MISMATCH.FILTER_NOT_BOOLEAN',
    span: node.span,
  });
}

export function analyzeSortItem(item: SortItem, clause: Clause): SortKey {
  return { ...item, expr: analyzeExpression(item.expr, clause) };
}

export function expandStar(star: Expression & { kind: 'star' }, scope: Scope): Scope['columns'] {
  const { qualifier, span } = star;
  const columns = scope.columns.filter((column) =>
    qualifier ? sameName(column.qualifier, qualifier) : !column.hidden,
  );
  if (columns.length === 0) {
    const cause = qualifier
      ? `There is no table or alias \`${qualifier}\` here.`
      : '`*` needs a FROM clause.';
    throw new SqlError(cause, { errorClass: 'CANNOT_RESOLVE_STAR_EXPAND', span });
  }
  const absent = star.except.find((name) => !columns.some((column) => sameName(column.name, name.text)));
  if (absent) throw unknownColumn(columns, [absent.text], absent.span);
  return columns.filter((column) => !star.except.some((name) => sameName(column.name, name.text)));
}

export function analyzeConstant(node: Expression, context: Context, name: string): Expr {
  const expr = analyzeExpression(node, { context, scope: { columns: [] }, name });
  if (references(expr).length > 0 || someExpr(expr, ({ kind }) => kind === 'subquery')) {
    throw unsupported(`a subquery in ${name}`, 'Write the value itself.', node.span);
  }
  return expr;
}

export function analyzeInteger(node: Expression, context: Context, name: string): bigint {
  const expr = analyzeConstant(node, context, name);
  const value = isIntegral(expr.type) ? at(node.span, () => context.evaluate(castTo(expr, BIGINT))) : null;
  if (typeof value !== 'bigint') throw new SqlError(`${name} needs a whole number.`, { span: node.span });
  return value;
}
