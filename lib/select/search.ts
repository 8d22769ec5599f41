import type { Steps } from '../steps.js';
import type { CoordinateValue, WantedRange } from './selector.js';

/** A coordinate that has been read, as numbers or as dates, and the searches along it. None throws for want of a match. */
export interface Search {
  /** The positions in a range. */
  between(range: WantedRange): Steps<ArrayLike<number>>;
  /** The positions that a value takes in as a whole, as a month does its days. */
  inside(value: CoordinateValue): Steps<ArrayLike<number>>;
  /** The positions of the value that is nearest, if it is near. The tolerance is in the coordinate's own units. */
  nearest(value: CoordinateValue, tolerance: number | undefined): Steps<ArrayLike<number>>;
  /** The same search among some of the positions, which it counts from 0. */
  among(positions: Float64Array): Search;
  /** What there is around a value, for a message. */
  describe(value: CoordinateValue | undefined): Steps<string>;
}
