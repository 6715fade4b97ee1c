import { sumBy } from '../plan/numbers.ts';
import { download, type Offer } from './host.ts';
import type { SiteFile } from './manifest.ts';
import type { Shelf } from './shelf.ts';

const AT_ONCE = 4;

/** In bytes. */
export interface Cost {
  files: number;
  download: number;
  room: number;
}

/** In bytes of the download. */
export interface Progress {
  done: number;
  total: number;
}

function downloadOf({ compresses }: Offer, file: SiteFile): number {
  return compresses ? file.compressedBytes : file.bytes;
}

function roomOf({ inflates }: Offer, file: SiteFile): number {
  return inflates && file.inflated ? file.inflated.bytes : file.bytes;
}

/** What is left to do for the shelf to hold the host's release. */
export async function costOf(shelf: Shelf, offer: Offer): Promise<Cost> {
  const missing = await shelf.missing(offer.manifest);
  return {
    files: missing.length,
    download: sumBy(missing, (file) => downloadOf(offer, file)),
    room: sumBy(missing, (file) => roomOf(offer, file)),
  };
}

/** Until it succeeds, any older copy goes on serving. Call it inside `shelf.exclusively`. */
export async function save(
  shelf: Shelf,
  offer: Offer,
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<void> {
  const { manifest } = offer;
  const { copies } = await shelf.contents();
  await shelf.keep({ copies, pending: manifest });

  const queue = await shelf.missing(manifest);
  const total = sumBy(queue, (file) => downloadOf(offer, file));
  const shares = new Map<SiteFile, number>();
  const report = (file: SiteFile, share: number): void => {
    shares.set(file, share);
    const done = sumBy([...shares.keys()], (each) => downloadOf(offer, each) * (shares.get(each) ?? 0));
    onProgress({ done, total });
  };
  const failures: unknown[] = [];
  // After a failure no file is begun, but those under way may end, so that their bytes are not wasted.
  const work = async (): Promise<void> => {
    for (let next = queue.shift(); next && failures.length === 0; next = queue.shift()) {
      const file = next;
      const onBytes = (received: number): void => report(file, Math.min(1, received / roomOf(offer, file)));
      await shelf.put(file.hash, await download(shelf.root, manifest.release, file, { signal, onBytes }));
      report(file, 1);
    }
  };
  onProgress({ done: 0, total });
  await Promise.all(Array.from({ length: AT_ONCE }, () => work().catch((error) => failures.push(error))));
  signal.throwIfAborted();
  if (failures.length > 0) throw failures[0];

  const older = copies.filter(({ release }) => release !== manifest.release);
  await shelf.keep({ copies: [{ ...manifest, savedAt: Date.now() }, ...older], pending: null });
}

/** Drops each replaced copy whose tabs have all closed or moved on. A new tab always gets the newest. */
export function tidy(shelf: Shelf, openTabs: () => Promise<string[]>): Promise<void> {
  return shelf.ifFree(async () => {
    const { copies, pending } = await shelf.contents();
    const [newest, ...older] = copies;
    if (!newest || older.length === 0) return;
    const open = await openTabs();
    const used = older
      .map((copy) => ({ ...copy, tabs: open.filter((tab) => copy.tabs?.includes(tab) ?? true) }))
      .filter(({ tabs }) => tabs.length > 0);
    await shelf.keep({ copies: [newest, ...used], pending });
  });
}
