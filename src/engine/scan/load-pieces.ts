/** Puts the rows that a scan fetched into DuckDB, unless an earlier scan left the very same rows there. */
import type { AddFile } from '../../delta/actions.ts';
import type { Snapshot } from '../../delta/snapshot.ts';
import type { Scan } from '../../plan/operators.ts';
import { INT } from '../../plan/types.ts';
import { columnSql } from '../../sql/duckdb/index.ts';
import type { Statement } from '../statement.ts';
import type { Piece } from './fetch-files.ts';
import { decodeColumns, perPiece, placesOf } from './read-files.ts';

/** By the log's own entry, which fixes the bytes, the partition and the vector. Another table may reuse the path. */
const fileIds = new WeakMap<AddFile, number>();
let lastId = 0;

function idOf(file: AddFile): number {
  if (!fileIds.has(file)) fileIds.set(file, ++lastId);
  return fileIds.get(file) ?? 0;
}

/** Gives what follows FROM, and its columns. It also has `_piece`, each row's index in `pieces`. */
export async function loadPieces(
  pieces: Piece[],
  { output, position }: Scan,
  snapshot: Snapshot,
  statement: Statement,
): Promise<{ from: string; columns: string[] }> {
  const attributes = [...output, ...(position ? [position.file, position.row] : [])];
  const key = JSON.stringify([
    attributes.map(({ name, type }) => [name, type]),
    Boolean(position),
    pieces.map(({ file, index, group, report }) => [idOf(file), index, group.firstRow, report.task]),
  ]);
  const table = await statement.workspace.loadOnce(key, async () => ({
    types: [...attributes.map(({ type }) => type), INT, INT],
    columns: [
      ...(await decodeColumns(pieces, output, snapshot, statement)),
      ...(position ? [perPiece(pieces, ({ index }) => index), placesOf(pieces)] : []),
      perPiece(pieces, ({ report }) => report.task),
      perPiece(pieces, (_, index) => index),
    ],
  }));
  const columns = [...attributes.map(columnSql), '_task'];
  return { from: `${table} scanned(${columns.join(', ')}, _piece)`, columns };
}
