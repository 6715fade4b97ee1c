/** Lets a scan use the join keys of the other side, once they are known. */
import { allPassed } from '../plan/checks.ts';
import { type Expr, references } from '../plan/expression.ts';
import type { DynamicFilter, Plan, Scan, Side } from '../plan/operators.ts';
import {
  children,
  nodes,
  otherSide,
  output,
  preserves,
  replaceNodes,
  SIDES,
  sourceLabel,
  usesOnly,
} from '../plan/tree.ts';
import type { Settings } from '../settings/settings.ts';
import { deterministic, inline, nullingColumns } from './optimizer/properties.ts';
import { toLogical } from './physical-plan.ts';
import type { Candidate } from './pruning-checks.ts';
import { fileChecks, otherSideIsBroadcast, partitionChecks } from './pruning-checks.ts';
import { isPartitionFilter } from './pushed-filters.ts';

/** Follows a join key down to the scan that supplies it, through operators that treat rows one by one. */
function traceToScan(key: Expr, plan: Plan): { scan: Scan; key: Expr } | undefined {
  if (references(key).length === 0 || !usesOnly(key, output(plan))) return undefined;
  switch (plan.kind) {
    case 'scan':
      // Delta tells a row's position by non-deterministic functions, which no filter may cross.
      return usesOnly(key, plan.output) && !plan.position ? { scan: plan, key } : undefined;
    case 'project':
      return plan.items.every(({ expr }) => deterministic(expr))
        ? traceToScan(inline(key, plan.items), plan.child)
        : undefined;
    case 'filter':
      return deterministic(plan.condition) ? traceToScan(key, plan.child) : undefined;
    case 'join': {
      // Pruning the padded side of an outer join turns keys to NULL, which must then match nothing.
      const safe = (side: Side): boolean =>
        !preserves(plan.type, otherSide(side)) || nullingColumns(key).length > 0;
      return SIDES.filter(safe)
        .map((side) => traceToScan(key, plan[side]))
        .find(Boolean);
    }
    case 'limit':
    case 'window':
    case 'expand':
    case 'union':
      return undefined;
    default:
      return children(plan)
        .map((child) => traceToScan(key, child))
        .find(Boolean);
  }
}

function dynamicFilter(candidate: Candidate, otherKey: Expr): DynamicFilter {
  const { join, side, scan, key } = candidate;
  const kind = isPartitionFilter(key, scan) ? 'partition' : 'file';
  const checks = kind === 'partition' ? partitionChecks(candidate) : fileChecks(candidate);
  const other = join[otherSide(side)];
  const plan = otherSideIsBroadcast(candidate) ? other : toLogical(other);
  const source = allPassed(checks) ? { plan, key: otherKey } : undefined;
  return { kind, key, from: sourceLabel(other), checks, source };
}

export function planDynamicPruning(root: Plan, settings: Settings): Plan {
  const filters = new Map<Scan, DynamicFilter[]>(
    nodes(root).flatMap((node) => (node.kind === 'scan' ? [[node, []]] : [])),
  );
  for (const join of nodes(root)) {
    if (join.kind !== 'join' || !join.method || join.method.nullAware) continue;
    for (const pair of join.method.keys.filter(({ nullSafe }) => !nullSafe)) {
      for (const side of SIDES) {
        const target = traceToScan(pair[side], join[side]);
        if (target)
          filters
            .get(target.scan)
            ?.push(
              dynamicFilter({ join, method: join.method, side, settings, ...target }, pair[otherSide(side)]),
            );
      }
    }
  }
  return replaceNodes(
    root,
    new Map([...filters].map(([scan, dynamicFilters]) => [scan, { ...scan, dynamicFilters }])),
  );
}
