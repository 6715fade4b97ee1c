import type { Check } from '../../engine/report.ts';
import { allPassed } from '../../plan/checks.ts';
import { LabError } from '../error.ts';
import { measureAll } from '../figures/index.ts';
import { failureOf, statementsOf } from '../run.ts';
import type { Lab } from '../schema.ts';
import type { Attempt, Workbench } from '../workbench.ts';
import { checkBudget } from './budgets.ts';
import { checkErased } from './erased.ts';
import { checkData, checkSettings, traceTables, underOriginalNames } from './fair-play.ts';
import { checkRows, checkTable } from './results.ts';
import type { Challenge } from './schema.ts';

export const UNSEEN_SEED = 7919;

export interface Verdict {
  solved: boolean;
  checks: Check[];
  /** The attempt's figure for each budget. */
  values: (number | null)[];
}

function verdict(checks: Check[], values: Verdict['values']): Verdict {
  return { solved: allPassed(checks), checks, values };
}

/** Grades what a script did against what solution.sql does on the same data. It never reads the SQL. */
export class Grader {
  readonly #workbench: Workbench;
  readonly #references = new Map<string, Attempt>();

  constructor(workbench: Workbench) {
    this.#workbench = workbench;
  }

  /** `attempt` is a run on the lab's usual data. Null when the lab is no challenge. */
  async grade(lab: Lab, attempt: Attempt, signal?: AbortSignal): Promise<Verdict | null> {
    const { challenge } = lab;
    if (!challenge) return null;
    const seen = await this.#judge(lab, challenge, attempt, 0, signal);
    if (!seen.solved) return seen;

    const again = await this.#workbench.run(lab, attempt.sql, { seed: UNSEEN_SEED, signal });
    const unseen = await this.#judge(lab, challenge, again, UNSEEN_SEED, signal);
    const failed = unseen.checks.find(({ passed }) => !passed);
    const detail = failed
      ? `With other rows in the same tables, it fails “${failed.label}”. ${failed.detail}`
      : 'It passes with other rows in the same tables.';
    return verdict([...seen.checks, { label: 'Holds on unseen data', passed: !failed, detail }], seen.values);
  }

  async #judge(
    lab: Lab,
    challenge: Challenge,
    attempt: Attempt,
    seed: number,
    signal?: AbortSignal,
  ): Promise<Verdict> {
    signal?.throwIfAborted();
    const error = failureOf(attempt.run);
    if (error) {
      // The learner has the message of their own run already, but not that of the run on unseen data.
      const detail = seed === UNSEEN_SEED ? error.message : 'Fix the error above first.';
      return verdict([{ label: 'Runs without an error', passed: false, detail }], []);
    }

    const reference = await this.#reference(lab, seed, signal);
    const checks = checkRows(attempt, reference);
    const written = statementsOf(reference.run).flatMap(({ write }) => write?.table ?? []);
    for (const name of challenge.tables.length > 0 ? challenge.tables : new Set(written))
      checks.push(await checkTable(name, attempt, reference, signal));
    if (checks.length === 0)
      throw new LabError(`labs/${lab.id}: the solution must end in a query or a write, or list \`tables\`.`);

    const origins = await traceTables(challenge, attempt, reference, signal);
    const values = measureAll(challenge.budgets, underOriginalNames(attempt.run, origins));
    const pars = measureAll(challenge.budgets, reference.run);
    checks.push(
      ...(await checkErased(challenge, attempt)),
      ...challenge.budgets.map((budget, index) =>
        checkBudget(budget, values[index] ?? null, pars[index] ?? null),
      ),
      checkData(challenge, origins, attempt, reference),
      checkSettings(challenge, attempt),
    );
    // What neither the attempt nor the solution did counts as zero.
    return verdict(
      checks,
      values.map((value, index) => value ?? (pars[index] === null ? 0 : null)),
    );
  }

  async #reference(lab: Lab, seed: number, signal?: AbortSignal): Promise<Attempt> {
    const key = `${lab.id} ${seed}`;
    const reference =
      this.#references.get(key) ?? (await this.#workbench.run(lab, lab.solution ?? '', { seed, signal }));
    signal?.throwIfAborted();
    const error = failureOf(reference.run);
    if (error) throw new LabError(`labs/${lab.id}/solution.sql, line ${error.line}: ${error.message}`);
    this.#references.set(key, reference);
    return reference;
  }
}
