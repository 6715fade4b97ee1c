/** The hints that shape a SELECT's output, and DISTRIBUTE BY. */
import { SqlError } from '../../plan/errors.ts';
import { ascending, type Expr } from '../../plan/expression.ts';
import { LIMITS, refuseOver } from '../../plan/limits.ts';
import type { Partitioning, Plan, ShuffleOrigin } from '../../plan/operators.ts';
import { isIntegral } from '../../plan/types.ts';
import { shufflePartitions } from '../../settings/derived.ts';
import type { Settings } from '../../settings/settings.ts';
import type { Hint } from '../ast.ts';
import { type Column, requireColumn } from './scope.ts';

export const PARTITIONING_HINTS = ['REPARTITION', 'REPARTITION_BY_RANGE', 'COALESCE', 'REBALANCE'];

function hashOrRoundRobin(keys: Expr[], count: number): Partitioning {
  if (count === 1) return { kind: 'single', count };
  return keys.length > 0 ? { kind: 'hash', keys, count } : { kind: 'round-robin', count };
}

export function distributeBy(child: Plan, keys: Expr[], settings: Settings): Plan {
  return {
    kind: 'shuffle',
    child,
    partitioning: hashOrRoundRobin(keys, shufflePartitions(settings)),
    origin: 'REPARTITION_BY_COL',
  };
}

function applyPartitioningHint(
  child: Plan,
  { name, args, span }: Hint,
  columns: Column[],
  settings: Settings,
): Plan {
  const [first] = args;
  const given = first?.kind === 'literal' && isIntegral(first.type) ? Number(first.value) : undefined;
  if (given !== undefined && given < 1) throw new SqlError(`${name} needs at least 1 partition.`, { span });
  refuseOver(given ?? 0, LIMITS.partitions, 'partitions', span);
  const keys = args.slice(given === undefined ? 0 : 1).map((arg) => {
    if (arg.kind === 'column') return requireColumn(columns, arg.parts, arg.span).attribute;
    throw new SqlError(
      `${name} takes a number of partitions and columns of the SELECT list, but no expressions.`,
      { span: arg.span },
    );
  });
  if (name === 'COALESCE') {
    if (given === undefined || keys.length > 0)
      throw new SqlError('COALESCE takes one number, as in COALESCE(4).', { span });
    return { kind: 'coalesce', child, count: given };
  }
  if (name === 'REPARTITION_BY_RANGE' && keys.length === 0)
    throw new SqlError(`${name} needs a column.`, { span });
  const count = given ?? shufflePartitions(settings);
  const partitioning: Partitioning =
    name === 'REPARTITION_BY_RANGE' && count > 1
      ? { kind: 'range', keys: keys.map(ascending), count }
      : hashOrRoundRobin(keys, count);
  let origin: ShuffleOrigin = given === undefined ? 'REPARTITION_BY_COL' : 'REPARTITION_BY_NUM';
  if (name === 'REBALANCE')
    origin = keys.length > 0 ? 'REBALANCE_PARTITIONS_BY_COL' : 'REBALANCE_PARTITIONS_BY_NONE';
  return { kind: 'shuffle', child, partitioning, origin };
}

/** The leftmost hint ends up on top, so it has the last word. */
export function applyPartitioningHints(
  plan: Plan,
  hints: Hint[],
  columns: Column[],
  settings: Settings,
): Plan {
  return hints
    .filter(({ name }) => PARTITIONING_HINTS.includes(name))
    .reduceRight((child, hint) => applyPartitioningHint(child, hint, columns, settings), plan);
}
