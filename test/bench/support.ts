/** What the benchmarks share: clocks, medians, fresh processes and the table of results. */
import { execFileSync } from 'node:child_process';

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median of what `measure` gives in so many runs, one after the other. */
export async function medianOf(runs, measure) {
  const values = [];
  for (let run = 0; run < runs; run++) values.push(await measure(run));
  return median(values);
}

export async function wallMillis(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** The engine has one thread and waits for nothing, so this is its time on a machine that is otherwise idle. */
export async function cpuMillis(work) {
  const started = process.threadCpuUsage();
  await work();
  const { user, system } = process.threadCpuUsage(started);
  return (user + system) / 1000;
}

/** Runs a script that may call `gc()`, and gives the JSON that it prints. */
export function inFreshProcess(script, ...args) {
  const options = { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] } as const;
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc', script, ...args.map(String)], options));
}

function figureText(figure, unit) {
  const digits = unit === '×' && figure < 10 ? 2 : 0;
  return `${figure.toLocaleString('en-US', { maximumFractionDigits: digits, signDisplay: 'negative' })}${unit === '×' ? '' : ' '}${unit}`;
}

/** Each result is `{ measure, figure, unit }` with `atMost` or `atLeast`, and perhaps a `detail`. */
export function printResults(results) {
  const rows = results.map(({ measure, figure, unit, atMost, atLeast, detail = '' }) => [
    measure,
    figureText(figure, unit),
    atMost === undefined ? `at least ${figureText(atLeast, unit)}` : `at most ${figureText(atMost, unit)}`,
    (atMost === undefined ? figure >= atLeast : figure <= atMost) ? 'met' : 'MISSED',
    detail,
  ]);
  const table = [['Measure', 'Figure', 'Target', '', ''], ...rows];
  const widths = table[0].map((_, column) => Math.max(...table.map((row) => row[column].length)));
  for (const row of table) {
    const cells = row.map((cell, column) => cell[column === 1 ? 'padStart' : 'padEnd'](widths[column]));
    console.log(cells.join('  ').trimEnd());
  }
}
