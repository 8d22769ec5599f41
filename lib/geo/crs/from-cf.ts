import { RADIANS } from '../longitude.js';
import { type Crs, rotatedPole, type Terms, utmZone } from './crs.js';
import type { MappingAttributes } from './mapping-attributes.js';

const ORIGIN_LAT = 'latitude_of_projection_origin';
const ORIGIN_LON = 'longitude_of_projection_origin';
const MERIDIAN = 'longitude_of_central_meridian';
const VERTICAL = 'straight_vertical_longitude_from_pole';
const PARALLEL = 'standard_parallel';
const SCALES = ['scale_factor_at_projection_origin', 'scale_factor_at_central_meridian'];

function lon0(m: MappingAttributes): number {
  return m.required(ORIGIN_LON, MERIDIAN, VERTICAL);
}

function centred(m: MappingAttributes): Terms {
  return { lat_0: m.required(ORIGIN_LAT), lon_0: lon0(m) };
}

function transverse(m: MappingAttributes): Terms {
  const lon_0 = m.required(MERIDIAN, ORIGIN_LON);
  return { proj: 'tmerc', lat_0: m.required(ORIGIN_LAT), lon_0, k_0: m.assumed(1, ...SCALES.toReversed()) };
}

function conic(m: MappingAttributes): Terms {
  const names = [PARALLEL, 'standard_parallel_1', 'standard_parallel_2'];
  const lat_1 = m.required(...names);
  const lat_2 = names.flatMap((name) => m.numbers(name))[1] ?? lat_1;
  return { lat_0: m.assumed(lat_1, ORIGIN_LAT), lon_0: m.required(MERIDIAN, ORIGIN_LON), lat_1, lat_2 };
}

/** The scale is true along a parallel, or else given. pyproj writes both, with a parallel that says nothing. */
function scaled(m: MappingAttributes, parallel: number | undefined, neutral: number): Terms {
  if (parallel === undefined) return { k_0: m.assumed(1, ...SCALES) };
  return parallel === neutral ? { k_0: m.optional(...SCALES) ?? 1 } : { lat_ts: parallel };
}

function polar(m: MappingAttributes): Terms {
  const origin = m.required(ORIGIN_LAT, PARALLEL);
  const lat_0 = origin < 0 ? -90 : 90;
  const given = m.optional(PARALLEL) ?? (origin === lat_0 ? undefined : origin);
  if (origin !== lat_0 && origin !== m.optional(PARALLEL))
    m.doubt(`${ORIGIN_LAT} is ${origin}, which is no pole; the origin is taken to be at ${lat_0}`);
  const parallel = given === undefined ? undefined : Math.abs(given) * Math.sign(lat_0);
  return { proj: 'stere', lat_0, lon_0: m.optional(VERTICAL) ?? lon0(m), ...scaled(m, parallel, lat_0) };
}

function geostationary(m: MappingAttributes): Terms {
  const [sweep, fixed] = ['sweep_angle_axis', 'fixed_angle_axis'].map((name) => m.word(name));
  if (!/^[xy]$/.test(sweep || fixed) || sweep === fixed)
    m.doubt('it does not say which axis sweeps; y is assumed, as for Meteosat');
  const h = m.required('perspective_point_height');
  return { proj: 'geos', lon_0: lon0(m), h, sweep: sweep !== fixed && (sweep === 'x' || fixed === 'y') ? 'x' : 'y' };
}

/** proj4 takes no scale for the equal-area cylinder, only the parallel that has it. */
function equalAreaCylinder(m: MappingAttributes): Terms {
  const { a, b } = m.earth;
  const parallel = m.optional(PARALLEL);
  const squared = parallel === undefined ? m.assumed(1, ...SCALES) ** 2 : 1;
  const sine = Math.sqrt((1 - squared) / (1 - squared * (1 - (b / a) ** 2)));
  return { proj: 'cea', lon_0: lon0(m), lat_ts: parallel ?? Math.asin(sine) / RADIANS };
}

