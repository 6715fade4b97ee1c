import { sumBy } from '../plan/numbers.ts';

/** A copy of the parts, end to end. */
export function joinBytes(parts: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(sumBy(parts, ({ length }) => length));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}
