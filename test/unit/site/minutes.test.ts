import { expect, test } from 'vitest';
import { formatMinutes } from '../../../src/site/minutes.ts';

test('a time is in minutes up to two hours, and has no place for a line to break', () => {
  const times = [45, 90, 120, 185, 480].map(formatMinutes);
  expect(times.join('|').replaceAll('\u00a0', '_')).toBe('45_min|90_min|2_hours|3_h_5_min|8_hours');
});
