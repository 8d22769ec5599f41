import { shortestFloat32 } from '../../array/number-text.js';
import { coveringRange, eastward, widthEastward } from '../../geo/longitude.js';

/** The part of a step by which arithmetic may have moved a coordinate off its round value. */
const SLACK = 1e-6;

/** The numbers along a coordinate, in any order and with NaN for missing ones, and the searches among them. */
export class Ruler {
  #sorted?: {
    readonly keys: Float64Array;
    readonly positions: number[];
    readonly west: number;
    readonly reach: number;
  };
  readonly #isSingle: boolean;

  /** @param isLongitude - whether values 360 apart are the same */
  constructor(
    readonly values: Float64Array,
    private readonly isLongitude = false,
  ) {
    this.#isSingle = values.every((value) => Number.isNaN(value) || Math.fround(value) === value);
  }

  /** The least and the greatest value; none if all are missing. */
  get ends(): [number, number] | undefined {
    let [least, most] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    for (const value of this.values) {
      if (value < least) least = value;
      if (value > most) most = value;
    }
    return least <= most ? [least, most] : undefined;
  }

  /** Whether longitudes all run one way, and no more than once round the earth, as those of a grid do. */
  get isOrdered(): boolean {
    return this.#turn(1) <= 360 + 1e-3 || this.#turn(-1) <= 360 + 1e-3;
  }

  /** The range that exists, for a message. */
  get extent(): string {
    const ends = this.ends?.map((end) => (this.#isSingle ? shortestFloat32(end) : end));
    return ends ? `runs from ${ends[0]} to ${ends[1]}` : 'has no values';
  }

  /** The positions of the values from `low` to `high`, in stored order; longitudes run east from `low`. */
  between(low: number | undefined, high: number | undefined): number[] {
    const isInside = this.rangeTest(low, high);
    const positions: number[] = [];
    for (let n = 0; n < this.values.length; n++) if (isInside(this.values[n])) positions.push(n);
    return positions;
  }

  /** Whether a value lies in a range, give or take the rounding of what was stored. */
  rangeTest(low: number | undefined, high: number | undefined): (value: number) => boolean {
    const slack = this.#smallestStep() * SLACK;
    const stored = (end: number) => (this.#isSingle ? Math.fround(end) : end);
    const within = (from: number, to: number) => {
      const [least, most] = [Math.min(from, stored(from)) - slack, Math.max(to, stored(to)) + slack];
      return (value: number) => value >= least && value <= most;
    };
    if (low === undefined || high === undefined)
      return within(low ?? Number.NEGATIVE_INFINITY, high ?? Number.POSITIVE_INFINITY);
    if (!this.isLongitude || !Number.isFinite(low + high)) return within(Math.min(low, high), Math.max(low, high));
    const [west, width] = [eastward(low), widthEastward(low, high)];
    const turns = [-720, -360, 0, 360].map((turn) => within(west + turn, west + turn + width));
    return (value) => turns.some((isInside) => isInside(value));
  }

  /**
   * Puts the longitudes of a range in the order of a grid that has no seam inside it. A meridian that the grid holds
   * at both its ends comes once.
   */
  acrossSeam(positions: readonly number[], low: number, high: number): number[] {
    const { values } = this;
    const margin = this.#smallestStep() / 4;
    const closes = (n: number) => values[n] === high && high - low === 360 && values.includes(low);
    const offsetOf = (n: number) => (closes(n) ? 360 : eastward(values[n] - low + margin) - margin);
    const isFalling = this.#turn(-1) < this.#turn(1) && !(values[0] < values[1] && values.length === 2);
    const ordered = positions.toSorted((a, b) => (offsetOf(a) - offsetOf(b)) * (isFalling ? -1 : 1));
    return ordered.filter(
      (n, at) =>
        at === 0 || Math.abs(values[n] - values[ordered[at - 1]]) !== 360 || offsetOf(n) !== offsetOf(ordered[at - 1]),
    );
  }

  /**
   * The position of the nearest value; none if that is further away than any two neighbours are from each other.
   * @param loneReach - how far is near where there is only one value
   */
  nearest(target: number, loneReach: number): number | undefined {
    const { keys, positions, west, reach } = this.#sort();
    const key = this.isLongitude ? eastward(target - west) : target;
    const above = firstAtLeast(keys, key);
    const candidates = [above - 1, above, ...(this.isLongitude ? [0] : [])].filter((at) => at >= 0 && at < keys.length);
    const distance = (at: number) =>
      Math.min(Math.abs(keys[at] - key), this.isLongitude ? 360 - Math.abs(keys[at] - key) : Number.POSITIVE_INFINITY);
    const [best] = candidates.sort((a, b) => distance(a) - distance(b));
    if (best === undefined || !(distance(best) <= (reach || loneReach))) return undefined;
    const exact = this.isLongitude && distance(best) === 0 ? this.values.indexOf(target) : -1;
    return exact >= 0 ? exact : positions[firstAtLeast(keys, keys[best])];
  }

  /** The degrees covered by going from each longitude to the next, always east (1) or always west (-1). */
  #turn(direction: number): number {
    return this.values.reduce((sum, lon, n) => sum + eastward(direction * (lon - this.values[Math.max(0, n - 1)])), 0);
  }

  #sort() {
    if (this.#sorted) return this.#sorted;
    const { values } = this;
    const present = [...values.keys()].filter((n) => Number.isFinite(values[n]));
    const west = this.isLongitude && present.length > 0 ? coveringRange(present.map((n) => values[n])).west : 0;
    // Rounding must not send the westernmost value the whole way round.
    const keyOf = (n: number) => (this.isLongitude ? eastward(values[n] - west + 1e-9) - 1e-9 : values[n]);
    const positions = present.sort((a, b) => keyOf(a) - keyOf(b));
    const keys = Float64Array.from(positions, keyOf);
    const reach = keys.reduce((widest, key, n) => Math.max(widest, key - keys[Math.max(0, n - 1)]), 0);
    this.#sorted = { keys, positions, west, reach };
    return this.#sorted;
  }

  #smallestStep(): number {
    const { values } = this;
    let smallest = Number.POSITIVE_INFINITY;
    for (let n = 1; n < values.length; n++) {
      const step = Math.abs(values[n] - values[n - 1]);
      if (step > 0 && step < smallest) smallest = step;
    }
    return Math.min(smallest, 1);
  }
}

function firstAtLeast(sorted: Float64Array, key: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < key) low = middle + 1;
    else high = middle;
  }
  return low;
}
