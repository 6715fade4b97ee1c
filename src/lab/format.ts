/** Numbers as labs print them, the same in every locale so that built and live pages agree. */
import type { TableSummary } from '../engine/report.ts';

export type Unit = 'count' | 'bytes' | 'ms' | 'seconds' | 'percent' | 'credits';

const whole = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
const brief = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });
const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 });

export function formatNumber(value: number): string {
  return (Math.abs(value) >= 100 ? whole : brief).format(value);
}

/** For axes: 1.2M. */
export function formatCompact(value: number): string {
  return compact.format(value);
}

/** In binary units, as Spark prints sizes. */
export function formatBytes(bytes: number): string {
  const power = Math.min(5, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${formatNumber(bytes / 1024 ** power)} ${['B', 'KiB', 'MiB', 'GiB', 'TiB', 'PiB'][power]}`;
}

export function formatValue(value: number | null, unit: Unit): string {
  if (value === null) return '–';
  if (unit === 'bytes') return formatBytes(value);
  return (
    formatNumber(value) + { count: '', ms: ' ms', seconds: ' s', percent: '%', credits: ' credits' }[unit]
  );
}

export function formatSeconds(seconds: number): string {
  return formatValue(seconds, 'seconds');
}

/** At most `longest` characters, the last of which is an ellipsis if the text was cut. */
export function shorten(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest - 1)}…` : text;
}

/** `1 file`, `2,000 files`. */
export function plural(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function describeTable({ rows, files, bytes }: TableSummary): string {
  return [...(rows === null ? [] : [plural(rows, 'row')]), plural(files, 'file'), formatBytes(bytes)].join(
    ' · ',
  );
}
