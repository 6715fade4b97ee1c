import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { serve } from '../../../src/cli/serve.ts';
import { FileCache } from '../../../src/cli/serve-cache.ts';

const folder = mkdtempSync(join(tmpdir(), 'serve-'));
const root = join(folder, 'dist');
const FILES = {
  'dist/site.json': '{"base":"/lab/"}',
  'dist/index.html': 'home',
  'dist/404.html': 'no such page',
  'dist/chapters/index.html': 'chapters',
  'dist/_astro/app.1a2b.js': 'script',
  'dist/engine.wasm': 'wasm',
  'dist/engine.wasm.gz': 'packed',
  'dist/font.woff2': 'font',
  'dist/two words.svg': 'picture',
  'dist-private/index.html': 'private',
  'private.txt': 'private',
  'at-root/site.json': '{"base":"/"}',
  'at-root/chapters/index.html': 'chapters',
};
let site: Awaited<ReturnType<typeof serve>>;

beforeAll(async () => {
  for (const [path, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  symlinkSync(join(folder, 'dist-private'), join(root, 'linked'), 'junction');
  site = await serve({ root, port: 0 });
});

afterAll(async () => {
  await site.close();
  rmSync(folder, { recursive: true });
});

/** Unlike fetch, this sends the path as it is written, and neither inflates nor follows the answer. */
async function get(path: string, { url = site.url, method = 'GET', headers = {} } = {}) {
  const [response] = await once(request(url, { path, method, headers }).end(), 'response');
  const bytes = await buffer(response);
  return { status: response.statusCode, headers: response.headers, bytes, text: bytes.toString() };
}

describe('pages and files', () => {
  test('are served on loopback under the base of the build', async () => {
    expect(site.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/lab\/$/);
    expect((await get('/lab/')).text).toBe('home');
    expect((await get('/lab/chapters/?q=a/b')).text).toBe('chapters');
  });

  test.each([
    ['/lab/', 'text/html; charset=utf-8'],
    ['/lab/_astro/app.1a2b.js', 'text/javascript; charset=utf-8'],
    ['/lab/two%20words.svg', 'image/svg+xml; charset=utf-8'],
    ['/lab/engine.wasm', 'application/wasm'],
    ['/lab/engine.wasm.gz', 'application/gzip'],
    ['/lab/font.woff2', 'font/woff2'],
    ['/lab/site.json', 'application/json; charset=utf-8'],
  ])('%s is %s', async (path, type) => {
    expect(await get(path)).toMatchObject({ status: 200, headers: { 'content-type': type } });
  });

  test('text is gzipped for those who accept it', async () => {
    const zipped = await get('/lab/', { headers: { 'accept-encoding': 'br, gzip' } });
    expect(zipped.headers['content-encoding']).toBe('gzip');
    expect(gunzipSync(zipped.bytes).toString()).toBe('home');
    expect((await get('/lab/', { headers: { 'accept-encoding': 'gzip;q=0' } })).text).toBe('home');
  });

  test('a packed file goes out as it is, with its length', async () => {
    const { text, headers } = await get('/lab/engine.wasm.gz', { headers: { 'accept-encoding': 'gzip' } });
    expect([text, headers['content-length'], headers['content-encoding']]).toEqual([
      'packed',
      '6',
      undefined,
    ]);
  });

  test('hashed files are kept for good, and pages are checked each time', async () => {
    expect((await get('/lab/_astro/app.1a2b.js')).headers['cache-control']).toContain('immutable');
    const { headers } = await get('/lab/');
    expect(headers['cache-control']).toBe('no-cache');
    expect((await get('/lab/', { headers: { 'if-none-match': headers.etag } })).status).toBe(304);
  });

  test('HEAD has no body, and POST is refused', async () => {
    expect(await get('/lab/', { method: 'HEAD' })).toMatchObject({ status: 200, text: '' });
    expect((await get('/lab/', { method: 'POST' })).status).toBe(405);
  });
});

describe('a room of readers', () => {
  test('shares one compressed copy of a file', async () => {
    const cache = new FileCache();
    const file = join(root, 'index.html');
    const [first, atOnce] = await Promise.all([cache.get(file), cache.get(file)]);
    expect(gunzipSync(first.gzipped).toString()).toBe('home');
    expect(atOnce.gzipped).toBe(first.gzipped);
    expect((await cache.get(file)).gzipped).toBe(first.gzipped);
  });

  test('gets a new release, even if its size and date are the same', async () => {
    const file = join(root, 'release.html');
    const release = (text: string) => {
      writeFileSync(file, text);
      utimesSync(file, 1, 1);
    };
    release('one');
    const { etag } = (await get('/lab/release.html')).headers;
    await expect
      .poll(async () => {
        release('two');
        return (await get('/lab/release.html', { headers: { 'if-none-match': etag } })).text;
      })
      .toBe('two');
  });

  test('is still served after some leave in the middle of a download', async () => {
    // Larger than a socket's buffers, so that the server is still writing.
    const large = Buffer.alloc(20_000_000, 'lake');
    writeFileSync(join(root, 'large.gz'), large);
    const staying = get('/lab/large.gz');
    for (const leave of ['destroy', 'resetAndDestroy', 'end']) {
      const call = request(`${site.url}large.gz`, { agent: false }).on('error', () => {});
      const [response] = await once(call.end(), 'response');
      response.on('error', () => {}).socket[leave]();
    }
    expect((await staying).bytes.equals(large)).toBe(true);
    expect((await get('/lab/')).text).toBe('home');
  });
});

describe('other addresses', () => {
  test.each([
    ['/', '/lab/'],
    ['/lab', '/lab/'],
    ['/lab/chapters?q=x', '/lab/chapters/?q=x'],
  ])('%s leads to %s', async (path, location) => {
    expect(await get(path)).toMatchObject({ status: 302, headers: { location } });
  });

  test('a redirect never names another host', async () => {
    const atRoot = await serve({ root: join(folder, 'at-root'), port: 0 });
    expect((await get('//chapters', { url: atRoot.url })).headers.location).toBe('/chapters/');
    await atRoot.close();
  });

  test.each([
    '/lab/nothing/',
    '/chapters/',
    '/laboratory/',
    '/lab/_astro/',
    '/lab/font.woff2/',
    '/lab/../private.txt',
    '/lab/%2e%2e%2fprivate.txt',
    '/lab/..%5cprivate.txt',
    '/lab/../dist-private/',
    '/lab/linked/',
    '/lab/%00',
  ])('%s gets the 404 page', async (path) => {
    expect(await get(path)).toMatchObject({ status: 404, text: 'no such page' });
  });

  test('a broken escape is a bad request', async () => {
    expect((await get('/lab/%E0%A4%A')).status).toBe(400);
  });
});

describe('a server that cannot start says why', () => {
  test('no build', async () => {
    await expect(serve({ root: folder, port: 0 })).rejects.toThrow(/no built site in .*npm run build/);
  });

  test('port in use', async () => {
    const port = Number(new URL(site.url).port);
    await expect(serve({ root, port })).rejects.toThrow(`Port ${port} is already in use`);
  });

  test('port out of range', async () => {
    await expect(serve({ root, port: 70_000 })).rejects.toThrow('70000 is not a port');
  });
});
