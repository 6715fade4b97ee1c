/** Which files OPTIMIZE rewrites together. A bin never spans partitions. */
import { sumBy } from '../../plan/numbers.ts';
import type { AddFile } from '../actions.ts';
import { deletedRatio } from '../deletion-vectors/marked-files.ts';

export interface FileSizes {
  minFileSize: number;
  maxFileSize: number;
  /** A file of any size is compacted when more of its rows than this are deleted. */
  maxDeletedRowsRatio?: number;
  /** One stored byte counts as this many. */
  scale: number;
}

/** Each bin becomes one file. A file that would be alone in its bin is left as it is. */
export function compactionBins(files: AddFile[], sizes: FileSizes): AddFile[][] {
  return packBySize(candidates(files, sizes), sizes).filter((bin) => bin.length > 1);
}

export function candidates(files: AddFile[], sizes: FileSizes): AddFile[] {
  const { minFileSize, maxDeletedRowsRatio = 1, scale } = sizes;
  return files.filter((file) => file.size * scale < minFileSize || deletedRatio(file) > maxDeletedRowsRatio);
}

/** The smallest files go first. */
export function packBySize(files: AddFile[], { maxFileSize, scale }: FileSizes): AddFile[][] {
  return byPartition(files).flatMap((partition) =>
    fillBins(
      partition.toSorted((a, b) => a.size - b.size),
      maxFileSize / scale,
    ),
  );
}

/** These are also the bins of ZORDER BY, which rewrites each partition whole, every time. */
export function byPartition(files: AddFile[]): AddFile[][] {
  return [...Map.groupBy(files, partitionKey).values()];
}

export function partitionKey({ partitionValues }: AddFile): string {
  return JSON.stringify(Object.entries(partitionValues).sort());
}

/** Takes the files in order, and starts a new bin when the next one would not fit. */
export function fillBins<Item extends { size: number }>(files: Item[], capacity: number): Item[][] {
  const bins: Item[][] = [];
  let room = 0;
  for (const file of files) {
    if (bins.length === 0 || file.size > room) {
      bins.push([]);
      room = capacity;
    }
    bins.at(-1)?.push(file);
    room -= file.size;
  }
  return bins;
}

/** How many files a bin becomes under Z-order or clustering. Rounding down lets them exceed the maximum. */
export function clusteredFileCount(bin: AddFile[], sizes: Pick<FileSizes, 'maxFileSize' | 'scale'>): number {
  return Math.max(1, Math.floor((totalSize(bin) * sizes.scale) / sizes.maxFileSize));
}

export function totalSize(files: { size: number }[]): number {
  return sumBy(files, ({ size }) => size);
}
