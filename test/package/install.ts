/** Installs the working tree for real, from a tarball and from git, and tries each. Name one to try it alone. */
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { commitAll, exercise, run } from './exercise.ts';

/** Keyed by their inputs, so taking them along changes only the time that a build takes. */
const CACHES = ['.cache/labs', '.cache/engine', '.cache/fonts'];
const NPM_ENV = { npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_fund: 'false' };

function copy(paths, from, to) {
  for (const path of paths.filter((path) => existsSync(join(from, path))))
    cpSync(join(from, path), join(to, path), { recursive: true, dereference: true });
}

/** What a fresh clone would hold, were everything committed. */
async function cloneTo(folder) {
  const listed = await run('.', 'git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  copy([...listed.split('\0').filter(Boolean), ...CACHES], '.', folder);
}

/** Each gives what to hand to `npm install`. */
const SOURCES = {
  async tarball(clone) {
    // Neither an earlier build nor its base path may reach the package.
    for (const stale of ['dist', 'bundle/dist']) {
      mkdirSync(join(clone, stale), { recursive: true });
      writeFileSync(join(clone, stale, 'stale.html'), '');
    }
    const printed = await run(clone, 'npm', ['pack', '--json'], { ...NPM_ENV, BASE_PATH: '/elsewhere/' });
    const [{ filename, files, size, unpackedSize }] = Object.values(JSON.parse(printed));
    assert.deepEqual(
      files.filter(({ path }) => path.includes('stale.html')),
      [],
    );
    assert.deepEqual(readdirSync(join(clone, 'dist')), ['stale.html']);
    console.log(`${filename}: ${files.length} files, ${size} bytes, ${unpackedSize} unpacked`);
    // The next build then need not run the labs again.
    copy(['.cache/labs'], clone, '.');
    return join(clone, filename);
  },

  git: commitAll,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES);
for (const name of names) {
  assert(name in SOURCES, `Name ${Object.keys(SOURCES).join(' or ')}, not ${name}.`);
  const started = Date.now();
  const folder = mkdtempSync(join(tmpdir(), 'lakehouse-package-'));
  const [clone, project] = [join(folder, 'clone'), join(folder, 'project')];
  try {
    await cloneTo(clone);
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "private": true }');
    console.log((await run(project, 'npm', ['install', await SOURCES[name](clone)], NPM_ENV)).trim());
    rmSync(clone, { recursive: true });
    const installed = readdirSync(join(project, 'node_modules')).filter((entry) => !entry.startsWith('.'));
    assert.deepEqual(installed, ['lakehouse-lab']);
    assert.equal(await exercise(project), '/');
    const node = (await run(project, 'node', ['--version'])).trim();
    console.log(
      `From ${name}: every command works on Node ${node} (${Math.round((Date.now() - started) / 1000)} s)`,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
console.log(`${names.length} passed, 0 failed`);
