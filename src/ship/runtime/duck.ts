/** Stands in for engine/duck/node.ts in the package, which holds DuckDB only once: in the site. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import * as build from '@duckdb/duckdb-wasm/blocking';
import { PROJECT } from '../../cli/command.ts';
import type { Duck } from '../../engine/duck/duck.ts';
import { openDuck } from '../../engine/duck/open.ts';

export async function openDuckInNode(): Promise<Duck> {
  const assets = join(PROJECT, 'dist/_astro');
  const name = readdirSync(assets).find((file) => /^duckdb\.wasm\..*gz$/.test(file));
  if (name === undefined) throw new Error(`DuckDB is missing from ${assets}. Install the package again.`);
  return openDuck(build, await WebAssembly.compile(gunzipSync(readFileSync(join(assets, name)))));
}
