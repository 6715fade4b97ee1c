/** Sizes a step to the screen, and scrolls what still does not fit. All sizes are in rem, so one number does it. */

/** In order of preference. A lab that fits at none of them stays legible, and scrolls. */
const LAB_SCALES = [1, 0.95, 0.9, 0.85, 0.9];
/** On a narrower screen, larger type would break every line of SQL. */
const WIDE_LAB_SCALES = [1.1, 1.05, ...LAB_SCALES];
const TEXT_SCALES = [1.1, 1, 0.95, 0.9, 0.85, 0.8, 0.75, 0.7];
/** Less than this is padding, and not worth a press of the clicker. */
const SLACK_PIXELS = 8;

function scrollersIn(step: HTMLElement): Element[] {
  return [...step.querySelectorAll('div, pre')].filter(
    (element) =>
      element.scrollHeight > element.clientHeight + SLACK_PIXELS &&
      getComputedStyle(element).overflowY === 'auto',
  );
}

function overflows(pane: Element): boolean {
  return pane.scrollHeight > pane.clientHeight + 1 || pane.scrollWidth > pane.clientWidth + 1;
}

function scalesFor({ dataset, clientWidth, clientHeight }: HTMLElement): number[] {
  if (dataset.step !== 'lab') return TEXT_SCALES;
  return clientWidth > 1.6 * clientHeight ? WIDE_LAB_SCALES : LAB_SCALES;
}

export function answerOf(step: HTMLElement): HTMLDetailsElement | null {
  return step.querySelector('[data-question] > details');
}

/** `zoom` is the speaker's own choice, which applies on top. */
export function fitToScreen(step: HTMLElement, zoom: number): void {
  const setScale = (scale: number): void =>
    document.documentElement.style.setProperty('--scale', String(scale));
  const panes = [...step.querySelectorAll('.step-body, .step-body > .block, .lab-input, .lab-output')];
  // Room is kept for an answer, so that nothing moves when it comes.
  const answer = answerOf(step);
  const wasOpen = answer?.open ?? false;
  answer?.toggleAttribute('open', true);
  let chosen = 1;
  for (chosen of scalesFor(step)) {
    setScale(chosen);
    if (!panes.some(overflows)) break;
  }
  answer?.toggleAttribute('open', wasOpen);
  setScale(chosen * zoom);
}

/** The parts of a step that can scroll further down (1) or up (-1). */
export function scrollable(step: HTMLElement, direction: 1 | -1): Element[] {
  return scrollersIn(step).filter(
    ({ scrollTop, scrollHeight, clientHeight }) =>
      (direction === 1 ? scrollHeight - clientHeight - scrollTop : scrollTop) > SLACK_PIXELS,
  );
}

/** Says whether anything moved. */
export function scrollPage(step: HTMLElement, direction: 1 | -1): boolean {
  const panes = scrollable(step, direction);
  for (const pane of panes) pane.scrollBy(0, direction * 0.7 * pane.clientHeight);
  return panes.length > 0;
}
