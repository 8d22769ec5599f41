import { ComputedArray } from '../array/computed/computed-array.js';
import { byIndexes } from '../array/computed/fill.js';
import type { MultiArray } from '../array/index.js';
import type { Index } from '../array/indexing/shape.js';
import { numbersOf } from '../array/read-steps.js';
import type { GridMapping } from '../cf/grid-mapping.js';
import type { Coordinate, LabelledArray } from '../labelled/labelled-array.js';
import { Attribute } from '../model/attribute.js';
import type { Steps } from '../steps.js';

/** A cell takes microseconds, far longer than a stored value, so the event loop needs its turn sooner. */
const CELLS_PER_TURN = 2048;

/** The latitude or the longitude of each cell of a projected grid, worked out when it is read. */
function degreesArray(
  { projection, unit }: GridMapping,
  ys: Float64Array,
  xs: Float64Array,
  field: 'lat' | 'lon',
): MultiArray {
  const find = (index: Index) => projection.projToLatLon({ x: xs[index[1]] * unit, y: ys[index[0]] * unit })[field];
  const fill = byIndexes(find, CELLS_PER_TURN);
  return new ComputedArray({ dtype: 'float64', shape: [ys.length, xs.length], fill, find });
}

/** Latitude and longitude for a grid that stores only x and y; none if it lacks those too. */
export function* derivedDegrees(subset: LabelledArray, mapping: GridMapping): Steps<Coordinate[]> {
  const ofDimensions = subset.dimensions.map(({ name }) => subset.coordinateOf(name));
  const [y, x] = (['y', 'x'] as const).map((axis) => ofDimensions.find((coordinate) => coordinate?.axis === axis));
  if (!y || !x) return [];
  return degreesOnPlane(mapping, [y.name, x.name], yield* numbersOf(y.values), yield* numbersOf(x.values));
}

/** The latitude and the longitude of each cell of a projected grid, along the dimensions of its y and its x. */
export function degreesOnPlane(
  mapping: GridMapping,
  dimensions: readonly string[],
  ys: Float64Array,
  xs: Float64Array,
): Coordinate[] {
  const coordinate = (name: 'lat' | 'lon', axis: 'latitude' | 'longitude', units: string): Coordinate => ({
    name,
    dimensions,
    attributes: [new Attribute('standard_name', axis), new Attribute('units', units)],
    values: degreesArray(mapping, ys, xs, name),
    axis,
    mapping,
    isMissing: Number.isNaN,
  });
  return [coordinate('lat', 'latitude', 'degrees_north'), coordinate('lon', 'longitude', 'degrees_east')];
}
