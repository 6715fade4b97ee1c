/** A user's names, as they must stand in SQL. */
import { quoteName } from '../../plan/names.ts';

export function quotePaths(paths: string[][]): string {
  return paths.map((path) => path.map(quoteName).join('.')).join(', ');
}

/** A folder, or a name with its catalog and schema. The parts of a name may be in backticks already. */
export function quoteTable(table: string): string {
  if (/[/\\]/.test(table)) return `delta.${quoteName(table.replace(/^delta\.`(.*)`$/, '$1'))}`;
  const parts = table.trim().match(/`(?:[^`]|``)+`(?=\.|$)|[^.]+/g) ?? ['my_table'];
  return parts.map((part) => (/^`(?:[^`]|``)+`$/.test(part) ? part : quoteName(part))).join('.');
}
