/** The optimized logical plan with its estimates, as EXPLAIN COST prints it. */
import { sizeText } from '../../plan/checks.ts';
import type { Plan } from '../../plan/operators.ts';
import { planText } from '../../plan/print.ts';
import { children, output } from '../../plan/tree.ts';
import { estimate } from '../estimates.ts';
import { JOIN_TYPE_NAMES } from '../join-keys.ts';
import { list, namedList, partitioningText, sortList } from './lists.ts';
import type { PlanNode } from './operators.ts';

/** Spark's name for a logical operator, and what it prints after it. */
export function logicalOperator(plan: Plan): [name: string, detail: string] {
  switch (plan.kind) {
    case 'scan':
      return ['Relation', `spark_catalog.default.${plan.table.name}[${plan.output.map(planText)}] parquet`];
    case 'stored':
      return [plan.operator === 'Scan ExistingRDD' ? 'LogicalRDD' : 'InMemoryRelation', list(plan.output)];
    case 'range':
      return ['Range', `(${plan.start}, ${plan.end}, step=${plan.step})`];
    case 'values':
      return ['LocalRelation', list(plan.output)];
    case 'project':
      return ['Project', namedList(plan.items)];
    case 'filter':
      return ['Filter', planText(plan.condition)];
    case 'join':
      return [
        'Join',
        [JOIN_TYPE_NAMES[plan.type], ...(plan.condition ? [planText(plan.condition)] : [])].join(', '),
      ];
    case 'aggregate':
      return ['Aggregate', `${list(plan.keys)}, ${namedList(plan.aggregates)}`];
    case 'sort':
      return ['Sort', `${sortList(plan.keys)}, ${plan.global}`];
    case 'limit':
      return plan.limit === undefined ? ['Offset', String(plan.offset)] : ['GlobalLimit', String(plan.limit)];
    case 'shuffle':
      return ['RepartitionByExpression', partitioningText(plan.partitioning)];
    case 'coalesce':
      return ['Repartition', `${plan.count}, false`];
    default:
      return [plan.kind.replace(/^./, (first) => first.toUpperCase()), list(output(plan))];
  }
}

/** Three significant digits, as Java's BigDecimal prints them. */
function rowCountText(rows: number): string {
  return rows < 1000 ? String(rows) : rows.toExponential(2).toUpperCase();
}

export function describeCosts(plan: Plan, scale: number): PlanNode {
  const [name, detail] = logicalOperator(plan);
  const { bytes, rows } = estimate(plan, scale);
  const size = sizeText(bytes).replace(/^\d+(?= B)/, '$&.0');
  return {
    name,
    detail: `${detail}, Statistics(sizeInBytes=${size}${rows === undefined ? '' : `, rowCount=${rowCountText(rows)}`})`,
    role: 'other',
    children: children(plan).map((child) => describeCosts(child, scale)),
  };
}
