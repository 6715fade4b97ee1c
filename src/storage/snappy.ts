/**
 * Snappy compression. It gives the same bytes as the Parquet library's own, which allocates for every run of
 * literal bytes, and so took a quarter of a set-up's time.
 */

const MAX_TABLE_BITS = 14;
const MAX_DISTANCE = 0xffff;
const MIN_MATCH = 4;
/** No match starts this close to the end. */
const MARGIN = 15;

/** Where each hash of four bytes was last seen. */
const lastSeen = new Uint32Array(2 ** MAX_TABLE_BITS);

/** The format: the input's length, then elements that either hold bytes or copy earlier ones. */
class Elements {
  readonly #input: Uint8Array;
  readonly #output: Uint8Array;
  #size = 0;

  constructor(input: Uint8Array) {
    this.#input = input;
    this.#output = new Uint8Array(32 + input.length + Math.ceil(input.length / 6));
    let rest = input.length;
    for (; rest >= 0x80; rest >>>= 7) this.#put(rest | 0x80);
    this.#put(rest);
  }

  get bytes(): Uint8Array {
    return this.#output.subarray(0, this.#size);
  }

  literal(start: number, end: number): void {
    const last = end - start - 1;
    if (last < 60) this.#put(last << 2);
    else {
      const width = Math.ceil((32 - Math.clz32(last)) / 8);
      this.#put((59 + width) << 2);
      for (let byte = 0; byte < width; byte++) this.#put(last >>> (8 * byte));
    }
    for (let at = start; at < end; at++) this.#put(this.#input[at] ?? 0);
  }

  copy(distance: number, length: number): void {
    for (let rest = length; rest > 0; ) {
      // An element copies at most 64 bytes, and must leave the next one at least four.
      const part = rest <= 64 ? rest : rest < 64 + MIN_MATCH ? 60 : 64;
      const isShort = part < 12 && distance < 2048;
      this.#put(isShort ? 1 | ((part - MIN_MATCH) << 2) | ((distance >>> 8) << 5) : 2 | ((part - 1) << 2));
      this.#put(distance);
      if (!isShort) this.#put(distance >>> 8);
      rest -= part;
    }
  }

  /** Keeps the low eight bits. */
  #put(byte: number): void {
    this.#output[this.#size++] = byte;
  }
}

/** Notes the four bytes at `at`. Gives an earlier place in reach that holds the same four, or -1. */
function remember(words: DataView, at: number, shift: number): number {
  const word = words.getInt32(at, true);
  const slot = Math.imul(word, 0x1e35a7bd) >>> shift;
  const earlier = lastSeen[slot] ?? 0;
  lastSeen[slot] = at;
  return at - earlier <= MAX_DISTANCE && words.getInt32(earlier, true) === word ? earlier : -1;
}

export function snappyCompress(input: Uint8Array): Uint8Array {
  const { length } = input;
  const elements = new Elements(input);
  const words = new DataView(input.buffer, input.byteOffset, length);
  const tableBits = Math.min(31 - Math.clz32(length | 1), MAX_TABLE_BITS);
  const shift = 32 - tableBits;
  lastSeen.fill(0, 0, 1 << tableBits);

  const limit = length - MARGIN;
  let done = 0;
  let misses = 0;
  for (let at = 1; at <= limit; ) {
    const earlier = remember(words, at, shift);
    if (earlier < 0) {
      // Data that does not compress is crossed in ever longer strides.
      at += at === done ? 1 : 1 + (misses++ >>> 5);
      continue;
    }
    if (at > done) elements.literal(done, at);
    let matched = MIN_MATCH;
    while (at + matched < length && input[at + matched] === input[earlier + matched]) matched++;
    elements.copy(at - earlier, matched);
    at += matched;
    done = at;
    misses = 0;
    if (at >= limit) break;
    remember(words, at - 1, shift);
  }
  if (done < length) elements.literal(done, length);
  return elements.bytes;
}
