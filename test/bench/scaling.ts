/** One script of writes and queries, on ten times the rows and on ten times the files. */
import { openDuckInNode } from '../../src/engine/duck/node.ts';
import { Session } from '../../src/engine/session.ts';
import { cpuMillis, inFreshProcess, median, printResults } from './support.ts';

const RUNS = 3;
const GROWTH = 12;
/** Each size is rows, then files. More files bring more rows, as they do in a table that grows. */
const SIZES = {
  rows: [
    [30_000, 20],
    [300_000, 20],
  ],
  files: [
    [10_000, 200],
    [100_000, 2000],
  ],
};

function script(rows, files) {
  return `
    CREATE TABLE stores USING DELTA AS SELECT CAST(id AS INT) AS store, concat('city ', id % 20) AS city FROM range(200);
    CREATE TABLE sales USING DELTA AS
    SELECT id, pmod(hash(id), 200) AS store, pmod(hash(id, 1), 10000) AS amount FROM range(0, ${rows}, 1, ${files});
    SELECT sum(amount) FROM sales WHERE id < ${rows / 10};
    SELECT city, sum(amount) FROM sales JOIN stores USING (store) GROUP BY city;
    MERGE INTO sales t USING (SELECT * FROM sales WHERE id % 101 = 0 AND id < ${rows / 2}) s ON t.id = s.id
    WHEN MATCHED THEN UPDATE SET amount = s.amount + 1;
    OPTIMIZE sales ZORDER BY (store, amount)`;
}

/** Memory is what the process's peak adds to an engine that has started and warmed up. */
async function measure(rows, files) {
  const duck = await openDuckInNode();
  const run = async (sql) => {
    const { error } = (await new Session(duck).run(sql)).at(-1);
    if (error) throw new Error(error.message);
  };
  await run(script(2000, 4));
  globalThis.gc();
  const before = process.memoryUsage.rss();
  const millis = await cpuMillis(() => run(script(rows, files)));
  return { time: millis, memory: (process.resourceUsage().maxRSS * 1024 - before) / 2 ** 20 };
}

function compare([grown, sizes]) {
  const runs = sizes.map((size) =>
    Array.from({ length: RUNS }, () => inFreshProcess(import.meta.filename, ...size)),
  );
  return Object.entries({ time: 'ms', memory: 'MB' }).map(([what, unit]) => {
    const [small, large] = runs.map((each) => median(each.map((run) => run[what])));
    const detail = `${Math.round(small)} to ${Math.round(large)} ${unit}`;
    return {
      measure: `Ten times the ${grown}: ${what}`,
      figure: large / small,
      unit: '×',
      atMost: GROWTH,
      detail,
    };
  });
}

const size = process.argv.slice(2).map(Number);
if (size.length > 0) console.log(JSON.stringify(await measure(size[0], size[1])));
else printResults(Object.entries(SIZES).flatMap(compare));
