import { orderedAxisOf } from '../../../analysis/cells/axis-edges.js';
import { isNumeric, type Value } from '../../../array/dtype.js';
import { MultiArrayImpl } from '../../../array/index.js';
import { inSlices, numbersFrom } from '../../../array/indexing/number-lists.js';
import { numbersOf, valuesOf } from '../../../array/read-steps.js';
import { NetcdfError } from '../../../errors.js';
import { longitudeNear } from '../../../geo/longitude.js';
import type { Coordinate, LabelledArray, SubsetDimension } from '../../../labelled/labelled-array.js';
import type { Spanning } from '../../../labelled/masked-array.js';
import { isDegrees } from '../../../select/degrees.js';
import type { Steps } from '../../../steps.js';
import { type Axis, logAxis, type Range } from '../page/axis.js';
import { degreeTicks, multiples, numberTicks, type Tick, timeTicks } from '../page/ticks.js';
import { coordinatesAlong, type Described, labelOf, unitsOf, valueText } from './labels.js';
import { type Periods, periodsAlong } from './periods.js';
import { coordinateAlong, growsDown, listsMembers } from './roles.js';
import { asNumbers } from './values.js';

/** The most cells along one axis, since their positions are held in memory. */
const MAX_AXIS_LENGTH = 2 ** 25;

/** An axis along a dimension. */
export interface CellAxis extends Axis {
  /** Where each cell lies. They rise or fall throughout. */
  readonly centres: Float64Array;
  /** The coordinate whose values those are, unless they are positions. */
  readonly coordinate?: Coordinate;
}

/** An axis from one value to another, which may be the same. */
export function valueAxis(described: Described, from: number, to: number): Axis {
  const margin = from === to ? Math.max(0.5, Math.abs(from) * 1e-6) : 0;
  const [start, end] = [from - margin, to + margin];
  const [low, high] = [Math.min(start, end), Math.max(start, end)];
  const { time, axis } = described;
  const plainTicks = axis === 'latitude' || axis === 'longitude' ? degreeTicks : numberTicks;
  // Ticks that show only the clock need the day said elsewhere.
  const dates = time && timeTicks(low, high, 4, time);
  const day = dates?.some(({ text }) => text.includes(':')) && time?.format(dates[0].value)?.replace(/T.*/, '');
  return {
    label: `${labelOf(dates ? described : { ...described, time: undefined })}${day ? `, from ${day}` : ''}`,
    start,
    end,
    ticks: (count) => (dates && timeTicks(low, high, count, time)) || plainTicks(low, high, count),
  };
}

/** An axis over a range of a coordinate. Up the page, depths and pressures grow downwards. */
export function coordinateAxis(coordinate: Described, [low, high]: Range, isUpright: boolean): Axis {
  const isFalling = isUpright && growsDown(coordinate, (low + high) / 2);
  return isFalling ? valueAxis(coordinate, high, low) : valueAxis(coordinate, low, high);
}

/** How an axis is laid along a dimension. */
export interface AxisOptions {
  /** Reach to the outer edges of the first and last cells, as a heat map must. */
  readonly toEdges: boolean;
  readonly isUpright: boolean;
  /** For a dimension without coordinates: count from the right or the top. */
  readonly isReversed?: boolean;
}

