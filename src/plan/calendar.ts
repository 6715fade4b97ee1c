/** The proleptic Gregorian calendar in UTC, over days and microseconds since 1970. */

export const MILLIS = { day: 86_400_000, hour: 3_600_000, minute: 60_000, second: 1000 };
export const MICROS = { day: 86_400_000_000n, hour: 3_600_000_000n, minute: 60_000_000n, second: 1_000_000n };

export interface CivilDate {
  year: number;
  month: number;
  day: number;
}

export interface CivilTime extends CivilDate {
  hour: number;
  minute: number;
  second: number;
  micro: number;
}

// The calendar repeats every 400 years, which brings any date within the reach of Date.
const CYCLE_YEARS = 400;
const CYCLE_DAYS = 146_097;

export function civilDate(days: number): CivilDate {
  const cycles = Math.floor(days / CYCLE_DAYS);
  const date = new Date((days - cycles * CYCLE_DAYS) * MILLIS.day);
  return {
    year: date.getUTCFullYear() + cycles * CYCLE_YEARS,
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
  };
}

/** A month or day past its range rolls over into the next. */
export function epochDay(year: number, month: number, day: number): number {
  const cycles = Math.floor((year - 2000) / CYCLE_YEARS);
  return Date.UTC(year - cycles * CYCLE_YEARS, month - 1, day) / MILLIS.day + cycles * CYCLE_DAYS;
}

export function daysInMonth(year: number, month: number): number {
  return epochDay(year, month + 1, 1) - epochDay(year, month, 1);
}

export function isRealDate(year: number, month: number, day: number): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

export function floorDiv(dividend: bigint, divisor: bigint): bigint {
  return dividend / divisor - (dividend % divisor < 0n ? 1n : 0n);
}

export function civilTime(micros: bigint): CivilTime {
  const days = floorDiv(micros, MICROS.day);
  const ofDay = Number(micros - days * MICROS.day);
  const seconds = Math.floor(ofDay / 1e6);
  return {
    ...civilDate(Number(days)),
    hour: Math.floor(seconds / 3600),
    minute: Math.floor(seconds / 60) % 60,
    second: seconds % 60,
    micro: ofDay % 1e6,
  };
}

export function epochMicros({ year, month, day, hour, minute, second, micro }: CivilTime): bigint {
  const ofDay = ((hour * 60 + minute) * 60 + second) * 1e6 + micro;
  return BigInt(epochDay(year, month, day)) * MICROS.day + BigInt(ofDay);
}
