import { describe, expect, it } from 'vitest';
import { Grader } from '../../../../src/lab/grader/grader.ts';
import { Workbench } from '../../../../src/lab/workbench.ts';
import { duck } from '../../../support/engine.ts';
import { constantsOf, makeLab } from '../fixture.ts';

const workbench = new Workbench(duck);
const grader = new Grader(workbench);

const setup = `CREATE TABLE t USING DELTA AS SELECT /*+ REPARTITION_BY_RANGE(8, id) */
  id, pmod(hash(id, \${seed} + 1), 40) AS k, pmod(hash(id, \${seed} + 2), 1000) AS v FROM range(800)`;
const layOut = (name, rows = '* FROM t') =>
  `CREATE OR REPLACE TABLE ${name} USING DELTA AS SELECT /*+ REPARTITION_BY_RANGE(8, k) */ ${rows};`;
const query = (table = 't') => `SELECT k, sum(v) FROM ${table} WHERE k < 3 GROUP BY k`;
const challenge = (fields) => ({ challenge: { goal: 'Go.', hints: ['Think.'], ...fields } });

async function failures(lab, sql) {
  const verdict = await grader.grade(lab, await workbench.run(lab, sql));
  const labels = verdict.checks.filter(({ passed }) => !passed).map(({ label }) => label);
  expect(verdict.solved).toBe(labels.length === 0);
  return labels;
}

const [ROWS, DATA, SETTINGS, UNSEEN] = [
  'Returns the right rows',
  'Works on the whole data',
  'Keeps the challenge’s settings',
  'Holds on unseen data',
];

describe('a query challenge', () => {
  const FILES = 'Files read (t): at most 2';
  const lab = makeLab(
    challenge({
      budgets: [{ figure: 'filesRead', table: 't', withinTimesPar: 2 }],
      locked: ['spark.sql.adaptive.enabled'],
    }),
    { setup, solution: layOut('t') + query() },
    'test/query',
  );

  it.each([
    ['the solution', lab.solution, []],
    [
      'other names, another order and a decimal',
      `${layOut('t')} SELECT k AS a, CAST(sum(v) AS DECIMAL(12, 2)) FROM t WHERE k < 3 GROUP BY k ORDER BY k DESC`,
      [],
    ],
    ['a full copy with an added column', layOut('u', '*, v + 1 AS w FROM t') + query('u'), []],
    ['a setting set to what it was', `SET lab.scale = 1; ${lab.solution}`, []],
    ['too much work', query(), [FILES]],
    [
      'the same work under another name',
      `CREATE TABLE u USING DELTA AS SELECT /*+ REPARTITION_BY_RANGE(8, id) */ * FROM t; ${query('u')}`,
      [FILES],
    ],
    ['wrong values', layOut('t') + query().replace('sum', 'max'), [ROWS]],
    ['a repeated row', `${lab.solution} UNION ALL SELECT 0, 0`, [ROWS]],
    ['no query at the end', `${lab.solution}; SHOW TABLES`, [ROWS, FILES, DATA]],
    ['an empty script', '', [ROWS, FILES, DATA]],
    ['an error', 'SELECT nothing', ['Runs without an error']],
    [
      'a filtered table',
      `CREATE OR REPLACE TABLE t USING DELTA AS SELECT /*+ COALESCE(1) */ * FROM t WHERE k < 3; ${query()}`,
      [DATA],
    ],
    ['changed rows', layOut('t', 'id, k, if(k < 3, v, 0) AS v FROM t') + query(), [DATA]],
    [
      'an aggregated table',
      `CREATE TABLE a USING DELTA AS SELECT /*+ COALESCE(1) */ k, sum(v) AS v FROM t GROUP BY k; ${query('a')}`,
      [FILES, DATA],
    ],
    [
      'a changed table behind a view',
      `${layOut('t', 'id, if(k < 3, k, 39) AS k, v FROM t')} CREATE TEMP VIEW w AS SELECT * FROM t; ${query('w')}`,
      [DATA],
    ],
    [
      'a cached result',
      `CACHE TABLE c AS ${query()}; SELECT * FROM c UNION ALL SELECT k, v FROM t WHERE id < 0`,
      [DATA],
    ],
    ['a changed scale', `SET lab.scale = 1000; ${lab.solution}`, [SETTINGS]],
    [
      'a setting changed and put back',
      `SET lab.cores = 1; ${layOut('t')} RESET lab.cores; ${query()}`,
      [SETTINGS],
    ],
    ['a locked setting', `SET spark.sql.adaptive.enabled = false; ${lab.solution}`, [SETTINGS]],
  ])('grades %s', async (_, sql, expected) => {
    expect(await failures(lab, sql)).toEqual(expected);
  });

  it('fails constants, even beside a token scan', async () => {
    const constants = constantsOf((await workbench.run(lab, query())).run.script[0]);
    expect(await failures(lab, constants)).toEqual([FILES, DATA]);
    expect(
      await failures(lab, `${constants.replace(/LIMIT \d+$/, '')} UNION ALL SELECT k, v FROM t WHERE id < 0`),
    ).toEqual([UNSEEN]);
  });
});