/** The axis of a dimension: by its coordinate where that runs one way, and else by position. */
export function* cellAxis(subset: LabelledArray, dimension: SubsetDimension, options: AxisOptions): Steps<CellAxis> {
  const { name, length } = dimension;
  if (length > MAX_AXIS_LENGTH) {
    const reason = `"${name}" is ${length} long, and an axis holds ${MAX_AXIS_LENGTH}; select a part, or give a step`;
    throw new NetcdfError('TOO_LARGE', reason, subset.errorContext);
  }
  const periods = yield* periodsAlong(subset, name);
  if (periods) return { ...(yield* positionAxis(length, options)), label: periods.name, ticks: periodTicks(periods) };
  const coordinate = coordinateAlong(subset, name) ?? (yield* degreesAlong(subset, dimension));
  const stored = coordinate && (yield* valuesOf(coordinate.values));
  const centres = stored && isNumeric(coordinate.values.dtype) && (yield* orderedCentres(coordinate, stored));
  if (!coordinate || !centres) {
    const label = coordinate ? labelOf(coordinate) : `${name} (index)`;
    return { ...(yield* positionAxis(length, options)), label, ticks: positionTicks(dimension, coordinate, stored) };
  }
  if (options.isUpright && reachesUpperAir(coordinate, centres)) {
    const [top, ground] = [centres[0], centres[length - 1]].sort((a, b) => a - b);
    const margin = options.toEdges ? (ground / top) ** (0.25 / length) : 1;
    const axis = logAxis(labelOf(coordinate), [top / margin, ground * margin]);
    return { ...axis, start: axis.end, end: axis.start, centres, coordinate };
  }
  const ends = options.toEdges ? [edgeOf(centres, 0), edgeOf(centres, length)] : [centres[0], centres[length - 1]];
  const [least, most] = limitsOf(coordinate, centres);
  const [low, high] = ends.map((end) => Math.max(least, Math.min(most, end))).sort((a, b) => a - b);
  return { ...coordinateAxis(coordinate, [low, high], options.isUpright), centres, coordinate };
}

/** Puts the longitudes of a region that is stored as 0, 5, 350, 355 in their order on the earth. */
export function* inOnePiece(subset: LabelledArray): Steps<LabelledArray> {
  const lon = subset.coordinates.find(
    ({ name, axis, dimensions }) => axis === 'longitude' && subset.coordinateOf(dimensions[0])?.name === name,
  );
  if (!lon || lon.values.size < 3 || lon.values.size > MAX_AXIS_LENGTH) return subset;
  const centres = yield* numbersOf(lon.values);
  const span = Math.abs(centres[centres.length - 1] - centres[0]);
  if (!(span > 180 && span < 360 && (yield* isOrdered(centres)))) return subset;
  const { values, positions, gaps } = yield* orderedAxisOf(centres, 'longitude');
  const isCut = Number.isNaN(gaps[gaps.length - 1]) && values[values.length - 1] - values[0] < span - 1;
  return isCut ? subset.take(lon.dimensions[0], positions) : subset;
}

/** A line through a curvilinear grid is labelled by its latitudes or its longitudes: those that rise or fall further. */
function* degreesAlong(subset: LabelledArray, dimension: SubsetDimension): Steps<Coordinate | undefined> {
  let [best, longest]: [Coordinate | undefined, number] = [undefined, 0];
  for (const coordinate of listsMembers(subset, dimension) ? [] : coordinatesAlong(subset, dimension.name)) {
    const centres =
      isDegrees(coordinate.axis) && (yield* orderedCentres(coordinate, yield* valuesOf(coordinate.values)));
    const span = centres ? Math.abs(centres[centres.length - 1] - centres[0]) : 0;
    if (span > longest) [best, longest] = [coordinate, span];
  }
  return best;
}

/** Pressures of the air that span more than three powers of ten get a logarithmic axis, on which height is about even. */
function reachesUpperAir(coordinate: Coordinate, centres: Float64Array): boolean {
  const [top, ground] = [centres[0], centres[centres.length - 1]].sort((a, b) => a - b);
  return /^(h?Pa|mb|mbar|millibars?)$/.test(unitsOf(coordinate) ?? '') && top > 0 && ground > 1001 * top;
}

/** The outer cells end at the poles, and neither a depth nor a pressure passes zero. */
function limitsOf(coordinate: Coordinate, centres: Float64Array): Range {
  const ends = [centres[0], centres[centres.length - 1]];
  if (coordinate.axis === 'latitude' && ends.every((end) => Math.abs(end) <= 90)) return [-90, 90];
  return [growsDown(coordinate) && Math.min(...ends) >= 0 ? 0 : -Infinity, Infinity];
}

