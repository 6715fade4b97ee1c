/** Parquet files whose columns are structs, maps and lists, as a Delta checkpoint's are. */
import { type Compressors, parquetMetadata, parquetSchema, type SchemaTree } from 'hyparquet';
import { assembleNested } from 'hyparquet/src/assemble.js';
import { readColumn } from 'hyparquet/src/column.js';
import { DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import { getSchemaPath } from 'hyparquet/src/schema.js';
import { ByteWriter, parquetWrite } from 'hyparquet-writer';
import type { DataType } from '../plan/types.ts';
import { checkPages } from './parquet-runs.ts';
import { parquetType, type SchemaElement } from './parquet-types.ts';
import { decodeString } from './utf8.ts';

export type NestedType =
  DataType | { kind: 'string-map' | 'string-list' } | { kind: 'struct'; fields: Record<string, NestedType> };

export type NestedRow = Record<string, unknown>;

const TEXT = parquetType({ kind: 'string' });

function elements(name: string, type: NestedType): SchemaElement[] {
  const own = { name, repetition_type: 'OPTIONAL' } as const;
  switch (type.kind) {
    case 'struct':
      return [{ ...own, num_children: Object.keys(type.fields).length }, ...members(type.fields)];
    case 'string-map':
      return [
        { ...own, num_children: 1, converted_type: 'MAP' },
        { name: 'key_value', repetition_type: 'REPEATED', num_children: 2 },
        { name: 'key', repetition_type: 'REQUIRED', ...TEXT },
        { name: 'value', repetition_type: 'OPTIONAL', ...TEXT },
      ];
    case 'string-list':
      return [
        { ...own, num_children: 1, converted_type: 'LIST' },
        { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
        { name: 'element', repetition_type: 'OPTIONAL', ...TEXT },
      ];
    default:
      return [{ ...own, ...parquetType(type) }];
  }
}

function members(fields: Record<string, NestedType>): SchemaElement[] {
  return Object.entries(fields).flatMap(([name, type]) => elements(name, type));
}

/** Whatever a row lacks is NULL. */
export function writeNested(fields: Record<string, NestedType>, rows: NestedRow[]): Uint8Array {
  const names = Object.keys(fields);
  const writer = new ByteWriter();
  parquetWrite({
    writer,
    schema: [{ name: 'spark_schema', num_children: names.length }, ...members(fields)],
    columnData: names.map((name) => ({ name, data: rows.map((row) => row[name]), offsetIndex: false })),
    rowGroupSize: Number.MAX_SAFE_INTEGER,
    statistics: false,
  });
  return new Uint8Array(writer.getBuffer());
}

interface NestedReading {
  /** Asked of each field, at any depth. One that is not wanted is never decoded. */
  wanted(path: string[]): boolean;
  /** What dates and timestamps become. */
  parsers?: Partial<typeof DEFAULT_PARSERS>;
  /** For codecs other than Snappy. */
  compressors?: Compressors;
}

function pruned(node: SchemaTree, wanted: NestedReading['wanted']): SchemaTree {
  const children = node.children.filter(({ path }) => wanted(path)).map((child) => pruned(child, wanted));
  return { ...node, children: children.filter((child) => child.element.type || child.children.length > 0) };
}

/** The rows, and the part of the schema that was read. A decimal is left as it is stored. */
export function readNested(
  bytes: Uint8Array,
  reading: NestedReading,
): { schema: SchemaTree; rows: NestedRow[] } {
  const { buffer } = new Uint8Array(bytes);
  // The library's search for geometry columns never ends in some damaged schemas.
  const footer = parquetMetadata(buffer, { geoparquet: false });
  const schema = pruned(parquetSchema(footer), reading.wanted);
  const parsers = { ...DEFAULT_PARSERS, stringFromBytes: decodeString, ...reading.parsers };

  const rows = footer.row_groups.flatMap((group) => {
    const count = Number(group.num_rows);
    const columns = new Map<string, unknown[]>();
    for (const chunk of group.columns.flatMap((column) => column.meta_data ?? [])) {
      const schemaPath = getSchemaPath(footer.schema, chunk.path_in_schema);
      const element = schemaPath.at(-1)?.element;
      if (!element || !schemaPath.slice(1).every(({ path }) => reading.wanted(path))) continue;
      const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
      if (count > chunk.num_values) throw new Error('a column has fewer values than rows');
      checkPages(
        new Uint8Array(buffer, start, Number(chunk.total_compressed_size)),
        chunk,
        schemaPath,
        reading.compressors,
      );
      const { data } = readColumn(
        { view: new DataView(buffer, start, Number(chunk.total_compressed_size)), offset: 0 },
        { groupStart: 0, groupRows: count, selectStart: 0, selectEnd: count },
        {
          pathInSchema: chunk.path_in_schema,
          type: chunk.type,
          // The library would round a decimal to a double.
          element:
            element.converted_type === 'DECIMAL'
              ? { name: element.name, type: element.type, type_length: element.type_length }
              : element,
          utf8: element.converted_type !== 'DECIMAL',
          schemaPath,
          codec: chunk.codec,
          compressors: reading.compressors,
          parsers,
        },
      );
      columns.set(
        chunk.path_in_schema.join('.'),
        data.flatMap((page) => [...page]),
      );
    }
    for (const column of schema.children) assembleNested(columns, column, parsers);
    return Array.from({ length: count }, (_, row) =>
      Object.fromEntries(schema.children.map(({ element: { name } }) => [name, columns.get(name)?.[row]])),
    );
  });
  return { schema, rows };
}
