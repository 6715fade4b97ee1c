/** Turns the row groups that were fetched into columns of values. */
import { partitionValue } from '../../delta/partitions.ts';
import type { Snapshot } from '../../delta/snapshot.ts';
import { LIMITS, refuseOver } from '../../plan/limits.ts';
import { sumBy } from '../../plan/numbers.ts';
import type { Field, Value } from '../../plan/types.ts';
import { appendColumn } from '../../storage/parquet.ts';
import type { TaskInput } from '../execute/relation.ts';
import type { Statement } from '../statement.ts';
import { fetchFiles, type Piece } from './fetch-files.ts';
import type { Candidate } from './selection.ts';

interface ScannedRows {
  /** One for each of the wanted fields. */
  columns: Value[][];
  /** For each row, its file's position in the snapshot, and its task. */
  fileOfRow: number[];
  taskOfRow: number[];
  /** Its place among all the rows of its file, read or not. */
  placeOfRow: number[];
  tasks: TaskInput[];
}

export function liveRowsIn({ group, deleted }: Piece): number {
  return group.rows - deleted.size;
}

/** A column whose value is the same throughout each piece. */
export function perPiece(pieces: Piece[], pick: (piece: Piece, index: number) => number): number[] {
  const column: number[] = [];
  for (const [index, piece] of pieces.entries()) repeat(column, pick(piece, index), liveRowsIn(piece));
  return column;
}

function repeat(column: Value[], value: Value, times: number): void {
  for (let row = 0; row < times; row++) column.push(value);
}

/** Each live row's place among all the rows of its file. */
export function placesOf(pieces: Piece[]): number[] {
  const places: number[] = [];
  for (const { group, deleted } of pieces)
    for (let row = 0; row < group.rows; row++) if (!deleted.has(row)) places.push(group.firstRow + row);
  return places;
}

function appendLive(column: Value[], { group, deleted }: Piece, name: string): void {
  const stored = deleted.size === 0 ? column : [];
  appendColumn(stored, group, name);
  if (stored === column) return;
  for (let row = 0; row < group.rows; row++) if (!deleted.has(row)) column.push(stored[row] ?? null);
}

export async function decodeColumns(
  pieces: Piece[],
  fields: Field[],
  { partitionColumns }: Snapshot,
  { workspace }: Statement,
): Promise<Value[][]> {
  const count = sumBy(pieces, liveRowsIn) * Math.max(fields.length, 1);
  refuseOver(count, LIMITS.valuesScanned, 'values in one scan', undefined, 'Read fewer columns or files.');
  const columns = fields.map((field) => ({ field, values: [] as Value[] }));
  for (const piece of pieces) {
    for (const { field, values } of columns) {
      if (partitionColumns.includes(field.name))
        repeat(values, partitionValue(piece.file, field), liveRowsIn(piece));
      else appendLive(values, piece, field.name);
    }
    await workspace.pause();
  }
  return columns.map(({ values }) => values);
}

/** Every live row of these files. */
export async function readFiles(
  files: Candidate[],
  fields: Field[],
  snapshot: Snapshot,
  statement: Statement,
): Promise<ScannedRows> {
  const { pieces, tasks } = await fetchFiles(files, fields, snapshot, statement);
  return {
    columns: await decodeColumns(pieces, fields, snapshot, statement),
    fileOfRow: perPiece(pieces, ({ index }) => index),
    taskOfRow: perPiece(pieces, ({ report }) => report.task),
    placeOfRow: placesOf(pieces),
    tasks,
  };
}
