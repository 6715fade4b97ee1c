import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { lookup } from 'mrmime';
import { hashOf, isPage, MANIFEST_FORMAT, type Manifest, type SiteFile } from './manifest.ts';
import { isHashed, MANIFEST_FILE, RELEASE_FILE, restamp, UNSTAMPED, WORKER_FILE } from './release.ts';

/** These describe a release, or are meant for the host, which may refuse to hand them out. */
const NOT_SAVED = [RELEASE_FILE, MANIFEST_FILE, WORKER_FILE, '_headers', '_redirects', 'CNAME'];
const TEXT = /^text\/|[/+](json|xml|javascript)$/;

async function describe(folder: string, name: string): Promise<SiteFile> {
  const type = lookup(name) ?? 'application/octet-stream';
  const built = readFileSync(join(folder, name));
  const content = isPage({ type }) ? Buffer.from(restamp(built.toString(), UNSTAMPED)) : built;
  const inflated = name.endsWith('.gz') ? gunzipSync(content) : undefined;
  return {
    path: name.replace(/(^|\/)index\.html$/, '$1'),
    type: TEXT.test(type) ? `${type}; charset=utf-8` : type,
    hash: await hashOf(content),
    bytes: content.length,
    compressedBytes: TEXT.test(type) ? gzipSync(content).length : content.length,
    inflated: inflated && { hash: await hashOf(inflated), bytes: inflated.length },
  };
}

async function idOf(files: SiteFile[]): Promise<string> {
  return (await hashOf(files.map(({ path, hash }) => `${path} ${hash}`).join('\n'))).slice(0, 10);
}

/** Makes a built folder a release: names it after its content, stamps its pages and lists its files. */
export async function sealRelease(folder: string): Promise<Manifest> {
  const names = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .filter((name) => !NOT_SAVED.includes(name) && !/(^|\/)\./.test(name))
    .sort();
  const files = await Promise.all(names.map((name) => describe(folder, name)));
  const code = files.filter(({ path }) => isHashed(path) || path.startsWith('labs/'));
  const release = `release-${await idOf(code)}-${await idOf(files)}`;

  for (const page of names.filter((name) => name.endsWith('.html')).map((name) => join(folder, name)))
    writeFileSync(page, restamp(readFileSync(page, 'utf8'), release));
  const manifest = { format: MANIFEST_FORMAT, release, files };
  writeFileSync(join(folder, MANIFEST_FILE), JSON.stringify(manifest));
  writeFileSync(join(folder, RELEASE_FILE), JSON.stringify({ release }));
  return manifest;
}
