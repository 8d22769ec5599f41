import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { python } from '../support/oracles.js';
import { scratchFolder } from '../support/scratch.js';

/** A folder with `in/f0.nc` and so on, written by the C library; `v` in file n counts from 10 n. */
export function makeArchive(count, length = 3) {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'in'));
  python(
    `import netCDF4, numpy, sys
for n in range(${count}):
    with netCDF4.Dataset(f'{sys.argv[1]}/in/f{n}.nc', 'w', format='NETCDF3_CLASSIC') as f:
        f.createDimension('x', ${length}); f.createVariable('v', 'i4', ('x',))[:] = 10 * n + numpy.arange(${length})`,
    folder,
  );
  return {
    folder,
    path: (name) => join(folder, name),
    list: (name) => readdirSync(join(folder, name)).sort(),
    write(name, contents) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), contents);
    },
  };
}

/** What `extract -v v` makes of file n. */
export const csvOf = (n, length = 3) => `x,v\n${Array.from({ length }, (_, x) => `${x},${10 * n + x}\n`).join('')}`;

export const namesOf = (count, extension) => Array.from({ length: count }, (_, n) => `f${n}${extension}`).sort();
