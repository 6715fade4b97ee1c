import type { PlanNode } from '../../engine/report.ts';
import { flatten } from './shared/plan-nodes.ts';

function matters({ name, role }: PlanNode): boolean {
  return role === 'other' ? name === 'LocalTableScan' : !name.endsWith('QueryStage');
}

/** The operators that read, move or join rows. What only gathers a total at the top is left out. */
export function outline(root: PlanNode): PlanNode {
  const kept = (node: PlanNode): PlanNode[] => {
    const children = node.children.flatMap(kept);
    if (!matters(node) || node.detail.startsWith('SinglePartition')) return children;
    const detail = node.role === 'scan' ? (/\b(\w+)\[/.exec(node.detail)?.[1] ?? node.detail) : node.detail;
    return [{ ...node, detail, children }];
  };
  const tops = kept(root);
  return tops.length === 1 && tops[0] ? tops[0] : { ...root, children: tops };
}

/** The operators of `plan` that have no counterpart in `other`. */
export function onlyIn(plan: PlanNode, other: PlanNode): PlanNode[] {
  const unmatched = flatten(other);
  return flatten(plan).filter(({ name, detail }) => {
    const index = unmatched.findIndex((node) => node.name === name && node.detail === detail);
    if (index >= 0) unmatched.splice(index, 1);
    return index < 0;
  });
}
