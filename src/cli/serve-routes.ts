import { readFile, realpath, stat } from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import { normalizeBase } from '../site/paths.ts';

/** A built site: its folder, with symbolic links resolved, and the base path that its links expect. */
export interface BuiltSite {
  root: string;
  base: string;
}

type Route =
  | { kind: 'file'; file: string }
  | { kind: 'redirect'; location: string }
  | { kind: 'missing' }
  | { kind: 'malformed' };

export async function openBuiltSite(root: string): Promise<BuiltSite> {
  try {
    const { base } = JSON.parse(await readFile(join(root, 'site.json'), 'utf8'));
    return { root: await realpath(root), base: normalizeBase(base) };
  } catch (cause) {
    throw new Error(`There is no built site in ${resolve(root)}. Run "npm run build" first.`, { cause });
  }
}

/** Decides what answers a request's target, such as `/lab/chapters?q=1`. */
export async function route(site: BuiltSite, target: string): Promise<Route> {
  const queryStart = target.includes('?') ? target.indexOf('?') : target.length;
  const query = target.slice(queryStart);
  const path = decodePath(target.slice(0, queryStart));
  if (path === undefined) return { kind: 'malformed' };

  const folder = normalizeBase(path);
  if (!folder.startsWith(site.base)) {
    return path === '/' ? { kind: 'redirect', location: encodeURI(site.base) + query } : { kind: 'missing' };
  }

  const wanted = resolve(site.root, folder.slice(site.base.length));
  const isFolderPath = path.endsWith('/');
  if (!isFolderPath && (await isFileOf(site, wanted))) return { kind: 'file', file: wanted };

  const index = join(wanted, 'index.html');
  if (!(await isFileOf(site, index))) return { kind: 'missing' };
  // Built from the tidied path, because a browser reads a leading `//` as another host.
  const location = folder.split('/').map(encodeURIComponent).join('/') + query;
  return isFolderPath ? { kind: 'file', file: index } : { kind: 'redirect', location };
}

function decodePath(path: string): string | undefined {
  try {
    return decodeURIComponent(path);
  } catch {
    return undefined;
  }
}

/** Compares real paths, so that neither `..` nor a symbolic link leads out of the site. */
async function isFileOf(site: BuiltSite, file: string): Promise<boolean> {
  try {
    const real = await realpath(file);
    return real.startsWith(site.root + sep) && (await stat(real)).isFile();
  } catch {
    return false;
  }
}
