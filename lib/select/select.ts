import { featureTypeOf, namesFeatures } from '../cf/feature-type.js';
import { invalidArgument } from '../errors.js';
import type { Coordinate, IndexSelector, LabelledArray } from '../labelled/labelled-array.js';
import { paddedCoordinatesOf } from '../observations/incomplete.js';
import { type Level, levelFor } from '../observations/levels.js';
import { elementsOf, seriesOf, withInstanceCoordinates } from '../observations/ragged.js';
import { pause, type Steps } from '../steps.js';
import { type Lookup, positionsAlong } from './along.js';
import { amongFeatures } from './among-features.js';
import { coordinateFor, throwUnknown } from './coordinate-for.js';
import { byDatePart, datesOf } from './date-parts.js';
import { isDegrees } from './degrees.js';
import { areSeparate } from './grids.js';
import { degreesOf, onGrid } from './on-grid.js';
import {
  type DatePart,
  datePartText,
  isDatePart,
  type Selectors,
  variesTooMuch,
  type Wanted,
  wantedBy,
} from './selector.js';
import { atStations, nearestFeatures, type Station } from './stations.js';
import { wantsPeriods } from './times.js';
import type { Tolerance, Tolerances } from './tolerance.js';

/** What `select` takes beside its selectors. */
export interface SelectOptions {
  /** Selects by index too, counting in the whole variable. */
  readonly isel?: Readonly<Record<string, IndexSelector>>;
  /** Reads at the nearest cell to each station, in one pass: a dimension `station` replaces those of the grid. */
  readonly points?: readonly Station[];
  /** How values at `points` are found: `'nearest'` by default, or `'bilinear'`. */
  readonly method?: 'nearest' | 'bilinear' | 'conservative';
  /** How far a value or a point may lie from the one that is found. By default the spacing of the axis decides. */
  readonly tolerance?: Tolerance;
  /** Gives the values as they are stored. */
  readonly raw?: boolean;
}

/** What is asked of one variable. */
export interface Request extends Pick<SelectOptions, 'isel' | 'points'> {
  readonly selectors: Selectors;
  readonly tolerances: Tolerances;
  readonly interpolate?: Interpolate;
}

/** Gives the values at stations from those of a grid, in place of those of the nearest cells. */
export type Interpolate = (
  grid: LabelledArray,
  nearest: LabelledArray,
  stations: readonly Station[],
) => Steps<LabelledArray>;

/** A selector of years, months or the like. */
interface PartOfDate {
  readonly part: DatePart;
  readonly text: string;
}

/** Selects at each level in turn, among the elements of the instances that the level before has left. */
export function* selectFrom(levels: readonly Level[], request: Request): Steps<LabelledArray> {
  const { selectors, isel = {}, points, tolerances, interpolate } = request;
  if (typeof isel !== 'object' || isel === null) throw invalidArgument('isel', 'an object', isel);
  const given: Pick<Lookup, 'key' | 'wanted'>[] = [];
  const parts: PartOfDate[] = [];
  for (const [key, selector] of Object.entries(selectors)) {
    if (selector === undefined) continue;
    if (isDatePart(key) && !levelFor(levels, key)) parts.push({ part: key, text: datePartText(key, selector) });
    else given.push({ key, wanted: wantedBy(key, selector) });
  }
  const dated = levelFor(levels, 'time') ?? levels.at(-1);
  const wholes = levels.map(({ whole }) => whole);
  const levelOf = (key: string) => levelFor(levels, key) ?? (wholes.length > 1 ? throwUnknown(key, wholes) : levels[0]);
  const names = wholes.flatMap(({ dimensions, coordinates }) => [...dimensions, ...coordinates]);
  let subset = levels[0].whole;
  for (const level of levels) {
    const indexed = level.whole.isel(
      Object.fromEntries(Object.entries(isel).filter(([key]) => levelOf(key) === level)),
    );
    subset = level.link ? yield* elementsOf(subset, indexed, level.link) : indexed;
    const warn = (message: string) => levels[levels.length - 1].whole.warn(message);
    const lookups = given.filter(({ key }) => levelOf(key) === level).map((each) => ({ ...each, tolerances, warn }));
    subset = yield* byValues(subset, lookups, level === dated ? parts : [], warn);
    if (!points || levelOf('latitude') !== level) continue;
    const nearest = yield* levels.length > 1
      ? nearestFeatures(subset, points, tolerances, names)
      : atStations(subset, points, tolerances);
    subset = interpolate ? yield* interpolate(subset, nearest, points) : nearest;
  }
  subset = subset.with({ coordinates: subset.coordinates.filter(({ isItself }) => !isItself) });
  if (subset.parts.ragged) return yield* withInstanceCoordinates(subset);
  const isLabel = (each: Coordinate) => each.dimensions.length > 0 && (each.axis || namesFeatures(each));
  return paddedCoordinatesOf(subset).length > 0 ? labelled(subset, subset.coordinates.filter(isLabel)) : subset;
}

