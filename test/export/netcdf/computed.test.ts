import { writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { extract, NetcdfDataset, NetcdfWriter } from '../../../lib/index.js';
import { climateFiles } from '../../analysis/climate.js';
import { ncdump, ncgen, python } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';
import { arrowTable, extracted } from '../tables.js';
import { cdo, newFaults, valuesIn, written } from './tools.js';

const square = (name, west) => ({
  type: 'Feature',
  properties: { name },
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [west, 0],
        [west + 40, 0],
        [west + 40, 40],
        [west, 40],
        [west, 0],
      ],
    ],
  },
});

/** Each with the dimensions, the units and the `cell_methods` that xarray should see, and the steps that CDO should. */
const CASES = {
  expression: [{ expr: 't=t*2+1' }, 'time level lat lon', undefined, undefined, 366],
  where: [{ where: 'land==1' }, 'time level lat lon', 'K', undefined, 366],
  units: [{ units: 'degC' }, 'time level lat lon', 'degC', undefined, 366],
  regridded: [{ regrid: '60x45', method: 'nearest' }, 'time level lat lon', 'K', undefined, 366],
  anomaly: [{ anomaly: 'season' }, 'time level lat lon', 'K', undefined, 366],
  rolling: [{ rolling: 'max:time=3' }, 'time level lat lon', 'K', /^time: maximum/, 366],
  climatology: [
    { reduce: 'mean', climatology: 'month' },
    'time level lat lon',
    'K',
    /^time: mean within years time: mean over years$/,
    12,
  ],
  percentile: [{ reduce: 'p90:level' }, 'time lat lon', 'K', /^level: .*90/, 366],
  regions: [{ reduce: 'mean', regions: 'boxes.json', by: 'year' }, 'time level region', 'K', /^area: time: mean$/, 2],
  chain: [
    {
      units: 'degC',
      regrid: 'coarse.nc',
      reduce: [{ statistic: 'max', by: 'day' }, { statistic: 'mean', by: 'season' }, 'min:lon'],
    },
    'time level lat',
    'degC',
    /^time: mean \(of the maximum along time\) lon: minimum$/,
    9,
  ],
} as const;

const DESCRIBE = `
import json, sys, numpy as np, xarray as xr
def described(path):
    ds = xr.open_dataset(path, engine='zarr' if path.endswith('zarr') else None)
    t = ds.t
    return {'dims': ' '.join(t.dims), 'attrs': t.attrs, 'packed': 'scale_factor' in t.encoding, 'history': ds.history,
            'sum': float(t.astype('f8').sum()), 'missing': int(t.isnull().sum()), 'start': str(ds.time.values[0])[:10],
            'time': ds.time.attrs, 'regions': [str(name) for name in ds.coords.get('region', xr.DataArray([])).values]}
print(json.dumps([described(path) for path in sys.argv[1:]], default=str))`;

describe('a saved result', () => {
  const outputs = {};
  let input: string;

  beforeAll(async () => {
    const path = climateFiles();
    input = path('in.nc');
    writeFileSync(
      path('boxes.json'),
      JSON.stringify({ type: 'FeatureCollection', features: [square('A', 0), square('Bee', 90)] }),
    );
    for (const [name, [steps]] of Object.entries(CASES)) {
      const query = JSON.parse(JSON.stringify({ variables: ['t'], ...steps }).replace(/\w+\.(nc|json)/, path));
      const files: string[] = [];
      for (const extension of ['nc', 'zarr', 'arrow'])
        files.push(
          await extracted(input, query, extension, {
            format: extension === 'zarr' ? 'zarr2' : undefined,
            onWarning() {},
          }),
        );
      outputs[name] = { files };
    }
    const seen = JSON.parse(python(DESCRIBE, ...Object.values(outputs).flatMap(({ files }) => files.slice(0, 2))));
    for (const output of Object.values(outputs)) Object.assign(output, { seen: seen.splice(0, 2) });
  });

  it.each(Object.keys(CASES))('of %s is the same to xarray, CDO and Arrow', (name) => {
    const [, dims, units, methods, steps] = CASES[name];
    const { files, seen } = outputs[name];
    const table = arrowTable(files[2]);
    const column = table.getChild('t');
    const sum = [...column].reduce((total, value) => total + (value ?? 0), 0);
    for (const each of seen) {
      expect(each).toMatchObject({ dims, packed: false, missing: column.nullCount, sum: expect.closeTo(sum, 3) });
      if (units) expect(each.attrs.units).toBe(units);
      expect(each.attrs.cell_methods ?? '').toMatch(methods ?? /^$/);
      expect(each.history).toMatch(/^netcdf-native: -v t --\w+ .*\nmade up$/);
      expect(table.schema.metadata.get('history')).toBe(each.history);
    }
    expect(cdo('showname', files[0]).split(/\s+/)).toContain('t');
    expect(Number(cdo('ntime', files[0]))).toBe(steps);
  });

  it('breaks no rule of CF', () => {
    expect(newFaults(...Object.values(outputs).map(({ files }) => [input, files[0]]))).toBe('');
  });

  it('has the bounds of a climatology, and the names of regions', () => {
    expect(outputs.climatology.seen[0].time).toHaveProperty('climatology');
    expect(outputs.climatology.seen[0].time).not.toHaveProperty('bounds');
    expect(valuesIn(outputs.climatology.files[0], outputs.climatology.seen[0].time.climatology).slice(0, 2)).toEqual([
      0, 397,
    ]);
    for (const { regions } of outputs.regions.seen) expect(regions).toEqual(['A', 'Bee']);
  });
});

