import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { NetcdfDataset } from '../../lib/index.js';
import { corpusFiles, hasCorpus } from '../support/corpus.js';
import { netcdfError } from '../support/errors.js';
import { ncdump, ncgen, python } from '../support/oracles.js';
import { ROOT } from '../support/processes.js';
import { extracted } from './tables.js';

const SAMPLE = join(ROOT, 'examples/sample.nc');

describe('.npy', () => {
  const loaded = (paths) =>
    python('import numpy, sys\nfor a in map(numpy.load, sys.argv[1:]): print(a.dtype, a.shape, a.tolist())', ...paths)
      .trimEnd()
      .split('\n');

  it('is read by NumPy, in every type and rank', async () => {
    const types = {
      byte: 'int8',
      ubyte: 'uint8',
      short: 'int16',
      ushort: 'uint16',
      int: 'int32',
      uint: 'uint32',
      int64: 'int64',
      uint64: 'uint64',
    };
    const names = Object.keys(types);
    const file = ncgen(
      `netcdf a { dimensions: y = 2; x = 2; n = 2; none = UNLIMITED; variables: ${names.map((type) => `${type} v${type}(y, x);`).join(' ')}
         double one; float empty(none, x); string s(x); char c(y, n); short p(x); p:scale_factor = 0.5f; p:_FillValue = 9s;
       data: ${names.map((type) => `v${type} = 1, 2, 3, 4;`).join(' ')} one = 0.1; s = "é🌧", "abc"; c = "a", "bc"; p = 3, _; }`,
      'nc4',
    );
    const paths = [...names.map((type) => `v${type}`), 'one', 'empty', 's', 'c', 'p'].map((name) =>
      extracted(file, [name], 'npy'),
    );
    paths.push(
      extracted(file, { variables: ['p'], raw: true }, 'npy'),
      extracted(file, { variables: ['vint'], isel: { x: 1 } }, 'npy'),
    );
    expect(loaded(await Promise.all(paths))).toEqual([
      ...Object.values(types).map((dtype) => `${dtype} (2, 2) [[1, 2], [3, 4]]`),
      'float64 () 0.1',
      'float32 (0, 2) []',
      "<U3 (2,) ['é🌧', 'abc']",
      "<U2 (2,) ['a', 'bc']",
      'float32 (2,) [1.5, nan]',
      'int16 (2,) [3, 9]',
      'int32 (2, 1) [[2], [4]]',
    ]);
  });

  it('refuses what NumPy has no plain type for', async () => {
    const file = ncgen('netcdf a { types: int(*) list; variables: list v; data: v = {1}; }', 'nc4');
    await expect(extracted(file, ['v'], 'npy')).rejects.toEqual(netcdfError('UNSUPPORTED', 'write a table'));
  });
});

