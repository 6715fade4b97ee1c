/** The actions that CREATE, REPLACE and ALTER commit, and the definitions that Delta refuses. */
import { SqlError } from '../plan/errors.ts';
import { typeName } from '../plan/types.ts';
import {
  type Action,
  CLUSTERING_DOMAIN,
  type DomainMetadata,
  type Metadata,
  type Protocol,
  supportsClustering,
} from './actions.ts';
import { supportsVectors, VECTORS_FEATURE, VECTORS_PROPERTY } from './deletion-vectors/marked-files.ts';
import { seededUuid } from './ids.ts';
import { checkProperties, isOn } from './properties.ts';
import { type Column, findColumn, formatSchema, resolveColumns } from './schema.ts';
import type { Snapshot } from './snapshot.ts';
import { hasMinMax, namedStatsColumns, statsColumns } from './statistics.ts';

export interface TableDefinition {
  columns: Column[];
  partitionColumns: string[];
  clusteringColumns: string[];
  properties: Record<string, string>;
  comment?: string;
}

const MAX_CLUSTERING_COLUMNS = 4;

/** Writer version 7 lists its features, those of version 2 among them. Only vectors concern readers too. */
function protocolWith(clustering: boolean, vectors: boolean): Protocol {
  if (!clustering && !vectors) return { minReaderVersion: 1, minWriterVersion: 2 };
  const forReaders = vectors ? [VECTORS_FEATURE] : [];
  const forWriters = ['appendOnly', 'invariants', ...(clustering ? ['clustering', 'domainMetadata'] : [])];
  return {
    minReaderVersion: vectors ? 3 : 1,
    minWriterVersion: 7,
    ...(vectors && { readerFeatures: forReaders }),
    writerFeatures: [...forWriters, ...forReaders].sort(),
  };
}

/** `definition` is the whole table as it should be afterwards, not only what changes. */
export function defineTable(
  definition: TableDefinition,
  previous: Snapshot | undefined,
  root: string,
  now: number,
): Action[] {
  const schemaString = formatSchema(definition.columns);
  const names = (listed: string[], clause: string): string[] =>
    resolveColumns(definition.columns, listed, clause).map(({ name }) => name);
  const table: TableDefinition = {
    ...definition,
    partitionColumns: names(definition.partitionColumns, 'PARTITIONED BY'),
    clusteringColumns: names(definition.clusteringColumns, 'CLUSTER BY'),
    properties: checkProperties(definition.properties),
  };
  const wasClustered = supportsClustering(previous?.protocol);
  const isClustered = wasClustered || table.clusteringColumns.length > 0;
  checkPartitioning(table, wasClustered);
  checkStatsColumns(table);
  checkClustering(table);

  const metaData: Metadata = {
    id: previous?.metadata.id ?? seededUuid('table', root, now),
    description: table.comment,
    format: { provider: 'parquet', options: {} },
    schemaString,
    partitionColumns: table.partitionColumns,
    configuration: table.properties,
    createdTime: previous?.metadata.createdTime ?? now,
  };
  const actions: Action[] = [{ metaData }];
  const hadVectors = supportsVectors(previous?.protocol);
  const hasVectors = hadVectors || isOn(table.properties[VECTORS_PROPERTY]);
  if (!previous || isClustered !== wasClustered || hasVectors !== hadVectors) {
    actions.push({ protocol: protocolWith(isClustered, hasVectors) });
  }
  if (isClustered) actions.push({ domainMetadata: clusteringDomain(table.clusteringColumns) });
  return actions;
}

export function clusteringDomain(keys: string[]): DomainMetadata {
  const configuration = { clusteringColumns: keys.map((key) => [key]), domainName: CLUSTERING_DOMAIN };
  return { domain: CLUSTERING_DOMAIN, configuration: JSON.stringify(configuration), removed: false };
}

function checkPartitioning(table: TableDefinition, wasClustered: boolean): void {
  if (table.partitionColumns.length === 0) return;
  if (table.partitionColumns.length === table.columns.length) {
    throw new SqlError('PARTITIONED BY names every column, which leaves nothing to store in the files.', {
      errorClass: 'DELTA_CANNOT_USE_ALL_COLUMNS_FOR_PARTITION',
    });
  }
  if (table.clusteringColumns.length > 0) {
    throw new SqlError('A table cannot have both PARTITIONED BY and CLUSTER BY. Choose one.', {
      errorClass: 'DELTA_CLUSTER_BY_WITH_PARTITIONED_BY',
    });
  }
  if (wasClustered) {
    throw new SqlError('A clustered table cannot be replaced by a partitioned one. Drop it first.', {
      errorClass: 'DELTA_CLUSTERING_REPLACE_TABLE_WITH_PARTITIONED_TABLE',
    });
  }
}

function checkStatsColumns(table: TableDefinition): void {
  const clause = 'delta.dataSkippingStatsColumns';
  for (const { name, type } of resolveColumns(table.columns, namedStatsColumns(table) ?? [], clause)) {
    if (table.partitionColumns.includes(name)) {
      throw new SqlError(`${clause} names the partition column \`${name}\`, which needs no statistics.`, {
        errorClass: 'DELTA_COLUMN_DATA_SKIPPING_NOT_SUPPORTED_PARTITIONED_COLUMN',
      });
    }
    if (!hasMinMax(type)) {
      throw new SqlError(`${clause} names \`${name}\`, but Delta keeps no range for a ${typeName(type)}.`, {
        errorClass: 'DELTA_COLUMN_DATA_SKIPPING_NOT_SUPPORTED_TYPE',
      });
    }
  }
}

function checkClustering(table: TableDefinition): void {
  const keys = table.clusteringColumns;
  if (keys.length > MAX_CLUSTERING_COLUMNS) {
    throw new SqlError(`CLUSTER BY takes at most ${MAX_CLUSTERING_COLUMNS} columns, not ${keys.length}.`, {
      errorClass: 'DELTA_CLUSTER_BY_INVALID_NUM_COLUMNS',
    });
  }
  for (const key of keys) {
    const column = findColumn(statsColumns(table), key);
    if (!column) {
      throw new SqlError(
        `The clustering column \`${key}\` needs statistics. Name it in delta.dataSkippingStatsColumns.`,
        { errorClass: 'DELTA_CLUSTERING_COLUMN_MISSING_STATS' },
      );
    }
    if (!hasMinMax(column.type)) {
      throw new SqlError(
        `CLUSTER BY cannot use \`${key}\`: Delta keeps no range for a ${typeName(column.type)}.`,
        {
          errorClass: 'DELTA_CLUSTERING_COLUMNS_DATATYPE_NOT_SUPPORTED',
        },
      );
    }
  }
}
