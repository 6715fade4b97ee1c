/** The parts that MERGE's plans are made of. */
import { optimizesWrites } from '../../../delta/optimize/file-size-options.ts';
import type { Span } from '../../../plan/errors.ts';
import { type Attribute, call, type Expr, FALSE, literal, TRUE } from '../../../plan/expression.ts';
import type { JoinType, Plan } from '../../../plan/operators.ts';
import { filter, output, passThrough, project } from '../../../plan/tree.ts';
import { INT } from '../../../plan/types.ts';
import { shufflePartitions } from '../../../settings/derived.ts';
import type { AnalyzedClause, AnalyzedMerge } from '../../../sql/analyzer/changes.ts';
import type { Statement } from '../../statement.ts';
import type { Target } from '../../write/target.ts';

export interface Merge extends AnalyzedMerge {
  target: Target;
  source: Plan;
  statement: Statement;
  span: Span;
}

export type When = AnalyzedClause['when'];

/** A row's fate is the position of the clause that takes it or, when none does, one of these. */
export const NO_CLAUSE: Record<When, number> = {
  matched: -1,
  'not-matched-by-source': -2,
  'not-matched': -3,
};

export function clausesFor({ clauses }: AnalyzedMerge, when: When): AnalyzedClause[] {
  return clauses.filter((clause) => clause.when === when);
}

export function hasClause({ clauses }: AnalyzedMerge, when: When): boolean {
  return clauses.some((clause) => clause.when === when);
}

export function hasOnly({ clauses }: AnalyzedMerge, when: When): boolean {
  return clauses.every((clause) => clause.when === when);
}

/** Keeps every target row that a clause could take. */
export function matchingJoin(merge: AnalyzedMerge): JoinType {
  return hasClause(merge, 'not-matched-by-source') ? 'right' : 'inner';
}

export function anyOf(terms: Expr[]): Expr {
  return terms.length === 0 ? FALSE : terms.reduce((left, right) => call('or', [left, right]));
}

function caseOf(branches: [Expr, Expr][], otherwise: Expr): Expr {
  return branches.length === 0 ? otherwise : call('case', [...branches.flat(), otherwise], otherwise.type);
}

export function takenByClause(fate: Expr): Expr {
  return call('>=', [fate, literal(0, INT)]);
}

/** The fate of a row of this kind: the first clause whose condition holds takes it. */
export function fateWhen({ clauses }: AnalyzedMerge, when: When): Expr {
  const branches = clauses.flatMap((clause, index): [Expr, Expr][] =>
    clause.when === when ? [[clause.condition ?? TRUE, literal(index, INT)]] : [],
  );
  return caseOf(branches, literal(NO_CLAUSE[when], INT));
}

/** Joins the source with rows of the target. A constant on each side tells a missing row from a row of NULLs. */
export function joinSource(
  merge: Merge,
  type: JoinType,
  targetRows: Plan,
): { plan: Plan; fromSource: Attribute; fate: Expr } {
  const { ids } = merge.statement;
  const inSource = ids.named('_source_row_present_', TRUE);
  const inTarget = ids.named('_target_row_present_', TRUE);
  const left = project(merge.source, [...passThrough(output(merge.source)), inSource]);
  const right = project(targetRows, [...passThrough(output(targetRows)), inTarget]);
  const fate = caseOf(
    [
      [call('isnull', [inSource.attribute]), fateWhen(merge, 'not-matched-by-source')],
      [call('isnull', [inTarget.attribute]), fateWhen(merge, 'not-matched')],
    ],
    fateWhen(merge, 'matched'),
  );
  return { plan: ids.join(type, left, right, merge.on), fromSource: inSource.attribute, fate };
}

/** Delta gathers each partition's rows in one task, so that it gets one file and not one from every task. */
function gatherPartitions(plan: Plan, { target, statement: { settings } }: Merge): Plan {
  const columns = output(plan);
  const keys = target.partitionAttributes.flatMap(
    (attribute) => columns[target.attributes.indexOf(attribute)] ?? [],
  );
  if (keys.length === 0 || !settings.boolean('spark.databricks.delta.merge.repartitionBeforeWrite.enabled'))
    return plan;
  // An optimized write gathers them itself.
  if (optimizesWrites(target.snapshot, 'merge', settings)) return plan;
  return {
    kind: 'shuffle',
    child: plan,
    origin: 'REPARTITION_BY_COL',
    partitioning: { kind: 'hash', keys, count: shufflePartitions(settings) },
  };
}

/** The rows to write, as the table's columns and then their fate. `all` includes target rows that no clause takes. */
export function applyClauses(
  merge: Merge,
  rows: Plan,
  fateOfRow: Expr,
  wanted: 'inserts' | 'changes' | 'all',
): Plan {
  const copies = wanted === 'all';
  const { target, clauses, statement } = merge;
  const named = statement.ids.named('_clause_', fateOfRow);
  const is = (fate: number): Expr => call('=', [named.attribute, literal(fate, INT)]);
  const writers = [...clauses.entries()].filter(([, { action }]) =>
    wanted === 'inserts' ? action === 'insert' : action !== 'delete',
  );
  const fates = [
    ...writers.map(([index]) => index),
    ...(copies ? [NO_CLAUSE.matched, NO_CLAUSE['not-matched-by-source']] : []),
  ];
  const written = filter(project(rows, [...passThrough(output(rows)), named]), [anyOf(fates.map(is))]);
  const columns = target.attributes.map((old, column) => {
    const branches = writers.map(([index, { values }]): [Expr, Expr] => [is(index), values[column] ?? old]);
    return statement.ids.named(old.name, caseOf(branches, copies ? old : literal(null, old.type)));
  });
  return gatherPartitions(project(written, [...columns, ...passThrough([named.attribute])]), merge);
}
