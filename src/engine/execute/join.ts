/** Runs a join on its own, so that its pairs can be counted and its time taken. */
import { ascending } from '../../plan/expression.ts';
import { LIMITS, refuseOver } from '../../plan/limits.ts';
import type { Join, JoinMethod, Side } from '../../plan/operators.ts';
import { isInnerLike, output, SIDES, sourceLabel, usesOnly } from '../../plan/tree.ts';
import { JOIN_TYPE_NAMES } from '../../spark/join-keys.ts';
import type { JoinSideReport } from '../report.ts';
import type { Execution } from './execution.ts';
import { fromSql, joinSelect, joinTasks } from './join-sql.ts';
import { orderSql } from './operators.ts';
import { refuseEndlessJoin } from './pair-limit.ts';
import { binRows } from './range-join.ts';
import { columnNames, type Relation, select } from './relation.ts';

type Inputs = Record<Side, Relation & { table: string; rows: number }>;

/** Pairs with equal keys, or all pairs when there is no key. */
async function countPairs(
  { keys }: JoinMethod,
  { left, right }: Inputs,
  execution: Execution,
): Promise<number> {
  if (keys.length === 0) return left.rows * right.rows;
  const perKey = (side: Side, table: string): string =>
    `(SELECT ${keys.map((key, index) => `${execution.sql(key[side])} AS k${index}`).join(', ')}, count(*) AS n FROM ${table} GROUP BY ALL)`;
  const equal = keys
    .map(({ nullSafe }, index) => `l.k${index} ${nullSafe ? 'IS NOT DISTINCT FROM' : '='} r.k${index}`)
    .join(' AND ');
  const [[pairs = 0] = []] = await execution.statement.workspace.numbers(
    ['sum(l.n * r.n)'],
    `FROM ${perKey('left', left.table)} l JOIN ${perKey('right', right.table)} r ON ${equal}`,
  );
  return pairs;
}

function sideReport(
  join: Join,
  method: JoinMethod,
  side: Side,
  inputs: Inputs,
  workers: number,
  execution: Execution,
): JoinSideReport {
  const plan = join[side];
  const stage = plan.kind === 'stage' ? execution.output(plan) : undefined;
  const source = execution.statement.report.stages.find(({ id }) => plan.kind === 'stage' && id === plan.id);
  const { rows, tasks } = inputs[side];
  return {
    label: sourceLabel(plan),
    rows,
    estimatedBytes: method.estimatedBytes[side],
    moved: stage?.kind ?? 'none',
    bytesMoved: stage?.total.bytes ?? 0,
    copies: { broadcast: workers, shuffle: 1, none: 0 }[stage?.kind ?? 'none'],
    sourceTasks: (source?.tasks ?? tasks).length,
    tasks: tasks.length,
  };
}

/** A sort-merge join hands its rows on in the order of its keys. */
function inOutputOrder(join: Join, method: JoinMethod, from: string, execution: Execution): string {
  const columns = output(join);
  if (method.strategy !== 'SortMergeJoin') return `SELECT * FROM ${from}`;
  const keys = method.keys.map(({ left, right }) => {
    const present = [left, right].filter((key) => usesOnly(key, columns));
    return ascending({ kind: 'call', name: 'coalesce', args: present, type: left.type });
  });
  return select(
    columnNames(columns),
    from,
    '_task',
    `row_number() OVER (ORDER BY ${orderSql(keys, execution.sqlContext)})`,
  );
}

function warnOfIgnoredHints(join: Join, method: JoinMethod, execution: Execution): void {
  for (const hint of SIDES.flatMap((side) => join.hints[side])) {
    const checks =
      hint.name === 'RANGE_JOIN'
        ? method.rangeChecks
        : method.selection.filter(({ label }) => label === `${hint.name} hint`);
    const failed = checks.find(({ passed }) => !passed);
    if (failed)
      execution.statement.warn(
        `The ${hint.name} hint has no effect. ${failed.detail.replace(/^Ignored: (.)/, (_, first) => first.toUpperCase())}`,
        hint.span,
      );
  }
}

export async function runJoin(
  join: Join,
  left: Relation,
  right: Relation,
  execution: Execution,
): Promise<Relation> {
  const { method } = join;
  const { workspace, report, settings } = execution.statement;
  const after = [...left.after, ...right.after];
  if (!method)
    return {
      sql: joinSelect(join, fromSql(join, `(${left.sql})`, `(${right.sql})`, execution), '0'),
      tasks: left.tasks,
      after,
    };

  warnOfIgnoredHints(join, method, execution);
  if (method.strategy === 'CartesianProduct')
    refuseOver(left.tasks.length * right.tasks.length, LIMITS.shuffleBlocks / 10, 'tasks');
  const inputs: Inputs = {
    left: { ...left, ...(await workspace.store(left.sql)) },
    right: { ...right, ...(await workspace.store(right.sql)) },
  };
  const { task, tasks } = joinTasks(join, method, inputs);
  const started = performance.now();
  const binned =
    method.range &&
    (await binRows(
      join,
      method.range,
      method.keys,
      { left: inputs.left.table, right: inputs.right.table },
      execution,
    ));
  await refuseEndlessJoin(join, method, inputs.left.rows * inputs.right.rows, async () =>
    binned ? (await binned.describe()).candidatePairs : countPairs(method, inputs, execution),
  );
  const sql = joinSelect(
    join,
    binned?.from ?? fromSql(join, inputs.left.table, inputs.right.table, execution),
    task,
  );
  // A plain cross product is too large to keep, and its size is known.
  const isProduct = isInnerLike(join.type) && !join.condition;
  const result = isProduct
    ? { table: `(${sql})`, rows: inputs.left.rows * inputs.right.rows }
    : await workspace.store(sql);
  const elapsedMs = performance.now() - started;

  const bins = await binned?.describe();
  const pairsAreRows = isInnerLike(join.type) && !method.residual;
  const workers = Math.min(settings.number('lab.workers'), tasks.length);
  report.joins.push({
    strategy: method.strategy,
    initialStrategy: execution.initialStrategies.get(join.id) ?? method.strategy,
    type: JOIN_TYPE_NAMES[join.type],
    buildSide: method.buildSide,
    left: sideReport(join, method, 'left', inputs, workers, execution),
    right: sideReport(join, method, 'right', inputs, workers, execution),
    tasks: tasks.length,
    workers,
    candidatePairs:
      bins?.candidatePairs ?? (pairsAreRows ? result.rows : await countPairs(method, inputs, execution)),
    outputRows: result.rows,
    elapsedMs,
    selection: method.selection,
    rangeChecks: method.rangeChecks,
    range: bins?.report ?? null,
  });
  return { sql: inOutputOrder(join, method, result.table, execution), tasks, after };
}
