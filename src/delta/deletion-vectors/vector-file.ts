/** A .bin file holds a version byte and then, for each vector, its length, its bytes and their CRC-32. */
import crc32 from 'crc-32';
import { SqlError, unsupported } from '../../plan/errors.ts';
import { sumBy } from '../../plan/numbers.ts';
import type { ObjectStore } from '../../storage/object-store.ts';
import type { DeletionVectorDescriptor } from '../actions.ts';
import { checksum, seededUuid } from '../ids.ts';
import { randomPrefix } from '../random-prefix.ts';
import type { Snapshot } from '../snapshot.ts';
import { requireStored } from '../write-files.ts';
import { decodeBitmap, encodeBitmap } from './roaring.ts';
import { hexToZ85, z85ToHex } from './z85.ts';

const FILE_VERSION = 1;
/** Starts a vector in the portable format. Unlike the length and the CRC, it is little-endian. */
const MAGIC = 1681511377;
const INT = 4;
const Z85_UUID_LENGTH = 20;

/** Where the store keeps a vector, which is often with others. Undefined for one that is in the log itself. */
export function vectorPath(
  root: string,
  { storageType, pathOrInlineDv }: DeletionVectorDescriptor,
): string | undefined {
  if (storageType === 'i') return undefined;
  if (storageType === 'p') return decodeURIComponent(pathOrInlineDv);
  const prefix = pathOrInlineDv.slice(0, -Z85_UUID_LENGTH);
  const uuid = z85ToHex(pathOrInlineDv.slice(-Z85_UUID_LENGTH)).replace(
    /(.{8})(.{4})(.{4})(.{4})/,
    '$1-$2-$3-$4-',
  );
  return `${root}/${prefix && `${prefix}/`}deletion_vector_${uuid}.bin`;
}

/** The bytes that a reader fetches for this vector. */
export function framedSize({ sizeInBytes }: DeletionVectorDescriptor): number {
  return INT + sizeInBytes + INT;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

interface VectorFile {
  /** Relative to the table. */
  path: string;
  bytes: number;
  /** In the order given. */
  descriptors: DeletionVectorDescriptor[];
}

/** Packs sets of ascending row positions into one new file, for the table's next commit. */
export function writeVectors(
  store: ObjectStore,
  { root, version, properties }: Pick<Snapshot, 'root' | 'version' | 'properties'>,
  vectors: number[][],
  modified: number,
): VectorFile {
  const bitmaps = vectors.map(encodeBitmap);
  const bytes = new Uint8Array(1 + sumBy(bitmaps, ({ length }) => length + 3 * INT));
  const view = viewOf(bytes);
  view.setUint8(0, FILE_VERSION);
  let next = 1;
  const places = bitmaps.map((bitmap, index) => {
    const offset = next;
    const sizeInBytes = INT + bitmap.length;
    const end = offset + INT + sizeInBytes;
    view.setInt32(offset, sizeInBytes);
    view.setInt32(offset + INT, MAGIC, true);
    bytes.set(bitmap, offset + 2 * INT);
    view.setInt32(end, crc32.buf(bytes.subarray(offset + INT, end)));
    next = end + INT;
    return { offset, sizeInBytes, cardinality: vectors[index]?.length ?? 0 };
  });

  const uuid = seededUuid('vector', root, version, checksum(bytes));
  const folder = randomPrefix(properties, uuid) ?? '';
  const path = `${folder}deletion_vector_${uuid}.bin`;
  store.put(`${root}/${path}`, bytes, { modified });
  const pathOrInlineDv = folder.slice(0, -1) + hexToZ85(uuid.replaceAll('-', ''));
  const descriptors = places.map((place) => ({ storageType: 'u' as const, pathOrInlineDv, ...place }));
  return { path, bytes: bytes.length, descriptors };
}

/** The positions of the deleted rows, ascending. It costs one request. */
export function readVector(store: ObjectStore, root: string, vector: DeletionVectorDescriptor): number[] {
  const path = vectorPath(root, vector);
  if (path === undefined) throw unsupported('inline deletion vectors');
  requireStored(store, path);
  const start = vector.offset ?? 0;
  const bytes = store.get(path, { start, end: start + framedSize(vector) });
  const payload = bytes.subarray(INT, -INT);
  if (viewOf(bytes).getInt32(bytes.length - INT) !== crc32.buf(payload)) {
    throw new SqlError(`The deletion vector in ${path} does not match its checksum.`, {
      errorClass: 'DELTA_DELETION_VECTOR_CHECKSUM_MISMATCH',
    });
  }
  return decodeBitmap(payload.subarray(INT));
}
