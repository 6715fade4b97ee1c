/** Z-order pays off through data skipping, so Delta refuses the columns that skipping cannot use. */
import { SqlError } from '../../plan/errors.ts';
import { supportsClustering } from '../actions.ts';
import { type Column, findColumn, resolveColumns } from '../schema.ts';
import type { Snapshot } from '../snapshot.ts';
import { statsColumns } from '../statistics.ts';

export function zOrderColumns(table: Snapshot, names: string[]): Column[] {
  if (supportsClustering(table.protocol)) {
    throw new SqlError('A clustered table cannot be Z-ordered. Run OPTIMIZE without ZORDER BY.', {
      errorClass: 'DELTA_CLUSTERING_WITH_ZORDER_BY',
    });
  }
  const columns = resolveColumns(table.columns, names, 'ZORDER BY');
  for (const { name } of columns) {
    if (table.partitionColumns.includes(name)) {
      throw new SqlError(
        `ZORDER BY names the partition column \`${name}\`, which has one value in each file.`,
        {
          errorClass: 'DELTA_ZORDERING_ON_PARTITION_COLUMN',
        },
      );
    }
    if (!findColumn(statsColumns(table), name)) {
      throw new SqlError(
        `ZORDER BY names \`${name}\`, which has no statistics. Name it in delta.dataSkippingStatsColumns.`,
        { errorClass: 'DELTA_ZORDERING_ON_COLUMN_WITHOUT_STATS' },
      );
    }
  }
  return columns;
}
