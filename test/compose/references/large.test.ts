import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { createIndex, NetcdfDataset } from '../../../lib/index.js';
import { condaPython, describeWithConda } from '../../support/conda.js';
import { python } from '../../support/oracles.js';
import { scratchFolder } from '../../support/scratch.js';

/** A projected grid in each edition, with ecCodes' places, and two files that are packed differently. */
const WRITE = `
import json, sys, eccodes, netCDF4, numpy as np
places = []
for edition in (1, 2):
    handle = eccodes.codes_grib_new_from_samples(f'polar_stereographic_sfc_grib{edition}')
    for key, value in dict(Nx=300, Ny=250, jScansPositively=1, DxInMetres=5000, DyInMetres=5000).items():
        eccodes.codes_set(handle, key, value)
    eccodes.codes_set_values(handle, np.arange(300. * 250))
    open(f'{sys.argv[1]}/{edition}.grib', 'wb').write(eccodes.codes_get_message(handle))
    places.append([eccodes.codes_get_array(handle, name)[::7001].tolist() for name in ('latitudes', 'longitudes')])
    with netCDF4.Dataset(f'{sys.argv[1]}/{edition}.nc', 'w') as file:
        file.createDimension('time', 1), file.createDimension('x', 2**18)
        file.createVariable('time', 'f8', ['time']).units = 'days since 2020-01-01'
        file['time'][:] = edition
        file.createVariable('t', 'i2', ['time', 'x'], zlib=True).scale_factor = 1 / edition
        file['t'][:] = 10
print(json.dumps(places))`;

const READ = `
import json, sys, warnings, xarray
*grids, packed = sys.argv[1:]
opened = [xarray.open_dataset(path, engine='kerchunk') for path in grids]
places = [[each[name].values.ravel()[::7001].tolist() for name in ('latitude', 'longitude')] for each in opened]
with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter('always')
    names = list(xarray.open_dataset(packed, engine='kerchunk').variables)
print(json.dumps([places, names, [str(each.message) for each in caught if 'not recognized' in str(each.message)]]))`;

const folder = scratchFolder();
const [packed, ...grids] = ['packed', '1', '2'].map((name) => join(folder, `${name}.json`));
const warnings = [];
let places;

beforeAll(async () => {
  const near = (_, value) => (typeof value === 'number' ? expect.closeTo(value, 4) : value);
  places = JSON.parse(python(WRITE, folder), near);
  await createIndex(join(folder, '*.nc'), packed, { onWarning: (text) => warnings.push(text) });
  for (const [n, index] of grids.entries()) {
    await createIndex(join(folder, `${n + 1}.grib`), index);
    rmSync(join(folder, `${n + 1}.grib`));
  }
});

it.each([0, 1])('keeps the definition of a projected grid in place of its places', async (n) => {
  using dataset = await NetcdfDataset.open(grids[n]);
  const some = async (name) => [...(await dataset.variable(name).read()).storage].filter((_, at) => at % 7001 === 0);
  expect([await some('latitude'), await some('longitude')]).toEqual(places[n]);
  expect(statSync(grids[n]).size).toBeLessThan(30_000);
});

it('warns of a variable that is too large to copy for xarray, and reads it', () => {
  using dataset = NetcdfDataset.openSync(packed);
  expect([...dataset.variable('t').readSync(':,5').storage]).toEqual([10, 10]);
  expect(warnings).toEqual([expect.stringContaining('xarray will not find "t"')]);
});

describeWithConda('xarray', () => {
  it('works out the same places, and passes over an absent variable in silence', () => {
    expect(JSON.parse(condaPython(READ, ...grids, packed))).toEqual([places, ['time'], []]);
  });
});
