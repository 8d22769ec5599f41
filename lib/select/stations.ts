import { type MultiArray, MultiArrayImpl, MultiArrayProxy } from '../array/index.js';
import { type Axis, dimsOf } from '../array/indexing/selection.js';
import { ConcreteIndexMap } from '../array/maps/index-map.js';
import { axisAlong, type Link, renumber, tableOf } from '../array/maps/mapping.js';
import { featureTypeOf } from '../cf/feature-type.js';
import { describeValue, invalidArgument, NetcdfError } from '../errors.js';
import type { Coordinate, LabelledArray, SubsetDimension } from '../labelled/labelled-array.js';
import { Attribute } from '../model/attribute.js';
import type { Steps } from '../steps.js';
import { placeSearchOf } from './grids.js';
import { atSamePlaces, cellsAt, degreesOf } from './on-grid.js';
import type { Tolerances } from './tolerance.js';
import { withTrueDegrees } from './true-degrees.js';

/** A place to read at, in degrees. */
export interface Station {
  /** Its number in the list, from 0, by default. */
  readonly name?: string;
  readonly lat: number;
  readonly lon: number;
}

/** Replaces a grid's dimensions with one that visits the nearest cell to each station. */
export function* atStations(
  given: LabelledArray,
  points: readonly Station[],
  tolerances: Tolerances,
): Steps<LabelledArray> {
  const subset = yield* withTrueDegrees(given);
  const { grid, cells: nearest } = yield* nearestCells(subset, points, tolerances);
  const { cells, stations } = yield* withAllObservations(subset, nearest, points);
  const name = freeName([
    ...subset.dimensions.filter((each) => !grid.dimensions.includes(each.name)),
    ...subset.coordinates,
  ]);

  /** The view of an array that spans some of the grid's dimensions, and the dimensions that it is left with. */
  const visit = <Item>(array: MultiArray, items: readonly Item[], nameOf: (item: Item) => string, station: Item) => {
    const dims = items.flatMap((item, dim) => (grid.dimensions.includes(nameOf(item)) ? dim : []));
    const places = dims.map((dim) => cells.map((cell) => cell[grid.dimensions.indexOf(nameOf(items[dim]))]));
    return {
      values:
        dims.length > 0 ? new MultiArrayProxy(array, new ConcreteIndexMap(undefined, placesLink(dims, places))) : array,
      dimensions: items.flatMap((item, dim) => (dim === dims[0] ? [station] : dims.includes(dim) ? [] : [item])),
    };
  };
  const isList = cells.length > points.length;
  const coordinates = subset.coordinates.map((coordinate): Coordinate => {
    const { values, bounds, dimensions, axis } = coordinate;
    return {
      ...coordinate,
      ...visit(values, dimensions, String, name),
      bounds: bounds && visit(bounds, dimensions, String, name).values,
      isLabel: coordinate.isLabel || axis === 'latitude' || axis === 'longitude' || (isList && axis !== undefined),
      mapping: undefined,
    };
  });
  const replaced = grid.dimensions.map((each, k) => {
    const { origin, indexAt } = subset.dimensions[subset.dimOf(each)];
    return { name: each, origin, indexes: cells.map((cell) => indexAt(cell[k])) };
  });
  const dimension: SubsetDimension = { name, length: cells.length, cells: replaced, indexAt: (position) => position };
  const names = namesOf(stations, name).map((each) => (isList ? { ...each, attributes: [] } : each));
  return subset.with({
    ...visit(subset.parts.values, subset.dimensions, (each) => each.name, dimension),
    coordinates: [...names, ...coordinates],
    masks: subset.parts.masks?.map(({ dimensions, values }) => visit(values, dimensions, String, name)),
  });
}

/** In a plain list of observations, a point takes all those that were made at its nearest place. */
function* withAllObservations(subset: LabelledArray, nearest: number[][], points: readonly Station[]) {
  const degrees = degreesOf(subset);
  const isAlong = ({ axis, dimensions }: Coordinate) =>
    (axis === 'time' || axis === 'vertical') && `${dimensions}` === `${degrees[0].dimensions}`;
  const isList = featureTypeOf(subset.parts.variable) && nearest[0].length === 1 && subset.coordinates.some(isAlong);
  const lists = isList ? yield* atSamePlaces(degrees, nearest.flat()) : [];
  if (lists.every(({ length }) => length === 1)) return { cells: nearest, stations: points };
  return {
    cells: lists.flat().map((position) => [position]),
    stations: lists.flatMap((list, n) => list.map(() => ({ ...points[n], name: points[n].name ?? `${n}` }))),
  };
}

