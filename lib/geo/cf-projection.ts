import { describeValue, NetcdfError } from '../errors.js';
import { Proj4Projection } from './proj4-projection.js';
import { Projection, type ProjectionParameters } from './projection.js';
import { TransverseMercator } from './transverse-mercator.js';

/** The terms of a PROJ string. */
type Terms = Record<string, string | number>;

/** A grid mapping's attributes, under the several names that versions of CF have given them. */
class Mapping {
  constructor(readonly parameters: ProjectionParameters) {}

  numbers(name: string): number[] {
    const value = this.parameters[name] ?? [];
    const numbers =
      typeof value === 'string'
        ? value
            .trim()
            .split(/[\s,]+/)
            .map(Number)
        : [value].flat();
    if (numbers.every(Number.isFinite)) return numbers;
    throw new NetcdfError('CORRUPT', `the grid mapping's ${name} is ${describeValue(value)}, not a number`);
  }

  optional(...names: string[]): number | undefined {
    return names.flatMap((name) => this.numbers(name))[0];
  }

  required(...names: string[]): number {
    const value = this.optional(...names);
    if (value === undefined) throw new NetcdfError('CORRUPT', `the grid mapping lacks ${names[0]}`);
    return value;
  }

  get lon0(): number {
    return this.required(
      'longitude_of_projection_origin',
      'longitude_of_central_meridian',
      'straight_vertical_longitude_from_pole',
    );
  }

  get lat0(): number {
    return this.required('latitude_of_projection_origin');
  }

  get scale(): number | undefined {
    return this.optional('scale_factor_at_projection_origin', 'scale_factor_at_central_meridian');
  }

  get centred(): Terms {
    return { lat_0: this.lat0, lon_0: this.lon0 };
  }

  get conic(): Terms {
    const first = this.required('standard_parallel');
    const lat_0 = this.optional('latitude_of_projection_origin') ?? first;
    return { lat_0, lon_0: this.lon0, lat_1: first, lat_2: this.numbers('standard_parallel')[1] ?? first };
  }

  /** The scale is given, or else true along a parallel. */
  get scaled(): Terms {
    const lat_ts = this.optional('standard_parallel');
    return lat_ts === undefined ? { k_0: this.scale ?? 1 } : { lat_ts };
  }

  /** The semi-axes, in metres. */
  get earth(): { a: number; b: number } {
    const given = this.optional('semi_major_axis', 'earth_radius') ?? Projection.EARTH_RADIUS * 1000;
    // Some writers give kilometres.
    const unit = given < 10_000 ? 1000 : 1;
    const inverseFlattening = this.optional('inverse_flattening');
    const minor = this.optional('semi_minor_axis') ?? (inverseFlattening ? given * (1 - 1 / inverseFlattening) : given);
    return { a: given * unit, b: minor * unit };
  }

  get sweep(): string {
    const { sweep_angle_axis: sweep, fixed_angle_axis: fixed } = this.parameters;
    return `${sweep}`.toLowerCase() === 'x' || `${fixed}`.toLowerCase() === 'y' ? 'x' : 'y';
  }

  /** For the equal-area cylinder, proj4 takes no scale, only the parallel that has it. */
  get trueParallel(): number {
    const { a, b } = this.earth;
    const squared = (this.scale ?? 1) ** 2;
    const sine = Math.sqrt((1 - squared) / (1 - squared * (1 - (b / a) ** 2)));
    return this.optional('standard_parallel') ?? (Math.asin(sine) * 180) / Math.PI;
  }
}

/** The mappings of CF's appendix F. */
const TERMS = new Map<string, (mapping: Mapping) => Terms>(
  Object.entries({
    albers_conical_equal_area: (m) => ({ proj: 'aea', ...m.conic }),
    azimuthal_equidistant: (m) => ({ proj: 'aeqd', ...m.centred }),
    geostationary: (m) => ({ proj: 'geos', lon_0: m.lon0, h: m.required('perspective_point_height'), sweep: m.sweep }),
    lambert_azimuthal_equal_area: (m) => ({ proj: 'laea', ...m.centred }),
    lambert_conformal_conic: (m) => ({ proj: 'lcc', ...m.conic }),
    lambert_cylindrical_equal_area: (m) => ({ proj: 'cea', lon_0: m.lon0, lat_ts: m.trueParallel }),
    latitude_longitude: () => ({ proj: 'longlat' }),
    mercator: (m) => ({ proj: 'merc', lon_0: m.lon0, ...m.scaled }),
    oblique_mercator: (m) => ({
      proj: 'omerc',
      lat_0: m.lat0,
      lonc: m.lon0,
      alpha: m.required('azimuth_of_central_line'),
      k_0: m.scale ?? 1,
    }),
    orthographic: (m) => ({ proj: 'ortho', ...m.centred }),
    polar_stereographic: (m) => ({
      proj: 'stere',
      ...m.centred,
      lon_0: m.optional('straight_vertical_longitude_from_pole') ?? m.lon0,
      ...m.scaled,
    }),
    rotated_latitude_longitude: (m) => ({
      proj: 'ob_tran',
      o_proj: 'longlat',
      o_lat_p: m.required('grid_north_pole_latitude'),
      o_lon_p: m.optional('north_pole_grid_longitude') ?? 0,
      lon_0: m.required('grid_north_pole_longitude') + 180,
    }),
    sinusoidal: (m) => ({ proj: 'sinu', lon_0: m.lon0 }),
    stereographic: (m) => ({ proj: 'stere', ...m.centred, k_0: m.scale ?? 1 }),
    transverse_mercator: (m) => ({ proj: 'tmerc', ...m.centred, k_0: m.scale ?? 1 }),
    vertical_perspective: (m) => ({
      proj: 'tpers',
      ...m.centred,
      h: m.required('perspective_point_height'),
      tilt: 0,
      azi: 0,
    }),
  } satisfies Record<string, (mapping: Mapping) => Terms>),
);

const DEFINITIONS = ['crs_wkt', 'spatial_ref', 'proj4', 'proj4text', 'proj4_params', 'proj4string'];

/**
 * The projection that a CF grid mapping describes.
 * @param unit - km in the unit of the grid's x and y, which `false_easting` and `false_northing` share
 */
export function cfProjection(parameters: ProjectionParameters, unit: number): Projection {
  const name = `${parameters[Projection.ATTR_NAME] ?? ''}`.trim().toLowerCase();
  const termsOf = TERMS.get(name);
  if (!termsOf) {
    const definition = DEFINITIONS.map((key) => parameters[key]).find((value) => typeof value === 'string');
    if (definition) return new Proj4Projection(definition, parameters);
    throw new NetcdfError(
      'UNSUPPORTED',
      `the grid mapping ${describeValue(name)} is not one of CF's, and has no crs_wkt`,
    );
  }
  const mapping = new Mapping(parameters);
  const [falseEasting, falseNorthing] = ['false_easting', 'false_northing'].map(
    (key) => (mapping.optional(key) ?? 0) * unit,
  );
  const { a, b } = mapping.earth;
  if (name === 'transverse_mercator' && a === b) {
    const { lat0: originLat, lon0: tangentLon, scale = 1 } = mapping;
    return new TransverseMercator({ originLat, tangentLon, scale, falseEasting, falseNorthing, earthRadius: a / 1000 });
  }
  const terms = { ...termsOf(mapping), x_0: 0, y_0: 0, a, b };
  const definition = Object.entries(terms).map(([key, value]) => `+${key}=${value}`);
  return new Proj4Projection(definition.join(' '), parameters, { x: falseEasting, y: falseNorthing });
}
