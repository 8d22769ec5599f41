import { inSlices, numbersFrom, positionsWhere, sorted } from '../../array/indexing/number-lists.js';
import { eastward, normalLongitude } from '../../geo/longitude.js';
import type { Steps } from '../../steps.js';
import type { GridAxis } from './grid.js';

/** What the values of an axis are: a longitude comes round again, and a latitude ends at the poles. */
export type AxisKind = 'latitude' | 'longitude' | 'length';

/** A gap of more than this many steps, between two steps that are alike, is a hole and no cell's. */
const HOLE = 2.9;
/** Longitudes go all the way round if the widest gap is at most this many times the wider one beside it. */
const CLOSES = 1.5;
/** The last row reaches the pole if that is nearer than this part of a step. On a Gaussian grid it is 0.77. */
const REACHES_POLE = 0.9;
/** Longitudes that are nearer than this are one, as 0.1 and 360.1 in single precision are. */
const SAME_LONGITUDE = 4e-5;

/** The distinct values of an axis in rising order. Longitudes start after their widest gap, and may pass 360. */
export interface OrderedAxis {
  readonly values: Float64Array;
  /** The first position along the axis that has each value. */
  readonly positions: Float64Array;
  /** For each position along the axis, the place of its value; -1 for NaN. */
  readonly ranks: Float64Array;
  /** From each value to the next, which for the last is the first again; NaN at a hole or an end. */
  readonly gaps: Float64Array;
}

/** Sorts an axis, and finds which of its values are neighbours. */
export function* orderedAxisOf(centres: Float64Array, kind: AxisKind): Steps<OrderedAxis> {
  const isCircle = kind === 'longitude';
  const west = isCircle ? yield* westEndOf(centres) : 0;
  const all = yield* sorted(isCircle ? yield* numbersFrom(centres.length, (n) => eastOf(west, centres[n])) : centres);
  const same = isCircle ? SAME_LONGITUDE : 0;
  const firsts = yield* positionsWhere(all.keys.length, (n) => n === 0 || all.keys[n] - all.keys[n - 1] > same);
  const ranks = new Float64Array(centres.length).fill(-1);
  const positions = new Float64Array(firsts.length).fill(centres.length);
  let rank = -1;
  yield* inSlices(all.keys.length, (start, end) => {
    for (let n = start; n < end; n++) {
      if (firsts[rank + 1] === n) rank++;
      ranks[all.positions[n]] = rank;
      positions[rank] = Math.min(positions[rank], all.positions[n]);
    }
  });
  const values = yield* numbersFrom(firsts.length, (n) => all.keys[firsts[n]]);
  return { values, positions, ranks, gaps: yield* gapsOf(values, isCircle) };
}

/** A longitude in the turn that starts at `west`, or within rounding before it. */
export function eastOf(west: number, lon: number): number {
  return lon - 360 * Math.floor((lon - west + SAME_LONGITUDE) / 360);
}

function* westEndOf(lons: Float64Array): Steps<number> {
  const { keys, positions } = yield* sorted(yield* numbersFrom(lons.length, (n) => eastward(lons[n])));
  let [widest, after] = [keys[0] + 360 - keys[keys.length - 1], 0];
  for (let n = 1; n < keys.length; n++)
    if (keys[n] - keys[n - 1] > widest + SAME_LONGITUDE) [widest, after] = [keys[n] - keys[n - 1], n];
  return lons[positions[after]];
}

function* gapsOf(values: Float64Array, isCircle: boolean): Steps<Float64Array> {
  const last = values.length - 1;
  const gapAt = (n: number) => values[n + 1] - values[n];
  const closing = values[0] + 360 - values[last];
  const closes = isCircle && closing <= CLOSES * Math.max(gapAt(0), gapAt(last - 1));
  return yield* numbersFrom(values.length, (n) => {
    if (n === last) return closes ? closing : Number.NaN;
    return isHoleAfter(values, n) ? Number.NaN : gapAt(n);
  });
}

/** Whether cells are left out between one of some rising or falling values and the next. */
export function isHoleAfter(values: Float64Array, n: number): boolean {
  const before = Math.abs(values[n] - values[n - 1]);
  if (!(Math.abs(values[n + 1] - values[n]) > HOLE * before)) return false;
  return Math.abs(Math.abs(values[n + 2] - values[n + 1]) - before) <= before / 8;
}

/** Cells that end halfway to their neighbours, and as far beyond a centre that has a neighbour on one side only. */
export function* axisFromCentres(centres: Float64Array, kind: AxisKind): Steps<GridAxis> {
  const { values, ranks, gaps } = yield* orderedAxisOf(centres, kind);
  const last = values.length - 1;
  const edgeOf = (n: number, side: 1 | -1) => {
    const rank = ranks[n];
    const [below, above] = [gaps[rank === 0 ? last : rank - 1], gaps[rank]];
    const gap = (side > 0 ? above || below : below || above) || 1;
    // Two cells get the very same number for the edge between them.
    const isShared = kind !== 'longitude' && (side > 0 ? above : below) > 0;
    const edge = isShared ? (centres[n] + values[rank + side]) / 2 : centres[n] + (side * gap) / 2;
    if (kind !== 'latitude') return edge;
    const isOutermost = last > 0 && rank === (side > 0 ? last : 0);
    const isPolar = side * edge > 90 || (isOutermost && 90 - side * centres[n] < REACHES_POLE * gap);
    return isPolar ? side * 90 : edge;
  };
  const starts = yield* numbersFrom(centres.length, (n) => edgeOf(n, -1));
  return { centres, starts, ends: yield* numbersFrom(centres.length, (n) => edgeOf(n, 1)), isGuessed: last === 0 };
}

/** Cells by their pairs of bounds; nothing if those cannot be theirs. */
export function* axisFromBounds(
  centres: Float64Array,
  pairs: Float64Array,
  kind: AxisKind,
): Steps<GridAxis | undefined> {
  const [starts, ends] = [new Float64Array(centres.length), new Float64Array(centres.length)];
  let fits = true;
  yield* inSlices(centres.length, (start, end) => {
    for (let n = start; n < end; n++) {
      const [low, high] = edgesOf(centres[n], pairs[2 * n], pairs[2 * n + 1], kind);
      const margin = high - low + Math.abs(centres[n]) * 1e-7;
      if (!(centres[n] >= low - margin && centres[n] <= high + margin)) fits = false;
      [starts[n], ends[n]] = [low, high];
    }
  });
  return fits && starts.some((start, n) => ends[n] > start) ? { centres, starts, ends } : undefined;
}

function edgesOf(centre: number, first: number, second: number, kind: AxisKind): [number, number] {
  const [low, high] = [Math.min(first, second), Math.max(first, second)];
  if (kind === 'latitude') return [Math.max(low, -90), Math.min(high, 90)];
  if (kind === 'length' || (low < centre && centre < high)) return [low, high];
  if (high - low >= 360) return [centre - 180, centre + 180];
  // The cell at 0 may run from 359.5 to 0.5.
  const [one, other] = [first, second].map((edge) => centre + normalLongitude(edge - centre));
  return [Math.min(one, other), Math.max(one, other)];
}
