/** The `_delta_log` folder: one JSON file for each version, and a Parquet checkpoint for some. */
import { SqlError } from '../plan/errors.ts';
import type { ObjectHead, ObjectStore } from '../storage/object-store.ts';
import { type Action, type CommitInfo, parseActions } from './actions.ts';
import { readCheckpoint } from './read-checkpoint.ts';
import { type LogState, replay, type Snapshot, snapshotOf } from './snapshot.ts';

interface LogFile {
  kind: 'commit' | 'checkpoint';
  version: number;
  path: string;
  head: ObjectHead;
}

/** Keyed by the commit's object, not its path, since forked stores and re-created tables reuse paths. */
const snapshots = new WeakMap<ObjectHead, Snapshot>();

function versionPath(root: string, version: number): string {
  return `${root}/_delta_log/${String(version).padStart(20, '0')}`;
}

export function commitPath(root: string, version: number): string {
  return `${versionPath(root, version)}.json`;
}

export function checkpointPath(root: string, version: number): string {
  return `${versionPath(root, version)}.checkpoint.parquet`;
}

export function lastCheckpointPath(root: string): string {
  return `${root}/_delta_log/_last_checkpoint`;
}

/** Oldest first. */
export function listLog(store: ObjectStore, root: string): LogFile[] {
  return store.list(`${root}/_delta_log/`).flatMap((path): LogFile[] => {
    const [, digits, ending] = /\/(\d{20})\.(json|checkpoint\.parquet)$/.exec(path) ?? [];
    const head = store.head(path);
    if (!digits || !head) return [];
    return [{ kind: ending === 'json' ? 'commit' : 'checkpoint', version: Number(digits), path, head }];
  });
}

export function listCommits(store: ObjectStore, root: string): LogFile[] {
  return listLog(store, root).filter(({ kind }) => kind === 'commit');
}

/** The table at `version` (by default the latest), or undefined if there is no table at `root`. */
export function loadSnapshot(store: ObjectStore, root: string, version?: number): Snapshot | undefined {
  const versions = listCommits(store, root).map((file) => file.version);
  const latest = versions.at(-1);
  if (latest === undefined) return undefined;
  if (version !== undefined && !versions.includes(version)) {
    const known = versions.length > 1 ? `versions run from ${versions[0]} to` : 'only version is';
    throw new SqlError(`The table has no version ${version}. Its ${known} ${latest}.`, {
      errorClass: 'DELTA_VERSION_NOT_FOUND',
    });
  }
  return snapshotAt(store, root, version ?? latest);
}

/** Replays only the commits after the newest snapshot that is already known, or the newest checkpoint. */
export function snapshotAt(store: ObjectStore, root: string, version: number): Snapshot {
  const head = commitHead(store, root, version);
  const snapshot = snapshots.get(head) ?? rebuild(store, root, version, snapshots);
  snapshots.set(head, snapshot);
  return snapshot;
}

/** As a reader that has never seen the table loads it. */
export function coldSnapshot(store: ObjectStore, root: string, version: number): Snapshot {
  return rebuild(store, root, version, new WeakMap());
}

/** For a checkpoint, which forgets a little of what its commit left. */
export function rememberSnapshot(store: ObjectStore, snapshot: Snapshot): void {
  snapshots.set(commitHead(store, snapshot.root, snapshot.version), snapshot);
}

function rebuild(
  store: ObjectStore,
  root: string,
  version: number,
  known: WeakMap<ObjectHead, Snapshot>,
): Snapshot {
  let base: LogState | undefined;
  const commits: Action[][] = [];
  for (let earlier = version; earlier >= 0; earlier--) {
    base = known.get(commitHead(store, root, earlier)) ?? checkpointAt(store, root, earlier);
    if (base) break;
    commits.unshift(readCommit(store, root, earlier));
  }
  return snapshotOf(root, version, replay(commits.flat(), base));
}

function checkpointAt(store: ObjectStore, root: string, version: number): LogState | undefined {
  const path = checkpointPath(root, version);
  if (!store.head(path)) return undefined;
  return { ...replay(readCheckpoint(store.get(path))), timestamp: commitHead(store, root, version).modified };
}

/** Newest first, as DESCRIBE HISTORY lists it. */
export function history(store: ObjectStore, root: string): (CommitInfo & { version: number })[] {
  return listCommits(store, root)
    .reverse()
    .flatMap(({ version }) =>
      readCommit(store, root, version).flatMap((action) =>
        'commitInfo' in action ? { ...action.commitInfo, version } : [],
      ),
    );
}

function commitHead(store: ObjectStore, root: string, version: number): ObjectHead {
  const head = store.head(commitPath(root, version));
  if (!head) throw new SqlError(`The log of ${root} lacks version ${version}.`);
  return head;
}

export function readCommit(store: ObjectStore, root: string, version: number): Action[] {
  return parseActions(new TextDecoder().decode(store.get(commitPath(root, version))));
}
