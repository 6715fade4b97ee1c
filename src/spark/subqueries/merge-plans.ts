/** Makes one plan that computes the columns of two, if they read the same rows (Spark's PlanMerger). */
import {
  type AggregateCall,
  allOf,
  call,
  conjuncts,
  type Expr,
  exprKey,
  literal,
  sameExpr,
  TRUE,
} from '../../plan/expression.ts';
import type { Aggregate, Join, Limit, Named, Plan, Scan, Sort } from '../../plan/operators.ts';
import { expressionsOf, filter, output, passThrough, project, SIDES } from '../../plan/tree.ts';
import { inline } from '../optimizer/properties.ts';

export interface MergeRules {
  /** Whether a filter may move into the aggregates when the other plan has none, and when it has another. */
  oneFilter: boolean;
  twoFilters: boolean;
  /** Delta chooses each scan's files first, and Spark then takes scans that differ for different tables. */
  sameFiles(a: Scan, b: Scan): boolean;
}

interface Merged {
  plan: Plan;
  /** For each column of the second plan, the column that now holds it. The first plan's are all still there. */
  renames: Named[];
}

/** A sentence on why two plans stay apart. */
type Refusal = string;

const UNLIKE = 'They do not have the same shape.';

/** A plan with its top projections and filters written in terms of the operator beneath them. */
interface Peeled {
  base: Plan;
  items: Named[];
  terms: Expr[];
}

function inlineAll(items: Named[], sources: Named[]): Named[] {
  return items.map(({ attribute, expr }) => ({ attribute, expr: inline(expr, sources) }));
}

function peel(plan: Plan): Peeled {
  if (plan.kind !== 'project' && plan.kind !== 'filter')
    return { base: plan, items: passThrough(output(plan)), terms: [] };
  const below = peel(plan.child);
  if (plan.kind === 'project') return { ...below, items: inlineAll(plan.items, below.items) };
  return { ...below, terms: [...below.terms, ...conjuncts(inline(plan.condition, below.items))] };
}

function sameTerms(a: Expr[], b: Expr[]): boolean {
  const [first, second] = [a, b].map((terms) => [...new Set(terms.map(exprKey))].sort().join());
  return first === second;
}

function filtered(base: Plan, terms: Expr[]): Plan {
  return filter(base.kind === 'scan' ? { ...base, filters: terms } : base, terms);
}

/** Appends the items that are not there yet. */
function unite<Of extends Expr>(
  kept: Named<Of>[],
  next: Named<Of>[],
): { items: Named<Of>[]; renames: Named[] } {
  const items = [...kept];
  const renames = next.map((item): Named => {
    const same = items.find(({ expr }) => sameExpr(expr, item.expr));
    if (!same) items.push(item);
    return { attribute: item.attribute, expr: (same ?? item).attribute };
  });
  return { items, renames };
}

/** Both plans, written over one operator. */
function overOneBase(kept: Plan, next: Plan, rules: MergeRules): [Peeled, Peeled] | Refusal {
  const [a, b] = [peel(kept), peel(next)];
  const merged = mergeOperators(a.base, b.base, rules);
  if (typeof merged === 'string') return merged;
  const { plan: base, renames } = merged;
  return [
    { ...a, base },
    { base, items: inlineAll(b.items, renames), terms: b.terms.map((term) => inline(term, renames)) },
  ];
}

export function mergePlans(kept: Plan, next: Plan, rules: MergeRules): Merged | Refusal {
  const both = overOneBase(kept, next, rules);
  if (typeof both === 'string') return both;
  const [a, b] = both;
  if (!sameTerms(a.terms, b.terms)) return 'Their filters differ.';
  const { items, renames } = unite(a.items, b.items);
  const rows = filtered(a.base, a.terms);
  const changesNothing =
    output(rows).map(exprKey).join() === items.map(({ attribute }) => exprKey(attribute)).join();
  return { plan: changesNothing ? rows : project(rows, items), renames };
}

function mergeScans(kept: Scan, next: Scan, rules: MergeRules): Merged | Refusal {
  if (kept.table.name !== next.table.name) return 'They read different tables.';
  if (!rules.sameFiles(kept, next)) return 'Delta chose their files differently.';
  const columns = kept.table.columns.flatMap(
    ({ name }) => [...kept.output, ...next.output].find((column) => column.name === name) ?? [],
  );
  const renames = next.output.map((attribute) => ({
    attribute,
    expr: columns.find(({ name }) => name === attribute.name) ?? attribute,
  }));
  return { plan: { ...kept, output: columns }, renames };
}

