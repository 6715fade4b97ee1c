import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { collectNotices } from '../../../src/ship/notices/collect.ts';
import { EMBEDDED, LICENCES } from '../../../src/ship/notices/embedded.ts';
import { noticesText } from '../../../src/ship/notices/notice.ts';

const root = mkdtempSync(join(tmpdir(), 'notices-'));
afterAll(() => rmSync(root, { recursive: true }));

/** Makes a package, and gives the path of a module in it. */
function made(path: string, files: Record<string, string>, version = '1.0.0') {
  const folder = join(root, 'node_modules', path);
  mkdirSync(folder, { recursive: true });
  const manifest = JSON.stringify({ name: path.split('/node_modules/').at(-1), version, license: 'MIT' });
  for (const [name, text] of Object.entries({ ...files, 'package.json': manifest }))
    writeFileSync(join(folder, name), text);
  return join(folder, 'lib/index.js');
}

test('each package is listed once, with its texts and where it ships', () => {
  const outer = made('outer', { 'LICENSE.md': 'Terms', NOTICE: 'Thanks' });
  const inner = made('outer/node_modules/@scope/inner', { licence: 'Other terms' });
  const notices = collectNotices({
    site: [outer, `${outer}?inline`, resolve('src/own.ts')],
    command: [outer, inner],
  });
  expect(notices).toEqual([
    { name: 'outer', version: '1.0.0', licence: 'MIT', text: 'Terms\n\nThanks', places: ['site', 'command'] },
    { name: '@scope/inner', version: '1.0.0', licence: 'MIT', text: 'Other terms', places: ['command'] },
  ]);
});

test('packages of one scope with the same terms share one text', () => {
  const site = ['@s/a', '@s/b', 'c'].map((name) => made(name, { LICENSE: 'Shared terms' }));
  const text = noticesText(collectNotices({ site, command: [] }));
  expect(text).toContain('@s/a 1.0.0\n@s/b 1.0.0\nLicence: MIT\nIn the site\n');
  expect(text.match(/Shared terms/g)).toHaveLength(2);
});

test.each([
  ['none', {}],
  ['blank', { LICENSE: '\n' }],
  ['only-code', { 'license.js': 'export {}', NOTICE: 'Thanks' }],
])('a package with no licence text stops the build: %s', (name, files) => {
  expect(() => collectNotices({ site: [], command: [made(name, files)] })).toThrow(
    `${name} 1.0.0 is bundled, but`,
  );
});

test('so does a new version of a package whose insides are listed', () => {
  const site = [made('monaco-editor', { LICENSE: 'Terms' }, '99.0.0')];
  expect(() => collectNotices({ site, command: [] })).toThrow(/inside monaco-editor .* but 99\.0\.0/);
});

test.each(['duckdb-node-blocking.cjs', 'duckdb-browser-blocking.mjs'])(
  'the parts listed for %s cover its source map',
  (name) => {
    const file = resolve('node_modules/@duckdb/duckdb-wasm/dist', name);
    const packages = JSON.parse(readFileSync(`${file}.map`, 'utf8')).sources.flatMap(
      (source) => /^\.\.\/\.\.\/((?:@[^/]+\/)?[^/]+)/.exec(source)?.[1] ?? [],
    );
    const listed = collectNotices({ site: [file], command: [] }).map((notice) => notice.name);
    expect(packages).toContain('ws');
    expect(packages.filter((found) => !listed.includes(found))).toEqual([]);
  },
);

test('the kept texts are just those that are listed', () => {
  const listed = EMBEDDED.flatMap(({ parts }) => parts.flatMap(([, , ...files]) => files));
  const kept = readdirSync(LICENCES, { recursive: true }).filter((file) => file.endsWith('.txt'));
  expect(kept.map((file) => `${LICENCES}/${file}`).sort()).toEqual(
    listed.filter((file) => file.startsWith(LICENCES)).sort(),
  );
});
