/** How many files have statistics for each column, and how well their ranges keep apart. */
import type { AddFile } from '../../delta/actions.ts';
import { hasMinMax } from '../../delta/statistics.ts';
import { sumBy } from '../../plan/numbers.ts';
import { isNumeric } from '../../plan/types.ts';
import type { UserColumn } from './columns.ts';
import { rawStats, type Scalar, statOf } from './stats.ts';

export interface ColumnLayout {
  filesWithStats: number;
  /** The share of the other files whose range meets a file's own, on average. Null with under two ranges. */
  overlap: number | null;
  /** Some files' ranges, from 0 to 1, lowest first: numbers to scale, and other values by rank. */
  ranges: [number, number][];
}

export interface Layout {
  /** Null when a file has no row count. */
  rows: number | null;
  filesWithStats: number;
  columns: Map<UserColumn, ColumnLayout>;
}

/** Overlap is measured on this many files, taken evenly. */
export const SAMPLED_FILES = 2000;
const DRAWN_FILES = 24;

function evenly<Item>(items: Item[], count: number): Item[] {
  if (items.length <= count) return items;
  return Array.from(
    { length: count },
    (_, index) => items[Math.floor((index * items.length) / count)] as Item,
  );
}

/** Each bound is replaced by its rank among all of them, so that text and numbers are measured alike. */
function ranked(ranges: [Scalar, Scalar][]): { ranks: [number, number][]; count: number } {
  const values = [...new Set(ranges.flat())].sort((a, b) => (a < b ? -1 : Number(a > b)));
  const rankOf = new Map(values.map((value, rank) => [value, rank]));
  return {
    ranks: ranges.map(([min, max]) => [rankOf.get(min) ?? 0, rankOf.get(max) ?? 0]),
    count: values.length,
  };
}

function toDraw(ranges: [number, number][]): [number, number][] {
  const drawn = evenly(
    ranges.toSorted((a, b) => a[0] - b[0]),
    DRAWN_FILES,
  );
  const [least, greatest] = [Math.min(...drawn.flat()), Math.max(...drawn.flat())];
  const span = greatest - least;
  return drawn.map(([min, max]) => (span > 0 ? [(min - least) / span, (max - least) / span] : [0, 1]));
}

function measure(ranges: [Scalar, Scalar][]): Omit<ColumnLayout, 'filesWithStats'> {
  const { ranks, count } = ranked(ranges);
  const endedBefore = new Array<number>(count + 1).fill(0);
  for (const [, max] of ranks) endedBefore[max + 1] = (endedBefore[max + 1] ?? 0) + 1;
  for (let rank = 1; rank <= count; rank++)
    endedBefore[rank] = (endedBefore[rank] ?? 0) + (endedBefore[rank - 1] ?? 0);
  // Two ranges are apart exactly when one ends before the other starts.
  const pairsApart = sumBy(ranks, ([min]) => endedBefore[min] ?? 0);
  const pairs = (ranks.length * (ranks.length - 1)) / 2;
  const hasScale = ranges.flat().every(Number.isFinite);
  return {
    overlap: pairs > 0 ? 1 - pairsApart / pairs : null,
    ranges: toDraw(hasScale ? (ranges as [number, number][]) : ranks),
  };
}

export function layoutOf(files: AddFile[], columns: UserColumn[]): Layout {
  const stored = columns.filter(({ isPartition, type }) => !isPartition && type && hasMinMax(type));
  const tallies = stored.map((column) => ({ column, filesWithStats: 0, ranges: [] as [Scalar, Scalar][] }));
  const sampled = new Set(evenly(files, SAMPLED_FILES));
  let [rows, filesWithRows, filesWithStats] = [0, 0, 0];
  for (const file of files) {
    const { numRecords, minValues, maxValues, nullCount } = rawStats(file);
    rows += Number(numRecords ?? 0) - (file.deletionVector?.cardinality ?? 0);
    filesWithRows += Number(numRecords != null);
    if (!minValues && !nullCount) continue;
    filesWithStats++;
    for (const tally of tallies) {
      const [min, max] = [statOf(minValues, tally.column), statOf(maxValues, tally.column)];
      const hasRange = min !== undefined && max !== undefined;
      // A column that is NULL throughout has no range, and lacks nothing.
      if (hasRange || (numRecords != null && statOf(nullCount, tally.column) === numRecords))
        tally.filesWithStats++;
      if (!hasRange || !sampled.has(file)) continue;
      const asValue = tally.column.type && isNumeric(tally.column.type) ? Number : String;
      tally.ranges.push([asValue(min), asValue(max)]);
    }
  }
  return {
    rows: filesWithRows === files.length ? rows : null,
    filesWithStats,
    columns: new Map(
      tallies.map((tally) => [
        tally.column,
        { filesWithStats: tally.filesWithStats, ...measure(tally.ranges) },
      ]),
    ),
  };
}
