import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { Agent, createServer, get } from 'node:http';
import { extname, join, relative } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, inject, onTestFinished, test } from 'vitest';
import { serve } from '../../src/cli/serve.ts';
import { violations } from './support/axe.ts';
import { openPage, siteUrl } from './support/index.ts';
import { labOn } from './support/lab.ts';

const root = inject('siteDir');
const base = new URL(siteUrl('/')).pathname;
const files = readdirSync(root, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => relative(root, join(entry.parentPath, entry.name)));

function fileOf(path: string) {
  return join(root, path.slice(base.length).replace(/(^|\/)$/, '$1index.html'));
}

test('no file is over 25 MiB, and Jekyll is told to leave _astro alone', () => {
  expect(files.filter((file) => statSync(join(root, file)).size > 25 * 2 ** 20)).toEqual([]);
  expect(files).toContain('.nojekyll');
});

test('serve knows the type of every kind of file in the site', async () => {
  const unknown = [];
  for (const [extension, [file]] of Map.groupBy(files, (file) => extname(file))) {
    const { ok, headers } = await fetch(siteUrl(`/${file}`), { method: 'HEAD' });
    const isKnown = ok && headers.get('content-type') !== 'application/octet-stream';
    if (!isKnown && extension !== '') unknown.push(file);
  }
  expect(unknown).toEqual([]);
});

/** Sends no header but the three types that browsers insist on, and never redirects or compresses. */
async function dumbServer(asked: Set<string>) {
  const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    asked.add(pathname);
    try {
      const bytes = readFileSync(fileOf(pathname));
      const type = types[extname(fileOf(pathname))] ?? 'application/octet-stream';
      response.writeHead(200, { 'Content-Type': type }).end(bytes);
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

const sha1 = (bytes: Buffer) => createHash('sha1').update(bytes).digest('hex');

/** The digests of what each distinct gzipped body holds, so that the test inflates it once and not 50 times. */
const inflated = new Map<string, string>();

async function digestOf(url: URL, agent: Agent) {
  const [response] = await once(
    get(url, { agent, headers: { 'accept-encoding': 'gzip, deflate' } }),
    'response',
  );
  const encoding = response.headers['content-encoding'];
  const hash = createHash('sha1');
  const parts = [];
  for await (const part of response) {
    hash.update(part);
    if (encoding) parts.push(part);
  }
  const sent = hash.digest('hex');
  if (encoding && !inflated.has(sent)) inflated.set(sent, sha1(gunzipSync(Buffer.concat(parts))));
  return { status: response.statusCode, encoding, digest: inflated.get(sent) ?? sent };
}

test('a chapter runs from a dumb server, and 50 clients at once get all that it needed from serve', async () => {
  const asked = new Set<string>();
  const origin = await dumbServer(asked);
  const { page, problems } = await openPage('/chapters/dynamic-file-pruning/', { site: origin + base });
  const lab = labOn(page, await page.locator('[data-lab]').first().getAttribute('data-lab'));
  await lab.root.scrollIntoViewIfNeeded();
  await lab.run();
  await lab.root.locator('.view-lines').waitFor();
  expect(problems).toEqual([]);
  await page.close();

  const paths = [...asked];
  for (const part of [/duckdb\.wasm/, /worker.*\.js$/, /monaco/, /\.woff2$/, /\.css$/, /\.json$/])
    expect(paths).toContainEqual(expect.stringMatching(part));
  const expected = paths.map((path) => ({
    status: 200,
    encoding: /\.(gz|woff2)$/.test(path) ? undefined : 'gzip',
    digest: sha1(readFileSync(fileOf(path))),
  }));

  // A server of its own, so that the room meets an empty cache.
  const site = await serve({ root, port: 0 });
  onTestFinished(site.close);
  const clients = Array.from({ length: 50 }, () => new Agent({ keepAlive: true, maxSockets: 6 }));
  const received = await Promise.all(
    clients.map((agent) => Promise.all(paths.map((path) => digestOf(new URL(path, site.url), agent)))),
  );
  expect(received).toEqual(clients.map(() => expected));
});

test('the notices name what pages, workers, fonts, the engine and the command hold, and no build tool', async () => {
  const text = readFileSync(join(root, 'notices.txt'), 'utf8');
  const entry = (name: string) => new RegExp(`^${name}(?: \\d.*)?\\n(?:.+\\n)*?In (.*)`, 'm').exec(text)?.[1];
  expect(entry('preact')).toBe('the site');
  expect(entry('@fontsource/newsreader')).toBe('the site');
  expect(entry('apache-arrow')).toBe('the site and the command');
  expect(entry('core-js')).toBe('the command');
  expect(entry('RE2')).toBe('the site and the command, inside @duckdb/duckdb-wasm');
  expect(entry('Codicons')).toBe('the site, inside monaco-editor');
  expect(text).toContain('markedjs NOTICES');
  expect(['vitest', 'subset-font', 'satteri'].filter(entry)).toEqual([]);

  const { page } = await openPage('/chapters/');
  await page.getByRole('contentinfo').getByRole('link', { name: 'Notices' }).click();
  const row = page.locator('main details', { has: page.locator('summary', { hasText: /^\s*preact \d/ }) });
  await row.locator('summary').click();
  expect(await row.locator('pre').innerText()).toContain('Jason Miller');
  expect(await violations(page)).toEqual([]);
});
