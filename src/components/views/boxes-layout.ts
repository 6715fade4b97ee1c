/** Where the files and the query of the boxes view go, one axis at a time. */
import type { ColumnInfo, ScannedFile, ScanReport } from '../../engine/report.ts';
import { readKnob } from '../../lab/knobs/knob.ts';
import { listStops, positionOf } from '../../lab/knobs/scale.ts';
import type { Knob } from '../../lab/knobs/schema.ts';
import { positionsOf, stopNear } from './knob-stops.ts';
import type { Grip } from './shared/Band.tsx';
import { columnScale, type Extent, type Tick } from './shared/scale.ts';

export interface BoxAxis {
  ticks: Tick[];
  /** Null for a file without a minimum and a maximum. */
  extentOf: (file: ScannedFile) => Extent | null;
  /** What the scan's filters accept. Null when they do not bound this column. */
  asked: Extent | null;
  /** Absent when the SQL does not hold the axis's knob. */
  handle?: {
    id: string;
    extent: Extent;
    /** The knob's value after its extent is dragged by `by` percent from `start`. */
    dragged: (start: Extent, grip: Grip, by: number) => [string, string];
  };
}

function boundsOf(file: ScannedFile, column: string): Extent | null {
  const { min, max } = file.ranges[column] ?? {};
  const [from, to] = [min?.position ?? Number.NaN, max?.position ?? Number.NaN];
  return Number.isFinite(from) && Number.isFinite(to) ? [from, to] : null;
}

export function layOutAxis(
  scan: ScanReport,
  column: ColumnInfo,
  knob: Knob | undefined,
  sql: string,
): BoxAxis {
  const stops = knob?.type === 'range' ? listStops(knob.stops) : [];
  const known = [
    ...scan.files.flatMap((file) => boundsOf(file, column.name) ?? []),
    ...positionsOf([stops[0], stops.at(-1)]),
  ];
  const [least, greatest] = known.length > 0 ? [Math.min(...known), Math.max(...known)] : [0, 1];
  // A whole number is drawn as a cell, so that one value has a width and neighbouring files touch.
  const margin = /int|date/i.test(column.type) ? 0.5 : 0;
  const { at, ticks } = columnScale(column.type, least - margin, greatest + margin);
  const place = ([from, to]: Extent): Extent => [at(from - margin), at(to + margin)];
  const positionAt = (share: number): number =>
    least - margin + (share / 100) * (greatest - least + 2 * margin);
  const stopAt = (position: number): string => stopNear(stops, position);

  const dragged = (start: Extent, grip: Grip, by: number): [string, string] => {
    const [from, to] = [positionAt(start[0]) + margin, positionAt(start[1]) - margin];
    const step = positionAt(by) - positionAt(0);
    if (grip === 'from') return [stopAt(Math.min(to, from + step)), stopAt(to)];
    if (grip === 'to') return [stopAt(from), stopAt(Math.max(from, to + step))];
    // Rounding each end alone would make the box breathe as it moves.
    const first = stopAt(Math.min(greatest - (to - from), from + step));
    return [first, stopAt((positionOf(first) ?? from) + to - from)];
  };

  const intervals = scan.filters.flatMap(({ interval }) =>
    interval?.column === column.name ? interval : [],
  );
  const asked = place([
    Math.max(least, ...intervals.map(({ from }) => from?.position ?? least)),
    Math.min(greatest, ...intervals.map(({ to }) => to?.position ?? greatest)),
  ]);
  const [from, to] = positionsOf(knob && stops.length > 0 ? [readKnob(knob, sql)].flat() : []);
  return {
    ticks: known.length > 0 ? ticks : [],
    extentOf: (file) => {
      const bounds = boundsOf(file, column.name);
      return bounds && place(bounds);
    },
    asked: intervals.length > 0 ? asked : null,
    handle:
      knob && from !== undefined && to !== undefined
        ? { id: knob.id, extent: place([from, to]), dragged }
        : undefined,
  };
}
