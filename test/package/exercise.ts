/** Uses an installed package as its user would: from another folder, on the machine's own Node. */
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

/** Without what npm and the checkout add, which is Node 24 above all. That stays as a last resort. */
const plainEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_)|NODE$|NODE_PATH$)/.test(name)),
  ),
  PATH: [
    ...process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules')),
    dirname(process.execPath),
  ].join(delimiter),
  // As under `npm test`. It must not move the user's paths.
  INIT_CWD: process.cwd(),
};

/** Gives standard output, and rejects if the command fails. */
export async function run(cwd, command, args, env = {}) {
  const options = { cwd, env: { ...plainEnv, ...env }, maxBuffer: 2 ** 28 };
  return (await promisify(execFile)(command, args, options)).stdout;
}

/** Makes a repository of `folder`, and gives its address for npm. */
export async function commitAll(folder) {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  await run(folder, 'git', ['init', '--quiet']);
  await run(folder, 'git', ['add', '--force', '.']);
  await run(folder, 'git', [...identity, 'commit', '--quiet', '--no-gpg-sign', '--message', 'Everything']);
  return `git+${pathToFileURL(folder)}`;
}

const SCRIPT = `CREATE TABLE t USING DELTA PARTITIONED BY (p) AS SELECT id, id % 3 AS p FROM range(300);
OPTIMIZE t ZORDER BY (id);
EXPLAIN SELECT p, count(*) FROM t GROUP BY p`;

async function checkServe(project, bin) {
  const server = spawn(bin, ['serve', '--port', '0'], {
    cwd: project,
    env: plainEnv,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(server, 'close');
  try {
    const [line] = await Promise.race([once(createInterface(server.stdout), 'line'), closed]);
    assert.match(String(line), /^Lakehouse Lab is at http:\/\/127\.0\.0\.1:\d+\//);
    const home = new URL(line.split(' ').at(-1));
    const get = async (path) => {
      const response = await fetch(new URL(path, home));
      assert.equal(response.status, 200, path);
      return response.text();
    };
    const chapter = await get('chapters/caching/');
    assert.match(chapter, /data-lab="caching\//);
    await get(/"([^"]*\/_astro\/[^"]*\.js)"/.exec(chapter)[1]);
    assert.match(await get('notices.txt'), /@duckdb\/duckdb-wasm/);
    return home.pathname;
  } finally {
    server.kill();
    await closed;
  }
}

/** Tries every command of the package installed in `project`, and gives the base path that it serves. */
export async function exercise(project) {
  const bin = join(project, 'node_modules/.bin/lakehouse-lab');
  const call = (line) => run(project, bin, line.split(' '));
  const json = async (line) => JSON.parse(await call(`${line} --json`));

  const labs = await json('labs');
  const inCheckout = await run('.', process.execPath, ['src/cli/main.ts', 'labs', '--json']);
  assert.deepEqual(labs, JSON.parse(inCheckout));
  const { id } = labs.find(({ chapter, graded }) => graded && chapter === 'low-shuffle-merge');
  assert.equal((await json(`run --lab ${id} --solution`)).solved, true);
  assert.equal(JSON.parse(await call(`notebook --lab ${id}`)).nbformat, 4);

  writeFileSync(join(project, 'script.sql'), SCRIPT);
  const { statements } = await json('run script.sql --export tables');
  writeFileSync(join(project, 'plan.txt'), statements[2].rows[0][0]);
  assert.equal((await json('plan plan.txt')).shuffles, 1);
  const table = await json('table tables/t --where p=1');
  assert.deepEqual([table.version, table.where.filesRead * 3], [1, table.liveFiles]);
  const zip = 'node_modules/lakehouse-lab/bundle/dist/inspect/example-log.zip';
  assert.notDeepEqual((await json(`table ${zip}`)).findings, []);
  await assert.rejects(call('run --lab nothing'), { code: 1, stderr: /There is no lab/ });

  const notices = join(project, 'node_modules/lakehouse-lab/bundle/THIRD-PARTY-NOTICES.txt');
  assert.match(readFileSync(notices, 'utf8'), /^core-js \d/m);
  return checkServe(project, bin);
}
