/** Places a write's files in two columns, and its rows as ribbons between them. All in percent of the height. */
import type {
  ColumnRange,
  RemovedFile,
  StatementReport,
  WriteReport,
  WrittenFile,
} from '../../engine/report.ts';
import { searchedFiles } from '../../lab/searched-files.ts';
import { sum } from '../../plan/numbers.ts';
import { units } from './shared/PathPlot.tsx';
import { columnScale, type Scale } from './shared/scale.ts';
import { MAX_FILES } from './shared/scans.tsx';

export type FileKind = 'kept' | 'searched' | 'marked' | 'removed' | 'copied' | 'changed';

export interface Span {
  top: number;
  height: number;
}

export interface PlacedFile extends Span {
  file: RemovedFile & WrittenFile;
  kind: FileKind;
  /** Its range of the column, in percent of the width. */
  from: number;
  to: number;
  /** The rows that leave or enter it by each lane. */
  copied: number;
  changed: number;
  /** The rows that this write added to its deletion vector. */
  rowsMarked?: number;
}

export interface MergeLayout {
  scale: Scale;
  before: PlacedFile[];
  after: PlacedFile[];
  source: Span;
  /** Where the ribbons run side by side, half-way across. */
  lanes: Record<'copied' | 'changed', Span>;
  rows: Record<'copied' | 'changed', number>;
}

const FILES: Span = { top: 0, height: 79 };
/** Below the table: the source on the left, and on the right the files that hold nothing but changes. */
const FOOT: Span = { top: 85, height: 15 };
/** What the rows of the whole table would take up in the lanes. */
const FULL_FLOW = 52;
const THINNEST_LANE = 1.2;

function ends(range: ColumnRange | undefined): number[] {
  return [range?.min?.position, range?.max?.position].flatMap((position) => position ?? []);
}

type Unplaced = Omit<PlacedFile, keyof Span>;

function stack(files: Unplaced[], area: Span, tallest: number): PlacedFile[] {
  const height = Math.min(tallest, area.height / files.length);
  const top = area.top + (area === FOOT ? (area.height - height * files.length) / 2 : 0);
  return files
    .toSorted((a, b) => a.from - b.from || a.to - b.to)
    .map((file, index) => ({ ...file, top: top + index * height, height }));
}

function placeLanes(
  rows: MergeLayout['rows'],
  tableRows: number,
  before: PlacedFile[],
  together: boolean,
): MergeLayout['lanes'] {
  const thickness = (count: number): number =>
    count === 0
      ? 0
      : Math.max(THINNEST_LANE, (FULL_FLOW * count) / Math.max(tableRows, rows.copied + rows.changed));
  const [copied, changed] = [thickness(rows.copied), thickness(rows.changed)];
  const givers = before.filter((file) => file.copied > 0);
  const centre = sum(givers.map(({ top, height }) => top + height / 2)) / Math.max(1, givers.length);
  const changedTop = Math.min(FOOT.top + (FOOT.height - changed) / 2, 97 - changed);
  // Lanes that share a shuffle touch. Otherwise the copied rows keep clear of the other lane's.
  const top = Math.max(0, Math.min(centre - copied / 2, changedTop - copied - (together ? 0 : 14)));
  return {
    copied: { top, height: copied },
    changed: { top: together ? top + copied : changedTop, height: changed },
  };
}

export function layOutMerge(
  statement: StatementReport,
  write: WriteReport,
  column: string,
  type: string,
): MergeLayout {
  const all = [...write.removed, ...write.kept, ...write.added];
  const positions = all.flatMap(({ ranges }) => ends(ranges[column]));
  const [first = 0] = positions;
  const scale = columnScale(
    type,
    positions.reduce((a, b) => Math.min(a, b), first),
    positions.reduce((a, b) => Math.max(a, b), first),
  );
  const describe = (file: PlacedFile['file'], kind: FileKind, copied = 0, changed = 0): Unplaced => {
    // A file without statistics could hold anything.
    const [from = 0, to = 100] = ends(file.ranges[column]).map((position) => scale.at(position));
    return { file, kind, from, to, copied, changed };
  };
  const added = write.added.map((file) =>
    describe(
      file,
      file.rowsCopied ? 'copied' : 'changed',
      file.rowsCopied,
      file.rowsChanged ?? file.rows ?? 0,
    ),
  );
  const rows = {
    copied: sum(added.map(({ copied }) => copied)),
    changed: sum(added.map(({ changed }) => changed)),
  };
  const removed = write.removed.slice(0, MAX_FILES).map((file) => {
    const matched = file.rowsMatched ?? 0;
    return describe(
      file,
      'removed',
      rows.copied > 0 ? Math.max(0, (file.rows ?? matched + 1) - matched) : 0,
      rows.changed > 0 ? matched : 0,
    );
  });
  const searched = new Set(searchedFiles(statement).map(({ path }) => path));
  const marks = new Map(write.vectors?.marked.map(({ path, rowsMarked }) => [path, rowsMarked]));
  const kept = write.kept.filter(({ path }) => !marks.has(path)).slice(0, MAX_FILES);
  const marked = write.kept
    .filter(({ path }) => marks.has(path))
    .slice(0, MAX_FILES)
    .map((file) => ({ ...describe(file, 'marked'), rowsMarked: marks.get(file.path) ?? 0 }));
  const old = [
    ...removed,
    // The report describes a kept file as the write left it.
    ...marked.map((after) => ({
      ...after,
      file: { ...after.file, rows: (after.file.rows ?? 0) + after.rowsMarked },
      changed: rows.changed > 0 ? after.rowsMarked : 0,
    })),
    ...kept.map((file) => describe(file, searched.has(file.path) ? 'searched' : 'kept')),
  ];
  const tallest = FILES.height / Math.max(8, old.length);
  const before = stack(old, FILES, tallest);
  const written = (kind: FileKind): Unplaced[] =>
    added.filter((file) => file.kind === kind).slice(0, MAX_FILES);
  const after = [
    ...stack(
      [...marked, ...kept.map((file) => describe(file, 'kept')), ...written('copied')],
      FILES,
      tallest,
    ),
    ...stack(written('changed'), FOOT, tallest),
  ];
  const tableRows =
    sum([...write.removed, ...write.kept].map((file) => file.rows ?? 0)) + sum([...marks.values()]);
  return {
    scale,
    before,
    after,
    source: FOOT,
    rows,
    lanes: placeLanes(rows, tableRows, before, write.merge?.copiesShuffled ?? false),
  };
}

/** One path of ribbons, which join each end to its share of the lane. `from` and `to` are their horizontal ends. */
export function ribbons(ends: (Span & { rows: number })[], lane: Span, from: number, to: number): string {
  const flowing = ends.filter(({ rows }) => rows > 0);
  const rowsInAll = sum(flowing.map(({ rows }) => rows));
  const [outer, across] = [units(from), units(to) - units(from)];
  const bend = (side: number, drop: number): string => `c${side / 2} 0 ${side / 2} ${drop} ${side} ${drop}`;
  let laneTop = lane.top;
  const outlines = flowing.map(({ top, height, rows }) => {
    const share = (lane.height * rows) / rowsInAll;
    const width = Math.min(height * 0.8, share);
    const start = top + (height - width) / 2;
    const [a = 0, b = 0, c = 0, d = 0] = [start, laneTop, laneTop + share, start + width].map(units);
    laneTop += share;
    return `M${outer} ${a}${bend(across, b - a)}v${c - b}${bend(-across, d - c)}z`;
  });
  return outlines.join('');
}
