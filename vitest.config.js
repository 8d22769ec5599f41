import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/seed.ts'],
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: '100%',
    // Many tests wait on an oracle in another process.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
