import { describe, expect, it } from 'vitest';
import { NetcdfDataset } from '../../lib/dataset/netcdf-dataset.js';
import { runQuery } from '../../lib/dataset/run-query.js';
import { corpusPath, hasCorpus } from '../support/corpus.js';
import { netcdfError } from '../support/errors.js';
import { ncgen, python, runTool } from '../support/oracles.js';
import { scratchPath } from '../support/scratch.js';

const OVER = [['time'], ['lat', 'lon'], ['time', 'lon'], ['time', 'lat', 'lon']];
const WEIGHTS = ['area', 'time', 'land', 'mass', 'area,time,land'];

const path = scratchPath();
const expected = JSON.parse(
  python(
    `
import json, sys, warnings, netCDF4, numpy as np, xarray as xr
warnings.simplefilter('ignore')
path, (overs, weightings) = sys.argv[1], json.loads(sys.argv[2])
random = np.random.default_rng(1)
def with_gaps(values): return np.ma.masked_array(values, random.random(values.shape) < 0.2)
lengths = np.tile([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31], 2)
for suffix, format in ('', 'NETCDF4'), ('3', 'NETCDF3_CLASSIC'):
    random = np.random.default_rng(1)
    with netCDF4.Dataset(path + suffix, 'w', format=format) as file:
        def add(name, kind, dimensions, values, **attributes):
            variable = file.createVariable(name, kind, dimensions, fill_value=-999, zlib=True)
            variable.setncatts(attributes)
            variable[:] = values
        for name, length in dict(time=24, lat=3, lon=45).items(): file.createDimension(name, length)
        add('time', 'f8', 'time', np.cumsum(lengths) - lengths, units='days since 2001-01-01', calendar='noleap')
        add('lat', 'f8', 'lat', [60, 0, -60], units='degrees_north')
        add('lon', 'f8', 'lon', np.arange(45) * 8, units='degrees_east')
        values = with_gaps(random.normal(280, 9, (24, 3, 45)))
        values[:, 1, 5] = np.ma.masked
        add('t', 'f4', ('time', 'lat', 'lon'), values, units='K', standard_name='air_temperature')
        add('rain', 'f4', 'time', np.ones(24), units='kg m-2 s-1')
        add('land', 'i2', ('lon', 'lat'), with_gaps(random.integers(0, 4, (45, 3))))
        add('mass', 'f8', ('time', 'lat', 'lon'), with_gaps(random.random((24, 3, 45))), units='kg')
        add('signed', 'f4', 'lat', [1, -2, 1])
ds = xr.open_dataset(path).load().astype('f8')
bands = -np.diff(np.sin(np.radians([90, 30, -30, -90]))) * np.radians(8) * 6371e3 ** 2
factors = dict(area=xr.DataArray(bands, dims='lat'), time=xr.DataArray(lengths, dims='time'), land=ds.land, mass=ds.mass)
cases = []
def add(statistic, options, result):
    values = result.transpose('time', 'lat', 'lon', missing_dims='ignore').values
    cases.append([statistic, options, [None if np.isnan(v) else float(v) for v in values.flat]])
for over in overs:
    add('var', dict(over=over), ds.t.var(over))
    for name, q in dict(median=.5, p0=0, p90=.9, p100=1, **{'p2.5': .025}).items(): add(name, dict(over=over), ds.t.quantile(q, over))
    for names in weightings:
        weights = xr.ones_like(ds.t)
        for name in names.split(','): weights = weights * factors[name].fillna(0)
        weighted, options = ds.t.weighted(weights), dict(over=over, weights=names)
        for statistic in 'mean', 'sum', 'var', 'std': add(statistic, options, getattr(weighted, statistic)(over))
        add('max', options, ds.t.where(weights > 0).max(over))
        add('count', options, ds.t.where(weights > 0).count(over))
        add('p75', options, weighted.quantile(.75, dim=over))
add('p90', dict(by='year'), ds.t.groupby('time.year').quantile(.9).rename(year='time'))
add('median', dict(climatology='month', over='lon'), ds.t.groupby('time.month').median(['time', 'lon']).rename(month='time'))
days = factors['time'].assign_coords(time=ds.time)
ratio = (ds.t * days).groupby('time.year').sum() / (ds.t.notnull() * days).groupby('time.year').sum()
add('mean', dict(by='year', weights='time'), ratio.rename(year='time'))
print(json.dumps(cases))`,
    path,
    JSON.stringify([OVER, WEIGHTS]),
  ),
);
const dataset = NetcdfDataset.openSync(path);
const textOf = (subset, name) => subset.findAttribute(name)?.text;

