/** The library trusts the counts in a page, so one damaged byte can make it fill the memory. They are checked first. */
import type { ColumnMetaData, Compressors, SchemaTree } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { decompressPage } from 'hyparquet/src/datapage.js';
import { getMaxDefinitionLevel, getMaxRepetitionLevel } from 'hyparquet/src/schema.js';
import { readVarInt } from 'hyparquet/src/thrift.js';

/** A writer may pad its last bit-packed run. */
const PADDING = 1024;

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function checkCount(count: number, most: number): void {
  if (!(count >= 0 && count <= most)) throw new Error('a page counts more values than it holds');
}

/** Walks the runs of Parquet's hybrid of run-length and bit-packed encoding. */
function checkRuns(bytes: Uint8Array, width: number, values: number): void {
  const reader = { view: viewOf(bytes), offset: 0 };
  for (let seen = 0; seen < values && reader.offset < bytes.length; ) {
    const header = readVarInt(reader);
    const [isPacked, length] = [header & 1, header >> 1];
    const count = isPacked ? length * 8 : length;
    checkCount(count, values + PADDING);
    reader.offset += isPacked ? Math.max(length * width, 1) : Math.ceil(width / 8);
    seen += count;
  }
}

export function checkPages(
  bytes: Uint8Array,
  { codec, num_values: total }: ColumnMetaData,
  schemaPath: SchemaTree[],
  compressors?: Compressors,
): void {
  const levels = [getMaxRepetitionLevel(schemaPath), getMaxDefinitionLevel(schemaPath)];
  const reader = { view: viewOf(bytes), offset: 0 };
  for (let left = Number(total); reader.offset < bytes.length - 1; ) {
    const header = parquetHeader(reader);
    const { data_page_header: v1, data_page_header_v2: v2, uncompressed_page_size: size } = header;
    checkCount(header.compressed_page_size, bytes.length - reader.offset);
    const stored = bytes.subarray(reader.offset, reader.offset + header.compressed_page_size);
    reader.offset += stored.length;
    if (header.type === 'DICTIONARY_PAGE') continue;
    const { num_values: values = -1, encoding } = v2 ?? v1 ?? {};
    checkCount(values, left);
    left -= values;

    let rest = v2 ? stored : decompressPage(stored, size, codec, compressors);
    const lengths = [v2?.repetition_levels_byte_length, v2?.definition_levels_byte_length];
    for (const [index, level] of levels.entries()) {
      // Version 1 puts each length before its levels, and compresses them with the values.
      const start = v2 || level === 0 ? 0 : 4;
      if (level > 0) checkRuns(rest.subarray(start), 32 - Math.clz32(level), values);
      const length = v2 ? (lengths[index] ?? -1) : start && viewOf(rest).getUint32(0, true);
      checkCount(length, rest.length);
      rest = rest.subarray(start + length);
    }
    if (!/RLE|DICTIONARY/.test(encoding ?? '') || rest.length === 0) continue;
    if (v2 && v2.is_compressed !== false)
      rest = decompressPage(rest, size - (stored.length - rest.length), codec, compressors);
    if (encoding === 'RLE') checkRuns(rest.subarray(4), 1, values);
    else checkRuns(rest.subarray(1), rest[0] ?? 0, values);
  }
}
