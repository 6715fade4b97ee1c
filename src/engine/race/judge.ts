/** Tests a writer against the commits that it missed, and reports the attempt. */
import type { IsolationLevel } from '../../delta/actions.ts';
import { fileChecks, tableChecks } from '../../delta/conflicts/checks.ts';
import {
  addsOf,
  CONFLICTS,
  type ConflictCheck,
  isBlindAppend,
  removesOf,
  type Transaction,
  type Winner,
} from '../../delta/conflicts/transaction.ts';
import { readCommit } from '../../delta/log.ts';
import { replay, type Snapshot, snapshotOf } from '../../delta/snapshot.ts';
import { allPassed } from '../../plan/checks.ts';
import { SqlError } from '../../plan/errors.ts';
import { sameName } from '../../plan/names.ts';
import { PLATFORM_LABELS } from '../../settings/setting.ts';
import type { Settings } from '../../settings/settings.ts';
import { fileInfo } from '../describe-files.ts';
import type { Lakehouse } from '../lakehouse.ts';
import type { Statement } from '../statement.ts';
import type { RacedFile, RivalReport } from './report.ts';

const LEVEL = 'delta.isolationLevel';

/** The level that the commit leaves the table with. Only Databricks has WriteSerializable. */
export function tableIsolation(
  { snapshot, actions }: Pick<Transaction, 'snapshot' | 'actions'>,
  { platform }: Settings,
): IsolationLevel {
  const before = snapshot?.properties[LEVEL];
  const defined = actions.find((action) => 'metaData' in action)?.metaData.configuration;
  const named = defined ? defined[LEVEL] : before;
  if (named !== undefined && sameName(named, 'Serializable')) return 'Serializable';
  if (platform === 'databricks') return 'WriteSerializable';
  if (named === undefined || named === before) return 'Serializable';
  throw new SqlError(
    `${LEVEL} must be Serializable on ${PLATFORM_LABELS[platform]}. WriteSerializable belongs to Databricks.`,
  );
}

export function winnersSince(root: string, start: Snapshot | undefined, lakehouse: Lakehouse): Winner[] {
  const first = (start?.version ?? -1) + 1;
  const length = (lakehouse.latest(root)?.version ?? -1) + 1 - first;
  return Array.from({ length }, (_, index) => {
    const actions = readCommit(lakehouse.store, root, first + index);
    const info = actions.find((action) => 'commitInfo' in action)?.commitInfo;
    return { version: first + index, info, actions };
  });
}

function racedFiles(root: string, mine: Transaction, winners: Winner[]): RacedFile[] {
  const table = mine.snapshot ?? snapshotOf(root, 0, replay(mine.actions));
  const [read, added, removed] = [
    mine.reads.flatMap(({ files }) => files),
    addsOf(mine),
    removesOf(mine),
  ].map((files) => new Set(files.map(({ path }) => path)));
  const all = [
    ...(mine.snapshot?.files ?? []).map((file) => ({ file, addedIn: null, own: false })),
    // A winner that defines the table anew may have statistics of other types than ours.
    ...winners.flatMap((winner) =>
      addsOf(winner).map((file) => ({
        file: { ...file, stats: undefined },
        addedIn: winner.version,
        own: false,
      })),
    ),
    ...addsOf(mine).map((file) => ({ file, addedIn: null, own: true })),
  ];
  return [...Map.groupBy(all, ({ file }) => file.path)].flatMap(([path, [first]]): RacedFile[] => {
    if (!first) return [];
    const { file, addedIn, own } = first;
    const change = own ? 'added' : added?.has(path) ? 'marked' : removed?.has(path) ? 'removed' : null;
    const covered = mine.reads.some((each) => each.covers(file));
    return [{ ...fileInfo(file, table), addedIn, covered, read: read?.has(path) ?? false, change }];
  });
}

/** Throws Delta's exception if the writer cannot commit on top of `latest`. Gives the version to record as read. */
export function judge(
  root: string,
  mine: Transaction,
  latest: Snapshot | undefined,
  statement: Statement,
  byRows?: Map<number, ConflictCheck[]>,
): number | undefined {
  const winners = winnersSince(root, mine.snapshot, statement.lakehouse);
  const rivals: RivalReport[] = [];
  for (const winner of winners) {
    if (!latest || rivals.at(-1)?.checks.at(-1)?.passed === false) break;
    const checks = tableChecks(mine, winner, latest);
    if (allPassed(checks)) checks.push(...(byRows?.get(winner.version) ?? fileChecks(mine, winner)));
    const reached = checks.slice(0, checks.findIndex(({ passed }) => !passed) + 1 || undefined);
    rivals.push({
      version: winner.version,
      operation: winner.info?.operation ?? 'commit',
      checks: reached.map((each) => ({ ...each, paths: each.paths.map(decodeURIComponent) })),
    });
  }
  const last = rivals.at(-1);
  const failed = last?.checks.find(({ passed }) => !passed);
  const readVersion = mine.snapshot?.version ?? -1;
  statement.report.transactions.push({
    table: root,
    operation: mine.operation,
    readVersion,
    isolationLevel: mine.isolationLevel,
    blindAppend: isBlindAppend(mine),
    files: racedFiles(root, mine, winners.slice(0, rivals.length)),
    rivals,
    version: readVersion + rivals.length + (failed ? 0 : 1),
    exception: failed?.exception ?? null,
  });
  const retried = rivals.some(({ checks }) => checks.some((each) => each.retried));
  if (!last || !failed) return (retried ? latest : mine.snapshot)?.version;
  throw new SqlError(
    `${failed.exception}: a concurrent ${last.operation} committed version ${last.version} of \`${root}\` first. ${failed.detail}`,
    { errorClass: CONFLICTS[failed.exception] },
  );
}
