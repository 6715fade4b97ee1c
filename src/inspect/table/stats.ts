/** A file's statistics under the keys that its writer used. */
import type { AddFile } from '../../delta/actions.ts';
import { quoteNumbers } from '../../delta/file-stats.ts';
import { InputError } from '../../plan/errors.ts';
import type { UserColumn } from './columns.ts';

export const SECTIONS = ['minValues', 'maxValues', 'nullCount'] as const;

export type RawStats = { numRecords?: number | string } & Partial<Record<(typeof SECTIONS)[number], unknown>>;

export type Scalar = string | number;

/** For members that a writer may fill with any JSON. */
export function scalarOf(value: unknown): Scalar | undefined {
  return typeof value === 'string' || typeof value === 'number' ? value : undefined;
}

/** `exact` keeps each number as text, where a double would round it. */
export function rawStats({ stats, path }: AddFile, exact = false): RawStats {
  if (!stats) return {};
  try {
    const { numRecords, minValues, maxValues, nullCount } =
      JSON.parse(exact ? quoteNumbers(stats) : stats) ?? {};
    return { numRecords: scalarOf(numRecords), minValues, maxValues, nullCount };
  } catch {
    throw new InputError(`The statistics of ${path} are not valid JSON.`);
  }
}

export function statOf(section: unknown, { physical }: UserColumn): Scalar | undefined {
  let value = section;
  for (const key of physical) value = (value as Record<string, unknown> | null | undefined)?.[key];
  return scalarOf(value);
}

export function partitionValueOf(
  { partitionValues }: AddFile,
  { physical: [key = ''] }: UserColumn,
): string | null {
  const value = Object.hasOwn(partitionValues, key) ? partitionValues[key] : null;
  return value == null || value === '' ? null : String(value);
}
