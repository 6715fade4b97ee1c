/** The sizes that Spark plans with: rows times their width where it has statistics, and otherwise sizes that no filter shrinks. */
import type { Attribute } from '../plan/expression.ts';
import { sum, sumBy } from '../plan/numbers.ts';
import type { Join, Plan } from '../plan/operators.ts';
import { rangeLength } from '../plan/range.ts';
import {
  children,
  isInnerLike,
  otherSide,
  output,
  preserves,
  returnsOnlyLeft,
  SIDES,
  usesOnly,
} from '../plan/tree.ts';
import type { DataType } from '../plan/types.ts';
import type { RowEstimate } from './cbo/row-estimate.ts';
import { estimateRows, usesStatistics } from './cbo/rows.ts';
import { splitCondition } from './join-keys.ts';

export interface Estimate {
  /** Scaled by `lab.scale`. */
  bytes: number;
  /** Taken from a stage that has run. */
  measured: boolean;
  /** Known only from statistics. Not scaled. */
  rows?: number;
}

const ROW_OVERHEAD = 8;
const STRING_OVERHEAD = 12;

const WIDTHS: Record<string, number> = {
  void: 1,
  boolean: 1,
  tinyint: 1,
  smallint: 2,
  int: 4,
  float: 4,
  date: 4,
  string: 20,
};

export function defaultSize(type: DataType): number {
  if (type.kind === 'array') return defaultSize(type.element);
  if (type.kind === 'decimal') return type.precision <= 18 ? 8 : 16;
  return WIDTHS[type.kind] ?? 8;
}

export function rowWidth(columns: { type: DataType }[]): number {
  return ROW_OVERHEAD + sumBy(columns, ({ type }) => defaultSize(type));
}

/** The columns that a grouping beneath has made unique. */
function uniqueKey(plan: Plan): Attribute[] | undefined {
  if (plan.kind === 'aggregate') return plan.keys;
  if (plan.kind === 'filter' || plan.kind === 'sort' || plan.kind === 'limit') return uniqueKey(plan.child);
  if (plan.kind !== 'project') return undefined;
  const renamed = uniqueKey(plan.child)?.map(
    (key) => plan.items.find(({ expr }) => expr.kind === 'attribute' && expr.id === key.id)?.attribute,
  );
  return renamed?.every((key) => key !== undefined) ? renamed : undefined;
}

function joinBytes(join: Join, left: number, right: number): number {
  if (returnsOnlyLeft(join.type)) return left;
  const { keys } = splitCondition(join);
  const isLookup = SIDES.some((side) => {
    const columns = keys.map((key) => key[side]).filter((key) => key.kind === 'attribute');
    const bounded = isInnerLike(join.type) || (join.type !== 'full' && preserves(join.type, otherSide(side)));
    return bounded && keys.length > 0 && uniqueKey(join[side])?.every((column) => usesOnly(column, columns));
  });
  return isLookup ? left + right : left * right;
}

function estimatedBytes(plan: Plan, scale: number): number {
  const [first = 0, ...rest] = children(plan).map((child) => estimate(child, scale).bytes);
  const width = rowWidth(output(plan));
  switch (plan.kind) {
    case 'scan':
      return Math.floor((plan.selectedBytes * scale * width) / rowWidth(plan.table.columns));
    case 'stored':
      return Math.floor((plan.bytes * scale * width) / rowWidth(plan.columns));
    case 'stage':
      return plan.bytes;
    case 'range':
      return rangeLength(plan) * 8 * scale;
    case 'values':
      return plan.rows.length * width * scale;
    case 'union':
      return sum([first, ...rest]);
    case 'join':
      return joinBytes(plan, first, rest[0] ?? 0);
    case 'generate':
      return first;
    default: {
      if (plan.kind === 'limit' && plan.limit !== undefined) return plan.limit * width;
      if (plan.kind === 'aggregate' && plan.keys.length === 0) return width;
      const copies = plan.kind === 'expand' ? plan.projections.length : 1;
      return Math.max(1, Math.floor((first * width) / rowWidth(output(plan.child)))) * copies;
    }
  }
}

/** A limit or a single total would have no more rows if the tables were larger. */
function growsWithScale(plan: Plan): boolean {
  if (plan.kind === 'limit' && plan.limit !== undefined) return false;
  if (plan.kind === 'aggregate' && plan.keys.length === 0) return false;
  return children(plan).length === 0 || children(plan).some(growsWithScale);
}

function bytesOfRows(plan: Plan, { rows, columns }: RowEstimate, scale: number): number {
  const valueBytes = sumBy(output(plan), ({ id, type }) => {
    const length = type.kind === 'string' ? columns.get(id)?.averageLength : undefined;
    return length === undefined ? defaultSize(type) : length + STRING_OVERHEAD;
  });
  return Math.max(1, rows * (ROW_OVERHEAD + valueBytes) * (growsWithScale(plan) ? scale : 1));
}

export function estimate(plan: Plan, scale: number): Estimate {
  // The shuffle between the two halves of an aggregation stands for the aggregation's output.
  if (
    plan.kind === 'aggregate' &&
    plan.keys.length > 0 &&
    plan.child.kind === 'stage' &&
    plan.child.exchange.child.kind === 'partial-aggregate'
  ) {
    return estimate(plan.child, scale);
  }
  const counted = usesStatistics(plan) && estimateRows(plan);
  if (counted) return { bytes: bytesOfRows(plan, counted, scale), measured: false, rows: counted.rows };
  return { bytes: estimatedBytes(plan, scale), measured: plan.kind === 'stage' };
}
