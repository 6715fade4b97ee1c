import { gzippedBytes, url, wasmBytes } from 'virtual:lab-engine';
import { fetchOurs } from '../../offline/load.ts';
import { Compiler } from './compiler.ts';
import { isGzip } from './gzip.ts';

const STALL_MS = 20_000;
/** Each report draws every lab of the page again. */
const REPORT_MS = 100;

type OnProgress = (loaded: number, total: number) => void;

async function receive(compiler: Compiler, onProgress: OnProgress, cache?: RequestCache): Promise<void> {
  const stalled = new AbortController();
  const watch = (): number =>
    window.setTimeout(() => stalled.abort(new Error('the connection stalled')), STALL_MS);
  let timer = watch();
  onProgress(0, gzippedBytes);
  let [loaded, total, reportedAt] = [0, 0, performance.now()];
  try {
    const response = await fetchOurs(url, { cache, signal: stalled.signal });
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
    const reader = response.body.getReader();
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      clearTimeout(timer);
      timer = watch();
      compiler.add(part.value);
      total ||= isGzip(part.value) ? gzippedBytes : wasmBytes;
      loaded += part.value.length;
      if (loaded < total && performance.now() - reportedAt < REPORT_MS) continue;
      reportedAt = performance.now();
      onProgress(loaded, total);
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
}

/** Once `loaded` has reached `total`, only compiling is left. */
export async function downloadWasm(
  onProgress: OnProgress,
  cache?: RequestCache,
): Promise<WebAssembly.Module> {
  const compiler = new Compiler();
  try {
    await receive(compiler, onProgress, cache);
    return await compiler.finish();
  } finally {
    compiler.end();
  }
}
