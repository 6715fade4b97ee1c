/** What DESCRIBE HISTORY says of a MERGE. */
import { totalSize } from '../../../delta/optimize/bin-packing.ts';
import { sumBy } from '../../../plan/numbers.ts';
import { planText } from '../../../plan/print.ts';
import type { AnalyzedClause, AnalyzedMerge } from '../../../sql/analyzer/changes.ts';
import { predicateParameter } from '../../write/predicate-parameter.ts';
import type { Rewrite } from '../../write/rewrite.ts';
import { rowsMatched } from '../../write/rewrite.ts';
import { vectorMetrics } from '../../write/vectors.ts';
import type { Taken } from './marks.ts';
import { clausesFor, NO_CLAUSE, type When } from './plans.ts';

interface MergeCounts {
  sourceRows: number;
  /** The rows of the touched files. */
  targetRows: number;
  /** Of each row that was written. */
  fates: number[];
  /** Set when the rows that clauses took were marked in deletion vectors. */
  taken?: Taken[];
}

export function mergeMetrics(
  { clauses }: AnalyzedMerge,
  rewrite: Rewrite,
  { sourceRows, targetRows, fates, taken }: MergeCounts,
): Record<string, number> {
  const written = (when: When): number => fates.filter((fate) => clauses[fate]?.when === when).length;
  const copied = (when: When): number => fates.filter((fate) => fate === NO_CLAUSE[when]).length;
  const matched = rowsMatched(rewrite.touched);
  const matchedUpdated = written('matched');
  const unmatchedUpdated = written('not-matched-by-source');
  // A row that left its file and was not written again has been deleted.
  const left = (when: When, all: number): number =>
    taken
      ? sumBy(taken, ({ fate, positions }) => (clauses[fate]?.when === when ? positions.length : 0))
      : all - copied(when);
  const matchedDeleted = left('matched', matched) - matchedUpdated;
  const unmatchedDeleted = left('not-matched-by-source', targetRows - matched) - unmatchedUpdated;
  return {
    numSourceRows: sourceRows,
    numTargetRowsInserted: written('not-matched'),
    numTargetRowsUpdated: matchedUpdated + unmatchedUpdated,
    numTargetRowsMatchedUpdated: matchedUpdated,
    numTargetRowsNotMatchedBySourceUpdated: unmatchedUpdated,
    numTargetRowsDeleted: matchedDeleted + unmatchedDeleted,
    numTargetRowsMatchedDeleted: matchedDeleted,
    numTargetRowsNotMatchedBySourceDeleted: unmatchedDeleted,
    numTargetRowsCopied: rewrite.rowsCopied,
    numOutputRows: fates.length,
    numTargetFilesAdded: rewrite.added.size,
    numTargetFilesRemoved: rewrite.touched.size,
    numTargetBytesAdded: totalSize([...rewrite.added.keys()]),
    numTargetBytesRemoved: totalSize([...rewrite.touched.keys()]),
    numTargetChangeFilesAdded: 0,
    ...vectorMetrics(rewrite.vectors, 'numTarget'),
  };
}

export function mergeParameters(merge: AnalyzedMerge): Record<string, string> {
  const describe = ({ condition, action }: AnalyzedClause): object => ({
    predicate: condition && planText(condition),
    actionType: action,
  });
  const list = (when: When): string => JSON.stringify(clausesFor(merge, when).map(describe));
  return {
    ...predicateParameter(merge.on),
    matchedPredicates: list('matched'),
    notMatchedPredicates: list('not-matched'),
    notMatchedBySourcePredicates: list('not-matched-by-source'),
  };
}
