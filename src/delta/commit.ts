/** A commit creates the next file of the log. Only one writer can, and that makes it atomic. */
import { SqlError } from '../plan/errors.ts';
import { ObjectExistsError, type ObjectStore } from '../storage/object-store.ts';
import { type Action, type AddFile, type CommitInfo, formatActions, type RemoveFile } from './actions.ts';
import { checkpointIfDue } from './checkpoint.ts';
import { seededUuid } from './ids.ts';
import { commitPath, snapshotAt } from './log.ts';
import { isOn } from './properties.ts';
import { timeAfter } from './retention.ts';
import type { Snapshot } from './snapshot.ts';

interface Change {
  operation: string;
  parameters: Record<string, string>;
  metrics: Record<string, number>;
  /** Milliseconds since 1970. */
  now: number;
  actions: Action[];
  /** How it was made. Without this, it started from the version before its own. */
  transaction?: Pick<CommitInfo, 'readVersion' | 'isolationLevel' | 'isBlindAppend'>;
}

export function commit(
  store: ObjectStore,
  root: string,
  previous: Snapshot | undefined,
  change: Change,
): Snapshot {
  if (previous) checkAppendOnly(previous, change.actions);
  const version = previous ? previous.version + 1 : 0;
  const commitInfo: CommitInfo = {
    // Time travel by timestamp needs each commit to be later than the last, even if the clock stands still.
    timestamp: previous ? timeAfter(previous, change.now) : change.now,
    operation: change.operation,
    operationParameters: change.parameters,
    readVersion: previous?.version,
    ...change.transaction,
    operationMetrics: Object.fromEntries(
      Object.entries(change.metrics).map(([name, count]) => [name, `${count}`]),
    ),
    engineInfo: 'Lakehouse-Lab',
    txnId: seededUuid('transaction', root, version, change.now),
  };
  const bytes = new TextEncoder().encode(formatActions([{ commitInfo }, ...change.actions]));
  try {
    store.put(commitPath(root, version), bytes, { ifAbsent: true, modified: commitInfo.timestamp });
  } catch (error) {
    if (!(error instanceof ObjectExistsError)) throw error;
    throw new SqlError(`Another writer committed version ${version} of the table first.`, {
      errorClass: 'DELTA_CONCURRENT_WRITE',
    });
  }
  return checkpointIfDue(store, snapshotAt(store, root, version));
}

/** The file leaves the table but stays in storage, for readers of older versions. */
export function removeFile(add: AddFile, now: number, dataChange: boolean): RemoveFile {
  const { path, partitionValues, size, tags, deletionVector } = add;
  return {
    path,
    deletionTimestamp: now,
    dataChange,
    extendedFileMetadata: true,
    partitionValues,
    size,
    tags,
    deletionVector,
  };
}

function checkAppendOnly(table: Snapshot, actions: Action[]): void {
  const removesRows = actions.some((action) => 'remove' in action && action.remove.dataChange);
  if (removesRows && isOn(table.properties['delta.appendOnly'])) {
    throw new SqlError(
      'The table allows only appends. Set delta.appendOnly to false to change or delete rows.',
      {
        errorClass: 'DELTA_CANNOT_MODIFY_APPEND_ONLY',
      },
    );
  }
}
