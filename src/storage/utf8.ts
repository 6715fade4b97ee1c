/** String columns to and from UTF-8. */
import type { Value } from '../plan/types.ts';

const encoder = new TextEncoder();
// By default the decoder would drop a leading U+FEFF from a value.
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/**
 * The Parquet library encodes each string alone, into a new buffer, which is slow unless a dictionary makes
 * them few. So a column of mostly different ASCII values is encoded here, in one go.
 */
export function encodeStrings(values: Value[]): (Value | Uint8Array)[] {
  if (new Set(values).size * 2 <= values.length) return values;
  const joined = values.join('');
  const bytes = encoder.encode(joined);
  if (bytes.length !== joined.length) return values;
  let end = 0;
  return values.map((value) => {
    if (typeof value !== 'string') return value;
    end += value.length;
    return bytes.subarray(end - value.length, end);
  });
}

/** In bytes. ASCII needs no encoding to tell. */
export function utf8Length(text: string): number {
  return /[^\0-\x7f]/.test(text) ? encoder.encode(text).length : text.length;
}

export function decodeString(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}