/** The border before a cell: midway between centres, and as far out at the two ends. */
export function edgeOf(centres: Float64Array, cell: number): number {
  const last = centres.length - 1;
  if (last === 0) return centres[0];
  if (cell === 0) return centres[0] - (centres[1] - centres[0]) / 2;
  if (cell > last) return centres[last] + (centres[last] - centres[last - 1]) / 2;
  return (centres[cell - 1] + centres[cell]) / 2;
}

function* orderedCentres(coordinate: Coordinate, stored: ArrayLike<Value>): Steps<Float64Array | undefined> {
  const numbers = yield* asNumbers(stored, coordinate);
  const centres = numbers instanceof Float64Array ? numbers : yield* numbersFrom(numbers.length, (n) => numbers[n]);
  if (yield* isOrdered(centres)) return centres;
  if (coordinate.axis !== 'longitude') return undefined;
  // A box across the seam of the grid: 350, 355, 0, 5.
  const last = centres.length - 1;
  yield* inSlices(last, (start, end) => {
    for (let n = last - 1 - start; n >= last - end; n--) centres[n] = longitudeNear(centres[n], centres[n + 1]);
  });
  return (yield* isOrdered(centres)) ? centres : undefined;
}

function* isOrdered(centres: Float64Array): Steps<boolean> {
  const span = centres[centres.length - 1] - centres[0];
  const direction = Math.sign(span);
  let isSo = Number.isFinite(centres[0]) && Number.isFinite(centres.at(-1)) && (span !== 0 || centres.length === 1);
  yield* inSlices(centres.length - 1, (start, end) => {
    for (let n = start; isSo && n < end; n++) isSo = (centres[n + 1] - centres[n]) * direction >= 0;
  });
  return isSo;
}

/** Cells of one width, without labels. */
export function* positionAxis(
  length: number,
  { toEdges, isReversed }: Omit<AxisOptions, 'isUpright'>,
): Steps<CellAxis> {
  const margin = toEdges || length === 1 ? 0.5 : 0;
  const ends = [-margin, length - 1 + margin];
  const [start, end] = isReversed ? ends.reverse() : ends;
  return { label: '', start, end, ticks: () => [], centres: yield* numbersFrom(length, (position) => position) };
}

/** Labels some positions with their coordinate's values, or with their indexes in the file. */
function positionTicks(
  { length, indexAt }: SubsetDimension,
  coordinate: Coordinate | undefined,
  stored: ArrayLike<Value> | undefined,
): Axis['ticks'] {
  const textAt = (position: number) => {
    const value = stored ? stored[position] : indexAt(position);
    return coordinate?.isMissing(value) ? '' : valueText(value, coordinate?.time);
  };
  if (coordinate?.values.dtype === 'string') return namedTicks(length, textAt);
  return (count) =>
    numberTicks(0, length - 1, count)
      .filter(({ value }) => Number.isInteger(value))
      .map(({ value }) => ({ value, text: textAt(value) }));
}

/** A name that is left out cannot be guessed from its neighbours, so names stand closer together than numbers. */
export function namedTicks(length: number, textAt: (position: number) => string): Axis['ticks'] {
  return (count) =>
    multiples(0, length - 1, Math.ceil(length / (3 * count))).map((value) => ({ value, text: textAt(value) }));
}

/** The days of a year are marked where the months start. */
function periodTicks({ name, labels }: Periods): Axis['ticks'] {
  const all = labels.map((text, value): Tick => ({ value, text }));
  const firsts = all.filter(({ text }) => text.endsWith(' 1'));
  const ticks = name === 'day' && firsts.length > 2 ? firsts : all;
  const steps = [1, 2, 3, 4, 6, 12];
  return (count) => {
    const least = Math.ceil(ticks.length / (2 * count));
    return ticks.filter((_, n) => n % (steps.find((step) => step >= least) ?? least) === 0);
  };
}

/** For each value of a subset, its position along a dimension. */
export function* positionsAlong({ name, length }: SubsetDimension): Steps<Spanning> {
  return { dimensions: [name], values: new MultiArrayImpl([length], yield* numbersFrom(length, Number)) };
}
