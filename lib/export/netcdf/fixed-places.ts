import { Subset } from '../../analysis/subset.js';
import { reductionsOf } from '../../labelled/computed.js';
import type { Coordinate } from '../../labelled/labelled-array.js';
import { planeOf, planesDiffer } from '../../select/movement.js';
import { run } from '../../steps.js';

/**
 * WRF and others repeat a fixed latitude and longitude at every time. Where they do not move, a reduction over time
 * keeps one step of them, and stations get one place each, as CF's time series must have.
 */
export async function withFixedPlaces(subset: Subset, signal: AbortSignal | undefined): Promise<Subset> {
  const before = reductionsOf(subset)[0]?.source ?? subset;
  const isAsBefore = (name: string) => subset.findDimension(name)?.indexAt === before.findDimension(name)?.indexAt;
  let { coordinates } = subset;
  for (const coordinate of before.coordinates.filter(({ axis }) => axis === 'latitude' || axis === 'longitude')) {
    const { name, dimensions } = coordinate;
    const isAtStations = before.dimensions.some((each) => each.cells && each.name === dimensions.at(-1));
    const plane = dimensions.slice(isAtStations ? -1 : -2);
    const isWanted = isAtStations || !coordinates.some((each) => each.name === name);
    if (!isWanted || plane.length === dimensions.length || !plane.every(isAsBefore)) continue;
    const fixed = await fixedPlane(coordinate, plane, signal);
    if (fixed) coordinates = [...coordinates.filter((each) => each.name !== name), fixed];
    else if (!isAtStations)
      subset.warn(`"${name}" does not fit the result, since it moves along a dimension that was reduced`);
  }
  return coordinates === subset.coordinates ? subset : new Subset({ ...subset.parts, coordinates });
}

/** The first step of a coordinate, if all are the same. */
async function fixedPlane(
  coordinate: Coordinate,
  dimensions: readonly string[],
  signal: AbortSignal | undefined,
): Promise<Coordinate | undefined> {
  if (coordinate.values.size === 0) return undefined;
  if (await run(planesDiffer(coordinate.values, dimensions.length), signal)) return undefined;
  const values = planeOf(coordinate.values, dimensions.length);
  const attributes = coordinate.attributes.filter(({ name }) => name !== 'coordinates');
  const bounds = coordinate.bounds && planeOf(coordinate.bounds, dimensions.length + 1);
  return { ...coordinate, dimensions, attributes, values, bounds, isComputed: true };
}
