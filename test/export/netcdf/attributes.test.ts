import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { NetcdfDataset } from '../../../lib/index.js';
import { ncgen, python, runTool } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';
import { extracted } from '../tables.js';
import { cdo, gdalinfo, newFaults, valuesIn, written } from './tools.js';

const steps = (first, step, length) => Array.from({ length }, (_, n) => first + n * step);
const edges = (centres, half) => centres.flatMap((centre) => [centre - half, centre + half]);
const [LATS, LONS] = [steps(60, -30, 5), steps(0, 45, 8)];

/** t counts its cells from 0, and its first cell is missing throughout. */
const GRID = ncgen(`netcdf a { dimensions: time = UNLIMITED; lat = 5; lon = 8; nv = 2; variables:
  int time(time); time:units = "days since 2000-01-01"; time:calendar = "noleap";
  float lat(lat); lat:units = "degrees_north"; lat:axis = "Y"; lat:bounds = "lat_bnds"; float lat_bnds(lat, nv);
  float lon(lon); lon:units = "degrees_east"; lon:bounds = "lon_bnds"; float lon_bnds(lon, nv);
    lon:valid_range = 0.f, 360.f; lon:actual_range = 0.f, 315.f;
  int crs; crs:grid_mapping_name = "latitude_longitude"; crs:GeoTransform = "-22.5 45 0 75 0 -30";
  short t(time, lat, lon); t:units = "K"; t:scale_factor = 0.5f; t:_FillValue = -1s; t:actual_range = 0.5f, 59.5f;
    t:units_metadata = "temperature: on_scale"; t:cell_methods = "lat: lon: mean time: mean"; t:grid_mapping = "crs";
  :Conventions = "CF-1.11"; :geospatial_lat_min = -60.f; :geospatial_lat_max = "60"; :geospatial_lon_min = 0.;
  :geospatial_lon_resolution = 45.; :geospatial_bounds = "POLYGON"; :time_coverage_start = "2000-01-16";
  :time_coverage_end = "2001-01-16"; :time_coverage_duration = "P1Y";
  data: time = 15, 45, 380; lat = ${LATS}; lat_bnds = ${edges(LATS, -15)}; lon = ${LONS}; lon_bnds = ${edges(LONS, 22.5)};
  t = ${steps(0, 1, 120).map((n) => (n % 40 === 0 ? '_' : n))}; }`);

const pairs: string[][] = [];
afterAll(() => expect(newFaults(...pairs)).toBe(''));

async function fromGrid(query) {
  const output = await written(GRID, { variables: ['t'], ...query });
  pairs.push([GRID, output.path, JSON.stringify(query)]);
  expect(output.warnings).toEqual([]);
  return output;
}

describe('longitudes across the seam', () => {
  it('run one way, with their bounds, for CDO, NCO, xarray and GDAL', async () => {
    const { path, header } = await fromGrid({ sel: { lon: [-100, 100] } });
    expect(valuesIn(path, 'lon')).toEqual(steps(-90, 45, 5));
    expect(valuesIn(path, 'lon_bnds')).toEqual(edges(steps(-90, 45, 5), 22.5));
    expect(header).toContain('geospatial_lon_min = -90. ;');
    expect(header).toContain('GeoTransform = "-112.5 45 0 75 0 -30"');
    expect(cdo('output', '-fldmean', path)).toBe(cdo('output', '-fldmean', '-sellonlatbox,-100,100,-90,90', GRID));
    expect(gdalinfo(path, 't').geoTransform).toEqual([-112.5, 45, 0, 75, 0, -30]);
    const west = scratchPath();
    runTool('ncks', ['-d', 'lon,-90.,-45.', '-d', 'time,0', '-d', 'lat,0', path, west]);
    expect(valuesIn(west, 't')).toEqual([6, 7]);
    const script = `import sys, xarray; print(xarray.open_dataset(sys.argv[1]).t.sel(lon=slice(-90, -45))[0, 0].values)`;
    expect(python(script, path)).toBe('[3.  3.5]\n');
  });

  it('are the same places for any range', async () => {
    const dataset = await NetcdfDataset.open(GRID);
    const property = fc.asyncProperty(
      fc.integer({ min: -360, max: 360 }),
      fc.integer({ min: 45, max: 359 }),
      async (west, width) => {
        const query = { variables: ['t'], sel: { lon: [west, west + width] }, isel: { time: 1, lat: 1 } };
        const output = await NetcdfDataset.open(await extracted(dataset, query, 'nc'));
        const [lons, cells] = ['lon', 't'].map((name) => [...output.variable(name).toArray()] as number[]);
        output.close();
        expect(lons).toEqual(steps(lons[0], 45, lons.length));
        expect(cells).toEqual(lons.map((lon) => (48 + ((lon + 720) % 360) / 45) / 2));
      },
    );
    await fc.assert(property, { numRuns: 25 });
  });

  it('keep an order that was asked for, with a warning if CF forbids it', async () => {
    expect(valuesIn((await fromGrid({ isel: { lon: [7, 4, 2] } })).path, 'lon')).toEqual([315, 180, 90]);
    const { path, warnings, header } = await written(GRID, { variables: ['t'], isel: { lat: [2, 0, 1] } });
    expect(valuesIn(path, 'lat')).toEqual([0, 60, 30]);
    expect(warnings).toEqual([expect.stringMatching(/"lat": its values are not in order/)]);
    expect(header).not.toContain('GeoTransform');
  });
});

