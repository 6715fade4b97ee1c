import type { Command, CommandOf } from '../../sql/ast.ts';
import { describeHistory } from '../history/describe-history.ts';
import type { Statement } from '../statement.ts';
import { autoCompact } from '../write/auto-compact.ts';
import { alterTable } from './alter.ts';
import { analyze } from './analyze.ts';
import { cacheSelect, cacheTable, clearCache, uncacheTable } from './cache.ts';
import { computeDeltaStatistics } from './compute-statistics.ts';
import { createTable, createView, drop } from './create.ts';
import { deleteFrom } from './delete.ts';
import { describe, showProperties, showTables } from './describe.ts';
import { createFlow } from './flow.ts';
import { insert } from './insert.ts';
import { mergeInto } from './merge/index.ts';
import { optimize, reorg } from './optimize/index.ts';
import { explain, query } from './query.ts';
import { restore } from './restore.ts';
import { reset, set } from './settings.ts';
import { showArchivedFiles } from './show-archived-files.ts';
import { update } from './update.ts';
import { vacuum } from './vacuum.ts';

type Handlers = {
  [Kind in Command['kind']]: (command: CommandOf<Kind>, statement: Statement) => void | Promise<void>;
};

const HANDLERS: Handlers = {
  query,
  explain,
  set,
  reset,
  'create-table': createTable,
  'create-view': createView,
  drop,
  'alter-table': alterTable,
  insert,
  'create-flow': createFlow,
  update,
  delete: deleteFrom,
  merge: mergeInto,
  optimize,
  vacuum,
  restore,
  reorg,
  analyze,
  'compute-delta-statistics': computeDeltaStatistics,
  'cache-table': cacheTable,
  'cache-select': cacheSelect,
  'uncache-table': uncacheTable,
  'clear-cache': clearCache,
  describe,
  'show-archived-files': showArchivedFiles,
  'show-tables': showTables,
  'show-properties': showProperties,
};

export async function runCommand<Kind extends Command['kind']>(
  command: CommandOf<Kind> & { kind: Kind },
  statement: Statement,
): Promise<void> {
  const handler: Handlers[Kind] = HANDLERS[command.kind];
  await handler(command, statement);
  await autoCompact(statement);
  if (statement.historyRequest)
    statement.report.history = describeHistory(statement.historyRequest, statement);
}
