/** Which keys the deck takes, and which it leaves to whatever has the focus. */

export const SHORTCUTS = [
  { command: 'next', keys: ['ArrowRight', 'ArrowDown', ' ', 'PageDown'], about: 'Reveal, scroll or go on' },
  { command: 'previous', keys: ['ArrowLeft', 'ArrowUp', 'PageUp'], about: 'Go back' },
  { command: 'first', keys: ['Home'], about: 'First step' },
  { command: 'last', keys: ['End'], about: 'Last step' },
  { command: 'steps', keys: ['g'], about: 'List of steps' },
  { command: 'lab', keys: ['l'], about: 'To the latest lab, and back' },
  { command: 'blank', keys: ['b', '.'], about: 'Blank screen' },
  { command: 'fullscreen', keys: ['f'], about: 'Full screen' },
  { command: 'qr', keys: ['q'], about: 'Large QR code' },
  { command: 'notes', keys: ['n'], about: 'Notes on this screen' },
  { command: 'window', keys: ['s'], about: 'Notes in a second window' },
  { command: 'timer', keys: ['t'], about: 'Start or pause the timer' },
  { command: 'countdown', keys: ['c'], about: 'Start or end a countdown' },
  { command: 'larger', keys: ['+', '='], about: 'Larger type' },
  { command: 'smaller', keys: ['-'], about: 'Smaller type' },
  { command: 'release', keys: ['Escape'], about: 'Leave the editor or a knob' },
  { command: 'help', keys: ['?'], about: 'These keys' },
] as const;

export type Command = (typeof SHORTCUTS)[number]['command'] | 'reset' | 'longer' | 'shorter';

/** A field takes every key, a control those that move or press, and a button only Space. */
export type Focus = 'field' | 'control' | 'button' | 'page';

type KeyPress = Pick<KeyboardEvent, 'key' | 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'>;

/** These work wherever the focus is, because a speaker with a clicker is not at the keyboard. */
export function isClickerKey(key: string): boolean {
  return key === 'PageDown' || key === 'PageUp';
}

function belongsTo(focus: Focus, key: string): boolean {
  if (isClickerKey(key) || key === 'Escape') return false;
  if (focus === 'control') return /^( |Arrow.+|Home|End)$/.test(key);
  return focus === 'field' || (focus === 'button' && key === ' ');
}

export function commandFor(press: KeyPress, focus: Focus): Command | null {
  if (press.ctrlKey || press.metaKey || press.altKey || belongsTo(focus, press.key)) return null;
  if (press.key === ' ' && press.shiftKey) return 'previous';
  const key = press.key.length === 1 ? press.key.toLowerCase() : press.key;
  return SHORTCUTS.find(({ keys }) => keys.some((each) => each === key))?.command ?? null;
}
