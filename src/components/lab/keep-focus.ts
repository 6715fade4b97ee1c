import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

const CONTROLS = '.lab-panel :is(button, summary, [tabindex])';

/**
 * A browser drops the focus when its element is disabled or removed. This hands it on: within the output to
 * the control in the same place, as when the build's picture gives way to the live one, and otherwise to Run.
 */
export function useKeptFocus(frame: RefObject<HTMLElement>): void {
  useLayoutEffect(() => {
    const lab = frame.current;
    let watcher: MutationObserver | undefined;
    lab?.addEventListener('focusin', ({ target }) => {
      const held = target as HTMLElement;
      const controls = (): HTMLElement[] => [...lab.querySelectorAll<HTMLElement>(CONTROLS)];
      const place = controls().indexOf(held);
      const isLost = (): boolean => !held.isConnected || held.matches(':disabled');
      watcher?.disconnect();
      const own = new MutationObserver(() => {
        const isFocused = document.activeElement === held;
        if (isFocused && !isLost()) return;
        own.disconnect();
        if (isLost() && (isFocused || document.activeElement === document.body))
          (controls()[place] ?? lab.querySelector<HTMLElement>('.primary'))?.focus({ preventScroll: true });
      });
      own.observe(lab, { subtree: true, childList: true, attributeFilter: ['disabled'] });
      watcher = own;
    });
  }, [frame]);
}
