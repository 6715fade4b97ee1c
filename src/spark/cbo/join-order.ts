/** Finds the order of inner joins with the smallest intermediate results (CostBasedJoinReorder). */
import { allPassed, type Check, check } from '../../plan/checks.ts';
import { type Attribute, allOf, conjuncts, type Expr, references } from '../../plan/expression.ts';
import type { Join, Plan } from '../../plan/operators.ts';
import {
  type Ids,
  isHinted,
  isInnerLike,
  mapChildren,
  output,
  passThrough,
  project,
  replaceNodes,
  sourceLabel,
} from '../../plan/tree.ts';
import type { Settings } from '../../settings/settings.ts';
import { estimate } from '../estimates.ts';
import { deterministic } from '../optimizer/properties.ts';
import { estimateRows, usesStatistics } from './rows.ts';

export interface JoinOrderDecision {
  /** The inputs of a run of inner joins, three or more, as written. */
  inputs: string[];
  checks: Check[];
}

interface Cost {
  rows: number;
  bytes: number;
}

/** The best way found to join some of the inputs. */
interface Candidate {
  /** A bit for each input. */
  members: number;
  plan: Plan;
  /** Of the joins beneath its top one. */
  cost: Cost;
  /** The same with the top one, which is what it costs to build on it. */
  total: Cost;
}

interface Condition {
  term: Expr;
  /** The inputs whose columns it uses. */
  members: number;
}

const FREE: Cost = { rows: 0, bytes: 0 };

function add(a: Cost, b: Cost): Cost {
  return { rows: a.rows + b.rows, bytes: a.bytes + b.bytes };
}

function isCheaper(a: Cost, b: Cost, rowWeight: number): boolean {
  if (b.rows === 0 || b.bytes === 0) return false;
  return (a.rows / b.rows) ** rowWeight * (a.bytes / b.bytes) ** (1 - rowWeight) < 1;
}

/** The inner joins at the top of a plan, and what they join. Only a choice of columns may stand between them. */
function flatten(plan: Plan, pastHints = false): { inputs: Plan[]; joins: Join[] } {
  const picksColumns =
    plan.kind === 'project' && plan.items.every(({ attribute, expr }) => isSame(attribute, expr));
  const join = picksColumns ? plan.child : plan;
  if (join.kind !== 'join' || !isInnerLike(join.type) || !join.condition || (isHinted(join) && !pastHints))
    return { inputs: [plan], joins: [] };
  const [left, right] = [flatten(join.left, pastHints), flatten(join.right, pastHints)];
  return { inputs: [...left.inputs, ...right.inputs], joins: [join, ...left.joins, ...right.joins] };
}

function isSame(attribute: Attribute, expr: Expr): boolean {
  return expr.kind === 'attribute' && expr.id === attribute.id;
}

function conditionsOf(joins: Join[], inputs: Plan[]): Condition[] {
  const owners = new Map(inputs.flatMap((input, index) => output(input).map(({ id }) => [id, 1 << index])));
  // A column of an enclosing query belongs to no input, and so its condition fits no join.
  const outside = 1 << inputs.length;
  return joins
    .flatMap(({ condition }) => conjuncts(condition))
    .map((term) => ({
      term,
      members: references(term).reduce((bits, { id }) => bits | (owners.get(id) ?? outside), 0),
    }));
}

function within({ members }: Condition, set: number): boolean {
  return (members & ~set) === 0;
}

