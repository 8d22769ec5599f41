import fc from 'fast-check';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { addon } from '../../../lib/addon.js';
import { NetcdfDataset } from '../../../lib/dataset/netcdf-dataset.js';
import { netcdfError } from '../../support/errors.js';
import { differences, doublesOf } from '../../support/grids.js';
import { python } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';

// The planes of a chunk of `tiled` are more than a block together.
const path = scratchPath();
const expected = JSON.parse(
  python(
    `
import json, sys, netCDF4, numpy as np
lat, lon = np.arange(89.5, -90, -1), np.arange(-179.5, 180)
t = np.random.default_rng(1).integers(0, 100, (40, 180, 360)).astype('f4')
t[t < 20] = np.nan
t[:, :12, :24] = np.nan
with netCDF4.Dataset(sys.argv[1], 'w') as f:
    for name, values in dict(time=np.arange(40), lat=lat, lon=lon).items():
        f.createDimension(name, len(values))
        f.createVariable(name, 'f8', name)[:] = values
    f.createVariable('plain', 'f4', ('time', 'lat', 'lon'))[:] = t
    f.createVariable('tiled', 'f4', ('time', 'lat', 'lon'), chunksizes=(40, 50, 70), zlib=True, complevel=1)[:] = t
    f.createVariable('last', 'f4', ('lon', 'lat', 'time'))[:] = t.T
    f.createVariable('packed', 'i2', ('time', 'lat', 'lon'), fill_value=-1)[:] = np.nan_to_num(t, nan=-1)
w = (np.cos(np.radians(lat))[:, None] * ~np.isnan(t)).reshape(40, 15, 12, 30, 12)
with np.errstate(all='ignore'): means = np.nansum(t.reshape(w.shape) * w, (2, 4)) / w.sum((2, 4))
print(json.dumps(np.nan_to_num(means[:, ::-1], nan=-1).ravel().tolist()))`,
    path,
  ),
).map((value) => (value < 0 ? Number.NaN : value));

const dataset = NetcdfDataset.openSync(path);
afterAll(() => dataset.close());
afterEach(() => vi.restoreAllMocks());
const coarse = (name) => dataset.select(name).regrid('12', { method: 'conservative' });
const isClose = (ours, theirs) => {
  const { largest, onlyOurs, onlyTheirs } = differences(ours, theirs);
  expect([onlyOurs, onlyTheirs, largest < 2e-5]).toEqual([0, 0, true]);
};

describe.each(['plain', 'tiled', 'last', 'packed'])('%s', (name) => {
  it('gives the means of NumPy, blocking and awaited', async () => {
    isClose(doublesOf(coarse(name)), expected);
    isClose((await coarse(name).read()).storage, expected);
  });

  it('gives the same through any view', () => {
    const lists = [40, 15, 30].map((length) => fc.array(fc.nat(length - 1), { minLength: 1, maxLength: 3 }));
    const check = ([time, lat, lon]: number[][]) => {
      const view = coarse(name).isel({ time, lat, lon }).transpose(0, 2);
      const wanted = lon.flatMap((x) => lat.flatMap((y) => time.map((t) => expected[(t * 15 + y) * 30 + x])));
      isClose(doublesOf(view), wanted);
      isClose([coarse(name).get([time[0], lat[0], lon[0]])], [wanted[0]]);
    };
    fc.assert(fc.property(fc.tuple(...lists), check), { numRuns: 4 });
  });
});

it('gives the same at listed places whether a plane comes whole or in parts', () => {
  const points = Array.from({ length: 700 }, (_, n) => ({ lat: ((n * 37.3) % 170) - 85, lon: n * 0.513 }));
  const [plain, tiled] = ['plain', 'tiled'].map((name) => dataset.select(name, {}, { points, method: 'bilinear' }));
  isClose(doublesOf(tiled), doublesOf(plain));
});

it('reads each value once, though the result is read a step at a time', () => {
  const means = vi.spyOn(addon(), 'weightedMeansSync');
  const result = coarse('tiled');
  for (let time = 0; time < 40; time++) result.slice(0, time).toArray();
  const blocks = means.mock.calls.map(([{ values }]) => (values as Float32Array).length);
  expect([blocks.length > 1, blocks.reduce((sum, length) => sum + length)]).toEqual([true, 40 * 180 * 360]);
});

it('reads only the cells around a small target, on both sides of the seam', () => {
  const means = vi.spyOn(addon(), 'weightedMeansSync');
  dataset
    .select('plain')
    .regrid({ lat: [0, 1], lon: [179, 180, 181] })
    .toArray();
  expect(means.mock.calls.map(([{ rows, columns }]) => [rows, columns])).toEqual([[3, 4]]);
});

it('keeps the type and the fill value of integers that nearest picks', () => {
  const picked = dataset.select('packed').regrid({ lat: [89.4, 0.6], lon: [-179.4, 0.4] }, { method: 'nearest' });
  const stored = dataset.select('packed', { lat: [0.5, 0.5], lon: 0.5 }).toArray();
  expect([picked.dtype, picked.get([0, 0, 0]), picked.isMissing(-1)]).toEqual(['int16', -1, true]);
  expect(picked.slice(2, 1).slice(1, 1).toArray()).toEqual(stored);
  expect(doublesOf(picked)[0]).toBeNaN();
});

it('can be aborted, and says so when its file has been closed', async () => {
  await expect(coarse('tiled').read(undefined, { signal: AbortSignal.abort() })).rejects.toEqual(
    netcdfError('ABORTED'),
  );
  const other = NetcdfDataset.openSync(path);
  const result = other.select('plain').regrid('5');
  other.close();
  await expect(result.read()).rejects.toEqual(netcdfError('CLOSED'));
});
