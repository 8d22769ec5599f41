import { placeAmong, type Sorted, sorted } from '../array/indexing/number-lists.js';
import { shortestFloat32 } from '../array/number-text.js';
import { coveringRange, eastward, widthEastward } from '../geo/longitude.js';
import { runSync, type Steps } from '../steps.js';
import { type Spacing, spacingAround } from './spacing.js';

/** The part of a step by which arithmetic may have moved a coordinate off its round value. */
const SLACK = 1e-6;

/** How far the nearest value may lie from the one that is looked up. */
export interface Reach {
  /** As the caller gave it. Nothing else counts then. */
  readonly tolerance?: number;
  /** The part of the usual step that is reached into a hole, or past an end. */
  readonly share: number;
  /** The part that is reached past an end, if that is more. */
  readonly endShare?: number;
  /** Where there is only one value, and so no step. */
  readonly lone: number;
}

/** The numbers along a coordinate, in any order and with NaN for missing ones, and the searches among them. */
export class Ruler {
  #sorted?: Sorted & { readonly west: number };
  #precision?: { readonly isSingle: boolean; readonly smallestStep: number };

  /** @param isLongitude - whether values 360 apart are the same */
  constructor(
    readonly values: Float64Array,
    readonly isLongitude = false,
  ) {}

  /** The least and the greatest value; none if all are missing. */
  get ends(): [number, number] | undefined {
    let [least, most] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    for (let n = 0; n < this.values.length; n++) {
      const value = this.values[n];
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
    const ends = this.ends?.map((end) => this.textOf(end));
    return ends ? `runs from ${ends[0]} to ${ends[1]}` : 'has no values';
  }

  /** One of the values, with no more digits than were stored. */
  textOf(value: number): string {
    return `${this.#isSingle ? shortestFloat32(value) : value}`;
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
    const slack = this.#smallestStep * SLACK;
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
  acrossSeam(positions: ArrayLike<number>, low: number, high: number): number[] {
    const { values } = this;
    const margin = this.#smallestStep / 4;
    const closes = (n: number) => values[n] === high && high - low === 360 && values.includes(low);
    const offsetOf = (n: number) => (closes(n) ? 360 : eastward(values[n] - low + margin) - margin);
    const isFalling = this.#turn(-1) < this.#turn(1) && !(values[0] < values[1] && values.length === 2);
    const ordered = Array.from(positions).sort((a, b) => (offsetOf(a) - offsetOf(b)) * (isFalling ? -1 : 1));
    return ordered.filter(
      (n, at) =>
        at === 0 || Math.abs(values[n] - values[ordered[at - 1]]) !== 360 || offsetOf(n) !== offsetOf(ordered[at - 1]),
    );
  }

  /** Sorts the values for the searches below, which otherwise do it at one go. */
  *sort(): Steps<Sorted & { readonly west: number }> {
    if (this.#sorted) return this.#sorted;
    const present = this.isLongitude ? this.values.filter(Number.isFinite) : [];
    const west = present.length > 0 ? coveringRange(present).west : 0;
    // Rounding must not send the westernmost value the whole way round.
    const keys = this.isLongitude ? this.values.map((lon) => eastward(lon - west + 1e-9) - 1e-9) : this.values;
    this.#sorted = { ...(yield* sorted(keys)), west };
    return this.#sorted;
  }

  /** The first position of the nearest value, if that is within reach. */
  nearest(target: number, { tolerance, share, endShare = share, lone }: Reach): number | undefined {
    const key = this.#keyOf(target);
    const { below, above, usualStep, isUncovered } = this.spacingAt(target);
    const best = below === undefined || (above !== undefined && above - key < key - below) ? above : below;
    if (best === undefined) return undefined;
    const exact = this.isLongitude && best === key ? this.values.indexOf(target) : -1;
    const position = exact >= 0 ? exact : this.#firstWith(best);
    const isPastEnd = below === undefined || above === undefined;
    const usual = usualStep === undefined ? lone : (isPastEnd ? endShare : share) * usualStep;
    const reach = tolerance ?? (isUncovered ? usual : Number.POSITIVE_INFINITY);
    return Math.abs(best - key) <= reach + this.#roundingOf(this.values[position]) ? position : undefined;
  }

  /** The greatest difference between two values that have none between them. */
  get widestStep(): number {
    return this.#order.keys.reduce((widest, key, n, keys) => (n > 0 ? Math.max(widest, key - keys[n - 1]) : 0), 0);
  }

  spacingAt(target: number): Spacing {
    return spacingAround(this.#order.keys, this.#keyOf(target));
  }

  /** The first positions of the values next below and next above, where there are such. */
  neighboursOf(target: number): number[] {
    const { below, above } = this.spacingAt(target);
    return [below, above].flatMap((key) => (key === undefined ? [] : this.#firstWith(key)));
  }

  /** Every position that has the same value as this one. */
  equalsOf(position: number): Float64Array {
    if (this.isLongitude) return Float64Array.of(position);
    const { keys, positions } = this.#order;
    const value = this.values[position];
    return positions.subarray(placeAmong(keys, value), placeAmong(keys, value, true));
  }

  /** The positions of the values from `start` up to but not including `end`, in the order of the values. */
  from(start: number, end: number): Float64Array {
    const { keys, positions } = this.#order;
    return positions.subarray(placeAmong(keys, start), placeAmong(keys, end));
  }

  get #order() {
    return this.#sorted ?? runSync(this.sort());
  }

  #firstWith(key: number): number {
    return this.#order.positions[placeAmong(this.#order.keys, key)];
  }

  /** A longitude is counted from the western end, and lies before it if that end is the nearer. */
  #keyOf(target: number): number {
    if (!this.isLongitude) return target;
    const { keys, west } = this.#order;
    const key = eastward(target - west + 1e-9) - 1e-9;
    return 360 - key < key - keys[keys.length - 1] ? key - 360 : key;
  }

  /** How far storage or arithmetic may have moved a value. */
  #roundingOf(value: number): number {
    const isRounded = this.#isSingle && !Number.isInteger(value);
    return this.#smallestStep * SLACK + (isRounded ? Math.abs(value) * 2 ** -24 : 0);
  }

  /** The degrees covered by going from each longitude to the next, always east (1) or always west (-1). */
  #turn(direction: number): number {
    const { values } = this;
    let sum = 0;
    for (let n = 1; n < values.length && sum <= 720; n++) sum += eastward(direction * (values[n] - values[n - 1]));
    return sum;
  }

  get #isSingle(): boolean {
    this.#precision ??= precisionOf(this.values);
    return this.#precision.isSingle;
  }

  get #smallestStep(): number {
    this.#precision ??= precisionOf(this.values);
    return this.#precision.smallestStep;
  }
}

/** Whether `float32` holds all the values, and the least difference between neighbours, up to 1. */
function precisionOf(values: Float64Array) {
  let [isSingle, smallestStep] = [true, 1];
  for (let n = 0; n < values.length; n++) {
    const value = values[n];
    if (Math.fround(value) !== value && !Number.isNaN(value)) isSingle = false;
    const step = n > 0 ? Math.abs(value - values[n - 1]) : 0;
    if (step > 0 && step < smallestStep) smallestStep = step;
  }
  return { isSingle, smallestStep };
}
