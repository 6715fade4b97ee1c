/** What a stream reads from a Delta table (DeltaSource): a snapshot first, and then each commit's new files. */
import { SqlError, unsupported } from '../plan/errors.ts';
import type { ObjectStore } from '../storage/object-store.ts';
import type { Action, AddFile } from './actions.ts';
import { commitPath, readCommit, snapshotAt } from './log.ts';

/** The next thing to read: file number `index` of a commit, or of the whole snapshot at that version. */
export interface SourceOffset {
  version: number;
  index: number;
  wholeSnapshot: boolean;
}

/** A file, or with none the end of a version. */
interface Entry {
  file?: AddFile;
  /** When the file was written, or the version committed. */
  arrival: number;
  next: SourceOffset;
}

/** What to do about commits that remove rows. */
interface ChangeOptions {
  skipChangeCommits: boolean;
  ignoreChanges: boolean;
  ignoreDeletes: boolean;
}

const DEFAULT_MAX_FILES = 1000;

/** How many entries one batch takes. The limit on bytes is soft: the file that crosses it is still taken. */
export function admit(sizes: (number | undefined)[], maxFiles?: number, maxBytes?: number): number {
  let files = maxFiles ?? (maxBytes === undefined ? DEFAULT_MAX_FILES : Infinity);
  let bytes = maxBytes ?? Infinity;
  for (const [index, size] of sizes.entries()) {
    if (size === undefined) continue;
    if (files <= 0 || bytes <= 0) return index;
    files--;
    bytes -= size;
  }
  return sizes.length;
}

/** OPTIMIZE marks its files as no change of data, so a stream passes over them. */
function newFiles(actions: Action[], version: number, options: ChangeOptions): AddFile[] {
  const added = actions.flatMap((action) => ('add' in action && action.add.dataChange ? [action.add] : []));
  if (!actions.some((action) => 'remove' in action && action.remove.dataChange)) return added;
  if (options.skipChangeCommits) return [];
  if (options.ignoreChanges || (options.ignoreDeletes && added.length === 0)) return added;
  throw new SqlError(
    `Version ${version} of the source ${added.length > 0 ? 'changed' : 'deleted'} rows, and a stream expects only appends. To pass over such commits, add WITH (skipChangeCommits = true).`,
    { errorClass: added.length > 0 ? 'DELTA_SOURCE_TABLE_IGNORE_CHANGES' : 'DELTA_SOURCE_IGNORE_DELETE' },
  );
}

function commitActions(store: ObjectStore, root: string, version: number): Action[] {
  if (store.head(commitPath(root, version))) return readCommit(store, root, version);
  throw new SqlError(
    `The stream must go on from version ${version} of ${root}, which its log no longer holds. Start a flow with a new name.`,
  );
}

function oldestFirst(files: AddFile[]): AddFile[] {
  return files.toSorted((a, b) => a.modificationTime - b.modificationTime || (a.path < b.path ? -1 : 1));
}

/** Everything from an offset to the end of version `latest`, in the order that a stream takes it. */
export function entriesFrom(
  store: ObjectStore,
  root: string,
  from: SourceOffset,
  latest: number,
  options: ChangeOptions,
): Entry[] {
  const entries: Entry[] = [];
  const schemaAt = (version: number): string => snapshotAt(store, root, version).metadata.schemaString;
  for (let version = from.version; version <= latest; version++) {
    const wholeSnapshot = from.wholeSnapshot && version === from.version;
    const files = wholeSnapshot
      ? oldestFirst(snapshotAt(store, root, version).files)
      : newFiles(commitActions(store, root, version), version, options);
    if (files.length > 0 && schemaAt(version) !== schemaAt(latest))
      throw unsupported('a stream across a change of its source’s columns', 'Start a flow with a new name.');
    const own: Entry[] = files.map((file, index) => ({
      file,
      arrival: file.modificationTime,
      next: { version, index: index + 1, wholeSnapshot },
    }));
    entries.push(...own.slice(version === from.version ? from.index : 0), {
      arrival: snapshotAt(store, root, version).timestamp,
      next: { version: version + 1, index: 0, wholeSnapshot: false },
    });
  }
  return entries;
}
