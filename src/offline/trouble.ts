/** What can stand in the way of a saved copy, and what the reader can do about it. */
export const REMEDIES = {
  insecure:
    'This address uses plain HTTP, where browsers allow no offline copy. Labs still work while you can reach it. To save a copy, open the course at an https:// address.',
  unsupported:
    'This browser offers no service worker, which an offline copy needs. Leave the private window if this is one, or use a current Chrome, Edge, Firefox or Safari.',
  blocked:
    'This browser does not let the site store files. Leave the private window if this is one, or allow cookies and site data for this address, then try again.',
  full: 'There is not enough room for the copy. Free some disk space, or leave the private window if this is one, then try again.',
  network: 'The site could not be reached. Check your connection, then try again.',
  foreign:
    'Something else arrived in place of the course, perhaps a proxy’s or the Wi-Fi’s sign-in page. Sign in or change network, then try again.',
  absent: 'The host lacks a file of the course. Try again in a few minutes, and tell the host if it lasts.',
  changed: 'A new release came out during the download. Go on to fetch what it changed.',
  newer:
    'The new release is saved in a way that this page does not know. Remove the copy, reload and save again.',
} as const;

export type Trouble = keyof typeof REMEDIES;

export class OfflineError extends Error {
  readonly trouble: Trouble;

  constructor(trouble: Trouble, options?: ErrorOptions) {
    super(REMEDIES[trouble], options);
    this.trouble = trouble;
  }
}

/** The network's failures are named where they happen, so any other comes from storage. */
export function troubleOf(error: unknown): Trouble {
  if (error instanceof OfflineError) return error.trouble;
  return (error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked';
}
