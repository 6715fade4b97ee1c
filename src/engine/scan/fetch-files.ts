/** Opens the chosen files, task by task, and fetches the wanted columns of the row groups that could match. */
import type { AddFile } from '../../delta/actions.ts';
import type { Snapshot } from '../../delta/snapshot.ts';
import { objectPath } from '../../delta/write-files.ts';
import { LIMITS, refuseOver } from '../../plan/limits.ts';
import { sumBy } from '../../plan/numbers.ts';
import type { Field } from '../../plan/types.ts';
import type { Settings } from '../../settings/settings.ts';
import { maxSplitBytes, packFiles } from '../../spark/file-packing.ts';
import type { PushedFilter } from '../../spark/pushed-filters.ts';
import { planRowGroupSkipping } from '../../spark/row-group-skipping.ts';
import { chunkOf, openParquet, type RowGroup } from '../../storage/parquet-footer.ts';
import { requireOnline } from '../archive/rules.ts';
import { OpenFile, reportReads } from '../cache/disk.ts';
import type { TaskInput } from '../execute/relation.ts';
import type { ScannedFile } from '../report.ts';
import type { Statement } from '../statement.ts';
import { markDeletedRows } from './deleted-rows.ts';
import type { FileAnatomy, PackingReport, RowGroupReport } from './report.ts';
import type { Candidate } from './selection.ts';

export interface FileRead {
  /** The rows of the row groups that were read. */
  rows: number;
  anatomy: FileAnatomy;
  bytesRead: number;
  task: number;
  cache: ScannedFile['cache'];
  vector?: ScannedFile['vector'];
}

/** A row group whose wanted columns have been fetched. */
export interface Piece {
  file: AddFile;
  /** The file's position in the snapshot. */
  index: number;
  group: RowGroup;
  report: RowGroupReport;
  /** The rows that a deletion vector marks, counted from the group's first. */
  deleted: Set<number>;
}

export interface FetchedFiles {
  pieces: Piece[];
  tasks: TaskInput[];
  packing: PackingReport;
  /** By the file's position in the snapshot. */
  reads: Map<number, FileRead>;
}

function packIntoTasks(files: Candidate[], settings: Settings): PackingReport {
  const sizes = files.map(({ file }) => file.size * settings.number('lab.scale'));
  const rules = {
    maxPartitionBytes: settings.number('spark.sql.files.maxPartitionBytes'),
    openCost: settings.number('spark.sql.files.openCostInBytes'),
    minPartitions: settings.optionalNumber('spark.sql.files.minPartitionNum') ?? settings.number('lab.cores'),
  };
  const limit = maxSplitBytes(sizes, rules);
  const splits = sumBy(sizes, (size) => Math.ceil(size / limit));
  refuseOver(
    splits,
    LIMITS.partitions * 2,
    'file splits',
    undefined,
    'Raise spark.sql.files.maxPartitionBytes.',
  );
  const floor = limit === rules.openCost ? 'openCostInBytes' : 'bytesPerCore';
  return {
    splitBytes: limit,
    decidedBy: limit === rules.maxPartitionBytes ? 'maxPartitionBytes' : floor,
    openCost: rules.openCost,
    tasks: packFiles(sizes, rules).map((task) =>
      task.map((split) => ({ ...split, file: files[split.file]?.index ?? 0 })),
    ),
  };
}

function describeGroup({
  start,
  bytes,
  rows,
  chunks,
}: RowGroup): Omit<RowGroupReport, 'task' | 'outcome' | 'reason'> {
  return {
    start,
    bytes,
    rows,
    rowsMatched: 0,
    chunks: chunks.map(({ column, bytes, bytesRead, hasDictionary }) => ({
      column,
      bytes,
      bytesRead,
      dictionary: hasDictionary,
    })),
  };
}

export async function fetchFiles(
  files: Candidate[],
  fields: Field[],
  snapshot: Snapshot,
  statement: Statement,
  filters: PushedFilter[] = [],
): Promise<FetchedFiles> {
  requireOnline(files, snapshot, statement);
  const scale = statement.settings.number('lab.scale');
  const judge = planRowGroupSkipping(filters, statement.settings);
  const packing = packIntoTasks(files, statement.settings);
  const splits = packing.tasks.flatMap((task, index) => task.map((split) => ({ ...split, task: index })));
  const tasks = packing.tasks.map((): TaskInput => ({ bytes: 0, rows: 0 }));
  const result: FetchedFiles = { pieces: [], tasks, packing, reads: new Map() };
  const stored = fields.filter(({ name }) => !snapshot.partitionColumns.includes(name));

  const opened: OpenFile[] = [];
  const byIndex = new Map(files.map(({ index, file }) => [index, file]));
  for (const [index, own] of Map.groupBy(splits, ({ file }) => file)) {
    const file = byIndex.get(index);
    if (!file) continue;
    const source = new OpenFile(objectPath(snapshot.root, file), statement.lakehouse);
    opened.push(source);
    const { footerBytes, rowGroups } = openParquet({ size: file.size, read: source.read, tag: source.head });
    let rows = 0;
    const reports = rowGroups.map((group, place): RowGroupReport => {
      // A row group belongs to the split that holds its middle byte.
      const middle = Math.floor(group.start + group.bytes / 2) * scale;
      const { task = 0 } = own.find(({ start, length }) => middle >= start && middle < start + length) ?? {};
      const verdict = judge(group);
      const input = tasks[task] ?? { bytes: 0, rows: 0 };
      if (verdict.outcome === 'read') {
        for (const { name } of stored) chunkOf(group, name)?.fetch();
        rows += group.rows;
        input.rows += group.rows;
      }
      input.bytes += sumBy(group.chunks, ({ bytesRead }) => bytesRead) + (place === 0 ? footerBytes : 0);
      const report = { ...describeGroup(group), ...verdict, task };
      if (verdict.outcome === 'read') result.pieces.push({ file, index, group, report, deleted: new Set() });
      return report;
    });
    result.reads.set(index, {
      rows,
      anatomy: { footerBytes, rowGroups: reports },
      bytesRead: source.usage.storage.bytes + source.usage.disk.bytes,
      task: own[0]?.task ?? 0,
      cache: source.cache,
    });
    await statement.workspace.pause();
  }
  reportReads(opened, tasks.length, statement);
  markDeletedRows(result, files, snapshot, statement);
  return result;
}
