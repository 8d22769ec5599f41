import { placeAmong } from '../../array/indexing/number-lists.js';
import type { Steps } from '../../steps.js';
import { type AxisKind, eastOf, type OrderedAxis, orderedAxisOf } from '../cells/axis-edges.js';
import type { GridAxis } from '../cells/grid.js';
import type { AddLink } from './links.js';

/** How far single precision may have moved a coordinate, as a part of the largest; but at most this part of a step. */
export const ROUNDING = { ofValue: 2 ** -23, ofStep: 1e-3 };

/** Finds the positions along an axis that a value takes from. */
export class AxisSearch {
  readonly #ordered: OrderedAxis;
  readonly #kind: AxisKind;
  readonly #tolerance: number;
  /** How far beyond an end a place may land that was on it before it was rounded and projected. */
  readonly #overhang: number;
  /** Whether it is of longitudes that go all the way round. */
  readonly isClosed: boolean;

  private constructor(ordered: OrderedAxis, kind: AxisKind) {
    const { values, gaps } = ordered;
    const largest = Math.max(Math.abs(values[0]), Math.abs(values[values.length - 1]), 1e-3);
    const shortest = gaps.reduce((least, gap) => Math.min(least, gap || least), Number.POSITIVE_INFINITY);
    this.#ordered = ordered;
    this.#kind = kind;
    this.#tolerance = Math.min(ROUNDING.ofValue * largest, ROUNDING.ofStep * shortest);
    this.#overhang = Number.isFinite(shortest) ? ROUNDING.ofStep * shortest : 0;
    this.isClosed = !gaps.includes(Number.NaN);
  }

  static *of(centres: Float64Array, kind: AxisKind): Steps<AxisSearch> {
    return new AxisSearch(yield* orderedAxisOf(centres, kind), kind);
  }

  /** The position of the least value (-1) or of the greatest (1). */
  endAt(side: number): number {
    return this.#ordered.positions.at(side > 0 ? -1 : 0) as number;
  }

  /** Links to the values on either side, by nearness; none beyond the ends, or in a hole. */
  between(given: number, add: AddLink): void {
    const { values, positions, gaps } = this.#ordered;
    const value = this.#inTurn(given);
    const below = placeAmong(values, value + this.#tolerance, true) - 1;
    const past = value - values[below];
    if (past <= this.#tolerance) add(positions[below], 1);
    else if (past < gaps[below]) {
      add(positions[below], 1 - past / gaps[below]);
      add(positions[(below + 1) % values.length], past / gaps[below]);
    } else if (past <= this.#overhang) add(positions[below], 1);
    else if (values[below + 1] - value <= this.#overhang) add(positions[below + 1], 1);
  }

  /** Links to the nearest value. Beyond the ends and in a hole, that reaches only as far as its cell does. */
  nearest(given: number, { centres, starts, ends, isGuessed }: GridAxis, add: AddLink): void {
    const { values, positions, gaps } = this.#ordered;
    const value = this.#inTurn(given);
    const below = placeAmong(values, value, true) - 1;
    const wraps = this.#kind === 'longitude' && below === values.length - 1;
    const [low, high] = [positions[below], positions[wraps ? 0 : below + 1]];
    const [past, short] = [value - values[below], (wraps ? values[0] + 360 : values[below + 1]) - value];
    // Halfway between two rows, the one nearer to the pole is nearer on the sphere.
    const prefersLow = past === short ? this.#kind !== 'latitude' || value < 0 : past < short;
    if (gaps[below] > 0) add(prefersLow ? low : high, 1);
    else if (past <= (isGuessed ? 0 : ends[low] - centres[low]) + this.#tolerance) add(low, 1);
    else if (short <= (isGuessed ? 0 : centres[high] - starts[high]) + this.#tolerance) add(high, 1);
  }

  #inTurn(value: number): number {
    return this.#kind === 'longitude' ? eastOf(this.#ordered.values[0], value) : value;
  }
}
