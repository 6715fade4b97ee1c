/** Opens large logs in the table inspector, in a real browser. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { chromium } from 'playwright-core';
import { findBrowser } from '../browser/support/find-browser.ts';
import { add, definition, field, logTexts } from '../support/logs.ts';
import { pageMegabytes, serveSite } from './browser/site.ts';

const RUNS = 3;
const FILES_PER_COMMIT = 500;
const COLUMNS = Array.from({ length: 12 }, (_, index) => `column_${index}`);

function zippedLog(files) {
  const rangesOf = (file) =>
    Object.fromEntries(COLUMNS.map((name, index) => [name, [file * index, file * index + 5000]]));
  const commits = Array.from({ length: files / FILES_PER_COMMIT }, (_, commit) =>
    Array.from({ length: FILES_PER_COMMIT }, (_, index) => {
      const file = commit * FILES_PER_COMMIT + index;
      const day = `${commit % 365}`;
      return add(
        `day=${day}/part-${file}-7f3a9c1e-52b4-4d0e-9a61-c8e2f04b7d35.snappy.parquet`,
        rangesOf(file),
        { partitionValues: { day } },
      );
    }),
  );
  const fields = [...COLUMNS, 'day'].map((name) => field(name, 'long'));
  const texts = logTexts([definition(fields, { partitionColumns: ['day'] }), ...commits]);
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(texts).map(([path, text]) => [path, Buffer.from(text)])), {
      level: 1,
    }),
  );
}

async function openOnce(url, zip) {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    const page = await browser.newPage();
    await page.goto(`${url}inspect/table/`, { waitUntil: 'networkidle' });
    const measured = page.evaluate(async () => {
      await new Promise((resolve) => addEventListener('change', resolve, { capture: true }));
      const started = performance.now();
      const shares = new Set();
      let longestTask = 0;
      new PerformanceObserver((list) => {
        longestTask = Math.max(longestTask, ...list.getEntries().map(({ duration }) => duration));
      }).observe({ type: 'longtask' });
      while (!document.querySelector('.table-report')) {
        if (document.querySelector('.inspect-error'))
          throw new Error(document.querySelector('.inspect-error').textContent);
        shares.add(document.querySelector('progress')?.value);
        await new Promise(requestAnimationFrame);
      }
      const millis = Math.round(performance.now() - started);
      await new Promise((resolve) => setTimeout(resolve, 200));
      return { millis, longestTask, progressSteps: shares.size };
    });
    await page.getByLabel('Open a zip').setInputFiles(zip);
    return {
      ...(await measured),
      peakMegabytes: Math.round(await pageMegabytes(browser, 'VmHWM')),
    };
  } finally {
    await browser.close();
  }
}

const folder = mkdtempSync(join(tmpdir(), 'lakehouse-bench-'));
const server = await serveSite(process.argv[2]);
try {
  const medians = {};
  for (const files of [10_000, 100_000]) {
    // Handed over as bytes, the zip would be decoded by the page's own thread.
    const zip = join(folder, 'log.zip');
    writeFileSync(zip, zippedLog(files));
    const runs = [];
    for (let run = 0; run < RUNS; run++) runs.push(await openOnce(server.url, zip));
    const median = (key) => runs.map((each) => each[key]).sort((a, b) => a - b)[RUNS >> 1];
    medians[`${files} files`] = Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(key)]));
  }
  console.table(medians);
} finally {
  await server.close();
  rmSync(folder, { recursive: true });
}
