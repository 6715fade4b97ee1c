/** Runs one optimized query, with its subqueries, on DuckDB. */
import { SqlError } from '../../plan/errors.ts';
import { type Expr, literal, rewrite, type Subquery, sameExpr } from '../../plan/expression.ts';
import type { JoinStrategy, Plan, Stage } from '../../plan/operators.ts';
import { expressionsOf, nodes, output } from '../../plan/tree.ts';
import { BOOLEAN, type Value } from '../../plan/types.ts';
import { planDynamicPruning } from '../../spark/dynamic-pruning.ts';
import { deterministic, subqueriesIn } from '../../spark/optimizer/properties.ts';
import { planPhysical } from '../../spark/physical-plan.ts';
import { columnSql, expressionSql, type SqlContext } from '../../sql/duckdb/index.ts';
import { runScan } from '../scan/run-scan.ts';
import { ScanPlanner } from '../scan/scan-planner.ts';
import type { Statement } from '../statement.ts';
import { EstimateReport } from './estimate-report.ts';
import { runJoin } from './join.ts';
import { localRelation } from './local-relation.ts';
import { rangeRelation, unaryRelation, unionRelation, valuesRelation } from './operators.ts';
import { columnNames, type Relation, select } from './relation.ts';
import { type SharedSubquery, shareSubqueries } from './shared-subqueries.ts';
import { runStages } from './stage-loop.ts';
import { readStage, reportStage, type StageOutput } from './stages.ts';

export class Execution {
  readonly statement: Statement;
  readonly sqlContext: SqlContext;
  readonly outputs = new Map<number, StageOutput>();
  readonly initialStrategies = new Map<number, JoinStrategy>();
  /** The plan that each subquery ended with. */
  readonly subqueryPlans = new Map<Plan, Plan>();
  readonly sharedSubqueries = new Map<Plan, SharedSubquery>();
  readonly estimates: EstimateReport;
  readonly #scans: ScanPlanner;
  /** The first rows of each scalar subquery that has run, as columns. */
  readonly #scalars = new Map<Plan, Value[][]>();
  readonly #knownValues = new Map<Plan, Expr>();
  readonly #subquerySql = new Map<Plan, string>();
  /** Above 0 inside a correlated subquery, whose SQL makes sense only within the enclosing query's. */
  #correlated = 0;

  constructor(statement: Statement) {
    this.statement = statement;
    this.estimates = new EstimateReport(statement);
    this.#scans = new ScanPlanner(statement);
    this.sqlContext = {
      now: statement.sqlContext.now,
      subquery: (subquery) => this.#subqueryExpression(subquery),
    };
  }

  /** Its subqueries must have been prepared. */
  readonly sql = (expr: Expr): string => expressionSql(expr, this.sqlContext);

  output({ id }: Stage): StageOutput {
    const stored = this.outputs.get(id);
    if (!stored) throw new Error(`Stage ${id} has not run.`);
    return stored;
  }

  consultLog(optimized: Plan): Promise<Plan> {
    return this.#scans.consultLog(optimized);
  }

