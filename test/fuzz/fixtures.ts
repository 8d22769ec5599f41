import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../lib/addon.js';
import { ENHANCED_CDL } from '../cdl/samples.js';

export const SAMPLE_CDL = readFileSync(join(PACKAGE_ROOT, 'examples/sample.cdl'), 'utf8');

/** Without these chunk sizes, ncgen gives each variable with two unlimited dimensions chunks of 16 MiB. */
export const NETCDF4_CDL = ENHANCED_CDL.replace(
  '  ubyte ub(n) ;',
  '    m:_ChunkSizes = 1, 2 ;\n    text:_ChunkSizes = 2, 2 ;\n    k:_ChunkSizes = 2, 1, 3 ;\n$&',
);

/** Writes a file with the C library's ncgen, and returns its bytes. */
export function generated(cdl, kind, path) {
  writeFileSync(`${path}.cdl`, cdl);
  execFileSync('ncgen', ['-k', kind, '-o', path, `${path}.cdl`], { stdio: 'pipe' });
  return readFileSync(path);
}

/** Runs one of the tests' Python scripts, and returns what it prints. */
export const pythonFixture = (script, ...args) =>
  execFileSync('/usr/bin/python3', [join(PACKAGE_ROOT, script), ...args], { maxBuffer: 2 ** 28 });
