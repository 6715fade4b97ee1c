/** A partition column's value is kept in the log and in a folder's name, not in the data file. */
import { SqlError } from '../plan/errors.ts';
import { formatValue } from '../plan/format.ts';
import { sameName } from '../plan/names.ts';
import { type DataType, type Field, typeName, type Value } from '../plan/types.ts';
import type { AddFile } from './actions.ts';
import { isoTimestamp, parseValue } from './value-text.ts';

const NULL_FOLDER = '__HIVE_DEFAULT_PARTITION__';

/** An empty string is stored as NULL, and reads back as NULL. */
export function partitionText(value: Value, type: DataType): string | null {
  if (value === null || value === '') return null;
  return type.kind === 'timestamp' ? isoTimestamp(value as bigint, 6) : formatValue(value, type);
}

export function partitionValue(add: AddFile, field: Field): Value {
  const text = Object.entries(add.partitionValues).find(([name]) => sameName(name, field.name))?.[1];
  if (!text) return null;
  const value = parseValue(text, field.type);
  if (value !== undefined) return value;
  throw new SqlError(`The partition value '${text}' of \`${field.name}\` is not a ${typeName(field.type)}.`);
}

/** Such as `country=NZ/`. */
export function partitionFolder({ name, type }: Field, value: Value): string {
  const text = value === null || value === '' ? NULL_FOLDER : formatValue(value, type);
  return `${escapeForPath(name)}=${escapeForPath(text ?? NULL_FOLDER)}/`;
}

/** Hive's escaping, which Spark follows. */
function escapeForPath(text: string): string {
  const escapeOne = (char: string): string =>
    char < ' ' || `"#%'*/:=?\\\x7f{[]^`.includes(char)
      ? `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`
      : char;
  return [...text].map(escapeOne).join('');
}
