/** Reads the text of a setting as Spark does. */
import { MILLIS } from '../plan/calendar.ts';
import { didYouMean, SqlError } from '../plan/errors.ts';
import type { Setting } from './setting.ts';

const BYTE_UNITS = 'bkmgtp';

/** NaN for text that is no size. */
export function parseBytes(text: string, bareUnit = 'b'): number {
  const match = /^(-?\d+)(b|[kmgtp]b?)?$/i.exec(text);
  const unit = match?.[2]?.charAt(0).toLowerCase() ?? bareUnit;
  return Number(match?.[1]) * 1024 ** BYTE_UNITS.indexOf(unit);
}

function parseTimestamp(text: string): number {
  const match = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d(?::\d\d(?:\.\d{1,3})?)?)Z?)?$/.exec(text);
  if (!match) return Number.NaN;
  const time = new Date(`${match[1]}T${match[2] ?? '00:00'}Z`);
  // JavaScript rolls 30 February over into March.
  return time.toJSON()?.slice(0, 10) === match[1] ? time.getTime() : Number.NaN;
}

function parseInterval(text: string): number {
  const [, count, unit = ''] = /^(\d{1,4})\s+([a-z]+?)s?$/.exec(text.toLowerCase()) ?? [];
  return Number(count) * Number(MILLIS[unit as keyof typeof MILLIS]);
}

function numberMatching(pattern: RegExp): (text: string) => number {
  return (text) => (pattern.test(text) ? Number(text) : Number.NaN);
}

const NUMERIC_TYPES: Partial<
  Record<Setting['type'], { parse(text: string, bareUnit?: string): number; wanted: string }>
> = {
  integer: { parse: numberMatching(/^[+-]?\d+$/), wanted: 'a whole number' },
  number: { parse: numberMatching(/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i), wanted: 'a number' },
  bytes: { parse: parseBytes, wanted: 'a whole number of bytes, or a size such as 512KB, 10MB or 1GB' },
  interval: {
    parse: parseInterval,
    wanted: 'a number of seconds, minutes, hours or days, such as 10 seconds',
  },
  timestamp: { parse: parseTimestamp, wanted: 'a time such as 2026-01-01 00:00:00' },
};

/** NaN for text that is not of the setting's type. */
export function numericValue({ type, bareUnit }: Setting, text: string): number {
  return NUMERIC_TYPES[type]?.parse(text, bareUnit) ?? Number.NaN;
}

function wantedRange({ min, max, above }: Setting, value: number): string | undefined {
  if (above !== undefined && value <= above) return `a value above ${above}`;
  if (min !== undefined && value < min) return `a value of at least ${min}`;
  if (max !== undefined && value > max) return `a value of at most ${max.toLocaleString('en-US')} in the lab`;
  return undefined;
}

/** The text to store. Throws if the setting cannot take it. */
export function checkedValue(key: string, setting: Setting, text: string): string {
  const refusal = (wanted: string, advice = ''): SqlError =>
    new SqlError(`\`${key}\` takes ${wanted}, not \`${text}\`.${advice}`);

  if (setting.fixed) {
    const only = setting.defaults.spark ?? '';
    if (text.toLowerCase() !== only.toLowerCase()) throw refusal(`only ${only} here`, ` ${setting.fixed}`);
    return only;
  }
  const choices = setting.type === 'boolean' ? ['true', 'false'] : setting.choices;
  if (choices) {
    if (choices.includes(text.toLowerCase())) return text.toLowerCase();
    throw refusal(`${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`, didYouMean(text, choices));
  }
  const numeric = NUMERIC_TYPES[setting.type];
  if (!numeric) return text;

  const value = numericValue(setting, text);
  if (!Number.isFinite(value)) {
    const bytes = parseBytes(text);
    const isSize = setting.type === 'integer' && Number.isSafeInteger(bytes);
    throw refusal(numeric.wanted, isSize ? ` As a count of bytes, that is ${bytes}.` : '');
  }
  const range = wantedRange(setting, value);
  if (range) throw refusal(range);
  return text;
}
