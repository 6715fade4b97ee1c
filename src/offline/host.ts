/** Requests that go past any saved copy. `root` is the full address of the home page. */
import { hashOf, isPage, MANIFEST_FORMAT, type Manifest, type SiteFile } from './manifest.ts';
import { LIVE, MANIFEST_FILE, RELEASE_FILE, RELEASE_HEADER, restamp, UNSTAMPED } from './release.ts';
import { OfflineError } from './trouble.ts';

/** A crowded network often stalls and never fails. */
const STALL_MS = 20_000;

/** The host's release, and how its files will arrive. */
export interface Offer {
  manifest: Manifest;
  compresses: boolean;
  inflates: boolean;
}

type OnBytes = (received: number) => void;

async function receive(
  url: string,
  init: RequestInit,
  onBytes?: OnBytes,
): Promise<{ response: Response; body: Blob }> {
  const stalled = new AbortController();
  const wait = (): ReturnType<typeof setTimeout> => setTimeout(() => stalled.abort(), STALL_MS);
  let timer = wait();
  try {
    const signal = init.signal ? AbortSignal.any([init.signal, stalled.signal]) : stalled.signal;
    const response = await fetch(url, { ...init, signal, headers: { [RELEASE_HEADER]: LIVE } });
    const reader = response.body?.getReader();
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    let received = 0;
    for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
      clearTimeout(timer);
      timer = wait();
      chunks.push(part.value);
      received += part.value.length;
      onBytes?.(received);
    }
    return { response, body: new Blob(chunks) };
  } catch (cause) {
    throw new OfflineError('network', { cause });
  } finally {
    clearTimeout(timer);
  }
}

function wrongAnswer({ status }: Response): OfflineError {
  return new OfflineError(status === 404 ? 'absent' : status >= 500 ? 'network' : 'foreign');
}

async function askAbout(url: string, signal?: AbortSignal): Promise<{ about: Manifest; headers: Headers }> {
  // Followed, a redirect to a sign-in page on another origin would look like a lost connection.
  const { response, body } = await receive(url, { cache: 'no-store', redirect: 'manual', signal });
  const about = await new Response(body).json().catch(() => null);
  if (typeof about?.release !== 'string') throw wrongAnswer(response);
  return { about, headers: response.headers };
}

export async function hostRelease(root: string): Promise<string> {
  return (await askAbout(root + RELEASE_FILE)).about.release;
}

export async function hostOffer(root: string, signal?: AbortSignal): Promise<Offer> {
  const { about: manifest, headers } = await askAbout(root + MANIFEST_FILE, signal);
  if (manifest.format > MANIFEST_FORMAT) throw new OfflineError('newer');
  if (!Array.isArray(manifest.files)) throw new OfflineError('foreign');
  const packed = manifest.files.find(({ inflated }) => inflated);
  const head =
    packed && (await receive(addressOf(root, packed), { method: 'HEAD', signal })).response.headers;
  return {
    manifest,
    compresses: headers.has('Content-Encoding'),
    inflates: !!head && (head.has('Content-Encoding') || Number(head.get('Content-Length')) > packed.bytes),
  };
}

function addressOf(root: string, { path }: SiteFile): string {
  return root + path.split('/').map(encodeURIComponent).join('/');
}

async function isGenuine(file: SiteFile, release: string, body: Blob): Promise<boolean> {
  if (!isPage(file))
    return [file.hash, file.inflated?.hash].includes(await hashOf(new Uint8Array(await body.arrayBuffer())));
  const page = await body.text();
  // Some hosts add a script to each page. The stamp and the last tag still show that it is ours, and whole.
  if (page.includes(release) && page.includes('</html>')) return true;
  return (await hashOf(restamp(page, UNSTAMPED))) === file.hash;
}

/** Goes by the content and not the status: a sign-in page may come as 200, and our 404 page as 404. */
export async function download(
  root: string,
  release: string,
  file: SiteFile,
  { signal, onBytes }: { signal: AbortSignal; onBytes: OnBytes },
): Promise<Blob> {
  const url = addressOf(root, file);
  // The browser may have the file already, from a lab that ran. It may also have an outdated one.
  const first = await receive(url, { signal }, onBytes);
  if (await isGenuine(file, release, first.body)) return first.body;
  const second = await receive(url, { signal, cache: 'reload' }, onBytes);
  if (await isGenuine(file, release, second.body)) return second.body;
  throw (await hostRelease(root)) === release ? wrongAnswer(second.response) : new OfflineError('changed');
}
