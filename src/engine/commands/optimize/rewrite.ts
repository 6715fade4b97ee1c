/** Each bin of files is read whole and written again, and one commit holds them all. */
import type { AddFile } from '../../../delta/actions.ts';
import { countVectors } from '../../../delta/deletion-vectors/marked-files.ts';
import { clusteredFileCount, type FileSizes, totalSize } from '../../../delta/optimize/bin-packing.ts';
import { inCube } from '../../../delta/optimize/cubes.ts';
import { clusterRows } from '../../../delta/optimize/curves.ts';
import type { Snapshot } from '../../../delta/snapshot.ts';
import { LIMITS, refuseOver } from '../../../plan/limits.ts';
import { commitByRows } from '../../race/row-level.ts';
import type { WriteReport } from '../../report.ts';
import { readFiles } from '../../scan/read-files.ts';
import { kept } from '../../scan/selection.ts';
import { allFiles } from '../../scan/static-pruning.ts';
import type { Statement } from '../../statement.ts';
import { reportClustering, reportCompaction } from '../../write/bin-stages.ts';
import type { TableChange } from '../../write/commit-change.ts';
import { writeFiles } from '../../write/data-files.ts';
import type { Layout } from './layout.ts';

async function rewriteBin(
  bin: AddFile[],
  firstTask: number,
  { curve, keys }: Layout,
  table: Snapshot,
  sizes: FileSizes,
  statement: Statement,
): Promise<AddFile[]> {
  const fileCount = curve ? clusteredFileCount(bin, sizes) : 1;
  refuseOver(
    fileCount,
    LIMITS.filesWritten,
    'files in one write',
    undefined,
    'Raise spark.databricks.delta.optimize.maxFileSize.',
  );
  const { columns, taskOfRow, tasks } = await readFiles(
    kept(allFiles({ ...table, files: bin })),
    table.columns,
    table,
    statement,
  );
  const keyColumns = keys.map((key) => columns[table.columns.findIndex(({ name }) => name === key)] ?? []);
  const rangeIds = statement.settings.number('spark.databricks.io.skipping.mdc.rangeId.max');
  const groups = curve ? clusterRows(keyColumns, curve, fileCount, rangeIds) : [[...taskOfRow.keys()]];
  const read = { table: table.root, fields: table.columns, columns, tasks };
  if (curve) reportClustering(read, groups, statement);
  else reportCompaction(read, statement);
  const files = groups
    .filter((rows) => rows.length > 0)
    .map((rows, index) => ({ task: firstTask + index, rows }));
  return writeFiles(files, columns, table, statement, false);
}

/** With no bins there is no commit. */
export async function rewriteBins(
  layout: Layout,
  table: Snapshot,
  sizes: FileSizes,
  change: Pick<TableChange, 'operation' | 'parameters'>,
  statement: Statement,
): Promise<WriteReport | undefined> {
  const added: AddFile[] = [];
  for (const [index, bin] of layout.bins.entries()) {
    const files = await rewriteBin(bin, added.length, layout, table, sizes, statement);
    added.push(...(layout.curve === 'hilbert' ? files.map((file) => inCube(file, table, index)) : files));
  }
  const removed = layout.bins.flat();
  const metrics = {
    numAddedFiles: added.length,
    numRemovedFiles: removed.length,
    numDeletionVectorsRemoved: countVectors(removed),
    numAddedBytes: totalSize(added),
    numRemovedBytes: totalSize(removed),
  };
  if (removed.length === 0) return undefined;
  return commitByRows(table, { ...change, metrics, added, removed, dataChange: false }, statement);
}
