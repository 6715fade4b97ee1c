import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const tags = [
  { name: 'sweep', description: 'Repeats a check over the whole course, or builds another site.' },
];

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          tags,
          include: ['test/unit/**/*.test.ts'],
          // Files share a process and Node loads the engine itself, so it is compiled and warmed up once.
          isolate: false,
          maxWorkers: Math.min(availableParallelism(), 4),
          server: { deps: { external: [/\/src\/(plan|sql|settings|storage|delta|spark|engine|lab)\//] } },
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
      {
        test: {
          name: 'browser',
          tags,
          include: ['test/browser/**/*.test.ts'],
          globalSetup: 'test/browser/support/global-setup.ts',
          sequence: { groupOrder: 1 },
          isolate: false,
          maxWorkers: 2,
          expect: { poll: { timeout: 15_000 } },
          testTimeout: 180_000,
          hookTimeout: 120_000,
        },
      },
    ],
  },
});
