import type { MultiArray } from '../../array/index.js';
import { type Coordinate, Subset } from '../../dataset/subset.js';
import { readNumbers } from './order.js';

/**
 * WRF and others repeat a fixed latitude and longitude at every time. Where they do not move, a reduction over time
 * keeps one step of them, and stations get one place each, as CF's time series must have.
 */
export async function withFixedPlaces(subset: Subset, signal: AbortSignal | undefined): Promise<Subset> {
  const names = subset.dimensions.map(({ name }) => name);
  const before = subset.parts.reducedFrom ?? subset;
  let { coordinates } = subset;
  for (const coordinate of before.coordinates.filter(({ axis }) => axis === 'latitude' || axis === 'longitude')) {
    const { name, dimensions } = coordinate;
    const isAtStations = before.dimensions.some((each) => each.cells && each.name === dimensions.at(-1));
    const plane = dimensions.slice(isAtStations ? -1 : -2);
    const isWanted = isAtStations || !coordinates.some((each) => each.name === name);
    if (!isWanted || plane.length === dimensions.length || !plane.every((each) => names.includes(each))) continue;
    const fixed = await fixedPlane(coordinate, plane, signal);
    if (fixed) coordinates = [...coordinates.filter((each) => each.name !== name), fixed];
  }
  return coordinates === subset.coordinates ? subset : new Subset({ ...subset.parts, coordinates });
}

/** The first step of a coordinate, if the last is the same. */
async function fixedPlane(
  coordinate: Coordinate,
  dimensions: readonly string[],
  signal: AbortSignal | undefined,
): Promise<Coordinate | undefined> {
  if (coordinate.values.size === 0) return undefined;
  const [values, last] = [0, -1].map((end) => planeOf(coordinate.values, dimensions.length, end));
  const [first, other] = [await readNumbers(values, signal), await readNumbers(last, signal)];
  if (!first.every((value, n) => Object.is(value, other[n]))) return undefined;
  const attributes = coordinate.attributes.filter(({ name }) => name !== 'coordinates');
  const bounds = coordinate.bounds && planeOf(coordinate.bounds, dimensions.length + 1, 0);
  return { ...coordinate, dimensions, attributes, values, bounds, isComputed: true };
}

function planeOf(array: MultiArray, rank: number, end: number): MultiArray {
  return array.rank > rank ? planeOf(array.slice(0, end < 0 ? array.shape[0] - 1 : 0), rank, end) : array;
}
