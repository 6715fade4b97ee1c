import type { PlanNode } from '../../../engine/report.ts';

/** The node and all beneath it, parents first. */
export function flatten(node: PlanNode): PlanNode[] {
  return [node, ...node.children.flatMap(flatten)];
}
