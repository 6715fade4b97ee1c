/** This browser's progress. Listeners hear of changes made in any tab. */
import { SavedProgress } from '../../progress/saved.ts';

export const saved = new SavedProgress(() => localStorage);

// A page that comes back through the Back button has missed the storage events.
for (const type of ['storage', 'pageshow']) globalThis.addEventListener?.(type, () => saved.notify());
