import { type ChildProcess, type StdioOptions, spawn } from 'node:child_process';

/** Left by a test runner, these would make it a development build, or override its base. */
const FOREIGN = /^(VITEST.*|TEST|NODE_ENV|MODE|DEV|PROD|SSR|BASE_URL)$/;

interface BuildOptions {
  project?: string;
  nodeFlags?: string[];
}

/** Starts to build the site as asked, whatever the caller's environment says. */
export function startBuild(
  base: string,
  outDir: string,
  stdio: StdioOptions,
  { project = '.', nodeFlags = [] }: BuildOptions = {},
): ChildProcess {
  const inherited = Object.entries(process.env).filter(([name]) => !FOREIGN.test(name));
  return spawn(process.execPath, [...nodeFlags, 'node_modules/astro/bin/astro.mjs', 'build'], {
    cwd: project,
    env: { ...Object.fromEntries(inherited), BASE_PATH: base, OUT_DIR: outDir },
    stdio,
  });
}
