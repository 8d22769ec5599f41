import { describe, expect, it } from 'vitest';
import { cfProjection } from '../../../lib/geo/projections/cf-projection.js';
import { netcdfError } from '../../support/errors.js';
import { proj } from '../proj.js';

const origin = { latitude_of_projection_origin: 50, longitude_of_projection_origin: 10 };
const cone = { latitude_of_projection_origin: 50, longitude_of_central_meridian: 10 };
const pole = { latitude_of_projection_origin: 90, straight_vertical_longitude_from_pole: -45 };
const CENTRE = '+lat_0=50 +lon_0=10';

const MAPPINGS = [
  ['albers_conical_equal_area', { ...cone, standard_parallel: [40, 60] }, `aea ${CENTRE} +lat_1=40 +lat_2=60`],
  ['azimuthal_equidistant', origin, `aeqd ${CENTRE}`],
  [
    'geostationary',
    { longitude_of_projection_origin: 10, perspective_point_height: 35786023, sweep_angle_axis: 'x' },
    'geos +lon_0=10 +h=35786023 +sweep=x',
  ],
  [
    'geostationary',
    { longitude_of_projection_origin: 10, perspective_point_height: 35786023, fixed_angle_axis: 'x' },
    'geos +lon_0=10 +h=35786023 +sweep=y',
  ],
  ['lambert_azimuthal_equal_area', origin, `laea ${CENTRE}`],
  ['lambert_conformal_conic', { ...cone, standard_parallel: [40, 60] }, `lcc ${CENTRE} +lat_1=40 +lat_2=60`],
  ['lambert_conformal_conic', { ...cone, standard_parallel: 45 }, `lcc ${CENTRE} +lat_1=45 +lat_2=45`],
  [
    'lambert_cylindrical_equal_area',
    { longitude_of_central_meridian: 10, standard_parallel: 30 },
    'cea +lon_0=10 +lat_ts=30',
  ],
  [
    'lambert_cylindrical_equal_area',
    { longitude_of_central_meridian: 10, scale_factor_at_projection_origin: 0.9 },
    'cea +lon_0=10 +k_0=0.9',
  ],
  ['mercator', { longitude_of_projection_origin: 10, standard_parallel: 30 }, 'merc +lon_0=10 +lat_ts=30'],
  [
    'mercator',
    { longitude_of_projection_origin: 10, scale_factor_at_projection_origin: 0.9 },
    'merc +lon_0=10 +k_0=0.9',
  ],
  [
    'oblique_mercator',
    { ...origin, azimuth_of_central_line: 30, scale_factor_at_projection_origin: 0.99 },
    'omerc +lat_0=50 +lonc=10 +alpha=30 +k_0=0.99',
  ],
  ['orthographic', origin, `ortho ${CENTRE}`],
  ['polar_stereographic', { ...pole, standard_parallel: 70 }, 'stere +lat_0=90 +lon_0=-45 +lat_ts=70'],
  [
    'polar_stereographic',
    { ...pole, scale_factor_at_projection_origin: 0.994 },
    'stere +lat_0=90 +lon_0=-45 +k_0=0.994',
  ],
  [
    'polar_stereographic',
    { ...pole, latitude_of_projection_origin: -90, standard_parallel: -71 },
    'stere +lat_0=-90 +lon_0=-45 +lat_ts=-71',
  ],
  ['sinusoidal', { longitude_of_central_meridian: 10 }, 'sinu +lon_0=10'],
  ['stereographic', { ...origin, scale_factor_at_projection_origin: 0.99 }, `stere ${CENTRE} +k_0=0.99`],
  ['transverse_mercator', { ...cone, scale_factor_at_central_meridian: 0.9996 }, `tmerc ${CENTRE} +k_0=0.9996`],
  ['vertical_perspective', { ...origin, perspective_point_height: 2e7 }, `nsper ${CENTRE} +h=2e7`],
];
const POINTS = [
  [50, 10],
  [61.5, 24.25],
  [35, -8],
  [44, 15],
];

