/** One SELECT, in the order that SQL computes it: FROM, WHERE, groups, windows, the list, DISTINCT, order. */
import { at, type Span, SqlError } from '../../plan/errors.ts';
import { type Expr, isCall, references, rewrite, sameExpr, someExpr } from '../../plan/expression.ts';
import type { Named, Plan } from '../../plan/operators.ts';
import { attributesOf, filter, output, passThrough, project, uniqueAttributes } from '../../plan/tree.ts';
import type { Select } from '../ast.ts';
import { Aggregation, type GroupingKeys } from './aggregation.ts';
import type { Analyzed, Context } from './context.ts';
import { analyzeCondition, analyzeExpression, type Clause } from './expressions.ts';
import { generatedColumns } from './generators.ts';
import { JoinHints } from './hints.ts';
import { analyzeOrdering, applyOrdering, type OrderingSyntax, orderingExpressions } from './ordering.ts';
import { applyPartitioningHints } from './partitioning-hints.ts';
import { analyzeRelation, ONE_ROW } from './relations.ts';
import { columnsOf } from './scope.ts';
import { analyzeSelectList, byPosition, type Item } from './select-list.ts';
import { distinct } from './set-operations.ts';
import { refuseCorrelated } from './subqueries.ts';
import { WindowExtractor } from './windows.ts';

function hasAggregate(expr: Expr): boolean {
  return someExpr(expr, (part) => part.kind === 'aggregate' || isCall(part, 'grouping', 'grouping_id'));
}

function groupingKeys({ groupBy }: Select, items: Item[], clause: Clause): GroupingKeys {
  if (!groupBy) return { keys: [] };
  if (groupBy.kind === 'all')
    return { keys: items.map(({ expr }) => expr).filter((expr) => !hasAggregate(expr)) };
  const sets = (groupBy.kind === 'keys' ? [groupBy.keys] : groupBy.sets).map((set) =>
    set.map((node) => {
      const key = byPosition(node, items, 'GROUP BY') ?? analyzeExpression(node, clause);
      if (!someExpr(key, ({ kind }) => kind === 'aggregate' || kind === 'window')) return key;
      throw new SqlError('GROUP BY cannot use an aggregate or a window function.', {
        errorClass: 'GROUP_BY_AGGREGATE',
        span: node.span,
      });
    }),
  );
  return { keys: sets.flat(), sets: groupBy.kind === 'sets' ? sets : undefined };
}

export function analyzeSelect(select: Select, orderingSyntax: OrderingSyntax, context: Context): Analyzed {
  const { ids } = context;
  const hints = new JoinHints(select.hints, context);
  const source = select.from ? analyzeRelation(select.from, context, hints) : ONE_ROW;
  hints.warnOfUnused();
  const base = { context, scope: { columns: source.columns, outer: context.outer } };
  let plan = filter(
    source.plan,
    select.where ? [analyzeCondition(select.where, { ...base, name: 'WHERE' })] : [],
  );

  const open = { ...base, allowsAggregates: true, windows: select.windows };
  const { items, generator } = analyzeSelectList(select.items, { ...open, name: 'the SELECT list' });
  const having =
    select.having &&
    analyzeCondition(select.having, { ...open, windows: undefined, aliases: items, name: 'HAVING' });
  const qualify =
    select.qualify && analyzeCondition(select.qualify, { ...open, aliases: items, name: 'QUALIFY' });
  const isGrouped =
    Boolean(select.groupBy || having) ||
    items.some(({ expr }) => hasAggregate(expr)) ||
    Boolean(generator && hasAggregate(generator.array));
  const ordering = analyzeOrdering(orderingSyntax, items, {
    ...open,
    allowsAggregates: isGrouped,
    windows: undefined,
    aliases: items,
    prefersAliases: true,
    name: 'ORDER BY',
  });

  const grouping = groupingKeys(select, items, { ...base, aliases: items, name: 'GROUP BY' });
  const aggregation = isGrouped ? new Aggregation(plan, grouping, ids) : undefined;
  const windows = new WindowExtractor(ids);
  const lift = (expr: Expr, span: Span): Expr =>
    at(span, () => windows.extract(aggregation?.lift(expr) ?? expr));
  const ownColumns = [
    ...source.columns.map(({ attribute }) => attribute),
    ...(generator ? generatedColumns(generator) : []),
  ];
  const columns = items.map((item): Named => {
    const expr = lift(item.expr, item.span);
    const keepsItsId =
      expr.kind === 'attribute' && expr === item.expr && !item.aliased && ownColumns.includes(expr);
    return keepsItsId ? { attribute: expr, expr } : ids.named(item.name, expr);
  });
  const havingTerms = having ? [lift(having, select.having?.span ?? select.span)] : [];
  const qualifyTerms = qualify ? [lift(qualify, select.qualify?.span ?? select.span)] : [];
  const array = generator && lift(generator.array, select.span);
  // A sort key uses the SELECT list's columns where it can, so that `rand()` is not drawn twice.
  const overList = (expr: Expr): Expr =>
    lift(
      rewrite(
        expr,
        (part) =>
          columns[items.findIndex((item) => sameExpr(item.expr, part))]?.attribute ??
          (part.kind === 'aggregate' || part.kind === 'window' ? part : undefined),
      ),
      select.span,
    );
  const sortExprs = new Map(orderingExpressions(ordering).map((expr) => [expr, overList(expr)]));
  refuseCorrelated([...sortExprs.values()], 'ORDER BY', select.span);

  plan = filter(windows.planOver(filter(aggregation?.plan() ?? plan, havingTerms)), qualifyTerms);
  if (generator && array) plan = { ...generator, array, child: plan };
  const visible = attributesOf(columns);
  const available = output(plan);
  const hidden = uniqueAttributes([...sortExprs.values()].flatMap(references)).filter(
    ({ id }) => !visible.some((column) => column.id === id) && available.some((column) => column.id === id),
  );
  if (select.distinct && hidden[0]) {
    throw new SqlError(
      `With DISTINCT, ORDER BY can use only the SELECT list, and \`${hidden[0].name}\` is not in it.`,
      {
        errorClass: 'UNRESOLVED_COLUMN.WITH_SUGGESTION',
        span: select.span,
      },
    );
  }
  plan = project(plan, [...columns, ...passThrough(hidden)]);
  if (select.distinct) plan = distinct(plan);

  const names = items.map(({ name }) => name);
  const hintColumns = columnsOf(visible, names).map((column) => ({
    ...column,
    qualifier: source.columns.find(({ attribute }) => attribute === column.attribute)?.qualifier,
  }));
  plan = hints.mark(applyPartitioningHints(plan, select.hints, hintColumns, context.settings), undefined);
  const ordered: Plan = applyOrdering(
    plan,
    ordering,
    (expr) => sortExprs.get(expr) ?? expr,
    context.settings,
  );
  return { plan: hidden.length > 0 ? project(ordered, passThrough(visible)) : ordered, names };
}
