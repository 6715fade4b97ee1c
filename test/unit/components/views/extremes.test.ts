/** A learner can type any SQL into any lab, so each view meets runs that it was not made for. */
import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { Picture } from '../../../../src/components/lab/Picture.tsx';
import { PlanPanel } from '../../../../src/components/lab/PlanPanel.tsx';
import { TableList } from '../../../../src/components/lab/SampleTables.tsx';
import { RowsTable } from '../../../../src/components/views/shared/RowsTable.tsx';
import { measureAll } from '../../../../src/lab/figures/index.ts';
import { listLabIds, loadLab } from '../../../../src/lab/node-load.ts';
import { failureOf } from '../../../../src/lab/run.ts';
import { forPage } from '../../../../src/lab/shown.ts';
import { newSession } from '../../../support/engine.ts';

const MOST_ELEMENTS = 15_000;
const MOST_CHARACTERS = 3_000_000;
const HTML = '<blink>';

const labs = listLabIds('labs').map((id) => loadLab('labs', id));
const uses = labs.flatMap((lab) => lab.views.map((view) => ({ ...lab, views: [view] })));
const oneOfEach = new Map(uses.map((lab) => [`${lab.views[0].type} of ${lab.views[0].of}`, lab]));
const times = (count, make, between = ', ') =>
  Array.from({ length: count }, (_, index) => make(index)).join(between);

test.each([
  [
    'thousands of files',
    `CREATE TABLE t PARTITIONED BY (p) AS SELECT id, id p FROM range(4000);
     SELECT count(*) FROM t a JOIN range(9) b ON a.p = b.id; DESCRIBE HISTORY t; SELECT max(id) FROM t WHERE id > 5`,
  ],
  [
    'thousands of tasks',
    `SET spark.sql.shuffle.partitions = 10000; SET spark.sql.adaptive.enabled = false; SET lab.workers = 1024;
     SELECT /*+ MERGE(b) */ max(a.id) FROM range(0, 20000, 1, 2) a JOIN range(0, 20000, 1, 2) b ON a.id = b.id`,
  ],
  [
    'thousands of statements',
    `CREATE TABLE t (id INT); ${times(150, (n) => `INSERT INTO t VALUES (${n})`, ';')};
     ${times(3000, () => 'SET lab.workers = 2', ';')}; OPTIMIZE t`,
  ],
  [
    'hundreds of columns',
    `CREATE TABLE t AS SELECT ${times(600, (n) => `id c${n}`)} FROM range(200); SELECT * FROM t WHERE c1 > 0`,
  ],
  ['long values', "SELECT repeat('x', 100000 - id) FROM range(100)"],
  [
    'HTML',
    `CREATE TABLE t PARTITIONED BY (\`p${HTML}\`) AS SELECT id, '${HTML}' || id \`${HTML}\`, '${HTML}' \`p${HTML}\` FROM range(9);
     UPDATE t SET id = 0 WHERE \`${HTML}\` = '${HTML}1';
     SELECT * FROM t \`a${HTML}\` JOIN t USING (\`${HTML}\`) WHERE \`${HTML}\` > '${HTML}3'`,
  ],
])('every view draws a run with %s, in few elements and as text', async (_, sql) => {
  const session = await newSession();
  const run = forPage({ script: await session.run(sql), workload: null });
  expect(failureOf(run)).toBeNull();
  const last = run.script.at(-1);
  const sweep = { cases: [], points: [], earlier: [] };
  const drawings = [
    ...[...oneOfEach].map(([name, lab]) => [name, h(Picture, { lab, run, runBefore: run, sql, sweep })]),
    ['plan', h(PlanPanel, { plan: last.plan })],
    ['rows', h(RowsTable, { statement: last })],
    ['tables', h(TableList, { tables: session.tables() })],
  ];
  for (const [name, drawing] of drawings) {
    const html = render(drawing);
    expect.soft(html.includes(HTML), name).toBe(false);
    expect.soft(html.match(/<\w/g).length, name).toBeLessThan(MOST_ELEMENTS);
    expect.soft(html.length, name).toBeLessThan(MOST_CHARACTERS);
  }
  for (const { figures } of labs) expect(measureAll(figures, run)).toHaveLength(figures.length);
});