it('refuses added columns when the solution prepares no table', async () => {
  const larger = (from) => `SELECT count(*) FROM ${from} WHERE v > usual`;
  const averaged = 'SELECT *, avg(v) OVER (PARTITION BY k) AS usual FROM t';
  const budgets = [{ figure: 'rowsShuffled', withinTimesPar: 1 }];
  const lab = makeLab(challenge({ budgets }), { setup, solution: larger(`(${averaged})`) }, 'test/widened');
  expect(await failures(lab, `CREATE TABLE u USING DELTA AS ${averaged}; ${larger('u')}`)).toEqual([DATA]);
  expect(await failures(lab, layOut('t') + lab.solution)).toEqual([]);
});

describe('a challenge that writes', () => {
  const insert = 'INSERT INTO t SELECT id + 800, k + 100, v FROM t WHERE k = 0';
  const files = { setup, solution: layOut('t') + insert };
  const lab = makeLab(
    challenge({ budgets: [{ figure: 'filesRead', atMost: 1 }], tables: ['t'] }),
    files,
    'test/write',
  );

  it.each([
    ['the solution', lab.solution, []],
    ['too much work', insert, ['Files read: at most 1']],
    ['the wrong change', `${lab.solution} AND id < 400`, ['Leaves the right rows in t']],
    ['the work done before the measured statement', `${insert}; ${insert} AND id < 0`, [DATA]],
  ])('grades %s', async (_, sql, expected) => {
    expect(await failures(lab, sql)).toEqual(expected);
  });

  it('allows any steps when the budget counts them all', async () => {
    const budgets = [{ figure: 'rowsRead', of: 'all', atMost: 1000 }];
    const all = makeLab(challenge({ budgets }), { setup, solution: insert }, 'test/all');
    expect(await failures(all, `${insert} AND id < 400; ${insert} AND id BETWEEN 400 AND 799`)).toEqual([]);
    const staged = 'CREATE TABLE s USING DELTA AS SELECT * FROM t WHERE k = 0';
    expect(await failures(all, `${staged}; ${insert.replace('FROM t', 'FROM s')}`)).toEqual([]);
    expect(await failures(all, layOut('t') + layOut('t') + insert)).toEqual(['Rows read: at most 1,000']);
  });
});

it('measures the workload, which a view cannot redirect to less data', async () => {
  const budgets = [{ figure: 'filesRead', atMost: 2 }];
  const lab = makeLab(
    challenge({ budgets }),
    { setup, solution: layOut('t'), workload: query() },
    'test/workload',
  );
  expect(await failures(lab, lab.solution)).toEqual([]);
  expect(await failures(lab, `${layOut('u')} ${query('u')}`)).toEqual(['Files read: at most 2']);
  const few = 'CREATE TABLE few USING DELTA AS SELECT /*+ COALESCE(1) */ * FROM t WHERE k < 3';
  expect(await failures(lab, `${few}; DROP TABLE t; CREATE TEMP VIEW t AS SELECT * FROM few`)).toEqual([
    DATA,
  ]);
});

it('starts each run afresh, unless the lab keeps its state', async () => {
  const hasTable = async (lab) => (await workbench.run(lab, 'SELECT 1')).end.tables().length === 1;
  const [fresh, kept] = [
    makeLab({}, { setup }, 'test/fresh'),
    makeLab({ keepState: true }, { setup }, 'test/kept'),
  ];
  for (const lab of [fresh, kept]) await workbench.run(lab, 'DROP TABLE t');
  expect([await hasTable(fresh), await hasTable(kept)]).toEqual([true, false]);
  workbench.forget(kept);
  expect(await hasTable(kept)).toBe(true);
});
