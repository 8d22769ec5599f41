import { featureTypeOf } from '../../../cf/feature-type.js';
import type { Coordinate, LabelledArray, Ragged, SubsetDimension } from '../../../labelled/labelled-array.js';
import { elementDimensionOf } from '../../../observations/incomplete.js';
import type { Steps } from '../../../steps.js';
import { positionsAlong } from '../data/axes.js';
import { groupingOf } from '../data/ragged.js';
import { axisOf, isVertical, listsMembers, longDimensions } from '../data/roles.js';
import { type Slice, sliceOf } from '../data/slice.js';
import { courseAlong, courseBy, type LineSet, MAX_LINES, membersAlong } from './line-set.js';

type Warn = (message: string) => void;

/** A subset as lines, if it has one dimension, or one more that lists stations or members. With `isWanted`, always. */
export function* linesOf(whole: LabelledArray, isWanted: boolean, warn: Warn): Steps<(Slice & LineSet) | undefined> {
  const ragged = yield* groupingOf(whole);
  if (ragged) return yield* raggedLines(whole, ragged, warn);
  const long = longDimensions(whole);
  const own = ownCourseOf(whole);
  const ownDimension = own && long.find(({ name }) => name === elementDimensionOf(whole, own));
  const listed = long.filter(
    (each) => each !== ownDimension && (own?.dimensions.includes(each.name) || listsMembers(whole, each)),
  );
  const free = long.filter((each) => !listed.includes(each));
  const isPlane =
    free.length > 1 && (listed.length === 0 || free.filter(({ name }) => isHorizontal(whole, name)).length > 1);
  if (isPlane && !isWanted) return undefined;
  const candidates = free.length > 0 ? free : long.length > 0 ? long : whole.dimensions;
  const onAxis = (axis: string) => candidates.find(({ name }) => axisOf(whole, name) === axis);
  const along = ownDimension ?? onAxis('time') ?? onAxis('vertical') ?? candidates[candidates.length - 1];
  const listing = [...listed, ...free.toReversed()].find((each) => each !== along);
  const fitting = listing ? withFewEnough(whole, listing, warn) : whole;
  const slice = yield* sliceOf(fitting, listing ? [listing.name, along.name] : [along.name], warn);
  const { subset } = slice;
  const dimensionOf = ({ name }: SubsetDimension) => subset.dimensions[subset.dimOf(name)];
  const positions = ownDimension && subset.coordinates.find(({ name }) => name === own.name);
  const course = positions ? yield* courseBy(subset, positions) : yield* courseAlong(subset, dimensionOf(along));
  const members =
    listing && (yield* membersAlong(subset, dimensionOf(listing), yield* positionsAlong(dimensionOf(listing))));
  return { ...slice, course, members };
}

function isHorizontal(subset: LabelledArray, dimension: string): boolean {
  return /^(x|y|latitude|longitude)$/.test(axisOf(subset, dimension) ?? '');
}

function withFewEnough(subset: LabelledArray, { name, length }: SubsetDimension, warn: Warn): LabelledArray {
  if (length <= MAX_LINES) return subset;
  warn(tooMany(name, length));
  return subset.take(name, { first: 0, stride: 1, length: MAX_LINES });
}

function tooMany(name: string, length: number): string {
  return `drawing lines for the first ${MAX_LINES} of the ${length} along "${name}"; select others to see the rest`;
}

/** The times or heights of stations or profiles that each have their own, in a padded array. */
function ownCourseOf(subset: LabelledArray): Coordinate | undefined {
  const isOfFeatures = ({ dimensions }: Coordinate) =>
    featureTypeOf(subset.parts.variable) ||
    subset.dimensions.some((each) => dimensions.includes(each.name) && listsMembers(subset, each));
  const long = longDimensions(subset).map(({ name }) => name);
  const own = subset.coordinates.filter(
    (each) =>
      (each.time || isVertical(each)) &&
      each.dimensions.length > 1 &&
      isOfFeatures(each) &&
      long.includes(elementDimensionOf(subset, each)),
  );
  return preferred(subset, own);
}

/** Profiles run along their heights, and all else along its times. */
function preferred(subset: LabelledArray, coordinates: readonly Coordinate[]): Coordinate | undefined {
  const [time, vertical] = [coordinates.find((each) => each.time), coordinates.find(isVertical)];
  return /profile/i.test(featureTypeOf(subset.parts.variable) ?? '') ? (vertical ?? time) : (time ?? vertical);
}

function* raggedLines(whole: LabelledArray, { owners, instances }: Ragged, warn: Warn): Steps<Slice & LineSet> {
  const [elements] = owners.dimensions;
  const [listing] = instances.dimensions;
  const slice = yield* sliceOf(whole, [elements], warn);
  const { subset } = slice;
  // The series of a station's profiles at one level run along the times of those profiles.
  const level =
    instances === whole.parts.ragged?.instances ? undefined : whole.parts.ragged?.instances.dimensions[0].name;
  const own = subset.coordinates.filter(
    (each) => each.dimensions.includes(elements) && each.instanceDimension === level,
  );
  const coordinate = level ? own.find(({ time }) => time) : preferred(subset, own);
  const course = coordinate
    ? yield* courseBy(subset, coordinate)
    : yield* courseAlong(subset, subset.dimensions[subset.dimOf(elements)]);
  if (listing.length > MAX_LINES) warn(tooMany(listing.name, listing.length));
  const members = yield* membersAlong(instances, listing, owners);
  if (listing.length > 1) return { ...slice, course, members };
  return { subset, caption: [`${listing.name} = ${members.labels[0]}`, ...slice.caption], course };
}
