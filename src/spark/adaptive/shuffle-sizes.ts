/** What adaptive execution knows of a finished shuffle. */
import { sum, sumBy } from '../../plan/numbers.ts';
import type { Plan, Shuffle, Stage } from '../../plan/operators.ts';

export type ShuffleStage = Stage & { exchange: Shuffle };

export function isShuffleStage(plan: Plan): plan is ShuffleStage {
  return plan.kind === 'stage' && plan.exchange.kind === 'shuffle';
}

export function partitionSizes({ blocks }: Stage): number[] {
  return (blocks[0] ?? []).map((_, reducer) => sumBy(blocks, (mapper) => mapper[reducer] ?? 0));
}

const MOST_PARTITIONS_REPORTED_SINGLY = 2000;
const ACCURATE_BLOCK_BYTES = 100 * 2 ** 20;

/** A mapper reports each size in one byte, as a power of 1.1. */
function rounded(size: number): number {
  return size === 0
    ? 0
    : Math.floor(1.1 ** Math.min(255, Math.max(1, Math.ceil(Math.log(size) / Math.log(1.1)))));
}

/** The sizes that one mapper reports for its blocks (MapStatus). Past 2,000, small ones share their mean. */
export function reportedSizes(sizes: number[]): number[] {
  if (sizes.length <= MOST_PARTITIONS_REPORTED_SINGLY) return sizes.map(rounded);
  const small = sizes.filter((size) => size > 0 && size < ACCURATE_BLOCK_BYTES);
  const mean = Math.floor(sum(small) / Math.max(small.length, 1));
  return sizes.map((size) => (size > 0 && size < ACCURATE_BLOCK_BYTES ? mean : rounded(size)));
}
