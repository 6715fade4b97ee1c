import type { SavedProgress, Trouble } from '../../progress/saved.ts';

const REASONS: Record<Trouble, string> = {
  blocked: 'This browser does not let the site store anything.',
  full: 'The browser’s storage for this site is full.',
  newer: 'A newer release of the site saved some of it. Reload the page to get that release.',
};

/** Says so for as long as work is not being saved, or until the reader has seen it. */
export function warnOfTrouble(saved: SavedProgress): void {
  const text = document.createElement('span');
  const close = Object.assign(document.createElement('button'), { className: 'button', textContent: 'OK' });
  const warning = Object.assign(document.createElement('p'), { className: 'page-notice', role: 'alert' });
  warning.append(text, close);
  close.addEventListener('click', () => warning.remove());

  let told: Trouble | null = null;
  saved.subscribe(() => {
    if (saved.trouble === told) return;
    told = saved.trouble;
    if (told === null) return warning.remove();
    text.textContent = `Your work is not being saved. ${REASONS[told]} Labs still run, and Share keeps your SQL in a link.`;
    (document.querySelector('main') ?? document.body).prepend(warning);
  });
  saved.probe();
}
