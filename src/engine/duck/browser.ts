// The package's `blocking` entry names a file for browsers that it does not ship, and hides the real one.
import * as build from '../../../node_modules/@duckdb/duckdb-wasm/dist/duckdb-browser-blocking';
import type { Duck } from './duck.ts';
import { openDuck } from './open.ts';

export function openDuckInBrowser(wasm: WebAssembly.Module): Promise<Duck> {
  return openDuck(build, wasm);
}
