import { gzipSync } from 'node:zlib';
import { afterEach, expect, test, vi } from 'vitest';
import { editorsTurn, keepEditorsWaiting } from '../../../../src/components/editor/turn.ts';
import { savesData } from '../../../../src/components/lab/saves-data.ts';

/** A module that exports one memory, as `m`. */
const WASM = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 5, 3, 1, 0, 0, 7, 5, 1, 1, 109, 2, 0);

/** What a new worker answers when it is given the bytes one at a time. */
async function compile(bytes) {
  const { promise, resolve } = Promise.withResolvers();
  vi.stubGlobal('postMessage', resolve);
  vi.stubGlobal('addEventListener', (_, listener) => {
    for (const byte of bytes) listener({ data: Uint8Array.of(byte) });
    listener({ data: null });
  });
  vi.resetModules();
  await import('../../../../src/components/lab/engine/compile-worker.ts');
  return promise;
}

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['packed', gzipSync(WASM)],
  ['unpacked by the host', WASM],
])('a module compiles when it arrives %s, and fails when it is cut short', async (_, bytes) => {
  expect(WebAssembly.Module.exports(await compile(bytes))).toMatchObject([{ name: 'm' }]);
  expect(await compile(bytes.subarray(0, 16))).toBeTypeOf('string');
});

test.each([
  [undefined, false],
  [{ saveData: false, type: 'wifi' }, false],
  [{ saveData: true, type: 'wifi' }, true],
  [{ saveData: false, type: 'cellular' }, true],
])('with the connection %o, saving data is %s', (connection, expected) => {
  vi.stubGlobal('navigator', { connection });
  expect(savesData()).toBe(expected);
});

test('an editor waits for a run, and for one that starts before the next frame', async () => {
  const [first, second] = [Promise.withResolvers(), Promise.withResolvers()];
  const frames = [];
  vi.stubGlobal('requestAnimationFrame', (draw) => frames.push(draw));
  const mount = vi.fn();
  keepEditorsWaiting(first.promise);
  const turn = editorsTurn().then(mount);
  first.resolve(null);
  await expect.poll(() => frames.length).toBe(1);
  keepEditorsWaiting(second.promise);
  frames[0]();
  await new Promise((resolve) => setTimeout(resolve));
  second.resolve(null);
  await expect.poll(() => frames.length).toBe(2);
  expect(mount).not.toHaveBeenCalled();
  frames[1]();
  await turn;
});
