/** The page's progress. Listeners hear of changes made in any tab. */
import { BEFORE_RELOAD } from '../../offline/release.ts';
import { memoryStorage } from '../../progress/memory.ts';
import { type KeyValues, SavedProgress } from '../../progress/saved.ts';
import { warnOfTrouble } from './warning.ts';

/** `<html data-unsaved>` marks a page that must neither show the reader's work nor change it. */
function inStorage(storage: () => KeyValues): SavedProgress {
  const scratch = memoryStorage();
  return new SavedProgress(() => ('unsaved' in document.documentElement.dataset ? scratch : storage()));
}

export const saved = inStorage(() => localStorage);
export const savedInTab = inStorage(() => sessionStorage);

if (!import.meta.env.SSR) {
  // A page that comes back through the Back button has missed the storage events.
  for (const type of ['storage', 'pageshow']) addEventListener(type, () => saved.notify());
  addEventListener(BEFORE_RELOAD, (event) => saved.trouble && event.preventDefault());
  warnOfTrouble(saved);
}
