/** The lines of a commit file, under the names that Delta's protocol gives them. Times are in milliseconds. */

export interface Protocol {
  minReaderVersion: number;
  minWriterVersion: number;
  readerFeatures?: string[];
  writerFeatures?: string[];
}

export interface Metadata {
  id: string;
  description?: string;
  format: { provider: string; options: Record<string, string> };
  schemaString: string;
  partitionColumns: string[];
  configuration: Record<string, string>;
  createdTime?: number;
}

type PartitionValues = Record<string, string | null>;

/** Where to find the positions of a file's deleted rows. */
export interface DeletionVectorDescriptor {
  /** In a file named by a UUID, in a file at an absolute path, or inline. */
  storageType: 'u' | 'p' | 'i';
  pathOrInlineDv: string;
  offset?: number;
  sizeInBytes: number;
  /** How many rows it deletes. */
  cardinality: number;
}

export interface AddFile {
  /** Relative to the table, and URL-encoded. */
  path: string;
  partitionValues: PartitionValues;
  size: number;
  modificationTime: number;
  /** False when rows only move between files, as in OPTIMIZE. */
  dataChange: boolean;
  /** JSON text. */
  stats?: string;
  tags?: Record<string, string>;
  clusteringProvider?: string;
  deletionVector?: DeletionVectorDescriptor;
}

export interface RemoveFile {
  path: string;
  deletionTimestamp?: number;
  dataChange: boolean;
  extendedFileMetadata?: boolean;
  partitionValues?: PartitionValues;
  size?: number;
  tags?: Record<string, string>;
  deletionVector?: DeletionVectorDescriptor;
}

/** The last batch that a stream or another application has written, so that a retry can be recognised. */
export interface SetTransaction {
  appId: string;
  version: number;
  lastUpdated?: number;
}

export interface DomainMetadata {
  domain: string;
  /** JSON text. */
  configuration: string;
  removed: boolean;
}

/** A table has one of the first two. A commit that changes no rows gets the third. */
export type IsolationLevel = 'Serializable' | 'WriteSerializable' | 'SnapshotIsolation';

export interface CommitInfo {
  timestamp: number;
  operation: string;
  operationParameters: Record<string, string>;
  readVersion?: number;
  isolationLevel?: IsolationLevel;
  isBlindAppend?: boolean;
  operationMetrics: Record<string, string>;
  engineInfo?: string;
  txnId?: string;
}

export type Action =
  | { commitInfo: CommitInfo }
  | { protocol: Protocol }
  | { metaData: Metadata }
  | { domainMetadata: DomainMetadata }
  | { txn: SetTransaction }
  | { add: AddFile }
  | { remove: RemoveFile };

/** The domain in which liquid clustering keeps its keys. */
export const CLUSTERING_DOMAIN = 'delta.clustering';

/** A protocol is never lowered, so a table that once had clustering keys keeps the feature. */
export function supportsClustering(protocol: Protocol | undefined): boolean {
  return protocol?.writerFeatures?.includes('clustering') ?? false;
}

/** A path with another deletion vector is another file, as far as the log is concerned. */
export function fileKey({ path, deletionVector }: AddFile | RemoveFile): string {
  if (!deletionVector) return path;
  const { storageType, pathOrInlineDv, offset } = deletionVector;
  return `${path} ${storageType}${pathOrInlineDv}${offset === undefined ? '' : `@${offset}`}`;
}

export function formatActions(actions: Action[]): string {
  return actions.map((action) => `${JSON.stringify(action)}\n`).join('');
}

export function parseActions(text: string): Action[] {
  return text
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line) => JSON.parse(line));
}
