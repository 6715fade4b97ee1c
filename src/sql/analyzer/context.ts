import type { Span } from '../../plan/errors.ts';
import type { Expr } from '../../plan/expression.ts';
import { LIMITS, refuseOver } from '../../plan/limits.ts';
import type { Plan } from '../../plan/operators.ts';
import type { Ids } from '../../plan/tree.ts';
import type { Value } from '../../plan/types.ts';
import type { Settings } from '../../settings/settings.ts';
import type { Alias, AsOf, Name, Property, Query } from '../ast.ts';
import type { Scope } from './scope.ts';

/** A plan, with the names that its columns go by. The two lists match by position. */
export interface Analyzed {
  plan: Plan;
  names: string[];
}

/** What analysis needs from the world outside the statement. */
export interface Environment {
  ids: Ids;
  settings: Settings;
  /** A fresh plan for a table or view. Throws when there is none; `nearby` are CTEs to suggest. */
  relation(name: Name, nearby: string[], asOf?: AsOf): Analyzed;
  /** The same for `STREAM name`. Only a flow's query has it. */
  stream?(name: Name, options: Property[]): Analyzed;
  /** The value of an expression that uses no column. */
  evaluate(expr: Expr): Value;
  warn(message: string, span: Span): void;
}

export interface CommonTable {
  alias: Alias;
  query: Query;
  /** As it was where the CTE was defined, so that it sees neither itself nor later ones. */
  context: Context;
}

export interface Context extends Environment {
  ctes: ReadonlyMap<string, CommonTable>;
  /** The enclosing query's columns, inside a subquery. */
  outer?: Scope;
  /** CTEs are expanded at each use, so a short text can stand for an enormous plan. */
  countRelation(): void;
  /** A seed for each `rand()` that has none: distinct within the statement, and the same on every run. */
  seedFor(call: object): number;
}

export function topContext(environment: Environment): Context {
  let relations = 0;
  const countRelation = (): void => refuseOver(++relations, LIMITS.relations, 'or more table references');
  const calls: object[] = [];
  // Each task adds its number to the seed, so the seeds of two calls lie far apart.
  const seedFor = (call: object): number => 1_000_000 * (calls.indexOf(call) + 1 || calls.push(call));
  return { ...environment, ctes: new Map(), countRelation, seedFor };
}
