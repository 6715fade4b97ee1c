/** Reads a file's statistics back from the log. Any of them may be missing. */
import { sameName } from '../plan/names.ts';
import type { Value } from '../plan/types.ts';
import type { AddFile } from './actions.ts';
import { deletedRows } from './deletion-vectors/marked-files.ts';
import { type Column, findColumn } from './schema.ts';
import type { Snapshot } from './snapshot.ts';
import { parseValue } from './value-text.ts';

interface ColumnStats {
  min: Value | undefined;
  /** As the log has it: a timestamp is cut to the millisecond, so a row may be slightly later. */
  max: Value | undefined;
  nullCount: number | undefined;
}

export interface FileStats {
  /** All that are stored, with those that a deletion vector marks. */
  rows: number | null;
  column(name: string): ColumnStats;
}

type Section = Record<string, string | null>;

interface StatsJson {
  numRecords?: string;
  minValues?: Section;
  maxValues?: Section;
  nullCount?: Section;
}

const parsed = new WeakMap<AddFile, { schema: string; stats: FileStats }>();

export function fileStats(add: AddFile, snapshot: Snapshot): FileStats {
  const schema = snapshot.metadata.schemaString;
  const known = parsed.get(add);
  if (known?.schema === schema) return known.stats;
  const stats = parseStats(add.stats ?? '{}', snapshot.columns);
  parsed.set(add, { schema, stats });
  return stats;
}

/** The rows that a reader gets from the file. */
export function liveRows(add: AddFile, snapshot: Snapshot): number | null {
  const { rows } = fileStats(add, snapshot);
  return rows === null ? null : rows - deletedRows(add);
}

function parseStats(text: string, columns: Column[]): FileStats {
  const json: StatsJson = JSON.parse(quoteNumbers(text));
  const byName = new Map<string, ColumnStats>();
  return {
    rows: json.numRecords ? Number(json.numRecords) : null,
    column(name: string): ColumnStats {
      const stats = byName.get(name) ?? columnStats(json, findColumn(columns, name));
      byName.set(name, stats);
      return stats;
    },
  };
}

function columnStats(json: StatsJson, column: Column | undefined): ColumnStats {
  const read = <T>(
    section: Section | undefined,
    parse: (text: string, column: Column) => T,
  ): T | undefined => {
    const text = column && Object.entries(section ?? {}).find(([name]) => sameName(name, column.name))?.[1];
    return column && typeof text === 'string' ? parse(text, column) : undefined;
  };
  const bound = (text: string, { type }: Column): Value | undefined => parseValue(text, type);
  return {
    min: read(json.minValues, bound),
    max: read(json.maxValues, bound),
    nullCount: read(json.nullCount, Number),
  };
}

/** `JSON.parse` would round a BIGINT or DECIMAL to a double, so each number goes through it as a string. */
export function quoteNumbers(json: string): string {
  return json.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g, (token) =>
    token.startsWith('"') ? token : `"${token}"`,
  );
}
