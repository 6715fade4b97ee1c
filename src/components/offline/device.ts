/** The saved copy as a page sees it: the shelf together with the service worker that reads it. */
import { hostOffer, hostRelease } from '../../offline/host.ts';
import { WORKER_FILE } from '../../offline/release.ts';
import { costOf, type Progress, save } from '../../offline/save.ts';
import type { Shelf } from '../../offline/shelf.ts';
import { OfflineError, type Trouble } from '../../offline/trouble.ts';

const WORKER_WAIT_MS = 20_000;

/** Why no copy can be saved here, whatever the reader tries. */
export function obstacle(): Trouble | null {
  if (!isSecureContext) return 'insecure';
  try {
    return navigator.serviceWorker && navigator.locks && globalThis.caches && 'any' in AbortSignal
      ? null
      : 'unsupported';
  } catch {
    return 'blocked';
  }
}

/** Not that of a site above this one, which also covers this address. */
export async function registrationOf({ root }: Shelf): Promise<ServiceWorkerRegistration | undefined> {
  const registration = await navigator.serviceWorker.getRegistration(root);
  return registration?.scope === root ? registration : undefined;
}

/** Resolves once the worker serves every open tab, and has dropped the copies that none uses. */
export function rouse({ installing, waiting, active }: ServiceWorkerRegistration): Promise<void> {
  return new Promise((resolve, reject) => {
    const worker = active ?? waiting ?? installing;
    const { port1, port2 } = new MessageChannel();
    const send = (): void => {
      if (worker?.state === 'activated') worker.postMessage('rouse', [port2]);
    };
    port1.onmessage = (): void => resolve();
    worker?.addEventListener('statechange', send);
    send();
    setTimeout(() => reject(new OfflineError('blocked')), WORKER_WAIT_MS);
  });
}

async function startWorker(shelf: Shelf): Promise<ServiceWorkerRegistration> {
  const registration = await navigator.serviceWorker
    .register(shelf.root + WORKER_FILE)
    .catch(async (cause) => {
      // Browsers report a script that did not arrive much as one that they forbid. This throws for the first.
      await hostRelease(shelf.root);
      throw new OfflineError(cause instanceof TypeError ? 'absent' : 'blocked', { cause });
    });
  await rouse(registration);
  return registration;
}

async function ensureRoom(bytes: number): Promise<void> {
  const { quota = Infinity, usage = 0 } = (await navigator.storage?.estimate?.()) ?? {};
  if (quota - usage < bytes) throw new OfflineError('full');
}

/** Saves the host's release, or what is still missing of it. */
export async function saveCopy(
  shelf: Shelf,
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<void> {
  const registration = await shelf.exclusively(async () => {
    const offer = await hostOffer(shelf.root, signal);
    await ensureRoom((await costOf(shelf, offer)).room);
    const started = await startWorker(shelf);
    await save(shelf, offer, signal, onProgress);
    return started;
  }, signal);
  await rouse(registration);
  // A browser that agrees will not clear the copy to make room. Some ask the reader, so nothing waits for it.
  navigator.storage?.persist?.().catch(() => undefined);
}

async function forget(shelf: Shelf): Promise<void> {
  await shelf.clear();
  await (await registrationOf(shelf))?.unregister();
}

export function removeCopy(shelf: Shelf): Promise<void> {
  return shelf.exclusively(() => forget(shelf));
}

/** Tries each thing that a save needs, short of the download, and leaves nothing new behind. */
export function rehearse(shelf: Shelf): Promise<void> {
  return shelf.exclusively(async () => {
    const { copies, pending } = await shelf.contents();
    try {
      await ensureRoom((await costOf(shelf, await hostOffer(shelf.root))).room);
      await startWorker(shelf);
      await shelf.keep({ copies, pending });
    } finally {
      if (copies.length === 0 && !pending) await forget(shelf);
    }
  });
}
