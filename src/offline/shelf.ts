/**
 * The saved files of one site. Each is kept under its hash, so releases share what they have in common,
 * and a save that starts again finds what it had.
 */
import type { Manifest, SiteFile } from './manifest.ts';

export interface Copy extends Manifest {
  savedAt: number;
  /** Once a newer copy has replaced it: the tabs that were open then, and so may be using it. */
  tabs?: string[];
}

export interface Contents {
  /** Newest first. A release is listed only once all its files are stored. */
  copies: Copy[];
  /** The release whose save has begun and not ended. */
  pending: Manifest | null;
}

const CONTENTS = 'contents';

export class Shelf {
  /** The full address of the home page. Another site on the same origin has another shelf. */
  readonly root: string;
  readonly #name: string;

  constructor(root: string) {
    this.root = root;
    this.#name = `lakehouse-lab:${root}`;
  }

  /** Every change is made inside this, since tabs and the service worker share the shelf. */
  exclusively<Result>(work: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    return navigator.locks.request(this.#name, { signal }, work);
  }

  /** Skips `work` if another tab is at the shelf. */
  async ifFree(work: () => Promise<void>): Promise<void> {
    await navigator.locks.request(this.#name, { ifAvailable: true }, (lock) => lock && work());
  }

  async contents(): Promise<Contents> {
    const stored = await this.get(CONTENTS);
    return (await stored?.json().catch(() => null)) ?? { copies: [], pending: null };
  }

  /** Lists these releases, and deletes the files that none of them has. */
  async keep(contents: Contents): Promise<void> {
    await this.put(CONTENTS, new Blob([JSON.stringify(contents)]));
    const releases = [...contents.copies, ...(contents.pending ? [contents.pending] : [])];
    const wanted = new Set([CONTENTS, ...releases.flatMap(({ files }) => files.map(({ hash }) => hash))]);
    for (const key of await this.#keys()) if (!wanted.has(key)) await this.delete(key);
  }

  async missing({ files }: Manifest): Promise<SiteFile[]> {
    const stored = new Set(await this.#keys());
    return files.filter(({ hash }) => !stored.has(hash));
  }

  /** The room that a stored file takes. */
  async sizeOf(file: SiteFile): Promise<number> {
    return file.inflated ? Number((await this.get(file.hash))?.headers.get('Content-Length')) : file.bytes;
  }

  get(key: string): Promise<Response | undefined> {
    return caches.match(this.#address(key), { cacheName: this.#name });
  }

  async put(key: string, body: Blob): Promise<void> {
    const response = new Response(body, { headers: { 'Content-Length': String(body.size) } });
    await (await caches.open(this.#name)).put(this.#address(key), response);
  }

  async delete(key: string): Promise<void> {
    await (await caches.open(this.#name)).delete(this.#address(key));
  }

  async clear(): Promise<void> {
    // A browser frees a deleted cache only when no page holds it, but frees an entry at once.
    for (const key of [CONTENTS, ...(await this.#keys())]) await this.delete(key);
    await caches.delete(this.#name);
  }

  #address(key: string): string {
    return `${this.root}saved/${key}`;
  }

  async #keys(): Promise<string[]> {
    if (!(await caches.has(this.#name))) return [];
    const requests = await (await caches.open(this.#name)).keys();
    return requests.map(({ url }) => url.slice(this.#address('').length));
  }
}
