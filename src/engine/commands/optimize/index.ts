/** OPTIMIZE (compaction, Z-order or liquid clustering), auto compaction and REORG. */
import { type FileSizes, packBySize, partitionKey } from '../../../delta/optimize/bin-packing.ts';
import type { Curve } from '../../../delta/optimize/curves.ts';
import { optimizeSizes } from '../../../delta/optimize/file-size-options.ts';
import type { Snapshot } from '../../../delta/snapshot.ts';
import { BIGINT, STRING } from '../../../plan/types.ts';
import type { CommandOf } from '../../../sql/ast.ts';
import { withoutArchived } from '../../archive/rules.ts';
import { describeCompaction } from '../../describe-files.ts';
import type { WriteReport } from '../../report.ts';
import type { Statement } from '../../statement.ts';
import type { TableChange } from '../../write/commit-change.ts';
import { chooseLayout, clusteredLayout, filesInScope, type Layout } from './layout.ts';
import { rewriteBins } from './rewrite.ts';

function optimizeChange(layout: Layout, auto: boolean): Pick<TableChange, 'operation' | 'parameters'> {
  const keysOf = (curve: Curve): string => JSON.stringify(layout.curve === curve ? layout.keys : []);
  const parameters = { zOrderBy: keysOf('z-order'), clusterBy: keysOf('hilbert'), auto: `${auto}` };
  return { operation: 'OPTIMIZE', parameters };
}

function answerFiles(table: Snapshot, write: WriteReport | undefined, statement: Statement): void {
  const { added = [], removed = [] } = write ?? {};
  const counts = ['numFilesAdded', 'numFilesRemoved'].map((name) => ({ name, type: BIGINT }));
  statement.answer(
    [{ name: 'path', type: STRING }, ...counts],
    [[table.root, BigInt(added.length), BigInt(removed.length)]],
  );
}

export async function optimize(command: CommandOf<'optimize'>, statement: Statement): Promise<void> {
  const table = statement.lakehouse.requireTable(command.table);
  const sizes = optimizeSizes(table, statement.settings);
  const online = withoutArchived(table, statement);
  const files = await filesInScope(command, online, statement);
  const layout = chooseLayout(command, online, files, sizes);
  if (!layout.curve) statement.report.compaction = describeCompaction(files, table, sizes);
  answerFiles(
    table,
    await rewriteBins(layout, table, sizes, optimizeChange(layout, false), statement),
    statement,
  );
}

/** Auto compaction never Z-orders, but it does cluster a table that has clustering keys. */
export async function compactAutomatically(
  table: Snapshot,
  partitions: string[],
  sizes: FileSizes,
  statement: Statement,
): Promise<void> {
  const files = withoutArchived(table, statement).files.filter((file) =>
    partitions.includes(partitionKey(file)),
  );
  const layout = chooseLayout({ zOrderBy: [], full: false }, table, files, sizes);
  const write = await rewriteBins(layout, table, sizes, optimizeChange(layout, true), statement);
  if (write) write.auto = true;
}

/** REORG … APPLY (PURGE) is OPTIMIZE on the files that have a deletion vector, even one that is alone in its bin. */
export async function reorg(command: CommandOf<'reorg'>, statement: Statement): Promise<void> {
  const table = statement.lakehouse.requireTable(command.table);
  const sizes = optimizeSizes(table, statement.settings);
  const online = withoutArchived(table, statement);
  const files = (await filesInScope(command, online, statement)).filter((file) => file.deletionVector);
  const layout =
    table.clusteringColumns.length > 0
      ? clusteredLayout(table, files, sizes, false)
      : { bins: packBySize(files, sizes), keys: [] };
  const change = { operation: 'REORG', parameters: { applyPurge: 'true' } };
  answerFiles(table, await rewriteBins(layout, table, sizes, change, statement), statement);
}
