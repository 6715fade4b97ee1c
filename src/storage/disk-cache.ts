/** Each worker's copies of the bytes that it has read from the object store. The least recently used go first. */
import { sumBy } from '../plan/numbers.ts';
import { joinBytes } from './bytes.ts';
import type { ByteRange, ObjectHead, ObjectStore } from './object-store.ts';

interface Piece extends ByteRange {
  bytes: Uint8Array;
}

/** What a worker holds of one file. It never changes, so forks share it. */
interface CachedFile {
  readonly path: string;
  /** The object that the bytes came from. Once the path holds another, they are stale. */
  readonly head: ObjectHead | undefined;
  /** In the file's order, and none inside another. */
  readonly pieces: readonly Piece[];
  readonly bytes: number;
}

export interface Departure {
  path: string;
  worker: number;
  reason: 'evicted' | 'worker lost' | 'stale';
}

export interface CacheShape {
  workers: number;
  /** The bytes that each worker may hold. */
  capacity: number;
}

function score(path: string, worker: number): number {
  let hash = Math.imul(worker + 1, 0x9e3779b1);
  for (let index = 0; index < path.length; index++) {
    hash = Math.imul(hash ^ path.charCodeAt(index), 0x85ebca6b);
    hash ^= hash >>> 15;
  }
  return hash >>> 0;
}

/** Rendezvous hashing: the highest score wins, so a worker that comes or goes moves only its own share. */
export function workerFor(path: string, workers: number): number {
  const scores = Array.from({ length: workers }, (_, worker) => score(path, worker));
  return scores.indexOf(Math.max(...scores));
}

/** A range may be part of an earlier read, or span several: a dictionary page, and then the rest of its chunk. */
function copyOf({ pieces }: CachedFile, { start, end }: ByteRange): Uint8Array | undefined {
  const parts: Uint8Array[] = [];
  let next = start;
  for (const piece of pieces) {
    if (piece.start > next || piece.end <= next) continue;
    parts.push(piece.bytes.subarray(next - piece.start, end - piece.start));
    next = piece.end;
    if (next >= end) return joinBytes(parts);
  }
  return undefined;
}

function withPiece(file: CachedFile, added: Piece): CachedFile {
  const others = file.pieces.filter(({ start, end }) => start < added.start || end > added.end);
  const pieces = [...others, added].sort((a, b) => a.start - b.start);
  return { ...file, pieces, bytes: sumBy(pieces, ({ bytes }) => bytes.length) };
}

export class DiskCache {
  /** What has left the cache since it was forked, in order. */
  readonly departures: Departure[] = [];
  /** By worker, then by path from the least recently used to the most. */
  #disks = new Map<number, Map<string, CachedFile>>();

  fork(): DiskCache {
    const copy = new DiskCache();
    copy.#disks = new Map([...this.#disks].map(([worker, disk]) => [worker, new Map(disk)]));
    return copy;
  }

  /** From the least recently used to the most. */
  files(worker: number): CachedFile[] {
    return [...(this.#disks.get(worker)?.values() ?? [])];
  }

  /** Reads from the file's worker if it holds the range, and otherwise from the store, keeping a copy. */
  read(
    store: ObjectStore,
    path: string,
    range: ByteRange,
    { workers, capacity }: CacheShape,
  ): { bytes: Uint8Array; worker: number; hit: boolean } {
    const worker = workerFor(path, workers);
    const disk = this.#disks.get(worker) ?? new Map<string, CachedFile>();
    this.#disks.set(worker, disk);
    const head = store.head(path);
    if (disk.has(path) && disk.get(path)?.head !== head) this.#remove(worker, path, 'stale');

    const held = disk.get(path) ?? { path, head, pieces: [], bytes: 0 };
    const copy = copyOf(held, range);
    const bytes = copy ?? store.get(path, range);
    // A map keeps the order of insertion, so putting the file back makes it the most recently used.
    disk.delete(path);
    disk.set(path, copy ? held : withPiece(held, { ...range, bytes }));
    if (!copy) this.#evict(worker, capacity);
    return { bytes, worker, hit: copy !== undefined };
  }

  /** Drops what a lost worker held, what the store no longer has, and what no longer fits. */
  settle(store: ObjectStore, { workers, capacity }: CacheShape): void {
    for (const worker of this.#disks.keys()) {
      for (const { path, head } of this.files(worker)) {
        if (worker >= workers) this.#remove(worker, path, 'worker lost');
        else if (head !== store.head(path)) this.#remove(worker, path, 'stale');
      }
      this.#evict(worker, capacity);
    }
  }

  #evict(worker: number, capacity: number): void {
    const files = this.files(worker);
    let used = sumBy(files, ({ bytes }) => bytes);
    for (const { path, bytes } of files) {
      if (used <= capacity) return;
      this.#remove(worker, path, 'evicted');
      used -= bytes;
    }
  }

  #remove(worker: number, path: string, reason: Departure['reason']): void {
    this.#disks.get(worker)?.delete(path);
    this.departures.push({ path, worker, reason });
  }
}
