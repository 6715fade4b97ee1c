/** Finds the log among a user's files, and says what each of its files is, by the names in Delta's protocol. */
import { InputError } from '../../../plan/errors.ts';
import type { SourceFile } from './source.ts';

export interface Checkpoint {
  version: number;
  parts: SourceFile[];
  partsExpected: number;
}

export interface Listing {
  /** The folder above the log, if the paths show it. */
  folder: string | undefined;
  commits: Map<number, SourceFile>;
  checksums: Map<number, SourceFile>;
  /** Newest first. */
  checkpoints: Checkpoint[];
  sidecars: Map<string, SourceFile>;
  lastCheckpoint: SourceFile | undefined;
  bytes: number;
}

const VERSIONED =
  /^(\d{20})\.(json|crc|checkpoint(?:\.(\d{10})\.(\d{10}))?\.parquet|checkpoint\.[\w-]+\.(?:json|parquet))$/;
/** What macOS adds to a zip, and commits that a catalog has yet to accept. */
const NOT_THE_LOG = /(^|\/)(__MACOSX|_commits|_staged_commits)\//;

const nameOf = ({ path }: SourceFile): string => path.slice(path.lastIndexOf('/') + 1);
const folderOf = ({ path }: SourceFile): string => path.slice(0, path.lastIndexOf('/') + 1);

function logFolder(files: SourceFile[]): string {
  const versioned = files.filter((file) => VERSIONED.test(nameOf(file)) && !NOT_THE_LOG.test(file.path));
  const [folder, ...others] = new Set(versioned.map(folderOf));
  if (others.length > 0)
    throw new InputError(
      `This holds ${others.length + 1} logs, such as ${folder} and ${others[0]}. Give one at a time.`,
    );
  if (folder !== undefined) return folder;
  const zip = files.find(({ path }) => /\.zip$/i.test(path) && !NOT_THE_LOG.test(path));
  const advice = zip ? ` It holds ${zip.path}: give that zip itself.` : '';
  throw new InputError(
    `There is no Delta log here: no file is named like _delta_log/00000000000000000000.json.${advice}`,
  );
}

export function listLogFiles(files: SourceFile[]): Listing {
  const folder = logFolder(files);
  const own = files.filter((file) => folderOf(file) === folder);
  const sidecars = files.filter((file) => folderOf(file) === `${folder}_sidecars/`);
  const [commits, checksums] = [new Map<number, SourceFile>(), new Map<number, SourceFile>()];
  const checkpoints = new Map<string, Checkpoint>();
  let bytes = sidecars.reduce((sum, { size }) => sum + size, 0);
  for (const file of own) {
    const [name, digits, kind, , parts] = VERSIONED.exec(nameOf(file)) ?? [];
    if (!name) continue;
    const version = Number(digits);
    bytes += file.size;
    if (kind === 'json') commits.set(version, file);
    else if (kind === 'crc') checksums.set(version, file);
    else {
      const key = parts ? `${digits} ${parts}` : name;
      const checkpoint = checkpoints.get(key) ?? { version, parts: [], partsExpected: Number(parts ?? 1) };
      checkpoint.parts.push(file);
      checkpoints.set(key, checkpoint);
    }
  }
  return {
    folder: /(?:^|\/)([^/]+)\/_delta_log\/$/.exec(folder)?.[1],
    commits,
    checksums,
    checkpoints: [...checkpoints.values()].sort((a, b) => b.version - a.version),
    sidecars: new Map(sidecars.map((file) => [nameOf(file), file])),
    lastCheckpoint: own.find((file) => nameOf(file) === '_last_checkpoint'),
    bytes,
  };
}
