/** Writes the deck's state into the page. An element asks for a value with `data-show`. */
import { isLoopback, qrCode } from './qr.ts';
import { type DeckState, slotOf, stepAt, steps } from './state.ts';
import { clockText, elapsed, isUnstarted, minutesLate } from './timer.ts';

const NEXT_LABELS = { reveal: 'Reveal', scroll: 'More', step: 'Next', chapter: 'Next', nothing: 'Next' };
const root = document.documentElement;

export function all<Found extends Element = HTMLElement>(selector: string): Found[] {
  return [...document.querySelectorAll<Found>(selector)];
}

function write(name: string, text: string): void {
  for (const element of all(`[data-show="${name}"]`))
    if (element.textContent !== text) element.textContent = text;
}

function showAddress(anchor: string): void {
  const address = new URL(root.dataset.chapter ?? '', location.href);
  address.hash = anchor;
  const { size, path } = qrCode(address.href);
  for (const code of all('.qr-code')) {
    code.setAttribute('viewBox', `0 0 ${size} ${size}`);
    code.firstElementChild?.setAttribute('d', path);
  }
  // People copy it by eye, so a line breaks after a slash and not inside a word.
  const parts = address.href.split(/(?<=\/)(?!\/)/);
  for (const element of all('[data-show="address"]'))
    element.replaceChildren(...parts.flatMap((part) => [part, document.createElement('wbr')]));
  for (const link of all<HTMLAnchorElement>('[data-exit]')) link.href = address.href;
  for (const warning of all('[data-loopback]')) warning.hidden = !isLoopback(address.hostname);
}

function showStep(index: number): void {
  const step = stepAt(index);
  if (step.hasAttribute('data-current')) return;
  for (const each of steps) each.toggleAttribute('data-current', each === step);
  for (const notes of all('[data-notes]')) notes.hidden = notes.dataset.notes !== step.dataset.section;
  for (const link of all<HTMLAnchorElement>('#deck-steps li a'))
    link.ariaCurrent = link.getAttribute('href') === `#${step.id}` ? 'step' : null;
  root.dataset.showing = step.dataset.step;
  root.style.setProperty('--progress', String(index / (steps.length - 1)));
  write('count', `${index + 1} / ${steps.length}`);
  write('place', step.dataset.place ?? '');
  write('label', step.ariaLabel ?? '');
  write('upcoming', steps[index + 1]?.ariaLabel ?? 'Nothing: this is the last step.');
  showAddress(step.dataset.anchor ?? '');
}

export function showClocks({ index, timer, deadline }: DeckState): void {
  const now = Date.now();
  const late = isUnstarted(timer) ? 0 : minutesLate(timer, now, slotOf(stepAt(index)));
  const pace = late === 0 ? 'On time' : `${Math.abs(late)} min ${late > 0 ? 'behind' : 'ahead'}`;
  write('elapsed', clockText(elapsed(timer, now)));
  write('planned', String(slotOf(stepAt(steps.length - 1)).to - timer.offset));
  write('pace', isUnstarted(timer) ? 'Not started' : pace);
  write('timer-action', timer.since === null ? 'Start' : 'Pause');
  root.toggleAttribute('data-late', late > 0);
  root.toggleAttribute('data-timing', timer.since !== null);

  const left = (deadline ?? now) - now;
  // A countdown rounds up, so that it starts on the whole minute.
  write('countdown', clockText(left + 999));
  write('time-up', deadline !== null && left <= 0 ? 'Time is up' : '');
  root.dataset.countdown = deadline === null ? 'off' : left > 0 ? 'running' : 'over';
}

export function show(state: DeckState): void {
  showStep(state.index);
  showClocks(state);
  write('next', NEXT_LABELS[state.ahead]);
  root.dataset.ahead = state.ahead;
  root.dataset.cover = state.cover ?? '';
}
