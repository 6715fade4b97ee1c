/** Where the bars, the bands and the keys of the ranges view go. */
import type { Bound, ColumnInfo, FileInfo, ScannedFile, ScanReport } from '../../engine/report.ts';
import { printable } from './shared/FileDetail.tsx';
import { columnScale, type Extent, linearScale, type Scale } from './shared/scale.ts';
import { filteredColumns, MAX_FILES } from './shared/scans.tsx';

/** As much of a scan as the layout needs. */
type Filtered<File> = Pick<ScanReport, 'columns' | 'filters' | 'dynamicPruning'> & { files: File[] };

export interface RangesLayout<File = ScannedFile> {
  scale: Scale;
  domain: [number, number];
  /** A file without statistics has no extent. */
  bars: { file: File; index: number; extent: Extent | null }[];
  band: Extent | null;
  keys: number[];
}

export function chooseColumn(scan: Filtered<FileInfo>, wanted: string | undefined): ColumnInfo | undefined {
  const names = [wanted, ...scan.filters.map(({ interval }) => interval?.column), ...filteredColumns(scan)];
  const named = names.flatMap((name) =>
    scan.columns.filter((each) => each.name.toLowerCase() === name?.toLowerCase()),
  );
  return named[0] ?? scan.columns[0];
}

/** Strings have an order but no distance, so they are spaced evenly. */
function rankScale(texts: string[]): Scale {
  const { at } = linearScale(0, texts.length - 1);
  const ranks = new Set([0, 1, 2, 3].map((third) => Math.round((third * (texts.length - 1)) / 3)));
  const startAlike = texts.length > 1 && new Set(texts.map((text) => text.slice(0, 12))).size === 1;
  const label = (text = ''): string => (startAlike ? `…${text.slice(-11)}` : text.slice(0, 12));
  return { at, ticks: [...ranks].map((rank) => ({ at: at(rank), label: printable(label(texts[rank])) })) };
}

/** `reach` holds positions that the axis must include, such as the ends of a knob. */
export function layOutRanges<File extends FileInfo>(
  scan: Filtered<File>,
  column: ColumnInfo,
  order: 'min' | 'log',
  reach: number[],
): RangesLayout<File> {
  const files = scan.files.slice(0, MAX_FILES);
  const intervals = scan.filters.flatMap(({ interval }) =>
    interval?.column === column.name ? [interval] : [],
  );
  const keys = scan.dynamicPruning.flatMap((each) =>
    each.applied && each.column === column.name ? each.keys : [],
  );
  const boundsOf = (file: File): Bound[] => {
    const { min, max } = file.ranges[column.name] ?? {};
    return min && max ? [min, max] : [];
  };
  const stored = files.flatMap(boundsOf);
  const asked = [...keys, ...intervals.flatMap(({ from, to }) => [from ?? [], to ?? []].flat())];

  const ranked = [...stored, ...asked].some(({ position }) => position === null);
  const texts = ranked ? [...new Set([...stored, ...asked].map(({ text }) => text))].sort() : [];
  const ranks = new Map(texts.map((text, rank) => [text, rank]));
  const place = (bound: Bound): number => ranks.get(bound.text) ?? bound.position ?? 0;
  // A filter that misses every file is drawn where it is. Pushed to the edge, it would seem to touch one.
  const missed = intervals.flatMap(({ from, to }) => [
    ...(from && stored.every((bound) => place(bound) < place(from)) ? [from] : []),
    ...(to && stored.every((bound) => place(bound) > place(to)) ? [to] : []),
  ]);
  const positions = [
    ...[...stored, ...(stored.length > 0 && !ranked ? missed : asked)].map(place),
    ...reach,
  ].filter(Number.isFinite);
  const [least, greatest] = positions.length > 0 ? [Math.min(...positions), Math.max(...positions)] : [0, 1];
  // A lone value would lie on the plot's edge.
  const domain: Extent = least === greatest ? [least - 1, greatest + 1] : [least, greatest];
  const scale = ranked ? rankScale(texts) : columnScale(column.type, ...domain);
  const at = (bound: Bound): number => scale.at(place(bound));

  const bars = files.map((file, index) => {
    const [min, max] = boundsOf(file);
    return { file, index, extent: min && max ? ([at(min), at(max)] as Extent) : null };
  });
  if (order === 'min') bars.sort((a, b) => (a.extent?.[0] ?? 101) - (b.extent?.[0] ?? 101));

  // The filters are joined by AND, so the band is what all of them accept.
  const from = Math.max(...intervals.map((interval) => (interval.from ? at(interval.from) : 0)));
  const to = Math.min(...intervals.map((interval) => (interval.to ? at(interval.to) : 100)));
  return {
    scale: positions.length > 0 ? scale : { ...scale, ticks: [] },
    domain,
    bars,
    band: intervals.length > 0 && from <= to ? [from, to] : null,
    keys: [...new Set(keys.map((key) => Math.round(at(key) * 5) / 5))],
  };
}
