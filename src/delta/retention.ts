/** How long a table keeps what it no longer needs. Times are in milliseconds. */
import { MILLIS } from '../plan/calendar.ts';
import { SqlError } from '../plan/errors.ts';
import { sumBy } from '../plan/numbers.ts';
import type { LogState } from './snapshot.ts';

export const HOUR = MILLIS.hour;
export const DAY = MILLIS.day;

const UNITS: Record<string, number> = { week: 7 * DAY, ...MILLIS, millisecond: 1, microsecond: 0.001 };

export const FILE_RETENTION = 'delta.deletedFileRetentionDuration';
const LOG_RETENTION = 'delta.logRetentionDuration';

type Configured = { metadata: Pick<LogState['metadata'], 'configuration'> };

/** The length of a table property such as `interval 1 week 2 days`. */
export function durationMillis(text: string): number {
  const terms = [...text.toLowerCase().matchAll(/(?<!\d)(\d+)\s+([a-z]+?)s?\b/g)];
  return Math.floor(sumBy(terms, ([, count, unit = '']) => Number(count) * (UNITS[unit] ?? 0)));
}

/** How long a removed file stays in storage. */
export function fileRetention({ metadata }: Configured): number {
  return durationMillis(metadata.configuration[FILE_RETENTION] ?? '1 week');
}

/** How long a commit stays in the log. */
export function logRetention({ metadata }: Configured): number {
  return durationMillis(metadata.configuration[LOG_RETENTION] ?? '30 days');
}

/** Delta looks only at the properties that one statement sets, and takes the default for the other. */
export function checkRetentions(configuration: Record<string, string>): void {
  const given = { metadata: { configuration } };
  const [files, log] = [fileRetention(given), logRetention(given)];
  if (files <= log) return;
  const unset = [FILE_RETENTION, LOG_RETENTION].find((key) => !(key in configuration));
  const advice = unset
    ? ` Delta takes the default for ${unset} here, whatever the table has. Set both in the same statement.`
    : '';
  throw new SqlError(
    `${FILE_RETENTION} (${files / HOUR} hours) cannot be longer than ${LOG_RETENTION} (${log / HOUR} hours).${advice}`,
  );
}

/** The lab's clock stands still, but whatever follows a commit must still be later than it. */
export function timeAfter(latest: LogState, now: number): number {
  return Math.max(now, latest.timestamp + 1);
}
