import { DEGREE_ATTRIBUTES } from '../../geo/degree-attributes.js';
import type { ProjectionParameters } from '../../geo/projection.js';
import type { Dimension } from '../../model/dimension.js';
import type { Group } from '../../model/group.js';
import type { NewVariable } from './convention.js';

/** The attributes of the axes of a projected grid and of one in degrees: y, then x. */
export const AXIS_ATTRIBUTES = {
  projected: [
    { standard_name: 'projection_y_coordinate', units: 'm' },
    { standard_name: 'projection_x_coordinate', units: 'm' },
  ],
  degrees: [DEGREE_ATTRIBUTES.latitude, DEGREE_ATTRIBUTES.longitude],
} as const;

/** Evenly spaced values along a dimension. */
export function evenlySpaced({ length }: Dimension, first: number, step: number): Float64Array {
  return Float64Array.from({ length }, (_, n) => first + n * step);
}

/** The variable whose attributes describe a projection. */
export function mappingVariable(name: string, parameters: ProjectionParameters, group?: Group): NewVariable {
  const attributes = Object.fromEntries(
    Object.entries(parameters).map(([key, value]) => [
      key,
      typeof value === 'object' ? Float64Array.from(value) : value,
    ]),
  );
  return { name, group, attributes, values: { dtype: 'int32', compute: () => [0] } };
}

/** A zone of the Universal Transverse Mercator system, which is negative in the south, without its ellipsoid. */
export function utmParameters(zone: number): ProjectionParameters {
  return {
    grid_mapping_name: 'transverse_mercator',
    longitude_of_central_meridian: 6 * Math.abs(zone) - 183,
    latitude_of_projection_origin: 0,
    scale_factor_at_central_meridian: 0.9996,
    false_easting: 500_000,
    false_northing: zone < 0 ? 10_000_000 : 0,
  };
}

export const GRS_80 = { semi_major_axis: 6_378_137, inverse_flattening: 298.257222101 } as const;
