import type { MultiArray } from '../array/index.js';
import { rowMajorBoxes } from '../array/indexing/boxes.js';
import { positionsWhere } from '../array/indexing/number-lists.js';
import { numbersOf } from '../array/read-steps.js';
import { NetcdfError } from '../errors.js';
import { type Coordinate, viewOf } from '../labelled/labelled-array.js';
import type { Steps } from '../steps.js';

const VALUES_AT_ONCE = 2 ** 20;

/** The last dimensions of an array, at the start of each of the others. */
export function planeOf(values: MultiArray, rank = 2): MultiArray {
  return values.rank > rank ? planeOf(values.slice(0, 0), rank) : values;
}

/** Whether any plane of an array differs from the first. All are read, unless one does. */
export function* planesDiffer(values: MultiArray, rank: number): Steps<boolean> {
  if (values.size === 0 || values.shape.slice(0, -rank).every((length) => length === 1)) return false;
  const first = yield* numbersOf(planeOf(values, rank));
  for (const box of rowMajorBoxes(values.shape, Math.max(first.length, VALUES_AT_ONCE))) {
    const planes = yield* numbersOf(values.view(box));
    const changed = yield* positionsWhere(planes.length, (n) => !Object.is(planes[n], first[n % first.length]));
    if (changed.length > 0) return true;
  }
  return false;
}

/**
 * Whether a grid is anywhere else at any step. WRF and others repeat a fixed grid at every time.
 * @param around - the rows and the columns that matter; all by default. No other cell can take the place of theirs
 * unless their neighbours move, so the rest of a long run need not be read
 */
export function* isMoving(degrees: readonly Coordinate[], around?: readonly ArrayLike<number>[]): Steps<boolean> {
  for (const { values } of degrees.filter((each) => each.values.rank > 2)) {
    let part = values;
    for (const [n, positions] of (around ?? []).entries()) {
      const dim = values.rank - 2 + n;
      part = viewOf(part, dim, yield* withNeighbours(positions, values.shape[dim]));
    }
    if (yield* planesDiffer(part, 2)) return true;
  }
  return false;
}

/** Throws unless some cells, each a row and a column, have one place at all steps. */
export function* checkFixed(degrees: readonly Coordinate[], cells?: readonly (readonly number[])[]): Steps {
  const [{ name, dimensions }] = degrees;
  if (dimensions.length <= 2) return;
  const around = cells && [0, 1].map((dim) => cells.map((cell) => cell[dim]));
  if (!(yield* isMoving(degrees, around))) return;
  const steps = dimensions.slice(0, -2).join(', ');
  throw new NetcdfError('UNSUPPORTED', `${name} changes along ${steps}; select one step of that first`);
}

function* withNeighbours(positions: ArrayLike<number>, length: number): Steps<Float64Array> {
  const marks = new Uint8Array(length);
  for (let n = 0; n < positions.length; n++) marks.fill(1, Math.max(0, positions[n] - 1), positions[n] + 2);
  return yield* positionsWhere(length, (n) => marks[n] === 1);
}
