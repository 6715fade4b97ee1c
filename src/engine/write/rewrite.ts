/** Files never change, so a command finds those that hold its rows and writes new ones in their place. */

import type { AddFile } from '../../delta/actions.ts';
import { totalSize } from '../../delta/optimize/bin-packing.ts';
import { type Attribute, type Expr, FALSE } from '../../plan/expression.ts';
import { sum, sumBy } from '../../plan/numbers.ts';
import type { Plan } from '../../plan/operators.ts';
import { filter, passThrough, project } from '../../plan/tree.ts';
import { BIGINT, type Value } from '../../plan/types.ts';
import { resolveAggregate } from '../../sql/functions/index.ts';
import { commitByRows } from '../race/row-level.ts';
import type { Statement } from '../statement.ts';
import type { TableChange } from './commit-change.ts';
import { collectRows, concatRows, splitIntoFiles, type TaskRows, writeFiles } from './data-files.ts';
import { optimizeWrite } from './optimized-write.ts';
import { keptFiles, type Target } from './target.ts';
import { type Marks, type Vectors, vectorMetrics, writeMarks } from './vectors.ts';

/** Files to replace, with how many of their rows matched. Null when the file was not opened to count them. */
export type TouchedFiles = Map<AddFile, number | null>;

/** Rows to write. The column after the table's is true for a row that is new or changed. */
export type MarkedRows = TaskRows;

export interface Rewrite {
  /** Those that leave the table. */
  touched: TouchedFiles;
  vectors?: Vectors;
  added: Map<AddFile, { rowsCopied: number; rowsChanged: number }>;
  rowsCopied: number;
  rowsChanged: number;
}

/** Of the files that were opened to count them. */
export function rowsMatched(touched: TouchedFiles): number {
  return sumBy([...touched.values()], (rows) => rows ?? 0);
}

export function aggregateOf(name: string, ...args: Expr[]): ReturnType<typeof resolveAggregate> {
  return resolveAggregate(name, args, { distinct: false, ignoreNulls: false });
}

/** The files that hold a row for which the condition is true. */
export async function findMatchingFiles(
  target: Target,
  condition: Expr,
  statement: Statement,
): Promise<TouchedFiles> {
  const candidates = await target.candidates([condition]);
  const files = keptFiles(candidates);
  if (target.selectsWholeFiles(condition)) return new Map(files.map((file) => [file, null]));
  const matches: Plan = {
    kind: 'aggregate',
    child: filter(target.locatingScan(candidates), [condition]),
    keys: [target.position.file],
    aggregates: [statement.ids.named('count', aggregateOf('count'))],
  };
  const [indexes = [], counts = []] = (await collectRows(matches, statement)).columns;
  return filesAt(target, new Map(indexes.map((index, row) => [Number(index), Number(counts[row])])));
}

/** Groups located rows by these keys. After the keys comes a column with each group's positions in its file. */
export async function collectPositions(
  rows: Plan,
  keys: Attribute[],
  target: Target,
  statement: Statement,
): Promise<Value[][]> {
  const positions = statement.ids.named(
    'deletedRowIndexSet',
    aggregateOf('collect_set', target.position.row),
  );
  return (await collectRows({ kind: 'aggregate', child: rows, keys, aggregates: [positions] }, statement))
    .columns;
}

/** As `findMatchingFiles`, but it keeps where the rows are. */
export async function findMatchingRows(
  target: Target,
  condition: Expr,
  statement: Statement,
): Promise<Marks> {
  const rows = filter(target.locatingScan(await target.candidates([condition])), [condition]);
  const [indexes = [], lists = []] = await collectPositions(rows, [target.position.file], target, statement);
  const byIndex = new Map(indexes.map((index, row) => [Number(index), lists[row] as number[]]));
  return new Map(
    target.snapshot.files.flatMap((file, index) =>
      byIndex.has(index) ? [[file, byIndex.get(index) ?? []]] : [],
    ),
  );
}

export function touchedBy(marks: Marks): TouchedFiles {
  return new Map([...marks].map(([file, positions]) => [file, positions.length]));
}

