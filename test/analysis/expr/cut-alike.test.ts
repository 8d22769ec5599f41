import { expect, it } from 'vitest';
import { extract, NetcdfDataset } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { ncdump, ncgen, python } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';
import { numbers } from './fixture.js';

const ragged = ncgen(`netcdf stations {
dimensions: station = 3; obs = 6;
variables:
  float lat(station); lat:units = "degrees_north";
  float lon(station); lon:units = "degrees_east";
  int id(station); id:cf_role = "timeseries_id";
  short bias(station); bias:_FillValue = -9s;
  int count(station); count:sample_dimension = "obs";
  double time(obs); time:units = "days since 2020-01-01";
  float t(obs); t:coordinates = "time lat lon id";
  byte qc(obs);
  :featureType = "timeSeries";
data:
  lat = 60, 10, 5; lon = 5, -150, 0; id = 1, 2, 3; bias = 1, 2, _; count = 3, 2, 1;
  time = 0, 1, 2, 0, 1, 1; t = 1, 2, 3, 27, 28, 30; qc = 0, 1, 0, 0, 0, 0;
}`);

const projected = ncgen(`netcdf polar {
dimensions: y = 2; x = 3; x_stag = 4;
variables:
  double y(y); y:standard_name = "projection_y_coordinate"; y:units = "km";
  double x(x); x:standard_name = "projection_x_coordinate"; x:units = "km";
  int crs; crs:grid_mapping_name = "polar_stereographic"; crs:latitude_of_projection_origin = 90.;
    crs:straight_vertical_longitude_from_pole = 0.; crs:scale_factor_at_projection_origin = 1.; crs:earth_radius = 6371000.;
  double one(y, x); one:grid_mapping = "crs";
  double u(y, x_stag);
data: y = -2000, -1000; x = -500, 0, 900; one = 1, 1, 1, 1, 1, 1;
}`);

const regular = ncgen(`netcdf wind {
dimensions: lat = 2; lon = 2;
variables:
  double lat(lat); lat:units = "degrees_north";
  double lon(lon); lon:units = "degrees_east";
  double a(lat, lon); double b(lat, lon);
data: lat = 0, 10; lon = 0, 10; a = 0, 10, 0, 10; b = 0, 0, 100, 100;
}`);

it('gives each observation the value of its station', async () => {
  const dataset = NetcdfDataset.openSync(ragged);
  const later = dataset.select('t', { time: ['2020-01-02', '2020-01-03'] });
  const corrected = later.expr('t - bias').where('qc == 0 && lat > 0');
  expect(numbers(corrected)).toEqual([NaN, 2, 26, NaN]);
  expect(numbers(corrected.reduce('max', { over: 'time' }))).toEqual([2, 26, NaN]);
  expect(() => later.expr('t - b', { b: dataset.select('bias', {}) })).toThrow(
    netcdfError('INVALID_ARGUMENT', 'ragged'),
  );
  dataset.close();

  const output = scratchPath();
  await extract(ragged, { variables: ['x'], expr: 'k=1; x=t-k*bias', where: 'qc==0', sel: { lat: [8, 90] } }, output);
  const text = ncdump(output);
  for (const part of ['x = 0, _, 2, 25, 26 ;', 'count = 3, 2 ;', '--expr k=1']) expect(text).toContain(part);
});

it('knows the latitudes of a projected grid, and keeps its mapping', async () => {
  const script = `
import json, pyproj
project = pyproj.Proj('+proj=stere +lat_0=90 +R=6371000 +units=km')
print(json.dumps([project(x, y, inverse=True)[1] for y in (-2000, -1000) for x in (-500, 0, 900)]))`;
  const output = scratchPath();
  await extract(projected, { variables: ['north'], expr: 'north=one*lat' }, output);
  const saved = NetcdfDataset.openSync(output);
  expect(numbers(saved.variable('north'))).toEqual(JSON.parse(python(script)).map((lat) => expect.closeTo(lat, 8)));
  expect(saved.variable('north').projection).toBeDefined();
  saved.close();
  await expect(extract(projected, { variables: ['s'], expr: 's=one+u' }, scratchPath())).rejects.toThrow(
    netcdfError('INVALID_ARGUMENT', `${projected}: the grids of "one" and "u" differ`),
  );
});

it('interpolates another variable where the subset was interpolated', () => {
  const dataset = NetcdfDataset.openSync(regular);
  const points = [2, 3, 9].map((lon) => ({ lat: 4, lon }));
  const a = dataset.select('a', {}, { points, method: 'bilinear' });
  const near = (values) => values.map((value) => expect.closeTo(value, 5));
  expect(numbers(a.expr('a + b'))).toEqual(near([42, 43, 49]));
  expect(numbers(a.isel({ station: [2, 0] }).expr('a + b'))).toEqual(near([49, 42]));
  expect(numbers(a.isel({ station: 1 }).squeeze().expr('a + b'))).toEqual(near([43]));
  const nearest = dataset.select('a', {}, { points: [{ lat: 9, lon: 9 }] });
  expect(numbers(nearest.squeeze().expr('a + b'))).toEqual([110]);
  dataset.close();
});

const winds = ncgen(`netcdf winds {
dimensions: lat = 2; lon = 2;
variables:
  float lat(lat); lat:units = "degrees_north";
  float lon(lon); lon:units = "degrees_east";
  float u(lat, lon); float v(lat, lon); byte qc(lat, lon);
data: lat = 0, 10; lon = 0, 10; u = 3, -3, 6, -6; v = 4, -4, 8, -8; qc = 1, 1, 0, 2;
}`);

it('interpolates the results of the expressions and conditions of a query, not their operands', async () => {
  const at = async (steps) => {
    const output = `${scratchPath()}.nc`;
    const query = { variables: ['ws'], expr: 'ws=hypot(u,v)', points: [{ lat: 4, lon: 5 }], method: 'bilinear' };
    await extract(winds, { ...query, ...steps }, output);
    using saved = NetcdfDataset.openSync(output);
    return numbers(saved.variable('ws'));
  };
  expect(await at({})).toEqual([expect.closeTo(7, 5)]);
  expect(await at({ where: 'qc==1' })).toEqual([expect.closeTo(5, 5)]);
});

it('takes flags from the nearest cells of an interpolated subset', () => {
  using dataset = NetcdfDataset.openSync(winds);
  const points = [2, 8].map((lat) => ({ lat, lon: 2 }));
  const u = dataset.select('u', {}, { points, method: 'bilinear' });
  expect(numbers(u.where('qc==1'))).toEqual([expect.closeTo(2.16, 5), Number.NaN]);
});