function expectClose(found, wanted, label) {
  const differs = (value, n) =>
    !(Object.is(value, wanted[n] ?? Number.NaN) || Math.abs(value - wanted[n]) <= 1e-10 * (1 + Math.abs(value)));
  const at = found.findIndex(differs);
  expect([found.length, found[at]], `${label} at ${at}`).toEqual([wanted.length, wanted[at]]);
}

it.each([
  ['in chunks', path],
  ['uncompressed', `${path}3`],
])('gives what xarray does for values %s', async (_, file) => {
  const opened = NetcdfDataset.openSync(file);
  for (const [statistic, options, values] of expected) {
    const label = `${statistic} ${JSON.stringify(options)}`;
    expectClose(opened.select('t').reduce(statistic, options).toArray(), values, label);
    if (statistic !== 'p75') continue;
    const [queried] = await runQuery(opened, { variables: ['t'], reduce: [{ statistic, ...options }] });
    expectClose((await queried.read()).storage, values, label);
  }
  opened.close();
});

it.skipIf(!hasCorpus).each([
  ['classic/cmip5_tas_Amon_HadGEM2-ES_rcp85_r1i1p1_200512-203011.nc', 'tas'],
  ['classic/ecmwf_era_sub.nc', 'u'],
  ['classic/oisst_reduced.nc', 'ice'],
])('gives the area means of CDO for %s', (file, name) => {
  const opened = NetcdfDataset.openSync(corpusPath(file));
  const means = opened.select(name).reduce('mean:lat,lon', { weights: 'area' }).toArray();
  const printed = runTool('cdo', ['-s', 'outputf,%.9g,1', '-fldmean', `-selname,${name}`, corpusPath(file)]);
  // CDO joins the corners of a cell by great circles, and we by parallels.
  const wanted = `${printed}`.trim().split(/\s+/).map(Number);
  const scale = Math.max(...wanted.map(Math.abs));
  const errors = wanted.map((mean, n) => Math.abs(means[n] - mean) / scale);
  expect([errors.length, Math.max(...errors) < 2e-4]).toEqual([means.length, true]);
  opened.close();
});

it('cuts a variable of weights like the subset, or takes a subset', () => {
  const sel = { lon: [-40, 30], lat: 0, time: '2001-03' };
  const [t, land] = [dataset.select('t', sel), dataset.select('land', { lon: sel.lon, lat: 0 })];
  const [values, weights] = [t, land].map((each) => [...each.readSync(undefined, { dtype: 'float64' }).storage]);
  const wanted = values.reduce((sum, value, n) => sum + (value * weights[n] || 0), 0);
  for (const given of ['land', land, [land]])
    expect(t.reduce('sum', { weights: given }).get([])).toBeCloseTo(wanted, 9);
});

it('keeps the attributes true', () => {
  const t = dataset.select('t');
  const describe = (subset) => ['units', 'standard_name', 'cell_methods'].map((name) => textOf(subset, name));
  const over = ['lat', 'lon'];
  expect(describe(t.reduce('mean', { over, weights: 'area' }))).toEqual([
    'K',
    'air_temperature',
    'lat: lon: mean (weighted by area)',
  ]);
  expect(describe(t.reduce('sum', { over, weights: 'area,mass' }))).toEqual([
    'K m2 kg',
    undefined,
    'lat: lon: sum (weighted by area and mass)',
  ]);
  expect(describe(t.reduce('var:time'))).toEqual(['K2', 'air_temperature', 'time: variance']);
  expect(describe(t.reduce('p99.5:time'))).toEqual(['K', 'air_temperature', 'time: percentile (p99.5)']);
  const rain = dataset.select('rain').reduce('sum', { by: 'year', weights: 'time' });
  expect([textOf(rain, 'units'), ...rain.toArray()]).toEqual(['kg m-2', 365 * 86_400, 365 * 86_400]);
});

