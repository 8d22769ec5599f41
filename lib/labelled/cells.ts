import { isNumeric } from '../array/dtype.js';
import { numbersFrom, positionsWhere } from '../array/indexing/number-lists.js';
import type { Steps } from '../steps.js';
import type { Coordinate } from './labelled-array.js';

/** Where the cell of each value of a coordinate starts and ends; NaN where that is not known. */
export interface Cells {
  readonly starts: Float64Array;
  readonly ends: Float64Array;
}

/** Whether a coordinate has two edges for each value. Those of a climatology span many years, and place nothing. */
export function hasCells({ bounds, attributes }: Coordinate): boolean {
  const isClimatology = attributes.some(({ name }) => name === 'climatology');
  return bounds !== undefined && isNumeric(bounds.dtype) && bounds.shape.at(-1) === 2 && !isClimatology;
}

/**
 * The cells that pairs of edges describe, unless the edges cannot be those of the values.
 * @param warn - is told if they cannot
 */
export function* cellsOf(
  name: string,
  values: Float64Array,
  edges: Float64Array,
  warn: (message: string) => void,
): Steps<Cells | undefined> {
  const starts = yield* numbersFrom(values.length, (n) => Math.min(edges[2 * n], edges[2 * n + 1]));
  const ends = yield* numbersFrom(values.length, (n) => Math.max(edges[2 * n], edges[2 * n + 1]));
  const astray = yield* positionsWhere(values.length, (n) => {
    const margin = ends[n] - starts[n] + Math.abs(values[n]) * 1e-7;
    return values[n] < starts[n] - margin || values[n] > ends[n] + margin;
  });
  if (astray.length === 0) return { starts, ends };
  warn(`the bounds of ${name} are ignored, since some lie far from their values`);
  return undefined;
}

/** The cells at some positions. */
export function cellsAt(cells: Cells | undefined, positions: Float64Array): Cells | undefined {
  return cells && { starts: positions.map((n) => cells.starts[n]), ends: positions.map((n) => cells.ends[n]) };
}

/** Of some positions, the one with exactly this value, or else the one whose cell holds it. */
export function holderAmong(
  candidates: readonly number[],
  values: Float64Array,
  { starts, ends }: Cells,
  target: number,
): number | undefined {
  return (
    candidates.find((n) => values[n] === target) ??
    candidates.find((n) => starts[n] <= target && target < ends[n]) ??
    candidates.find((n) => ends[n] === target)
  );
}
