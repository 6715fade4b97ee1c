/** RESTORE: a new commit that makes the table list what an earlier version listed. No data is copied. */
import { type Action, type AddFile, fileKey, supportsClustering } from '../../delta/actions.ts';
import { checkpoint } from '../../delta/checkpoint.ts';
import { clusteringDomain } from '../../delta/define-table.ts';
import { totalSize } from '../../delta/optimize/bin-packing.ts';
import type { Snapshot } from '../../delta/snapshot.ts';
import { timeText } from '../../delta/time-travel.ts';
import { objectsOf } from '../../delta/vacuum.ts';
import { SqlError } from '../../plan/errors.ts';
import { BIGINT } from '../../plan/types.ts';
import type { AsOf, CommandOf } from '../../sql/ast.ts';
import type { Statement } from '../statement.ts';
import { snapshotAsOf, timeOf } from '../time-travel.ts';
import { commitChange } from '../write/commit-change.ts';

const COLUMNS = [
  'table_size_after_restore',
  'num_of_files_after_restore',
  'num_removed_files',
  'num_restored_files',
  'removed_files_size',
  'restored_files_size',
].map((name) => ({ name, type: BIGINT }));

/** RESTORE has its own names for the errors of time travel. */
const ERROR_CLASSES: Record<string, string> = {
  DELTA_VERSION_NOT_FOUND: 'DELTA_CANNOT_RESTORE_TABLE_VERSION',
  DELTA_TIMESTAMP_EARLIER_THAN_COMMIT_RETENTION: 'DELTA_CANNOT_RESTORE_TIMESTAMP_EARLIER',
  DELTA_TIMESTAMP_GREATER_THAN_COMMIT: 'DELTA_CANNOT_RESTORE_TIMESTAMP_GREATER',
  'INVALID_TIME_TRAVEL_TIMESTAMP_EXPR.INPUT': 'DELTA_TIMESTAMP_INVALID',
};

function findTarget(latest: Snapshot, asOf: AsOf, statement: Statement): Snapshot {
  try {
    return snapshotAsOf(latest, asOf, statement);
  } catch (error) {
    if (error instanceof SqlError)
      error.errorClass = ERROR_CLASSES[error.errorClass ?? ''] ?? error.errorClass;
    throw error;
  }
}

function onlyIn(table: Snapshot, other: Snapshot): AddFile[] {
  const shared = new Set(other.files.map(fileKey));
  return table.files.filter((file) => !shared.has(fileKey(file)));
}

/** The old columns, properties and clustering keys, under a protocol that is never lowered. */
function definitionOf(target: Snapshot, latest: Snapshot): Action[] {
  const wasClustered = supportsClustering(latest.protocol);
  const keys = wasClustered ? [{ domainMetadata: clusteringDomain(target.clusteringColumns) }] : [];
  return [{ metaData: target.metadata }, ...keys];
}

export function restore({ table, asOf }: CommandOf<'restore'>, statement: Statement): void {
  const { lakehouse } = statement;
  const latest = lakehouse.requireTable(table);
  const target = findTarget(latest, asOf, statement);
  statement.answer(COLUMNS, []);
  if (target.version === latest.version) return;

  const added = onlyIn(target, latest).map((file) => ({ ...file, dataChange: true }));
  const removed = onlyIn(latest, target);
  const missing = added
    .flatMap((file) => objectsOf(latest.root, file))
    .filter((path) => !lakehouse.store.head(path));
  if (missing.length > 0) {
    throw new SqlError(
      `Not all files from version ${target.version} are available: VACUUM has deleted ${missing.length}, such as ${missing[0]}. Restore a later version.`,
      { span: asOf.span },
    );
  }
  const metrics = {
    tableSizeAfterRestore: totalSize(target.files),
    numOfFilesAfterRestore: target.files.length,
    numRemovedFiles: removed.length,
    numRestoredFiles: added.length,
    removedFilesSize: totalSize(removed),
    restoredFilesSize: totalSize(added),
  };
  const parameters: Record<string, string> =
    'version' in asOf
      ? { version: `${asOf.version}` }
      : { timestamp: timeText(timeOf(asOf.timestamp, statement)) };
  const definition = definitionOf(target, latest);
  const write = commitChange(
    latest.root,
    latest,
    { operation: 'RESTORE', parameters, metrics, definition, added, removed },
    statement,
  );
  // The log lists old files again, but none is written.
  Object.assign(write, { added: [], kept: [...write.kept, ...write.added] });
  // Delta runs no auto compaction after a RESTORE, and always checkpoints, whatever the interval.
  statement.newCommits.pop();
  checkpoint(lakehouse.store, lakehouse.requireTable(table));
  statement.answer(COLUMNS, [Object.values(metrics).map(BigInt)]);
}
