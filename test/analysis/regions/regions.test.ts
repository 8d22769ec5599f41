import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { CoverageBuilder } from '../../../lib/analysis/regions/coverage.js';
import { NetcdfDataset } from '../../../lib/dataset/netcdf-dataset.js';
import { extract } from '../../../lib/export/extract.js';
import { netcdfError } from '../../support/errors.js';
import { ncdump, ncgen, runTool } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';

const folder = scratchPath();
mkdirSync(folder);
const answers = JSON.parse(runTool('/usr/bin/python3', [join(import.meta.dirname, 'cases.py'), folder]).toString());
const at = (name) => join(folder, name);

function open(path) {
  const warnings = [];
  return { dataset: NetcdfDataset.openSync(path, { onWarning: (warning) => warnings.push(`${warning}`) }), warnings };
}

const sumsOn = (grid, regions) =>
  open(at(`${grid}.nc`))
    .dataset.select('v')
    .reduce('sum', { regions });
const labelsOf = (subset) => [...subset.coordinateOf('region').values.toArray()];

function expectShares(sums, wanted, tolerance) {
  const [found, labels] = [sums.toArray(), labelsOf(sums)];
  const wrong = found.findIndex((share, n) => !(Math.abs(share - wanted[n]) <= tolerance(wanted[n])));
  const place = `${labels[wrong % labels.length]} in cell ${Math.floor(wrong / labels.length)}`;
  expect([found.length, found[wrong]], place).toEqual([wanted.length, wanted[wrong]]);
}

const box = (west, south, east, north) => ({
  type: 'Polygon',
  coordinates: [
    [
      [west, south],
      [east, south],
      [east, north],
      [west, north],
      [west, south],
    ],
  ],
});
const collection = (...all) => ({
  type: 'FeatureCollection',
  features: all.map((properties, n) => ({ type: 'Feature', properties, geometry: box(20 * n, 0, 20 * n + 20, 30) })),
});

function written(name, content) {
  writeFileSync(at(name), typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content));
  return at(name);
}

it.each(['rising', 'falling', 'curvilinear', 'stations'])('covers the %s grid as Shapely does', (grid) => {
  const sums = sumsOn(grid, at('regions.geojson'));
  expect(labelsOf(sums)).toEqual(answers.names);
  expectShares(sums, answers[grid], (share) => (share < 1e-9 ? 1e-3 * share : 1e-9) + 1e-16);
});

it.each(['polar12', 'polar13'])('covers the cells round the pole of %s', (grid) => {
  // Fractions are those of the plane of degrees, which stretches the cells nearest to a pole.
  expectShares(sumsOn(grid, at('polar.geojson')), answers[grid], (share) => (share % 1 < 1e-9 ? 0.01 : 0.2));
});

it('reads shapefiles, zipped or projected, with their code pages', async () => {
  for (const name of ['degrees.shp', 'degrees.zip']) {
    const sums = await open(at('rising.nc'))
      .dataset.select('v')
      .reduceAsync('sum', { regions: at(name) });
    expect(labelsOf(sums)).toEqual(['Österreich', 'Großbritannien', 'Pacific']);
    expectShares(sums, answers.degrees, () => 1e-9);
  }
  const projected = sumsOn('rising', at('projected.shp'));
  expect(labelsOf(projected)).toEqual(['Европа']);
  expectShares(projected, answers.projected, () => 1e-5);
  expect(labelsOf(sumsOn('rising', at('degrees.shp:code')))).toEqual(['10', '20', '30']);
  copyFileSync(at('degrees.shp'), at('alone.shp'));
  expect(labelsOf(sumsOn('rising', at('alone.shp')))).toEqual(['0', '1', '2']);
});

it('finds the holes of a shapefile whose rings all run one way', () => {
  const bytes = readFileSync(at('degrees.shp'));
  const [corners, hole] = [bytes.readInt32LE(148), bytes.readInt32LE(156)];
  const cornerAt = (n) => bytes.subarray(160 + 16 * n, 176 + 16 * n);
  const turned = Array.from({ length: corners - hole }, (_, n) => cornerAt(corners - 1 - n));
  Buffer.concat(turned).copy(bytes, 160 + 16 * hole);
  expectShares(sumsOn('rising', written('one-way.shp', bytes)), answers.degrees, () => 1e-9);
});

