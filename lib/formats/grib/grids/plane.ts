import { FROM_MAPPING } from '../../../geo/degree-attributes.js';
import { eastward } from '../../../geo/longitude.js';
import type { Projection, ProjectionParameters } from '../../../geo/projection.js';
import { cfProjection } from '../../../geo/projections/cf-projection.js';
import type { GridAttributes } from './grid.js';
import { type Layout, type Places, planeOf } from './layout.js';
import { coordinate, degreesOfPoints, earthAttributes, mappingVariable } from './variables.js';

/** A grid that is even on some plane. Its axes may need the projection, which is made only when a value is read. */
export interface Plane {
  /** A CF grid mapping, without the earth. */
  readonly mapping: GridAttributes;
  /** Whether x and y are rotated degrees. Otherwise they are metres. */
  readonly isRotated?: boolean;
  x(column: number, projection: () => Projection): number;
  y(row: number, projection: () => Projection): number;
}

const AXES: Record<'metres' | 'degrees', readonly GridAttributes[]> = {
  metres: [
    { standard_name: 'projection_y_coordinate', units: 'm', axis: 'Y' },
    { standard_name: 'projection_x_coordinate', units: 'm', axis: 'X' },
  ],
  degrees: [
    { standard_name: 'grid_latitude', units: 'degrees', axis: 'Y' },
    { standard_name: 'grid_longitude', units: 'degrees', axis: 'X' },
  ],
};

/** The projection of a mapping, made on first use. */
export function projectionOf(mapping: GridAttributes): () => Projection {
  let projection: Projection | undefined;
  const plain = ([name, value]: [string, GridAttributes[string]]) => [
    name,
    typeof value === 'object' ? [...value] : value,
  ];
  return () =>
    (projection ??= cfProjection(Object.fromEntries(Object.entries(mapping).map(plain)) as ProjectionParameters, 1e-3));
}

/** The axes and the mapping of a plane, and the latitude and longitude of each of its points. */
export function placesOnPlane(layout: Layout, plane: Plane): Places {
  const mapping = { ...plane.mapping, ...earthAttributes(layout.earth) };
  const projection = projectionOf(mapping);
  const [ofY, ofX] = AXES[plane.isRotated ? 'degrees' : 'metres'];
  const unit = plane.isRotated ? 1 : 1e-3;
  const place = { lat: 0, lon: 0 };
  const placeAt = (index: readonly number[]) => {
    projection().placeInGrid(plane.x(index[1], projection) * unit, plane.y(index[0], projection) * unit, place);
    // These are the ranges of longitude that ecCodes gives.
    if (!plane.isRotated) place.lon = eastward(place.lon);
    return place;
  };
  return {
    dimensions: planeOf(layout),
    variables: [
      coordinate('y', ['y'], ofY, (index) => plane.y(index[0], projection)),
      coordinate('x', ['x'], ofX, (index) => plane.x(index[0], projection)),
      ...degreesOfPoints(['y', 'x'], placeAt, FROM_MAPPING),
      mappingVariable(mapping),
    ],
  };
}
