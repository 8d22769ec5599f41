import type { ProjectionParameters } from '../../geo/projection.js';
import type { Dimension } from '../../model/dimension.js';
import type { Group } from '../../model/group.js';
import type { ConventionContext, NewVariable } from './convention.js';
import { AXIS_ATTRIBUTES, evenlySpaced, GRS_80, mappingVariable, utmParameters } from './grid-variables.js';
import type { NamedDimensions } from './named-dimensions.js';
import type { OdlNode } from './odl.js';

/** What places the cells of an HDF-EOS grid. */
export interface EosGrid {
  readonly dimensions: readonly Dimension[];
  readonly variables: readonly NewVariable[];
  /** The name of the variable that describes its projection, if it has one. */
  readonly mapping?: string;
}

/** The coordinates of a grid, from its corners and its projection. */
export function eosGrid(
  node: OdlNode,
  group: Group,
  named: NamedDimensions,
  { warn }: ConventionContext,
): EosGrid | undefined {
  const numbers = (key: string) => node.values.get(key)?.map(Number) ?? [];
  const word = (key: string) => node.values.get(key)?.[0]?.replace(/^(HE5_)?(GCTP_|HDFE_(GD_)?)/, '') ?? '';
  const isInDegrees = word('Projection') === 'GEO';
  const mapping = isInDegrees ? undefined : mappingOf(word('Projection'), numbers);
  const corners = [...numbers('UpperLeftPointMtrs'), ...numbers('LowerRightMtrs')];
  const lengths = [numbers('YDim')[0], numbers('XDim')[0]];
  const isSound =
    corners.length === 4 && corners.every(Number.isFinite) && lengths.every((n) => Number.isSafeInteger(n) && n > 0);
  if (!isSound || !(isInDegrees || mapping)) {
    const reason = isSound
      ? `its projection ${word('Projection')} is not known, or not its earth`
      : 'it lacks its corners or its size';
    warn(`the cells of the grid "${group.name}" have no places: ${reason}`);
    return undefined;
  }
  const [left, top, right, bottom] = isInDegrees ? corners.map(unpackDegrees) : corners;
  const origin = word('GridOrigin') || 'UL';
  const ends = [origin[0] === 'L' ? [bottom, top] : [top, bottom], origin[1] === 'R' ? [right, left] : [left, right]];
  const shift = word('PixelRegistration') === 'CORNER' ? 0 : 0.5;
  const dimensions = ['YDim', 'XDim'].map((name, n) => named.get(group, name, lengths[n]));
  const axes = dimensions.map((dimension, n) => {
    const step = (ends[n][1] - ends[n][0]) / dimension.length;
    return {
      name: dimension.name,
      group,
      dimensions: [dimension],
      attributes: AXIS_ATTRIBUTES[isInDegrees ? 'degrees' : 'projected'][n],
      values: { compute: () => evenlySpaced(dimension, ends[n][0] + shift * step, step) },
    };
  });
  if (!mapping) return { dimensions, variables: axes };
  return { dimensions, variables: [...axes, mappingVariable('crs', mapping, group)], mapping: 'crs' };
}

/** GCTP packs an angle as DDDMMMSSS.SS. */
function unpackDegrees(packed: number): number {
  const size = Math.abs(packed);
  return Math.sign(packed) * (Math.floor(size / 1e6) + (Math.floor(size / 1e3) % 1e3) / 60 + (size % 1e3) / 3600);
}

/** The projections of the General Cartographic Transformation Package, from its third to sixth parameters in degrees. */
const PROJECTIONS = new Map<string, (angles: readonly number[]) => ProjectionParameters>([
  ['SNSOID', ([, , lon]) => ({ grid_mapping_name: 'sinusoidal', longitude_of_projection_origin: lon })],
  ['LAMCC', (angles) => ({ grid_mapping_name: 'lambert_conformal_conic', ...conic(angles) })],
  ['ALBERS', (angles) => ({ grid_mapping_name: 'albers_conical_equal_area', ...conic(angles) })],
  [
    'PS',
    ([, , lon, lat]) => ({
      grid_mapping_name: 'polar_stereographic',
      straight_vertical_longitude_from_pole: lon,
      latitude_of_projection_origin: lat < 0 ? -90 : 90,
      standard_parallel: lat,
    }),
  ],
  [
    'LAMAZ',
    ([, , lon, lat]) => ({
      grid_mapping_name: 'lambert_azimuthal_equal_area',
      longitude_of_projection_origin: lon,
      latitude_of_projection_origin: lat,
    }),
  ],
  [
    'CEA',
    ([, , lon, lat]) => ({
      grid_mapping_name: 'lambert_cylindrical_equal_area',
      longitude_of_central_meridian: lon,
      standard_parallel: lat,
    }),
  ],
]);

function conic([first, second, lon, lat]: readonly number[]): ProjectionParameters {
  return { standard_parallel: [first, second], longitude_of_central_meridian: lon, latitude_of_projection_origin: lat };
}

const SPHEROIDS = new Map<number, ProjectionParameters>([
  [0, { semi_major_axis: 6_378_206.4, semi_minor_axis: 6_356_583.8 }],
  [8, GRS_80],
  [12, { semi_major_axis: 6_378_137, inverse_flattening: 298.257223563 }],
  [19, { earth_radius: 6_370_997 }],
]);

function mappingOf(name: string, numbers: (key: string) => number[]): ProjectionParameters | undefined {
  const parameters = Array.from({ length: 8 }, (_, n) => numbers('ProjParams')[n] ?? 0);
  const earth = earthOf(numbers('SphereCode')[0] ?? -1, parameters);
  const [zone] = numbers('ZoneCode');
  if (!earth || !parameters.every(Number.isFinite)) return undefined;
  if (name === 'UTM') return zone ? { ...utmParameters(zone), ...earth } : undefined;
  const own = PROJECTIONS.get(name)?.(parameters.slice(2, 6).map(unpackDegrees));
  return own && { ...own, ...earth, false_easting: parameters[6], false_northing: parameters[7] };
}

/** Without a code, the second parameter is the semi-minor axis, the square of the eccentricity, or 0 for a sphere. */
function earthOf(code: number, [first, second]: readonly number[]): ProjectionParameters | undefined {
  if (code >= 0) return SPHEROIDS.get(code);
  const [a, b] = [Math.abs(first), Math.abs(second)];
  if (a === 0) return undefined;
  if (b === 0) return { earth_radius: a };
  return { semi_major_axis: a, semi_minor_axis: b > 1 ? b : a * Math.sqrt(1 - b) };
}