const PACKED = `netcdf a { dimensions: time = 2; lat = 2; lon = 2;
  variables: double time(time); time:units = "days since 2000-01-01";
    float lat(lat); lat:units = "degrees_north"; float lon(lon); lon:units = "degrees_east";
    int crs; crs:grid_mapping_name = "latitude_longitude"; float area(lat, lon); area:units = "m2";
    short t(time, lat, lon); t:scale_factor = 0.5f; t:_FillValue = -1s; t:units = "K"; t:actual_range = 1.f, 7.f;
      t:valid_range = 0s, 20s; t:grid_mapping = "crs"; t:cell_measures = "area: area";
    short qc(time, lat, lon); qc:_FillValue = 9s; qc:flag_values = 0s, 1s; qc:flag_meanings = "bad good";
    :geospatial_lat_min = 10.f;
  data: time = 0, 1; lat = 10, 20; lon = 10, 20; area = 1, 2, 3, 4; t = 2, 4, 6, 8, 10, 12, 14, _; qc = 0, 1, 1, 1, 1, 0, 1, 1; }`;

describe('what described the input', () => {
  it('stays with a variable that is only selected, and goes from one that is computed', async () => {
    const { path, header } = await written(ncgen(PACKED), { variables: ['t', 'twice'], expr: 'twice=2*t' });
    expect(header).toMatch(/short t\(.*t:scale_factor = 0.5f/s);
    expect(header).not.toMatch(/twice:(scale_factor|valid_range|actual_range)/);
    expect(header).toContain('twice:grid_mapping = "crs"');
    expect(valuesIn(path, 'twice')).toEqual([2, 4, 6, 8, 10, 12, 14, Number.NaN]);
  });

  it('stays with flags that are only masked', async () => {
    const { path, header } = await written(ncgen(PACKED), { variables: ['qc'], where: 't<3' });
    expect(header).toMatch(/short qc\(.*qc:flag_meanings/s);
    expect(valuesIn(path, 'qc')).toEqual([0, 1, ...Array(6).fill(Number.NaN)]);
  });

  it('goes with the old grid', async () => {
    const { header } = await written(ncgen(PACKED), { variables: ['t'], regrid: { lat: [12, 15, 18], lon: [12, 18] } });
    expect(header).not.toMatch(/cell_measures|area\(/);
    expect(header).toContain(':geospatial_lat_min = 12.f');
  });
});

describe('subsets', () => {
  async function saved(subsetsOf) {
    const [dataset, path] = [NetcdfDataset.openSync(ncgen(PACKED)), scratchPath()];
    await extract(subsetsOf(dataset), path).finally(() => dataset.close());
    return { path, header: ncdump('-h', path) };
  }

  it('keep their packing, and a dimension that was squeezed is a scalar', async () => {
    const { path, header } = await saved((dataset) => dataset.select('t', { lat: 20 }).squeeze());
    expect(header).toMatch(/float lat ;.*float area\(lon\).*short t\(time, lon\)/s);
    expect(['lat', 'area', 't'].map((name) => valuesIn(path, name))).toEqual([[20], [3, 4], [6, 8, 14, Number.NaN]]);
  });

  it('of one name, or with single coordinates that differ, are told apart', async () => {
    const { path, header } = await saved((dataset) =>
      [0, 1].map((n) => dataset.select('t').isel({ time: n, lat: n }).reduce('sum:time').squeeze()),
    );
    expect(header).toMatch(/t_2:cell_methods = "time_2: sum".*t_2:coordinates = "lat_2 time_2"/s);
    expect(['t', 't_2', 'lat', 'lat_2', 'time', 'time_2'].map((name) => valuesIn(path, name))).toEqual([
      [1, 2],
      [7, 0],
      [10],
      [20],
      [0],
      [1],
    ]);
  });
});

it('writes the same values along their tiles, and into chunks that cut across those', async () => {
  const [input, shape] = [scratchPath(), [48, 128, 512]];
  const values = Float32Array.from({ length: 48 * 128 * 512 }, (_, n) => (n % 1009 === 0 ? Number.NaN : n % 997));
  const writer = NetcdfWriter.create(input, { format: 'netcdf4' });
  const dimensions = shape.map((length, dim) => writer.addDimension('zyx'[dim], length));
  writer.addVariable('v', 'float32', dimensions, { chunks: [48, 64, 512] }).writeSync(undefined, values);
  writer.close();
  const expected = values.subarray(128 * 512).map((value) => value * 2);
  for (const options of [{}, { chunks: { z: 1, y: 128, x: 512 } }]) {
    const path = await extracted(input, { variables: ['w'], isel: { z: '1:' }, expr: 'w=2*v' }, 'nc', options);
    const dataset = NetcdfDataset.openSync(path);
    const saved = dataset.variable('w').toArray();
    expect(saved.length).toBe(expected.length);
    expect(saved.findIndex((value, n) => !Object.is(value, expected[n]))).toBe(-1);
    dataset.close();
  }
});