function mergeJoins(kept: Join, next: Join, rules: MergeRules): Merged | Refusal {
  const [left, right] = [mergePlans(kept.left, next.left, rules), mergePlans(kept.right, next.right, rules)];
  if (typeof left === 'string') return left;
  if (typeof right === 'string') return right;
  const renames = [...left.renames, ...right.renames];
  const hints = (join: Join): string =>
    SIDES.map((side) => join.hints[side].map(({ name }) => name)).join(';');
  const same =
    kept.type === next.type &&
    hints(kept) === hints(next) &&
    sameTerms(conjuncts(kept.condition ?? TRUE), conjuncts(inline(next.condition ?? TRUE, renames)));
  return same ? { plan: { ...kept, left: left.plan, right: right.plan }, renames } : 'Their joins differ.';
}

/** Spark will not slow a hash aggregate down by merging it with one that needs objects or a sort. */
function implementation({ aggregates }: Aggregate): string {
  const calls = aggregates.map(({ expr }) => expr);
  if (calls.some(({ name }) => /^(collect_|array_agg|percentile|median|mode)/.test(name))) return 'objects';
  return calls.some(({ type }) => type.kind === 'string' || type.kind === 'array') ? 'sort' : 'hash';
}

/** The aggregate of only the rows that pass. Its arguments are not computed for others, where they might fail. */
function restricted(item: Named<AggregateCall>, terms: Expr[]): Named<AggregateCall> {
  const condition = allOf(terms);
  if (!condition) return item;
  const guard = (expr: Expr): Expr =>
    expr.kind === 'attribute' || expr.kind === 'literal'
      ? expr
      : call('case', [condition, expr, literal(null, expr.type)], expr.type);
  const { args, filter: own } = item.expr;
  const both = own ? call('and', [condition, guard(own)]) : condition;
  return { ...item, expr: { ...item.expr, args: args.map(guard), filter: both } };
}

/** Those whose input a merge has widened. Each of their calls has its own filter already. */
const widened = new WeakSet<Aggregate>();

function propagateFilters(kept: Aggregate, next: Aggregate, [a, b]: [Peeled, Peeled]): Merged {
  const calls = ({ aggregates }: Aggregate, { items }: Peeled, terms: Expr[]): Named<AggregateCall>[] =>
    (inlineAll(aggregates, items) as Named<AggregateCall>[]).map((item) => restricted(item, terms));
  const { items, renames } = unite(calls(kept, a, widened.has(kept) ? [] : a.terms), calls(next, b, b.terms));
  const [first, second] = [allOf(a.terms), allOf(b.terms)];
  const either = first && second ? [call('or', [first, second])] : [];
  const plan: Aggregate = { ...kept, child: filtered(a.base, either), aggregates: items };
  widened.add(plan);
  return { plan, renames };
}

function mergeAggregates(kept: Aggregate, next: Aggregate, rules: MergeRules): Merged | Refusal {
  if (implementation(kept) !== implementation(next)) return 'Their aggregates need different operators.';
  const inputs = mergePlans(kept.child, next.child, rules);
  if (typeof inputs !== 'string') {
    const keys = inlineAll(passThrough(next.keys), inputs.renames);
    if (keys.map(({ expr }) => exprKey(expr)).join() !== kept.keys.map(exprKey).join())
      return 'They group by different columns.';
    const { items, renames } = unite(
      kept.aggregates,
      inlineAll(next.aggregates, inputs.renames) as Named<AggregateCall>[],
    );
    return { plan: { ...kept, child: inputs.plan, aggregates: items }, renames: [...keys, ...renames] };
  }
  const both = overOneBase(kept.child, next.child, rules);
  if (typeof both === 'string' || kept.keys.length + next.keys.length > 0) return inputs;
  const allowed = both.every(({ terms }) => terms.length > 0) ? rules.twoFilters : rules.oneFilter;
  return allowed ? propagateFilters(kept, next, both) : inputs;
}

/** A sort or a limit serves both plans if it is the same in each. */
function mergeAlike(kept: Sort | Limit, next: Sort | Limit, rules: MergeRules): Merged | Refusal {
  const inputs = mergePlans(kept.child, next.child, rules);
  if (typeof inputs === 'string') return inputs;
  const shape = (plan: Plan, renames: Named[]): string =>
    JSON.stringify(plan, (key, value) => (key === 'child' || key === 'expr' ? undefined : value)) +
    expressionsOf(plan).map((expr) => exprKey(inline(expr, renames)));
  const same = output(inputs.plan).length === output(kept.child).length;
  return same && shape(kept, []) === shape(next, inputs.renames)
    ? { plan: { ...kept, child: inputs.plan }, renames: inputs.renames }
    : UNLIKE;
}

function mergeOperators(kept: Plan, next: Plan, rules: MergeRules): Merged | Refusal {
  if (kept.kind === 'scan' && next.kind === 'scan') return mergeScans(kept, next, rules);
  if (kept.kind === 'aggregate' && next.kind === 'aggregate') return mergeAggregates(kept, next, rules);
  if (kept.kind === 'join' && next.kind === 'join') return mergeJoins(kept, next, rules);
  if ((kept.kind === 'sort' && next.kind === 'sort') || (kept.kind === 'limit' && next.kind === 'limit'))
    return mergeAlike(kept, next, rules);
  return UNLIKE;
}
