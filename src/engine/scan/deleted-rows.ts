/** A file with a deletion vector is read like any other. Then its vector is fetched, and the marked rows dropped. */
import { framedSize, readVector } from '../../delta/deletion-vectors/vector-file.ts';
import { fileStats } from '../../delta/file-stats.ts';
import type { Snapshot } from '../../delta/snapshot.ts';
import { sum } from '../../plan/numbers.ts';
import { reportReads } from '../cache/disk.ts';
import type { Statement } from '../statement.ts';
import { slicesOf } from '../vector-report.ts';
import type { FetchedFiles, Piece } from './fetch-files.ts';
import type { Candidate } from './selection.ts';

function markPiece({ group, deleted }: Piece, positions: Set<number>): void {
  for (let row = 0; row < group.rows; row++) if (positions.has(group.firstRow + row)) deleted.add(row);
}

export function markDeletedRows(
  { pieces, reads, tasks }: FetchedFiles,
  files: Candidate[],
  snapshot: Snapshot,
  statement: Statement,
): void {
  const piecesOfFile = Map.groupBy(pieces, ({ index }) => index);
  for (const { file, index } of files) {
    const read = reads.get(index);
    if (!file.deletionVector || !read) continue;
    const positions = readVector(statement.lakehouse.store, snapshot.root, file.deletionVector);
    const marked = new Set(positions);
    const own = piecesOfFile.get(index) ?? [];
    for (const piece of own) markPiece(piece, marked);
    const bytes = framedSize(file.deletionVector);
    read.bytesRead += bytes;
    read.vector = {
      bytes,
      slices: slicesOf(positions, fileStats(file, snapshot).rows ?? 0),
      rowsDropped: sum(own.map(({ deleted }) => deleted.size)),
    };
    // The disk cache holds Parquet data, so a vector always comes from storage.
    const usage = { storage: { requests: 1, bytes }, disk: { requests: 0, bytes: 0 } };
    reportReads([{ usage, cache: undefined }], tasks.length, statement);
  }
}
