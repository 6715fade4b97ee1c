/** Whatever a page fetches or starts later goes through here, since the host may have moved on by then. */
import {
  isHashed,
  LIVE,
  RELEASE_FILE,
  RELEASE_HEADER,
  REVIEW,
  sharesCode,
  UNSTAMPED,
} from '../../offline/release.ts';
import { href } from '../../site/paths.ts';
import { tabRelease } from './tab.ts';

/** ReleaseWatch.astro hears this, as it hears of a failed import, and finds out whether the tab is outdated. */
export function askForReview(): void {
  dispatchEvent(new Event(REVIEW));
}

/** Like `fetch`, but it never gives this page's code the data of a release with other code. */
export async function fetchOurs(url: string, init: RequestInit = {}): Promise<Response> {
  const tab = tabRelease();
  try {
    const cache = init.cache ?? (isHashed(url) ? 'default' : 'no-cache');
    const response = await fetch(url, { ...init, cache, headers: { [RELEASE_HEADER]: tab } });
    // No page is ever fetched, so one that arrives stands in for a missing file, or asks for a sign-in.
    const isPage = response.headers.get('Content-Type')?.includes('html');
    if (!response.ok || isPage) askForReview();
    if (!response.ok || isHashed(url)) return response;
    if (isPage) throw new TypeError('A page arrived in place of the file.');
    if (tab === UNSTAMPED || response.headers.has(RELEASE_HEADER)) return response;
    // Asked second: if the host is still on our release now, it was when it sent the file.
    const host = await fetch(href(`/${RELEASE_FILE}`), {
      cache: 'no-store',
      headers: { [RELEASE_HEADER]: LIVE },
    });
    if (sharesCode(tab, (await host.json()).release)) return response;
    throw new Error('The course has been updated since this page was opened, so reload the page.');
  } catch (error) {
    askForReview();
    // Whatever answered in the host's place, to the caller the network failed.
    throw error instanceof SyntaxError ? new TypeError('The site did not answer.') : error;
  }
}

/** A worker's own code may be gone, or code that it imports later, of which it tells with a `failure`. */
export function watched(worker: Worker): Worker {
  worker.addEventListener('error', askForReview);
  worker.addEventListener('message', ({ data }) => data?.type === 'failure' && askForReview());
  return worker;
}

/** For `.catch`: a failure of the network gives null, and any other keeps its message. */
export function unlessOffline(error: unknown): null {
  if (error instanceof TypeError) return null;
  throw error;
}
