import { byElements, byIndexes } from '../../../array/computed/fill.js';
import { selectionSize } from '../../../array/indexing/selection.js';
import type { Earth } from '../../../geo/crs/crs.js';
import { DEGREE_ATTRIBUTES, DEGREE_AXES } from '../../../geo/degree-attributes.js';
import type { LatLonPoint } from '../../../geo/projection.js';
import { ComputedStore } from '../../../stores/computed-store.js';
import type { GridAttributes, GridVariable } from './grid.js';

/** A place can take a microsecond, and the event loop gets its turn after each block. */
const PLACES_PER_TURN = 2 ** 13;

/** A coordinate whose values are worked out one by one. */
export function coordinate(
  name: string,
  dimensions: readonly string[],
  attributes: GridAttributes,
  valueAt: (index: readonly number[]) => number,
  blockLength = PLACES_PER_TURN,
): GridVariable {
  const store = new ComputedStore(byIndexes(valueAt, blockLength));
  const role = `${dimensions}` === name ? undefined : 'coordinates';
  return { name, dimensions, attributes, role, type: 'float64', store };
}

/** The latitude and the longitude of each point. */
export function degreesOfPoints(
  dimensions: readonly string[],
  placeAt: (index: readonly number[]) => LatLonPoint,
  attributes: GridAttributes = {},
): GridVariable[] {
  return DEGREE_AXES.map((axis) => {
    const field = axis === 'latitude' ? 'lat' : 'lon';
    return coordinate(
      axis,
      dimensions,
      { ...DEGREE_ATTRIBUTES[axis], ...attributes },
      (index) => placeAt(index)[field],
    );
  });
}

/** The attributes with which CF states an earth. */
export function earthAttributes(earth: Earth | undefined): Record<string, number> {
  if (!earth) return {};
  return earth.a === earth.b ? { earth_radius: earth.a } : { semi_major_axis: earth.a, semi_minor_axis: earth.b };
}

/** The variable whose attributes are a grid mapping. */
export function mappingVariable(attributes: GridAttributes): GridVariable {
  const store = new ComputedStore(byElements('int32', (selection) => new Int32Array(selectionSize(selection))));
  return { name: 'crs', dimensions: [], attributes, role: 'grid_mapping', type: 'int32', store };
}

/** The mapping of points that are given in degrees, which only states the earth. */
export function geographicMapping(earth: Earth | undefined): GridVariable {
  return mappingVariable({ grid_mapping_name: 'latitude_longitude', ...earthAttributes(earth) });
}
