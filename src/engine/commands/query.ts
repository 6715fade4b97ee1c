import { unsupported } from '../../plan/errors.ts';
import { LIMITS, refuseOver } from '../../plan/limits.ts';
import type { Plan } from '../../plan/operators.ts';
import { output } from '../../plan/tree.ts';
import { BIGINT, STRING } from '../../plan/types.ts';
import { analyzeQuery } from '../../sql/analyzer/query.ts';
import type { CommandOf } from '../../sql/ast.ts';
import { columnSql } from '../../sql/duckdb/index.ts';
import { explainPlan, optimizePlan, runPlan } from '../execute/query.ts';
import type { Statement } from '../statement.ts';
import { resultFields } from './names.ts';

/** The driver collects a result, so a limit at the top needs no shuffle. */
function collected(plan: Plan): Plan {
  if (plan.kind === 'project') return { ...plan, child: collected(plan.child) };
  return plan.kind === 'limit' ? { ...plan, collected: true } : plan;
}

export async function query(command: CommandOf<'query'>, statement: Statement): Promise<void> {
  const analyzed = analyzeQuery(command.query, statement.analysis);
  const columns = output(analyzed.plan);
  const relation = await runPlan(collected(optimizePlan(analyzed.plan, statement)), statement);
  const bounded = `(SELECT * FROM (${relation.sql}) LIMIT ${LIMITS.resultRows + 1})`;
  const shown = Math.max(1, Math.min(statement.maxRows, LIMITS.resultRows));
  const [counts = [], ...values] = await statement.workspace.query(
    `SELECT ${['count(*) OVER ()', ...columns.map(columnSql)].join(', ')} FROM ${bounded} ORDER BY _task, _order LIMIT ${shown}`,
    [BIGINT, ...columns.map(({ type }) => type)],
  );
  const rowCount = Number(counts[0] ?? 0);
  refuseOver(
    rowCount,
    LIMITS.resultRows,
    'or more rows in a result',
    undefined,
    'Aggregate them, or add a LIMIT.',
  );
  statement.answer(
    resultFields(analyzed),
    counts.map((_, row) => values.map((column) => column[row] ?? null)),
    rowCount,
  );
}

export async function explain({ command, mode }: CommandOf<'explain'>, statement: Statement): Promise<void> {
  if (!('query' in command) || !command.query)
    throw unsupported('EXPLAIN of this command', 'It explains queries. Run the command to see its plan.');
  if (mode !== 'simple' && mode !== 'cost')
    statement.warn(
      `The lab prints the physical plan in its simple form, without what ${mode.toUpperCase()} adds.`,
    );
  const optimized = optimizePlan(analyzeQuery(command.query, statement.analysis).plan, statement);
  const plan = await explainPlan(
    command.kind === 'query' ? collected(optimized) : optimized,
    statement,
    mode === 'cost',
  );
  statement.report.plan = plan;
  statement.report.scans = [];
  statement.answer([{ name: 'plan', type: STRING }], [[plan.text]]);
}
