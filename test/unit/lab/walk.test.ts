/** Runs every lab in labs/. `LABS=range-joins npx vitest run walk` keeps to the ids that start so. */
import { describe, expect, it } from 'vitest';
import { knobExtremes, readKnob, writeKnob } from '../../../src/lab/knobs/knob.ts';
import { listLabIds, loadLab } from '../../../src/lab/node-load.ts';
import { statementsOf } from '../../../src/lab/run.ts';
import { hasSameRows, sweepCases } from '../../../src/lab/sweep.ts';
import { grader, workbench } from '../../support/engine.ts';
import { constantsOf } from './fixture.ts';

const ids = listLabIds('labs').filter((id) => id.startsWith(process.env.LABS ?? ''));
/** Most of the walk's time, so `npm test` does these only for labs that are asked for. */
const THOROUGH = { tags: process.env.LABS ? [] : ['sweep'] };

function unexpected(notices, parts) {
  return notices
    .map(({ message }) => message)
    .filter((message) => !parts.some((part) => message.includes(part)));
}

async function runCleanly(lab, sql) {
  workbench.forget(lab);
  const attempt = await workbench.run(lab, sql);
  const statements = statementsOf(attempt.run, 'all');
  expect(
    unexpected(
      statements.flatMap(({ error }) => error ?? []),
      lab.expect.errors,
    ),
    sql,
  ).toEqual([]);
  expect(
    unexpected(
      statements.flatMap(({ warnings }) => warnings),
      lab.expect.warnings,
    ),
    sql,
  ).toEqual([]);
  return attempt;
}

it('finds labs', () => {
  expect(ids).not.toEqual([]);
});

describe.each(ids)('%s', (id) => {
  const lab = loadLab('labs', id);

  it('runs its starter and examples', async () => {
    for (const sql of [lab.starter, ...lab.examples.map((example) => example.sql)])
      await runCleanly(lab, sql);
  });

  for (const knob of lab.knobs) {
    it(`runs at the extremes of the knob ${knob.id}`, THOROUGH, async () => {
      for (const value of knobExtremes(knob)) {
        const sql = writeKnob(knob, lab.starter, value);
        expect(readKnob(knob, sql)).toEqual(value);
        if (sql !== lab.starter) await runCleanly(lab, sql);
      }
    });
  }

  if (lab.sweep) {
    it('sweeps', THOROUGH, async () => {
      const points = [];
      for (const sweepCase of sweepCases(lab, lab.starter))
        points.push(await workbench.runCase(lab, sweepCase));
      expect(
        unexpected(
          points.flatMap(({ error }) => (error ? { message: error } : [])),
          lab.expect.errors,
        ),
      ).toEqual([]);
      if (lab.sweep.sameRows)
        expect(points.filter((point) => hasSameRows(point, points) === false)).toEqual([]);
    });
  }

  if (lab.solution !== null) {
    it('runs its solution, which passes any challenge', async () => {
      const verdict = await grader.grade(lab, await runCleanly(lab, lab.solution));
      expect(verdict?.checks.filter(({ passed }) => !passed) ?? []).toEqual([]);
    });
  }

  if (lab.challenge) {
    const solves = async (sql) => (await grader.grade(lab, await workbench.run(lab, sql))).solved;

    it('fails its starter', async () => {
      expect(await solves(lab.starter)).toBe(false);
    });

    it('fails a script of constants', async () => {
      const { run } = await workbench.run(lab, lab.solution);
      const answer = statementsOf(run).findLast(({ columns }) => columns.length > 0);
      const constants = answer ? constantsOf(answer) : 'SELECT 1';
      expect((await workbench.run(lab, constants)).run.script[0].error).toBeNull();
      expect(await solves(constants)).toBe(false);
    });
  }
});
