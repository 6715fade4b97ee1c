/** MERGE, in Delta's steps: keep the source, find the touched files, and write them again with the changes. */
import { references } from '../../../plan/expression.ts';
import type { JoinHint, JoinType, Plan } from '../../../plan/operators.ts';
import { output, passThrough, project, sourceLabel, uniqueAttributes } from '../../../plan/tree.ts';
import { attachHints } from '../../../spark/optimizer/attach-hints.ts';
import { type AnalyzedMerge, analyzeMerge } from '../../../sql/analyzer/changes.ts';
import { JoinHints } from '../../../sql/analyzer/hints.ts';
import { analyzeRelation } from '../../../sql/analyzer/relations.ts';
import type { CommandOf } from '../../../sql/ast.ts';
import type { MergeReport } from '../../report.ts';
import type { Statement } from '../../statement.ts';
import { collectRows, type TaskRows } from '../../write/data-files.ts';
import { materialize } from '../../write/materialize.ts';
import { answerCounts, commitRewrite, type TouchedFiles, writeRewrite } from '../../write/rewrite.ts';
import { Target } from '../../write/target.ts';
import { usesVectors } from '../../write/vectors.ts';
import { candidateFiles, findMatches, type Matches } from './find-matches.ts';
import { copyUntouchedRows, joinPositions, usesLowShuffle } from './low-shuffle.ts';
import { marksOf, takenRows } from './marks.ts';
import { mergeMetrics, mergeParameters } from './metrics.ts';
import { applyClauses, fateWhen, hasClause, hasOnly, joinSource, type Merge } from './plans.ts';

/** Both phases must see the same rows. Hints on the source still count for their joins. */
async function keepSource(
  source: Plan,
  { on, clauses }: AnalyzedMerge,
  statement: Statement,
): Promise<{ plan: Plan; rows: number }> {
  const expressions = [on, ...clauses.flatMap(({ condition, values }) => [condition ?? [], values].flat())];
  const used = new Set(expressions.flatMap(references).map(({ id }) => id));
  const columns = uniqueAttributes(output(source)).filter(({ id }) => used.has(id));
  const hints: JoinHint[] = [];
  const bare = attachHints(source, (hint) => hints.push(hint));
  const { plan, rows } = await materialize(
    sourceLabel(source),
    project(bare, passThrough(columns)),
    statement,
  );
  return { plan: hints.reduceRight<Plan>((child, hint) => ({ kind: 'hinted', child, hint }), plan), rows };
}

async function insertRows(merge: Merge, unmatched: Plan): Promise<TaskRows[]> {
  if (!hasClause(merge, 'not-matched')) return [];
  return [
    await collectRows(
      applyClauses(merge, unmatched, fateWhen(merge, 'not-matched'), 'inserts'),
      merge.statement,
    ),
  ];
}

/** The join keeps a side's unmatched rows only if they may be written. */
function writingJoin(merge: Merge, vectors: boolean): JoinType {
  if (!vectors) return hasOnly(merge, 'matched') ? 'right' : 'full';
  const inserts = hasClause(merge, 'not-matched');
  if (hasClause(merge, 'not-matched-by-source')) return inserts ? 'full' : 'right';
  return inserts ? 'left' : 'inner';
}

/** The second phase. With deletion vectors, it writes only the rows that are new or changed. */
async function rewriteRows(
  merge: Merge,
  matches: Matches,
  lowShuffle: boolean,
  vectors: boolean,
): Promise<TaskRows[]> {
  const { target, statement } = merge;
  if (matches.touched.size === 0) return insertRows(merge, merge.source);
  const copied = lowShuffle && !vectors ? [await copyUntouchedRows(matches, merge)] : [];
  const targetRows = lowShuffle
    ? joinPositions('semi', matches, merge).plan
    : target.scan(target.only([...matches.touched.keys()]));
  const { plan, fate } = joinSource(merge, writingJoin(merge, vectors), targetRows);
  return [
    ...copied,
    await collectRows(applyClauses(merge, plan, fate, lowShuffle || vectors ? 'changes' : 'all'), statement),
  ];
}

export async function mergeInto(command: CommandOf<'merge'>, statement: Statement): Promise<void> {
  const { analysis, report, ids } = statement;
  const target = new Target(command.table, command.alias, statement);
  const given = analyzeRelation(command.source, analysis, new JoinHints([], analysis));
  const analyzed = analyzeMerge(command, target.columns, given.columns, analysis);
  const source = await keepSource(given.plan, analyzed, statement);
  const merge: Merge = { ...analyzed, target, source: source.plan, statement, span: command.on.span };

  const lowShuffle = usesLowShuffle(statement.settings);
  const vectors = usesVectors('merge', target.snapshot, statement);
  const insertOnly = hasOnly(merge, 'not-matched');
  const matches = insertOnly ? undefined : await findMatches(merge, lowShuffle);
  const rowsShuffledToFind = report.metrics.rowsShuffled ?? 0;
  const parts = matches
    ? await rewriteRows(merge, matches, lowShuffle, vectors)
    : await insertRows(
        merge,
        ids.join('anti', merge.source, target.scan(await candidateFiles(merge)), merge.on),
      );

  const touched: TouchedFiles = matches?.touched ?? new Map();
  const width = target.attributes.length;
  const fates = parts.flatMap(({ columns }) => (columns[width] ?? []).map(Number));
  const marked = parts.map(({ columns, ...part }) => ({
    ...part,
    columns: [...columns.slice(0, width), (columns[width] ?? []).map((fate) => Number(fate) >= 0)],
  }));
  const taken = vectors && matches?.touched.size ? await takenRows(merge, matches) : undefined;
  const rewrite = await writeRewrite(touched, marked, target, statement, taken && marksOf(taken, touched));
  const metrics = mergeMetrics(merge, rewrite, {
    sourceRows: source.rows,
    targetRows: matches?.rowsInTouchedFiles ?? 0,
    fates,
    taken,
  });
  await commitRewrite(
    rewrite,
    { operation: 'MERGE', parameters: mergeParameters(merge), metrics },
    target,
    statement,
  );

  if (report.write) {
    const method: MergeReport['method'] =
      touched.size === 0 ? 'append' : lowShuffle ? 'low-shuffle' : 'classic';
    const rowsShuffledToWrite = (report.metrics.rowsShuffled ?? 0) - rowsShuffledToFind;
    report.write.merge = {
      method,
      rowsShuffledToFind,
      rowsShuffledToWrite,
      copiesShuffled: method === 'classic' && !vectors && rowsShuffledToWrite > 0,
    };
  }
  const {
    numTargetRowsUpdated: updated = 0,
    numTargetRowsDeleted: deleted = 0,
    numTargetRowsInserted: inserted = 0,
  } = metrics;
  answerCounts(
    {
      num_affected_rows: updated + deleted + inserted,
      num_updated_rows: updated,
      num_deleted_rows: deleted,
      num_inserted_rows: inserted,
    },
    statement,
  );
}
