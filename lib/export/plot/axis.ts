import type { Subset } from '../../analysis/subset.js';
import { isNumeric, type Value } from '../../array/dtype.js';
import type { MultiArray } from '../../array/index.js';
import { inSlices, numbersFrom } from '../../array/indexing/number-lists.js';
import { NetcdfError } from '../../errors.js';
import type { Coordinate, SubsetDimension } from '../../labelled/labelled-array.js';
import { run, type Steps } from '../../steps.js';
import type { TimeUnits } from '../../time/index.js';
import { dateText, degreeTicks, numberText, numberTicks, type Tick, timeTicks } from './ticks.js';

/** The most cells along one axis, since their positions are held in memory. */
const MAX_AXIS_LENGTH = 2 ** 25;

/** One side of a picture, or its colour bar. */
export interface Axis {
  readonly label: string;
  /** The value at the left or the bottom. */
  readonly start: number;
  /** The value at the right or the top. */
  readonly end: number;
  ticks(count: number): Tick[];
}

/** An axis along a dimension. */
export interface CellAxis extends Axis {
  /** Where each cell lies. They rise or fall throughout. */
  readonly centres: Float64Array;
  /** Whether it measures east or north, so that a map's proportions mean something. */
  readonly isHorizontal: boolean;
}

type Described = Pick<Coordinate, 'name' | 'attributes' | 'time' | 'axis'>;

/** The text of an attribute, if it has any. */
export function textOf({ attributes }: Described, name: string): string | undefined {
  return attributes.find((attribute) => attribute.name === name)?.text?.trim() || undefined;
}

/** A name with its units, or with its calendar if that is an unusual one. */
export function labelOf(described: Described): string {
  const { name, time } = described;
  const note = time ? (time.rules.isReal ? undefined : `${time.calendar} calendar`) : textOf(described, 'units');
  return note && note !== '1' ? `${name} (${note})` : name;
}

