/** A release is one build of the site. Its id is stamped into each page once the build is done. */

/** What a page holds until then, and always under `npm run dev`. */
export const UNSTAMPED = 'release-0000000000-0000000000';

/** Addresses below the base. Tabs of older releases rely on them, so they never change. */
export const RELEASE_FILE = 'release.json';
export const MANIFEST_FILE = 'offline.json';
export const WORKER_FILE = 'service-worker.js';
export const NOTICE_FILE = 'release-notice.js';

/** On a request, the release that is wanted. On a response, the saved release that it came from. */
export const RELEASE_HEADER = 'Lakehouse-Release';
/** In that header or as a query parameter, it asks for the host's file and not a saved one. */
export const LIVE = 'live';

/** Sent to the window when the tab may be outdated, as when something did not load. */
export const REVIEW = 'lakehouse-lab:review-release';
/** Sent to the window before a reload. A listener cancels it if work would be lost. */
export const BEFORE_RELOAD = 'lakehouse-lab:before-reload';

export function restamp(page: string, id: string): string {
  return page.replace(/release-[\da-f]{10}-[\da-f]{10}/g, id);
}

/** The middle of an id stands for the code and the labs, so a change of prose alone disturbs no tab. */
export function sharesCode(one: string, other: string): boolean {
  return one.split('-')[1] === other.split('-')[1];
}

/** Such a file's name holds a hash of its content, so it is the same in every release that has it. */
export function isHashed(path: string): boolean {
  return /(^|\/)_astro\//.test(path);
}
