export const MANIFEST_FORMAT = 1;

export interface SiteFile {
  /** Below the base. A page is named by its folder, as in `chapters/caching/`. */
  path: string;
  type: string;
  /** A page's is taken without its stamp, so that a new release alone does not change it. */
  hash: string;
  bytes: number;
  /** What travels, if the host compresses text. */
  compressedBytes: number;
  /** A .gz file as it arrives from a host that inflates it. */
  inflated?: { hash: string; bytes: number };
}

/** Every file of a release. */
export interface Manifest {
  format: number;
  release: string;
  files: SiteFile[];
}

export function isPage({ type }: Pick<SiteFile, 'type'>): boolean {
  return type.startsWith('text/html');
}

/** Needs a secure context, as a service worker does. */
export async function hashOf(content: Uint8Array<ArrayBuffer> | string): Promise<string> {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes), 0, 12);
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