/** From positions in the snapshot to files, in the snapshot's order. */
export function filesAt(target: Target, rowsMatched: Map<number, number>): TouchedFiles {
  return new Map(
    target.snapshot.files.flatMap((file, index) =>
      rowsMatched.has(index) ? [[file, rowsMatched.get(index) ?? 0]] : [],
    ),
  );
}

/** The target's rows in this plan, marked as unchanged. */
export function copyRows(plan: Plan, target: Target, statement: Statement): Promise<MarkedRows> {
  return collectRows(
    project(plan, [...passThrough(target.attributes), statement.ids.named('changed', FALSE)]),
    statement,
  );
}

/** Each part comes from a job of its own, so no file mixes the rows of two. With `marks`, touched files stay. */
export async function writeRewrite(
  touched: TouchedFiles,
  parts: MarkedRows[],
  { snapshot }: Target,
  statement: Statement,
  marks?: Marks,
): Promise<Rewrite> {
  const vectors = marks?.size ? await writeMarks(marks, snapshot, statement) : undefined;
  const leaving = marks ? new Map([...touched].filter(([file]) => vectors?.emptied.includes(file))) : touched;
  const jobs: MarkedRows[] = [];
  for (const part of parts) jobs.push(await optimizeWrite(part, snapshot, statement));
  const all = concatRows(jobs);
  const changed = all.columns[snapshot.columns.length] ?? [];
  const files = splitIntoFiles(all, snapshot, statement).sort((a, b) => a.task - b.task);
  const written = await writeFiles(files, all.columns, snapshot, statement);
  const added: Rewrite['added'] = new Map();
  for (const [index, file] of written.entries()) {
    const rows = files[index]?.rows ?? [];
    const rowsChanged = rows.filter((row) => changed[row]).length;
    added.set(file, { rowsCopied: rows.length - rowsChanged, rowsChanged });
  }
  const rowsChanged = sum([...added.values()].map((counts) => counts.rowsChanged));
  return { touched: leaving, vectors, added, rowsChanged, rowsCopied: changed.length - rowsChanged };
}

/** The metrics that UPDATE and DELETE share. */
export function rewriteMetrics({ touched, vectors, added, rowsCopied }: Rewrite): Record<string, number> {
  return {
    numRemovedFiles: touched.size,
    // Where it writes vectors, Delta does not count the bytes of a file that loses all its rows.
    numRemovedBytes: vectors ? 0 : totalSize([...touched.keys()]),
    numAddedFiles: added.size,
    numAddedBytes: totalSize([...added.keys()]),
    numCopiedRows: rowsCopied,
    numAddedChangeFiles: 0,
    ...vectorMetrics(vectors),
  };
}

/** Like Delta, it makes no version when no file comes or goes. */
export async function commitRewrite(
  { touched, vectors, added }: Rewrite,
  change: Pick<TableChange, 'operation' | 'parameters' | 'metrics'>,
  { snapshot }: Target,
  statement: Statement,
): Promise<void> {
  Object.assign(statement.report.metrics, change.metrics);
  statement.count('rowsShuffled', 0);
  if (touched.size + added.size === 0 && !vectors) return;
  const files = { added: [...added.keys()], removed: [...touched.keys()], replaced: vectors?.replaced };
  const write = await commitByRows(snapshot, { ...change, ...files }, statement);
  if (vectors) write.vectors ??= vectors.report;
  const counts = [...added.values()];
  const matched = new Map([...touched].map(([{ path }, rows]) => [decodeURIComponent(path), rows]));
  write.added = write.added.map((file, index) => ({ ...file, ...counts[index] }));
  write.removed = write.removed.map((file) => ({
    ...file,
    rowsMatched: matched.get(file.path) ?? file.rows,
  }));
}

/** The one row that UPDATE, DELETE and MERGE return. */
export function answerCounts(counts: Record<string, number>, statement: Statement): void {
  statement.answer(
    Object.keys(counts).map((name) => ({ name, type: BIGINT })),
    [Object.values(counts).map(BigInt)],
  );
}
