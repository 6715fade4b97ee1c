import { globSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const section = readFileSync('docs/architecture.md', 'utf8').split('## Layers')[1].split('\n## ')[0];
/** The folders of each row of the table, from the top. */
const rows = [...section.matchAll(/^\| (`.*?) \|/gm)].map(([, cell]) => cell.match(/[\w-]+(?=\/`)/g));
const folderOf = (path) => path.split('/')[0];
const layerOf = (path) => rows.findIndex((folders) => folders.includes(folderOf(path)));

const files = globSync('*/**/*.{ts,tsx,astro}', { cwd: 'src' }).map((file) => file.replaceAll('\\', '/'));
const imports = files.flatMap((file) =>
  [...readFileSync(`src/${file}`, 'utf8').matchAll(/\b(?:from |import[ (])'([^']+)'/g)].map(([, name]) => ({
    file,
    target: name.startsWith('.') ? posix.join(posix.dirname(file), name) : name,
    isOwn: name.startsWith('.'),
  })),
);

test('the table of layers names every folder of the source', () => {
  expect(rows.flat().sort()).toEqual([...new Set(files.map(folderOf)), 'styles'].sort());
});

test('imports point down the table, but for the base path that the server shares with the site', () => {
  const upward = imports.filter(
    ({ file, target, isOwn }) => isOwn && !target.startsWith('../') && layerOf(target) < layerOf(file),
  );
  expect(upward.map(({ file, target }) => `${folderOf(file)} imports ${target}`)).toEqual([
    'cli imports site/paths.ts',
  ]);
});

test('below the command line, only files named node*.ts need Node', () => {
  const needNode = imports
    .filter(({ file, target }) => target.startsWith('node:') && layerOf(file) > layerOf('cli'))
    .map(({ file }) => file);
  expect(needNode).toContain('lab/node-load.ts');
  expect(needNode.filter((file) => !posix.basename(file).startsWith('node'))).toEqual([]);
});
