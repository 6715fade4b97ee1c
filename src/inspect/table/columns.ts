/** A user's schema as a flat list: each leaf of a struct is a column, as it is for statistics. */
import { CLUSTERING_DOMAIN } from '../../delta/actions.ts';
import { typeStoredAs } from '../../delta/schema.ts';
import type { LogState } from '../../delta/snapshot.ts';
import { InputError } from '../../plan/errors.ts';
import { sameName } from '../../plan/names.ts';
import type { DataType } from '../../plan/types.ts';
import { jsonList } from './history.ts';
import { LOG_LIMITS } from './read/source.ts';
import { scalarOf } from './stats.ts';

export interface UserColumn {
  /** The path with dots. */
  name: string;
  path: string[];
  /** The keys of its statistics and partition values, which differ under column mapping. */
  physical: string[];
  typeName: string;
  /** Undefined for arrays, maps, binary and the like, which have no minimum or maximum. */
  type: DataType | undefined;
  isPartition: boolean;
  /** New files get statistics for it. */
  isIndexed: boolean;
}

interface StoredField {
  name: string;
  type: string | { type: string; fields?: StoredField[] };
  metadata?: Record<string, unknown>;
}

type Leaf = Pick<UserColumn, 'path' | 'physical' | 'typeName'>;

const DEFAULT_INDEXED_COLUMNS = 32;
export const STATS_COLUMNS = 'delta.dataSkippingStatsColumns';
export const INDEXED_COUNT = 'delta.dataSkippingNumIndexedCols';

function leaves(fields: StoredField[], isMapped: boolean, parent: Omit<Leaf, 'typeName'>): Leaf[] {
  if (parent.path.length >= LOG_LIMITS.schemaDepth)
    throw new InputError(
      `The schema is nested more than ${LOG_LIMITS.schemaDepth} deep, which is the limit.`,
    );
  return fields.flatMap(({ name, type, metadata }) => {
    const stored = (isMapped && metadata?.['delta.columnMapping.physicalName']) || name;
    const own = { path: [...parent.path, name.toString()], physical: [...parent.physical, String(stored)] };
    if (typeof type === 'string') return [{ ...own, typeName: type }];
    return type.fields ? leaves(type.fields, isMapped, own) : [{ ...own, typeName: type.type.toString() }];
  });
}

export function propertyOf({ metadata }: LogState, key: string): string | undefined {
  const value = Object.entries(metadata.configuration ?? {}).find(([name]) => sameName(name, key))?.[1];
  return value == null ? undefined : String(value);
}

function schemaLeaves(state: LogState): Leaf[] {
  if (!state.metadata.schemaString)
    throw new InputError('The table has no schema: its latest “metaData” has no “schemaString”.');
  const isMapped = /^(id|name)$/i.test(propertyOf(state, 'delta.columnMapping.mode') ?? '');
  try {
    return leaves(JSON.parse(state.metadata.schemaString).fields, isMapped, { path: [], physical: [] });
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError('The table’s schemaString is not a valid schema.');
  }
}

/** `a.b, \`c d\`` gives two paths. */
function namedPaths(list: string): string[][] {
  const items = list.match(/(`([^`]|``)*`|[^,`])+/g) ?? [];
  const unquote = (part: string): string =>
    part.startsWith('`') ? part.slice(1, -1).replaceAll('``', '`') : part;
  return items.map((item) => (item.trim().match(/`([^`]|``)*`|[^.`]+/g) ?? []).map(unquote));
}

export function userColumns(state: LogState): UserColumn[] {
  const named = propertyOf(state, STATS_COLUMNS);
  const paths = named === undefined ? undefined : namedPaths(named);
  const limit = Number(propertyOf(state, INDEXED_COUNT) ?? DEFAULT_INDEXED_COLUMNS);
  let stored = 0;
  return schemaLeaves(state).map((leaf) => {
    const name = leaf.path.join('.');
    const isPartition = (state.metadata.partitionColumns ?? []).some((column) =>
      sameName(String(column), name),
    );
    const isNamed = paths?.some((path) =>
      path.every((part, depth) => sameName(part, leaf.path[depth] ?? '')),
    );
    const isIndexed = !isPartition && (isNamed ?? (limit < 0 || stored++ < limit));
    // Without a zone, a timestamp compares as one in UTC does.
    const type = typeStoredAs(leaf.typeName.replace('timestamp_ntz', 'timestamp'));
    return { ...leaf, name, type, isPartition, isIndexed };
  });
}

export function clusteringKeys(state: LogState, columns: UserColumn[]): UserColumn[] {
  const domain = state.domains.find((each) => each.domain === CLUSTERING_DOMAIN);
  const [settings] = jsonList(`[${domain?.configuration ?? ''}]`) as ({
    clusteringColumns?: unknown;
  } | null)[];
  const preview = namedPaths(propertyOf(state, 'delta.liquid.clusteringColumns') ?? '');
  const keys = [...jsonList(settings?.clusteringColumns), ...preview].map((path) =>
    [path].flat().map(scalarOf).join('.'),
  );
  return keys.flatMap(
    (key) => columns.find(({ physical, name }) => physical.join('.') === key || name === key) ?? [],
  );
}