describe('extents', () => {
  it('fit a box', async () => {
    const { header, path } = await fromGrid({ isel: { time: '0:1', lat: '1:2', lon: '1:7:2' } });
    for (const line of [
      't:actual_range = 4.5f, 31.5f',
      'lon:actual_range = 45.f, 315.f',
      'GeoTransform = "0 90 0 45 0 -30"',
      ':geospatial_lat_min = 0.f',
      ':geospatial_lat_max = "30"',
      ':time_coverage_end = "2000-02-15T00:00:00',
    ])
      expect(header).toContain(line);
    expect(header).not.toMatch(/geospatial_bounds|_resolution|_duration/);
    expect(gdalinfo(path, 't').geoTransform).toEqual([0, 90, 0, 45, 0, -30]);
  });

  it('stay as they are along an axis that is whole', async () => {
    const { header } = await fromGrid({ isel: { time: 0 } });
    expect(header).toMatch(/"-22.5 45 0 75 0 -30".*geospatial_lon_resolution.*geospatial_bounds/s);
    expect((await fromGrid({ isel: { lat: 0 } })).header).toMatch(/end = "2001-01-16" ;.*P1Y/s);
  });

  it('place a single cell of a grid that GDAL wrote', async () => {
    const [source, window] = [scratchPath(), scratchPath()];
    const corners = ['-a_ullr', '500000', '4000600', '500800', '4000000'];
    runTool('gdal_create', ['-of', 'GTiff', '-outsize', '8', '6', '-a_srs', 'EPSG:32633', ...corners, window]);
    runTool('gdal_translate', ['-of', 'netCDF', window, source]);
    const { header, path } = await written(source, { variables: ['Band1'], isel: { y: 1, x: 2 } });
    expect(header).toContain('GeoTransform = "500200 100 0 4000200 0 -100"');
    expect(gdalinfo(path, 'Band1').geoTransform).toEqual([500200, 100, 0, 4000200, 0, -100]);
  });

  it('cover all the files of a join, whose fill is a number', async () => {
    const part = (day, scale) =>
      ncgen(`netcdf a { dimensions: time = 2; variables: int time(time); time:units = "days since 2000-01-0${day}";
        short v(time); v:scale_factor = ${scale}; v:_FillValue = -1s; :time_coverage_end = "2000-01-0${day + 1}";
        data: time = 0, 1; v = 100, _; }`);
    const { path, header } = await written([part(1, '0.5f'), part(3, '1.f')], ['v']);
    expect(header).toContain('time_coverage_end = "2000-01-04T00:00:00Z"');
    expect(averageByNco(path, 'v')).toBe(75);
  });
});

function averageByNco(path, name) {
  const average = scratchPath();
  runTool('ncwa', [path, average]);
  return valuesIn(average, name)[0];
}

describe('a reduction', () => {
  it('has a fill that NCO, CDO and GDAL skip', async () => {
    const { path } = await fromGrid({ reduce: { statistic: 'mean', over: ['time'] } });
    expect(averageByNco(path, 't')).toBe(30);
    expect(cdo('output', '-fldmax', path).trim()).toBe('39.5');
    expect(gdalinfo(path, 't').bands[0].noDataValue / 1e36).toBeCloseTo(9.97);
    expect([valuesIn(path, 'time'), valuesIn(path, 'time_bnds')]).toEqual([[197.5], [15, 380]]);
  });

  it('by periods has their bounds', async () => {
    const { path, header } = await fromGrid({ reduce: { statistic: 'mean' }, by: 'year' });
    expect(header).toContain('time:bounds = "time_bnds"');
    expect(header).toContain('cell_methods = "lat: lon: mean time: mean"');
    expect(valuesIn(path, 'time_bnds')).toEqual([0, 365, 365, 730]);
    expect(cdo('sinfo', path)).toContain('Bounds = true');
    expect(cdo('output', '-setmisstoc,0', path)).toBe(cdo('output', '-setmisstoc,0', '-yearmean', GRID));
  });

  it('says what it ran over, and what its values are', async () => {
    const query = { sel: { lon: [-50, 50] }, reduce: { statistic: 'std', over: ['lat', 'lon'] } };
    const { path, header } = await fromGrid(query);
    expect(header).toContain('"time: mean lat: lon: standard_deviation (of the mean along lat and lon)"');
    expect(header).toContain('units_metadata = "temperature: difference"');
    expect([valuesIn(path, 'lat_bnds'), valuesIn(path, 'lon_bnds')]).toEqual([
      [-75, 75],
      [-67.5, 67.5],
    ]);
  });

  it('keeps the place of a count, and takes flags and dates from what is neither', async () => {
    const { header } = await fromGrid({ reduce: { statistic: 'count', over: ['time'] } });
    expect(header).toContain('t:grid_mapping = "crs"');
    const source =
      ncgen(`netcdf a { dimensions: n = 2; variables: byte q(n); q:flag_values = 0b, 1b; q:flag_meanings = "a b";
      int when(n); when:units = "days since 2000-01-01"; data: q = 0, 1; when = 0, 4; }`);
    const spread = await written(source, { variables: ['q', 'when'], reduce: { statistic: 'std' } });
    pairs.push([source, spread.path]);
    expect(spread.header).toContain('when:units = "days" ;');
    expect(spread.header).not.toContain('flag_');
  });

  it('of a coordinate takes another name', async () => {
    const { path, warnings } = await written(GRID, { variables: ['time'], reduce: { statistic: 'max' }, by: 'year' });
    expect([valuesIn(path, 'time_max'), warnings.length]).toEqual([[45, 380], 1]);
  });
});

