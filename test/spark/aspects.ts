/**
 * What can be observed of a case. Each aspect is read from Spark and from the lab's report, and the two
 * must be equal, unless it has a rule of its own in `agrees`.
 */
import { isDeepStrictEqual } from 'node:util';
import { CLUSTERING_TOLERANCE_FILES } from '../../src/lab/mechanisms.ts';
import { sum } from '../../src/plan/numbers.ts';
import { run } from '../support/engine.ts';
import { STREAM_ASPECTS } from './flows.ts';
import { HISTORY_ASPECTS } from './history-aspects.ts';
import { OPTIMIZER_ASPECTS } from './optimizer-aspects.ts';
import { race } from './race.ts';
import { readsFromSizes } from './reads-from-sizes.ts';

function comparableRows(rows, query) {
  // An ORDER BY inside parentheses is a window's or a subquery's.
  let outermost = query;
  while (/\([^()]*\)/.test(outermost)) outermost = outermost.replace(/\([^()]*\)/g, '');
  const isOrdered = outermost.includes('ORDER BY');
  return isOrdered ? rows : rows.toSorted((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1));
}

function operators(node) {
  return node.name === 'Subquery' ? [] : [node, ...node.children.flatMap(operators)];
}

function joinsOf(plan) {
  return operators(plan)
    .filter(({ role }) => role === 'join')
    .map(({ name, detail }) =>
      [
        name,
        /\b(Inner|Cross|\w+Outer|Left(Semi|Anti))\b/.exec(detail)?.[0],
        /Build(Left|Right)/.exec(detail)?.[0],
      ]
        .filter(Boolean)
        .join(' '),
    );
}

function shufflesOf({ plan, shuffles }) {
  const all = operators(plan.final);
  return all
    .filter(({ name }) => name === 'ShuffleQueryStage')
    .map((node) => ({
      ...shuffles.find(({ stage }) => stage === Number(node.detail)),
      read:
        all.find(({ name, children }) => name === 'AQEShuffleRead' && children[0] === node)?.detail ??
        'plain',
    }));
}

/** Sizes and times depend on the writer and the machine. */
function counts(metrics) {
  return Object.fromEntries(
    Object.entries(metrics)
      .filter(([name]) => /^num(?!.*Bytes)/.test(name))
      .map(([name, value]) => [name, Number(value)])
      .sort(),
  );
}

/** Files go by their place in the log. A scan of no file is left out, as a plan may drop it. */
function filesByTable(scans, pick) {
  return scans
    .map((scan) => [scan.table, pick(scan)])
    .filter(([, files]) => files !== 0 && files.length !== 0)
    .sort();
}

async function inTurn(items, work) {
  const results = [];
  for (const item of items) results.push(await work(item));
  return results;
}

