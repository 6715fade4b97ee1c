/** Where a scan's bytes went, added up from its row groups. */
import type { ScanReport } from '../engine/report.ts';
import type { ChunkReport, RowGroupReport } from '../engine/scan/report.ts';
import { sum } from '../plan/numbers.ts';

export function rowGroupsOf({ files }: ScanReport): RowGroupReport[] {
  return files.flatMap(({ anatomy }) => anatomy?.rowGroups ?? []);
}

function groupsRead(scan: ScanReport): RowGroupReport[] {
  return rowGroupsOf(scan).filter(({ outcome }) => outcome === 'read');
}

function fetched(chunks: ChunkReport[]): number {
  return sum(chunks.map(({ bytesRead }) => bytesRead));
}

/** What Spark's UI calls "size of files read". */
export function bytesOpened({ files }: ScanReport): number {
  return sum(files.map(({ anatomy, bytes }) => (anatomy ? bytes : 0)));
}

/** What the scan would have read had it wanted every column. */
export function bytesInKeptGroups(scan: ScanReport): number {
  return scan.bytesRead + sum(groupsRead(scan).map(({ bytes, chunks }) => bytes - fetched(chunks)));
}

export function footerBytes({ files }: ScanReport): number {
  return sum(files.map(({ anatomy }) => anatomy?.footerBytes ?? 0));
}

/** A compressed chunk has no bytes that are one row's own, so each row is given an equal share. */
export function bytesUsed(scan: ScanReport): number {
  const shares = groupsRead(scan).map(
    ({ chunks, rows, rowsMatched }) => (fetched(chunks) * rowsMatched) / rows,
  );
  return Math.round(sum(shares));
}

/** Each stored column's size in the files that were opened. */
export function columnBytes(scan: ScanReport): Map<string, number> {
  const chunks = rowGroupsOf(scan).flatMap((group) => group.chunks);
  return new Map(
    [...Map.groupBy(chunks, ({ column }) => column)].map(([column, own]) => [
      column,
      sum(own.map(({ bytes }) => bytes)),
    ]),
  );
}

/** Tasks that opened their splits and found no row group to read. */
export function emptyTasks(scan: ScanReport): number {
  return scan.tasks - new Set(groupsRead(scan).map(({ task }) => task)).size;
}
