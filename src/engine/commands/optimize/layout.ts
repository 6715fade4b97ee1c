/** Which files OPTIMIZE rewrites together, and by which curve and keys. */
import type { AddFile } from '../../../delta/actions.ts';
import { byPartition, compactionBins, type FileSizes } from '../../../delta/optimize/bin-packing.ts';
import { cubeBins } from '../../../delta/optimize/cubes.ts';
import type { Curve } from '../../../delta/optimize/curves.ts';
import { zOrderColumns } from '../../../delta/optimize/z-order-columns.ts';
import type { Snapshot } from '../../../delta/snapshot.ts';
import { at, SqlError } from '../../../plan/errors.ts';
import { isPartitionFilter } from '../../../spark/pushed-filters.ts';
import { analyzeCondition } from '../../../sql/analyzer/expressions.ts';
import { columnsOf } from '../../../sql/analyzer/scope.ts';
import type { CommandOf } from '../../../sql/ast.ts';
import { expressionSql } from '../../../sql/duckdb/index.ts';
import { kept, narrowByPartition } from '../../scan/selection.ts';
import { allFiles, partitionTest } from '../../scan/static-pruning.ts';
import type { Statement } from '../../statement.ts';
import { texts } from '../names.ts';

const MIN_CUBE_BYTES = 100 * 2 ** 30;
const TARGET_CUBE_BYTES = 150 * 2 ** 30;

export interface Layout {
  bins: AddFile[][];
  curve?: Curve;
  keys: string[];
}

export async function filesInScope(
  { kind, where }: CommandOf<'optimize' | 'reorg'>,
  table: Snapshot,
  statement: Statement,
): Promise<AddFile[]> {
  if (!where) return table.files;
  const scan = statement.scan(table);
  const condition = analyzeCondition(where, {
    context: statement.analysis,
    scope: { columns: columnsOf(scan.output, [], table.root) },
    name: 'WHERE',
  });
  if (!isPartitionFilter(condition, scan)) {
    const partitions =
      table.partitionColumns.length > 0
        ? `: ${table.partitionColumns.join(', ')}`
        : ', and this table has none';
    throw new SqlError(`${kind.toUpperCase()}’s WHERE can use only partition columns${partitions}.`, {
      errorClass: 'DELTA_NON_PARTITION_COLUMN_REFERENCE',
      span: where.span,
    });
  }
  const test = partitionTest([condition], (expr) => expressionSql(expr, statement.sqlContext));
  return kept(await narrowByPartition(allFiles(table), test, statement.workspace)).map(({ file }) => file);
}

export function chooseLayout(
  { zOrderBy, full }: Pick<CommandOf<'optimize'>, 'zOrderBy' | 'full'>,
  table: Snapshot,
  files: AddFile[],
  sizes: FileSizes,
): Layout {
  const [first] = zOrderBy;
  if (full && table.clusteringColumns.length === 0) {
    throw new SqlError('OPTIMIZE FULL needs a table with CLUSTER BY columns.', {
      errorClass: 'DELTA_OPTIMIZE_FULL_NOT_SUPPORTED',
    });
  }
  if (first)
    return {
      bins: byPartition(files),
      curve: 'z-order',
      keys: at(first.span, () => zOrderColumns(table, texts(zOrderBy))).map(({ name }) => name),
    };
  if (table.clusteringColumns.length === 0) return { bins: compactionBins(files, sizes), keys: [] };
  return clusteredLayout(table, files, sizes, full);
}

export function clusteredLayout(table: Snapshot, files: AddFile[], sizes: FileSizes, full: boolean): Layout {
  const bins = cubeBins(
    { ...table, files },
    {
      minCubeSize: MIN_CUBE_BYTES,
      targetCubeSize: TARGET_CUBE_BYTES,
      scale: sizes.scale,
      full,
    },
  );
  return { bins, curve: 'hilbert', keys: table.clusteringColumns };
}
