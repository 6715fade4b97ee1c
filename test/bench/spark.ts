/** The same scripts over the same files, on our engine and on local PySpark with Delta. Both are warm. */
import { openDuckInNode } from '../../src/engine/duck/node.ts';
import { loadLab } from '../../src/lab/node-load.ts';
import { labKeyNote } from '../../src/lab/notebook/lab-keys.ts';
import { stepsOf } from '../../src/lab/notebook/portable.ts';
import { failureOf } from '../../src/lab/run.ts';
import { Workbench } from '../../src/lab/workbench.ts';
import { startSpark } from '../spark/spark.ts';
import { medianOf, printResults, wallMillis } from './support.ts';

/** The first lab of each core chapter. */
const LABS = [
  'dynamic-file-pruning/star-join',
  'caching/cold-and-warm',
  'adaptive-query-execution/skew',
  'range-joins/number-line',
  'low-shuffle-merge/both-merges',
];
const WARM_UPS = 2;
const RUNS = 3;
const SPEED_UP = 10;

async function warmMedian(measure) {
  await medianOf(WARM_UPS, measure);
  return medianOf(RUNS, measure);
}

/** `writes` is whether the script changes its tables, so that each run needs new copies. */
function timeOnSpark(spark, session, script, writes) {
  const steps = stepsOf(script).filter((step) => !('command' in step && labKeyNote(step.command)));
  let tables: Record<string, string> | undefined;
  return warmMedian(async () => {
    const isNew = !tables || writes;
    if (isNew) tables = spark.exportTables(session);
    await spark.call('reset', { tables });
    // Our engine has its logs loaded too.
    for (const name of isNew ? Object.keys(tables) : [])
      await spark.call('execute', { sql: `SELECT count(*) FROM ${name}` });
    return wallMillis(async () => {
      for (const { sql } of steps) await spark.call('execute', { sql });
    });
  });
}

// Ours goes first, while no JVM competes for the cores.
const workbench = new Workbench(await openDuckInNode());
const cases = [];
for (const lab of LABS.map((id) => loadLab('labs', id))) {
  const { run, states } = await workbench.run(lab, lab.starter);
  if (failureOf(run)) throw new Error(`${lab.id}: ${failureOf(run).message}`);
  const ours = await warmMedian(() => wallMillis(() => workbench.run(lab, lab.starter)));
  cases.push({ lab, ours, session: states[0], writes: run.script.some(({ write }) => write) });
}

const spark = await startSpark();
try {
  const results = [];
  for (const { lab, ours, session, writes } of cases) {
    const theirs = await timeOnSpark(spark, session, lab.starter, writes);
    const detail = `${Math.round(ours)} against ${Math.round(theirs)} ms`;
    results.push({ measure: lab.id, figure: theirs / ours, unit: '×', atLeast: SPEED_UP, detail });
  }
  printResults(results);
} finally {
  await spark.stop();
}
