import { type Span, SqlError, unsupported } from '../../plan/errors.ts';
import type { Expr } from '../../plan/expression.ts';
import { LIMITS, refuseOver } from '../../plan/limits.ts';
import type { Expression, SelectItem } from '../ast.ts';
import { columnName } from './column-names.ts';
import { analyzeArguments, analyzeExpression, type Clause, expandStar } from './expressions.ts';
import { analyzeGenerator, type Generator, generatedColumns, isGenerator } from './generators.ts';

export interface Item {
  name: string;
  expr: Expr;
  aliased: boolean;
  span: Span;
}

export function analyzeSelectList(
  nodes: SelectItem[],
  base: Clause,
): { items: Item[]; generator?: Generator } {
  const items: Item[] = [];
  let generator: Generator | undefined;
  refuseOver(nodes.length, LIMITS.columns, 'columns');
  for (const { expr: node, aliases } of nodes) {
    const { span } = node;
    // An item may use the aliases to its left.
    const clause = { ...base, aliases: items.filter(({ aliased }) => aliased) };
    if (node.kind === 'star') {
      items.push(
        ...expandStar(node, clause.scope).map(({ name, attribute }) => ({
          name,
          expr: attribute,
          aliased: false,
          span,
        })),
      );
    } else if (node.kind === 'call' && isGenerator(node)) {
      if (generator)
        throw unsupported('two generators in one SELECT list', 'Use LATERAL VIEW for one of them.', span);
      generator = analyzeGenerator(node, analyzeArguments(node, clause), aliases, clause.context.ids);
      items.push(
        ...generatedColumns(generator).map((expr) => ({ name: expr.name, expr, aliased: false, span })),
      );
    } else {
      if (aliases.length > 1)
        throw new SqlError('Only a generator such as posexplode takes several names.', { span });
      items.push({
        name: aliases[0]?.text ?? columnName(node),
        expr: analyzeExpression(node, clause),
        aliased: aliases.length > 0,
        span,
      });
    }
    refuseOver(items.length, LIMITS.columns, 'or more columns', span);
  }
  return { items, generator };
}

/** In GROUP BY and ORDER BY, a bare number counts items of the SELECT list. */
export function byPosition(
  node: Expression,
  items: Pick<Item, 'expr'>[],
  clause: 'GROUP BY' | 'ORDER BY',
): Expr | undefined {
  if (node.kind !== 'literal' || node.type.kind !== 'int') return undefined;
  const item = items[Number(node.value) - 1];
  if (item) return item.expr;
  throw new SqlError(
    `${clause} ${node.value} is out of range: the SELECT list has ${items.length} item(s).`,
    {
      errorClass: `${clause.replace(' ', '_')}_POS_OUT_OF_RANGE`,
      span: node.span,
    },
  );
}
