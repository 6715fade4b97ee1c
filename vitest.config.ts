import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { BUSY_ENGINE } from './test/support/v8-flags.ts';

/** One queue keeps every core busy. The unit tests lead it, and the site is built while they run. */
class UnitTestsFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const place = ({ project }: TestSpecification): number => (project.name === 'unit' ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => place(a) - place(b));
  }
}

const shared = {
  tags: [{ name: 'sweep', description: 'Repeats a check over the whole course, or builds another site.' }],
  // Files share a process, so the engine or the browser is started and warmed up once.
  isolate: false,
  maxWorkers: Math.min(availableParallelism(), 4),
  hookTimeout: 120_000,
};

export default defineConfig({
  test: {
    sequence: { sequencer: UnitTestsFirst },
    projects: [
      {
        test: {
          ...shared,
          name: 'unit',
          include: ['test/unit/**/*.test.ts'],
          execArgv: BUSY_ENGINE,
          // Node loads the engine itself, which makes it faster.
          server: { deps: { external: [/\/src\/(plan|sql|settings|storage|delta|spark|engine|lab)\//] } },
          testTimeout: 120_000,
        },
      },
      {
        test: {
          ...shared,
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          globalSetup: 'test/browser/support/global-setup.ts',
          setupFiles: 'test/browser/support/site.ts',
          expect: { poll: { timeout: 30_000 } },
          testTimeout: 180_000,
        },
      },
    ],
  },
});
