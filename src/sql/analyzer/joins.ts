/** A join's condition, by ON, USING or NATURAL, and the columns that it gives. */
import { at, SqlError, unsupported } from '../../plan/errors.ts';
import { type Attribute, allOf, type Expr, someExpr } from '../../plan/expression.ts';
import { sameName } from '../../plan/names.ts';
import type { Named } from '../../plan/operators.ts';
import { isInnerLike, output, passThrough, project, returnsOnlyLeft } from '../../plan/tree.ts';
import type { Name, Relation } from '../ast.ts';
import { resolveCall } from '../functions/index.ts';
import type { Context } from './context.ts';
import { analyzeCondition } from './expressions.ts';
import type { Source } from './relations.ts';
import { type Column, findColumn } from './scope.ts';

type JoinNode = Relation & { kind: 'join' };

function usingJoin(node: JoinNode, using: Name[], left: Source, right: Source, context: Context): Source {
  const pairs = using.map((name) => {
    const [leftKey, rightKey] = [left, right].map(({ columns }) =>
      findColumn(columns, [name.text], name.span),
    );
    if (leftKey && rightKey) return { leftKey, rightKey, both: [leftKey.attribute, rightKey.attribute] };
    throw new SqlError(`USING names \`${name.text}\`, which the ${leftKey ? 'right' : 'left'} side lacks.`, {
      errorClass: 'UNRESOLVED_USING_COLUMN_FOR_JOIN',
      span: name.span,
    });
  });
  const join = context.ids.join(
    node.type,
    left.plan,
    right.plan,
    allOf(pairs.map(({ both }) => at(node.span, () => resolveCall('=', both)))),
  );
  const merged: Named[] = [];
  const keys = pairs.map(({ leftKey, rightKey, both }): Column => {
    let attribute: Attribute = node.type === 'right' ? rightKey.attribute : leftKey.attribute;
    if (node.type === 'full') {
      const either = context.ids.named(leftKey.name, resolveCall('coalesce', both));
      merged.push(either);
      attribute = either.attribute;
    }
    return { name: leftKey.name, attribute };
  });
  const rest = [...left.columns, ...(returnsOnlyLeft(node.type) ? [] : right.columns)].map((column) =>
    pairs.some(({ leftKey, rightKey }) => column === leftKey || column === rightKey)
      ? { ...column, hidden: true }
      : column,
  );
  const plan = merged.length > 0 ? project(join, [...passThrough(output(join)), ...merged]) : join;
  return { plan, columns: [...keys, ...rest] };
}

function needsRowByRowSubquery(condition: Expr): boolean {
  return someExpr(
    condition,
    (part) => part.kind === 'subquery' && (part.form === 'in' || part.outer.length > 0),
  );
}

export function analyzeJoin(node: JoinNode, left: Source, right: Source, context: Context): Source {
  if (node.using === 'natural') {
    const shared = left.columns.filter(
      ({ name, hidden }) => !hidden && right.columns.some((column) => sameName(column.name, name)),
    );
    return usingJoin(
      node,
      shared.map(({ name }) => ({ text: name, span: node.span })),
      left,
      right,
      context,
    );
  }
  if (node.using) return usingJoin(node, node.using, left, right, context);
  const columns = [...left.columns, ...right.columns];
  const condition =
    node.on && analyzeCondition(node.on, { context, scope: { columns, outer: context.outer }, name: 'ON' });
  if (condition && !isInnerLike(node.type) && needsRowByRowSubquery(condition)) {
    throw unsupported(
      'IN or a correlated subquery in the ON of an outer, semi or anti join',
      'Filter that side in a subquery first.',
      node.on?.span,
    );
  }
  return {
    plan: context.ids.join(node.type, left.plan, right.plan, condition),
    columns: returnsOnlyLeft(node.type) ? left.columns : columns,
  };
}