function oblique(m: MappingAttributes): Terms {
  const alpha = m.required('azimuth_of_central_line', 'azimuth');
  const gamma = m.optional('rectified_grid_angle');
  // National grids are often turned by another angle, for which CF has no attribute.
  if (gamma === undefined && m.word('projected_crs_name') && alpha !== 90)
    m.doubt('it does not say how the grid is turned; it is taken to point north at its centre');
  const k_0 = m.assumed(1, ...SCALES);
  return { proj: 'omerc', lat_0: m.required(ORIGIN_LAT), lonc: lon0(m), alpha, gamma: gamma ?? alpha, k_0 };
}

/** The mappings of CF's appendix F, then those that GDAL and netCDF-Java add. */
const TERMS = new Map<string, (m: MappingAttributes) => Terms>(
  Object.entries({
    albers_conical_equal_area: (m) => ({ proj: 'aea', ...conic(m) }),
    azimuthal_equidistant: (m) => ({ proj: 'aeqd', ...centred(m) }),
    geostationary,
    lambert_azimuthal_equal_area: (m) => ({ proj: 'laea', ...centred(m) }),
    lambert_conformal_conic: (m) => ({ proj: 'lcc', ...conic(m), k_0: m.optional(...SCALES) ?? 1 }),
    lambert_cylindrical_equal_area: equalAreaCylinder,
    latitude_longitude: () => ({ proj: 'longlat' }),
    mercator: (m) => ({ proj: 'merc', lon_0: lon0(m), ...scaled(m, m.optional(PARALLEL), 0) }),
    oblique_mercator: oblique,
    orthographic: (m) => ({ proj: 'ortho', ...centred(m) }),
    polar_stereographic: polar,
    rotated_latitude_longitude: (m) =>
      rotatedPole(
        m.required('grid_north_pole_latitude'),
        m.required('grid_north_pole_longitude'),
        m.optional('north_pole_grid_longitude') ?? 0,
      ),
    sinusoidal: (m) => ({ proj: 'sinu', lon_0: lon0(m) }),
    stereographic: (m) => ({ proj: 'stere', ...centred(m), k_0: m.assumed(1, ...SCALES) }),
    transverse_mercator: transverse,
    vertical_perspective: (m) => ({
      proj: 'tpers',
      ...centred(m),
      h: m.required('perspective_point_height'),
      tilt: 0,
      azi: 0,
    }),
    oblique_stereographic: (m) => ({ proj: 'sterea', ...centred(m), k_0: m.assumed(1, ...SCALES) }),
    tm_south_oriented: transverse,
    universal_transverse_mercator: (m) => zoneOf(m).terms,
  } satisfies Record<string, (m: MappingAttributes) => Terms>),
);

function zoneOf(m: MappingAttributes): ReturnType<typeof utmZone> {
  return utmZone(m.required('utm_zone_number', 'UTM_zone'));
}

/** Whether a `grid_mapping_name` is one that `crsOfCf` reads. */
export function isCfMapping(name: string): boolean {
  return TERMS.has(name);
}

/**
 * Reads the attributes of a named mapping.
 * @param unit - km in the unit of the grid's x and y, which `false_easting` and `false_northing` share
 */
export function crsOfCf(m: MappingAttributes, unit: number): Crs {
  const terms = (TERMS.get(m.name) as (m: MappingAttributes) => Terms)(m);
  const implied = m.name === 'universal_transverse_mercator' ? zoneOf(m).falseOrigin : { x: 0, y: 0 };
  const offset = (name: string, otherwise: number) => (m.optional(name) ?? otherwise / unit) * unit;
  return {
    terms,
    earth: m.earth,
    primeMeridian: m.primeMeridian,
    falseOrigin: { x: offset('false_easting', implied.x), y: offset('false_northing', implied.y) },
    axes: m.name === 'tm_south_oriented' ? 'ws' : 'en',
    unit,
    doubts: m.doubts,
  };
}
