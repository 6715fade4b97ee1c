/** What Delta decides from the log alone, before Spark plans: partitions, statistics, LIMIT. */
import { liveRows } from '../../delta/file-stats.ts';
import { acceptedInterval } from '../../delta/skipping/interval.ts';
import { planSkipping } from '../../delta/skipping.ts';
import type { Snapshot } from '../../delta/snapshot.ts';
import { allOf, type Expr, isCall, references, TRUE } from '../../plan/expression.ts';
import type { Scan } from '../../plan/operators.ts';
import { sqlText } from '../../plan/print.ts';
import { filter } from '../../plan/tree.ts';
import { deterministic, hasSubquery } from '../../spark/optimizer/properties.ts';
import { isPartitionFilter } from '../../spark/pushed-filters.ts';
import { expressionSql } from '../../sql/duckdb/index.ts';
import { spareArchiveForLimit } from '../archive/rules.ts';
import { toBound } from '../describe-files.ts';
import { noteRead } from '../race/reads.ts';
import type { FilterReport } from '../report.ts';
import type { Statement } from '../statement.ts';
import { kept, narrow, narrowByPartition, type PartitionTest, type Selection } from './selection.ts';

function filterReport(filter: Expr, use: FilterReport['use'], reason: string | null): FilterReport {
  const accepted = acceptedInterval(filter);
  const interval = accepted && {
    column: accepted.column.name,
    from: toBound(accepted.from, accepted.column.type),
    to: toBound(accepted.to, accepted.column.type),
  };
  return {
    sql: sqlText(filter),
    use,
    reason,
    columns: [...new Set(references(filter).map(({ name }) => name))],
    interval: interval ?? null,
  };
}

export function partitionTest(filters: Expr[], sql: (expr: Expr) => string): PartitionTest {
  const text = filters
    .filter((term) => filters.length === 1 || !isCall(term, 'isnotnull'))
    .map(sqlText)
    .join(' AND ');
  return {
    over: filters,
    sql: sql(allOf(filters) ?? TRUE),
    outcome: 'partition',
    passes: `passes ${text}`,
    fails: `fails ${text}`,
  };
}

/** With no filter on the data, the first files that hold enough rows will do. */
function narrowToLimit(selection: Selection, limit: number): Selection {
  let rows = 0;
  return narrow(selection, 'limit', ({ file, reason }) => {
    const keep = rows < limit;
    rows += liveRows(file, selection.snapshot) ?? 0;
    return {
      keep,
      reason: keep ? reason : `Earlier files already hold the ${limit} rows that LIMIT asks for.`,
    };
  });
}

export function allFiles(snapshot: Snapshot): Selection {
  const reason = 'No filter rules this file out.';
  return {
    snapshot,
    filters: [],
    candidates: snapshot.files.map((file, index) => ({ file, index, outcome: 'read', reason })),
  };
}

export async function pruneStatically(
  scan: Scan,
  snapshot: Snapshot,
  limit: number | undefined,
  statement: Statement,
): Promise<Selection> {
  const onPartitions = scan.filters.filter((term) => isPartitionFilter(term, scan));
  const onData = scan.filters.filter((term) => !onPartitions.includes(term));
  const known = onPartitions.filter((term) => !hasSubquery(term));
  let selection = allFiles(snapshot);
  if (known.length > 0) {
    selection = await narrowByPartition(
      selection,
      partitionTest(known, (expr) => expressionSql(expr, statement.sqlContext)),
      statement.workspace,
    );
  }
  const skips = statement.settings.boolean('spark.databricks.delta.stats.skipping');
  const skipping = planSkipping(onData, snapshot);
  if (skips && onData.length > 0)
    selection = narrow(selection, 'statistics', ({ file }) => skipping.test(file));
  if (skips && limit !== undefined && known.length === scan.filters.length)
    selection = narrowToLimit(spareArchiveForLimit(selection, limit, statement), limit);
  const left = kept(selection).map(({ file }) => file);
  const repeatable = scan.filters.filter((term) => deterministic(term) && !hasSubquery(term));
  noteRead(snapshot, left, known, statement, {
    columns: scan.output,
    pick: (rows) => filter(rows, repeatable),
  });
  const filters = [
    ...onPartitions.map((term) => filterReport(term, 'partition', null)),
    ...onData.map((term, index) => {
      const reason = skips
        ? (skipping.filters[index]?.reason ?? null)
        : 'spark.databricks.delta.stats.skipping is false.';
      return filterReport(term, reason === null ? 'statistics' : 'none', reason);
    }),
  ];
  return { ...selection, filters };
}
