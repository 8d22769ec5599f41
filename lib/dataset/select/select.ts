import { MultiArrayImpl } from '../../array/index.js';
import { describeValue, inContext, invalidArgument, NetcdfError } from '../../errors.js';
import { checkOptions } from '../../options.js';
import type { Steps } from '../../steps.js';
import { axisNamed } from '../axes.js';
import type { DatasetVariable } from '../dataset-variable.js';
import { gridMappingOf } from '../grid-mapping.js';
import { type Coordinate, type IndexSelector, Subset } from '../subset.js';
import { subsetOf } from '../subset-of.js';
import { endsOf, positionsAlong } from './along.js';
import { derivedDegrees } from './derived-degrees.js';
import { areSeparate, gridOf } from './grids.js';
import { asNumber, numberFor, type Selectors, textOf, valuesIn, type Wanted, wantedBy } from './selector.js';
import { atStations, type Station } from './stations.js';

/** What `select` takes beside its selectors. */
export interface SelectOptions {
  /** Selects by index too, counting in the whole variable. */
  readonly isel?: Readonly<Record<string, IndexSelector>>;
  /** Reads at the nearest cell to each station, in one pass: a dimension `station` replaces those of the grid. */
  readonly points?: readonly Station[];
  /** Gives the values as they are stored. */
  readonly raw?: boolean;
}

/** Selects from a variable by the values of its coordinates, reading only those. */
export function* selecting(variable: DatasetVariable, selectors: Selectors, options: SelectOptions): Steps<Subset> {
  try {
    if (typeof selectors !== 'object' || selectors === null || Array.isArray(selectors))
      throw invalidArgument('selectors', 'an object', selectors);
    checkOptions(options, ['isel', 'points', 'raw']);
    const { isel = {}, points, raw } = options;
    const given = Object.entries(selectors).flatMap(([key, selector]) =>
      selector === undefined ? [] : { key, wanted: wantedBy(key, selector) },
    );
    let subset = (yield* searchable(
      variable,
      given.map(({ key }) => key),
      { raw, points },
    )).isel(isel);

    const ofGrid = new Map<string | undefined, Wanted>();
    for (const { key, wanted } of given) {
      const coordinate = coordinateFor(subset, key, wanted);
      if (needsGrid(subset, coordinate)) ofGrid.set(coordinate.axis, wanted);
      else subset = yield* along(subset, coordinate, wanted);
    }
    if (ofGrid.size > 0) subset = yield* onGrid(subset, ofGrid.get('latitude'), ofGrid.get('longitude'));
    return points ? atStations(subset, yield* gridOf(subset, ...degreesOf(subset)), points) : subset;
  } catch (error) {
    throw inContext(error, variable.errorContext);
  }
}

/** All of a variable, with every coordinate that the keys may name: other variables, and a projection's degrees. */
export function* searchable(
  variable: DatasetVariable,
  keys: readonly string[],
  { raw, points }: SelectOptions,
): Steps<Subset> {
  const subset = subsetOf(variable, { raw, coordinates: keys });
  const wantsDegrees = points || keys.some((key) => isDegrees(axisNamed(key)));
  const hasDegrees = subset.coordinates.some(({ axis, dimensions }) => isDegrees(axis) && dimensions.length > 0);
  const mapping = wantsDegrees && !hasDegrees ? gridMappingOf(variable) : undefined;
  if (!mapping) return subset;
  return new Subset({
    ...subset.parts,
    coordinates: [...(yield* derivedDegrees(subset, mapping)), ...subset.coordinates],
  });
}

function isDegrees(axis: string | undefined): boolean {
  return axis === 'latitude' || axis === 'longitude';
}