it('refuses weights that are negative, unknown, or on another grid', () => {
  const t = dataset.select('t');
  expect(() => t.reduce('mean', { weights: 'signed' }).get([])).toThrow(
    netcdfError('VALUE_OUT_OF_RANGE', '"signed" has -2'),
  );
  expect(() => t.reduce('mean', { weights: 'areas' })).toThrow(netcdfError('NOT_FOUND', 'areas'));
  expect(() => t.reduce('mean', { weights: 'area,area' })).toThrow(netcdfError('INVALID_ARGUMENT', 'once'));
  expect(() => dataset.select('rain').reduce('mean', { weights: 'area' })).toThrow(
    netcdfError('NOT_FOUND', 'latitude'),
  );
  expect(() => dataset.select('land').reduce('mean', { weights: 'time' })).toThrow(netcdfError('NOT_FOUND', 'times'));
  expect(() => dataset.select('land').reduce('mean', { weights: t })).toThrow(
    netcdfError('INVALID_ARGUMENT', '"time"'),
  );
  const [west, east] = ['0:9', '10:19'].map((lon) => dataset.select('land').isel({ lon }));
  expect(() => west.reduce('mean', { weights: east })).toThrow(netcdfError('INVALID_ARGUMENT', 'differ'));
  for (const statistic of ['p101', 'p-1', 'p', 'p9x'])
    expect(() => t.reduce(statistic)).toThrow(netcdfError('INVALID_ARGUMENT'));
});

describe.each([
  [
    'ragged',
    'obs = 5; variables: int size(station); size:sample_dimension = "obs"; double time(obs); float t(obs), w(obs);',
    'size = 2, 3; time = 0, 1, 0, 1, 2; t = 1, 2, 10, 20, 30; w = 1, 3, 4, 1, 5;',
  ],
  [
    'padded',
    'obs = 3; variables: double time(station, obs); time:_FillValue = -1.; float t(station, obs), w(station, obs);',
    'time = 0, 1, _, 0, 1, 2; t = 1, 2, _, 10, 20, 30; w = 1, 3, _, 4, 1, 5;',
  ],
])('%s observations', (_, definitions, data) => {
  const stations = NetcdfDataset.openSync(
    ncgen(`netcdf s { dimensions: station = 2; ${definitions}
      int id(station); id:cf_role = "timeseries_id"; float lat(station), lon(station);
      lat:units = "degrees_north"; lon:units = "degrees_east"; time:units = "days since 2000-01-01";
      t:coordinates = "time lat lon id"; w:coordinates = "time lat lon id"; :featureType = "timeSeries";
      data: id = 1, 2; lat = 5, 15; lon = 5, 5; ${data} }`),
  );
  const t = stations.select('t');

  it('are weighed within each station and across stations', () => {
    expect([...t.reduce('mean:time', { weights: 'w' }).toArray()]).toEqual([7 / 4, 21]);
    expect([...t.reduce('sum:station', { weights: 'w' }).toArray()]).toEqual([41, 26, 150]);
    expect([...t.reduce('sum', { by: 'month', weights: 'time' }).toArray()]).toEqual([3, 60]);
    expect([...t.reduce('median:time').toArray()]).toEqual([1.5, 20]);
  });

  it('keep their times in each region', () => {
    const box = (name, north) => ({
      type: 'Feature',
      properties: { name },
      geometry: {
        type: 'Polygon',
        coordinates: [
          [
            [0, 0],
            [10, 0],
            [10, north],
            [0, north],
          ],
        ],
      },
    });
    const regions = { type: 'FeatureCollection', features: [box('south', 10), box('both', 20)] };
    const sums = t.reduce('sum', { regions });
    expect(sums.dimensions.map(({ name }) => name)).toEqual(['time', 'region']);
    expect([...sums.toArray()]).toEqual([1, 11, 2, 22, 0, 30]);
    expect(textOf(sums, 'cell_methods')).toBe('area: sum');
    expect([...t.reduce('max:time', { regions }).toArray()]).toEqual([2, 30]);
    expect([...t.reduce('sum', { regions, by: 'month', weights: 'w' }).toArray()]).toEqual([7, 217]);
  });
});
