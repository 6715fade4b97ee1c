/** It belongs to no release, and only reads the shelf. So a new one can take over under any open tab. */
import { answer } from './answer.ts';
import { LIVE, RELEASE_HEADER } from './release.ts';
import { tidy } from './save.ts';
import { Shelf } from './shelf.ts';

// TypeScript cannot load its types for service workers beside those for pages.
interface Events {
  install: Event;
  fetch: { request: Request; respondWith(response: Promise<Response>): void };
  message: MessageEvent & { waitUntil(work: Promise<unknown>): void };
}
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: boolean }): Promise<{ id: string; url: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener<Type extends keyof Events>(type: Type, listener: (event: Events[Type]) => void): void;
};

const shelf = new Shelf(self.registration.scope);

async function openTabs(): Promise<string[]> {
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  return tabs.filter(({ url }) => url.startsWith(shelf.root)).map(({ id }) => id);
}

self.addEventListener('install', () => self.skipWaiting());

self.addEventListener('fetch', (event) => {
  const { method, url, headers } = event.request;
  const live = headers.get(RELEASE_HEADER) === LIVE || new URL(url).searchParams.has(LIVE);
  if (method === 'GET' && url.startsWith(shelf.root) && !live)
    event.respondWith(answer(shelf, event.request));
});

// Any message asks it to take on the tabs that are open, and to drop the copies that none of them uses.
self.addEventListener('message', (event) => {
  const work = self.clients.claim().then(() => tidy(shelf, openTabs));
  event.waitUntil(work.finally(() => event.ports[0]?.postMessage('done')));
});