  /** The first physical plan. It consults the log, and opens no data file. */
  async plan(optimized: Plan): Promise<Plan> {
    const { settings } = this.statement;
    await shareSubqueries(optimized, this.sharedSubqueries, this.#scans, this.statement);
    const physical = planDynamicPruning(
      planPhysical(await this.#scans.consultLog(optimized), settings),
      settings,
    );
    for (const node of nodes(physical))
      if (node.kind === 'join' && node.method) this.initialStrategies.set(node.id, node.method.strategy);
    return physical;
  }

  /** Runs a part of the query as a query of its own. */
  async run(optimized: Plan): Promise<Relation & { final: Plan }> {
    const correlated = this.#correlated;
    this.#correlated = 0;
    const { relation, final } = await runStages(await this.plan(optimized), this);
    this.#correlated = correlated;
    return { ...relation, final };
  }

  /** The rows of a physical plan whose exchanges have all run. */
  async relation(plan: Plan): Promise<Relation> {
    const relation = await this.#operatorRelation(plan);
    await this.estimates.count(plan, relation);
    return relation;
  }

  async #operatorRelation(plan: Plan): Promise<Relation> {
    await this.prepare(expressionsOf(plan));
    const { statement, sqlContext } = this;
    switch (plan.kind) {
      case 'scan':
        return runScan(plan, this.#scans.selectionOf(plan), this);
      case 'stored': {
        const rows = await statement.storedRows(plan);
        return { ...rows, sql: select(columnNames(plan.output), `(${rows.sql})`) };
      }
      case 'range':
        return rangeRelation(plan);
      case 'values':
        return valuesRelation(plan, statement.settings.number('lab.cores'), sqlContext);
      case 'stage':
        return readStage(plan, this);
      case 'join':
        return runJoin(plan, await this.relation(plan.left), await this.relation(plan.right), this);
      case 'union': {
        const inputs: Relation[] = [];
        for (const child of plan.children) inputs.push(await this.relation(child));
        return unionRelation(plan, inputs, sqlContext);
      }
      case 'shuffle':
      case 'broadcast':
        return this.relation(plan.child);
      default: {
        const local = this.#correlated === 0 && (await localRelation(plan, this));
        if (local) return local;
        const relation = unaryRelation(plan, await this.relation(plan.child), sqlContext);
        if (this.#correlated > 0 || expressionsOf(plan).every(deterministic)) return relation;
        // Random values are drawn once, however often later steps look at them.
        return { ...relation, sql: `SELECT * FROM ${(await statement.workspace.store(relation.sql)).table}` };
      }
    }
  }

  /** Runs the subqueries in these expressions, so that `sql` can refer to them. */
  async prepare(exprs: Expr[]): Promise<void> {
    for (const subquery of exprs.flatMap(subqueriesIn)) {
      if (this.#subquerySql.has(subquery.plan)) continue;
      this.#subquerySql.set(
        subquery.plan,
        subquery.outer.length > 0 ? await this.#inlineSubquery(subquery) : await this.#runSubquery(subquery),
      );
    }
  }

  /** With its value in place of each scalar subquery that has run. */
  withKnownValues(expr: Expr): Expr {
    return rewrite(expr, (part) => (part.kind === 'subquery' ? this.#knownValues.get(part.plan) : undefined));
  }

  async #inlineSubquery({ plan }: Subquery): Promise<string> {
    this.statement.warn(
      'The lab cannot turn this correlated subquery into a join, as Spark would. Its rows are right, but its joins and shuffles are not shown, and it gets no dynamic pruning.',
    );
    this.#correlated++;
    const { sql } = await this.relation(await this.#scans.consultLog(plan));
    this.#correlated--;
    return `(SELECT ${output(plan).map(columnSql).join(', ') || '1'} FROM (${sql}))`;
  }

  async #runAlone(plan: Plan): Promise<string> {
    const relation = await this.run(plan);
    this.subqueryPlans.set(plan, relation.final);
    reportStage(this.statement, 'result', 'subquery', relation);
    return relation.sql;
  }

  /** Up to two values, which is enough to tell that there are too many. */
  async #scalarValues(own: Plan): Promise<Value[]> {
    const { plan, column } = this.sharedSubqueries.get(own) ?? { plan: own };
    const columns = output(plan);
    const values =
      this.#scalars.get(plan) ??
      (await this.statement.workspace.query(
        `SELECT ${columns.map(columnSql).join(', ')} FROM (${await this.#runAlone(plan)}) LIMIT 2`,
        columns.map(({ type }) => type),
      ));
    this.#scalars.set(plan, values);
    return values[columns.findIndex((each) => !column || sameExpr(each, column))] ?? [];
  }

  async #runSubquery({ plan, form, type }: Subquery): Promise<string> {
    const { workspace } = this.statement;
    if (form === 'in') {
      const { table } = await workspace.store(await this.#runAlone(plan));
      return `(SELECT ${output(plan).map(columnSql).join(', ')} FROM ${table})`;
    }
    if (form === 'exists') {
      const [found = []] = await workspace.query(`SELECT true FROM (${await this.#runAlone(plan)}) LIMIT 1`, [
        BOOLEAN,
      ]);
      return this.sql(literal(found.length > 0, BOOLEAN));
    }
    const values = await this.#scalarValues(plan);
    const value = literal(values[0] ?? null, type);
    this.#knownValues.set(plan, value);
    if (values.length < 2) return this.sql(value);
    throw new SqlError('A subquery used as a value returned more than one row.', {
      errorClass: 'SCALAR_SUBQUERY_TOO_MANY_ROWS',
    });
  }

  #subqueryExpression({ plan, form, values, outer, negated }: Subquery): string {
    const sql = this.#subquerySql.get(plan);
    if (sql === undefined) throw new Error('A subquery was not prepared.');
    if (form === 'in') {
      // Spark runs an IN that is no semi or anti join as an existence join, which never gives NULL.
      const tests = values.map(
        (value, index) => `(${this.sql(value)} = v${index})${negated ? ' IS NOT FALSE' : ''}`,
      );
      return `(EXISTS (SELECT 1 FROM ${sql} s(${values.map((_, index) => `v${index}`).join(', ')}) WHERE ${tests.join(' AND ')}))`;
    }
    return form === 'exists' && outer.length > 0 ? `(EXISTS ${sql})` : sql;
  }
}
