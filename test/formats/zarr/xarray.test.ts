// What xarray writes: its dimensions, masks, packing and times, and the commands on such a store.
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { copy, NetcdfDataset, NetcdfFile } from '../../../lib/index.js';
import { condaPython, describeWithConda } from '../../support/conda.js';
import { netcdf } from '../../support/processes.js';
import { scratchFolder } from '../../support/scratch.js';
import { ANSWER, plain } from './oracle.js';

const WRITE = `${ANSWER}
import pandas as pd, xarray as xr, zarr
root, answers = sys.argv[1], {}
def dataset(start):
    field = np.arange(24.).reshape(4, 2, 3) + 270
    field[1, 1, 1] = np.nan
    dims = ('time', 'lat', 'lon')
    data = xr.Dataset({
        'plain': (dims, field.astype('f4'), {'units': 'K', 'long_name': 'a "quoted" é', 'levels': [1, 2], 'scale': 2.0}),
        'packed': (dims, field), 'filled': (dims, field.astype('f4')), 'listed': (dims, field.astype('f4')),
        'defaults': ('time', np.array([0, 1, 65535, 2], 'u2')),
        'huge': ('time', [0, 9.969209968386869e36, 1, 2]),
        'flag': ('time', [True, False, True, True]),
        'name': ('lat', ['Zürich', 'Oslo']), 'label': ('lat', np.array(['a', 'bc'], object)), 'code': ('lat', [b'xy', b'z']),
        'span': ('time', pd.to_timedelta([1, 2, None, 4], unit='h')),
        'level': 850,
    }, {'time': pd.date_range(start, periods=4), 'lat': [50., 60.], 'lon': [0., 10., 20.]}, {'title': 'Made', 'big': 2 ** 62 + 1})
    data.packed.encoding = {'dtype': 'i2', 'scale_factor': 0.5, 'add_offset': 270., '_FillValue': -1}
    data.filled.encoding = {'_FillValue': 1e20}
    data.listed.encoding = {'missing_value': np.float32(-9.9), '_FillValue': None}
    data.huge.encoding = {'_FillValue': None}
    return data
for version in 2, 3:
    path = f'{root}/v{version}.zarr'
    dataset('2020-01-01').to_zarr(path, zarr_format=version, consolidated=False)
    dataset(f'202{version}-01-01')[['defaults', 'packed']].to_zarr(f'{root}/v{version}-part.zarr', zarr_format=version)
    group = zarr.open_group(path)
    def add(name, values, **options):
        names = {'dimension_names': ['time']} if version == 3 else {'attributes': {'_ARRAY_DIMENSIONS': ['time']}}
        group.create_array(name, data=values, **names, **options)
    add('zero_fill', np.array([0, 1, 0, 2], 'f4'), fill_value=0)
    add('zero_count', np.array([0, 1, 0, 2], 'i2'), fill_value=0)
    add('seen', np.array(['2001-02-03T04:05:06', 'NaT', '1960-01-01', '2020-01-01'], 'M8[s]'))
    opened = xr.open_zarr(path, consolidated=False)
    answers[version] = {
        name: {'dimensions': array.dims, 'missing': plain(array.isnull().values),
               'values': plain(array.values.astype('f8')) if array.dtype.kind in 'fiub' else None}
        for name, array in opened.variables.items()}
print(json.dumps(answers))`;

const COMPARE = `
import sys, warnings, xarray as xr
warnings.simplefilter('ignore')
for store in sys.argv[1:]:
    original = xr.open_zarr(store, consolidated=False).load()
    # Bytes are read as text, and xarray leaves the fill value of a datetime64 among its attributes.
    original['code'], original.seen.attrs = original.code.astype(str), {}
    xr.testing.assert_identical(original, xr.open_dataset(store + '.nc').load())
print('identical')`;

describeWithConda('a store by xarray', () => {
  const root = scratchFolder();
  const store = (name) => join(root, `v${name}.zarr`);
  let answers;
  beforeAll(() => {
    answers = JSON.parse(condaPython(WRITE, root));
  }, 120_000);

  it.each([2, 3])(
    'has the dimensions and the values that xarray sees, missing where it masks: version %i',
    (version) => {
      const dataset = NetcdfDataset.openSync(store(version));
      expect(dataset.variables.map(({ name }) => name)).toEqual(Object.keys(answers[version]).sort());
      for (const [name, { dimensions, missing, values }] of Object.entries(answers[version])) {
        const variable = dataset.variable(name);
        const read = Array.from(variable.toArray());
        expect(
          variable.dimensions.map((dimension) => dimension.name),
          name,
        ).toEqual(dimensions);
        expect(
          read.map((value) => Number(variable.isMissing(value))),
          name,
        ).toEqual(missing);
        if (values)
          expect(plain(read.map((value) => (variable.isMissing(value) ? Number.NaN : value))), name).toEqual(values);
      }
      expect(dataset.warnings).toEqual([]);
      dataset.close();
    },
  );

  it('is copied to a file that xarray reads as it reads the store', async () => {
    for (const version of [2, 3]) await copy(store(version), `${store(version)}.nc`);
    expect(condaPython(COMPARE, store(2), store(3)).trim()).toBe('identical');
  }, 60_000);

  it('keeps the types of attributes', () => {
    const file = NetcdfFile.openSync(store(3));
    const described = (attributes) =>
      Object.fromEntries(attributes.map(({ name, type, value }) => [name, [type, plain(value)]]));
    expect(described(file.globalAttributes)).toEqual({ title: ['char', 'Made'], big: ['int64', `${2n ** 62n + 1n}`] });
    expect(described(file.variable('plain').attributes)).toEqual({
      ...{ units: ['char', 'K'], long_name: ['char', 'a "quoted" é'], levels: ['int32', [1, 2]] },
      ...{ scale: ['float64', 2], _FillValue: ['float32', 'NaN'] },
    });
    file.close();
  });

  it('is joined with others by a glob, and still has no default fill', async () => {
    const dataset = await NetcdfDataset.open(store('?-part'));
    const defaults = dataset.variable('defaults');
    expect([plain(defaults.toArray()), defaults.isMissing(65535)]).toEqual([[0, 1, 65535, 2, 0, 1, 65535, 2], false]);
    dataset.close();
  });

  it('serves the commands', () => {
    const table = netcdf([
      'extract',
      store(2),
      '-v',
      'packed,flag,seen',
      '--sel',
      'time=2020-01-02',
      '--sel',
      'lat=60',
      '--sel',
      'lon=0..10',
    ]);
    expect(table.stdout.split('\n')).toEqual([
      'time,lat,lon,packed,flag,seen',
      '2020-01-02T00:00:00Z,60,0,279,0,',
      '2020-01-02T00:00:00Z,60,10,,0,',
      '',
    ]);
    expect(netcdf(['dump', '-v', 'defaults', store(3)]).stdout).toContain('defaults = 0, 1, 65535, 2 ;');
    expect(netcdf(['info', store(3)]).stdout).toMatch(/: Zarr, .*time +4 +time +2020-01-01.*2020-01-04/s);
  });
});
