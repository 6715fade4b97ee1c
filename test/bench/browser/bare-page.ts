/** The page to beat: the same DuckDB-WASM, started as its documentation shows, with nothing else to do. */
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'rolldown';
import { serveSite } from './site.ts';

const PAGE = '<!doctype html><title>42</title><script type="module" src="/_astro/bare.js"></script>';

/** Our own server sends it, so it is compressed and cached just as the site is. */
export async function serveBarePage() {
  const root = mkdtempSync(join(tmpdir(), 'lakehouse-bare-'));
  const assets = join(root, '_astro');
  mkdirSync(assets);
  for (const file of ['duckdb-eh.wasm', 'duckdb-browser-eh.worker.js'])
    copyFileSync(
      createRequire(import.meta.url).resolve(`@duckdb/duckdb-wasm/dist/${file}`),
      join(assets, file),
    );
  await build({
    input: join(import.meta.dirname, 'bare.js'),
    platform: 'browser',
    output: { file: join(assets, 'bare.js'), minify: true },
  });
  for (const file of ['index.html', '404.html']) writeFileSync(join(root, file), PAGE);
  writeFileSync(join(root, 'site.json'), JSON.stringify({ base: '/' }));
  const { url, close } = await serveSite(root);
  return { url, close: () => close().then(() => rmSync(root, { recursive: true })) };
}
