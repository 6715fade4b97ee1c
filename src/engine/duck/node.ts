import { createRequire } from 'node:module';
import type { Duck } from './duck.ts';
import { readDuckWasm } from './node-wasm.ts';
import { openDuck } from './open.ts';

export async function openDuckInNode(): Promise<Duck> {
  const build = createRequire(import.meta.url)('@duckdb/duckdb-wasm/blocking');
  return openDuck(build, await WebAssembly.compile(readDuckWasm()));
}
