/** A table's columns, and the JSON that the log keeps them in. */
import { didYouMean, SqlError, unsupported } from '../plan/errors.ts';
import { sameName } from '../plan/names.ts';
import { type DataType, type Field, type PrimitiveKind, typeName } from '../plan/types.ts';

export interface Column extends Field {
  nullable: boolean;
  comment?: string;
}

interface StoredField {
  name: string;
  type: string | { type: string };
  nullable: boolean;
  metadata: { comment?: string };
}

const STORED_NAMES: [PrimitiveKind, string][] = [
  ['boolean', 'boolean'],
  ['tinyint', 'byte'],
  ['smallint', 'short'],
  ['int', 'integer'],
  ['bigint', 'long'],
  ['float', 'float'],
  ['double', 'double'],
  ['string', 'string'],
  ['date', 'date'],
  ['timestamp', 'timestamp'],
];

export function formatSchema(columns: Column[]): string {
  checkNames(columns);
  const fields = columns.map(
    (column): StoredField => ({
      name: column.name,
      type: storedType(column),
      nullable: column.nullable,
      metadata: { comment: column.comment },
    }),
  );
  return JSON.stringify({ type: 'struct', fields });
}

export function parseSchema(schemaString: string): Column[] {
  const { fields }: { fields: StoredField[] } = JSON.parse(schemaString);
  return fields.map((field) => ({
    name: field.name,
    type: parseType(field),
    nullable: field.nullable,
    comment: field.metadata.comment,
  }));
}

export function findColumn<T extends Field>(columns: T[], name: string): T | undefined {
  return columns.find((column) => sameName(column.name, name));
}

/** The columns that a clause such as PARTITIONED BY lists, each of which must exist and appear once. */
export function resolveColumns(columns: Column[], names: string[], clause: string): Column[] {
  refuseRepeats(names, clause);
  return names.map((name) => {
    const column = findColumn(columns, name);
    if (column) return column;
    const known = columns.map((candidate) => candidate.name);
    throw new SqlError(
      `${clause} names \`${name}\`, which is not a column of the table.${didYouMean(name, known)}`,
    );
  });
}

function checkNames(columns: Column[]): void {
  if (columns.length === 0) throw new SqlError('A table needs at least one column.');
  const names = columns.map(({ name }) => name);
  const invalid = names.find((name) => /[ ,;{}()\n\t=]/.test(name));
  if (invalid !== undefined) {
    throw new SqlError(
      `The column name \`${invalid}\` holds a space or one of ,;{}()\\n\\t=, which Delta refuses. Rename it with AS.`,
      { errorClass: 'DELTA_INVALID_CHARACTERS_IN_COLUMN_NAMES' },
    );
  }
  refuseRepeats(names, 'The table', 'COLUMN_ALREADY_EXISTS');
}

function refuseRepeats(names: string[], owner: string, errorClass?: string): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name.toLowerCase()))
      throw new SqlError(`${owner} has the column \`${name}\` twice.`, { errorClass });
    seen.add(name.toLowerCase());
  }
}

function storedType({ name, type }: Field): string {
  const stored =
    type.kind === 'decimal' ? typeName(type) : STORED_NAMES.find(([kind]) => kind === type.kind)?.[1];
  if (stored) return stored;
  throw unsupported(
    `storing the column \`${name}\` of type ${typeName(type).toUpperCase()}`,
    'Cast it to a number, STRING, BOOLEAN, DATE or TIMESTAMP.',
  );
}

/** Undefined for a type that the lab cannot store. */
export function typeStoredAs(text: string): DataType | undefined {
  const decimal = /^decimal\((\d+),\s*(\d+)\)$/.exec(text);
  if (decimal) return { kind: 'decimal', precision: Number(decimal[1]), scale: Number(decimal[2]) };
  const kind = STORED_NAMES.find(([, stored]) => stored === text)?.[0];
  return kind && { kind };
}

function parseType({ name, type }: StoredField): DataType {
  const text = typeof type === 'string' ? type : type.type;
  const known = typeStoredAs(text);
  if (known) return known;
  throw unsupported(`reading the column \`${name}\` of type ${text.toUpperCase()}`);
}
