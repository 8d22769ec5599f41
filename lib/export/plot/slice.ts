import type { Subset } from '../../analysis/subset.js';
import { isNumeric } from '../../array/dtype.js';
import type { AxisType } from '../../cf/axes.js';
import { NetcdfError } from '../../errors.js';
import type { Coordinate, SubsetDimension } from '../../labelled/labelled-array.js';
import { run } from '../../steps.js';
import { asNumbers, coordinateAlong, textOf, valueText } from './axis.js';

/** The part of a selection that is drawn. */
export interface Slice {
  /** Of rank 1 or 2. */
  readonly subset: Subset;
  /** Says where the other dimensions stand. */
  readonly caption: string;
}

/** Which dimension of a plane runs across the page and which up it, and whether each counts backwards. */
export interface Orientation {
  readonly across: { readonly dimension: SubsetDimension; readonly isReversed: boolean };
  readonly up: Orientation['across'];
}

/** Of two axes, the one with the higher number runs across the page. One of unknown kind has 0. */
const SIDEWAYS: Readonly<Record<AxisType, number>> = { longitude: 2, x: 2, time: 1, latitude: -1, y: -1, vertical: -2 };
const AXIS_NAMES: readonly [RegExp, AxisType][] = [
  [/^(x|lon|longitude)$/i, 'x'],
  [/^(y|lat|latitude)$/i, 'y'],
  [/^time$/i, 'time'],
];

function axisOf(subset: Subset, name: string): AxisType | undefined {
  return coordinateAlong(subset, name)?.axis ?? AXIS_NAMES.find(([pattern]) => pattern.test(name))?.[1];
}

/** Keeps at most two dimensions, a map's if it has one, and takes the first index of the others. */
export async function sliceOf(whole: Subset, warn: (message: string) => void, signal?: AbortSignal): Promise<Slice> {
  checkDrawable(whole);
  const long = whole.dimensions.filter(({ length }) => length > 1);
  const horizontal = long.filter(({ name }) => /^(x|y|latitude|longitude)$/.test(axisOf(whole, name) ?? ''));
  const kept = long.length === 0 ? whole.dimensions.slice(-1) : (horizontal.length === 2 ? horizontal : long).slice(-2);
  const others = whole.dimensions.filter((dimension) => !kept.includes(dimension));
  const cut = others.filter(({ length }) => length > 1).map(({ name }) => `"${name}"`);
  if (cut.length > 0) warn(`drawing the first index of ${cut.join(' and ')}; select another to see the rest`);
  const first = others.reduce((subset, { name }) => subset.take(name, [0]), whole);
  const subset = long.length === 0 ? first : first.squeeze();
  const fixed = first.coordinates.filter(({ dimensions }) => !kept.some(({ name }) => dimensions.includes(name)));
  const shown = fixed.filter((each) => each.axis || others.some(({ name }) => coordinateAlong(first, name) === each));
  const unlabelled = others.filter(({ name }) => !shown.some(({ dimensions }) => dimensions.includes(name)));
  const places = await Promise.all(shown.map((coordinate) => placeText(coordinate, signal)));
  const indexes = unlabelled.map(({ name, indexAt }) => `${name} index ${indexAt(0)}`);
  return { subset, caption: [...places, ...indexes].filter(Boolean).join(', ') };
}

function checkDrawable({ dtype, rank, size, errorContext }: Subset): void {
  if (!isNumeric(dtype))
    throw new NetcdfError('TYPE_MISMATCH', `only numbers can be drawn, not ${dtype}`, errorContext);
  if (rank > 0 && size > 0) return;
  const found = size === 0 ? 'the selection is empty' : 'this is a single value';
  throw new NetcdfError('INVALID_RANGE', `a picture needs one or two dimensions, and ${found}`, errorContext);
}

async function placeText(coordinate: Coordinate, signal?: AbortSignal): Promise<string> {
  const [value] = (await coordinate.values.read(undefined, { signal })).storage;
  if (coordinate.isMissing(value)) return '';
  const units = coordinate.time ? undefined : textOf(coordinate, 'units');
  return `${coordinate.name} = ${valueText(value, coordinate.time)}${units && units !== '1' ? ` ${units}` : ''}`;
}

/** Puts north up and east to the right: by the kinds of the axes, or by the slopes of a curvilinear grid. */
export async function orientationOf(plane: Subset, signal?: AbortSignal): Promise<Orientation> {
  const [first, second] = plane.dimensions
    .map(({ name }) => axisOf(plane, name))
    .map((axis) => (axis ? SIDEWAYS[axis] : 0));
  const hasOwnAxes = plane.dimensions.every(({ name }) => /^(x|y|l)/.test(plane.coordinateOf(name)?.axis ?? ''));
  const north = hasOwnAxes ? undefined : await slopesOf(plane, 'latitude', signal);
  const east = north && (await slopesOf(plane, 'longitude', signal));
  const across = (north ? Math.abs(north[1]) > Math.abs(north[0]) : first > second) ? 0 : 1;
  return {
    across: { dimension: plane.dimensions[across], isReversed: (east?.[across] ?? 0) < 0 },
    up: { dimension: plane.dimensions[1 - across], isReversed: (north?.[1 - across] ?? 0) < 0 },
  };
}

/** About how many cells along each side of a grid are looked at to tell which way it runs. */
const SAMPLES = 32;

/** The mean step, in degrees a cell, of a two-dimensional coordinate along each dimension of the plane. */
async function slopesOf(plane: Subset, axis: AxisType, signal?: AbortSignal): Promise<number[] | undefined> {
  const coordinate = plane.coordinates.find((each) => each.axis === axis && each.dimensions.length === 2);
  if (!coordinate) return undefined;
  const stride = coordinate.values.shape.map((length) => Math.ceil(length / SAMPLES));
  const { shape, storage } = await coordinate.values
    .decimate(0, stride[0])
    .decimate(1, stride[1])
    .read(undefined, { signal });
  const degrees = Array.from(await run(asNumbers(storage, coordinate), signal));
  return plane.dimensions.map(({ name }) => {
    const dim = coordinate.dimensions.indexOf(name);
    const steps = degrees
      .map((value, n) => (dim === 0 ? degrees[n + shape[1]] : (n + 1) % shape[1] ? degrees[n + 1] : Number.NaN) - value)
      .filter(Number.isFinite)
      .map((step) => step - 360 * Math.round(step / 360));
    return steps.reduce((sum, step) => sum + step, 0) / Math.max(1, steps.length) / stride[dim];
  });
}
