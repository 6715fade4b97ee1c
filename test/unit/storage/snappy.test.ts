import * as fc from 'fast-check';
import { snappyCompress as libraryCompress } from 'hyparquet-writer/src/snappy.js';
import { expect, it } from 'vitest';
import { scramble } from '../../../src/delta/ids.ts';
import { snappyCompress } from '../../../src/storage/snappy.ts';

/** Bytes from an alphabet of this size, in runs of this length. */
function sample(length, alphabet, run) {
  return Uint8Array.from({ length }, (_, at) => scramble(length + Math.floor(at / run)) % alphabet);
}

function expectSame(input) {
  expect(Buffer.compare(snappyCompress(input), libraryCompress(input))).toBe(0);
}

it('gives the bytes that the Parquet library would', () => {
  const shapes = [fc.nat(3000), fc.constantFrom(1, 2, 4, 16, 256), fc.integer({ min: 1, max: 140 })] as const;
  fc.assert(
    fc.property(...shapes, (length, alphabet, run) => expectSame(sample(length, alphabet, run).subarray(1))),
    { seed: 1, numRuns: 500 },
  );
});

it.each([0, 1, 15, 16, 17, 61, 257, 65_537, 300_000])('does so for %i bytes', (length) => {
  for (const alphabet of [1, 16, 256]) expectSame(sample(length, alphabet, 1));
});
