import type { TableSummary } from '../../engine/report.ts';
import type { Session } from '../../engine/session.ts';
import { quoteName, sameName } from '../../plan/names.ts';

/** A table at one moment of a run. */
export interface TableState {
  session: Session;
  table: TableSummary;
}

export function findTable(session: Session, name: string): TableState | undefined {
  const table = session.tables().find((each) => sameName(each.name, name));
  return table && { session, table };
}

/** The same for any order or layout of the same rows. Null when the table lacks one of the columns. */
async function fingerprint(
  state: TableState,
  columns: string[],
  signal?: AbortSignal,
): Promise<string | null> {
  const [session, name] = [state.session.fork(), quoteName(state.table.name)];
  // hash() passes over a NULL, so it would not tell (1, NULL) from (NULL, 1).
  const nulls = columns
    .map((column, index) => `if(${quoteName(column)} IS NULL, ${index * index + 1}, 0)`)
    .join(' + ');
  const row = `hash(${columns.map(quoteName).join(', ')}, ${nulls})`;
  const [report] = await session.run(`SELECT count(*), sum(CAST(${row} AS BIGINT)) FROM ${name}`, { signal });
  signal?.throwIfAborted();
  return report && !report.error ? JSON.stringify(report.rows) : null;
}

/** Whether `copy` has exactly the rows of `original`, in its columns. It may have more columns. */
export async function holdsRowsOf(
  copy: TableState,
  original: TableState,
  signal?: AbortSignal,
): Promise<boolean> {
  if ((copy.table.rows ?? original.table.rows) !== (original.table.rows ?? copy.table.rows)) return false;
  const columns = original.table.columns.map(({ name }) => name);
  const actual = await fingerprint(copy, columns, signal);
  return actual !== null && actual === (await fingerprint(original, columns, signal));
}
