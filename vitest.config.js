import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import { compileLibrary, useCompiledLibrary } from './scripts/setup/compiled-library.mjs';

const ALL = ['test/**/*.test.ts'];

/** A module can be mocked only where Vitest loads its importers itself, so these files keep to the source. */
function mockingFiles() {
  const paths = readdirSync('test', { recursive: true }).filter((name) => name.endsWith('.test.ts'));
  return paths.map((name) => `test/${name}`).filter((path) => /vi\.(do)?mock\(/i.test(readFileSync(path, 'utf8')));
}

/** `npm test` runs on compiled modules, which is quicker for many files. Vitest by itself runs, and watches, the source. */
async function projects() {
  if (!process.env.NETCDF_TEST_COMPILED) return [{ extends: true, test: { name: 'source', include: ALL } }];
  await compileLibrary();
  const mocking = mockingFiles();
  const server = { deps: { external: [/\/build\/compiled-lib\//] } };
  return [
    {
      extends: true,
      plugins: [useCompiledLibrary],
      test: { name: 'compiled', include: ALL, exclude: mocking, server },
    },
    { extends: true, test: { name: 'source', include: mocking } },
  ];
}

export default defineConfig(async () => ({
  test: {
    projects: await projects(),
    setupFiles: ['test/support/seed.ts', 'test/support/no-logins.ts'],
    // A test that names a bucket without starting a server fails on these, and reaches no real one.
    env: { AWS_ENDPOINT_URL: 'none:', AWS_ENDPOINT_URL_S3: '', STORAGE_EMULATOR_HOST: 'none://' },
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: '100%',
    // Many tests wait on an oracle in another process.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