it('names regions by a property that tells them apart, and joins those that share a given one', () => {
  const labels = (regions) => labelsOf(sumsOn('rising', regions));
  expect(labels(collection({ id: 7, ADM_NAME: 'a' }, { id: 8, ADM_NAME: 'b' }))).toEqual(['a', 'b']);
  expect(labels(collection({ name: 'a', fid: 7 }, { name: 'a', fid: 8 }))).toEqual(['7', '8']);
  expect(labels(collection({ name: 'a' }, null))).toEqual(['a', '1']);
  expect(labels(box(0, 0, 1, 1))).toEqual(['0']);
  const joined = sumsOn('rising', { source: collection({ side: 'x' }, { side: 'y' }, { side: 'x' }), label: 'side' });
  expect([...labelsOf(joined), ...joined.reduce('sum:step').toArray()]).toEqual(['x', 'y', 2, 1]);
  expect(() => labels(at('degrees.shp:title'))).toThrow(netcdfError('NOT_FOUND', 'CODE, NAME, GROUP'));
});

it('reads GeoJSON with long rings, a byte-order mark, or an object on each line', () => {
  const side = Array.from({ length: 40_000 }, (_, n) => [(20 * n) / 40_001, 0, 5]);
  const long = { type: 'MultiPolygon', coordinates: [[[...side, [20, 0], [20, 30], [0, 30]]]] };
  const text = `\ufeff${JSON.stringify(long)}\r\n${JSON.stringify({ type: 'GeometryCollection', geometries: [box(0, 0, 10, 30), { type: 'Point', coordinates: [1, 2] }] })}`;
  expect([...sumsOn('rising', written('lines.json', text)).reduce('sum:step').toArray()]).toEqual([1, 0.5]);
});

const SMALL = ncgen(`netcdf small { dimensions: time = 2; lat = 2; lon = 3; variables:
  double time(time), lat(lat), lon(lon); float t(time, lat, lon);
  time:units = "days since 2000-01-01"; lat:units = "degrees_north"; lon:units = "degrees_east"; t:units = "K";
  data: time = 0, 1; lat = 15, 45; lon = 0, 180, 360; t = 1, 2, 1, 3, _, 3, 10, 20, 10, 30, 40, 30; }`);

it('multiplies fractions by areas, counts a repeated column once, and warns of regions with no cell', () => {
  const { dataset, warnings } = open(SMALL);
  const regions = { type: 'FeatureCollection', features: [box(-90, 0, 180, 60), box(0, -50, 9, -40)] };
  const reduce = (statistic, options) => [
    ...dataset
      .select('t')
      .reduce(statistic, { regions, ...options })
      .toArray(),
  ];
  expect(reduce('sum')).toEqual([5, 0, 70, 0]);
  expect(reduce('count:time')).toEqual([7, 0]);
  expect(reduce('max')).toEqual([3, Number.NaN, 40, Number.NaN]);
  const [low, high] = [0.5, Math.sqrt(3) / 2 - 0.5];
  expect(reduce('mean', { weights: 'area' })[2]).toBeCloseTo((20 * low + 50 * high) / (1.5 * (low + high)), 12);
  expect(warnings.join()).toContain('hold none of its places: 1');
});

it('takes a cell whose corners are not known for its centre', () => {
  const swath = ncgen(`netcdf swath { dimensions: y = 1; x = 2; n = 4; variables: float v(y, x), lat(y, x), lon(y, x),
    lats(y, x, n), lons(y, x, n); v:coordinates = "lat lon"; lat:units = "degrees_north"; lon:units = "degrees_east";
    lat:bounds = "lats"; lon:bounds = "lons"; data: v = 8, 1; lat = 1, 1; lon = 1, 3;
    lats = 0, 0, 2, 2, 0, NaNf, NaNf, 2; lons = 0, 2, 2, 0, 2, NaNf, NaNf, 2; }`);
  expect(
    open(swath)
      .dataset.select('v')
      .reduce('sum', { regions: box(1, 0, 3.5, 2) })
      .get([0]),
  ).toBe(5);
});

