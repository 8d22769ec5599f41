import { isNumeric } from '../../array/dtype.js';
import { type MultiArray, MultiArrayImpl } from '../../array/index.js';
import { shortestFloat32 } from '../../array/number-text.js';
import { eastward } from '../../geo/longitude.js';
import type { Coordinate, SubsetDimension } from '../../labelled/labelled-array.js';
import { pause, type Steps } from '../../steps.js';
import { indexesOf } from './cuts.js';

/** Attributes that would hide a longitude that has moved by a turn, or that a coordinate may not have. */
const LIMITS = /^(valid_(range|min|max)|_FillValue|missing_value)$/;
const INDEXES_AT_ONCE = 2 ** 15;

/** All the values of a numeric array, as doubles. */
export async function readNumbers(array: MultiArray, signal: AbortSignal | undefined): Promise<Float64Array> {
  return (await array.read(undefined, { dtype: 'float64', signal })).storage as Float64Array;
}

function isMonotonic(values: Float64Array): boolean {
  const direction = Math.sign(values[1] - values[0]);
  return values.every((value, n) => n === 0 || (value - values[n - 1]) * direction > 0);
}

/** Whether a selection has repeated a dimension's indexes or mixed their order, which CF forbids for a coordinate. */
export function* isShuffled({ values }: Coordinate, { length, indexAt }: SubsetDimension): Steps<boolean> {
  if (!isNumeric(values.dtype) || length < 2) return false;
  const direction = Math.sign(indexAt(1) - indexAt(0));
  for (let first = 1; first < length; first += INDEXES_AT_ONCE) {
    if (!runsOneWay(indexAt, first, Math.min(length, first + INDEXES_AT_ONCE), direction)) return true;
    yield* pause();
  }
  return false;
}

function runsOneWay(indexAt: SubsetDimension['indexAt'], first: number, end: number, direction: number): boolean {
  for (let n = first; n < end; n++) if ((indexAt(n) - indexAt(n - 1)) * direction <= 0) return false;
  return true;
}

/** A longitude that a selection has taken across the seam, moved by whole turns so that it runs one way. */
export async function acrossSeam(
  coordinate: Coordinate,
  dimension: SubsetDimension,
  signal: AbortSignal | undefined,
): Promise<Coordinate | undefined> {
  const { axis, values, bounds } = coordinate;
  if (axis !== 'longitude' || dimension.length < 2) return undefined;
  const stored = await readNumbers(values, signal);
  const isInOrder = indexesOf(dimension).every((index, n, all) => n === 0 || index > all[n - 1]);
  if (isInOrder && (isMonotonic(stored) || dimension.length === dimension.origin?.length)) return undefined;
  const moved = unwrapped(stored);
  if (!moved || moved.every((lon, n) => lon === stored[n])) return undefined;
  const edges = bounds && (await readNumbers(bounds, signal));
  const beside = (edge: number, n: number) =>
    360 * Math.round((moved[Math.floor(n / (bounds?.shape[1] ?? 1))] - edge) / 360);
  return {
    ...coordinate,
    attributes: coordinate.attributes.filter(({ name }) => !LIMITS.test(name)),
    values: shifted(values, stored, (_, n) => moved[n] - stored[n]),
    bounds: bounds && edges && shifted(bounds, edges, beside),
    isComputed: true,
  };
}

/** The longitudes without a jump, as far as can be between -180 and 360; none if they go more than once round. */
function unwrapped(stored: Float64Array): Float64Array | undefined {
  const walks = [1, -1].map((direction) => {
    const walk = stored.slice();
    for (let n = 1; n < walk.length; n++) {
      const next = walk[n - 1] + direction * eastward(direction * (stored[n] - stored[n - 1]));
      walk[n] += 360 * Math.round((next - stored[n]) / 360);
    }
    return walk;
  });
  const widthOf = (walk: Float64Array) => Math.abs(walk[walk.length - 1] - walk[0]);
  const walk = widthOf(walks[1]) < widthOf(walks[0]) ? walks[1] : walks[0];
  if (!(widthOf(walk) <= 360) || !isMonotonic(walk)) return undefined;
  const west = Math.min(walk[0], walk[walk.length - 1]);
  const excess = (shift: number) => Math.max(0, -180 - west - shift, west + widthOf(walk) + shift - 360);
  const [shift] = [0, -360, 360].sort((a, b) => excess(a) - excess(b));
  return walk.map((lon) => lon + shift);
}

function shifted(like: MultiArray, stored: Float64Array, shiftOf: (lon: number, n: number) => number): MultiArray {
  const isSingle = like.dtype === 'float32';
  // 359.9 in float32 is to become -0.1, not -0.100006.
  const moved = stored.map((lon, n) => (isSingle ? shortestFloat32(lon) : lon) + Math.round(shiftOf(lon, n)));
  return new MultiArrayImpl(like.shape, isSingle ? Float32Array.from(moved) : moved);
}