/**
 * Takes the nearest station, profile or observation of a ragged array to each point. Their dimension stays.
 * @param taken - the names in use at any level of the array
 */
export function* nearestFeatures(
  level: LabelledArray,
  stations: readonly Station[],
  tolerances: Tolerances,
  taken: readonly { name: string }[],
): Steps<LabelledArray> {
  const { grid, cells } = yield* nearestCells(level, stations, tolerances);
  const [dimension] = grid.dimensions;
  const nearest = level.take(dimension, cells.flat());
  const names = namesOf(stations, freeName(taken)).map((each) => ({
    ...each,
    attributes: [],
    dimensions: [dimension],
    isLabel: true,
  }));
  return nearest.with({ coordinates: [...names, ...nearest.coordinates] });
}

function* nearestCells(subset: LabelledArray, stations: readonly Station[], tolerances: Tolerances) {
  const degrees = degreesOf(subset);
  const grid = yield* placeSearchOf(subset, ...degrees);
  const limits = tolerances.ofPlace(...degrees, true);
  const cells = yield* cellsAt(subset, grid, checkStations(stations), limits, (n, reason) => {
    const { name, lat, lon } = stations[n];
    const station = `station ${name === undefined ? n : describeValue(name)} at latitude ${lat}, longitude ${lon}`;
    const fault = reason ? `has no cell near enough: ${reason}` : `is far outside the grid, where ${grid.extent()}`;
    return new NetcdfError('INVALID_RANGE', `${station} ${fault}`);
  });
  return { grid, cells };
}

function freeName(taken: readonly { name: string }[]): string {
  let name = 'station';
  while (taken.some((each) => each.name === name)) name = name === 'station' ? 'point' : `${name}_`;
  return name;
}

function checkStations(stations: readonly Station[]): readonly Station[] {
  if (!Array.isArray(stations) || stations.length === 0)
    throw invalidArgument('points', 'a list of { name, lat, lon }', stations);
  stations.forEach((station, n) => {
    if (typeof station?.lat !== 'number' || !(Math.abs(station.lat) <= 90))
      throw invalidArgument(`the lat of point ${n}`, 'a number from -90 to 90', station?.lat);
    if (!Number.isFinite(station.lon)) throw invalidArgument(`the lon of point ${n}`, 'a finite number', station.lon);
  });
  return stations;
}

function namesOf(stations: readonly Station[], name: string): Coordinate[] {
  if (stations.every((station) => station.name === undefined)) return [];
  const values = new MultiArrayImpl(
    [stations.length],
    stations.map((station, n) => `${station.name ?? n}`),
    'string',
  );
  return [
    {
      name,
      dimensions: [name],
      attributes: [new Attribute('cf_role', 'timeseries_id')],
      values,
      isMissing: () => false,
    },
  ];
}

/** Replaces dimensions, which rise, with one in the place of the first. `places[k]` are the indexes along `dims[k]`. */
export function placesLink(dims: readonly number[], places: readonly (readonly number[])[]): Link {
  const [merged] = dims;
  return (lengths) => {
    const backingDims = [...lengths.keys()].filter((dim) => dim === merged || !dims.includes(dim));
    const spread = (view: readonly number[], along: (k: number) => number) =>
      lengths.map((_, dim) => (dims.includes(dim) ? along(dims.indexOf(dim)) : view[backingDims.indexOf(dim)]));
    const index = (view: readonly number[]) => spread(view, (k) => places[k][view[merged]]);
    return {
      shape: backingDims.map((dim) => (dim === merged ? places[0].length : lengths[dim])),
      index,
      *pull({ origin, axes: given }) {
        const axes = renumber(given, (dim) => backingDims[dim]);
        const at = axisAlong(axes, merged);
        if (at < 0) yield { origin: index(origin), axes };
        else yield { origin: spread(origin, () => 0), axes: axes.with(at, yield* widened(axes[at], origin[merged])) };
      },
    };
  };

  /** The first of `dims` keeps the column of the stations, and the others get new ones at the end. */
  function* widened(axis: Axis, start: number): Steps<Axis> {
    const walked = dimsOf(axis);
    const column = walked.indexOf(merged);
    const width = walked.length + dims.length - 1;
    const moves = yield* tableOf(axis, width, (table, first, end) => {
      for (let at = first; at < end; at += width) {
        const station = start + table[at + column];
        table[at + column] = places[0][station];
        for (let k = 1; k < dims.length; k++) table[at + walked.length + k - 1] = places[k][station];
      }
    });
    return { length: axis.length, dims: [...walked, ...dims.slice(1)], moves };
  }
}
