/** Runs a scan: prunes with what is known by now, reads what is left, and reports on every file. */
import { totalSize } from '../../delta/optimize/bin-packing.ts';
import { objectPath } from '../../delta/write-files.ts';
import { allOf, type Expr, isCall } from '../../plan/expression.ts';
import { sum } from '../../plan/numbers.ts';
import type { Scan } from '../../plan/operators.ts';
import { hasSubquery } from '../../spark/optimizer/properties.ts';
import { isPartitionFilter, pushedFilters, pushedFilterText } from '../../spark/pushed-filters.ts';
import type { Usage } from '../../storage/object-store.ts';
import { chunkOf } from '../../storage/parquet-footer.ts';
import { columnInfo, fileInfo } from '../describe-files.ts';
import type { Execution } from '../execute/execution.ts';
import type { Relation } from '../execute/relation.ts';
import type { DynamicPruningReport, ScannedFile, ScanReport } from '../report.ts';
import type { Workspace } from '../workspace.ts';
import { pruneDynamically } from './dynamic-pruning.ts';
import { type FileRead, fetchFiles, type Piece } from './fetch-files.ts';
import { loadPieces } from './load-pieces.ts';
import { liveRowsIn } from './read-files.ts';
import type { PackingReport, RowGroupReport } from './report.ts';
import { kept, narrowByPartition, type Selection } from './selection.ts';
import { partitionTest } from './static-pruning.ts';

interface ScanWork {
  reads: Map<number, FileRead>;
  /** The object store's own count for each file of the table, read or not. */
  usage: Usage[];
  packing: PackingReport | null;
  dynamicPruning: DynamicPruningReport[];
}

const NO_WORK: ScanWork = { reads: new Map(), usage: [], packing: null, dynamicPruning: [] };

function groupsOf(read: FileRead | undefined): RowGroupReport[] {
  return read?.anatomy.rowGroups ?? [];
}

export function scanReport(
  scan: Scan,
  { snapshot, candidates, filters }: Selection,
  work = NO_WORK,
): ScanReport {
  const reads = [...work.reads.values()];
  const groups = reads.flatMap(groupsOf);
  const files = candidates.map(({ file, index, outcome, reason }): ScannedFile => {
    const read = work.reads.get(index);
    const rowsMatched = read ? sum(groupsOf(read).map((group) => group.rowsMatched)) : null;
    return {
      ...fileInfo(file, snapshot),
      outcome,
      reason,
      requests: work.usage[index]?.requests ?? 0,
      bytesRead: read?.bytesRead ?? 0,
      rowsMatched,
      task: read?.task ?? null,
      ...(read && { anatomy: read.anatomy }),
      ...(read?.cache && { cache: read.cache }),
      ...(read?.vector && { vector: read.vector }),
    };
  });
  return {
    table: scan.table.name,
    version: snapshot.version,
    filesTotal: files.length,
    filesRead: reads.length,
    rowGroupsTotal: groups.length,
    rowGroupsRead: groups.filter(({ outcome }) => outcome === 'read').length,
    rowsTotal: sum(
      files.map(({ rows, deletedRows = 0, anatomy }) =>
        anatomy ? sum(anatomy.rowGroups.map((group) => group.rows)) : (rows ?? 0) + deletedRows,
      ),
    ),
    rowsRead: sum(reads.map(({ rows }) => rows)),
    rowsMatched: sum(groups.map(({ rowsMatched }) => rowsMatched)),
    bytesTotal: totalSize(snapshot.files),
    bytesRead: sum(reads.map(({ bytesRead }) => bytesRead)),
    remoteBytes: sum(work.usage.map(({ bytes }) => bytes)),
    requests: sum(work.usage.map(({ requests }) => requests)),
    tasks: work.packing?.tasks.length ?? 0,
    packing: work.packing,
    columns: columnInfo(snapshot),
    columnsRead: scan.output.map(({ name }) => name),
    pushedFilters: pushedFilters(scan).map(pushedFilterText),
    filters,
    dynamicPruning: work.dynamicPruning,
    files,
  };
}

/** Every join key gets a test for NULL. Where the footers count none, no query need count who passes it. */
function findsNoNull(term: Expr, pieces: Piece[]): boolean {
  const [tested] = isCall(term, 'isnotnull') ? term.args : [];
  return (
    tested?.kind === 'attribute' &&
    pieces.every(({ group }) => chunkOf(group, tested.name)?.statistics().nulls === 0)
  );
}

async function countMatches(
  pieces: Piece[],
  from: string,
  tests: string[],
  workspace: Workspace,
): Promise<void> {
  const counts =
    tests.length === 0
      ? pieces.map((piece, index) => [index, liveRowsIn(piece)])
      : await workspace.numbers(
          ['_piece', 'count(*)'],
          `FROM ${from} WHERE (${tests.join(') AND (')}) GROUP BY _piece`,
        );
  for (const [index = 0, rows = 0] of counts) {
    const piece = pieces[index];
    if (piece) piece.report.rowsMatched = rows;
  }
}

export async function runScan(scan: Scan, planned: Selection, execution: Execution): Promise<Relation> {
  const { statement } = execution;
  const { workspace } = statement;
  await execution.prepare(scan.filters);
  const lateFilters = scan.filters.filter((term) => isPartitionFilter(term, scan) && hasSubquery(term));
  let selection =
    lateFilters.length > 0
      ? await narrowByPartition(planned, partitionTest(lateFilters, execution.sql), workspace)
      : planned;
  const outcomes = [];
  for (const filter of scan.dynamicFilters) {
    const outcome = await pruneDynamically(selection, filter, execution);
    selection = outcome.selection;
    outcomes.push(outcome);
  }

  const { root, files } = selection.snapshot;
  const counters = (): Usage[] =>
    files.map((file) => statement.lakehouse.store.usage(objectPath(root, file)));
  const before = counters();
  const { pieces, tasks, packing, reads } = await fetchFiles(
    kept(selection),
    scan.output,
    selection.snapshot,
    statement,
    pushedFilters({ ...scan, filters: scan.filters.map((term) => execution.withKnownValues(term)) }),
  );
  const usage = counters().map(({ requests, bytes }, index) => {
    const vector = reads.get(index)?.vector;
    return {
      requests: requests - (before[index]?.requests ?? 0) + (vector ? 1 : 0),
      bytes: bytes - (before[index]?.bytes ?? 0) + (vector?.bytes ?? 0),
    };
  });
  const { from, columns } = await loadPieces(pieces, scan, selection.snapshot, statement);

  const condition = allOf(scan.filters.filter((term) => !findsNoNull(term, pieces)));
  const tests = [
    ...(condition ? [execution.sql(condition)] : []),
    ...outcomes.flatMap(({ rowTest }) => rowTest ?? []),
  ];
  await countMatches(pieces, from, tests, workspace);
  statement.report.scans.push(
    scanReport(scan, selection, {
      reads,
      usage,
      packing,
      dynamicPruning: outcomes.map(({ report }) => report),
    }),
  );

  return {
    sql: `SELECT ${columns.join(', ')}, rowid AS _order FROM ${from}`,
    tasks,
    after: outcomes.flatMap(({ after }) => after),
  };
}
