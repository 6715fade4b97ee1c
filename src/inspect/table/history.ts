/** What each commit wrote, and how much of that was a change. */
import type { Action } from '../../delta/actions.ts';
import { sum, sumBy } from '../../plan/numbers.ts';
import { scalarOf } from './stats.ts';

export interface Commit {
  version: number;
  /** In milliseconds since 1970. */
  timestamp: number | null;
  operation: string;
  filesAdded: number;
  filesRemoved: number;
  bytesAdded: number;
  /** From the metrics of an UPDATE, DELETE or MERGE, when its writer recorded them. */
  rowsChanged: number | null;
  rowsCopied: number | null;
  zOrderBy: string[];
}

const CHANGED = /^num(targetrows(inserted|updated|deleted)|(updated|deleted)rows)$/;
const COPIED = /^num(targetrowscopied|copiedrows)$/;

/** delta-rs spells the names with underscores. */
function metricSum(metrics: object, pattern: RegExp): number | null {
  const values = Object.entries(metrics)
    .filter(([name]) => pattern.test(name.replaceAll('_', '').toLowerCase()))
    .map(([, value]) => Number(scalarOf(value)))
    .filter(Number.isFinite);
  return values.length > 0 ? sum(values) : null;
}

/** A list in the log is JSON, and some writers leave it unquoted. */
export function jsonList(value: unknown): unknown[] {
  try {
    const list: unknown = typeof value === 'string' ? JSON.parse(value) : value;
    return Array.isArray(list) ? list : [];
  } catch {
    return [];
  }
}

export function summarizeCommit(version: number, actions: Action[]): Commit {
  const info = actions.find((action) => 'commitInfo' in action)?.commitInfo;
  const added = actions.flatMap((action) => ('add' in action ? action.add : []));
  const removed = new Set(actions.flatMap((action) => ('remove' in action ? action.remove.path : [])));
  // A file that only gains a deletion vector is removed and added under one path, and nothing of it is written.
  const written = added.filter(({ path }) => !removed.has(path));
  const time = new Date(Number(scalarOf(info?.timestamp))).getTime();
  return {
    version,
    timestamp: Number.isNaN(time) ? null : time,
    operation: String(scalarOf(info?.operation) ?? 'Not recorded'),
    filesAdded: written.length,
    filesRemoved: removed.size - (added.length - written.length),
    bytesAdded: sumBy(written, ({ size }) => size),
    rowsChanged: metricSum(info?.operationMetrics ?? {}, CHANGED),
    rowsCopied: metricSum(info?.operationMetrics ?? {}, COPIED),
    zOrderBy: jsonList(info?.operationParameters?.zOrderBy).filter((name) => typeof name === 'string'),
  };
}

/** Rows changed or copied for each row changed. */
export function amplification({
  rowsChanged,
  rowsCopied,
}: Pick<Commit, 'rowsChanged' | 'rowsCopied'>): number | null {
  return rowsChanged && rowsCopied !== null ? (rowsChanged + rowsCopied) / rowsChanged : null;
}
