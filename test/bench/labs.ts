/** The engine's time for each lab, once it is warm. `LABS=caching,home` keeps to the ids that start so. */
import { openDuckInNode } from '../../src/engine/duck/node.ts';
import { knobExtremes, writeKnob } from '../../src/lab/knobs/knob.ts';
import { listLabIds, loadLab } from '../../src/lab/node-load.ts';
import { SHOWN_ROWS, statementsOf } from '../../src/lab/run.ts';
import { Workbench } from '../../src/lab/workbench.ts';
import { cpuMillis, medianOf, printResults } from './support.ts';

const RUNS = 3;
/** They leave the page time to draw within 200 ms and 1 s. */
const QUERY_MILLIS = 130;
const REWRITE_MILLIS = 700;

const prefixes = (process.env.LABS ?? '').split(',');
const workbench = new Workbench(await openDuckInNode());

async function measure(lab, sql, what) {
  let rewrites = false;
  const runOnce = async () => {
    const { run } = await workbench.run(lab, sql, { maxRows: SHOWN_ROWS });
    rewrites = statementsOf(run, 'all').some(({ kind }) => kind === 'merge' || kind === 'optimize');
  };
  const figure = await medianOf(RUNS, () => cpuMillis(runOnce));
  return {
    measure: `${lab.id}, ${what}`,
    figure,
    unit: 'ms',
    atMost: rewrites ? REWRITE_MILLIS : QUERY_MILLIS,
  };
}

const results = [];
for (const id of listLabIds('labs').filter((id) => prefixes.some((prefix) => id.startsWith(prefix)))) {
  const lab = { ...loadLab('labs', id), keepState: false };
  await workbench.run(lab, lab.starter);
  results.push(await measure(lab, lab.starter, 'run again'));
  const [knob] = lab.knobs;
  const extremes = knob ? knobExtremes(knob).map((value) => writeKnob(knob, lab.starter, value)) : [];
  const moved = extremes.findLast((sql) => sql !== lab.starter);
  if (moved) results.push(await measure(lab, moved, `${knob.id} moved`));
}
printResults(results);
