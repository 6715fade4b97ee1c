import { UNSTAMPED } from '../../offline/release.ts';

/** The release that this page came from. */
export function tabRelease(): string {
  return document.querySelector<HTMLMetaElement>('meta[name=release]')?.content ?? UNSTAMPED;
}
