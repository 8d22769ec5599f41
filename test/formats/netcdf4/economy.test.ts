import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { NetcdfFile } from '../../../lib/file/netcdf-file.js';
import { python } from '../../support/oracles.js';
import { scratchFolder } from '../../support/scratch.js';
import { SlowSource } from '../hdf5/slow-source.js';

const folder = scratchFolder();
const pathOf = (name) => join(folder, name);
python(
  `
import os, sys, h5py, netCDF4, numpy as np
os.chdir(sys.argv[1])
with netCDF4.Dataset('wide.nc', 'w') as f:
    f.createDimension('x', 3)
    for i in range(500):
        f.createVariable(f'v{i}', 'i4', ('x',))
    f['v150'][:] = [1, 5, 0]
with h5py.File('long.h5', 'w') as f:
    time = f.create_dataset('time', (300000,), 'f8', chunks=(1,), maxshape=(None,))
    for start in range(0, 300000, 1000):
        time[start:start + 1000] = np.arange(start, start + 1000)
with netCDF4.Dataset('chunks.nc', 'w') as f:
    f.createDimension('y', 400)
    f.createDimension('x', 600)
    values = np.arange(240000).reshape(400, 600)
    f.createVariable('plain', 'i4', ('y', 'x'), chunksizes=(400, 600))[:] = values
    f.createVariable('deflated', 'i4', ('y', 'x'), chunksizes=(400, 200), zlib=True, shuffle=False)[:] = values
`,
  folder,
);

/** Opens a file as if it were remote, and counts what is fetched from then on. */
async function openCounting(name) {
  const source = new SlowSource(pathOf(name));
  const file = await source.open();
  return { file, source: Object.assign(source, { trips: 0, fetched: 0 }) };
}

it('reads one variable without parsing the others', () => {
  using file = NetcdfFile.openSync(pathOf('wide.nc'));
  const bytes = vi.spyOn(file.sendIospMessage(NetcdfFile.IOSP_MESSAGE_RANDOM_ACCESS_FILE), 'bytes');
  expect([...file.variable('v150').toArray()]).toEqual([1, 5, 0]);
  expect(bytes.mock.calls.length).toBeLessThan(80);
  expect(file.variables).toHaveLength(500);
});

it('reads an axis of 300,000 chunks, and one of them by one path through the index', async () => {
  using local = NetcdfFile.openSync(pathOf('long.h5'));
  const times = local.variable('time').toArray();
  expect([times.length, times.findIndex((time, i) => time !== i)]).toEqual([300_000, -1]);
  const { file, source } = await openCounting('long.h5');
  expect((await file.variable('time').read('123456')).storage[0]).toBe(123456);
  expect(source.fetched).toBeLessThan(16_000);
  file.close();
});

it('fetches a few values of a large uncompressed chunk alone', async () => {
  const { file, source } = await openCounting('chunks.nc');
  expect([...(await file.variable('plain').read('100:101,7:8')).storage]).toEqual([60007, 60008, 60607, 60608]);
  expect(source.fetched).toBeLessThan(10_000);
  file.close();
});

it.each([
  ['a strided read', ['0:399:2,0:599:2']],
  ['a pass row by row', Array.from({ length: 400 }, (_, row) => `${row},:`)],
])('fetches each compressed chunk once for %s', async (_, sections) => {
  const fetchedFor = async (specs) => {
    const { file, source } = await openCounting('chunks.nc');
    for (const spec of specs) await file.variable('deflated').read(spec);
    file.close();
    return source.fetched;
  };
  expect(await fetchedFor(sections)).toBe(await fetchedFor([':,:']));
});
