import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  globSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import { tmpdir } from 'node:os';
import { basename, join, relative, sep } from 'node:path';
import { lookup } from 'mrmime';
import { inject, onTestFinished } from 'vitest';
import { sealRelease } from '../../../src/offline/node-seal.ts';

export const BASE = '/lakehouse-lab/';

/**
 * A static host of the test's own, which it can change or stop. It redirects index.html and has .gz files
 * inflated, as some hosts do, and forbids caching, so that only a saved copy can stand in for it.
 */
export async function startHost(sites: Record<string, string> = { [BASE]: inject('siteDir') }) {
  const server = createServer((request, response) => {
    const path = new URL(request.url, 'http://host').pathname;
    if (request.method === 'GET') host.requests.push(path);
    response.setHeader('Cache-Control', 'no-store');
    if (host.intercept?.(path, response)) return;
    if (path.endsWith('/index.html'))
      return response.writeHead(308, { Location: path.replace(/index\.html$/, '') }).end();
    const base = Object.keys(sites).findLast((each) => path.startsWith(each)) ?? '';
    const file = base && join(sites[base], path.slice(base.length).replace(/(^|\/)$/, '$1index.html'));
    if (!existsSync(file) || !statSync(file).isFile()) return response.writeHead(404).end();
    if (file.endsWith('.gz')) response.setHeader('Content-Encoding', 'gzip');
    response
      .writeHead(200, { 'Content-Type': lookup(file) ?? 'application/octet-stream' })
      .end(readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = {
    sites,
    requests: [] as string[],
    /** Returns something truthy if it has taken the request. */
    intercept: undefined as ((path: string, response: ServerResponse) => unknown) | undefined,
    url: (path: string, base = BASE) => `http://127.0.0.1:${port}${base}${path.slice(1)}`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
  const { port } = server.address();
  onTestFinished(host.stop);
  return host;
}

export function signInPage(response: ServerResponse) {
  return response.writeHead(200, { 'Content-Type': 'text/html' }).end('<html><h1>Guest Wi-Fi</h1></html>');
}

/** Saving takes time for each file, so tests of how releases behave leave out what they never open. */
const COURSE = /^(?:(?:chapters|cookbook|tracks)\/[^/.]+|present|labs\/(?!home|scans)[^/]+)$/;
const ENGINE_AND_EDITOR = /\.gz$|^_astro\/(?:monaco|worker|browser|editor)/;

function copyOf(site: string, leftOut: RegExp[] = []) {
  const folder = mkdtempSync(join(tmpdir(), 'lakehouse-release-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const filter = (file) => !leftOut.some((names) => names.test(relative(site, file).replaceAll(sep, '/')));
  cpSync(site, folder, { recursive: true, filter });
  return folder;
}

async function sealed(folder: string) {
  return { folder, release: (await sealRelease(folder)).release };
}

/** A release with the home page's lab, the reference and the inspectors. */
export function smallRelease() {
  return sealed(copyOf(inject('siteDir'), [COURSE]));
}

/** Returns the files that changed. */
function replaceIn(folder: string, files: string, from: RegExp | string, to: string) {
  return globSync(files, { cwd: folder }).filter((name) => {
    const text = readFileSync(join(folder, name), 'utf8');
    const changed = text.replaceAll(from, to);
    if (changed !== text) writeFileSync(join(folder, name), changed);
    return changed !== text;
  });
}

const TEXT_FILES = '**/*.{html,js,css,json}';

/** A release that runs no SQL, as if it had been built for this base. */
export async function readingSite(base: string) {
  const folder = copyOf(inject('siteDir'), [COURSE, ENGINE_AND_EDITOR]);
  replaceIn(folder, TEXT_FILES, BASE, base);
  return (await sealed(folder)).folder;
}

/** A later release: these assets have new names, as has each that names one, and the home lab has half its rows. */
export function nextRelease(site: string, assets: string) {
  const folder = copyOf(site);
  const renamed = new Set<string>();
  for (let names = globSync(`_astro/${assets}`, { cwd: folder }); names.length > 0; ) {
    for (const name of names) renamed.add(name);
    const anyOf = names.map((name) => basename(name).replaceAll('.', '\\.')).join('|');
    names = replaceIn(folder, TEXT_FILES, new RegExp(anyOf, 'g'), 'next-$&').filter(
      (name) => name.startsWith('_astro') && !renamed.has(name),
    );
  }
  for (const name of renamed)
    renameSync(join(folder, name), join(folder, '_astro', `next-${basename(name)}`));
  replaceIn(folder, 'labs/home/pruning.json', 'range(16000', 'range(8000');
  return sealed(folder);
}
