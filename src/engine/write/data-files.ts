/** Writes rows as Spark does: each task makes one file for each partition value that it holds. */
import type { AddFile } from '../../delta/actions.ts';
import { liveRows } from '../../delta/file-stats.ts';
import { partitionText } from '../../delta/partitions.ts';
import type { Snapshot } from '../../delta/snapshot.ts';
import { objectPath, writeDataFile } from '../../delta/write-files.ts';
import { LIMITS, refuseOver } from '../../plan/limits.ts';
import type { Plan } from '../../plan/operators.ts';
import { output } from '../../plan/tree.ts';
import { INT, type Value } from '../../plan/types.ts';
import { rowGroupLimits } from '../../settings/derived.ts';
import { columnSql } from '../../sql/duckdb/index.ts';
import { readParquet } from '../../storage/parquet.ts';
import { optimizePlan, runPlan } from '../execute/query.ts';
import type { Statement } from '../statement.ts';
import { writeMetrics } from './commit-change.ts';
import { optimizeWrite } from './optimized-write.ts';

/** A table that exists, or is about to. `version` is its last one, or -1. */
export type Destination = Pick<Snapshot, 'root' | 'columns' | 'partitionColumns' | 'properties' | 'version'>;

export interface TaskRows {
  /** The table's columns come first. */
  columns: Value[][];
  taskOfRow: number[];
  /** The stage whose tasks hold them. Rows without one are written where they are, even by an optimized write. */
  stage?: number;
}

/** Runs a plan, and gives its rows task by task. */
export async function collectRows(analyzed: Plan, statement: Statement): Promise<TaskRows> {
  const attributes = output(analyzed);
  const relation = await runPlan(optimizePlan(analyzed, statement), statement);
  const { table, rows } = await statement.workspace.store(relation.sql, LIMITS.rowsWritten);
  refuseOver(rows, LIMITS.rowsWritten, 'or more rows in one write');
  const [taskOfRow = [], ...columns] = await statement.workspace.query(
    `SELECT ${['_task', ...attributes.map(columnSql)].join(', ')} FROM ${table} ORDER BY _task, _order`,
    [INT, ...attributes.map(({ type }) => type)],
  );
  return { columns, taskOfRow: taskOfRow as number[], stage: relation.after[0] };
}

/** The rows of several jobs, whose tasks are numbered one job after the other. */
export function concatRows(jobs: TaskRows[]): TaskRows {
  const taskOfRow: number[] = [];
  let nextTask = 0;
  for (const job of jobs) {
    const firstTask = nextTask;
    for (const task of job.taskOfRow) {
      taskOfRow.push(firstTask + task);
      nextTask = Math.max(nextTask, firstTask + task + 1);
    }
  }
  const columns = (jobs[0]?.columns ?? []).map((_, column) => {
    // Both `concat` and `flat` take many times as long.
    const values: Value[] = [];
    for (const job of jobs) for (const value of job.columns[column] ?? []) values.push(value);
    return values;
  });
  return { columns, taskOfRow };
}

/** From the log, or from the footer of a file that has no statistics there. */
export async function countRows(
  files: AddFile[],
  table: Snapshot,
  { lakehouse }: Statement,
): Promise<number> {
  let total = 0;
  for (const file of files) {
    const read = (start: number, end: number): Uint8Array =>
      lakehouse.store.get(objectPath(table.root, file), { start, end });
    total += liveRows(file, table) ?? (await readParquet({ size: file.size, read }, [])).rows;
  }
  return total;
}

export interface FileRows {
  task: number;
  /** Positions in the collected rows. */
  rows: number[];
}

