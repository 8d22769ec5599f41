import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT, run } from '../native/toolchain.mjs';

/** Writes a field of every GRIB packing, with the parameters that the library's own parsers give its decoder. */
export function writeFieldSeeds(corpus) {
  // The bundle lies one folder below the package's, as lib/addon.ts expects.
  const outfile = join(ROOT, 'build/field-seeds.mjs');
  const entryPoints = [join(ROOT, 'test/fuzz/field-seeds.ts')];
  buildSync({ entryPoints, outfile, bundle: true, platform: 'node', format: 'esm', packages: 'external' });
  const scratch = mkdtempSync(join(tmpdir(), 'netcdf-seeds-'));
  run(process.execPath, [outfile, corpus, scratch], { quiet: true });
  rmSync(scratch, { recursive: true });
}
