import { expect, it } from 'vitest';
import { NetcdfDataset } from '../../../lib/index.js';
import { ncgen, python } from '../../support/oracles.js';
import { cdo, newFaults, valuesIn, written } from './tools.js';

const grid = ncgen(`netcdf a { dimensions: time = 2; lat = 2; lon = 4; variables:
  int time(time); time:units = "days since 2000-01-01"; float lat(lat); lat:units = "degrees_north";
  float lon(lon); lon:units = "degrees_east"; float t(time, lat, lon);
  data: time = 0, 4; lat = 0, 10; lon = 0, 90, 180, 270; t = ${[...Array(16).keys()]}; }`);

it.each([
  ['Bergen', 'char station(station, station_strlen)'],
  ['Tromsø', 'string station(station)'],
])('writes the name %s so that readers give it as a string', async (name, declaration) => {
  const points = [
    { name, lat: 0, lon: 90 },
    { name: 'b', lat: 10, lon: 180 },
  ];
  const { path, header } = await written(grid, { variables: ['t'], points });
  expect(header).toContain(declaration);
  const script = `import json, sys, netCDF4, xarray
print(json.dumps([list(netCDF4.Dataset(sys.argv[1])['station'][:]), xarray.open_dataset(sys.argv[1]).t.sel(station='b').values.tolist()]))`;
  expect(JSON.parse(python(script, path))).toEqual([
    [name, 'b'],
    [6, 14],
  ]);
  expect(cdo('outputtab,nohead,lon,value', '-seltimestep,1', path).trim().split(/\s+/)).toEqual([
    '90',
    '1',
    '180',
    '6',
  ]);
  const dataset = NetcdfDataset.openSync(path);
  expect([...dataset.select('t', { station: name }).toArray()]).toEqual([1, 9]);
  dataset.close();
  if (name === 'Bergen') expect(newFaults([grid, path])).toBe('');
});

it('keeps the statistic of a coordinate apart from the scalar that says what it ran over', async () => {
  const reduce = { statistic: 'max', over: ['lon'] };
  const { path, header, warnings } = await written(grid, { variables: ['lon', 't'], reduce });
  expect(header).toMatch(/lon:cell_methods = "lon_extent: maximum".*t:cell_methods = "lon_extent: maximum"/s);
  expect([valuesIn(path, 'lon'), valuesIn(path, 'lon_extent_bnds'), warnings]).toEqual([[270], [0, 270], []]);
  expect(newFaults([grid, path])).toBe('');
});

it('keeps the stored values of the variables that are asked for raw, and of their bounds', async () => {
  const icon = ncgen(`netcdf a { dimensions: cell = 2; nv = 2; variables: float v(cell); v:coordinates = "clat clon";
    double clat(cell); clat:units = "radian"; clat:standard_name = "latitude"; clat:bounds = "corners";
    double clon(cell); clon:units = "radian"; clon:standard_name = "longitude"; double corners(cell, nv);
    :geospatial_lat_max = 60.; data: v = 1, 2; clat = 0, 0.5; clon = 0, ${Math.PI}; corners = 0, 0, 0.25, 0.75; }`);
  const { path, header } = await written(icon, { variables: ['v', 'clat'], isel: { cell: 1 }, raw: true });
  expect(['clat', 'corners', 'clon'].map((name) => valuesIn(path, name))).toEqual([[0.5], [0.25, 0.75], [180]]);
  expect(header).toContain('clat:units = "radian"');
  expect(header).not.toContain('geospatial_lat_max');

  const seam = await written(grid, { variables: ['lon'], sel: { lon: [-100, 100] }, raw: true });
  expect([valuesIn(seam.path, 'lon'), seam.warnings]).toEqual([
    [270, 0, 90],
    [expect.stringContaining('not in order')],
  ]);
});
