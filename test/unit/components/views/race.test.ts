import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { expect, it } from 'vitest';
import { Picture } from '../../../../src/components/lab/Picture.tsx';
import { loadLab } from '../../../../src/lab/node-load.ts';
import { sweepCases } from '../../../../src/lab/sweep.ts';
import { workbench } from '../../../support/engine.ts';

const count = (html, part) => html.split(part).length - 1;

async function draw(name, script = undefined) {
  const lab = loadLab('labs', `write-conflicts/${name}`);
  const sql = script ?? lab.starter;
  const cases = sweepCases(lab, sql);
  const points = [];
  for (const each of cases.slice(0, 2)) points.push(await workbench.runCase(lab, each));
  const { run } = await workbench.run(lab, sql);
  return render(h(Picture, { lab, run, sql, sweep: { cases, points, earlier: [] } }));
}

it('marks the one file that caused the conflict, and the check that failed', async () => {
  const html = await draw('two-writers');
  expect(html).toContain('Commits version 1');
  expect(count(html, 'B: Committed meanwhile, the cause of the conflict')).toBe(1);
  expect(count(html, 'data-passed="false"')).toBe(1);
});

it('draws a bar for each attempt', async () => {
  const html = await draw('retries');
  expect([count(html, '>Fails<'), count(html, '>Commits<')]).toEqual([3, 2]);
});

it('fills the matrix as its runs come in', async () => {
  const html = await draw('matrix');
  expect(['>OK<', '>Append<', '>…<', 'aria-pressed="true"'].map((part) => count(html, part))).toEqual([
    1, 1, 47, 1,
  ]);
});

it('spells out the initials of each exception in the matrix', async () => {
  const html = await draw('matrix');
  // Once in its cell, and once in the legend.
  expect(count(html, 'data-initials="A"')).toBe(2);
  expect(html).toContain('</span>ConcurrentAppendException</li>');
});

it('says so when nothing raced', async () => {
  expect(await draw('two-writers', 'SELECT 1')).toContain('Nothing tried to commit');
});
