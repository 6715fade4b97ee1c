import { sharesCode } from './release.ts';
import type { Trouble } from './trouble.ts';

interface Releases {
  tab: string;
  /** The saved ones, newest first. */
  copies: string[];
  host: { release: string } | { trouble: Trouble };
}

/**
 * What to tell the reader of an open tab. A reload is advised only where it leads to another release.
 * - `reload`: the files that this tab needs are gone.
 * - `switch`: the tab works, and a newer release is saved.
 * - `update`: the host has a release that is not saved.
 * - `sign-in`: something answers in the host's place, so a new release would go unseen.
 */
export type Advice = 'reload' | 'switch' | 'update' | 'sign-in';

export function adviceFor({ tab, copies, host }: Releases): Advice | null {
  const [newest] = copies;
  if (newest === undefined) return 'release' in host && !sharesCode(tab, host.release) ? 'reload' : null;
  if ('release' in host && host.release !== newest) return 'update';
  if (tab === newest) return 'trouble' in host && host.trouble !== 'network' ? 'sign-in' : null;
  if (copies.includes(tab)) return 'switch';
  return 'release' in host && !sharesCode(tab, newest) ? 'reload' : null;
}
