import type { Plan, Stored } from '../../plan/operators.ts';
import { output, uniqueAttributes } from '../../plan/tree.ts';
import { estimate } from '../../spark/estimates.ts';
import { optimizePlan, runPlan } from '../execute/query.ts';
import type { Statement } from '../statement.ts';

interface Materialized {
  /** Reads the rows again. Planning believes what it believed of the plan that made them. */
  plan: Stored;
  /** In DuckDB. */
  table: string;
  rows: number;
}

/** Runs a step of a command once, for later steps to read. */
export async function materialize(name: string, analyzed: Plan, statement: Statement): Promise<Materialized> {
  const { initial, ...relation } = await runPlan(optimizePlan(analyzed, statement), statement);
  const { table, rows } = await statement.workspace.store(relation.sql);
  const scale = statement.settings.number('lab.scale');
  const bytes = estimate(initial, scale).bytes / scale;
  const stored = { ...relation, sql: `SELECT * FROM ${table}` };
  return {
    plan: statement.stored('Scan ExistingRDD', name, uniqueAttributes(output(analyzed)), stored, bytes),
    table,
    rows,
  };
}
