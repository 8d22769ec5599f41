import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { copy } from '../../lib/index.js';
import { ncdump, ncgen } from '../support/oracles.js';
import { scratchPath } from '../support/scratch.js';

export const FORMATS = ['classic', 'netcdf4', 'zarr2', 'zarr3'] as const;

/** A file from ncgen, or a store that is copied from one. */
export async function fileOf(cdl: string, format = 'classic'): Promise<string> {
  const text = `netcdf test { ${cdl} }`;
  if (!format.startsWith('zarr')) return ncgen(text, format === 'netcdf4' ? 'nc4' : format);
  const path = scratchPath('test.zarr');
  await copy(ncgen(text, 'nc4'), path, { format: format as 'zarr2' });
  return path;
}

/** What ncdump prints of a file, or of a copy of a store. */
export async function cdlOf(path: string, ...flags: string[]): Promise<string> {
  if (!path.endsWith('.zarr')) return ncdump('-n', 'test', ...flags, path);
  const file = scratchPath();
  await copy(path, file, { format: 'netcdf4' });
  return ncdump(...flags, file);
}

/** What ncdump prints of some CDL. */
export const expectedCdl = async (cdl: string, ...flags: string[]) => cdlOf(await fileOf(cdl, 'netcdf4'), ...flags);

/** Changes with any byte of a file, or of a store. */
export function digestOf(path: string): string {
  const names = statSync(path).isDirectory() ? readdirSync(path, { recursive: true, encoding: 'utf8' }).sort() : [''];
  const hash = createHash('sha256');
  for (const name of names.filter((each) => statSync(join(path, each)).isFile()))
    hash.update(name).update(readFileSync(join(path, name)));
  return hash.digest('hex');
}
