/** Runs every lab of a chapter 50 times, and looks for memory that is never given back. `CHAPTER` picks another. */
import { openDuckInNode } from '../../src/engine/duck/node.ts';
import { listLabIds, loadLab } from '../../src/lab/node-load.ts';
import { SHOWN_ROWS } from '../../src/lab/run.ts';
import { Workbench } from '../../src/lab/workbench.ts';
import { inFreshProcess, printResults } from './support.ts';

const ROUNDS = 50;
const MEGABYTE = 2 ** 20;
/** Compiled code alone adds a few megabytes. */
const NO_GROWTH = 10;

/** JavaScript's heap, and the buffers outside it, of which DuckDB's memory is one. */
function heldBytes() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

async function measure(chapter) {
  const ids = listLabIds('labs').filter((id) => id.startsWith(`${chapter}/`));
  if (ids.length === 0) throw new Error(`No lab belongs to the chapter ${chapter}.`);
  const labs = ids.map((id) => loadLab('labs', id));
  const workbench = new Workbench(await openDuckInNode());
  const heldAfter = async (rounds) => {
    for (let round = 0; round < rounds; round++)
      for (const lab of labs) await workbench.run(lab, lab.starter, { maxRows: SHOWN_ROWS });
    return heldBytes();
  };
  const halfway = await heldAfter(ROUNDS / 2);
  const growth = (await heldAfter(ROUNDS / 2)) - halfway;
  return { peak: (process.resourceUsage().maxRSS * 1024) / MEGABYTE, growth: growth / MEGABYTE };
}

if (process.argv[2]) console.log(JSON.stringify(await measure(process.argv[2])));
else {
  const chapter = process.env.CHAPTER ?? 'caching';
  const { peak, growth } = inFreshProcess(import.meta.filename, chapter);
  printResults([
    { measure: `${chapter}: the process's peak`, figure: peak, unit: 'MB', atMost: 1000 },
    {
      measure: `${chapter}: growth in the last ${ROUNDS / 2} rounds`,
      figure: growth,
      unit: 'MB',
      atMost: NO_GROWTH,
    },
  ]);
}
