import { closeSync, openSync, readdirSync, statSync, utimesSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { addon } from '../../../lib/addon.js';
import { NetcdfDataset, NetcdfFile } from '../../../lib/index.js';
import { python } from '../../support/oracles.js';
import { cachedShare, evict } from '../../support/page-cache.js';
import { scratchFolder, scratchPath } from '../../support/scratch.js';

const MEMBERS = 4;
const LENGTH = 1100 * 1000;

// Element `i` of the join is `i` times an odd number. In all but the first kind, each member has it at another offset.
const WRITE = `
import sys, netCDF4, numpy as np
folder, kind = sys.argv[1:]
storage = {'chunked': dict(fletcher32=True, chunksizes=(1, 220, 500)), 'one-chunk': dict(fletcher32=True, chunksizes=(1, 1100, 1000))}.get(kind, {})
for n in range(${MEMBERS}):
    with netCDF4.Dataset(f'{folder}/{n}.nc', 'w', format='NETCDF4' if storage else 'NETCDF3_CLASSIC') as file:
        if kind != 'classic': file.history = 'x' * [1, 50_001, 7, 30_003][n]
        for name, length in zip(('time', 'y', 'x'), (None, 1100, 1000)): file.createDimension(name, length)
        time = file.createVariable('time', 'f8', ('time',)); time.units = 'days since 2000-01-01'; time[0] = n
        values = np.arange(n * ${LENGTH}, (n + 1) * ${LENGTH}, dtype='u4') * np.uint32(2654435761)
        file.createVariable('v', 'i4', ('time', 'y', 'x'), **storage)[0] = values.view('i4').reshape(1100, 1000)`;

/** Members that are old enough to be fetched on a guess. */
function makeSeries(kind) {
  const folder = scratchFolder();
  python(WRITE, folder, kind);
  const paths = Array.from({ length: MEMBERS }, (_, n) => join(folder, `${n}.nc`));
  for (const path of paths) utimesSync(path, 1e9, 1e9);
  return { glob: join(folder, '*.nc'), paths };
}

const firstWrong = (values, start = 0) => values.findIndex((value, n) => value !== Math.imul(start + n, 2654435761));
const bytesFromDisk = () => process.resourceUsage().fsRead * 512;
const recordOf = (variable, n) => variable.toArray(undefined, [n, 0, 0], variable.shape.with(0, 1));

/** A file system in memory has no cold files. */
function canEvict() {
  const path = scratchPath();
  writeFileSync(path, Buffer.alloc(2 ** 16));
  return process.platform === 'linux' && cachedShare(evict(path)) === 0;
}

describe.runIf(canEvict())('a join of large cold files', () => {
  it.each(['classic', 'shifted', 'chunked', 'one-chunk'])('reads %s members right, blocking or not', async (kind) => {
    const { glob, paths } = makeSeries(kind);
    const dataset = NetcdfDataset.openSync(glob);
    for (const read of [(v) => v.toArray(), async (v) => (await v.read()).storage]) {
      for (const path of paths) evict(path);
      expect(firstWrong(await read(dataset.variable('v').raw))).toBe(-1);
    }
    dataset.close();
  });

  it.each(['classic', 'chunked'])('fetches the next %s member early, and only once', { retry: 2 }, async (kind) => {
    const { glob, paths } = makeSeries(kind);
    const descriptors = readdirSync('/proc/self/fd').length;
    const dataset = NetcdfDataset.openSync(glob);
    const v = dataset.variable('v').raw;
    recordOf(v, 0);
    for (const path of paths) evict(path);
    const before = bytesFromDisk();
    expect(firstWrong(recordOf(v, 1), LENGTH)).toBe(-1);
    await vi.waitFor(() => expect(bytesFromDisk() - before).toBeGreaterThan(2 * 4 * LENGTH), 3000);
    for (const n of [2, 3]) expect(firstWrong(recordOf(v, n), n * LENGTH)).toBe(-1);
    expect(bytesFromDisk() - before).toBeLessThan(3.7 * 4 * LENGTH);
    dataset.close();
    await vi.waitFor(() => expect(readdirSync('/proc/self/fd').length).toBeLessThanOrEqual(descriptors));
  });

  it('drops what it fetched of a file that has changed since, and passes over what is no file', async () => {
    const { paths } = makeSeries('classic');
    const read = (path) => {
      const file = NetcdfFile.openSync(path);
      const values = file.variable('v').toArray();
      file.close();
      return values;
    };
    for (const path of paths) evict(path);
    const before = bytesFromDisk();
    addon().expectFiles([paths[0], `${paths[1]}.absent`, scratchFolder(), paths[1]]);
    expect(firstWrong(read(paths[0]))).toBe(-1);
    await vi.waitFor(() => expect(bytesFromDisk() - before).toBeGreaterThan(2 * 4 * LENGTH), 3000);
    const descriptor = openSync(paths[1], 'r+');
    writeSync(descriptor, Buffer.from([0, 0, 0, 7]), 0, 4, statSync(paths[1]).size - 4);
    closeSync(descriptor);
    const values = read(paths[1]);
    expect([firstWrong(values, LENGTH), values.at(-1)]).toEqual([LENGTH - 1, 7]);
  });
});
