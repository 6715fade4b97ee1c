/** From the names that a command gives to text, columns and fields. */
import { findColumn } from '../../delta/schema.ts';
import { didYouMean, SqlError } from '../../plan/errors.ts';
import { output } from '../../plan/tree.ts';
import type { Field } from '../../plan/types.ts';
import type { Analyzed } from '../../sql/analyzer/context.ts';
import type { Name } from '../../sql/ast.ts';

export function texts(names: Name[]): string[] {
  return names.map(({ text }) => text);
}

export function requireColumn<Column extends Field>(
  columns: Column[],
  { text, span }: Name,
  errorClass = 'COLUMN_NOT_FOUND',
): Column {
  const column = findColumn(columns, text);
  if (column) return column;
  const names = columns.map(({ name }) => name);
  throw new SqlError(`There is no column \`${text}\`.${didYouMean(text, names)}`, { errorClass, span });
}

/** A query's columns, under the names that its result shows. */
export function resultFields({ plan, names }: Analyzed): Field[] {
  return output(plan).map(({ name, type }, index) => ({ name: names[index] ?? name, type }));
}
