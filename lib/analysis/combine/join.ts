import { type DType, isNumeric } from '../../array/dtype.js';
import { type MultiArray, MultiArrayImpl } from '../../array/index.js';
import { combinationOf } from '../../compose/input-options.js';
import { labelsOfLocations } from '../../compose/join/location-labels.js';
import { invalidArgument, NetcdfError } from '../../errors.js';
import { differenceOf } from '../../labelled/agreement.js';
import { computedParts, lastingAttributes } from '../../labelled/computed.js';
import { type Coordinate, LabelledArray, type SubsetParts } from '../../labelled/labelled-array.js';
import { maskedArray } from '../../labelled/masked-array.js';
import { Attribute } from '../../model/attribute.js';
import { checkOptions } from '../../options.js';
import type { Steps } from '../../steps.js';
import { StackedArray } from './stacked-array.js';

/** How subsets are joined. */
export interface JoinSubsetsOptions {
  /** The coordinate of the new dimension. By default it has the names of the files, if those differ. */
  readonly labels?: readonly string[] | readonly number[];
}

/** Describes subsets in their order along a new first dimension. It reads their coordinates, which must agree. */
export function* joinParts(
  members: readonly LabelledArray[],
  name: string,
  options: JoinSubsetsOptions,
): Steps<SubsetParts> {
  checkOptions(options, ['labels']);
  combinationOf({ join: name ?? '' });
  if (!members.every((member) => member instanceof LabelledArray))
    throw invalidArgument('what is joined', 'a subset or a list of them', members.slice(1));
  const [first, ...others] = members;
  for (const member of members) checkJoinable(member, first, name);
  const coordinates: Coordinate[] = [];
  for (const coordinate of first.coordinates) coordinates.push(...(yield* joinedCoordinate(coordinate, members, name)));
  const own = coordinates.find((each) => each.name === name);
  const labels = options.labels || !own ? labelsOf(members, name, options) : own;
  const dtype = members.every((member) => member.dtype === 'float32') ? 'float32' : 'float64';
  const blanked = ({ parts: { values }, mask }: LabelledArray) => (mask ? maskedArray(values, mask, 0) : values);
  return computedParts([first, ...others], `--join ${name}`, {
    values: new StackedArray(members.map(blanked), dtype),
    dimensions: [{ name, length: members.length, indexAt: Number }, ...first.dimensions],
    coordinates: [...(labels ? [labels] : []), ...coordinates.filter((each) => each !== own)],
  });
}

function checkJoinable(member: LabelledArray, first: LabelledArray, name: string): void {
  const refuse = (code: 'ALREADY_EXISTS' | 'UNSUPPORTED', reason: string) =>
    new NetcdfError(code, reason, member.errorContext);
  if (member.findDimension(name) || member.coordinates.some((each) => each.name === name && each.dimensions.length > 0))
    throw refuse('ALREADY_EXISTS', `it already has "${name}"; give the new dimension another name`);
  if (!isNumeric(member.dtype)) throw refuse('UNSUPPORTED', `only numbers can be joined, not ${member.dtype}`);
  if (member.parts.ragged) throw refuse('UNSUPPORTED', 'a ragged array cannot be joined to others');
  const layoutOf = ({ dimensions }: LabelledArray) =>
    `(${dimensions.map((each) => `${each.name}=${each.length}`).join(', ')})`;
  const unitsOf = (subset: LabelledArray) => JSON.stringify(subset.findAttribute('units')?.text?.trim() ?? '');
  for (const [what, textOf] of [
    ['dimensions', layoutOf],
    ['units', unitsOf],
  ] as const)
    if (textOf(member) !== textOf(first))
      throw misfit(member, first, `the ${what} are ${textOf(first)} and ${textOf(member)}`);
}

function misfit(member: LabelledArray, first: LabelledArray, difference: string): NetcdfError {
  const reason = `it cannot be joined to "${first.name}" of ${first.errorContext.location}: ${difference}`;
  return new NetcdfError('TYPE_MISMATCH', reason, member.errorContext);
}

/** A single value that differs gains the new dimension, and one that some members lack is left out. */
function* joinedCoordinate(
  coordinate: Coordinate,
  members: readonly LabelledArray[],
  name: string,
): Steps<Coordinate[]> {
  const all = members.flatMap(({ coordinates }) => coordinates.find((each) => each.name === coordinate.name) ?? []);
  if (all.length < members.length) return [];
  if (coordinate.name === name) return stackedSingles(all, name);
  for (const [n, other] of all.entries()) {
    const difference = n > 0 && (yield* differenceOf(coordinate, other));
    if (difference && coordinate.dimensions.length > 0)
      throw misfit(members[n], members[0], `"${other.name}" differs: ${difference}`);
    if (difference) return stackedSingles(all, name);
  }
  return [coordinate];
}

/** Nothing, if the values are not counted alike. */
function stackedSingles(all: readonly Coordinate[], dimension: string): Coordinate[] {
  const [{ name, axis, time, values, attributes }] = all;
  const meaningOf = (each: Coordinate) =>
    `${isNumeric(each.values.dtype)} ${each.attributes.filter(({ name }) => /^(units|calendar)$/.test(name)).map(({ text }) => text)}`;
  if (all.some((each) => each.dimensions.length > 0 || meaningOf(each) !== meaningOf(all[0]))) return [];
  const dtype: DType = all.every((each) => each.values.dtype === values.dtype) ? values.dtype : 'float64';
  const stacked = new StackedArray(
    all.map((each) => each.values),
    dtype,
  );
  const described = { name, axis, time, attributes: lastingAttributes(attributes), isLabel: true };
  return [{ ...described, dimensions: [dimension], values: stacked, isMissing: Number.isNaN }];
}

function labelsOf(
  members: readonly LabelledArray[],
  name: string,
  { labels }: JoinSubsetsOptions,
): Coordinate | undefined {
  const coordinateOf = (values: MultiArray, attributes: Attribute[] = []) => ({
    name,
    dimensions: [name],
    attributes,
    values,
    isMissing: () => false,
  });
  const shape = [members.length];
  if (labels === undefined) {
    const files = labelsOfLocations(members.map(({ parts }) => parts.variable?.group?.file?.location ?? ''));
    if (new Set(files).size < files.length) return undefined;
    return coordinateOf(new MultiArrayImpl(shape, files, 'string'), [new Attribute('long_name', 'input file')]);
  }
  const areAll = (type: string) =>
    Array.isArray(labels) && labels.length === members.length && labels.every((label) => typeof label === type);
  if (areAll('string')) return coordinateOf(new MultiArrayImpl(shape, [...(labels as string[])], 'string'));
  if (areAll('number')) return coordinateOf(new MultiArrayImpl(shape, Float64Array.from(labels as number[])));
  throw invalidArgument('labels', `a list of ${members.length} names or numbers`, labels);
}
