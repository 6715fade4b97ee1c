/** The page's side of a fault, against workers that the test scripts and a clock that it turns. */
import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { LabController } from '../../../../src/components/lab/controller.ts';
import { engineStatus } from '../../../../src/components/lab/engine/client.ts';
import { loadLab } from '../../../../src/lab/node-load.ts';
import '../../../../src/components/lab/panels.ts';

vi.mock('../../../../src/components/lab/engine/download.ts', () => ({
  downloadWasm: async () => ({}),
}));

const workers = [];
const ran = [];

/** It never finishes the SQL `deaf`, and is spent after `hungry`. */
class FakeWorker extends EventTarget {
  constructor() {
    super();
    workers.push(this);
  }
  terminate() {
    this.dead = true;
  }
  postMessage({ type, sql, journal }) {
    if (this.dead || type === 'abort') return;
    const reply = (data, delay) => setTimeout(() => this.dead || this.onmessage({ data }), delay);
    reply({ type: 'alive' }, 0);
    if (type === 'run') ran.push({ sql, journal: structuredClone(journal.runs) });
    if (sql === 'deaf') return;
    if (sql?.startsWith('INSERT')) reply({ type: 'kept', sql }, 5);
    const result = { run: { script: [], workload: null }, tables: [] };
    reply({ type: 'result', result, spent: sql === 'hungry' }, 10);
  }
}

vi.stubGlobal('Worker', FakeWorker);
vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval', 'clearInterval'] });
afterAll(() => vi.useRealTimers().unstubAllGlobals());
beforeEach(() => void ran.splice(0));

async function seconds(count) {
  await vi.dynamicImportSettled();
  await vi.advanceTimersByTimeAsync(count * 1000);
  await vi.dynamicImportSettled();
}

function open(id, keepState = false) {
  const lab = { ...loadLab('labs', 'playground/sample-tables'), id, keepState };
  const controller = new LabController(lab, { figures: [], tables: [], sweep: [], notices: [] });
  const type = (sql) => {
    controller.edit(sql);
    controller.run();
  };
  return Object.assign(controller, { type, lab: async () => lab });
}

test('Run pressed repeatedly runs once, and each run is a script of its own in the journal', async () => {
  const lab = open('a', true);
  for (const sql of ['INSERT 1', 'SELECT', 'INSERT 2', 'SELECT']) {
    for (let press = 0; press < 4; press++) lab.type(sql);
    await seconds(1);
  }
  expect(ran).toHaveLength(4);
  expect(ran.at(-1).journal).toEqual([['INSERT 1'], ['INSERT 2']]);
});

test('of many requests, the last wins', async () => {
  const lab = open('a');
  for (let value = 0; value < 50; value++) lab.type(`SELECT ${value}`);
  await seconds(1);
  await seconds(1);
  expect(ran.map(({ sql }) => sql)).toEqual(['SELECT 0', 'SELECT 49']);
  expect(lab.state).toMatchObject({ status: 'done', ranSql: 'SELECT 49' });
});

test.each([
  ['died silently while idle', () => workers.at(-1).terminate()],
  ['ran out of memory', (lab) => lab.type('hungry')],
  [
    'did not hear Stop',
    (lab) => {
      lab.type('deaf');
      return seconds(0.1).then(lab.stop);
    },
  ],
  ['is deep in SQL that has been replaced', (lab) => lab.type('deaf')],
])('another worker takes over from one that %s', async (_, fault) => {
  const lab = open('a');
  lab.type('SELECT 1');
  await seconds(1);
  const before = workers.length;
  await fault(lab);
  await seconds(1);
  lab.type('SELECT 2');
  await seconds(7);
  await seconds(1);
  expect(lab.state).toMatchObject({ status: 'done', ranSql: 'SELECT 2', failure: null });
  expect(workers).toHaveLength(before + 1);
});

test('a lab that waits for a slow run hears of it, and can stop it', async () => {
  const [slow, waiting] = [open('slow'), open('waiting')];
  slow.type('deaf');
  waiting.type('SELECT 1');
  await seconds(12.5);
  expect(engineStatus.state.slow).toMatchObject({ lab: { id: 'slow' }, seconds: 12, silent: true });
  engineStatus.state.slow.stop();
  await seconds(1);
  expect(slow.state).toMatchObject({ sql: 'deaf', failure: 'This run was stopped from another lab.' });
  expect([waiting.state.status, engineStatus.state.slow]).toEqual(['done', null]);
});

test('a run that stays silent for five minutes is ended, and the results before it turn grey', async () => {
  const lab = open('a');
  lab.type('SELECT 1');
  await seconds(1);
  lab.type('deaf');
  await seconds(299);
  expect(lab.state).toMatchObject({ status: 'running', outdated: null });
  await seconds(2);
  expect(lab.state).toMatchObject({ status: 'error', sql: 'deaf', outdated: 'all' });
  expect(lab.state.failure).toContain('silent for 5 minutes');
});