/** Builds the best plan for every pair of inputs, then every three from those, and so on. No cross products. */
function search(
  inputs: Plan[],
  conditions: Condition[],
  wanted: Attribute[],
  context: ReorderContext,
): Plan | undefined {
  const rowWeight = context.settings.number('spark.sql.cbo.joinReorder.card.weight');
  const combine = (left: Candidate, right: Candidate, best?: Candidate): Candidate | undefined => {
    const members = left.members | right.members;
    const cost = add(left.total, right.total);
    if (best && !isCheaper(cost, best.cost, rowWeight)) return undefined;
    const own = conditions.filter(
      (each) => within(each, members) && !within(each, left.members) && !within(each, right.members),
    );
    if (own.length === 0) return undefined;
    const later = conditions.filter((each) => !within(each, members)).flatMap(({ term }) => references(term));
    const needed = new Set([...wanted, ...later].map(({ id }) => id));
    const join = context.ids.join('inner', left.plan, right.plan, allOf(own.map(({ term }) => term)));
    const columns = output(join).filter(({ id }) => needed.has(id));
    const plan = columns.length < output(join).length ? project(join, passThrough(columns)) : join;
    const top = { rows: estimateRows(plan)?.rows ?? 0, bytes: estimate(plan, 1).bytes };
    return { members, plan, cost, total: add(cost, top) };
  };
  const levels: Candidate[][] = [
    inputs.map((plan, at) => ({ members: 1 << at, plan, cost: FREE, total: FREE })),
  ];
  for (let size = 2; size <= inputs.length; size++) {
    const best = new Map<number, Candidate>();
    for (let small = 1; 2 * small <= size; small++) {
      const isEven = 2 * small === size;
      for (const [index, one] of (levels[small - 1] ?? []).entries()) {
        for (const other of (levels[size - small - 1] ?? []).slice(isEven ? index : 0)) {
          if (one.members & other.members) continue;
          const rival = best.get(one.members | other.members);
          const found = isEven ? combine(one, other, rival) : combine(other, one, rival);
          if (found) best.set(found.members, found);
        }
      }
    }
    levels.push([...best.values()]);
  }
  return levels.at(-1)?.[0]?.plan;
}

function checksOf(plan: Plan, settings: Settings): Check[] {
  const { inputs } = flatten(plan);
  const keys = ['spark.sql.cbo.enabled', 'spark.sql.cbo.joinReorder.enabled'] as const;
  const off = keys.find((key) => !settings.boolean(key));
  const most = settings.number('spark.sql.cbo.joinReorder.dp.threshold');
  const written = flatten(plan, true).inputs;
  const uncounted = (inputs.length > 2 ? inputs : written).filter((input) => !estimateRows(input));
  const counted = uncounted.length === 0 && usesStatistics(plan);
  const lacking = (uncounted.length > 0 ? uncounted : written).map(sourceLabel).join(', ');
  return [
    check('Join reordering is on', !off, off ? `\`${off}\` is not true.` : 'Both of its keys are true.'),
    check(
      `There are 3 to ${most} inputs that no hint holds in place`,
      inputs.length > 2 && inputs.length <= most,
      inputs.length > 2 ? `There are ${inputs.length}.` : 'A join with a hint stays where it was written.',
    ),
    check(
      'Every input has a row count',
      counted,
      counted ? 'All have one.' : `There is none for ${lacking}.`,
    ),
  ];
}

export interface ReorderContext {
  ids: Ids;
  settings: Settings;
  onJoinOrder(decision: JoinOrderDecision): void;
}

export function reorderByCost(plan: Plan, context: ReorderContext): Plan {
  const written = flatten(plan, true).inputs;
  const { inputs, joins } = flatten(plan);
  const inside = (input: Plan): Plan => reorderByCost(input, context);
  if (written.length < 3) return mapChildren(plan, inside);
  const checks = checksOf(plan, context.settings);
  context.onJoinOrder({ inputs: written.map(sourceLabel), checks });
  if (joins.length === 0)
    return plan.kind === 'project'
      ? { ...plan, child: mapChildren(plan.child, inside) }
      : mapChildren(plan, inside);
  const prepared = new Map(inputs.map((input) => [input, inside(input)]));
  if (!allPassed(checks)) return replaceNodes(plan, prepared);
  const conditions = conditionsOf(joins, inputs);
  const linksInputs = (condition: Condition): boolean =>
    deterministic(condition.term) &&
    within(condition, 2 ** inputs.length - 1) &&
    !inputs.some((_, index) => within(condition, 1 << index));
  const wanted = output(plan);
  const best = conditions.every(linksInputs) && search([...prepared.values()], conditions, wanted, context);
  if (!best) return replaceNodes(plan, prepared);
  return project(best.kind === 'project' ? best.child : best, passThrough(wanted));
}