export const ASPECTS = {
  ...HISTORY_ASPECTS,
  ...OPTIMIZER_ASPECTS,
  rows: {
    spark: async ({ result }, { query }) => comparableRows((await result()).rows, query),
    lab: async ({ report }, { query }) => comparableRows((await report()).rows, query),
  },
  types: {
    spark: async ({ result }) => (await result()).types,
    lab: async ({ report }) => (await report()).columnTypes,
  },
  columns: {
    spark: async ({ result }) => (await result()).columns,
    lab: async ({ report }) => (await report()).columns,
  },
  files: {
    spark: async ({ firstPlan, positionOf }) =>
      filesByTable((await firstPlan()).scans, ({ table, paths }) =>
        paths.map((path) => positionOf(table, path)).sort((a, b) => a - b),
      ),
    lab: async ({ report }) =>
      filesByTable((await report()).scans, ({ files }) =>
        files.flatMap(({ requests }, position) => (requests > 0 ? [position] : [])),
      ),
  },
  filesRead: {
    spark: async ({ finalPlan }, { table }) =>
      filesByTable(
        (await finalPlan()).scans.filter(({ table: own }) => own === table),
        ({ filesRead }) => filesRead,
      ),
    lab: async ({ report }, { table }) =>
      filesByTable(
        (await report()).scans.filter(({ table: own }) => own === table),
        ({ filesRead }) => filesRead,
      ),
  },
  scanRows: {
    spark: async ({ finalPlan }) => (await finalPlan()).scans.map(({ rowsOutput }) => rowsOutput),
    lab: async ({ report }) => (await report()).scans.map(({ rowsRead }) => rowsRead),
  },
  scanTasks: {
    spark: async ({ call }, { table }) => call('tasks', { sql: `SELECT * FROM ${table}` }),
    lab: async ({ report }) => (await report()).scans[0].tasks,
  },
  firstJoins: {
    spark: async ({ firstPlan }) => (await firstPlan()).joins,
    lab: async ({ explained }) => joinsOf((await explained()).plan.initial),
  },
  firstExchanges: {
    spark: async ({ firstPlan }) => (await firstPlan()).exchanges,
    lab: async ({ explained }) =>
      operators((await explained()).plan.initial).filter(({ role }) => role === 'shuffle').length,
  },
  finalJoins: {
    spark: async ({ finalPlan }) => (await finalPlan()).joins,
    lab: async ({ report }) => joinsOf((await report()).plan.final),
  },
  cachedScans: {
    spark: async ({ firstPlan }) => (await firstPlan()).cachedScans,
    lab: async ({ report }) =>
      operators((await report()).plan.final).filter(({ name }) => name.startsWith('Scan In-memory table'))
        .length,
  },
  shuffleReads: {
    spark: async ({ shuffles }) =>
      (await shuffles()).map(({ read, tasks, rows, bytes }) => ({ read, tasks, rows, bytes })),
    lab: async ({ report }) =>
      shufflesOf(await report()).map(({ read, tasks, rows, bytes }) => ({
        read,
        tasks: read === 'plain' ? [] : tasks.map(({ reducers, mappers }) => [...reducers, ...mappers]),
        rows,
        bytes,
      })),
    agrees: (lab, spark) =>
      isDeepStrictEqual(
        ...[lab, spark].map((shuffles) => shuffles.map(({ bytes: _, ...decided }) => decided)),
      ),
    sizes: (lab, spark) => [lab, spark].map((shuffles) => sum(shuffles.map(({ bytes }) => bytes))),
  },
  readsFromSparkSizes: {
    spark: async ({ shuffles }) =>
      (await shuffles()).map(({ read, tasks, bytes, blocks }) => ({ read, tasks, bytes, blocks })),
    lab: async ({ report, session }) => ({
      join: (await report()).joins[0],
      bytes: sum((await report()).shuffles.map(({ bytes }) => bytes)),
      settings: session.settings,
    }),
    agrees: ({ join, settings }, spark) =>
      isDeepStrictEqual(
        readsFromSizes(
          spark.map(({ blocks }) => blocks),
          join,
          settings,
        ),
        spark.map(({ read, tasks }) => ({ read, tasks })),
      ),
    sizes: (lab, spark) => [lab.bytes, sum(spark.map(({ bytes }) => bytes))],
  },
  race,
  commit: {
    spark: async ({ call }, { table }) => {
      const [{ version, operation, operationMetrics }] = await call('history', { table });
      return { version, operation, metrics: counts(operationMetrics) };
    },
    lab: async ({ session }, { table }) => {
      const [, log] = [...session.exportTable(table)].findLast(([path]) => path.endsWith('.json'));
      const { operation, operationMetrics } = JSON.parse(
        new TextDecoder().decode(log).split('\n')[0],
      ).commitInfo;
      return {
        version: session.tables().find(({ name }) => name === table).version,
        operation,
        metrics: counts(operationMetrics),
      };
    },
  },
  commits: {
    spark: async ({ call }, { table }) =>
      (await call('history', { table }))
        .map(({ operation, operationMetrics }) => ({ operation, metrics: counts(operationMetrics) }))
        .reverse(),
    lab: ({ session }, { table }) =>
      [...session.exportTable(table)]
        .filter(([path]) => path.endsWith('.json'))
        .map(([, log]) => JSON.parse(new TextDecoder().decode(log).split('\n')[0]).commitInfo)
        .map(({ operation, operationMetrics }) => ({ operation, metrics: counts(operationMetrics) })),
  },
  // The stage that writes the files, with what it reads from a shuffle. The query is the write.
  writeStage: {
    spark: ({ call }, { query }) => call('write_stage', { sql: query }),
    lab: async ({ report }) => {
      const { stages, shuffles } = await report();
      const { tasks, after } = stages.at(-1);
      const { rows = 0, bytes = 0 } = shuffles.find(({ stage }) => after.includes(stage)) ?? {};
      return { tasks: tasks.length, rows, bytes };
    },
  },
  // Only measured: the two Parquet writers are not meant to agree.
  tableBytes: {
    spark: async ({ call }, { table }) =>
      Number((await call('history', { table }))[0].operationMetrics.numOutputBytes),
    lab: ({ session }, { table }) => session.tables().find(({ name }) => name === table).bytes,
    agrees: (lab, spark) => lab > 0 && spark > 0,
    sizes: (lab, spark) => [lab, spark],
  },
  ...STREAM_ASPECTS,
  probes: {
    spark: ({ call }, { probes }) =>
      inTurn(
        probes,
        async (sql) => (await call('plan', { sql, run: false, shuffles: false })).scans[0].paths.length,
      ),
    lab: ({ session }, { probes }) =>
      inTurn(probes, async (sql) => (await run(session, sql)).scans[0].filesRead),
    agrees: (lab, spark) =>
      lab.every((files, index) => Math.abs(files - spark[index]) <= CLUSTERING_TOLERANCE_FILES),
  },
};
