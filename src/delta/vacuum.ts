/** Which objects VACUUM deletes: those that are older than a cutoff, and that the table has not needed since. */
import { SqlError } from '../plan/errors.ts';
import type { ObjectStore } from '../storage/object-store.ts';
import type { AddFile, RemoveFile } from './actions.ts';
import { vectorPath } from './deletion-vectors/vector-file.ts';
import { listCommits, readCommit } from './log.ts';
import type { Snapshot } from './snapshot.ts';
import { objectPath } from './write-files.ts';

interface StoredObject {
  path: string;
  bytes: number;
  modified: number;
}

/** Every object that a reader of this file opens. VACUUM, RESTORE and the history's report all go by this. */
export function objectsOf(root: string, file: AddFile | RemoveFile): string[] {
  const vector = file.deletionVector && vectorPath(root, file.deletionVector);
  return vector ? [objectPath(root, file), vector] : [objectPath(root, file)];
}

export function expired(candidates: StoredObject[], table: Snapshot, cutoff: number): StoredObject[] {
  const recent = table.tombstones.filter(({ deletionTimestamp = 0 }) => deletionTimestamp >= cutoff);
  const needed = new Set([...table.files, ...recent].flatMap((file) => objectsOf(table.root, file)));
  return candidates.filter(({ path, modified }) => modified < cutoff && !needed.has(path));
}

/** A full VACUUM's candidates: all that is in the table's folder, committed or not, apart from hidden names. */
export function listFolder(store: ObjectStore, { root, partitionColumns }: Snapshot): StoredObject[] {
  const isHidden = (name: string): boolean =>
    /^[._]/.test(name) && !partitionColumns.some((column) => name.startsWith(`${column}=`));
  return store.list(`${root}/`).flatMap((path) => {
    const head = store.head(path);
    const names = path.slice(root.length + 1).split('/');
    return head && !names.some(isHidden) ? { path, bytes: head.size, modified: head.modified } : [];
  });
}

/** The table's own folder, and those beneath it. */
export function countFolders(root: string, objects: StoredObject[]): number {
  const folders = objects.flatMap(({ path }) =>
    [...path.matchAll(/\//g)]
      .map(({ index }) => path.slice(0, index))
      .filter((folder) => folder.length > root.length),
  );
  return new Set(folders).size + 1;
}

function bookmarkPath(root: string): string {
  return `${root}/_delta_log/_last_vacuum_info`;
}

/** The last commit that a VACUUM LITE has dealt with. A full VACUUM leaves none. */
export function writeBookmark(
  store: ObjectStore,
  root: string,
  version: number | undefined,
  modified: number,
): void {
  const json = JSON.stringify({ latestCommitVersionOutsideOfRetentionWindow: version });
  store.put(bookmarkPath(root), new TextEncoder().encode(`${json}\n`), { modified });
}

function readBookmark(store: ObjectStore, root: string): number | undefined {
  const path = bookmarkPath(root);
  if (!store.head(path)) return undefined;
  return JSON.parse(new TextDecoder().decode(store.get(path))).latestCommitVersionOutsideOfRetentionWindow;
}

/** VACUUM LITE's candidates: what the commits from its bookmark up to the cutoff removed. */
export function listRemoved(
  store: ObjectStore,
  { root }: Snapshot,
  cutoff: number,
): { objects: StoredObject[]; bookmark?: number } {
  const old = listCommits(store, root).filter(({ head }) => head.modified <= cutoff);
  const [earliest] = old;
  if (!earliest) return { objects: [] };
  const done = readBookmark(store, root) ?? -1;
  if (earliest.version > 0 && done < earliest.version) {
    throw new SqlError(
      `VACUUM LITE finds files in the log, which has lost the commits before version ${earliest.version}. Run VACUUM ${root} FULL.`,
      { errorClass: 'DELTA_CANNOT_VACUUM_LITE' },
    );
  }
  const objects = old
    .flatMap(({ version }) => (version > done ? readCommit(store, root, version) : []))
    .flatMap((action) => ('remove' in action ? action.remove : []))
    .flatMap((file) =>
      objectsOf(root, file).map((path) => ({
        path,
        bytes: store.head(path)?.size ?? file.size ?? 0,
        modified: file.deletionTimestamp ?? 0,
      })),
    );
  return {
    objects: [...new Map(objects.map((object) => [object.path, object])).values()],
    bookmark: old.at(-1)?.version,
  };
}
