/** VACUUM: deletes the files that no version within the retention needs. */
import { FILE_RETENTION, fileRetention, HOUR, timeAfter } from '../../delta/retention.ts';
import type { Snapshot } from '../../delta/snapshot.ts';
import { countFolders, expired, listFolder, listRemoved, writeBookmark } from '../../delta/vacuum.ts';
import { SqlError } from '../../plan/errors.ts';
import { sumBy } from '../../plan/numbers.ts';
import { STRING } from '../../plan/types.ts';
import type { CommandOf } from '../../sql/ast.ts';
import type { Statement } from '../statement.ts';
import { commitChange } from '../write/commit-change.ts';

const CHECK = 'spark.databricks.delta.retentionDurationCheck.enabled';
const COLUMNS = [{ name: 'path', type: STRING }];

/** What RETAIN asks for, in milliseconds, if it is heeded. */
function specifiedRetention(
  hours: number | undefined,
  table: Snapshot,
  statement: Statement,
): number | undefined {
  if (hours === undefined) return undefined;
  const { settings } = statement;
  const asked = Math.round(hours) * HOUR;
  const own = `${Math.ceil(fileRetention(table) / HOUR)} hours`;
  if (asked !== 0 && settings.boolean('spark.databricks.delta.vacuum.retentionWindowIgnore.enabled')) {
    if (asked !== fileRetention(table))
      statement.warn(
        `RETAIN is ignored unless it is 0, as from Delta 4.1. VACUUM keeps ${own}, the table's ${FILE_RETENTION}.`,
      );
    return undefined;
  }
  if (asked < 0) {
    throw new SqlError('RETAIN cannot be less than 0 hours.', {
      errorClass: 'DELTA_VACUUM_RETENTION_PERIOD_NEGATIVE',
    });
  }
  if (asked < fileRetention(table) && settings.boolean(CHECK)) {
    throw new SqlError(
      `RETAIN is shorter than the table's ${own}, so VACUUM could delete files that a running job needs. If none is running, SET ${CHECK} = false.`,
      { errorClass: 'DELTA_VACUUM_RETENTION_PERIOD_TOO_SHORT' },
    );
  }
  return asked;
}

export function vacuum(command: CommandOf<'vacuum'>, statement: Statement): void {
  const { lakehouse, settings } = statement;
  const { store } = lakehouse;
  const table = lakehouse.requireTable(command.table);
  const specified = specifiedRetention(command.retainHours, table, statement);
  const now = timeAfter(table, statement.now);
  const cutoff = now - (specified ?? fileRetention(table));
  statement.historyRequest = { root: table.root, cutoff };
  const isLite = command.lite ?? settings.boolean('spark.databricks.delta.vacuum.lite.enabled');
  const { objects, bookmark } = isLite
    ? listRemoved(store, table, cutoff)
    : { objects: listFolder(store, table) };
  const doomed = expired(objects, table, cutoff);
  if (command.dryRun) {
    statement.answer(
      COLUMNS,
      doomed.map(({ path }) => [path]),
    );
    return;
  }

  const record = (
    operation: string,
    parameters: Record<string, string>,
    metrics: Record<string, number>,
  ): void => {
    Object.assign(statement.report.metrics, metrics);
    if (settings.get('spark.databricks.delta.vacuum.logging.enabled') === 'false') return;
    const change = { operation, parameters, metrics, dataChange: false };
    commitChange(table.root, lakehouse.requireTable(command.table), change, statement);
  };
  record(
    'VACUUM START',
    {
      retentionCheckEnabled: settings.text(CHECK),
      defaultRetentionMillis: `${fileRetention(table)}`,
      ...(specified !== undefined && { specifiedRetentionMillis: `${specified}` }),
    },
    { numFilesToDelete: doomed.length, sizeOfDataToDelete: sumBy(doomed, ({ bytes }) => bytes) },
  );
  // LITE goes by the log, so it may name files that are already gone.
  const present = doomed.filter(({ path }) => store.head(path));
  for (const { path } of present) store.delete(path);
  record(
    'VACUUM END',
    { status: 'COMPLETED' },
    {
      numDeletedFiles: present.length,
      numVacuumedDirectories: countFolders(table.root, isLite ? [] : objects),
    },
  );
  writeBookmark(store, table.root, bookmark, now);
  statement.answer(COLUMNS, [[table.root]]);
}
