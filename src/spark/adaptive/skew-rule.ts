/** Finding a skewed shuffle partition, and cutting it between mappers' blocks. */
import { sum } from '../../plan/numbers.ts';
import type { ReadSpec } from '../../plan/operators.ts';

/** Empty partitions count. */
export function medianSize(sizes: number[]): number {
  const sorted = sizes.toSorted((a, b) => a - b);
  const middle = sorted.slice(Math.floor((sorted.length - 1) / 2), Math.floor(sorted.length / 2) + 1);
  return Math.max(1, Math.floor(sum(middle) / Math.max(middle.length, 1)));
}

/** Pieces aim at the size of an ordinary partition, or the advisory size if that is larger. */
export function splitTarget(sizes: number[], threshold: number, advisoryBytes: number): number {
  const ordinary = sizes.filter((size) => size <= threshold);
  return Math.max(advisoryBytes, Math.floor(sum(ordinary) / Math.max(ordinary.length, 1)));
}

const MERGED_FACTOR = 1.2;
const SMALL_FACTOR = 0.2;

/** The first block of each piece. */
export function splitBlocks(blocks: number[], target: number, smallFactor = SMALL_FACTOR): number[] {
  const starts = [0];
  let open = 0;
  let previous: number | undefined;
  const close = (): void => {
    const merges =
      previous !== undefined &&
      (open + previous < target * MERGED_FACTOR || Math.min(open, previous) < target * smallFactor);
    if (merges) starts.pop();
    previous = open + (merges ? (previous ?? 0) : 0);
    open = 0;
  };
  blocks.forEach((size, index) => {
    if (index > 0 && open + size > target) {
      close();
      starts.push(index);
    }
    open += size;
  });
  close();
  return starts;
}

/** One spec for the whole partition when it cannot be cut. */
export function splitPartition(blocksByMapper: number[][], reducer: number, target: number): ReadSpec[] {
  const reducers: [number, number] = [reducer, reducer + 1];
  const starts = splitBlocks(
    blocksByMapper.map((blocks) => blocks[reducer] ?? 0),
    target,
  );
  if (starts.length === 1) return [{ reducers }];
  return starts.map((start, index) => ({
    reducers,
    mappers: [start, starts[index + 1] ?? blocksByMapper.length],
  }));
}