/** A dimension with no coordinate of its own is searched by what labels it, or else by its indexes. */
function coordinateFor(subset: Subset, key: string, wanted: Wanted): Coordinate {
  const found = subset.findCoordinate(key);
  if (found) return found;
  const dimension = subset.dimensions.find(({ name }) => name === key);
  if (!dimension) {
    const names = new Set([...subset.dimensions, ...subset.coordinates].map(({ name }) => name));
    throw new NetcdfError(
      'NOT_FOUND',
      `there is no coordinate ${describeValue(key)}; it has ${[...names].join(', ') || 'none'}`,
    );
  }
  const labels = subset.coordinates.filter(({ dimensions }) => dimensions.length === 1 && dimensions[0] === key);
  const label = labels.find(({ values }) => values.dtype === 'string') ?? labels.find(({ time }) => time);
  if (label && valuesIn(wanted).some((value) => asNumber(value) === undefined)) return label;
  const indexes = Float64Array.from({ length: dimension.length }, (_, position) => dimension.indexAt(position));
  return {
    name: `index of ${key}`,
    dimensions: [key],
    attributes: [],
    values: new MultiArrayImpl([indexes.length], indexes),
    isMissing: () => false,
  };
}

function needsGrid(subset: Subset, coordinate: Coordinate): boolean {
  if (!isDegrees(coordinate.axis) || subset.coordinateOf(coordinate.name) === coordinate) return false;
  return !areSeparate(coordinate, subset.findCoordinate(coordinate.axis === 'latitude' ? 'longitude' : 'latitude'));
}

function* along(subset: Subset, coordinate: Coordinate, wanted: Wanted): Steps<Subset> {
  const { name, dimensions, values } = coordinate;
  const long = dimensions.filter((_, dim) => values.shape[dim] !== 1);
  if (long.length > 1) {
    throw new NetcdfError(
      'UNSUPPORTED',
      `${name} varies along ${long.join(' and ')}; first select one index of all but one of them`,
    );
  }
  const positions = yield* positionsAlong(coordinate, wanted);
  return labelled(long.length === 0 ? subset : subset.take(long[0], positions), [name]);
}

function degreesOf(subset: Subset): [Coordinate, Coordinate] {
  const [lat, lon] = ['latitude', 'longitude'].map((axis) =>
    subset.coordinates.find((each) => each.axis === axis && each.dimensions.length > 0),
  );
  if (lat && lon) return [lat, lon];
  throw new NetcdfError('NOT_FOUND', 'it has no latitude and longitude to search, nor a grid_mapping with x and y');
}

/** Selects where latitude and longitude can only be searched together. */
function* onGrid(subset: Subset, lat: Wanted = {}, lon: Wanted = {}): Steps<Subset> {
  const degrees = degreesOf(subset);
  const grid = yield* gridOf(subset, ...degrees);
  let positions: number[][] | undefined;
  if (!('each' in lat) && !('each' in lon)) {
    positions = grid.cover(endsOf('latitude', lat), endsOf('longitude', lon));
  } else if ('each' in lat && 'each' in lon && lat.each.length === 1 && lon.each.length === 1) {
    positions = grid
      .locate(numberFor('latitude', lat.each[0]), numberFor('longitude', lon.each[0]))
      ?.map((position) => [position]);
  } else {
    const reason = `latitude and longitude both vary along ${grid.dimensions.join(' and ')}`;
    throw new NetcdfError('INVALID_ARGUMENT', `${reason}, so give one value for each, or ranges, or points`);
  }
  if (!positions || positions.some((list) => list.length === 0)) {
    const [north, east] = [lat, lon].map((wanted) => valuesIn(wanted).map(textOf).join('..') || 'any');
    throw new NetcdfError(
      'INVALID_RANGE',
      `there is no cell at latitude ${north}, longitude ${east}: ${grid.extent()}`,
    );
  }
  const taken = positions.reduce((part, list, n) => part.take(grid.dimensions[n], list), subset);
  return labelled(
    taken,
    degrees.map(({ name }) => name),
  );
}

/** Marks the auxiliary coordinates that a selection went by. */
function labelled(subset: Subset, names: readonly string[]): Subset {
  const coordinates = subset.coordinates.map((coordinate) =>
    names.includes(coordinate.name) && !subset.coordinateOf(coordinate.name)
      ? { ...coordinate, isLabel: true }
      : coordinate,
  );
  return new Subset({ ...subset.parts, coordinates });
}
