/** What a real browser downloads for a chapter, from a host that gzips text and leaves all else as it is. */
import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { chapters, inNewBrowser, serveSite } from './browser/site.ts';
import { printResults } from './support.ts';

const PAGE_KILOBYTES = 120;
const FIRST_RESULT_KILOBYTES = 9500;

/** Stands before the site, since only the host sees what workers ask for. */
async function countingHost(site) {
  const requests = [];
  const server = createServer((request, response) => {
    const noted = { at: Date.now(), bytes: 0 };
    requests.push(noted);
    const headers = request.url.includes('.wasm') ? {} : { 'accept-encoding': 'gzip' };
    get(new URL(request.url, site), { headers }, (answer) => {
      noted.bytes = Number(answer.headers['content-length']);
      answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}${new URL(site).pathname}`,
    /** Of the requests since the last call, those made by `until`, whether or not they had finished. */
    kilobytes: (until = Date.now()) =>
      requests.splice(0).reduce((sum, { at, bytes }) => sum + (at <= until ? bytes : 0), 0) / 1000,
    close: () => server.close().closeAllConnections(),
  };
}

/** A browser that saves data gets neither engine nor editor unasked. It reads to the page's end. */
async function pageWeight(context, url) {
  const page = await context.newPage();
  await page.addInitScript(() => {
    Object.defineProperty(navigator, 'connection', { value: { saveData: true } });
  });
  await page.goto(url);
  await page.evaluate(async () => {
    for (let top = 0; top < document.body.scrollHeight; top += innerHeight) {
      scrollTo({ top, behavior: 'instant' });
      await probe.painted();
    }
  });
  await page.waitForLoadState('networkidle');
  return host.kilobytes();
}

async function firstResultWeight(context, url) {
  const page = await context.newPage();
  await page.goto(url);
  return host.kilobytes(await page.evaluate(async () => performance.timeOrigin + (await probe.firstResult)));
}

async function weighEach(slugs, weigh, what, atMost) {
  const results = [];
  for (const slug of slugs) {
    const figure = await inNewBrowser((context) => {
      host.kilobytes();
      return weigh(context, `${host.url}chapters/${slug}/`);
    });
    results.push({ measure: `${slug}, ${what}`, figure, unit: 'kB', atMost });
  }
  return results;
}

const site = await serveSite();
const host = await countingHost(site.url);
try {
  const [all, core] = [false, true].map((coreOnly) => chapters({ coreOnly }));
  printResults([
    ...(await weighEach(all, pageWeight, 'before engine and editor', PAGE_KILOBYTES)),
    ...(await weighEach(core, firstResultWeight, 'up to the first live result', FIRST_RESULT_KILOBYTES)),
  ]);
} finally {
  host.close();
  await site.close();
}
