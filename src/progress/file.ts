/** A learner's progress as one JSON file, and its way back in. */
import * as v from 'valibot';
import { formatBytes } from '../lab/format.ts';
import { InputError } from '../plan/errors.ts';
import { decodeText } from '../storage/decode.ts';
import { mergeRecord } from './merge.ts';
import {
  at,
  emptyProgress,
  KINDS,
  type Kind,
  PROGRESS_VERSION,
  type Progress,
  RECORDS,
  type Records,
} from './records.ts';
import type { Change, SavedProgress } from './saved.ts';

const FORMAT = 'lakehouse-lab-progress';

/** Browsers store about half of this for a site. */
export const MAX_FILE_BYTES = 10 * 1024 * 1024;

export interface ProgressFile {
  exportedAt: number;
  progress: Progress;
}

export function writeProgressFile({ exportedAt, progress }: ProgressFile): string {
  const records = Object.fromEntries(KINDS.map((kind) => [kind, Object.fromEntries(progress[kind])]));
  return `${JSON.stringify({ format: FORMAT, version: PROGRESS_VERSION, exportedAt, ...records }, null, 2)}\n`;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function parseProgress(text: string, name: string): ProgressFile {
  const damaged = (what: string): InputError =>
    new InputError(`${name} is damaged: ${what}. Export it again.`);
  const json = parseJson(text);
  if (text.trim() === '') throw new InputError(`${name} is empty.`);
  if (json === undefined && text.includes(FORMAT))
    throw damaged('it was cut short or edited, and is no longer JSON');
  if (!isObject(json) || json.format !== FORMAT)
    throw new InputError(`${name} is not a progress file. Those come from “Export” on this page.`);
  if (typeof json.version === 'number' && json.version > PROGRESS_VERSION)
    throw new InputError(
      `${name} is from a newer Lakehouse Lab: it has format ${json.version}, and this site reads up to ${PROGRESS_VERSION}. Open it on the site that made it.`,
    );
  if (json.version !== PROGRESS_VERSION) throw damaged('it has no format version');
  const { exportedAt } = json;
  if (!v.is(at, exportedAt)) throw damaged('it has no time of export');

  const progress = emptyProgress();
  const collect = <Each extends Kind>(kind: Each): void => {
    const records = json[kind];
    if (!isObject(records)) throw damaged(`its “${kind}” are missing`);
    for (const [id, record] of Object.entries(records)) {
      const { output, issues } = v.safeParse(RECORDS[kind], record, { abortEarly: true });
      if (issues) {
        const path = [kind, id.slice(0, 80), ...(issues[0].path ?? []).map(({ key }) => key)];
        throw damaged(`${path.join(' › ')} is missing or wrong`);
      }
      (progress[kind] as Map<string, Records[Each]>).set(id, output as Records[Each]);
    }
  };
  KINDS.forEach(collect);
  return { exportedAt, progress };
}

export async function readProgressFile(file: File): Promise<ProgressFile> {
  const { name, size } = file;
  if (size > MAX_FILE_BYTES)
    throw new InputError(
      `${name} has ${formatBytes(size)}, and a progress file has at most ${formatBytes(MAX_FILE_BYTES)}.`,
    );
  const bytes = await file.arrayBuffer().then(
    (buffer) => new Uint8Array(buffer),
    (cause) =>
      Promise.reject(
        new InputError(`${name} could not be read. If it is a folder, choose the files in it.`, { cause }),
      ),
  );
  if (bytes[0] === 0x50 && bytes[1] === 0x4b)
    throw new InputError(`${name} is a zip archive. Unpack it, and choose the progress files in it.`);
  return parseProgress(decodeText(bytes, name), name);
}

function changesOf<Each extends Kind>(kind: Each, saved: SavedProgress, progress: Progress): Change[] {
  return [...(progress[kind] as Map<string, Records[Each]>)].flatMap(([id, theirs]) => {
    const ours = saved.read(kind, id);
    const value = mergeRecord(kind, ours, theirs);
    return JSON.stringify(value) === JSON.stringify(ours) ? [] : [{ kind, id, value }];
  });
}

/** Merges into what is saved, wholly or not at all. Returns the records that are new or better. */
export function importProgress(saved: SavedProgress, progress: Progress): Change[] {
  const changes = KINDS.flatMap((kind) => changesOf(kind, saved, progress));
  const trouble = saved.writeAll(changes);
  if (trouble === null) return changes;
  const reasons = {
    blocked: 'this browser does not let the site store anything',
    full: 'this browser has no room for it',
    newer: 'a newer release of the site has saved work here; reload the page',
  };
  throw new InputError(`The file could not be imported: ${reasons[trouble]}.`);
}
