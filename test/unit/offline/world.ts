import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { onTestFinished, vi } from 'vitest';
import { answer } from '../../../src/offline/answer.ts';
import { hostOffer } from '../../../src/offline/host.ts';
import { sealRelease } from '../../../src/offline/node-seal.ts';
import { UNSTAMPED } from '../../../src/offline/release.ts';
import { save } from '../../../src/offline/save.ts';
import { Shelf } from '../../../src/offline/shelf.ts';

export const ROOT = 'https://course.test/lab/';
export const WASM = 'wasm '.repeat(200);

export const page = (text: string) => `<html><meta name="release" content="${UNSTAMPED}">${text}</html>`;

/** A small built site. A null takes a file out. */
export async function release(changes: Record<string, string | null> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'release-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = {
    '.nojekyll': '',
    '404.html': page('missing'),
    '_astro/app.1.js': 'one',
    '_astro/engine.1.gz': gzipSync(WASM),
    'index.html': page('home'),
    'labs/a.json': '{"rows":1}',
    'tracks/été #1/index.html': page('track'),
    ...changes,
  };
  for (const [name, content] of Object.entries(files).filter(([, content]) => content !== null)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return { folder, ...(await sealRelease(folder)) };
}

/** A host and a browser's cache storage, both in memory. */
export function world(first) {
  const stored = new Map<string, Blob>();
  const cache = {
    async put(url, response) {
      const body = await response.blob();
      if (!stored.has(url) && stored.size >= state.room) throw new DOMException('', 'QuotaExceededError');
      stored.set(url, body);
    },
    delete: async (url) => stored.delete(url),
    keys: async () => [...stored.keys()].map((url) => ({ url })),
  };
  vi.stubGlobal('caches', {
    has: async () => true,
    open: async () => cache,
    match: async (url) =>
      stored.has(url)
        ? new Response(stored.get(url), { headers: { 'Content-Length': `${stored.get(url).size}` } })
        : undefined,
  });
  vi.stubGlobal('navigator', { locks: { request: (_name, _options, work) => work({}) } });
  vi.stubGlobal('fetch', async (request, init = {}) => {
    const path = decodeURIComponent((request.url ?? request).slice(ROOT.length));
    if (!state.live) throw new TypeError('Failed to fetch');
    if (init.method !== 'HEAD' && !/^(offline|release)\.json$/.test(path)) state.fetched.push(path);
    const special = state.intercept(path, init);
    const file = join(state.live.folder, path.replace(/(^|\/)$/, '$1index.html'));
    return (
      special || (existsSync(file) ? new Response(readFileSync(file)) : new Response('', { status: 404 }))
    );
  });
  onTestFinished(() => void vi.unstubAllGlobals());

  const shelf = new Shelf(ROOT);
  const state = {
    shelf,
    stored,
    live: first,
    room: Infinity,
    fetched: [] as string[],
    intercept: (_path: string, _init): Response | false => false,
    save: async (onProgress = (_) => {}) =>
      save(shelf, await hostOffer(ROOT), new AbortController().signal, onProgress),
    saved: async () => (await shelf.contents()).copies.map((copy) => copy.release),
    get: (path: string, headers = {}) => answer(shelf, new Request(ROOT + path, { headers })),
    text: async (path: string, headers = {}) => (await state.get(path, headers)).text(),
  };
  return state;
}
