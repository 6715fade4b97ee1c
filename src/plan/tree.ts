/** Walking and building plans. */
import { type Attribute, allOf, type Expr, references, type SortKey } from './expression.ts';
import type { Join, JoinType, Named, Plan, Side } from './operators.ts';
import type { DataType } from './types.ts';

export const SIDES: Side[] = ['left', 'right'];

export function otherSide(side: Side): Side {
  return side === 'left' ? 'right' : 'left';
}

export function isInnerLike(type: JoinType): boolean {
  return type === 'inner' || type === 'cross';
}

export function returnsOnlyLeft(type: JoinType): boolean {
  return type === 'semi' || type === 'anti';
}

/** Whether rows of this side come out even when nothing matches them. */
export function preserves(type: JoinType, side: Side): boolean {
  return type === 'full' || type === side || (type === 'anti' && side === 'left');
}

export function isHinted({ hints }: Join): boolean {
  return hints.left.length + hints.right.length > 0;
}

/** Hands out the ids of one statement's columns, scans and joins. */
export class Ids {
  private last = 0;

  next(): number {
    return ++this.last;
  }

  attribute(name: string, type: DataType): Attribute {
    return { kind: 'attribute', id: this.next(), name, type };
  }

  named<Of extends Expr>(name: string, expr: Of): Named<Of> {
    return { attribute: this.attribute(name, expr.type), expr };
  }

  join(type: JoinType, left: Plan, right: Plan, condition?: Expr): Join {
    return { kind: 'join', id: this.next(), type, left, right, condition, hints: { left: [], right: [] } };
  }
}

export function attributesOf(items: Named[]): Attribute[] {
  return items.map(({ attribute }) => attribute);
}

export function passThrough(attributes: Attribute[]): Named[] {
  return attributes.map((attribute) => ({ attribute, expr: attribute }));
}

export function uniqueAttributes(attributes: Attribute[]): Attribute[] {
  return [...new Map(attributes.map((attribute) => [attribute.id, attribute])).values()];
}

export function project(child: Plan, items: Named[]): Plan {
  return { kind: 'project', child, items };
}

export function filter(child: Plan, terms: Expr[]): Plan {
  const condition = allOf(terms);
  return condition ? { kind: 'filter', child, condition } : child;
}

export function output(plan: Plan): Attribute[] {
  switch (plan.kind) {
    case 'scan':
      return plan.position ? [...plan.output, plan.position.file, plan.position.row] : plan.output;
    case 'stored':
    case 'range':
    case 'values':
    case 'expand':
    case 'union':
      return plan.output;
    case 'project':
      return attributesOf(plan.items);
    case 'aggregate':
      return [...plan.keys, ...attributesOf(plan.aggregates)];
    case 'window':
      return [...output(plan.child), ...attributesOf(plan.items)];
    case 'generate':
      return [...output(plan.child), ...(plan.position ? [plan.position] : []), plan.item];
    case 'join':
      return returnsOnlyLeft(plan.type) ? output(plan.left) : [...output(plan.left), ...output(plan.right)];
    case 'stage':
      return output(plan.exchange);
    default:
      return output(plan.child);
  }
}

export function usesOnly(expr: Expr, attributes: Attribute[]): boolean {
  return references(expr).every(({ id }) => attributes.some((attribute) => attribute.id === id));
}

/** A stage is a leaf: what it ran can no longer change. */
export function mapChildren(plan: Plan, change: (child: Plan) => Plan): Plan {
  if (plan.kind === 'join') return { ...plan, left: change(plan.left), right: change(plan.right) };
  if (plan.kind === 'union') return { ...plan, children: plan.children.map((child) => change(child)) };
  return 'child' in plan ? { ...plan, child: change(plan.child) } : plan;
}

export function children(plan: Plan): Plan[] {
  if (plan.kind === 'join') return [plan.left, plan.right];
  if (plan.kind === 'union') return plan.children;
  return 'child' in plan ? [plan.child] : [];
}

export function transformUp(plan: Plan, rule: (plan: Plan) => Plan): Plan {
  return rule(mapChildren(plan, (child) => transformUp(child, rule)));
}

/** The plan's operators, parents first. */
export function nodes(plan: Plan): Plan[] {
  const found: Plan[] = [];
  const visit = (node: Plan): void => {
    found.push(node);
    children(node).forEach(visit);
  };
  visit(plan);
  return found;
}

/** As `nodes`, with what the stages ran. */
export function nodesThroughStages(plan: Plan): Plan[] {
  return nodes(plan).flatMap((node) =>
    node.kind === 'stage' ? [node, ...nodesThroughStages(node.exchange)] : [node],
  );
}

/** Swaps operators, known by identity, for others. */
export function replaceNodes(plan: Plan, replacements: Map<Plan, Plan>): Plan {
  return replacements.get(plan) ?? mapChildren(plan, (child) => replaceNodes(child, replacements));
}

/** Changes the expressions of one logical operator. An aggregate or window call must stay one. */
export function mapExpressions(plan: Plan, change: (expr: Expr) => Expr): Plan {
  const all = (exprs: Expr[]): Expr[] => exprs.map((expr) => change(expr));
  const named = <Of extends Expr>(items: Named<Of>[]): Named<Of>[] =>
    items.map((item) => ({ ...item, expr: change(item.expr) as Of }));
  const sorted = (keys: SortKey[]): SortKey[] => keys.map((key) => ({ ...key, expr: change(key.expr) }));
  switch (plan.kind) {
    case 'values':
      return { ...plan, rows: plan.rows.map(all) };
    case 'project':
      return { ...plan, items: named(plan.items) };
    case 'filter':
      return { ...plan, condition: change(plan.condition) };
    case 'aggregate':
      return { ...plan, aggregates: named(plan.aggregates) };
    case 'window':
      return {
        ...plan,
        items: named(plan.items),
        partitionBy: all(plan.partitionBy),
        orderBy: sorted(plan.orderBy),
      };
    case 'generate':
      return { ...plan, array: change(plan.array) };
    case 'expand':
      return { ...plan, projections: plan.projections.map(all) };
    case 'sort':
      return { ...plan, keys: sorted(plan.keys) };
    case 'limit':
      return { ...plan, order: plan.order && sorted(plan.order) };
    case 'join':
      return { ...plan, condition: plan.condition && change(plan.condition) };
    case 'shuffle': {
      const { partitioning } = plan;
      if (partitioning.kind === 'hash')
        return { ...plan, partitioning: { ...partitioning, keys: all(partitioning.keys) } };
      if (partitioning.kind === 'range')
        return { ...plan, partitioning: { ...partitioning, keys: sorted(partitioning.keys) } };
      return plan;
    }
    default:
      return plan;
  }
}

export function expressionsOf(plan: Plan): Expr[] {
  const found: Expr[] = [];
  mapExpressions(plan, (expr) => {
    found.push(expr);
    return expr;
  });
  return found;
}

/** The tables and other sources beneath a plan, to name it for a learner. */
export function sourceLabel(plan: Plan): string {
  const names = nodesThroughStages(plan).flatMap((node) => {
    if (node.kind === 'scan') return [node.table.name];
    if (node.kind === 'stored') return [node.name];
    return node.kind === 'range' || node.kind === 'values' ? [node.kind] : [];
  });
  return [...new Set(names)].join(' + ');
}
