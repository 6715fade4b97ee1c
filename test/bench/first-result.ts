/** Opening each core chapter, against a bare page. `RUNS` sets the rounds, in each of which every page has a turn. */
import { serveBarePage } from './browser/bare-page.ts';
import { chapters, inNewBrowser, serveSite } from './browser/site.ts';
import { median, printResults } from './support.ts';

const RUNS = Number(process.env.RUNS ?? 5);
const SLOWDOWN = 1.5;
/** For a new browser to finish starting, and for a closed tab to let go of the cores. */
const REST_MILLIS = 500;

async function visit(context, url) {
  const page = await context.newPage();
  await page.waitForTimeout(REST_MILLIS);
  await page.goto(url);
  const millis = await page.evaluate(() => probe.firstResult);
  await page.close();
  return millis;
}

/** Cold is a new browser with an empty profile. Warm is a second visit, in another tab. */
function visitTwice(url) {
  return inNewBrowser(async (context) => ({
    cold: await visit(context, url),
    warm: await visit(context, url),
  }));
}

const [site, bare] = await Promise.all([serveSite(), serveBarePage()]);
try {
  const slugs = chapters({ coreOnly: true });
  const urls = [bare.url, ...slugs.map((slug) => `${site.url}chapters/${slug}/`)];
  // The server compresses a file when it is first asked for.
  for (const url of urls.slice(0, 2)) await inNewBrowser((context) => visit(context, url));
  const visits = urls.map(() => []);
  for (let round = 0; round < RUNS; round++)
    for (const [index, url] of urls.entries()) visits[index].push(await visitTwice(url));

  printResults(
    ['cold', 'warm'].flatMap((cache) => {
      const [theirs, ...ours] = visits.map((each) => median(each.map((millis) => millis[cache])));
      return ours.map((millis, index) => ({
        measure: `${slugs[index]}, ${cache}`,
        figure: millis / theirs,
        unit: '×',
        atMost: SLOWDOWN,
        detail: `${Math.round(millis)} against ${Math.round(theirs)} ms`,
      }));
    }),
  );
} finally {
  await Promise.all([site.close(), bare.close()]);
}
