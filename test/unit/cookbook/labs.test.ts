/** Each of the cookbook's own labs opens on the problem, and has a knob `fix` that cures it. */
import { expect, test } from 'vitest';
import { definitionOf, measureAll } from '../../../src/lab/figures/index.ts';
import { knobById, knobExtremes, writeKnob } from '../../../src/lab/knobs/knob.ts';
import { listLabIds, loadLab } from '../../../src/lab/node-load.ts';
import { failureOf } from '../../../src/lab/run.ts';
import { workbench } from '../../support/engine.ts';

const ids = listLabIds('labs').filter((id) => id.startsWith('cookbook/'));

test.each(ids)('the fix in %s ends the error, or makes the first figure twice as good', async (id) => {
  const lab = loadLab('labs', id);
  const knob = knobById(lab.knobs, 'fix');
  const fixed = knob.type === 'switch' ? true : knobExtremes(knob).at(-1);
  const { run: problem } = await workbench.run(lab, lab.starter);
  const { run: cure } = await workbench.run(lab, writeKnob(knob, lab.starter, fixed));
  expect(failureOf(cure)).toBeFalsy();
  if (failureOf(problem)) return;

  const [before, after] = [problem, cure].map((run) => measureAll(lab.figures, run)[0]);
  const [low, high] = definitionOf(lab.figures[0]).better === 'higher' ? [before, after] : [after, before];
  expect(high).toBeGreaterThan(0);
  expect(low * 2).toBeLessThanOrEqual(high);
});