function expectLike(projection, definition, perUnit = 1000, tolerance = 1e-5) {
  proj(definition, POINTS).forEach(([x, y], n) => {
    const [lat, lon] = POINTS[n];
    const there = projection.latLonToProj({ lat, lon });
    expect(
      Math.hypot(there.x - x / perUnit, there.y - y / perUnit),
      `${POINTS[n]}: ${there.x} ${there.y}, ${x} ${y}`,
    ).toBeLessThan(tolerance);
    const back = projection.projToLatLon({ x: x / perUnit, y: y / perUnit });
    expect(Math.hypot(back.lat - lat, back.lon - lon)).toBeLessThan(1e-6);
  });
}

describe.each([
  ['an ellipsoid', { semi_major_axis: 6378137, inverse_flattening: 298.257223563 }, '+ellps=WGS84'],
  ['a sphere', {}, '+R=6371229'],
])('on %s, within a centimetre of PROJ', (_, earth, shape) => {
  it.each(MAPPINGS)('%s %j', (grid_mapping_name, parameters, terms) => {
    const projection = cfProjection(
      { grid_mapping_name, ...parameters, ...earth, false_easting: 400, false_northing: -100 },
      1,
    );
    expectLike(projection, `+proj=${terms} ${shape} +x_0=400000 +y_0=-100000`);
  });
});

it('rotates the pole, in degrees', () => {
  const parameters = { grid_north_pole_latitude: 39.25, grid_north_pole_longitude: -162, north_pole_grid_longitude: 5 };
  const rotated = cfProjection({ grid_mapping_name: 'rotated_latitude_longitude', ...parameters }, 1);
  expectLike(rotated, '+proj=ob_tran +o_proj=eqc +o_lat_p=39.25 +o_lon_p=5 +lon_0=18 +R=57.29577951308232', 1, 1e-8);
});

it('falls back on a definition in the attributes', () => {
  const definition = '+proj=moll +lon_0=10 +R=6371000 +units=us-ft';
  expectLike(cfProjection({ proj4: definition }, 1), definition, 3937 / 1.2);
  expect(() => cfProjection({ grid_mapping_name: 'healpix' }, 1)).toThrow(netcdfError('UNSUPPORTED', 'healpix'));
  expect(() => cfProjection({ crs_wkt: 'nonsense' }, 1)).toThrow(netcdfError('UNSUPPORTED', 'nonsense'));
  expect(() => cfProjection({ grid_mapping_name: 'mercator' }, 1)).toThrow(
    netcdfError('CORRUPT', 'lacks longitude_of'),
  );
});

it.each([2, 3, 12, 19])('gives the far side of the earth no image (%d)', (n) => {
  const [grid_mapping_name, parameters] = MAPPINGS[n];
  for (const earth of [{}, { semi_major_axis: 6378137, inverse_flattening: 298.257 }]) {
    const projection = cfProjection({ grid_mapping_name, ...parameters, ...earth }, 1);
    for (const lat of [0, -30])
      expect(projection.latLonToProj({ lat, lon: -160 })).toEqual({ x: Infinity, y: Infinity });
    expect(projection.projToLatLon({ x: 9000, y: 9000 })).toEqual({ lat: Number.NaN, lon: Number.NaN });
  }
});

it('finds the seam of any projection', () => {
  const [grid_mapping_name, parameters] = MAPPINGS[5];
  const conic = cfProjection({ grid_mapping_name, ...parameters }, 1);
  const crosses = (...lons) => conic.crossSeam(...lons.map((lon) => conic.latLonToProj({ lat: 50, lon })));
  expect([crosses(-175, -165), crosses(175, -175), crosses(0, 40), crosses(3, 3)]).toEqual([true, false, false, false]);
  expect([
    conic.equals(conic.clone()),
    conic.equals(cfProjection({ grid_mapping_name, ...MAPPINGS[6][1] }, 1)),
  ]).toEqual([true, false]);
});
