/** Scales give percentages, so that a picture fits any width without being measured. */
import { scaleLinear, scaleLog, scaleUtc } from 'd3-scale';
import type { Unit } from '../../../lab/format.ts';
import { formatCompact, formatNumber, formatValue } from '../../../lab/format.ts';

export interface Tick {
  /** From 0 to 100. */
  at: number;
  label: string;
}

/** A stretch of an axis. Unless said otherwise, it is in percent. */
export type Extent = [from: number, to: number];

export interface Scale {
  at: (value: number) => number;
  ticks: Tick[];
}

interface ScaleOptions {
  ticks?: number;
  format?: (value: number) => string;
  /** Widen the ends to round numbers. */
  nice?: boolean;
  whole?: boolean;
}

export function percent(share: number): string {
  return `${Number(share.toFixed(2))}%`;
}

/** The style that lays an element along an extent of its parent's width. */
export function extentStyle([from, to]: Extent): { left: string; width: string } {
  return { left: percent(from), width: percent(to - from) };
}

/** Points in percent from the bottom left corner, as a polyline wants them in a view box of 100 by 100. */
export function polylinePoints(points: { x: number; y: number }[]): string {
  return points.map(({ x, y }) => `${x.toFixed(1)},${(100 - y).toFixed(1)}`).join(' ');
}

/** Counts are shortened, since an axis has little room. */
export function tickFormat(unit: Unit): (value: number) => string {
  return (value) => (unit === 'count' ? formatCompact(value) : formatValue(value, unit));
}

export function linearScale(min: number, max: number, options: ScaleOptions = {}): Scale {
  const { ticks = 5, nice, whole } = options;
  const scale = scaleLinear([min, max > min ? max : min + 1], [0, 100]).clamp(true);
  if (nice) scale.nice(ticks);
  const values = scale.ticks(ticks).filter((value) => !whole || Number.isInteger(value));
  const distinct = (format: (value: number) => string): boolean =>
    new Set(values.map(format)).size === values.length;
  const format = options.format ?? [formatCompact, formatNumber].find(distinct) ?? String;
  return { at: scale, ticks: values.map((value) => ({ at: scale(value), label: format(value) })) };
}

/** Anything below `min`, such as 0, sits at the low end. */
export function logScale(min: number, max: number, options: ScaleOptions = {}): Scale {
  const { ticks = 5, format = formatCompact, nice } = options;
  const scale = scaleLog([min, max > min ? max : min * 10], [0, 100]).clamp(true);
  if (nice) scale.nice();
  const [low = 0, high = 0] = scale.domain().map(Math.log10);
  const stride = Math.max(1, Math.ceil((high - low) / ticks));
  const values: number[] = [];
  for (let power = Math.ceil(low); power <= high; power += stride) values.push(10 ** power);
  return { at: scale, ticks: values.map((value) => ({ at: scale(value), label: format(value) })) };
}

/** For the positions of a column's bounds: days for DATE, seconds for TIMESTAMP. */
export function columnScale(type: string, min: number, max: number): Scale {
  const unitMs = { date: 86_400_000, timestamp: 1000 }[type.toLowerCase()];
  if (unitMs === undefined) return linearScale(min, max, { whole: /int/i.test(type) });
  const { at } = linearScale(min, max);
  const time = scaleUtc([min * unitMs, max * unitMs], [0, 100]);
  const dates = time.ticks(5).filter((date) => Number(date) % unitMs === 0);
  const byMonth = dates.every((date) => date.getUTCDate() === 1);
  return {
    at,
    ticks: dates.map((date) => ({ at: at(Number(date) / unitMs), label: dateLabel(date, byMonth) })),
  };
}

function dateLabel(date: Date, byMonth: boolean): string {
  const [, day, month, year, time = ''] = date.toUTCString().split(' ');
  if (time !== '00:00:00') return time.replace(/:00$/, '');
  return byMonth ? `${month} ${year}` : `${Number(day)} ${month}`;
}
