// Builds the package when npm is about to pack or link it. This is `prepare` because an install from git runs
// no `prepack`. Like install.mjs, it has to run on plain Node 20 with nothing installed.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const { env } = process;

// To install from git, npm runs `npm install` in a temporary clone. Under --global that one is global too, and
// links the clone in where the package is about to be unpacked. npm then deletes the clone, package and all.
function linkToTemporaryClone() {
  if (!env._PACOTE_NO_PREPARE_ || !env.npm_config_global_prefix) return undefined;
  const modules = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const link = join(env.npm_config_global_prefix, modules, env.npm_package_name);
  const leadsHere =
    existsSync(link) && lstatSync(link).isSymbolicLink() && realpathSync(link) === realpathSync('.');
  return leadsHere ? link : undefined;
}

const link = linkToTemporaryClone();
if (link) {
  // npm runs this script once more when it packs the clone.
  unlinkSync(link);
  mkdirSync(link);
} else if (env.npm_package_resolved) {
  // That variable is absent under `npm ci` and `npm install` in a checkout, which run `prepare` too.
  // Standard output belongs to `npm pack`, which prints the tarball's name or its JSON there.
  const { status } = spawnSync('npm run -s bundle', { shell: true, stdio: ['ignore', 2, 2] });
  process.exitCode = status ?? 1;
}
