import { python } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';

const SCRIPT = `
import json, sys, warnings, netCDF4, numpy as np, xarray as xr
from scipy.special import erf
warnings.simplefilter('ignore')
random = np.random.default_rng(17)
shape = (3, 4, 5)
def field(mean, spread): return np.ma.masked_array(random.normal(mean, spread, shape), random.random(shape) < 0.15)
with netCDF4.Dataset(sys.argv[1], 'w') as file:
    def add(name, kind, dims, values, fill=None, **attributes):
        for dim, length in zip(dims, np.shape(values)):
            if dim not in file.dimensions: file.createDimension(dim, length)
        variable = file.createVariable(name, kind, dims, fill_value=fill)
        variable.setncatts(attributes)
        variable[...] = values
    grid = ('time', 'lat', 'lon')
    add('time', 'f8', ('time',), [0, 40, 400.25], units='days since 2000-01-01', calendar='noleap')
    add('lat', 'f4', ('lat',), [60.1, 20.1, -20.1, -60.1], units='degrees_north')
    add('lon', 'f8', ('lon',), [0, 72, 144, 216, 288], units='degrees_east')
    add('lev', 'f8', ('lev',), [850, 500], units='hPa')
    add('lon_u', 'f8', ('lon_u',), [36, 108, 180, 252, 324], units='degrees_east')
    add('height', 'f8', (), 2, units='m', positive='up')
    add('t', 'f4', grid, field(280, 9), -999, units='K', standard_name='air_temperature', cell_methods='time: mean', coordinates='height', valid_range=np.float32([100, 400]))
    add('td', 'f4', grid, field(270, 5), -999, units='kelvin')
    add('u', 'f4', grid, field(0, 8), 1e20, units='m s**-1')
    add('v', 'f4', grid, field(0, 8), np.nan, units='m/s')
    add('d', 'f8', grid, field(0.5, 0.4), -1)
    add('p', 'i2', grid, field(1000, 9), -32767, units='hPa', scale_factor=np.float32(0.01), add_offset=np.float32(1000))
    add('qc', 'i1', grid, np.ma.masked_equal(random.integers(0, 8, shape), 7), -1, flag_masks=np.int8([1, 2, 4]))
    add('n', 'i4', grid, np.ma.masked_less(random.integers(-9, 50, shape), -5), -9999, units='m')
    add('land', 'u1', grid[1:], random.integers(0, 2, shape[1:]) * 255, False)
    add('swapped', 'f4', ('lon', 'time'), random.normal(0, 1, (5, 3)))
    add('a', 'f8', ('lev',), [0.2, 0.7])
    add('staggered', 'f4', ('time', 'lat', 'lon_u'), field(0, 1), -999)
    add('tenths', 'f4', ('lon',), [0.1, 0.2, 0.3, 273.15, -0.1])
    add('2m temp', 'f4', ('lon',), [1, 2, 3, 4, 5])
    add('e', 'f4', ('lon',), [1, 2, 3, 4, 5])
    add('id', 'i8', ('lon',), np.ma.masked_equal([2**53 + 1, 2**53, 2**62 + 5, 7, -2**60 - 3], 7), -5)
    add('id2', 'i8', ('lon',), [2**53, 2**53, 2**62 + 2, 1, -2**60])
    add('label', str, ('lon',), np.array(list('abcde'), object))
ds = xr.open_dataset(sys.argv[1], decode_times=False).drop_vars('label').astype('f8')
names = {**{name: ds[name].astype('f8') for name in ds.variables}, 'np': np, 'xr': xr, 'erf': erf}
# NumPy's comparisons are false for NaN, and not missing.
names['known'] = lambda value, *inputs: (value * 1.0).where(sum(inputs).notnull())
def answer(code):
    result = eval(code, names)
    result = result.transpose(*[dim for dim in ('time', 'lev', 'lat', 'lon') if dim in result.dims])
    return dict(dims=result.dims, values=[repr(float(x)) for x in result.values.ravel()])
print(json.dumps([answer(code) for code in json.loads(sys.argv[2])]))`;

const numberFrom = (text) => Number(text.replace('inf', 'Infinity'));

/** A small file with variables of many types and shapes, and what xarray makes of some Python over them. */
export function fixture(codes = []) {
  const path = scratchPath();
  const answers = JSON.parse(python(SCRIPT, path, JSON.stringify(codes)));
  return { path, answers: answers.map(({ dims, values }) => ({ dims, values: values.map(numberFrom) })) };
}

/** The values as numbers, with NaN for the missing ones. */
export const numbers = (subset) => [...subset.readSync(undefined, { dtype: 'float64' }).storage];

/** The places where two lists differ by more than a relative tolerance. */
export const differences = (ours, theirs, tolerance) =>
  theirs.flatMap((value, n) => {
    const isClose = Math.abs(ours[n] - value) <= tolerance * Math.max(1e-3, Math.abs(value));
    return isClose || Object.is(ours[n], value) ? [] : { n, ours: ours[n], theirs: value };
  });
