/** Which of a user's files a filter would read, by the labs' own pruning and skipping. */
import type { AddFile } from '../../delta/actions.ts';
import { totalSize } from '../../delta/optimize/bin-packing.ts';
import type { Snapshot } from '../../delta/snapshot.ts';
import type { Duck } from '../../engine/duck/duck.ts';
import type { FileOutcome, FilterReport } from '../../engine/report.ts';
import { dryRun } from '../../engine/scan/dry-run.ts';
import { InputError, SqlError } from '../../plan/errors.ts';
import { quoteName, sameName } from '../../plan/names.ts';
import type { Expression } from '../../sql/ast.ts';
import { parseExpression } from '../../sql/parser/index.ts';
import { walkWithinLimits } from '../../sql/parser/limits.ts';
import { INDEXED_COUNT, propertyOf, STATS_COLUMNS, type UserColumn, userColumns } from './columns.ts';
import type { UserLog } from './read/index.ts';
import { partitionValueOf, rawStats, SECTIONS, statOf } from './stats.ts';

export interface JudgedFile {
  path: string;
  bytes: number;
  outcome: FileOutcome;
  reason: string;
}

export interface Pruning {
  filesRead: number;
  bytesRead: number;
  skippedByPartition: number;
  filters: Pick<FilterReport, 'sql' | 'use' | 'reason'>[];
  /** Every live file, in the log's order. */
  files: JudgedFile[];
}

/** Gives the columns that it names. `address.city` is one column here, so its parts are joined in place. */
function resolveColumns(where: Expression, columns: UserColumn[]): UserColumn[] {
  const used = new Set<UserColumn>();
  walkWithinLimits(where, where.span, (visited) => {
    const node = visited as Expression;
    if (node.kind === 'subquery')
      throw new InputError('A subquery needs the data. Put its values in the filter instead.');
    if (node.kind !== 'column') return;
    const name = node.parts.join('.');
    const column = columns.find((each) => sameName(each.name, name));
    if (column && !column.type)
      throw new InputError(`${name} is of type ${column.typeName}, which the inspector cannot filter on.`);
    if (column) used.add(column);
    node.parts = [name];
  });
  return [...used];
}

/** The file as a table with no structs and no column mapping would list it, with only these columns' statistics. */
function flatFile(file: AddFile, used: UserColumn[], partitions: UserColumn[]): AddFile {
  const partitionValues = Object.fromEntries(
    partitions.map((column) => [column.name, partitionValueOf(file, column)]),
  );
  if (used.length === 0 || !file.stats) return { ...file, partitionValues, stats: undefined };
  const pick = (isExact: boolean): Record<string, unknown> => {
    const raw = rawStats(file, isExact);
    const section = (stats: unknown): object =>
      Object.fromEntries(used.map((column) => [column.name, statOf(stats, column)]));
    return {
      numRecords: raw.numRecords,
      ...Object.fromEntries(SECTIONS.map((name) => [name, section(raw[name])])),
    };
  };
  const quick = JSON.stringify(pick(false));
  // A double holds 15 digits, so a longer number may have been rounded.
  const mayBeRounded =
    /:-?[\d.]{16}|\de[+-]/.test(quick) ||
    used.some(({ type }) => type?.kind === 'decimal' && type.precision > 15);
  return { ...file, partitionValues, stats: mayBeRounded ? JSON.stringify(pick(true)) : quick };
}

function flatSnapshot({ state, version }: UserLog, columns: UserColumn[], used: UserColumn[]): Snapshot {
  // With the indexed columns first, a count picks out the same ones as it does in the real schema.
  const typed = columns
    .filter(({ type }) => type)
    .toSorted((a, b) => Number(b.isIndexed) - Number(a.isIndexed));
  const indexed = typed.filter(({ isIndexed }) => isIndexed).map(({ name }) => name);
  const partitions = columns.filter(({ isPartition }) => isPartition);
  const stored = used.filter(({ isPartition }) => !isPartition);
  const isListed =
    propertyOf(state, STATS_COLUMNS) !== undefined && !indexed.some((name) => name.includes(','));
  return {
    ...state,
    root: 'table',
    version,
    files: state.files.map((file) => flatFile(file, stored, partitions)),
    columns: typed.flatMap(({ name, type }) => (type ? { name, type, nullable: true } : [])),
    partitionColumns: partitions.map(({ name }) => name),
    clusteringColumns: [],
    properties: isListed
      ? { [STATS_COLUMNS]: indexed.map(quoteName).join(',') }
      : { [INDEXED_COUNT]: `${indexed.length}` },
  };
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

export async function prune(log: UserLog, predicate: string, duck: Duck, now: number): Promise<Pruning> {
  try {
    const where = parseExpression(predicate.replace(/^\s*where\s/i, '').replace(/;\s*$/, ''));
    const columns = userColumns(log.state);
    const snapshot = flatSnapshot(log, columns, resolveColumns(where, columns));
    const { candidates, filters } = await dryRun(duck, snapshot, where, now);
    const read = candidates.filter(({ outcome }) => outcome === 'read').map(({ file }) => file);
    return {
      filesRead: read.length,
      bytesRead: totalSize(read),
      skippedByPartition: candidates.filter(({ outcome }) => outcome === 'partition').length,
      // Spark adds IS NOT NULL beside each comparison, which the user did not write.
      filters: filters
        .filter(({ sql }) => !sql.endsWith('IS NOT NULL') || /null/i.test(predicate))
        .map(({ sql, use, reason }) => ({ sql, use, reason })),
      files: candidates.map(({ file, outcome, reason }) => ({
        path: decoded(file.path),
        bytes: file.size,
        outcome,
        reason,
      })),
    };
  } catch (error) {
    throw error instanceof SqlError ? new InputError(error.message) : error;
  }
}
