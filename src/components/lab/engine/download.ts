import { gzippedBytes, url, wasmBytes } from 'virtual:lab-engine';
import { fetchOurs } from '../../offline/load.ts';
import { isGzip } from './gzip.ts';

const STALL_MS = 20_000;

export async function downloadWasm(
  onProgress: (loaded: number, total: number) => void,
  cache?: RequestCache,
): Promise<Blob> {
  const stalled = new AbortController();
  const watch = (): number =>
    window.setTimeout(() => stalled.abort(new Error('the connection stalled')), STALL_MS);
  let timer = watch();
  onProgress(0, gzippedBytes);
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let loaded = 0;
  try {
    const response = await fetchOurs(url, { cache, signal: stalled.signal });
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
    const reader = response.body.getReader();
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      clearTimeout(timer);
      timer = watch();
      chunks.push(part.value);
      loaded += part.value.length;
      onProgress(loaded, isGzip(chunks[0] ?? part.value) ? gzippedBytes : wasmBytes);
    }
    // A proxy may answer with a sign-in page.
    if (loaded !== gzippedBytes && loaded !== wasmBytes) throw new Error('another file arrived in its place');
  } catch (cause) {
    const reason =
      cause instanceof TypeError ? 'the connection failed' : (stalled.signal.reason ?? cause).message;
    throw new Error(`The SQL engine could not be downloaded: ${reason}.`, { cause });
  } finally {
    clearTimeout(timer);
  }
  return new Blob(chunks);
}
