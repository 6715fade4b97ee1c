/** The one notice at the foot of the window. It brings its own styles, as the page's may be of any release. */
const ID = 'release-notice';

const STYLE = `
#${ID} {
  position: fixed; inset: auto 1rem 1rem; z-index: 70; display: flex; flex-wrap: wrap; gap: 0.6rem;
  align-items: center; width: fit-content; max-width: min(46rem, 100vw - 2rem); margin-inline: auto;
  padding: 0.8rem 1rem; border: 1px solid var(--accent, CanvasText); border-radius: var(--radius);
  background: var(--surface-raised, Canvas); box-shadow: var(--shadow); font-size: 0.9375rem;
}
body:has(.page-notice) #${ID} { inset: 4rem 1rem auto; }
#${ID} p { flex: 1 1 20rem; }
@media print { #${ID} { display: none; } }`;

/** By label. The first is the one advised. */
export type Actions = Record<string, () => void>;

function create(): HTMLElement {
  const banner = Object.assign(document.createElement('section'), { id: ID, ariaLabel: 'Release notice' });
  banner.append(
    Object.assign(document.createElement('style'), { textContent: STYLE }),
    Object.assign(document.createElement('p'), { role: 'alert' }),
  );
  return document.body.appendChild(banner);
}

export function currentBanner(): HTMLElement | null {
  return document.getElementById(ID);
}

export function showBanner(state: string, text: string, actions: Actions, ...extras: Element[]): void {
  const banner = currentBanner() ?? create();
  const [style, message] = banner.children;
  if (!style || !message) return;
  const hadFocus = banner.contains(document.activeElement);
  const buttons = Object.entries(actions).map(([textContent, onclick], index) =>
    Object.assign(document.createElement('button'), {
      type: 'button',
      className: index === 0 ? 'button primary' : 'button',
      textContent,
      onclick,
    }),
  );
  banner.dataset.state = state;
  message.textContent = text;
  banner.replaceChildren(style, message, ...extras, ...buttons);
  if (hadFocus) buttons[0]?.focus();
}

export function hideBanner(): void {
  currentBanner()?.remove();
}
