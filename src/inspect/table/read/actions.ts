/** A log file's bytes as actions. Each is checked, since replay trusts what it is given. */
import { gunzipSync } from 'fflate';
import { decompress } from 'fzstd';
import type { Compressors } from 'hyparquet';
import type { Action, AddFile, DeletionVectorDescriptor, RemoveFile } from '../../../delta/actions.ts';
import { readCheckpoint } from '../../../delta/read-checkpoint.ts';
import { InputError } from '../../../plan/errors.ts';
import { decodeText } from '../../../storage/decode.ts';
import { causeOf, type SourceFile } from './source.ts';

export type LogAction = Action | { sidecar: { path: string } };

type Loose = Record<string, unknown>;

const COMPRESSORS: Compressors = { GZIP: (input) => gunzipSync(input), ZSTD: (input) => decompress(input) };

const isObject = (value: unknown): value is Loose =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isText = (value: unknown): boolean => typeof value === 'string';
const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && Number(value) >= 0;
const isPlain = (value: unknown): boolean => typeof value !== 'object' || value === null;
/** A list or a map of plain values, if it is there at all. */
const isFlat = (value: unknown): boolean =>
  value == null || (typeof value === 'object' && Object.values(value).every(isPlain));
const isNumberOrAbsent = (value: unknown): boolean => value == null || typeof value === 'number';
const isVector = (value: unknown): boolean =>
  value == null || (isObject(value) && isFlat(value) && isNumberOrAbsent(value.cardinality));

/** The members that the inspector relies on. Actions of other kinds do not change which files are live. */
const REQUIRED: Record<string, Record<string, (value: unknown) => boolean>> = {
  add: { path: isText, size: isCount, partitionValues: isFlat, deletionVector: isVector },
  remove: { path: isText, size: isNumberOrAbsent, deletionTimestamp: isPlain, deletionVector: isVector },
  // A Databricks pipeline's first commit has no schema yet, so only the latest one is checked, later.
  metaData: {
    partitionColumns: (value) => value == null || (Array.isArray(value) && isFlat(value)),
    configuration: isFlat,
  },
  protocol: { minReaderVersion: isCount, readerFeatures: (value) => [value].flat().every(isPlain) },
  domainMetadata: { domain: isText, configuration: isText },
  sidecar: { path: isText },
  commitInfo: {},
};

/** Some writers spell an absent member as null, which would give one file two keys. */
function vectorOf(vector: DeletionVectorDescriptor | undefined): DeletionVectorDescriptor | undefined {
  return vector ? { ...vector, offset: vector.offset ?? undefined } : undefined;
}

/** Only what is used is kept, since a log may hold a million of these. */
function slim(kind: string, body: Loose): LogAction {
  if (kind === 'add') {
    const { path, size, partitionValues, modificationTime, dataChange, stats, deletionVector } =
      body as unknown as AddFile;
    const add = { path, size, modificationTime, dataChange, deletionVector: vectorOf(deletionVector) };
    return {
      add: { ...add, partitionValues: partitionValues ?? {}, stats: isText(stats) ? stats : undefined },
    };
  }
  if (kind !== 'remove') return { [kind]: body } as LogAction;
  const { path, size, deletionTimestamp, dataChange, deletionVector } = body as unknown as RemoveFile;
  return {
    remove: {
      path,
      size: size ?? undefined,
      deletionTimestamp,
      dataChange,
      deletionVector: vectorOf(deletionVector),
    },
  };
}

function checked(row: unknown, place: () => string): LogAction[] {
  if (!isObject(row)) throw new InputError(`${place()} is not an action of a Delta log.`);
  const actions: LogAction[] = [];
  for (const [kind, body] of Object.entries(row)) {
    if (body === null || !Object.hasOwn(REQUIRED, kind)) continue;
    const faulty = Object.entries(REQUIRED[kind] ?? {}).find(
      ([name, isValid]) => !isObject(body) || !isValid(body[name]),
    );
    if (faulty || !isObject(body))
      throw new InputError(`${place()} is broken: its “${kind}” has no valid “${faulty?.[0] ?? 'value'}”.`);
    actions.push(slim(kind, body));
  }
  return actions;
}

function jsonActions(bytes: Uint8Array, path: string): LogAction[] {
  const text = decodeText(bytes, path);
  if (text.trim() === '') throw new InputError(`${path} is empty, so it was not copied whole.`);
  return text.split('\n').flatMap((line, index) => {
    if (line.trim() === '') return [];
    const place = (): string => `Line ${index + 1} of ${path}`;
    let row: unknown;
    try {
      row = JSON.parse(line);
    } catch {
      throw new InputError(
        `${place()} is not valid JSON. The file is cut off, or has been edited or reformatted.`,
      );
    }
    return checked(row, place);
  });
}

function parquetActions(bytes: Uint8Array, path: string): LogAction[] {
  let rows: unknown[];
  try {
    rows = readCheckpoint(bytes, COMPRESSORS);
  } catch (error) {
    throw new InputError(`${path} cannot be read as a checkpoint (${causeOf(error)}). It may be cut off.`);
  }
  return rows.flatMap((row, index) => checked(row, () => `Row ${index + 1} of ${path}`));
}

export async function readActions(file: SourceFile): Promise<LogAction[]> {
  return (file.path.endsWith('.json') ? jsonActions : parquetActions)(await file.read(), file.path);
}

/** For the log's small helper files, which a reader may do without. */
export async function readHint(file: SourceFile | undefined): Promise<Loose> {
  try {
    const hint: unknown = file && file.size < 2 ** 24 && JSON.parse(decodeText(await file.read(), file.path));
    return isObject(hint) ? hint : {};
  } catch {
    return {};
  }
}
