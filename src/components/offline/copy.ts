/** What the "Save for offline" control knows and does. The check page listens to it too. */
import { hostOffer } from '../../offline/host.ts';
import { type Cost, costOf, type Progress } from '../../offline/save.ts';
import { Shelf } from '../../offline/shelf.ts';
import { type Trouble, troubleOf } from '../../offline/trouble.ts';
import { sum } from '../../plan/numbers.ts';
import { href } from '../../site/paths.ts';
import { Store } from '../lab/store.ts';
import { obstacle, registrationOf, removeCopy, rouse, saveCopy } from './device.ts';
import { askForReview } from './load.ts';

export interface CopyState {
  /** `partial`: a first save has not ended, or the browser has dropped a part of the copy. */
  held: 'unknown' | 'impossible' | 'none' | 'partial' | 'saved';
  saved: { release: string; at: number; files: number; bytes: number } | null;
  /** What is left to fetch of the host's release. Null if the host has not said, or has nothing new. */
  cost: Cost | null;
  /** Its progress is null until the download begins. */
  saving: { progress: Progress | null } | null;
  trouble: Trouble | null;
}

export function siteShelf(): Shelf {
  return new Shelf(new URL(href('/'), location.href).href);
}

/** Goes by the files that are there now, and not by the record of a save. */
export async function heldOn(shelf: Shelf): Promise<Pick<CopyState, 'held' | 'saved'>> {
  const { copies, pending } = await shelf.contents();
  const [copy] = copies;
  if (!copy) return { held: pending ? 'partial' : 'none', saved: null };
  const registration = await registrationOf(shelf);
  if ((await shelf.missing(copy)).length > 0 || !registration?.active)
    return { held: 'partial', saved: null };
  // A forced reload leaves a tab outside the worker's care.
  if (!navigator.serviceWorker.controller) await rouse(registration);
  const sizes = await Promise.all(copy.files.map((file) => shelf.sizeOf(file)));
  const bytes = sum(sizes);
  return { held: 'saved', saved: { release: copy.release, at: copy.savedAt, files: sizes.length, bytes } };
}

class OfflineCopy extends Store<CopyState> {
  #stop = new AbortController();
  #looks = 0;

  /** `trouble` is that of the action which has just ended. */
  look = async (trouble: Trouble | null = null): Promise<void> => {
    const look = ++this.#looks;
    const show = (change: Partial<CopyState>): void => {
      if (look === this.#looks) this.update(change);
    };
    const [shelf, impossible] = [siteShelf(), obstacle()];
    const found = impossible ?? (await heldOn(shelf).catch(troubleOf));
    if (typeof found === 'string') return show({ held: 'impossible', saving: null, trouble: found });
    show({ ...found, cost: null, saving: null, trouble });
    try {
      const offer = await hostOffer(shelf.root);
      if (offer.manifest.release !== found.saved?.release) show({ cost: await costOf(shelf, offer) });
    } catch (error) {
      // With a whole copy, being offline is no trouble.
      if (!found.saved) show({ trouble: trouble ?? troubleOf(error) });
    }
  };

  save = (): Promise<void> => {
    this.#stop = new AbortController();
    this.#looks++;
    this.update({ saving: { progress: null }, trouble: null });
    const onProgress = (progress: Progress): void => this.update({ saving: { progress } });
    return this.#finish(saveCopy(siteShelf(), this.#stop.signal, onProgress));
  };

  cancel = (): void => this.#stop.abort();

  remove = (): Promise<void> => {
    this.#stop = new AbortController();
    return this.#finish(removeCopy(siteShelf()));
  };

  async #finish(action: Promise<void>): Promise<void> {
    const trouble = await action.then(
      () => askForReview(),
      (error) => (this.#stop.signal.aborted ? null : troubleOf(error)),
    );
    await this.look(trouble ?? null);
  }
}

export const offlineCopy = new OfflineCopy({
  held: 'unknown',
  saved: null,
  cost: null,
  saving: null,
  trouble: null,
});
