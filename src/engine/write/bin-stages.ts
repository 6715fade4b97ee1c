/** The stages in which OPTIMIZE rewrites one bin of files, so that its time and its shuffle are counted too. */

import { sum } from '../../plan/numbers.ts';
import type { Field, Value } from '../../plan/types.ts';
import { combine, type TaskInput } from '../execute/relation.ts';
import { LENGTH_PREFIX_BYTES, rowBytes } from '../execute/row-size.ts';
import { reportStage } from '../execute/stages.ts';
import type { Statement } from '../statement.ts';

interface Bin {
  table: string;
  fields: Field[];
  columns: Value[][];
  tasks: TaskInput[];
}

/** Compaction is one task. */
export function reportCompaction({ table, tasks }: Bin, statement: Statement): void {
  reportStage(statement, 'result', table, { tasks: [combine(tasks)], after: [] });
}

/** Clustering shuffles every row to the task that writes its file. `groups` holds each file's rows. */
export function reportClustering(
  { table, fields, columns, tasks }: Bin,
  groups: number[][],
  statement: Statement,
): void {
  const bytesOf = (row: number): number => LENGTH_PREFIX_BYTES + rowBytes(fields, columns, row);
  const partitions = groups.map((rows) => ({ rows: rows.length, bytes: sum(rows.map(bytesOf)) }));
  const total = combine(partitions);
  const stage = reportStage(statement, 'shuffle', table, { tasks, after: [] });
  statement.count('rowsShuffled', total.rows);
  statement.report.shuffles.push({
    stage,
    partitioning: `rangepartitioning(${groups.length})`,
    label: table,
    mappers: tasks.length,
    ...total,
    partitions,
    read: 'plain',
    tasks: partitions.map((partition, index) => ({
      reducers: [index, index + 1],
      mappers: [0, tasks.length],
      ...partition,
    })),
  });
  reportStage(statement, 'result', table, { tasks: partitions, after: [stage] });
}
