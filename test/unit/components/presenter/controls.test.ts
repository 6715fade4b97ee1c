import { expect, it } from 'vitest';
import { commandFor } from '../../../../src/components/presenter/keys.ts';
import { isLoopback } from '../../../../src/components/presenter/qr.ts';
import {
  clockText,
  elapsed,
  MINUTE,
  minutesLate,
  slotsOf,
  toggled,
  UNSTARTED,
} from '../../../../src/components/presenter/timer.ts';

const press = (key, held = {}) => ({
  key,
  shiftKey: false,
  ctrlKey: false,
  metaKey: false,
  altKey: false,
  ...held,
});

it.each([
  ['PageDown', ['next', 'next', 'next', 'next']],
  ['.', ['blank', 'blank', 'blank', null]],
  ['B', ['blank', 'blank', 'blank', null]],
  ['ArrowLeft', ['previous', 'previous', null, null]],
  ['End', ['last', 'last', null, null]],
  [' ', ['next', null, null, null]],
  ['Enter', [null, null, null, null]],
])('shares "%s" among the page, a button, a control and a field', (key, commands) => {
  const focuses = ['page', 'button', 'control', 'field'] as const;
  expect(focuses.map((focus) => commandFor(press(key), focus))).toEqual(commands);
});

it('leaves the browser its own shortcuts', () => {
  expect(commandFor(press('f', { ctrlKey: true }), 'page')).toBeNull();
  expect(commandFor(press('ArrowLeft', { altKey: true }), 'page')).toBeNull();
});

it('compares the time with the plan from the section where it was started, without the pauses', () => {
  const [, second, third] = slotsOf([3, 5, 4, null], 25);
  const paused = toggled(toggled(UNSTARTED, 0, second), 2 * MINUTE, second);
  const timer = toggled(paused, 10 * MINUTE, third);
  expect(clockText(elapsed(timer, 10 * MINUTE + 5900))).toBe('2:05');
  expect(minutesLate(timer, 11 * MINUTE, second)).toBe(0);
  expect(minutesLate(timer, 11 * MINUTE, third)).toBe(-2);
  expect(minutesLate(timer, 16 * MINUTE, second)).toBe(3);
});

it('falls back on the minutes of a chapter that has no notes', () => {
  expect(slotsOf([null, null], 25)).toEqual([
    { from: 0, to: 25 },
    { from: 0, to: 25 },
  ]);
});

it('knows which hosts a phone cannot reach', () => {
  const own = ['localhost', 'lab.localhost', '127.0.0.1', '127.8.0.2', '[::1]', '0.0.0.0'];
  const others = ['192.168.1.20', 'laptop.local', '127.example.com', 'notlocalhost'];
  expect([...own, ...others].filter(isLoopback)).toEqual(own);
});
