/** A physical plan as the tree of operators that Spark would print. */
import {
  allOf,
  ascending,
  conjuncts,
  type Expr,
  type SortKey,
  type Subquery,
  sameExpr,
} from '../../plan/expression.ts';
import type { Join, Limit, Plan, Side, Stage } from '../../plan/operators.ts';
import { planText } from '../../plan/print.ts';
import { children, expressionsOf, output, SIDES } from '../../plan/tree.ts';
import { hashKeys } from '../exchanges.ts';
import { JOIN_TYPE_NAMES } from '../join-keys.ts';
import { subqueriesIn } from '../optimizer/properties.ts';
import { isPartitionFilter } from '../pushed-filters.ts';
import { list, namedList, partitioningText, sortList } from './lists.ts';
import { scanDetail } from './scans.ts';

export interface PlanNode {
  /** Spark's name for the operator. */
  name: string;
  detail: string;
  role: 'scan' | 'join' | 'shuffle' | 'broadcast' | 'adaptive' | 'other';
  children: PlanNode[];
}

function node(name: string, detail: string, inputs: PlanNode[], role: PlanNode['role'] = 'other'): PlanNode {
  return { name, detail, role, children: inputs };
}

function sorted(input: PlanNode, keys: SortKey[]): PlanNode {
  return keys.length > 0 ? node('Sort', `${sortList(keys)}, false, 0`, [input]) : input;
}

/** A sort-merge join's output is still in the order of its keys. */
function comesSorted(plan: Plan, keys: Expr[]): boolean {
  if (plan.kind === 'project' || plan.kind === 'filter') return comesSorted(plan.child, keys);
  const method = plan.kind === 'join' && plan.type === 'inner' ? plan.method : undefined;
  return (
    method?.strategy === 'SortMergeJoin' &&
    keys.every((key, index) =>
      SIDES.some((side) => method.keys[index] && sameExpr(method.keys[index][side], key)),
    )
  );
}

function joinNode(join: Join, inputs: PlanNode[]): PlanNode {
  const { method, condition } = join;
  const type = JOIN_TYPE_NAMES[join.type];
  const text = (expr: Expr | undefined): string[] => (expr ? [planText(expr)] : []);
  if (!method) return node('Join', [type, ...text(condition)].join(', '), inputs, 'join');
  const { strategy, buildSide, range } = method;
  const keys = (side: Side): Expr[] => hashKeys(method.keys, side);
  const build = buildSide ? [buildSide === 'left' ? 'BuildLeft' : 'BuildRight'] : [];
  const hashed = [list(keys('left')), list(keys('right')), type, ...build, ...text(method.residual)];
  const details: Record<typeof strategy, string[]> = {
    BroadcastHashJoin: [...hashed, String(method.nullAware ?? false)],
    ShuffledHashJoin: hashed,
    SortMergeJoin: hashed,
    BroadcastNestedLoopJoin: [...build, type, ...text(condition)],
    CartesianProduct: text(condition),
    RangeJoin: [...build, type, `binSize=${range?.binSize}`, ...text(condition)],
  };
  const needsSort = (side: Side): boolean =>
    strategy === 'SortMergeJoin' && !comesSorted(join[side], keys(side));
  const prepared = SIDES.flatMap((side, index) =>
    inputs[index] ? sorted(inputs[index], needsSort(side) ? keys(side).map(ascending) : []) : [],
  );
  return node(
    method.skewed ? `${strategy}(skew=true)` : strategy,
    details[strategy].join(', '),
    prepared,
    'join',
  );
}

function limitNode(plan: Limit, inputs: PlanNode[]): PlanNode {
  const last = plan.limit === undefined ? -1 : plan.limit + plan.offset;
  if (plan.order)
    return node(
      'TakeOrderedAndProject',
      `(limit=${last}, orderBy=${sortList(plan.order)}, output=${list(output(plan))})`,
      inputs,
    );
  if (plan.perTask) return node('LocalLimit', String(last), inputs);
  return node(
    plan.collected ? 'CollectLimit' : 'GlobalLimit',
    plan.collected && plan.offset === 0 ? String(last) : `${last}, ${plan.offset}`,
    inputs,
  );
}

/** Spark names what happened to this side, so the side of a skew join that was not cut is not "skewed". */
export function readText({ kind, specs }: NonNullable<Stage['read']>): string {
  if (kind === 'local') return kind;
  const coalesced = specs.some(({ reducers: [from, to] }) => to - from > 1);
  const skewed = specs.some(({ mappers }) => mappers);
  return [coalesced && 'coalesced', skewed && 'skewed'].filter(Boolean).join(' and ');
}

