import { defineConfig } from 'vitest/config';

/** Walks of the whole site, which are too long for `npm test`. */
export default defineConfig({
  test: {
    include: ['test/sweeps/*.test.ts'],
    globalSetup: 'test/browser/support/global-setup.ts',
    fileParallelism: false,
    reporters: 'verbose',
    expect: { poll: { timeout: 15_000 } },
    testTimeout: 300_000,
    hookTimeout: 120_000,
  },
});
