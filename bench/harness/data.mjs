import { closeSync, copyFileSync, existsSync, fsyncSync, mkdirSync, openSync, renameSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from '../../scripts/native/toolchain.mjs';
import { evict, execute, program } from './programs.mjs';

/** A path in the folder of the benchmark's files: bench/data, or the one that `BENCH_DATA` names. */
export function dataPath(name) {
  const folder = process.env.BENCH_DATA ?? join(ROOT, 'bench/data');
  mkdirSync(folder, { recursive: true });
  return join(folder, name);
}

/** The path of a file that is kept between runs. If it is missing, `make` is first called with a path to write. */
export function cached(name, make) {
  const path = dataPath(name);
  if (!existsSync(path)) {
    console.error(`Making ${name}…`);
    const partial = dataPath(`partial-${process.pid}-${name}`);
    make(partial);
    // Otherwise the system would write it back during a measurement.
    const descriptor = openSync(partial);
    fsyncSync(descriptor);
    closeSync(descriptor);
    renameSync(partial, path);
  }
  return path;
}

/** Emptying the cache changes how a file is cached when it comes back, so cold rows read a copy of their own. */
export const coldCopy = (file) => cached(`cold-${basename(file)}`, (copy) => copyFileSync(file, copy));

/**
 * Puts a file in the page cache as reading it does. One that was just written lies there in smaller pieces, which are
 * slower for every contender, so the figures would depend on how old the file is.
 */
export function warm(file) {
  evict(file);
  execute(['cat', file], { stdio: 'ignore' });
  return file;
}

const madeByLibnetcdf = (name, parameters) =>
  warm(cached(name, (file) => execute(program('make_data', { file, ...parameters }))));

/** The benchmark's files, each written by libnetcdf when it is first asked for. `quick` makes them small. */
export function datasets(quick) {
  const [records, ...grid] = quick ? [24, 37, 72] : [240, 361, 720];
  const fields = (kind, length, storage) => {
    const shape = [length, ...grid];
    return { file: madeByLibnetcdf(`${kind}-${shape.join('x')}.nc`, { shape, ...storage }), shape, ...storage };
  };
  const chunks = [4, ...grid.map((length) => Math.ceil(length / 2))];
  return {
    /** `float t(time, lat, lon)` and a packed `short p`, interleaved by record, with their coordinates. */
    classic: (length = records) => fields('classic', length, {}),
    /** The same values in netCDF-4, with shuffle and deflate 4. */
    deflated: (length = records) => fields('deflated', length, { format: 'netcdf4', chunks, deflate: 4 }),
    /** 200 variables, `v0` to `v199`, of 10 x 20 floats and eight attributes; `format` is 'classic' or 'netcdf4'. */
    manyVariables: (format) => ({
      file: madeByLibnetcdf(`many-${format}.nc`, { format, variables: 200 }),
      shape: [10, 20],
    }),
    records,
  };
}