describe('.nc', () => {
  const body = (...args) => ncdump(...args).replace(/^.*\n/, '');

  it('keeps packing, coordinates, bounds, companions, attributes and the unlimited dimension', async () => {
    const cdl = (sizes, more, data) => `netcdf a { dimensions: time = UNLIMITED; nv = 2; x = ${sizes}; s = 2; variables:
      int time(time); time:units = "days since 2000-01-01"; time:bounds = "edges"; int edges(time, nv);
      char site(x, s); int crs; crs:grid_mapping_name = "latitude_longitude"; byte flag(time, x);
      short v(time, x); v:scale_factor = 0.5f; v:_FillValue = -1s; v:grid_mapping = "crs"; v:coordinates = "site";
      v:ancillary_variables = "flag"; ${more} :title = "T"; data: crs = 0; ${data} }`;
    const whole = cdl(
      3,
      'int unwanted(x);',
      `time = 0, 1, 2; edges = 0, 1, 1, 2, 2, 3; site = "a", "bb", "c";
      flag = 1, 2, 3, 4, 5, 6, 7, 8, 9; v = 11, 12, 13, 14, 15, _, 17, 18, 19;`,
    );
    const part = cdl(2, '', 'time = 1, 2; edges = 1, 2, 2, 3; site = "a", "c"; flag = 4, 6, 7, 9; v = 14, _, 17, 19;');
    for (const kind of ['classic', 'nc4']) {
      const path = await extracted(ncgen(whole, kind), { variables: ['v'], isel: { time: '1:2', x: '0:2:2' } }, 'nc');
      expect(body(path)).toBe(body(ncgen(part, kind)));
      expect(ncdump('-k', path)).toBe(ncdump('-k', ncgen(part, kind)));
    }
  });

  it('keeps groups, user-defined types and compression', async () => {
    const file = ncgen(
      `netcdf a { types: compound pair { int a; double b; }; dimensions: x = 2; variables: int x(x); data: x = 5, 6;
       group: g { variables: pair v(x); v:_DeflateLevel = 3; :note = "n"; data: v = {1, 2}, {3, 4}; } }`,
      'nc4',
    );
    const path = await extracted(file, ['g/v'], 'nc');
    expect(body(path)).toBe(body(file));
    expect(ncdump('-hs', path)).toContain('v:_DeflateLevel = 3');
  });

  it('holds reductions, stations and joined files as xarray works them out', async () => {
    const part = (day, scale) =>
      ncgen(`netcdf a { dimensions: time = 2; variables: int time(time); time:units = "days since 2000-01-0${day}";
        short v(time); v:scale_factor = ${scale}; v:_FillValue = -1s; data: time = 0, 1; v = 100, _; }`);
    const parts = [part(3, '1.f'), part(1, '0.5f')];
    const variables = ['temperature'];
    const paths = await Promise.all([
      extracted(SAMPLE, { variables, reduce: { statistic: 'mean' }, by: 'month' }, 'nc'),
      extracted(SAMPLE, { variables, points: [{ name: 'Oslo', lat: 59, lon: 11 }] }, 'nc'),
      extracted(parts, ['v'], 'nc'),
    ]);
    const script = `import sys, numpy as np, xarray as xr
sample, monthly, stations, joined, *parts = map(xr.open_dataset, sys.argv[1:])
t = sample.temperature
np.testing.assert_allclose(monthly.temperature, t.groupby('time.month').mean(), rtol=1e-6)
np.testing.assert_array_equal(stations.temperature.squeeze(), t.sel(lat=59, lon=11, method='nearest'))
xr.testing.assert_equal(joined, xr.concat(parts, 'time').sortby('time'))
print(monthly.time.dt.month.values, stations.station.values)`;
    expect(python(script, SAMPLE, ...paths, ...parts)).toBe("[1 2] ['Oslo']\n");
  });

  it.skipIf(!hasCorpus)("holds the C library's values for a box of each corpus file", async () => {
    const cases: unknown[] = [];
    for (const path of ['classic', 'netcdf4'].flatMap(corpusFiles)) {
      const dataset = await NetcdfDataset.open(path, { conventions: false, onWarning() {} }).catch(() => undefined);
      const numeric = dataset?.variables.filter(
        ({ dtype, size, fullName }) => /int|float/.test(dtype) && size > 1 && !fullName.includes('/'),
      );
      const variable = numeric?.toSorted((a, b) => b.rank - a.rank)[0];
      if (variable) {
        const { dimensions } = dataset.select(variable.name);
        const isel = Object.fromEntries(dimensions.map(({ name, length }) => [name, `0:${Math.min(length - 1, 4)}:2`]));
        cases.push([
          path,
          variable.name,
          await extracted(dataset, { variables: [variable.name], isel }, 'nc', { onWarning() {} }),
        ]);
      }
      dataset?.close();
    }
    const script = `import json, sys, netCDF4, numpy as np
for source, name, output in json.loads(sys.argv[1]):
    with netCDF4.Dataset(source) as a, netCDF4.Dataset(output) as b:
        for file in a, b: file.set_auto_maskandscale(False); file.set_auto_chartostring(False)
        for v in b.variables.values():
            box = tuple(slice(0, 5, 2) if d in a[name].dimensions else slice(None) for d in v.dimensions)
            expected = np.asarray(a[v.name][tuple(slice(s.stop) for s in box) or ...])[box]
            if not np.array_equal(v[...], expected, equal_nan=np.dtype(v.dtype).kind == 'f') or np.dtype(v.dtype).name != np.dtype(a[v.name].dtype).name: print(source, v.name)`;
    expect(cases.length).toBeGreaterThan(40);
    expect(python(script, JSON.stringify(cases))).toBe('');
  });
});
