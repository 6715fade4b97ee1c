import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { commitAll, run } from '../../package/exercise.ts';

/** The real script under the real npm, in a package whose build is one line. */
function toyPackage() {
  const root = mkdtempSync(join(tmpdir(), 'prepare-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  cpSync('scripts/prepare.mjs', join(root, 'scripts/prepare.mjs'));
  const { prepare } = JSON.parse(readFileSync('package.json', 'utf8')).scripts;
  const scripts = { prepare, bundle: 'echo noise && echo > built' };
  writeFileSync(join(root, 'package.json'), JSON.stringify({ name: 'toy', version: '1.0.0', scripts }));
  return { root, npm: (...args) => run(root, 'npm', [...args, '--offline', '--no-audit']) };
}

test('npm builds the package when it packs, and not when it installs a checkout', async () => {
  const { root, npm } = toyPackage();
  await npm('install');
  await npm('ci');
  expect(existsSync(join(root, 'built'))).toBe(false);
  const [{ files }] = Object.values(JSON.parse(await npm('pack', '--json')));
  expect(files.map(({ path }) => path)).toContain('built');
});

test('a global install from git outlives the clone that npm made for it', async () => {
  const { root, npm } = toyPackage();
  await npm('install', '--global', '--prefix', join(root, 'global'), await commitAll(root));
  expect(existsSync(join(root, 'global/lib/node_modules/toy/built'))).toBe(true);
});
