import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/seed.ts', 'test/support/no-logins.ts'],
    // A test that names a bucket without starting a server fails on these, and reaches no real one.
    env: { AWS_ENDPOINT_URL: 'none:', AWS_ENDPOINT_URL_S3: '', STORAGE_EMULATOR_HOST: 'none://' },
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: '100%',
    // Many tests wait on an oracle in another process.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
