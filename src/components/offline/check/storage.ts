import { formatBytes } from '../../../lab/format.ts';
import { RELEASE_HEADER } from '../../../offline/release.ts';
import { OfflineError, REMEDIES, type Trouble, troubleOf } from '../../../offline/trouble.ts';
import { heldOn, siteShelf } from '../copy.ts';
import { obstacle, rehearse } from '../device.ts';
import type { Outcome } from './outcome.ts';

const PROBE = 'lakehouse-lab:check';
/** About what a day's SQL and answers take. */
const PROBE_LENGTH = 50_000;

const FOUND: Record<Trouble, string> = {
  insecure: 'The page came over plain HTTP.',
  unsupported: 'There is no service worker.',
  blocked: 'The browser refused to store files.',
  full: 'Storage is full.',
  network: 'The site did not answer.',
  foreign: 'A proxy or a sign-in page answered.',
  absent: 'The host lacks a file.',
  changed: 'The release has changed.',
  newer: 'The host has a newer release.',
};

export function tryStorage(): Outcome {
  try {
    const text = 'x'.repeat(PROBE_LENGTH);
    localStorage.setItem(PROBE, text);
    const read = localStorage.getItem(PROBE);
    localStorage.removeItem(PROBE);
    if (read !== text) throw new OfflineError('blocked');
    return {
      status: 'passed',
      found:
        'A record was written and read back. A private window passes this too, but forgets all when it closes.',
    };
  } catch (error) {
    const [found, remedy] =
      troubleOf(error) === 'full'
        ? ['Storage is full.', 'Export your progress, then clear this site’s data or free some disk space.']
        : [
            'Storage is blocked.',
            'Leave the private window if this is one, or allow cookies and site data for this address.',
          ];
    return {
      status: 'warning',
      found,
      remedy: `Labs still run, but a reload loses your SQL and scores. ${remedy}`,
    };
  }
}

async function tryCopy(): Promise<Outcome> {
  const shelf = siteShelf();
  const { held, saved } = await heldOn(shelf);
  if (saved) {
    const home = await fetch(shelf.root).catch(() => null);
    if (home?.headers.has(RELEASE_HEADER))
      return {
        status: 'passed',
        found: `A whole copy of ${formatBytes(saved.bytes)} is saved, and a page was read from it.`,
      };
    return {
      status: 'warning',
      found: 'A copy is saved, but this tab does not use it.',
      remedy: 'Reload this page, without holding Shift.',
    };
  }
  await rehearse(shelf);
  return held === 'partial'
    ? { status: 'warning', found: 'Only a part of the course is saved.', remedy: 'Press Resume below.' }
    : {
        status: 'passed',
        found:
          'A service worker ran, and there is room for a copy. None is saved yet: you can do that below.',
      };
}

export async function tryOffline(): Promise<Outcome> {
  const outcome = obstacle() ?? (await tryCopy().catch(troubleOf));
  if (typeof outcome !== 'string') return outcome;
  return {
    status: 'warning',
    found: `${FOUND[outcome]} You will need the network on the day.`,
    remedy: REMEDIES[outcome],
  };
}
