/** Runs every lab of a chapter 50 times in its page, editors loaded. `CHAPTER` picks another. It needs Linux. */
import { inNewBrowser, labsOn, pageMegabytes, serveSite } from './browser/site.ts';
import { printResults } from './support.ts';

const ROUNDS = Number(process.env.ROUNDS ?? 50);
/** A process keeps some of what it has freed, and compiled code adds to it. */
const NO_GROWTH = 25;

async function measure(context, url) {
  const page = await context.newPage();
  await page.goto(url);
  const ids = await labsOn(page);
  for (const id of ids) await page.evaluate((id) => probe.wake(id), id);
  const devTools = await context.newCDPSession(page);
  const heldAfter = async (rounds) => {
    for (let round = 0; round < rounds; round++)
      for (const id of ids)
        await page.evaluate((id) => probe.time(id, { button: 'Run' }).then(() => probe.settle(id)), id);
    await devTools.send('HeapProfiler.collectGarbage');
    await Promise.all(page.workers().map((worker) => worker.evaluate(() => gc())));
    return pageMegabytes(context.browser(), 'VmRSS');
  };
  const halfway = await heldAfter(ROUNDS / 2);
  const end = await heldAfter(ROUNDS / 2);
  return { halfway, end, peak: await pageMegabytes(context.browser(), 'VmHWM') };
}

const chapter = process.env.CHAPTER ?? 'caching';
const site = await serveSite();
try {
  const { halfway, end, peak } = await inNewBrowser(
    (context) => measure(context, `${site.url}chapters/${chapter}/`),
    ['--js-flags=--expose-gc'],
  );
  printResults([
    { measure: `${chapter}: the peak of the page's process`, figure: peak, unit: 'MB', atMost: 1000 },
    {
      measure: `${chapter}: growth in the last ${ROUNDS / 2} rounds`,
      figure: end - halfway,
      unit: 'MB',
      atMost: NO_GROWTH,
      detail: `${Math.round(halfway)} to ${Math.round(end)} MB`,
    },
  ]);
} finally {
  await site.close();
}
