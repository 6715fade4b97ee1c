import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readDuckWasm } from '../../../src/engine/duck/node-wasm.ts';

test('the module loses only the exports for extensions', async () => {
  const original = readFileSync('node_modules/@duckdb/duckdb-wasm/dist/duckdb-eh.wasm');
  const trimmed = readDuckWasm();
  const [before, after] = await Promise.all([original, trimmed].map((bytes) => WebAssembly.compile(bytes)));
  const { exports, imports } = WebAssembly.Module;
  expect(exports(after)).toEqual(exports(before).filter(({ name }) => !/^(_Z|orig\$)/.test(name)));
  expect(imports(after)).toEqual(imports(before));
  // The code and the data come last.
  expect(trimmed.subarray(-26_000_000).equals(original.subarray(-26_000_000))).toBe(true);
  expect(trimmed.length).toBeLessThan(0.8 * original.length);
});
