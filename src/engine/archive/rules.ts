/** Databricks' archival support, as its documentation describes it. */
import type { Snapshot } from '../../delta/snapshot.ts';
import { SqlError } from '../../plan/errors.ts';
import { sum } from '../../plan/numbers.ts';
import { totalRows } from '../describe-files.ts';
import { type Candidate, kept, narrow, type Selection } from '../scan/selection.ts';
import type { Statement } from '../statement.ts';
import { TableArchive } from './table-archive.ts';

/** While a scan is planned, the files that it needs and that are presumed archived are checked in storage. */
export function failEarly(selection: Selection, statement: Statement): void {
  const archive = new TableArchive(selection.snapshot, statement);
  const presumed = kept(selection).filter(({ file }) => archive.presumes(file));
  const fails = presumed.some(({ file }) => archive.isOffline(file));
  archive.report(selection, fails ? 'early' : null);
  if (!fails) return;
  throw new SqlError(
    `The statement needs archived files of \`${selection.snapshot.root}\` (${presumed.length} of its ${selection.candidates.length}), so it was not started. Filter them out, or restore those that SHOW ARCHIVED FILES lists.`,
    { errorClass: 'DELTA_ARCHIVED_FILES_IN_SCAN' },
  );
}

/** Any rows will do for a LIMIT, so it takes them from the other files. It never checks for restored ones. */
export function spareArchiveForLimit(selection: Selection, limit: number, statement: Statement): Selection {
  const { snapshot } = selection;
  const archive = new TableArchive(snapshot, statement);
  const recent = narrow(selection, 'limit', ({ file, reason }) =>
    archive.presumes(file)
      ? { keep: false, reason: 'LIMIT passes over files that count as archived.' }
      : { keep: true, reason },
  );
  if (kept(recent).length === kept(selection).length) return selection;
  const rows = sum(kept(recent).map(({ file }) => totalRows([file], snapshot) ?? 0));
  if (rows >= limit) return recent;
  archive.report(recent, 'early');
  throw new SqlError(
    `Not enough files to satisfy LIMIT ${limit}: the log counts ${rows} rows in the files of \`${snapshot.root}\` that are not archived. Lower the limit.`,
    { errorClass: 'DELTA_ARCHIVED_FILES_IN_LIMIT' },
  );
}

/** The table as maintenance commands see it. */
export function withoutArchived(table: Snapshot, statement: Statement): Snapshot {
  const archive = new TableArchive(table, statement);
  archive.report({ candidates: [], filters: [] });
  return { ...table, files: table.files.filter((file) => !archive.presumes(file)) };
}

/** Storage refuses an archived file, whatever the table believes. */
export function requireOnline(files: Candidate[], table: Snapshot, statement: Statement): void {
  const archive = new TableArchive(table, statement);
  const offline = files.find(({ file }) => archive.isOffline(file));
  archive.report({ candidates: files, filters: [] }, offline ? 'late' : null);
  if (!offline) return;
  throw new SqlError(
    `A task failed: storage refused to read an archived file, ${table.root}/${decodeURIComponent(offline.file.path)}. On Databricks, a delta.timeUntilArchived that covers the file gives an error before any task runs.`,
  );
}
