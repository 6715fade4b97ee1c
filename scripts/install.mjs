// Runs before the other npm scripts, so that each of them works from a fresh clone. It has to run on plain
// Node 20 with nothing installed, and it keeps stdout clean for `npm run -s cli -- … --json`.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

function packagesIn(lockfile) {
  return JSON.parse(readFileSync(join(root, lockfile), 'utf8')).packages;
}

// Compares versions, not times: switching branches touches the lockfile without changing what it asks for.
function isInstalled() {
  if (!existsSync(join(root, 'node_modules/.package-lock.json'))) return false;
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(([path, wanted]) => {
    if (path === '') return true;
    // npm leaves out the optional packages that are meant for other systems.
    return path in installed ? installed[path].version === wanted.version : wanted.optional === true;
  });
}

// npm hands its flags on to scripts. These are meant for the command that led here, such as `npm pack --dry-run`,
// and the last one would tell prepare.mjs to build the package in the middle of this installation.
const OUTER_COMMAND = /^npm_(config_(dry_run|json|global|location|allow_scripts)|package_resolved)$/i;

if (!isInstalled()) {
  console.error('Installing dependencies with "npm ci"…');
  // Through a shell, because npm is a .cmd file on Windows.
  const { status } = spawnSync('npm ci --include=dev --no-audit --no-fund --loglevel=error', {
    cwd: root,
    env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_COMMAND.test(name))),
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) {
    console.error('The dependencies could not be installed. See the messages from npm above.');
    process.exitCode = status ?? 1;
  }
}
