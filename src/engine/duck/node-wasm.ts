/** DuckDB's module, without the exports that only an extension would link against. Its code is untouched. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const HEADER_BYTES = 8;
const EXPORT_SECTION = 7;
/** C++ symbols, and the twins of functions with 64-bit arguments. These 72,000 names are a fifth of the file, and most of its start. */
const FOR_EXTENSIONS = ['_Z', 'orig$'];

/** The format's integers hold seven bits in each byte, lowest first, and the top bit says that more follow. */
function readInteger(bytes: Buffer, start: number): { value: number; end: number } {
  let [value, end] = [0, start];
  do value += (bytes.readUInt8(end) & 0x7f) * 128 ** (end - start);
  while (bytes.readUInt8(end++) >= 0x80);
  return { value, end };
}

function integerBytes(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...integerBytes(value >>> 7)];
}

/** After their count, each export is the length of a name, the name, a byte for its kind and an index. */
function keptExports(section: Buffer): Buffer {
  const kept: Buffer[] = [];
  for (let start = readInteger(section, 0).end; start < section.length; ) {
    const { value: length, end: nameAt } = readInteger(section, start);
    const { end } = readInteger(section, nameAt + length + 1);
    const name = section.toString('latin1', nameAt, nameAt + length);
    if (!FOR_EXTENSIONS.some((prefix) => name.startsWith(prefix))) kept.push(section.subarray(start, end));
    start = end;
  }
  return Buffer.concat([Buffer.from(integerBytes(kept.length)), ...kept]);
}

export function readDuckWasm(): Buffer<ArrayBuffer> {
  const wasm = readFileSync(
    createRequire(import.meta.url).resolve('@duckdb/duckdb-wasm/dist/duckdb-eh.wasm'),
  );
  // Each section is a byte for its kind, its size and its content.
  for (let start = HEADER_BYTES; ; ) {
    const { value: size, end: contentAt } = readInteger(wasm, start + 1);
    const end = contentAt + size;
    if (wasm[start] === EXPORT_SECTION) {
      const exports = keptExports(wasm.subarray(contentAt, end));
      const head = Buffer.from([EXPORT_SECTION, ...integerBytes(exports.length)]);
      return Buffer.concat([wasm.subarray(0, start), head, exports, wasm.subarray(end)]);
    }
    start = end;
  }
}
