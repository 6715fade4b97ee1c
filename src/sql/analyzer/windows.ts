/** Window functions: their OVER clause, and the operators that compute them. */
import { SqlError, unsupported } from '../../plan/errors.ts';
import {
  type Expr,
  exprKey,
  type FrameBound,
  literal,
  rewrite,
  type WindowCall,
} from '../../plan/expression.ts';
import { sameName } from '../../plan/names.ts';
import type { Plan, Window } from '../../plan/operators.ts';
import type { Ids } from '../../plan/tree.ts';
import type { Expression, FunctionCall, Name, WindowSpec } from '../ast.ts';
import { functionKind, resolveWindow } from '../functions/index.ts';
import {
  analyzeArguments,
  analyzeConstant,
  analyzeExpression,
  analyzeSortItem,
  type Clause,
} from './expressions.ts';
import { refuseCorrelated } from './subqueries.ts';

function findSpec(over: WindowSpec | Name, clause: Clause): WindowSpec {
  if (!('text' in over)) return over;
  const named = clause.windows?.find(({ name }) => sameName(name.text, over.text));
  if (named) return named.spec;
  throw new SqlError(`No WINDOW clause defines \`${over.text}\`.`, {
    errorClass: 'MISSING_WINDOW_SPECIFICATION',
    span: over.span,
  });
}

export function analyzeWindowCall(node: FunctionCall, over: WindowSpec | Name, clause: Clause): WindowCall {
  if (!clause.windows) {
    throw new SqlError(
      `A window function cannot stand in ${clause.name}. Compute it in a subquery, and use its column here.`,
    );
  }
  if (node.distinct)
    throw new SqlError('Spark has no DISTINCT window functions.', {
      errorClass: 'DISTINCT_WINDOW_FUNCTION_UNSUPPORTED',
    });
  if (node.filter) throw unsupported('FILTER on a window function', 'Put a CASE in its argument.');
  const { partitionBy, orderBy, frame } = findSpec(over, clause);
  if (functionKind(node.name) === 'window' && orderBy.length === 0) {
    throw new SqlError(`\`${node.name}\` needs an ORDER BY in its OVER clause.`);
  }
  const inner: Clause = { ...clause, name: 'another window function', windows: undefined };
  const bound = (end: FrameBound<Expression>): FrameBound => {
    if (!('offset' in end)) return end;
    const offset = analyzeConstant(end.offset, clause.context, 'a window frame');
    return { kind: end.kind, offset: literal(clause.context.evaluate(offset), offset.type) };
  };
  const call: WindowCall = {
    kind: 'window',
    ...resolveWindow(node.name, analyzeArguments(node, inner)),
    ignoreNulls: node.ignoreNulls ?? false,
    partitionBy: partitionBy.map((key) => analyzeExpression(key, inner)),
    orderBy: orderBy.map((item) => analyzeSortItem(item, inner)),
    frame: frame && { unit: frame.unit, from: bound(frame.from), to: bound(frame.to) },
  };
  refuseCorrelated([call], 'a window function', node.span);
  return call;
}

/** Takes window calls out of expressions, and then computes them beneath those expressions. */
export class WindowExtractor {
  private readonly groups = new Map<string, Omit<Window, 'child'>>();
  private readonly ids: Ids;

  constructor(ids: Ids) {
    this.ids = ids;
  }

  extract(expr: Expr): Expr {
    return rewrite(expr, (part) => {
      if (part.kind !== 'window') return undefined;
      const { partitionBy, orderBy } = part;
      const key = exprKey({
        ...part,
        name: '',
        args: [],
        ignoreNulls: false,
        frame: undefined,
        type: { kind: 'void' },
      });
      const group = this.groups.get(key) ?? { kind: 'window', partitionBy, orderBy, items: [] };
      this.groups.set(key, group);
      let item = group.items.find((existing) => exprKey(existing.expr) === exprKey(part));
      if (!item) {
        item = this.ids.named(`_we${group.items.length}`, part);
        group.items.push(item);
      }
      return item.attribute;
    });
  }

  planOver(input: Plan): Plan {
    return [...this.groups.values()].reduce<Plan>((child, group) => ({ ...group, child }), input);
  }
}