it('reads a coast that touches the seam as crossing it, and warns of a box that could go either way', () => {
  const { dataset, warnings } = open(at('rising.nc'));
  const cellsIn = (regions) => dataset.select('v').reduce('sum:step', { regions }).get([0]);
  const coast = [
    [170, 0],
    [170, 30],
    [175, 30],
    [-180, 30],
    [-170, 30],
    [-170, 0],
    [-180, 0],
    [175, 0],
  ];
  expect([cellsIn({ type: 'Polygon', coordinates: [coast] }), cellsIn(box(0, 0, 359, 30))]).toEqual([1, 17.95]);
  expect(warnings).toEqual([]);
  expect(cellsIn(box(120, 0, -80, 30))).toBe(8);
  expect(warnings.join()).toContain('from longitude 120 to -80 is taken to go the short way');
});

it('saves regions with their names, and works their coverage out once for all inputs on a grid', async () => {
  const finish = vi.spyOn(CoverageBuilder.prototype, 'finish');
  const regions = written('two.geojson', collection({ name: 'Côte' }, { name: 'a, "b"' }));
  const query = { variables: ['t'], reduce: [{ statistic: 'mean', regions }] };
  const [table, file] = [scratchPath(), scratchPath()];
  await extract(SMALL, query, table, { format: 'csv' });
  await extract(SMALL, query, file, { format: 'nc' });
  expect(finish).toHaveBeenCalledTimes(1);
  expect(readFileSync(table, 'utf8').split('\n').slice(0, 3)).toEqual([
    'time,region,t',
    '2000-01-01T00:00:00Z,Côte,1',
    '2000-01-01T00:00:00Z,"a, ""b""",1',
  ]);
  const dump = ncdump(file);
  for (const text of ['t(time, region)', '"area: mean"', '--reduce mean --regions two.geojson', 'a, \\"b\\"'])
    expect(dump).toContain(text);
  expect(dump).not.toMatch(/\blat\b[( ;]/);
});

it.each([
  ['absent.geojson', undefined, 'NOT_FOUND', 'absent.geojson'],
  ['points.shp', undefined, 'UNSUPPORTED', 'must be polygons'],
  ['rising.nc', undefined, 'UNKNOWN_FORMAT', 'GeoJSON'],
  ['cut.shp', () => readFileSync(at('degrees.shp')).subarray(0, 300), 'TRUNCATED', '300 of its'],
  ['cut.geojson', () => JSON.stringify(box(0, 0, 1, 1)).slice(0, -9), 'TRUNCATED', 'JSON'],
  ['point.geojson', () => ({ type: 'Point', coordinates: [1, 2] }), 'NOT_FOUND', 'no polygons'],
  [
    'flat.geojson',
    () => ({
      type: 'Polygon',
      coordinates: [
        [1, 2],
        [3, 4],
      ],
    }),
    'CORRUPT',
    'list',
  ],
  ['text.geojson', () => box('0', 0, 1, 1), 'CORRUPT', 'corner'],
  ['metres.geojson', () => box(0, 0, 5e5, 5e5), 'INVALID_RANGE', 'no longitude and latitude'],
  [
    'web.geojson',
    () => ({ ...box(0, 0, 1, 1), crs: { properties: { name: 'urn:ogc:def:crs:EPSG::3857' } } }),
    'UNSUPPORTED',
    '3857',
  ],
  ['topology.json', () => ({ type: 'Topology', arcs: [] }), 'UNSUPPORTED', 'TopoJSON'],
])('refuses %s', (name, content, code, text) => {
  expect(() => sumsOn('rising', content ? written(name, content()) : at(name))).toThrow(netcdfError(code, text));
});
