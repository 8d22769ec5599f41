import { MultiArrayImpl } from '../../../array/index.js';
import { numbersFrom, positionsWhere } from '../../../array/indexing/number-lists.js';
import { numbersOf, valuesOf } from '../../../array/read-steps.js';
import { groupsAround } from '../../../cf/feature-type.js';
import { NetcdfError } from '../../../errors.js';
import { coordinateFrom } from '../../../labelled/from-variable.js';
import type { Coordinate, LabelledArray } from '../../../labelled/labelled-array.js';
import { broadcast } from '../../../labelled/masked-array.js';
import { Attribute } from '../../../model/attribute.js';
import type { Steps } from '../../../steps.js';
import { asNumbers } from '../data/values.js';

/** The rays of one sweep of a volume. */
export interface SweepRays {
  readonly positions: Float64Array;
  /** How many sweeps the selection has rays of. */
  readonly count: number;
}

/** Two of the variables beside a subset's own; nothing unless both are there. */
function* pairOf({ parts }: LabelledArray, names: readonly [string, string]): Steps<Float64Array[] | undefined> {
  const [first, second] = names.map((name) => parts.variable?.group?.findVariable(name));
  return first && second && [yield* numbersOf(first), yield* numbersOf(second)];
}

/**
 * CfRadial 1 has all the sweeps of a volume along one dimension, and says where each starts and ends.
 * @param wanted - the index of a sweep in the file; the first that is selected by default
 */
export function* raysOfSweep(subset: LabelledArray, rays: string, wanted: number | undefined): Steps<SweepRays> {
  const { length, indexAt } = subset.dimensions[subset.dimOf(rays)];
  const limits = yield* pairOf(subset, ['sweep_start_ray_index', 'sweep_end_ray_index']);
  const [starts, ends] = limits ?? [[0], [Infinity]];
  const sweeps = yield* numbersFrom(length, (n) =>
    starts.findIndex((start, k) => indexAt(n) >= start && indexAt(n) <= ends[k]),
  );
  const found = [...new Set(sweeps)].filter((sweep) => sweep >= 0);
  if (wanted !== undefined && !found.includes(wanted)) {
    const others = found.length > 1 ? `sweeps ${found[0]} to ${found.at(-1)}` : `only sweep ${found[0] ?? 0}`;
    throw new NetcdfError('INVALID_RANGE', `there is no sweep ${wanted}: it has ${others}`);
  }
  return {
    positions: yield* positionsWhere(length, (n) => sweeps[n] === (wanted ?? found[0] ?? -1)),
    count: found.length,
  };
}

/**
 * Where the rays of a CfRadial 1 volume differ in length, its gates all lie along `n_points`. This gives the rays and
 * the range that they would have, without values; `withGatesOf` then reads those of some rays.
 */
export function asRaysAndRange(subset: LabelledArray): LabelledArray | undefined {
  const [{ name, length, origin }] = subset.dimensions;
  const axes = ['time', 'range'].flatMap((each) => subset.parts.variable?.group?.findVariable(each) ?? []);
  if (subset.rank !== 1 || name !== 'n_points' || length !== origin?.length) return undefined;
  if (axes.length < 2 || axes.some(({ rank }) => rank !== 1)) return undefined;
  const dimensions = axes.map((axis) => ({
    name: axis.name,
    length: axis.size,
    origin: axis.dimensions[0],
    indexAt: Number,
  }));
  const nothing = { dimensions: [], values: new MultiArrayImpl('float32', []) };
  return subset.with({
    dimensions,
    coordinates: axes.map((axis) => coordinateFrom(axis, [axis.name])),
    values: broadcast(nothing, ['time', 'range'], [axes[0].size, axes[1].size]),
    masks: undefined,
  });
}

/** Fills some rays of `asRaysAndRange` from the gates along `n_points`, and ends them where the longest does. */
export function* withGatesOf(points: LabelledArray, rays: LabelledArray): Steps<LabelledArray | undefined> {
  const layout = yield* pairOf(points, ['ray_start_index', 'ray_n_gates']);
  if (!layout) return undefined;
  const [{ length, indexAt }, range] = rays.dimensions;
  const [starts, counts] = layout.map((all) => Array.from({ length }, (_, ray) => all[indexAt(ray)]));
  if (
    !starts.every(
      (start, ray) =>
        start >= 0 && counts[ray] >= 0 && counts[ray] <= range.length && start + counts[ray] <= points.size,
    )
  )
    throw new NetcdfError('CORRUPT', 'ray_start_index and ray_n_gates point outside n_points, or beyond the range');
  const width = Math.max(2, ...counts);
  const values = new Float32Array(length * width).fill(Number.NaN);
  for (const [ray, start] of starts.entries())
    values.set(yield* asNumbers(yield* valuesOf(points.clip(0, start, counts[ray])), points), ray * width);
  const cut = rays.take(range.name, { first: 0, stride: 1, length: width });
  return cut.with({ values: new MultiArrayImpl([length, width], values), isMissing: Number.isNaN });
}

/** ODIM has no coordinates: its rays go evenly round from north, and attributes give the gates. */
export function withOdimCoordinates(subset: LabelledArray): LabelledArray {
  const where = groupsAround(subset.parts.variable)
    .map((group) => group.findGroup('where'))
    .find((group) => group?.findAttribute('rscale'));
  const [rays, step, start = 0, elevation] = ['nrays', 'rscale', 'rstart', 'elangle'].map(
    (name) => where?.findAttribute(name)?.number,
  );
  if (subset.rank !== 2 || !rays || !step || elevation === undefined || where?.findAttribute('startaz')) return subset;
  const along = (dim: number, name: string, units: string, valueAt: (index: number) => number): Coordinate => {
    const { length, indexAt, name: dimension } = subset.dimensions[dim];
    const values = new MultiArrayImpl(
      [length],
      Float64Array.from({ length }, (_, n) => valueAt(indexAt(n))),
    );
    return {
      name,
      dimensions: [dimension],
      attributes: [new Attribute('units', units)],
      values,
      isMissing: Number.isNaN,
    };
  };
  const range = along(1, 'range', 'm', (gate) => start * 1000 + (gate + 0.5) * step);
  return subset.with({
    dimensions: subset.dimensions.with(1, { ...subset.dimensions[1], name: 'range' }),
    coordinates: [
      { ...range, dimensions: ['range'] },
      along(0, 'azimuth', 'degrees', (ray) => ((ray + 0.5) * 360) / rays),
      along(0, 'elevation', 'degrees', () => elevation),
    ],
  });
}
