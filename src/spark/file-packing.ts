/** How Spark packs the files of a scan into tasks (FilePartition). */
import { sumBy } from '../plan/numbers.ts';

interface Split {
  /** Index into the given sizes. */
  file: number;
  start: number;
  length: number;
}

interface PackingRules {
  maxPartitionBytes: number;
  openCost: number;
  minPartitions: number;
}

export function maxSplitBytes(
  sizes: number[],
  { maxPartitionBytes, openCost, minPartitions }: PackingRules,
): number {
  const total = sumBy(sizes, (size) => size + openCost);
  return Math.min(maxPartitionBytes, Math.max(openCost, Math.floor(total / minPartitions), 1));
}

export function packFiles(sizes: number[], rules: PackingRules): Split[][] {
  const limit = maxSplitBytes(sizes, rules);
  const splits = sizes.flatMap((size, file) =>
    Array.from(
      { length: Math.ceil(size / limit) },
      (_, part): Split => ({ file, start: part * limit, length: Math.min(limit, size - part * limit) }),
    ),
  );
  const tasks: Split[][] = [];
  let load = 0;
  for (const split of splits.sort((a, b) => b.length - a.length)) {
    if (tasks.length === 0 || load + split.length > limit) {
      tasks.push([]);
      load = 0;
    }
    tasks.at(-1)?.push(split);
    load += split.length + rules.openCost;
  }
  return tasks;
}