/** Equal for the rows of one partition. Values repeat, so each is turned into text only once. */
function partitionKeys(columns: Value[][], table: Destination): ((row: number) => string) | undefined {
  const readers = table.columns.flatMap(({ name, type }, index) => {
    if (!table.partitionColumns.includes(name)) return [];
    const texts = new Map<Value, string>();
    return (row: number): string => {
      const value = columns[index]?.[row] ?? null;
      // A Map takes -0 and 0 for one key.
      const known = value === 0 ? undefined : texts.get(value);
      const text = known ?? JSON.stringify(partitionText(value, type));
      if (known === undefined) texts.set(value, text);
      return text;
    };
  });
  return readers.length > 0 ? (row) => readers.reduce((key, read) => key + read(row), '') : undefined;
}

function refuseFiles(count: number, what: string): void {
  const advice = 'Each task writes a file for each partition value that it holds. Use fewer tasks or values.';
  refuseOver(count, LIMITS.filesWritten, what, undefined, advice);
}

/** Far past the limit, the exact number of files is not worth the wait. */
function splitByPartition(tasks: number[][], partitionOf: (row: number) => string): number[][] {
  const groups: number[][] = [];
  for (const rows of tasks) {
    const ofTask = new Map<string, number[]>();
    for (const row of rows) {
      const partition = partitionOf(row);
      const group = ofTask.get(partition) ?? [];
      if (group.push(row) > 1) continue;
      ofTask.set(partition, group);
      if (groups.push(group) >= 5 * LIMITS.filesWritten)
        refuseFiles(groups.length, 'or more files in one write');
    }
  }
  return groups;
}

export function splitIntoFiles(
  { columns, taskOfRow }: TaskRows,
  table: Destination,
  statement: Statement,
): FileRows[] {
  let groups = [...Map.groupBy(taskOfRow.keys(), (row) => taskOfRow[row]).values()];
  const partitionOf = partitionKeys(columns, table);
  if (partitionOf) groups = splitByPartition(groups, partitionOf);
  const maxRecords = statement.settings.number('spark.sql.files.maxRecordsPerFile');
  return groups.flatMap((rows) => {
    const size = maxRecords > 0 ? maxRecords : rows.length;
    const task = taskOfRow[rows[0] ?? 0] ?? 0;
    return Array.from({ length: Math.ceil(rows.length / size) }, (_, part) => ({
      task,
      rows: rows.slice(part * size, (part + 1) * size),
    }));
  });
}

/** The files belong to no version until a commit adds them. They come back in the order given. */
export async function writeFiles(
  files: FileRows[],
  columns: Value[][],
  table: Destination,
  statement: Statement,
  dataChange = true,
): Promise<AddFile[]> {
  refuseFiles(files.length, 'files in one write');
  const options = {
    version: table.version + 1,
    now: statement.now,
    dataChange,
    collectStats: statement.settings.boolean('spark.databricks.delta.stats.collect'),
    rowGroups: rowGroupLimits(statement.settings),
  };
  const added: AddFile[] = [];
  const firstOfTask = new Map<number, number>();
  for (const [index, { task, rows }] of files.entries()) {
    const first = firstOfTask.get(task) ?? index;
    firstOfTask.set(task, first);
    const values = columns
      .slice(0, table.columns.length)
      .map((column) => rows.map((row) => column[row] ?? null));
    added.push(
      writeDataFile(statement.lakehouse.store, table, values, { ...options, task, sequence: index - first }),
    );
    await statement.workspace.pause();
  }
  return added;
}

/** `analyzed` gives the table's columns, in its order and types. */
export async function writePlan(
  analyzed: Plan,
  table: Destination,
  statement: Statement,
): Promise<{ added: AddFile[]; metrics: Record<string, number> }> {
  const collected = await optimizeWrite(await collectRows(analyzed, statement), table, statement);
  const { columns, taskOfRow } = collected;
  const added = await writeFiles(splitIntoFiles(collected, table, statement), columns, table, statement);
  // Spark's first task writes a file even with no rows. Delta counts it, and then leaves it out of the commit.
  const emptyFiles = Number(table.partitionColumns.length === 0 && taskOfRow[0] !== 0);
  return {
    added,
    metrics: { ...writeMetrics(added, taskOfRow.length), numFiles: added.length + emptyFiles },
  };
}
