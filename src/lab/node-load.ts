import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { didYouMean } from '../plan/errors.ts';
import { decodeText } from '../storage/decode.ts';
import { LabError } from './error.ts';
import { parseLab } from './parse.ts';
import type { Lab } from './schema.ts';

function foldersIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !entry.isFile() && !entry.name.startsWith('.'))
    .map(({ name }) => name);
}

/** `folder` is labs/. No lab is read, so one that is half written harms no other. */
export function listLabIds(folder: string): string[] {
  return foldersIn(folder)
    .flatMap((group) => foldersIn(join(folder, group)).map((name) => `${group}/${name}`))
    .filter((id) => existsSync(join(folder, id, 'lab.yaml')))
    .sort();
}

export function loadLab(folder: string, id: string): Lab {
  const ids = listLabIds(folder);
  if (!ids.includes(id)) throw new LabError(`There is no lab \`${id}\`.${didYouMean(id, ids)}`);
  return parseLab(id, (path) => {
    const file = join(folder, path);
    return existsSync(file) ? decodeText(readFileSync(file), `labs/${path}`) : null;
  });
}
