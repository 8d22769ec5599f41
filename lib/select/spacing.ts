import { placeAmong } from '../array/indexing/number-lists.js';

/** How many steps on each side of a value tell how its axis is spaced there. */
const STEPS_SEEN = 4;
/** A gap of more than this many usual steps is a hole. One value that is left out makes a gap of two. */
const HOLE = 1.8;
/** Steps that differ by less than this part are alike, as the lengths of months are. */
const ALIKE = 0.12;

/** How an axis is spaced around a value. */
export interface Spacing {
  /** The nearest values at or below it, and above it. */
  readonly below?: number;
  readonly above?: number;
  /** The step to be expected there; none if the axis has one value. */
  readonly usualStep?: number;
  /** The shortest step thereabouts. */
  readonly shortestStep?: number;
  /** Whether all the steps thereabouts are alike, but for the one that it lies in. */
  readonly isEven: boolean;
  /** Whether it lies past an end of the axis, or where values are left out. */
  readonly isUncovered: boolean;
}

/** The spacing of sorted keys, which may repeat, around one more. */
export function spacingAround(keys: Float64Array, key: number): Spacing {
  const [lower, upper]: number[][] = [[], []];
  const start = placeAmong(keys, key, true);
  for (let at = start; at > 0 && lower.length <= STEPS_SEEN; at = placeAmong(keys, keys[at - 1]))
    lower.push(keys[at - 1]);
  for (let at = start; at < keys.length && upper.length <= STEPS_SEEN; at = placeAmong(keys, keys[at], true))
    upper.push(keys[at]);
  const [below, above] = [lower.at(0), upper.at(0)];
  const gap = below === undefined || above === undefined ? undefined : above - below;
  const sides = [lower, upper].map((side) => side.slice(1).map((next, n) => Math.abs(next - side[n])));
  const usualStep = usualOf(sides) ?? gap;
  return {
    below,
    above,
    usualStep,
    shortestStep: usualStep && Math.min(...sides.flat(), gap ?? usualStep),
    isEven: sides.flat().every((step) => isAlike(step, usualStep ?? step)),
    isUncovered: gap === undefined || gap > HOLE * (usualStep ?? gap),
  };
}

function isAlike(step: number, usual: number): boolean {
  return Math.abs(step - usual) <= ALIKE * usual;
}

/** The step that most are alike with. Where steps vary, as those of levels do, a long one among the nearest. */
function usualOf(sides: readonly number[][]): number | undefined {
  const steps = sides.flat().sort((a, b) => a - b);
  if (steps.length === 0) return undefined;
  const median = steps[steps.length >> 1];
  const alike = steps.filter((step) => isAlike(step, median));
  return 2 * alike.length > steps.length ? median : Math.max(median, ...sides.map((side) => side[0] ?? 0));
}
