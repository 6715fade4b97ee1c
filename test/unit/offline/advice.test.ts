import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { adviceFor } from '../../../src/offline/advice.ts';

const [A, PROSE, B, C] = ['release-a-1', 'release-a-2', 'release-b-3', 'release-c-4'];

test.each([
  [A, [], { release: A }, null],
  [A, [], { release: PROSE }, null],
  [A, [], { release: B }, 'reload'],
  [A, [], { trouble: 'network' }, null],
  [A, [], { trouble: 'foreign' }, null],
  [A, [A], { release: A }, null],
  [A, [A], { release: PROSE }, 'update'],
  [A, [A], { trouble: 'network' }, null],
  [A, [A], { trouble: 'foreign' }, 'sign-in'],
  [A, [B, A], { release: B }, 'switch'],
  [A, [B, A], { trouble: 'network' }, 'switch'],
  [A, [B], { release: B }, 'reload'],
  [A, [B], { release: C }, 'update'],
  [B, [A], { release: B }, 'update'],
  [B, [A], { trouble: 'network' }, null],
])('a tab of %s, with %j saved and the host at %j, is advised %s', (tab, copies, host, advice) => {
  expect(adviceFor({ tab, copies, host })).toBe(advice);
});

test('pages fetch files and start workers only through components/offline/load.ts', () => {
  const bare = globSync('src/{components,layouts,pages,site}/**/*.{ts,tsx,astro}')
    .filter((file) => !/components.offline/.test(file))
    .filter((file) => /\bfetch\(|(?<!watched\(\s*)new \w*Worker\(/.test(readFileSync(file, 'utf8')));
  expect(bare).toEqual([]);
});
