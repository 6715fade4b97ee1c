import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const WANTED = {
  '': { version: '0.1.0' },
  'node_modules/a': { version: '1.0.0' },
  'node_modules/for-another-system': { version: '1.0.0', optional: true },
};

/** Runs the script in a project of its own, where npm is a stand-in that prints its arguments. */
function install(installed: object | undefined, npmStatus = 0, env = {}) {
  const root = mkdtempSync(join(tmpdir(), 'install-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  cpSync('scripts/install.mjs', join(root, 'scripts/install.mjs'));
  writeFileSync(
    join(root, 'npm'),
    `#!/bin/sh\necho "ran npm $1 [$npm_config_dry_run$npm_package_resolved]"\nexit ${npmStatus}\n`,
    { mode: 0o755 },
  );
  writeFileSync(join(root, 'npm.cmd'), `@echo ran npm %1\r\n@exit /b ${npmStatus}\r\n`);
  writeFileSync(join(root, 'package-lock.json'), JSON.stringify({ packages: WANTED }));
  if (installed) {
    mkdirSync(join(root, 'node_modules'));
    writeFileSync(join(root, 'node_modules/.package-lock.json'), JSON.stringify({ packages: installed }));
  }
  return spawnSync(process.execPath, [join(root, 'scripts/install.mjs')], {
    env: { ...process.env, PATH: root + delimiter + process.env.PATH, ...env },
    encoding: 'utf8',
  });
}

test.each([
  ['nothing is installed', undefined],
  ['a package is missing', {}],
  ['a package has another version', { 'node_modules/a': { version: '0.9.0' } }],
])('installs, with stdout left clean, when %s', (_, installed) => {
  expect(install(installed)).toMatchObject({
    status: 0,
    stdout: '',
    stderr: expect.stringContaining('ran npm ci'),
  });
});

test('leaves a complete installation alone', () => {
  const installed = { 'node_modules/a': { version: '1.0.0' }, 'node_modules/extra': { version: '2.0.0' } };
  expect(install(installed)).toMatchObject({ status: 0, stdout: '', stderr: '' });
});

test('fails when npm does', () => {
  expect(install(undefined, 3).status).toBe(3);
});

test('really installs under `npm pack --dry-run`, and does not ask for the package again', () => {
  const { stderr } = install(undefined, 0, { npm_config_dry_run: 'true', npm_package_resolved: '/here' });
  expect(stderr).toContain('ran npm ci []');
});
