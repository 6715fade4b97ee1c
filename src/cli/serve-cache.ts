/** Keeps the site's files in memory, so that a room of readers costs one read and one gzip for each. */
import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { lookup } from 'mrmime';

const TEXT_TYPE = /^text\/|[/+](json|xml|javascript)$/;
const RAW_BINARY_TYPES = ['application/wasm', 'font/ttf', 'font/otf'];

export interface LoadedFile {
  type: string;
  etag: string;
  bytes: Buffer;
  /** Absent for a format that is compressed already. Browsers ask for brotli only over HTTPS. */
  gzipped: Buffer | undefined;
}

async function load(file: string): Promise<LoadedFile> {
  const bytes = await readFile(file);
  const type = lookup(extname(file)) ?? 'application/octet-stream';
  const isText = TEXT_TYPE.test(type);
  return {
    type: isText ? `${type}; charset=utf-8` : type,
    // Not the time of the file: npm packs every file of every release with the same one.
    etag: `W/"${createHash('sha256').update(bytes).digest('base64url').slice(0, 22)}"`,
    bytes,
    gzipped: isText || RAW_BINARY_TYPES.includes(type) ? await promisify(gzip)(bytes) : undefined,
  };
}

export class FileCache {
  readonly #entries = new Map<string, { stamp: string; loading: Promise<LoadedFile> }>();

  /** Requests that come at once share one load. A file that a new build has replaced is loaded again. */
  async get(file: string): Promise<LoadedFile> {
    const { size, ctimeMs } = await stat(file);
    const stamp = `${size} ${ctimeMs}`;
    const known = this.#entries.get(file);
    if (known?.stamp === stamp) return known.loading;
    const loading = load(file);
    this.#entries.set(file, { stamp, loading });
    loading.catch(() => this.#entries.delete(file));
    return loading;
  }
}
