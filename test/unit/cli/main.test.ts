import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, it, vi } from 'vitest';
import { dispatch } from '../../../src/cli/dispatch.ts';
import { BRIEF_ENGINE } from '../../support/v8-flags.ts';

const folder = mkdtempSync(join(tmpdir(), 'lakehouse-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Calls the command as npm does for a user who stands in `folder`, where script.sql holds `sql`. */
function cli(call, sql = '') {
  writeFileSync(join(folder, 'script.sql'), sql);
  // Without the cache, each call would strip and compile the whole engine again.
  const env = { ...process.env, INIT_CWD: folder, NODE_COMPILE_CACHE: resolve('.cache/node') };
  return spawnSync(
    process.execPath,
    [...BRIEF_ENGINE, 'src/cli/main.ts', ...call.split(' ').filter(Boolean)],
    {
      env,
      encoding: 'utf8',
    },
  );
}

/** The same within this process, for calls that start no engine: a new process takes a second to load. */
async function quickCli(call, sql = '') {
  writeFileSync(join(folder, 'script.sql'), sql);
  const printed = { stdout: '', stderr: '' };
  const printTo = (stream) => (text) => {
    printed[stream] += text;
  };
  vi.stubEnv('INIT_CWD', folder);
  vi.spyOn(console, 'log').mockImplementation(printTo('stdout'));
  vi.spyOn(console, 'error').mockImplementation(printTo('stderr'));
  vi.spyOn(process.stdout, 'write').mockImplementation(printTo('stdout'));
  try {
    const status = await dispatch(call.split(' ').filter(Boolean));
    return { status, ...printed };
  } finally {
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
  }
}

const TABLE = 'CREATE TABLE t USING DELTA AS SELECT /*+ REPARTITION_BY_RANGE(4, id) */ id FROM range(2000);';

it('prints every row, and just the promised fields, as JSON', () => {
  const sql = `\uFEFF${TABLE}\r\nSELECT id, NULL AS n FROM t WHERE id < 1200 ORDER BY id`;
  const { status, stdout } = cli('run script.sql --json', Buffer.from(sql, 'utf16le'));
  const { solved, statements } = JSON.parse(stdout);
  expect([status, solved]).toEqual([0, null]);
  expect(statements[1]).toEqual({
    sql: 'SELECT id, NULL AS n FROM t WHERE id < 1200 ORDER BY id',
    error: null,
    warnings: [],
    columns: ['id', 'n'],
    rows: Array.from({ length: 1200 }, (_, id) => [String(id), null]),
    scans: [
      {
        table: 't',
        filesTotal: 4,
        filesRead: 3,
        rowsRead: expect.any(Number),
        bytesRead: expect.any(Number),
      },
    ],
    joins: [],
    metrics: expect.any(Object),
  });
});

it('shows people the rows, the files read and the place of an error, and stops there', () => {
  const { status, stdout, stderr } = cli(
    'run script.sql',
    `${TABLE}\nSELECT id FROM t WHERE id = 7;\nSELECT idd FROM t;\nSELECT 'late'`,
  );
  expect(status).toBe(1);
  expect(stdout).toMatch(/id\n--\n7\n\(1 row\)\nScan t: 1 of 4 files read/);
  expect(stdout).not.toContain('late');
  expect(stderr).toMatch(/script.sql:3:8: error: .*\n {2}3 \| SELECT idd FROM t;\n {4}\| {8}\^{3}\n/);
});

it('lets no control code reach the terminal, in a value or in an error', () => {
  const sql = String.raw`SELECT 'a\u001b\u007f\u009b' AS v; SELECT CAST('\u001b[31m' AS INT)`;
  const { stdout, stderr } = cli('run script.sql', sql);
  expect(stdout).toContain(`\n${String.raw`a\u001b\u007f\u009b`}\n`);
  expect(stderr).toContain(String.raw`error: '\u001b[31m' is not`);
  expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]/u);
});

it('exports Delta tables, but never over others', () => {
  expect(cli('run script.sql --export out', TABLE).status).toBe(0);
  expect(readdirSync(join(folder, 'out/t')).filter((name) => name.endsWith('.parquet'))).toHaveLength(4);
  expect(readdirSync(join(folder, 'out/t/_delta_log'))).toContain('00000000000000000000.json');
  expect(cli('run script.sql --export out', TABLE)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('is not empty'),
  });
});

it('lists labs, runs one, and grades a challenge', async () => {
  const labs = JSON.parse((await quickCli('labs --json')).stdout);
  expect(labs).toContainEqual({ id: 'home/pruning', chapter: 'home', graded: false });
  const counted = JSON.parse(
    cli('run --lab home/pruning script.sql --json', 'SELECT count(*) FROM sales_sorted').stdout,
  );
  expect(counted.statements[0].rows).toEqual([['16000']]);
  const id = 'range-joins/challenge';
  expect(labs).toContainEqual({ id, chapter: 'range-joins', graded: true });
  expect(JSON.parse(cli(`run --lab ${id} --json`).stdout).solved).toBe(false);
  expect(JSON.parse(cli(`run --lab ${id} --solution --json`).stdout).solved).toBe(true);
});

it.each([
  ['', 2, 'Name a command'],
  ['rnu', 2, 'Did you mean `run`?'],
  ['run', 2, 'Give a SQL file'],
  ['run a.sql b.sql', 2, 'Give one SQL file'],
  ['run script.sql --jsn', 2, 'Did you mean `--json`?'],
  ['run script.sql --solution', 2, '--solution needs --lab'],
  ['serve --port 70000', 2, '0 to 65535'],
  ['run missing.sql', 1, 'Cannot read missing.sql: it does not exist'],
  ['run .', 1, 'it is a folder'],
  ['run --lab home/prunning', 1, 'Did you mean `home/pruning`?'],
  ['run --lab home/pruning --solution', 1, 'has no solution'],
])('refuses `%s` with exit code %i', async (call, status, message) => {
  expect(await quickCli(call)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

it('helps', async () => {
  expect(await quickCli('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('serve') });
  expect(await quickCli('run --help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--export'),
  });
});

it('prints a notebook that holds the file', async () => {
  const { status, stdout } = await quickCli('notebook --lab home/pruning script.sql', 'SELECT 42 AS mine');
  expect([status, JSON.parse(stdout).nbformat]).toEqual([0, 4]);
  expect(stdout).toContain('SELECT 42 AS mine');
  expect(cli('notebook script.sql').status).toBe(2);
  expect(await quickCli('notebook --lab home/pruning --solution')).toMatchObject({ status: 1, stdout: '' });
});
