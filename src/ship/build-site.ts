import { type SpawnSyncReturns, type StdioOptions, spawnSync } from 'node:child_process';

/** Left by a test runner, these would make it a development build, or override its base. */
const FOREIGN = /^(VITEST.*|TEST|NODE_ENV|MODE|DEV|PROD|SSR|BASE_URL)$/;

/** Builds the site as asked, whatever the caller's environment says. */
export function buildSite(
  base: string,
  outDir: string,
  stdio: StdioOptions,
  project = '.',
): SpawnSyncReturns<string> {
  const inherited = Object.entries(process.env).filter(([name]) => !FOREIGN.test(name));
  return spawnSync(process.execPath, ['node_modules/astro/bin/astro.mjs', 'build'], {
    cwd: project,
    env: { ...Object.fromEntries(inherited), BASE_PATH: base, OUT_DIR: outDir },
    encoding: 'utf8',
    stdio,
  });
}
