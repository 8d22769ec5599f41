import { logTicks, type Tick } from './ticks.js';

/** One side of a picture, or its colour bar. */
export interface Axis {
  readonly label: string;
  /** The value at the left or the bottom. */
  readonly start: number;
  /** The value at the right or the top. */
  readonly end: number;
  readonly isLog?: boolean;
  ticks(count: number): Tick[];
}

/** A lowest and a highest value. */
export type Range = readonly [low: number, high: number];

/** A logarithmic axis between two values above zero, which may be the same. */
export function logAxis(label: string, [low, high]: Range): Axis {
  const [start, end] = low === high ? [low / 2, high * 2] : [low, high];
  return { label, start, end, isLog: true, ticks: (count) => logTicks(start, end, count) };
}

/** How far along an axis a value lies, from 0 to 1. */
export function fractionAlong({ start, end, isLog }: Axis, value: number): number {
  if (isLog) return (Math.log(Math.max(0, value)) - Math.log(start)) / (Math.log(end) - Math.log(start));
  // Halved, so that the span of the largest doubles does not overflow.
  return (value / 2 - start / 2) / (end / 2 - start / 2);
}

/** Which of `pixels` along an axis holds a value, or is nearest to it. */
export function pixelAlong(axis: Axis, value: number, pixels: number): number {
  return Math.min(pixels - 1, Math.max(0, Math.floor(fractionAlong(axis, value) * pixels)));
}

/** The value at the middle of one of `pixels` along a linear axis. */
export function valueOfPixel({ start, end }: Axis, pixel: number, pixels: number): number {
  return start + ((pixel + 0.5) / pixels) * (end - start);
}

/** The lowest and the highest of the finite values that it has been given. */
export class RangeFinder {
  #low = Infinity;
  #high = -Infinity;

  /** @param floor - only values above it count */
  constructor(private readonly floor = -Infinity) {}

  add(value: number): void {
    if (!(value > this.floor && value < Infinity)) return;
    if (value < this.#low) this.#low = value;
    if (value > this.#high) this.#high = value;
  }

  get range(): Range | undefined {
    return this.#low <= this.#high ? [this.#low, this.#high] : undefined;
  }
}

/** The range that holds several. */
export function unionOf(ranges: readonly (Range | undefined)[]): Range | undefined {
  const finder = new RangeFinder();
  for (const end of ranges.flatMap((range) => range ?? [])) finder.add(end);
  return finder.range;
}
