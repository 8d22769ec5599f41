import { MultiArrayImpl } from '../../../array/index.js';
import type { Coordinate, LabelledArray, SubsetDimension } from '../../../labelled/labelled-array.js';
import type { Spanning } from '../../../labelled/masked-array.js';
import type { Steps } from '../../../steps.js';
import { cellAxis, coordinateAxis, namedTicks, positionAxis } from '../data/axes.js';
import { membersOf } from '../data/labels.js';
import { axisOf, isVertical, listsMembers } from '../data/roles.js';
import { rangeOf } from '../data/values.js';
import type { Axis } from '../page/axis.js';

/** More lines than this could not be told apart. */
export const MAX_LINES = 200;

/** What lines run along. */
export interface Course {
  /** Where each value lies on the axis. */
  readonly positions: Spanning;
  readonly axis: Axis;
  /** The coordinate whose values the positions are, if they are not just counted. */
  readonly coordinate?: Coordinate;
  /** Whether it runs up the page, as that of a profile does. */
  readonly isUpright: boolean;
  /** Set for a list of stations or regions, between which there is nothing to draw. */
  readonly isList?: boolean;
}

/** The stations, profiles or members that have a line each. */
export interface Members {
  /** For each value, the number of its line. */
  readonly owners: Spanning;
  readonly name: string;
  readonly labels: readonly string[];
}

/** One subset, as one line or several. */
export interface LineSet {
  readonly subset: LabelledArray;
  readonly course: Course;
  readonly members?: Members;
}

/** The course of lines along a dimension. */
export function* courseAlong(subset: LabelledArray, dimension: SubsetDimension): Steps<Course> {
  const { name, length } = dimension;
  const spanning = (centres: Float64Array) => ({ dimensions: [name], values: new MultiArrayImpl([length], centres) });
  if (length <= MAX_LINES && listsMembers(subset, dimension)) {
    const labels = yield* membersOf(subset, name, length);
    const axis = yield* positionAxis(length, { toEdges: true, isReversed: true });
    const ticks = namedTicks(length, (position) => labels[position]);
    return { positions: spanning(axis.centres), axis: { ...axis, label: name, ticks }, isUpright: true, isList: true };
  }
  const isUpright = axisOf(subset, name) === 'vertical';
  const axis = yield* cellAxis(subset, dimension, { toEdges: false, isUpright });
  return { positions: spanning(axis.centres), axis, coordinate: axis.coordinate, isUpright };
}

/** The course of lines that each have times or heights of their own. */
export function* courseBy(subset: LabelledArray, coordinate: Coordinate): Steps<Course> {
  const range = yield* rangeOf(subset, coordinate);
  const isUpright = isVertical(coordinate);
  return {
    positions: coordinate,
    axis: coordinateAxis(coordinate, range ?? [0, 1], isUpright),
    coordinate,
    isUpright,
  };
}

/**
 * A line for each of the first members of a dimension.
 * @param labelled - has the dimension and its coordinates: the subset, or the instances of a ragged one
 */
export function* membersAlong(
  labelled: LabelledArray,
  { name, length }: SubsetDimension,
  owners: Spanning,
): Steps<Members> {
  return { owners, name, labels: yield* membersOf(labelled, name, Math.min(length, MAX_LINES)) };
}
