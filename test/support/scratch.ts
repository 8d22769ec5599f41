import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'netcdf-test-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** A new empty folder, removed when the test file ends. */
export const scratchFolder = () => mkdtempSync(join(folder, 'case-'));

/** A path in a new empty folder. */
export const scratchPath = (name = 'test.nc') => join(scratchFolder(), name);
