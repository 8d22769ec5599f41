import { inSlices } from '../../../array/indexing/number-lists.js';
import type { Steps } from '../../../steps.js';
import type { Reader } from '../data/values.js';
import { type Axis, pixelAlong, type RangeFinder } from '../page/axis.js';
import type { LineSet } from './line-set.js';

/** Where a value lies along its line, and the value. */
export type Sample = readonly [position: number, value: number];

/** Where each sample of a step starts among its numbers. */
const [FIRST, LOWEST, HIGHEST, LAST, STEP_LENGTH] = [0, 2, 4, 6, 8];
const [EMPTY, GAP, FILLED] = [0, 1, 2];

/**
 * A line of any length, in bounded memory. Of the values in one step of a pixel along it, only the first, lowest, highest
 * and last are kept, which draws the same line. Values may come in any order.
 */
export class Trace {
  /** How many values it has been given, missing ones included. */
  count = 0;
  readonly #states: Uint8Array;
  readonly #samples: Float64Array;

  constructor(steps: number) {
    this.#states = new Uint8Array(steps);
    this.#samples = new Float64Array(steps * STEP_LENGTH);
  }

  add(step: number, position: number, value: number): void {
    const samples = this.#samples;
    const at = step * STEP_LENGTH;
    const isNew = this.#states[step] !== FILLED;
    this.count++;
    if (Number.isNaN(value)) {
      if (isNew) this.#states[step] = GAP;
      return;
    }
    this.#states[step] = FILLED;
    if (isNew || position < samples[at + FIRST]) this.#keep(at + FIRST, position, value);
    if (isNew || value < samples[at + LOWEST + 1]) this.#keep(at + LOWEST, position, value);
    if (isNew || value > samples[at + HIGHEST + 1]) this.#keep(at + HIGHEST, position, value);
    if (isNew || position >= samples[at + LAST]) this.#keep(at + LAST, position, value);
  }

  #keep(at: number, position: number, value: number): void {
    this.#samples[at] = position;
    this.#samples[at + 1] = value;
  }

  /** The unbroken stretches. A gap shows if it fills a step. */
  runs(): Sample[][] {
    const runs: Sample[][] = [[]];
    this.#states.forEach((state, step) => {
      if (state === EMPTY) return;
      if (state === GAP) runs.push([]);
      else runs[runs.length - 1].push(...this.#samplesOf(step));
    });
    return runs.filter((run) => run.length > 0);
  }

  #samplesOf(step: number): Sample[] {
    const at = step * STEP_LENGTH;
    return [FIRST, LOWEST, HIGHEST, LAST]
      .map((offset): Sample => [this.#samples[at + offset], this.#samples[at + offset + 1]])
      .sort(([a], [b]) => a - b)
      .filter(([position, value], n, all) => position !== all[n - 1]?.[0] || value !== all[n - 1][1]);
  }
}

/** Where lines are traced. */
export interface Tracing {
  readonly axis: Axis;
  readonly steps: number;
  /** Puts a set's own positions on the axis. */
  readonly convert: (position: number) => number;
  /** Is told of every value. */
  readonly finder: RangeFinder;
}

/** Reads all the lines of a set in one pass. */
export function* tracesOf(
  { subset, course, members }: LineSet,
  { axis, steps, convert, finder }: Tracing,
  reader: Reader,
): Steps<Trace[]> {
  const traces = Array.from({ length: members?.labels.length ?? 1 }, () => new Trace(steps));
  const companions = members ? [course.positions, members.owners] : [course.positions];
  const floor = reader.isLog ? 0 : -Infinity;
  yield* reader.forEachPiece(subset, { companions }, ({ values, companions: [positions, owners], inside }) =>
    inSlices(values.length, (start, end) => {
      for (let n = start; n < end; n++) {
        const trace = traces[owners ? owners[n] : 0];
        const position = convert(positions[n]);
        if (!trace || !Number.isFinite(position) || inside?.[n] === 0) continue;
        const value = values[n] > floor && values[n] < Infinity ? values[n] : Number.NaN;
        trace.add(pixelAlong(axis, position, steps), position, value);
        finder.add(value);
      }
    }),
  );
  return traces;
}
