import { expect } from 'vitest';
import { measure } from '../../../src/lab/figures/index.ts';
import { knobById, writeKnob } from '../../../src/lab/knobs/knob.ts';
import { failureOf, statementsOf } from '../../../src/lab/run.ts';
import { grader, workbench } from '../../support/engine.ts';

export { workbench };

/** Runs a lab with some knobs turned, and returns its first join beside its figures. */
export async function runJoin(lab, knobs = {}, script = lab.starter, seed = 0) {
  const sql = Object.entries(knobs).reduce(
    (text, [id, value]) =>
      writeKnob(knobById(lab.knobs, id), text, typeof value === 'number' ? String(value) : value),
    script,
  );
  const { run } = await workbench.run(lab, sql, { seed });
  expect(failureOf(run)).toBeNull();
  const [query] = statementsOf(run);
  const [join] = query.joins;
  const figure = (name) => measure({ name }, run);
  return {
    run,
    query,
    join,
    rows: query.rows.toSorted(),
    work: figure('joinWork'),
    moved: figure('bytesMoved'),
  };
}

/** The labels of the challenge's checks that a script fails. */
export async function failedChecks(lab, sql) {
  const { checks } = await grader.grade(lab, await workbench.run(lab, sql));
  return checks.filter(({ passed }) => !passed).map(({ label }) => label);
}
