/** CREATE and DROP, of tables and views. */
import { defineTable, type TableDefinition } from '../../delta/define-table.ts';
import { checkPlatform, checkProperties } from '../../delta/properties.ts';
import { resolveColumns } from '../../delta/schema.ts';
import { SqlError, unsupported } from '../../plan/errors.ts';
import { analyzeQuery } from '../../sql/analyzer/query.ts';
import type { CommandOf, Name, Property } from '../../sql/ast.ts';
import { keyOf } from '../lakehouse.ts';
import { noteRead } from '../race/reads.ts';
import type { Statement } from '../statement.ts';
import { checkGivenRetentions } from '../time-travel.ts';
import { commitChange, removalMetrics } from '../write/commit-change.ts';
import { writePlan } from '../write/data-files.ts';
import { resultFields, texts } from './names.ts';

/** The properties that a statement sets, which its platform must have. */
export function propertyMap(properties: Property[], statement: Statement): Record<string, string> {
  const map = Object.fromEntries(properties.map(({ key, value }) => [key.text, value]));
  for (const warning of checkPlatform(map, statement.settings.platform)) statement.warn(warning);
  return map;
}

function alreadyExists(name: Name, advice: string): SqlError {
  return new SqlError(`\`${name.text}\` already exists. ${advice}`, {
    errorClass: 'TABLE_OR_VIEW_ALREADY_EXISTS',
    span: name.span,
  });
}

/** In Spark a temporary view can hide a table. */
function sharedName({ text, span }: Name): SqlError {
  return unsupported(`a view and a table that are both called \`${text}\``, 'Choose another name.', span);
}

export async function createTable(command: CommandOf<'create-table'>, statement: Statement): Promise<void> {
  const { table: name, ifExists, query } = command;
  const root = keyOf(name);
  if (!/^\w+$/.test(root)) {
    throw new SqlError('A table’s name may hold only letters, digits and underscores.', {
      errorClass: 'INVALID_SCHEMA_OR_RELATION_NAME',
      span: name.span,
    });
  }
  if (statement.lakehouse.views.has(root)) throw sharedName(name);
  const previous = statement.lakehouse.snapshot(root);
  if (previous && ifExists === 'ignore') return;
  if (previous && ifExists === 'fail')
    throw alreadyExists(name, 'Use CREATE OR REPLACE TABLE to replace it.');
  if (query && command.columns.length > 0)
    throw new SqlError(
      'CREATE TABLE … AS SELECT takes its columns from the query, so it cannot list them too.',
      { span: name.span },
    );

  const source = query && analyzeQuery(query, statement.analysis);
  const columns = source
    ? resultFields(source).map((field) => ({ ...field, nullable: true }))
    : command.columns.map((column) => ({ ...column, name: column.name.text }));
  const table: TableDefinition = {
    columns,
    partitionColumns: resolveColumns(columns, texts(command.partitionBy), 'PARTITIONED BY').map(
      (column) => column.name,
    ),
    clusteringColumns: texts(command.clusterBy),
    properties: checkProperties(propertyMap(command.properties, statement)),
    comment: command.comment,
  };
  checkGivenRetentions(table.properties, statement);
  const definition = defineTable(table, previous, root, statement.now);
  const written =
    source && (await writePlan(source.plan, { ...table, root, version: previous?.version ?? -1 }, statement));
  const parameters = {
    partitionBy: JSON.stringify(table.partitionColumns),
    clusterBy: JSON.stringify(table.clusteringColumns),
    properties: JSON.stringify(table.properties),
  };
  const operation = `CREATE ${ifExists === 'replace' ? 'OR REPLACE ' : ''}TABLE${source ? ' AS SELECT' : ''}`;
  statement.lakehouse.memoryCache.uncache(root, { cascade: true });
  if (previous) noteRead(previous, previous.files, [], statement);
  statement.lakehouse.statistics.delete(root);
  const metrics = written && { ...written.metrics, ...(previous && removalMetrics(previous.files)) };
  commitChange(
    root,
    previous,
    { operation, parameters, metrics, definition, added: written?.added, removed: previous?.files },
    statement,
  );
}

export function createView(
  { view: name, replace, columns, query }: CommandOf<'create-view'>,
  statement: Statement,
): void {
  const { views, tables, memoryCache } = statement.lakehouse;
  if (tables.has(keyOf(name))) throw sharedName(name);
  if (views.has(keyOf(name)) && !replace) throw alreadyExists(name, 'Use CREATE OR REPLACE to replace it.');
  analyzeQuery(query, statement.analysis);
  memoryCache.uncache(keyOf(name), { cascade: true });
  views.set(keyOf(name), { query, columns });
  // Resolving it by name also finds a wrong column list, or a view that now refers to itself.
  statement.analysis.relation(name, []);
}

export function drop({ object, name, ifExists }: CommandOf<'drop'>, { lakehouse }: Statement): void {
  const key = keyOf(name);
  lakehouse.memoryCache.uncache(key, { cascade: true });
  if (lakehouse.views.delete(key) || (ifExists && !lakehouse.tables.has(key))) return;
  lakehouse.requireTable(name);
  if (object === 'view')
    throw new SqlError(`\`${name.text}\` is a table. Use DROP TABLE.`, {
      errorClass: 'WRONG_COMMAND_FOR_OBJECT_TYPE',
      span: name.span,
    });
  for (const path of lakehouse.store.list(`${key}/`)) lakehouse.store.delete(path);
  lakehouse.tables.delete(key);
  lakehouse.startedFrom?.delete(key);
  // Our table ids are seeded, so a table made again under this name could pass for the old one.
  for (const [flow, checkpoint] of lakehouse.checkpoints)
    if (checkpoint.source === key) lakehouse.checkpoints.set(flow, { ...checkpoint, sourceId: null });
}
