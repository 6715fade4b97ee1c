/** Merging neighbouring shuffle partitions up to a target size (ShufflePartitionsUtil). */
import { sum } from '../../plan/numbers.ts';
import type { ReadSpec } from '../../plan/operators.ts';

export interface CoalesceRules {
  advisoryBytes: number;
  minCount: number;
  minBytes: number;
}

export function targetSize(totalBytes: number, { advisoryBytes, minCount, minBytes }: CoalesceRules): number {
  return Math.max(minBytes, Math.min(advisoryBytes, Math.ceil(totalBytes / minCount)));
}

function groupRun(
  sizes: number[],
  from: number,
  to: number,
  target: number,
  minBytes: number,
): [number, number][] {
  const groups: [number, number][] = [];
  let [start, open, lastClosed] = [from, 0, 0];
  const foldIntoLast = (end: number): void => {
    groups.push([groups.pop()?.[0] ?? start, end]);
    lastClosed += open;
  };
  for (let index = from; index < to; index++) {
    const size = sizes[index] ?? 0;
    const overflows = index > start && open + size > target;
    const tooSmall = open < minBytes;
    if (overflows && (!tooSmall || (lastClosed > 0 && lastClosed < size))) {
      if (tooSmall) foldIntoLast(index);
      else {
        if (open > 0) groups.push([start, index]);
        lastClosed = open;
      }
      [start, open] = [index, 0];
    }
    open += size;
  }
  if (open < minBytes && lastClosed > 0) foldIntoLast(to);
  else if (open > 0) groups.push([start, to]);
  return groups;
}

/**
 * The tasks of each shuffle, or undefined when their number would not fall. Shuffles that are read
 * together get the same cuts. Partitions that `skewSpecs` has split stay as they are.
 */
export function coalescePartitions(
  shuffles: number[][],
  rules: CoalesceRules,
  skewSpecs?: ReadSpec[][],
): ReadSpec[][] | undefined {
  const count = shuffles[0]?.length ?? 0;
  if (count === 0 || shuffles.some((shuffle) => shuffle.length !== count)) return undefined;
  const sizes = Array.from({ length: count }, (_, reducer) =>
    sum(shuffles.map((shuffle) => shuffle[reducer] ?? 0)),
  );
  const target = targetSize(sum(sizes), rules);
  const run = (from: number, to: number): ReadSpec[] =>
    groupRun(sizes, from, to, target, rules.minBytes).map((reducers) => ({ reducers }));
  if (!skewSpecs) {
    const specs = run(0, count);
    if (specs.length === 0) specs.push({ reducers: [0, count] });
    return specs.length < count ? shuffles.map(() => specs) : undefined;
  }
  const starts = (skewSpecs[0] ?? []).map(({ reducers }) => reducers[0]);
  const split = [...new Set(starts.filter((reducer, index) => reducer === starts[index - 1]))];
  const coalesced = skewSpecs.map((specs) =>
    [...split, count].flatMap((reducer, index) => [
      ...run((split[index - 1] ?? -1) + 1, reducer),
      ...specs.filter(({ reducers }) => reducers[0] === reducer),
    ]),
  );
  return (coalesced[0]?.length ?? 0) < starts.length ? coalesced : undefined;
}
