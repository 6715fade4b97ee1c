/** CACHE TABLE, UNCACHE TABLE and CLEAR CACHE, which are Spark's, and CACHE SELECT, which is Databricks'. */
import { SqlError } from '../../plan/errors.ts';
import { PLATFORM_LABELS } from '../../settings/setting.ts';
import { analyzeQuery } from '../../sql/analyzer/query.ts';
import type { CommandOf } from '../../sql/ast.ts';
import { keyOf } from '../lakehouse.ts';
import type { Statement } from '../statement.ts';
import { createView } from './create.ts';

export async function cacheTable(
  { table: name, lazy, query }: CommandOf<'cache-table'>,
  statement: Statement,
): Promise<void> {
  const { memoryCache, views } = statement.lakehouse;
  if (query && views.has(keyOf(name))) {
    throw new SqlError(`\`${name.text}\` already exists. Drop the view first, or cache it without a query.`, {
      errorClass: 'TEMP_TABLE_OR_VIEW_ALREADY_EXISTS',
      span: name.span,
    });
  }
  if (query)
    createView(
      { kind: 'create-view', view: name, replace: false, temporary: true, columns: [], query },
      statement,
    );
  statement.analysis.relation(name, []);
  memoryCache.add(keyOf(name), statement.namesUsed);
  if (lazy) return;
  const { plan } = statement.analysis.relation(name, []);
  if (plan.kind === 'stored') await statement.storedRows(plan);
}

export function uncacheTable(
  { table: name, ifExists }: CommandOf<'uncache-table'>,
  { lakehouse }: Statement,
): void {
  const isView = lakehouse.views.has(keyOf(name));
  if (!isView && !ifExists) lakehouse.requireTable(name);
  lakehouse.memoryCache.uncache(keyOf(name), { cascade: !isView });
}

export function clearCache(_: CommandOf<'clear-cache'>, { lakehouse }: Statement): void {
  lakehouse.memoryCache.clear();
}

export function cacheSelect({ query }: CommandOf<'cache-select'>, statement: Statement): void {
  const { platform } = statement.settings;
  if (platform !== 'databricks') {
    throw new SqlError(
      `CACHE SELECT is a Databricks command, and ${PLATFORM_LABELS[platform]} lacks it. Did you mean CACHE TABLE?`,
      { errorClass: 'PARSE_SYNTAX_ERROR' },
    );
  }
  analyzeQuery(query, statement.analysis);
  statement.warn(
    'CACHE SELECT is ignored, as it is on SQL warehouses and from Databricks Runtime 14.2. To warm the disk cache, run the query.',
  );
}