it('writes stations as time series that CDO reads at their places', async () => {
  const points = [
    { name: 'a', lat: 28, lon: -44 },
    { name: 'b', lat: -58, lon: 92 },
  ];
  const { path, header } = await fromGrid({ points });
  expect(header).toMatch(/cell_methods = "area: mean time: mean".*featureType = "timeSeries"/s);
  expect(header).not.toMatch(/GeoTransform|:axis/);
  const table = cdo('outputtab,nohead,lat,lon,value', '-seltimestep,1', path);
  expect(table.trim().split(/\s+/).map(Number)).toEqual([30, 315, 7.5, -60, 90, 17]);
  expect((await fromGrid({ points, reduce: { statistic: 'max', over: ['time'] } })).header).not.toMatch(
    /featureType|cf_role/,
  );
});

it('writes what the conventions have made of radians and of times as text', async () => {
  const icon = ncgen(`netcdf a { dimensions: cell = 2; nv = 3; variables: float v(cell); v:coordinates = "clat clon";
    double clat(cell); clat:units = "radian"; clat:standard_name = "latitude"; clat:bounds = "corners";
    double clon(cell); clon:units = "radian"; clon:standard_name = "longitude"; double corners(cell, nv);
    data: v = 1, 2; clat = 0, ${Math.PI / 4}; clon = 0, 1; corners = 0, 0, 0, 0, ${Math.PI / 4}, ${Math.PI / 2}; }`);
  const cell = await written(icon, { variables: ['v'], isel: { cell: 1 } });
  expect(cell.header).toContain('clat:units = "degrees_north"');
  expect([valuesIn(cell.path, 'clat'), valuesIn(cell.path, 'corners')]).toEqual([[45], [0, 45, 90]]);

  const wrf =
    ncgen(`netcdf a { dimensions: Time = UNLIMITED; DateStrLen = 19; south_north = 1; west_east = 1; variables:
    char Times(Time, DateStrLen); float T2(Time, south_north, west_east); :TITLE = " OUTPUT FROM WRF V4.4 MODEL";
    data: Times = "2020-01-01_00:00:00", "2020-01-01_01:00:00"; T2 = 1, 2; }`);
  const step = await written(wrf, { variables: ['T2'], isel: { Time: 1 } });
  expect(cdo('showtimestamp', step.path).trim()).toBe('2020-01-01T01:00:00');
});

it('keeps one step of a grid that is repeated at every time, unless it moves', async () => {
  const model = (lats) =>
    ncgen(`netcdf a { dimensions: time = 2; lev = 1; y = 1; x = 2; variables: int time(time); time:units = "days since 2000-01-01";
      float lat(time, y, x); lat:units = "degrees_north"; float lon(time, y, x); lon:units = "degrees_east";
      float v(time, lev, y, x); v:coordinates = "lon lat"; data: time = 0, 1; lat = ${lats}; lon = 5, 6, 5, 6; v = 1, 2, 3, 4; }`);
  const [fixed, moving] = [model('7, 8, 7, 8'), model('7, 8, 9, 10')];
  const query = { variables: ['v'], reduce: { statistic: 'mean', over: ['time'] } };
  const mean = await written(fixed, query);
  expect([valuesIn(mean.path, 'lat'), mean.warnings]).toEqual([[7, 8], []]);
  expect((await written(moving, query)).warnings).toEqual([expect.stringContaining('"lat" does not fit')]);
  const { path } = await written(fixed, { variables: ['v'], points: [{ name: 'a', lat: 8, lon: 6 }] });
  expect(cdo('outputtab,nohead,lat,value', path).trim().split(/\s+/)).toEqual(['8', '2', '8', '4']);
  pairs.push([fixed, mean.path], [fixed, path]);
});