/** Names and places go first, so that the nearest time or height is sought among what they leave. */
function* byValues(
  whole: LabelledArray,
  lookups: readonly Lookup[],
  parts: readonly PartOfDate[],
  warn: Lookup['warn'],
): Steps<LabelledArray> {
  const coordinates = new Map(lookups.map((lookup) => [lookup, coordinateFor(whole, lookup)]));
  const ofGrid = lookups.filter((lookup) => needsGrid(whole, coordinates.get(lookup) as Coordinate, lookup));
  const comesLast = (lookup: Lookup) => {
    const { axis, dimensions } = coordinates.get(lookup) as Coordinate;
    // Each station's own times would leave out the nearest station if it had none of those asked for.
    if (dimensions.length > 1 && axis !== undefined) return true;
    return 'each' in lookup.wanted && axis !== undefined && !(axis === 'time' && wantsPeriods(lookup.wanted));
  };
  const others = lookups.filter((lookup) => !ofGrid.includes(lookup));
  const isPlaceFirst = ofGrid.length > 0 && degreesOf(whole)[0].dimensions.length === 1;
  const last = others.filter((lookup) => comesLast(lookup) && (isPlaceFirst || ofGrid.length === 0));

  let subset = whole;
  for (const lookup of others.filter((each) => !last.includes(each))) subset = yield* along(subset, lookup);
  // The step that is nearest to a time is sought among all of them, and not among some months or hours.
  const isDatedLast =
    parts.length > 0 &&
    (datesOf(whole, parts[0].part).dimensions.length > 1 || last.some((lookup) => coordinates.get(lookup)?.time));
  if (!isDatedLast) subset = yield* byDateParts(subset, parts, warn);
  if (ofGrid.length > 0) {
    const [lat, lon] = ['latitude', 'longitude'].map(
      (axis): Wanted => ofGrid.findLast((lookup) => coordinates.get(lookup)?.axis === axis)?.wanted ?? {},
    );
    subset = yield* onGrid(subset, lat, lon, ofGrid[0].tolerances);
    subset = labelled(subset, degreesOf(subset));
  }
  for (const lookup of last) subset = yield* along(subset, lookup);
  return isDatedLast ? yield* byDateParts(subset, parts, warn) : subset;
}

function* byDateParts(whole: LabelledArray, parts: readonly PartOfDate[], warn: Lookup['warn']): Steps<LabelledArray> {
  let subset = whole;
  for (const each of parts) subset = labelled(yield* byDatePart(subset, each, warn), [datesOf(subset, each.part)]);
  return subset;
}

function needsGrid(subset: LabelledArray, coordinate: Coordinate, { wanted, tolerances }: Lookup): boolean {
  if (!isDegrees(coordinate.axis) || coordinate.dimensions.length === 0) return false;
  if ('each' in wanted && tolerances.isDistance(coordinate)) return true;
  if (subset.coordinateOf(coordinate.name) === coordinate) return false;
  return !areSeparate(coordinate, subset.findCoordinate(coordinate.axis === 'latitude' ? 'longitude' : 'latitude'));
}

function* along(subset: LabelledArray, lookup: Lookup): Steps<LabelledArray> {
  const coordinate = coordinateFor(subset, lookup);
  const { name, dimensions, values, axis } = coordinate;
  const long = dimensions.filter((_, dim) => values.shape[dim] !== 1);
  if (long.length > 1) {
    if (featureTypeOf(subset.parts.variable))
      return labelled(yield* amongFeatures(subset, coordinate, lookup), [coordinate]);
    throw variesTooMuch(name, long);
  }
  const { ragged } = subset.parts;
  const isOwn = ragged && `${ragged.owners.dimensions}` === long[0] && (axis === 'time' || axis === 'vertical');
  const series = isOwn && 'each' in lookup.wanted ? yield* seriesOf(ragged) : undefined;
  const positions = yield* positionsAlong(coordinate, lookup, series);
  yield* pause();
  return labelled(long.length === 0 ? subset : subset.take(long[0], positions), [coordinate]);
}

/** Marks the auxiliary coordinates that a table is to show. */
function labelled(subset: LabelledArray, shown: readonly Coordinate[]): LabelledArray {
  const coordinates = subset.coordinates.map((coordinate) =>
    shown.some(({ name }) => name === coordinate.name) && !subset.coordinateOf(coordinate.name)
      ? { ...coordinate, isLabel: true }
      : coordinate,
  );
  return subset.with({ coordinates });
}
