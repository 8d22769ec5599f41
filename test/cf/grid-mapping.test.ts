import { describe, expect, it } from 'vitest';
import { NetcdfDataset } from '../../lib/dataset/netcdf-dataset.js';
import { TransverseMercator } from '../../lib/geo/projections/transverse-mercator.js';
import { proj } from '../geo/proj.js';
import { corpusPath, hasCorpus } from '../support/corpus.js';
import { netcdfError } from '../support/errors.js';
import { ncgen } from '../support/oracles.js';

const steps = (first, step, length) => Array.from({ length }, (_, n) => first + n * step);

describe.each([
  ['m', 1, 'crs', ':semi_major_axis = 6378137.; crs:inverse_flattening = 298.257223563', '+ellps=WGS84'],
  ['km', 1000, 'other: lat lon crs: x y', ':earth_radius = 6371000.', '+R=6371000'],
])('a grid in %s', (units, metres, reference, earth, shape) => {
  const [xs, ys] = [steps(300e3, 10e3, 40), steps(5800e3, -10e3, 50)];
  const dataset = NetcdfDataset.openSync(
    ncgen(`netcdf x { dimensions: y = 50; x = 40; variables:
      int crs; crs:grid_mapping_name = "transverse_mercator"; crs:longitude_of_central_meridian = 9.; crs${earth};
        crs:latitude_of_projection_origin = 0.; crs:scale_factor_at_central_meridian = 0.9996f; crs:false_easting = ${500e3 / metres}.;
      double x(x); x:units = "${units}"; x:standard_name = "projection_x_coordinate";
      double y(y); y:units = "${units}"; y:axis = "Y";
      int v(y, x); v:grid_mapping = "${reference}";
      data: x = ${xs.map((x) => x / metres)}; y = ${ys.map((y) => y / metres)}; v = ${steps(0, 1, 2000)}; }`),
  );
  const utm = (points) => proj(`+proj=tmerc +lon_0=9 +k=0.9996 +x_0=500000 ${shape}`, points);

  it('has its projection', () => {
    const { projection } = dataset.variable('v');
    expect(projection.latLonToProj({ lat: 50, lon: 10 }).x * 1000).toBeCloseTo(utm([[50, 10]])[0][0], 3);
    expect(projection instanceof TransverseMercator).toBe(units === 'km');
    expect(dataset.variable('x').projection).toBeUndefined();
  });

  it('is read at the cells where PROJ puts stations', () => {
    const places = [
      [50.11, 8.68],
      [48.78, 9.18],
      [51.96, 7.63],
    ];
    const cells = utm(places).map(([x, y]) => Math.round((ys[0] - y) / 10e3) * 40 + Math.round((x - xs[0]) / 10e3));
    const subset = dataset.select('v', {}, { points: places.map(([lat, lon]) => ({ lat, lon })) });
    expect([...subset.toArray()]).toEqual(cells);
    expect(subset.findCoordinate('lat').values.get([1])).toBeCloseTo(48.78, 1);
    expect([...dataset.select('v', { lat: 50.11, lon: 8.68 }).toArray()]).toEqual([cells[0]]);
  });

  it('is cut to the rectangle around a box', () => {
    const [[, south], [west], [east], [, north]] = utm([
      [49, 9],
      [49, 8],
      [49, 10.5],
      [51, 10.5],
    ]);
    const subset = dataset.select('v', { lat: [49, 51], lon: [8, 10.5] });
    const kept = (name) => [...subset.coordinateOf(name).values.toArray()].map((value) => value * metres);
    expect(kept('x')).toEqual(xs.filter((x) => x >= west && x <= east));
    expect(kept('y')).toEqual(ys.filter((y) => y >= south && y <= north));
    expect(dataset.select('v', { lat: [-90, 90], lon: [-180, 180] }).shape).toEqual([50, 40]);
  });

  it.each([{ lat: 10, lon: 9 }, { lat: [49, 51], lon: [100, 120] }, { lon: [-175, -165] }])(
    'has nothing at %j',
    (selectors) => {
      expect(() => dataset.select('v', selectors)).toThrow(
        netcdfError('INVALID_RANGE', /latitude runs from 47\.\d+ to 52\./),
      );
    },
  );
});

it.skipIf(!hasCorpus)('puts a rotated grid where its own latitudes and longitudes say', () => {
  const dataset = NetcdfDataset.openSync(corpusPath('classic/iris_rotPole_landAreaFraction.nc'));
  const [lat, lon] = ['lat', 'lon'].map((name) => dataset.variable(name).get([20, 30]));
  const { x, y } = dataset.variable('sftls').projection.latLonToProj({ lat, lon });
  expect(x).toBeCloseTo(dataset.variable('rlon').get([30]), 3);
  expect(y).toBeCloseTo(dataset.variable('rlat').get([20]), 3);
});

it.skipIf(!hasCorpus)("turns a satellite's scanning angles into places", () => {
  const dataset = NetcdfDataset.openSync(corpusPath('netcdf4/goes16_abi_cloud_top_height.nc'));
  const [point] = proj('+proj=geos +lon_0=-89.5 +h=35786023 +sweep=x +ellps=GRS80', [[35, -90]]);
  const subset = dataset.select('HT', { lat: 35, lon: -90 });
  ['x', 'y'].forEach((name, n) => {
    const axis = dataset.variable(name);
    const halfStep = Math.abs(axis.get([1]) - axis.get([0])) / 2;
    expect(Math.abs(subset.coordinateOf(name).values.get([0]) - point[n] / 35786023)).toBeLessThan(halfStep);
  });
});
