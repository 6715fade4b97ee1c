import { type Expr, type SortKey, sameExpr } from '../../plan/expression.ts';
import type { Named, Partitioning } from '../../plan/operators.ts';
import { planText, sortKeyText } from '../../plan/print.ts';

export function list(exprs: Expr[]): string {
  return `[${exprs.map(planText).join(', ')}]`;
}

export function sortList(keys: SortKey[]): string {
  return `[${keys.map(sortKeyText).join(', ')}]`;
}

export function namedList(items: Named[]): string {
  const texts = items.map(({ attribute, expr }) =>
    sameExpr(attribute, expr) ? planText(expr) : `${planText(expr)} AS ${planText(attribute)}`,
  );
  return `[${texts.join(', ')}]`;
}

export function partitioningText(partitioning: Partitioning): string {
  switch (partitioning.kind) {
    case 'hash':
      return `hashpartitioning(${partitioning.keys.map(planText).join(', ')}, ${partitioning.count})`;
    case 'range':
      return `rangepartitioning(${partitioning.keys.map(sortKeyText).join(', ')}, ${partitioning.count})`;
    case 'round-robin':
      return `RoundRobinPartitioning(${partitioning.count})`;
    case 'single':
      return 'SinglePartition';
  }
}