function stageNode({ id, exchange, read }: Stage, body: PlanNode): PlanNode {
  const stage = node(
    exchange.kind === 'shuffle' ? 'ShuffleQueryStage' : 'BroadcastQueryStage',
    String(id),
    [body],
    'adaptive',
  );
  return read ? node('AQEShuffleRead', readText(read), [stage], 'adaptive') : stage;
}

function operatorNode(plan: Plan, inputs: PlanNode[]): PlanNode {
  switch (plan.kind) {
    case 'scan':
      return node('FileScan', scanDetail(plan), [], 'scan');
    case 'stored':
      return node(plan.operator, `${plan.name} ${list(plan.output)}`, [], 'scan');
    case 'range':
      return node('Range', `(${plan.start}, ${plan.end}, step=${plan.step}, splits=${plan.slices})`, []);
    case 'values':
      if (plan.output.length === 0 && plan.rows.length === 1) return node('Scan OneRowRelation', '[]', []);
      return node('LocalTableScan', `${plan.rows.length === 0 ? '<empty>, ' : ''}${list(plan.output)}`, []);
    case 'project':
      // Spark's aggregate computes the expressions over its own results.
      return plan.child.kind === 'aggregate' && inputs[0]
        ? inputs[0]
        : node('Project', namedList(plan.items), inputs);
    case 'filter': {
      // A partition filter holds for every row of the files that it keeps, so Spark does not test it again.
      const { child } = plan;
      const rest = allOf(
        conjuncts(plan.condition).filter(
          (term) => child.kind !== 'scan' || !child.filters.includes(term) || !isPartitionFilter(term, child),
        ),
      );
      return !rest && inputs[0] ? inputs[0] : node('Filter', planText(rest ?? plan.condition), inputs);
    }
    case 'aggregate':
      return node(
        'HashAggregate',
        `(keys=${list(plan.keys)}, functions=${list(plan.aggregates.map(({ expr }) => expr))})`,
        inputs,
      );
    case 'partial-aggregate':
      return node(
        'HashAggregate',
        `(keys=${list(plan.keys)}, functions=[${plan.aggregates.map((each) => `partial_${planText(each)}`).join(', ')}])`,
        inputs,
      );
    case 'window': {
      const keys = [...plan.partitionBy.map(ascending), ...plan.orderBy];
      return node(
        'Window',
        `${namedList(plan.items)}, ${list(plan.partitionBy)}, ${sortList(plan.orderBy)}`,
        inputs.map((input) => sorted(input, keys)),
      );
    }
    case 'generate':
      return node(
        'Generate',
        `${plan.position ? 'pos' : ''}explode(${planText(plan.array)}), ${plan.outer}, ${list([plan.item])}`,
        inputs,
      );
    case 'expand':
      return node('Expand', `[${plan.projections.map(list).join(', ')}], ${list(plan.output)}`, inputs);
    case 'sort':
      return node('Sort', `${sortList(plan.keys)}, ${plan.global}, 0`, inputs);
    case 'limit':
      return limitNode(plan, inputs);
    case 'union':
      return node('Union', '', inputs);
    case 'hinted':
      return node('ResolvedHint', plan.hint.name, inputs);
    case 'join':
      return joinNode(plan, inputs);
    case 'shuffle':
      return node('Exchange', `${partitioningText(plan.partitioning)}, ${plan.origin}`, inputs, 'shuffle');
    case 'broadcast':
      return node(
        'BroadcastExchange',
        plan.keys.length > 0 ? `HashedRelationBroadcastMode(${list(plan.keys)})` : 'IdentityBroadcastMode',
        inputs,
        'broadcast',
      );
    case 'coalesce':
      return node('Coalesce', String(plan.count), inputs);
    case 'stage':
      return stageNode(plan, inputs[0] ?? node('', '', []));
  }
}

export interface DescribeOptions {
  /** Without adaptive execution, Spark shows exchanges and no stages. */
  showStages: boolean;
  subqueryPlan(subquery: Subquery): Plan;
  /** Whether it was merged into an earlier one. */
  isReused(subquery: Subquery): boolean;
}

export function describePlan(plan: Plan, options: DescribeOptions): PlanNode {
  if (plan.kind === 'stage' && !options.showStages) return describePlan(plan.exchange, options);
  const inputs = (plan.kind === 'stage' ? [plan.exchange] : children(plan)).map((child) =>
    describePlan(child, options),
  );
  const described = operatorNode(plan, inputs);
  const subqueries = expressionsOf(plan)
    .flatMap(subqueriesIn)
    .map((subquery) =>
      options.isReused(subquery)
        ? node('ReusedSubquery', '', [])
        : node('Subquery', '', [describePlan(options.subqueryPlan(subquery), options)]),
    );
  return { ...described, children: [...subqueries, ...described.children] };
}
