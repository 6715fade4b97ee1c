import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hostOffer } from '../../../src/offline/host.ts';
import { RELEASE_HEADER, sharesCode } from '../../../src/offline/release.ts';
import { costOf, tidy } from '../../../src/offline/save.ts';
import { troubleOf } from '../../../src/offline/trouble.ts';
import { page, ROOT, release, WASM, world } from './world.ts';

const NEW_CODE = { '_astro/app.1.js': null, '_astro/app.2.js': 'two', 'labs/a.json': '{"rows":2}' };

test('a release is named after its content, and prose alone leaves its code the same', async () => {
  const [one, same, prose, lab] = await Promise.all(
    [{}, {}, { 'index.html': page('new') }, { 'labs/a.json': '{}' }].map(
      async (each) => (await release(each)).release,
    ),
  );
  expect(same).toBe(one);
  expect(prose).not.toBe(one);
  expect([sharesCode(one, prose), sharesCode(one, lab)]).toEqual([true, false]);
});

test('a saved copy answers every spelling of an address', async () => {
  const site = world(await release());
  const progress = [];
  const cost = await costOf(site.shelf, await hostOffer(ROOT));
  await site.save((step) => progress.push(step));
  expect(progress.at(-1)).toEqual({ done: cost.download, total: cost.download });
  expect(site.fetched).not.toContain('.nojekyll');
  site.live = null;

  const track = 'tracks/%C3%A9t%C3%A9%20%231';
  for (const path of [`${track}/`, `${track}/?q=1`, `${track}/index.html`])
    expect(await site.text(path)).toContain('track');
  expect((await site.get(`${track}?q=1`)).headers.get('Location')).toBe(`${ROOT}${track}/?q=1`);
  expect(await site.text('index.html')).toContain('home');
  for (const path of ['labs/b.json', '%E0%A4%A']) expect((await site.get(path)).type).toBe('error');
});

test.each([
  ['foreign', () => new Response('<html>Sign in</html>')],
  ['foreign', () => new Response('{"rows"')],
  ['absent', () => new Response('', { status: 404 })],
  ['network', () => new Response('', { status: 503 })],
  ['network', () => new Response(new ReadableStream({ pull: (stream) => stream.error(new TypeError()) }))],
])(
  'a file that fails as %s is not stored, and the next try fetches nothing that is',
  async (trouble, reply) => {
    for (const failing of ['labs/a.json', '']) {
      const first = await release();
      const site = world(first);
      site.intercept = (path) => path === failing && reply();
      expect(await site.save().catch(troubleOf)).toBe(trouble);
      expect(await site.saved()).toEqual([]);
      const missing = (await site.shelf.missing(first)).map(({ path }) => path);
      expect(missing).toContain(failing);
      expect(missing).not.toContain('_astro/engine.1.gz');

      Object.assign(site, { intercept: () => false, fetched: [] });
      await site.save();
      expect(site.fetched).toEqual(missing);
    }
  },
);

test('full storage leaves no copy that claims to be whole', async () => {
  const site = world(await release());
  site.room = 3;
  expect(await site.save().catch(troubleOf)).toBe('full');
  expect(await site.saved()).toEqual([]);
});

test('a release that changes mid-save is noticed, and the next try ends with the new one alone', async () => {
  const [one, two] = [await release(), await release(NEW_CODE)];
  const site = world(one);
  site.intercept = (path) => {
    if (path === 'labs/a.json') site.live = two;
    return false;
  };
  expect(await site.save().catch(troubleOf)).toBe('changed');
  await site.save();
  expect(await site.saved()).toEqual([two.release]);
  expect(site.stored.size).toBe(two.files.length + 1);
});

test('it copes with a host that inflates .gz, adds to pages and sends 404.html as 404, and with a stale cache', async () => {
  const one = await release();
  const site = world(one);
  const built = (name) => readFileSync(join(one.folder, name), 'utf8');
  site.intercept = (path, { cache }) =>
    (path.endsWith('.gz') && new Response(WASM, { headers: { 'Content-Encoding': 'gzip' } })) ||
    (path === '' && new Response(`${built('index.html')}<script></script>`)) ||
    (path === '404.html' && new Response(built(path), { status: 404 })) ||
    (path === 'labs/a.json' && cache !== 'reload' && new Response('{"rows":0}'));
  const { room } = await costOf(site.shelf, await hostOffer(ROOT));
  await site.save();
  const sizes = await Promise.all(one.files.map((file) => site.shelf.sizeOf(file)));
  expect(sizes.reduce((a, b) => a + b)).toBe(room);
  site.live = null;
  expect([await site.text('_astro/engine.1.gz'), await site.text('labs/a.json')]).toEqual([
    WASM,
    '{"rows":1}',
  ]);
});

test('an update fetches what changed, and the old release lasts as long as the tabs that were open', async () => {
  const [one, two] = [await release(), await release(NEW_CODE)];
  const site = world(one);
  await site.save();
  Object.assign(site, {
    live: two,
    fetched: [],
    intercept: (path) => path === 'labs/a.json' && new Response(''),
  });
  await expect(site.save()).rejects.toThrow();
  expect(await site.text('')).toContain(one.release);
  site.intercept = () => false;
  expect(await site.text('labs/a.json', { [RELEASE_HEADER]: two.release })).toBe('{"rows":2}');
  await site.save();
  expect(new Set(site.fetched)).toEqual(new Set(['_astro/app.2.js', 'labs/a.json']));
  site.live = null;

  await tidy(site.shelf, async () => ['old']);
  await tidy(site.shelf, async () => ['old', 'new']);
  expect(await site.text('')).toContain(two.release);
  expect(await site.text('labs/a.json', { [RELEASE_HEADER]: one.release })).toBe('{"rows":1}');
  expect(await site.text('_astro/app.1.js')).toBe('one');
  await tidy(site.shelf, async () => ['new']);
  expect(await site.saved()).toEqual([two.release]);
  expect(site.stored.size).toBe(two.files.length + 1);
});

test('a manifest of a later format is refused', async () => {
  const site = world(await release());
  site.intercept = () => Response.json({ format: 2, release: 'next' });
  expect(await site.save().catch(troubleOf)).toBe('newer');
  expect(site.stored.size).toBe(0);
});
