/** Works each lab of the core chapters in its page, from top to bottom. `LABS=caching/sizes` keeps to the ids that start so. */
import { chapters, inNewBrowser, labsOn, serveSite } from './browser/site.ts';
import { printResults } from './support.ts';

const RUNS = 3;
const QUERY_MILLIS = 200;
const REWRITE_MILLIS = 1000;
const TASK_MILLIS = 100;

const prefixes = (process.env.LABS ?? '').split(',');

function limitOf(script) {
  return /(^|;)\s*(MERGE|OPTIMIZE)\b/i.test(script.replace(/--.*/g, '')) ? REWRITE_MILLIS : QUERY_MILLIS;
}

/** A knob may add an OPTIMIZE, so times are ranked by their share of their own limit. */
function ranked(results) {
  return results.toSorted((a, b) => a.figure / a.atMost - b.figure / b.atMost);
}

async function workLab(page, id) {
  const call = (name, ...args) =>
    page.evaluate(([name, args]) => probe[name](...args), [name, [id, ...args]]);
  const medianTime = async (what, action) => {
    const results = [];
    for (let move = 0; move < RUNS; move++) {
      const { millis, script } = await call('time', { ...action, move });
      results.push({ measure: `${id}, ${what}`, figure: millis, unit: 'ms', atMost: limitOf(script) });
    }
    return ranked(results)[RUNS >> 1];
  };

  const { shift, moved, live, knobs } = await call('wake');
  if (!live) await call('time', { button: 'Run' }).then(() => call('settle'));
  const again = await medianTime('run again', { button: 'Run' });
  const moves = [];
  let sweep = null;
  for (const knob of knobs) {
    // Each move but the first lands in the middle of the sweep that the one before began.
    moves.push(await medianTime(`${knob} moved`, { knob }));
    sweep ??= await call('followSweep');
    if (knob !== knobs.at(-1)) await call('time', { button: 'Reset' });
  }
  await call('settle');
  return { id, shift, moved, sweep, times: [again, ...ranked(moves).slice(-1)] };
}

/** An impatient learner, whose runs fall while the editor loads. */
async function pressRunAtOnce(page) {
  await page.evaluate(async () => {
    await probe.firstResult;
    for (let press = 0; press < 10; press++) {
      await probe.settle();
      await probe.time(undefined, { button: 'Run' });
    }
  });
}

async function workChapter(context, slug) {
  const page = await context.newPage();
  const tasks = [];
  const labs = [];
  const visit = async (work) => {
    await page.goto(`${site.url}chapters/${slug}/`);
    await work();
    tasks.push(...(await page.evaluate(() => probe.longTasks())));
    await page.goto('about:blank');
  };
  await visit(() => pressRunAtOnce(page));
  await visit(async () => {
    for (const id of await labsOn(page))
      if (prefixes.some((prefix) => id.startsWith(prefix))) labs.push(await workLab(page, id));
  });
  tasks.sort((a, b) => b.millis - a.millis);
  const [inRun, between] = [true, false].map(
    (running) => tasks.find(({ id }) => Boolean(id) === running) ?? { millis: 0 },
  );
  const shifted = labs.filter(({ shift }) => shift > 0);
  return [
    ...labs.flatMap(({ times }) => times),
    ...labs
      .filter(({ sweep }) => sweep)
      .map(({ id, sweep: { points, frames } }) => ({
        measure: `${id}, pictures during a sweep`,
        figure: frames,
        unit: '',
        // Points that come within one frame share it.
        atLeast: Math.ceil(points / 2),
        detail: `for ${points} points`,
      })),
    {
      measure: `${slug}, labs that shift the layout as they wake`,
      figure: shifted.length,
      unit: '',
      atMost: 0,
      detail: shifted
        .map(({ id, shift, moved }) => `${id}: ${shift.toPrecision(1)} (${[...new Set(moved)]})`)
        .join(', '),
    },
    {
      measure: `${slug}, longest task during a run`,
      figure: inRun.millis,
      unit: 'ms',
      atMost: TASK_MILLIS,
      detail: `${inRun.id ?? 'none of 50 ms'}; between runs, ${between.millis} ms`,
    },
  ];
}

const site = await serveSite();
try {
  for (const slug of chapters({ coreOnly: true }))
    printResults(await inNewBrowser((context) => workChapter(context, slug)));
} finally {
  await site.close();
}
