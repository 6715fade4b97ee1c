/** Connects keys and buttons to the deck. What concerns only this window is done here. */
import { watch } from '../site/preferences.ts';
import { type Command, commandFor, type Focus, isClickerKey } from './keys.ts';
import { all } from './show.ts';
import { indexOfId } from './state.ts';
import { follow, lead, openNotesWindow } from './windows.ts';

const root = document.documentElement;
const followed = new URLSearchParams(location.search).get('notes');
const driver = followed ? follow(followed) : lead();

function focusStage(): void {
  document.getElementById('deck')?.focus({ preventScroll: true });
}

/** Says whether one was open. */
function closeDialog(): boolean {
  const dialog = document.querySelector<HTMLDialogElement>('dialog[open]');
  dialog?.close();
  return dialog !== null;
}

function toggleDialog(id: string): void {
  const dialog = document.querySelector<HTMLDialogElement>(`#${id}`);
  const wasOpen = dialog?.open;
  closeDialog();
  if (wasOpen) return;
  dialog?.showModal();
  dialog?.querySelector<HTMLElement>('[aria-current]')?.focus();
}

function showNotes(shown: boolean): void {
  root.toggleAttribute('data-panel', shown);
  for (const button of all('[data-command="notes"]')) button.ariaPressed = String(shown);
  driver.refit();
}

function move(command: Command): void {
  if (!closeDialog()) driver.run(command);
  // The editor lets go too, so that a clicker's blank-screen key is not typed into it.
  if (!document.activeElement?.closest('.deck-bar')) focusStage();
}

const ACTIONS: Partial<Record<Command, (command: Command) => void>> = {
  next: move,
  previous: move,
  first: move,
  last: move,
  lab: move,
  release: move,
  steps: () => toggleDialog('deck-steps'),
  help: () => toggleDialog('deck-help'),
  notes: () => showNotes(!root.hasAttribute('data-panel')),
  window: () => {
    if (followed) return;
    if (openNotesWindow()) showNotes(false);
    else toggleDialog('deck-blocked');
  },
  fullscreen: () => {
    const change = document.fullscreenElement ? document.exitFullscreen() : root.requestFullscreen?.();
    // A browser may refuse, and the deck then stays as it is.
    change?.catch(() => undefined);
  },
};

function perform(command: Command): void {
  (ACTIONS[command] ?? driver.run)(command);
}

function focusOf(target: EventTarget | null): Focus {
  if (!(target instanceof Element)) return 'page';
  if (target.closest('textarea, select, .editor, input:not([type="range"], [type="radio"])')) return 'field';
  if (target.closest('input, [role="tab"], [role="slider"], dialog')) return 'control';
  return target.closest('button, summary') ? 'button' : 'page';
}

function onKey(event: KeyboardEvent): void {
  // Monaco marks every Escape as handled. One that it really uses never gets here.
  const taken = event.defaultPrevented && event.key !== 'Escape';
  const command = taken ? null : commandFor(event, focusOf(event.target));
  if (!command) return;
  event.preventDefault();
  event.stopPropagation();
  perform(command);
}

// A clicker is heard before the editor and the sliders, and every other key after them.
addEventListener('keydown', (event) => isClickerKey(event.key) && onKey(event), { capture: true });
addEventListener('keydown', onKey);

addEventListener('click', (event) => {
  if (!(event.target instanceof Element)) return;
  const link = event.target.closest('#deck-steps a');
  const button = event.target.closest<HTMLElement>('[data-command]');
  if (event.target.matches('dialog')) closeDialog();
  if (link) {
    event.preventDefault();
    closeDialog();
    driver.go(indexOfId(link.getAttribute('href')?.slice(1) ?? ''));
    focusStage();
  }
  if (!button) return;
  // After a click with the mouse, Space must mean Next and not this button again.
  if (event.detail > 0) focusStage();
  perform(button.dataset.command as Command);
});

addEventListener('resize', driver.refit);
watch('platform', driver.refit);
void document.fonts.ready.then(driver.refit);
