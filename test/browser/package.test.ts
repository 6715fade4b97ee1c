/** Needs no browser, only the built site. `npm run test:package` does the slow, real installs. */
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { assemble } from '../../src/ship/assemble.ts';
import { exercise, run } from '../package/exercise.ts';

test('the packed files are all that the commands need, outside the checkout', {
  tags: ['sweep'],
}, async () => {
  const folder = mkdtempSync(join(tmpdir(), 'lakehouse-packed-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [source, project] = [join(folder, 'source'), join(folder, 'project')];
  cpSync(inject('siteDir'), join(source, 'bundle/dist'), { recursive: true });
  await assemble(join(source, 'bundle'));
  cpSync('.gitignore', join(source, '.gitignore'));
  // Without its scripts, because npm 10 runs `prepare` even under --ignore-scripts.
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  writeFileSync(join(source, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));

  const [{ filename, files, size }] = Object.values(JSON.parse(await run(source, 'npm', ['pack', '--json'])));
  expect(files.map(({ path }) => path)).toContain('bundle/dist/.nojekyll');
  expect(size).toBeLessThan(20_000_000);

  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  await run(project, 'npm', ['install', '--offline', '--no-audit', join(source, filename)]);
  rmSync(source, { recursive: true });
  expect(await exercise(project)).toBe('/lakehouse-lab/');
});