/** One value of a coordinate, for people. */
export function valueText(value: Value, time: TimeUnits | undefined): string {
  if (typeof value !== 'number' && typeof value !== 'bigint') return String(value).trim();
  const date = time?.format(value);
  if (date) return dateText(date);
  return typeof value === 'bigint' || Number.isInteger(value) ? String(value) : numberText(value, 7);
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

/** How an axis is laid along a dimension. */
export interface AxisOptions {
  /** Reach to the outer edges of the first and last cells, as a heat map must. */
  readonly toEdges: boolean;
  /** Whether it is drawn up the page, where depths and pressures grow downwards. */
  readonly isUpright: boolean;
  /** For a dimension without coordinates: count from the right or the top. */
  readonly isReversed?: boolean;
  readonly signal?: AbortSignal;
}

/** The axis of a dimension: by its coordinate where that runs one way, and else by position. */
export async function cellAxis(subset: Subset, dimension: SubsetDimension, options: AxisOptions): Promise<CellAxis> {
  const { name, length } = dimension;
  if (length > MAX_AXIS_LENGTH) {
    const reason = `"${name}" is ${length} long, and an axis holds ${MAX_AXIS_LENGTH}; select a part, or give a step`;
    throw new NetcdfError('TOO_LARGE', reason, subset.errorContext);
  }
  const coordinate = coordinateAlong(subset, name);
  const { signal } = options;
  const stored =
    coordinate && isNumeric(coordinate.values.dtype) && (await coordinate.values.read(undefined, { signal }));
  const centres = stored && (await run(orderedCentres(coordinate, stored.storage), signal));
  if (!coordinate || !centres) return positionAxis(dimension, coordinate, options);
  const ends = options.toEdges ? [edgeOf(centres, 0), edgeOf(centres, length)] : [centres[0], centres[length - 1]];
  const isOnGlobe = coordinate.axis === 'latitude' && Math.abs(centres[0]) <= 90 && Math.abs(centres[length - 1]) <= 90;
  const [low, high] = ends.map((end) => (isOnGlobe ? Math.max(-90, Math.min(90, end)) : end)).sort((a, b) => a - b);
  const axis =
    options.isUpright && growsDown(coordinate) ? valueAxis(coordinate, high, low) : valueAxis(coordinate, low, high);
  return { ...axis, centres, isHorizontal: ['latitude', 'longitude', 'x', 'y'].includes(coordinate.axis ?? '') };
}

/** A dimension's own coordinate, or else times or names that run along it alone. */
export function coordinateAlong(subset: Subset, dimension: string): Coordinate | undefined {
  const along = subset.coordinates.filter(({ dimensions }) => dimensions.length === 1 && dimensions[0] === dimension);
  return subset.coordinateOf(dimension) ?? along.find(({ time, values }) => time || values.dtype === 'string');
}

/** The border before a cell: midway between centres, and as far out at the two ends. */
export function edgeOf(centres: Float64Array, cell: number): number {
  const last = centres.length - 1;
  if (last === 0) return centres[0];
  if (cell === 0) return centres[0] - (centres[1] - centres[0]) / 2;
  if (cell > last) return centres[last] + (centres[last] - centres[last - 1]) / 2;
  return (centres[cell - 1] + centres[cell]) / 2;
}

function growsDown(coordinate: Coordinate): boolean {
  const positive = textOf(coordinate, 'positive')?.toLowerCase();
  const isPressure = /pa|bar|mb|atm/i.test(textOf(coordinate, 'units') ?? '');
  const isDepth = /^depth/i.test(textOf(coordinate, 'standard_name') ?? coordinate.name);
  return positive ? positive === 'down' : isDepth || (coordinate.axis === 'vertical' && isPressure);
}

/** Doubles, with NaN for whatever is missing. */
export function* asNumbers(storage: ArrayLike<Value>, owner: Pick<Subset, 'isMissing'>): Steps<ArrayLike<number>> {
  if (storage instanceof Float32Array || storage instanceof Float64Array) return storage;
  return yield* numbersFrom(storage.length, (n) => (owner.isMissing(storage[n]) ? Number.NaN : Number(storage[n])));
}

function* orderedCentres(coordinate: Coordinate, stored: ArrayLike<Value>): Steps<Float64Array | undefined> {
  const numbers = yield* asNumbers(stored, coordinate);
  const centres = numbers instanceof Float64Array ? numbers : yield* numbersFrom(numbers.length, (n) => numbers[n]);
  if (yield* isOrdered(centres)) return centres;
  if (coordinate.axis !== 'longitude') return undefined;
  // A box across the seam of the grid: 350, 355, 0, 5.
  const last = centres.length - 1;
  yield* inSlices(last, (start, end) => {
    for (let n = last - 1 - start; n >= last - end; n--)
      centres[n] -= 360 * Math.round((centres[n] - centres[n + 1]) / 360);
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

/** Cells of one width, labelled with their coordinate's values or their indexes in the file. */
async function positionAxis(
  { name, length, indexAt }: SubsetDimension,
  coordinate: Coordinate | undefined,
  { toEdges, isReversed, signal }: AxisOptions,
): Promise<CellAxis> {
  const labels: MultiArray | undefined = await coordinate?.values.read(undefined, { signal });
  const margin = toEdges || length === 1 ? 0.5 : 0;
  const ends = [-margin, length - 1 + margin];
  const [start, end] = isReversed ? ends.reverse() : ends;
  const textAt = (position: number) => {
    const value = labels ? labels.get([position]) : indexAt(position);
    return coordinate?.isMissing(value) ? '' : valueText(value, coordinate?.time);
  };
  const centres = await run(
    numbersFrom(length, (position) => position),
    signal,
  );
  const ticks = (count: number) =>
    numberTicks(0, length - 1, count)
      .filter(({ value }) => Number.isInteger(value))
      .map(({ value }) => ({ value, text: textAt(value) }));
  return {
    label: coordinate ? labelOf(coordinate) : `${name} (index)`,
    start,
    end,
    ticks,
    centres,
    isHorizontal: false,
  };
}

/** How far along an axis a value lies, from 0 to 1. */
export function fractionAlong({ start, end }: Axis, value: number): number {
  // Halved, so that the span of the largest doubles does not overflow.
  return (value / 2 - start / 2) / (end / 2 - start / 2);
}

/** For each cell, the one of `pixels` along the axis that holds its centre. */
export function* pixelsOfCells(axis: CellAxis, pixels: number): Steps<Uint16Array> {
  const places = new Uint16Array(axis.centres.length);
  yield* inSlices(places.length, (start, end) => {
    for (let cell = start; cell < end; cell++)
      places[cell] = Math.min(pixels - 1, Math.max(0, Math.floor(fractionAlong(axis, axis.centres[cell]) * pixels)));
  });
  return places;
}
