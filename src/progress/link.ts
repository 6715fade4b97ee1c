/** A share link's fragment: `#share=1&lab=<id>&sql=<deflated, in base64url>&check=<CRC-32>`. No server sees a fragment. */
import CRC32 from 'crc-32';
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { formatNumber } from '../lab/format.ts';
import { InputError } from '../plan/errors.ts';

const LINK_VERSION = 1;

const LINK_LIMITS = { characters: 32_000, sqlBytes: 400_000 };

export interface Shared {
  lab: string;
  sql: string;
}

function checksum(lab: string, packed: string): string {
  return (CRC32.str(`${lab} ${packed}`) >>> 0).toString(16).padStart(8, '0');
}

function toBase64Url(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function unpack(packed: string): Uint8Array {
  const deflated = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
  // Inflating stops at the end of this buffer, however much the link claims to hold.
  return inflateSync(deflated, { out: new Uint8Array(LINK_LIMITS.sqlBytes + 1) });
}

export function writeLink({ lab, sql }: Shared): string {
  const bytes = strToU8(sql);
  const packed = toBase64Url(deflateSync(bytes, { level: 9 }));
  const fragment = `#share=${LINK_VERSION}&lab=${lab.split('/').map(encodeURIComponent).join('/')}&sql=${packed}&check=${checksum(lab, packed)}`;
  if (bytes.length > LINK_LIMITS.sqlBytes || fragment.length > LINK_LIMITS.characters)
    throw new InputError('This SQL is too long for a link. Download it as a notebook instead.');
  return fragment;
}

export function readLink(fragment: string): Shared {
  if (fragment.length > LINK_LIMITS.characters)
    throw new InputError(
      `This link is longer than the ${formatNumber(LINK_LIMITS.characters)} characters that a share link can have.`,
    );
  const fields = new URLSearchParams(fragment.slice(1));
  const version = Number(fields.get('share'));
  if (version > LINK_VERSION)
    throw new InputError(
      'This link is from a newer Lakehouse Lab. Reload the page, or ask its sender for the SQL.',
    );

  const [lab, packed] = [fields.get('lab') ?? '', fields.get('sql') ?? ''];
  const damaged = new InputError('This link is damaged or was cut short. Ask its sender for the whole link.');
  // A link at the end of a sentence often takes the full stop or bracket along.
  if (version !== LINK_VERSION || !fields.get('check')?.startsWith(checksum(lab, packed))) throw damaged;
  try {
    const bytes = unpack(packed);
    if (bytes.length <= LINK_LIMITS.sqlBytes)
      return { lab, sql: new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes) };
  } catch {
    // Its checksum is right, so something other than this site made it.
  }
  throw damaged;
}
