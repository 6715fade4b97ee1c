import { measure } from '../../src/lab/figures/index.ts';
import { knobById, writeKnob } from '../../src/lab/knobs/knob.ts';
import { loadLab } from '../../src/lab/node-load.ts';
import { failureOf } from '../../src/lab/run.ts';
import { grader, workbench } from './engine.ts';

/** Runs a chapter's labs as a reader does. */
export async function chapterLabs(chapter) {
  const load = (name) => loadLab('labs', `${chapter}/${name}`);

  /** Gives the last statement's report, with its first scan, the script's writes and the run's figures. */
  async function run(name, knobs = {}, script = load(name).starter) {
    const lab = load(name);
    const sql = Object.entries(knobs).reduce(
      (text, [id, value]) => writeKnob(knobById(lab.knobs, id), text, value),
      script,
    );
    const { run: result } = await workbench.run(lab, sql);
    if (failureOf(result)) throw new Error(failureOf(result).message);
    const last = result.script.at(-1);
    const figure = (name) => measure({ name }, result);
    return {
      ...last,
      figure,
      scan: last.scans[0],
      writes: result.script.flatMap(({ write }) => write ?? []),
    };
  }

  async function solves(name, sql) {
    const lab = load(name);
    return (await grader.grade(lab, await workbench.run(lab, sql))).solved;
  }

  return { load, run, solves };
}
