import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type ParseArgsConfig, parseArgs } from 'node:util';
import { didYouMean, InputError } from '../plan/errors.ts';

export interface Command {
  summary: string;
  help: string;
  /** Gives the exit code. */
  run: (args: string[]) => Promise<number>;
}

/** A wrong call, as opposed to a fault in what it was given to read. */
export class UsageError extends Error {}

/** The checkout, or the package's bundle/, which is laid out like it. */
export const PROJECT = resolve(fileURLToPath(import.meta.url), '../../..');
export const LABS_FOLDER = resolve(PROJECT, 'labs');

/**
 * `npm run cli` moves to the project's folder, and says in INIT_CWD where the user stands.
 * Anywhere else, that variable was left by another project's npm.
 */
export function userPath(path: string): string {
  return resolve((process.cwd() === PROJECT && process.env.INIT_CWD) || '.', path);
}

export function parseCall<Config extends ParseArgsConfig>(
  config: Config,
): ReturnType<typeof parseArgs<Config>> {
  try {
    return parseArgs(config);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const option = code === 'ERR_PARSE_ARGS_UNKNOWN_OPTION' && /'(.*?)'/.exec(message)?.[1];
    const known = Object.keys(config.options ?? {}).map((name) => `--${name}`);
    throw new UsageError(option ? `There is no option \`${option}\`.${didYouMean(option, known)}` : message);
  }
}

export function describeFileError(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  const causes: Record<string, string> = {
    ENOENT: 'it does not exist',
    EISDIR: 'it is a folder',
    ENOTDIR: 'a part of the path is a file',
    EACCES: 'permission is denied',
  };
  return causes[code] ?? message;
}

/** `checkSize` can refuse a file before it is read. */
export function readUserFile(name: string, checkSize?: (bytes: number) => void): Uint8Array {
  try {
    checkSize?.(statSync(userPath(name)).size);
    return readFileSync(userPath(name));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`Cannot read ${name}: ${describeFileError(error)}.`);
  }
}
