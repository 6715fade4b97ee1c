/** XXH64, and the bytes that Spark feeds it for each type. */
import type { DataType, Value } from '../../plan/types.ts';

const P1 = 0x9e3779b185ebca87n;
const P2 = 0xc2b2ae3d27d4eb4fn;
const P3 = 0x165667b19e3779f9n;
const P4 = 0x85ebca77c2b2ae63n;
const P5 = 0x27d4eb2f165667c5n;
const STRIPE = 32;

/** A DECIMAL of up to this many digits is hashed as a long. */
export const LONG_DIGITS = 18;

/** V8 computes a wrapped sum or product in a machine word. Unwrapped, each step would allocate a larger BigInt. */
function wrap(value: bigint): bigint {
  return BigInt.asUintN(64, value);
}

function times(a: bigint, b: bigint): bigint {
  return BigInt.asUintN(64, a * b);
}

function rotate(value: bigint, bits: bigint): bigint {
  return wrap(value << bits) | (wrap(value) >> (64n - bits));
}

function round(state: bigint, word: bigint): bigint {
  return times(rotate(wrap(state + times(word, P2)), 31n), P1);
}

function hashStripes(bytes: DataView, end: number, seed: bigint): bigint {
  const lanes = [seed + P1 + P2, seed + P2, seed, seed - P1].map((start, lane) => {
    let state = start;
    for (let at = lane * 8; at < end; at += STRIPE) state = round(state, bytes.getBigUint64(at, true));
    return state;
  });
  const sum = [1n, 7n, 12n, 18n].reduce((total, bits, lane) => total + rotate(lanes[lane] ?? 0n, bits), 0n);
  return lanes.reduce((state, lane) => wrap((state ^ round(0n, lane)) * P1 + P4), sum);
}

function hashBytes(bytes: DataView, seed: bigint): bigint {
  const { byteLength } = bytes;
  let at = byteLength - (byteLength % STRIPE);
  let state = wrap((at > 0 ? hashStripes(bytes, at, seed) : seed + P5) + BigInt(byteLength));
  for (; at + 8 <= byteLength; at += 8)
    state = wrap(times(rotate(state ^ round(0n, bytes.getBigUint64(at, true)), 27n), P1) + P4);
  for (; at + 4 <= byteLength; at += 4)
    state = wrap(times(rotate(state ^ times(BigInt(bytes.getUint32(at, true)), P1), 23n), P2) + P3);
  for (; at < byteLength; at++) state = times(rotate(state ^ times(BigInt(bytes.getUint8(at)), P5), 11n), P1);
  state = times(state ^ (state >> 33n), P2);
  state = times(state ^ (state >> 29n), P3);
  return BigInt.asIntN(64, state ^ (state >> 32n));
}

/** Java's BigInteger.toByteArray. */
export function twosComplement(value: bigint): Uint8Array {
  let length = 1;
  while (BigInt.asIntN(length * 8, value) !== value) length++;
  return Uint8Array.from({ length }, (_, index) =>
    Number(BigInt.asUintN(8, value >> BigInt(8 * (length - 1 - index)))),
  );
}

/** Numbers pass through these, since a new buffer for each costs more than its hash. */
const word = new DataView(new ArrayBuffer(8));
const halfWord = new DataView(word.buffer, 0, 4);
const encoder = new TextEncoder();

function bytesOf(value: Value, type: DataType): DataView {
  if (typeof value === 'string') return new DataView(encoder.encode(value).buffer);
  if (typeof value === 'bigint') {
    if (type.kind === 'decimal' && type.precision > LONG_DIGITS)
      return new DataView(twosComplement(value).buffer);
    word.setBigInt64(0, value, true);
    return word;
  }
  // Adding zero turns -0.0 into 0.0, and Java has one bit pattern for every NaN.
  const number = Number.isNaN(value) ? Number.NaN : Number(value) + 0;
  if (type.kind === 'double') word.setFloat64(0, number, true);
  else if (type.kind === 'float') word.setFloat32(0, number, true);
  else word.setInt32(0, number, true);
  return type.kind === 'double' ? word : halfWord;
}

export function xxhash64(value: Value, type: DataType, seed: bigint): bigint {
  return value === null ? seed : hashBytes(bytesOf(value, type), seed);
}
