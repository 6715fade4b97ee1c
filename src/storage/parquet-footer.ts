/** A Parquet file, opened by its footer. Nothing else is fetched until it is asked for. */

import {
  type ColumnMetaData,
  type FileMetaData,
  parquetMetadata,
  parquetSchema,
  type SchemaTree,
} from 'hyparquet';
import { parquetHeader, readColumn, readPage } from 'hyparquet/src/column.js';
import { DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import { convertMetadata } from 'hyparquet/src/metadata.js';
import { deserializeTCompactProtocol } from 'hyparquet/src/thrift.js';
import { sumBy } from '../plan/numbers.ts';
import type { Value } from '../plan/types.ts';
import { joinBytes } from './bytes.ts';
import { unscaled } from './parquet-types.ts';
import { decodeString } from './utf8.ts';

type ThriftObject = ReturnType<typeof deserializeTCompactProtocol>;

export interface ParquetSource {
  size: number;
  /** `end` is exclusive. */
  read(start: number, end: number): Uint8Array;
  /** Stands for these very bytes, like an ETag. The footer is then fetched each time, but parsed only once. */
  tag?: object;
}

interface ChunkStatistics {
  nulls: number | undefined;
  /** Absent when all values are NULL, when one is NaN, or when the bounds are too long to keep. */
  bounds: { min: Value; max: Value } | undefined;
}

export interface RowGroup {
  /** The offset of the group's first byte in the file. */
  start: number;
  bytes: number;
  rows: number;
  /** The position of its first row in the file. */
  firstRow: number;
  chunks: ColumnChunk[];
}

interface ParquetFile {
  rows: number;
  footerBytes: number;
  rowGroups: RowGroup[];
}

/** A file ends with the footer's length and the magic number, four bytes each. */
const TRAILER_BYTES = 8;

const parsers = { ...DEFAULT_PARSERS, stringFromBytes: decodeString };

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** One column's values in one row group. */
export class ColumnChunk {
  readonly column: string;
  readonly start: number;
  readonly bytes: number;
  readonly hasDictionary: boolean;
  readonly #meta: ColumnMetaData;
  readonly #source: ParquetSource;
  readonly #decoder: Parameters<typeof readColumn>[2];
  readonly #isDecimal: boolean;
  readonly #rawStatistics: () => ThriftObject | undefined;
  /** What has been fetched so far, from the chunk's start. */
  #fetched: Uint8Array = new Uint8Array(0);
  #dictionary: Value[] | undefined;

  constructor(
    source: ParquetSource,
    meta: ColumnMetaData,
    [schema, column]: [SchemaTree, SchemaTree],
    rawStatistics: () => ThriftObject | undefined,
  ) {
    this.column = column.element.name;
    this.start = Number(meta.dictionary_page_offset ?? meta.data_page_offset);
    this.bytes = Number(meta.total_compressed_size);
    this.hasDictionary = meta.dictionary_page_offset !== undefined;
    this.#meta = meta;
    this.#source = source;
    this.#isDecimal = column.element.converted_type === 'DECIMAL';
    this.#rawStatistics = rawStatistics;
    this.#decoder = {
      pathInSchema: meta.path_in_schema,
      type: meta.type,
      // Told the logical type, the library would round decimals to doubles and timestamps to milliseconds.
      element: { ...column.element, converted_type: undefined, logical_type: undefined },
      schemaPath: [schema, column],
      codec: meta.codec,
      parsers,
    };
  }

  get bytesRead(): number {
    return this.#fetched.length;
  }

  /** From the footer, so it costs no read. */
  statistics(): ChunkStatistics {
    const { field_3: nulls, field_5: max, field_6: min } = this.#rawStatistics() ?? {};
    const bound = (bytes: Uint8Array): Value =>
      this.#value(convertMetadata(bytes, this.#decoder.element, parsers));
    return {
      nulls: nulls === undefined ? undefined : Number(nulls),
      bounds: min && max ? { min: bound(min), max: bound(max) } : undefined,
    };
  }

  /** Fetches the dictionary page, which lists every value of the chunk but NULL. */
  dictionary(): Value[] | undefined {
    if (!this.hasDictionary || this.#dictionary) return this.#dictionary;
    const reader = this.#fetchUpTo(Number(this.#meta.data_page_offset));
    const { data = [] } = readPage(reader, parquetHeader(reader), this.#decoder, undefined, undefined, 0);
    this.#dictionary = Array.from(data, (stored) =>
      this.#value(this.#meta.type === 'BYTE_ARRAY' ? decodeString(stored) : stored),
    );
    return this.#dictionary;
  }

  /** Fetches whatever is left of the chunk. */
  fetch(): void {
    this.#fetchUpTo(this.start + this.bytes);
  }

  appendValuesTo(target: Value[]): void {
    const rows = Number(this.#meta.num_values);
    const selection = { groupStart: 0, groupRows: rows, selectStart: 0, selectEnd: rows };
    for (const page of readColumn(this.#fetchUpTo(this.start + this.bytes), selection, this.#decoder).data) {
      for (let index = 0; index < page.length; index++) target.push(this.#value(page[index]));
    }
  }

  #value(stored: unknown): Value {
    return this.#isDecimal && stored !== null ? unscaled(stored as bigint) : (stored as Value);
  }

  #fetchUpTo(end: number): { view: DataView; offset: number } {
    const from = this.start + this.#fetched.length;
    if (from < end) {
      const rest = this.#source.read(from, end);
      this.#fetched = from === this.start ? rest : joinBytes([this.#fetched, rest]);
    }
    return { view: viewOf(this.#fetched), offset: 0 };
  }
}

interface ParsedFooter {
  footer: FileMetaData;
  schema: SchemaTree;
  rawStatistics(group: number, column: number): ThriftObject | undefined;
}

const parsedFooters = new WeakMap<object, ParsedFooter>();

function parseFooter(tail: Uint8Array<ArrayBuffer>): ParsedFooter {
  const footer = parquetMetadata(tail.buffer);
  // The library rounds decimal bounds, so statistics are taken from the footer's own bytes.
  let raw: ThriftObject | undefined;
  const rawStatistics = (group: number, column: number): ThriftObject | undefined => {
    raw ??= deserializeTCompactProtocol({ view: viewOf(tail), offset: 0 });
    return raw.field_4[group].field_1[column].field_3.field_12;
  };
  return { footer, schema: parquetSchema(footer), rawStatistics };
}

export function openParquet(source: ParquetSource): ParquetFile {
  const { size, tag = {} } = source;
  const footerEnd = size - TRAILER_BYTES;
  const trailer = source.read(footerEnd, size);
  const length = viewOf(trailer).getUint32(0, true);
  const encoded = source.read(footerEnd - length, footerEnd);
  const parsed = parsedFooters.get(tag) ?? parseFooter(joinBytes([encoded, trailer]));
  parsedFooters.set(tag, parsed);
  const { footer, schema, rawStatistics } = parsed;

  let rowsBefore = 0;
  const rowGroups = footer.row_groups.map(({ columns, num_rows }, group): RowGroup => {
    const chunks = schema.children.flatMap((column, index) => {
      const meta = columns[index]?.meta_data;
      return meta ? [new ColumnChunk(source, meta, [schema, column], () => rawStatistics(group, index))] : [];
    });
    const firstRow = rowsBefore;
    rowsBefore += Number(num_rows);
    const bytes = sumBy(chunks, (chunk) => chunk.bytes);
    return { start: chunks[0]?.start ?? 0, bytes, rows: Number(num_rows), firstRow, chunks };
  });
  return { rows: Number(footer.num_rows), footerBytes: length + TRAILER_BYTES, rowGroups };
}

/** Undefined for a column that the file lacks. */
export function chunkOf({ chunks }: RowGroup, name: string): ColumnChunk | undefined {
  const wanted = name.toLowerCase();
  return chunks.find(({ column }) => column.toLowerCase() === wanted);
}
