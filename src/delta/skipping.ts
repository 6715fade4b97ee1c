/** Data skipping: a file is left unopened when its statistics prove that no row in it can match. */
import type { Attribute, Expr } from '../plan/expression.ts';
import { sameName } from '../plan/names.ts';
import type { AddFile } from './actions.ts';
import { fileStats } from './file-stats.ts';
import { findColumn } from './schema.ts';
import { conditionFor } from './skipping/condition.ts';
import { judgeFile, type Verdict } from './skipping/verdict.ts';
import type { Snapshot } from './snapshot.ts';
import { namedStatsColumns, statsColumns } from './statistics.ts';

interface SkippingPlan {
  /** One entry for each filter. `reason` says why an unusable one is so. */
  filters: { usable: boolean; reason: string | null }[];
  test(add: AddFile): Verdict;
}

/** `filters` are conjuncts with their constants folded. Those on partition columns alone are applied elsewhere. */
export function planSkipping(filters: Expr[], snapshot: Snapshot): SkippingPlan {
  const outcomes = filters.map((filter) => conditionFor(filter, (column) => whyNoStats(column, snapshot)));
  const parts = outcomes.filter((outcome) => outcome.kind !== 'unusable');
  const noTest =
    filters.length === 0 ? 'There is no filter to test on statistics' : 'No filter can use statistics';
  return {
    filters: outcomes.map((outcome) =>
      outcome.kind === 'unusable'
        ? { usable: false, reason: outcome.reason }
        : { usable: true, reason: null },
    ),
    test: (add: AddFile): Verdict =>
      parts.length === 0
        ? { keep: true, reason: `${noTest}, so the file must be read.` }
        : judgeFile({ kind: 'and', parts }, fileStats(add, snapshot)),
  };
}

function whyNoStats({ name }: Attribute, snapshot: Snapshot): string | undefined {
  const indexed = statsColumns(snapshot);
  if (findColumn(indexed, name)) return undefined;
  if (snapshot.partitionColumns.some((column) => sameName(column, name))) {
    return `${name} is a partition column, which has no statistics and prunes only in a filter of its own.`;
  }
  if (namedStatsColumns(snapshot))
    return `${name} has no statistics: delta.dataSkippingStatsColumns leaves it out.`;
  return `${name} has no statistics: delta.dataSkippingNumIndexedCols stops them after ${indexed.length} of the columns.`;
}
