/** Spark's XORShiftRandom, with a way to ask for the nth draw, since DuckDB may visit rows in any order. */
import { hashLong } from './murmur3.ts';

/** 64 bits, as two 32-bit halves. */
type State = [high: number, low: number];

/** The seed of Scala's MurmurHash3.bytesHash. */
const ARRAY_SEED = 0x3c074a61;

/** Spark hashes a seed, so that neighbouring seeds give unrelated draws. */
function stateOf(seed: bigint): State {
  const bytes = new DataView(new ArrayBuffer(8));
  bytes.setBigInt64(0, seed);
  const hash = (start: number): number => hashLong(bytes.getInt32(0, true), bytes.getInt32(4, true), start);
  const low = hash(ARRAY_SEED);
  return [hash(low), low];
}

function step([high, low]: State): State {
  const upper = high ^ ((high << 21) | (low >>> 11));
  const lower = low ^ (low << 21) ^ (upper >>> 3);
  return [upper ^ ((upper << 4) | (lower >>> 28)), lower ^ (lower << 4)];
}

/** The 31 bits from which a new generator makes its first `nextInt`. */
export function firstRandomBits(seed: bigint): bigint {
  const [, low] = step(stateOf(seed));
  return BigInt(low & 0x7fffffff);
}

/** A step is linear over bits, so a leap is known from what it makes of each single bit. */
const leaps: State[][] = [];

/** The state after 2^power draws, of two steps each. */
function leap(state: State, power: number): State {
  if (power === 0) return step(step(state));
  leaps[power] ??= Array.from({ length: 64 }, (_, bit) =>
    leap(leap(bit < 32 ? [0, 1 << bit] : [1 << bit, 0], power - 1), power - 1),
  );
  const result: State = [0, 0];
  leaps[power].forEach((image, bit) => {
    if (((state[bit < 32 ? 1 : 0] >>> bit) & 1) === 0) return;
    result[0] ^= image[0];
    result[1] ^= image[1];
  });
  return result;
}

export class RandomSequence {
  readonly #first: State;
  #state: State;
  #position = 0;

  constructor(seed: bigint) {
    this.#first = stateOf(seed);
    this.#state = this.#first;
  }

  /** The draw with this index, from 0. It is quickest when the indexes rise. */
  at(index: number): number {
    if (index < this.#position) [this.#state, this.#position] = [this.#first, 0];
    for (let rest = index - this.#position, power = 0; rest > 0; rest = Math.floor(rest / 2), power++) {
      if (rest % 2 === 1) this.#state = leap(this.#state, power);
    }
    this.#position = index;
    const next = step(this.#state);
    return ((next[1] & (2 ** 26 - 1)) * 2 ** 27 + (step(next)[1] & (2 ** 27 - 1))) / 2 ** 53;
  }
}
