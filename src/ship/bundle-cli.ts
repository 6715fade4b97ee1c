/** The command line as one file that needs nothing but Node 20. */
import { isBuiltin } from 'node:module';
import { resolve } from 'node:path';
import { build, type OutputChunk, type Plugin } from 'rolldown';

/** Native add-ons that DuckDB's copy of `ws` tries to load, and does without. */
const OPTIONAL = ['bufferutil', 'utf-8-validate'];

const packagedDuck: Plugin = {
  name: 'packaged-duck',
  resolveId: {
    filter: { id: /\/duck\/node\.ts$/ },
    handler: (): string => resolve('src/ship/runtime/duck.ts'),
  },
};

export async function bundleCli(): Promise<OutputChunk> {
  const { output } = await build({
    input: 'src/ship/runtime/main.ts',
    platform: 'node',
    transform: { target: 'node20' },
    external: (id) => isBuiltin(id) || OPTIONAL.includes(id),
    plugins: [packagedDuck],
    // DuckDB's loader holds an eval for extensions, which are off.
    checks: { eval: false, pluginTimings: false },
    onLog(level, log, print) {
      // An import that is left out would fail only on a user's machine.
      print(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log);
    },
    output: { format: 'esm', codeSplitting: false, comments: { jsdoc: false } },
    write: false,
  });
  return output[0];
}
