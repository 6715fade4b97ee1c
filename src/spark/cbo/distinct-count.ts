/** Spark's approximate count of distinct values: HyperLogLog++, at the default error of 5%. */
import { sum } from '../../plan/numbers.ts';
import type { DataType, Value } from '../../plan/types.ts';
import { xxhash64 } from '../../sql/functions/xxhash.ts';
import { BIASES, RAW_ESTIMATES } from './sketch-bias.ts';

const INDEX_BITS = 9;
const REGISTERS = 2 ** INDEX_BITS;
const RANK_BITS = 64 - INDEX_BITS;
const SEED = 42n;
/** For small counts, the number of empty registers is the better guide. */
const LINEAR_COUNTING_LIMIT = 400;
const NEIGHBOURS = 6;

function biasAt(raw: number): number {
  const distance = (index: number): number => Math.abs(raw - (RAW_ESTIMATES[index] ?? Infinity));
  const insertion = RAW_ESTIMATES.findLastIndex((each) => each < raw) + 1;
  let first = Math.max(insertion - NEIGHBOURS + 1, 0);
  while (distance(first + NEIGHBOURS) < distance(first)) first++;
  const nearest = BIASES.slice(first, first + NEIGHBOURS);
  return sum(nearest) / nearest.length;
}

/** Each register keeps the longest run of leading zeros among the hashes that fall to it. */
export class DistinctCount {
  readonly #registers = new Array<number>(REGISTERS).fill(0);

  add(value: Value, type: DataType): void {
    const hash = BigInt.asUintN(64, xxhash64(value, type, SEED));
    const index = Number(hash >> BigInt(RANK_BITS));
    const rest = BigInt.asUintN(RANK_BITS, hash);
    const rank = RANK_BITS + 1 - (rest === 0n ? 0 : rest.toString(2).length);
    this.#registers[index] = Math.max(this.#registers[index] ?? 0, rank);
  }

  get estimate(): number {
    const empty = this.#registers.filter((rank) => rank === 0).length;
    const linear = REGISTERS * Math.log(REGISTERS / empty);
    const alpha = 0.7213 / (1 + 1.079 / REGISTERS);
    const raw = (alpha * REGISTERS ** 2) / sum(this.#registers.map((rank) => 2 ** -rank));
    if (empty > 0 && (linear <= LINEAR_COUNTING_LIMIT || raw <= 2.5 * REGISTERS)) return Math.round(linear);
    return Math.round(raw < 5 * REGISTERS ? raw - biasAt(raw) : raw);
  }
}
