import { isNumeric } from '../array/dtype.js';
import { describeValue } from '../errors.js';
import { FROM_MAPPING } from '../geo/degree-attributes.js';
import type { Dimension } from '../model/dimension.js';
import type { Group } from '../model/group.js';
import type { Variable } from '../model/variable.js';
import { hasTimeUnits, type TimeUnits, timeUnitsOf } from '../time/index.js';
import { type AxisType, axisNamed, axisTypeOf, doubtAboutDegrees, wordOf } from './axis-type.js';
import { groupIndex, lateralSearch } from './variable-index.js';

export { type AxisType, axisNamed, axisTypeOf } from './axis-type.js';

/** Whether a coordinate has `FROM_MAPPING` among its attributes. */
export function followsFromMapping({ attributes }: Pick<Variable, 'attributes'>): boolean {
  return attributes.some(({ name, text }) => name === 'computed_from' && text === FROM_MAPPING.computed_from);
}

/** The dimensions of a variable's values, when each row of a `char` array counts as one string. */
export function valueDimensions(variable: Variable): readonly Dimension[] {
  const { dtype, dimensions } = variable;
  const last = dimensions.at(-1);
  if (dtype !== 'char' || !last) return dimensions;
  // A flag for each record, or for each level, is a row of characters that spells nothing.
  const coordinate = coordinateVariableOf(variable, last);
  const holdsFlags = (last.isUnlimited && dimensions.length === 1) || (coordinate && coordinate.dtype !== 'char');
  return holdsFlags || mirrorsNumbers(variable) ? dimensions : dimensions.slice(0, -1);
}

/** Whether it has a character for each value of another variable, as Argo's quality flags do. */
function mirrorsNumbers({ dimensions, group }: Variable): boolean {
  const isAlike = (other: Variable) => other.dimensions.every((dimension, dim) => dimension === dimensions[dim]);
  return group ? numbersByDimensions(group, namesOf(dimensions)).some(isAlike) : false;
}

const numbersByDimensions = groupIndex((variable) => (variable.dtype === 'char' ? [] : [namesOf(variable.dimensions)]));

function namesOf(dimensions: readonly Dimension[]): string {
  return dimensions.map(({ name }) => name).join('/');
}

const searchByName = lateralSearch((variable) => [variable.name]);

/**
 * The variable that is named after a dimension and runs along it: in the user's group or one above, or else, by CF's
 * lateral search, in any other group that sees the dimension.
 */
export function coordinateVariableOf(user: Variable, dimension: Dimension): Variable | undefined {
  const isIt = (found: Variable | undefined) => found?.isCoordinateVariable && found.dimensions[0] === dimension;
  for (let group = user.group; group; group = group.parent) {
    const found = group.findVariable(dimension.name);
    if (isIt(found)) return found;
  }
  return firstOf(searchByName(user, [dimension], dimension.name, isIt), `the coordinate of "${dimension.name}"`, user);
}

/**
 * The variable that an attribute of `user` names: by a path, or by a bare name in its group or one above. Failing that,
 * a bare name finds the nearest variable in another group that lies along the user's dimensions.
 */
export function resolveReference(user: Variable, reference: string): Variable | undefined {
  const steps = reference.split('/');
  const name = steps.pop() ?? '';
  let group: Group | undefined = user.group;
  if (steps.length === 0) {
    while (group && !group.findVariable(name)) group = group.parent;
    if (!group && name) return firstOf(searchByName(user, user.dimensions, name, liesWithin(user)), `"${name}"`, user);
  } else if (steps[0] === '') {
    while (group?.parent) group = group.parent;
  }
  for (const step of steps) {
    if (step !== '' && step !== '.') group = step === '..' ? group?.parent : group?.findGroup(step);
  }
  return group?.findVariable(name);
}

function liesWithin(user: Variable): (other: Variable) => boolean {
  return (other) => valueDimensions(other).every((dimension) => user.dimensions.includes(dimension));
}

/** The first of several variables that have an equal claim to a role, of which the user is then warned. */
function firstOf(rivals: readonly Variable[], role: string, user: Variable): Variable | undefined {
  if (rivals.length > 1) {
    const [first, second] = rivals.map(({ fullName }) => `"${fullName}"`);
    const others = rivals.length > 2 ? `${second} or ${rivals.length - 2} more` : second;
    user.group?.file?.warn(`${first} is taken as ${role}, though the file leaves open that it is ${others}`);
  }
  return rivals[0];
}

/** The variables that an attribute lists, but for those that are not there. */
export function referencedBy(user: Variable, attribute: string): Variable[] {
  const listed = user.findAttribute(attribute);
  const text = listed?.type === 'string' ? listed.values.join(' ') : (listed?.text ?? '');
  return text.split(/[\s,]+/).flatMap((name) => (name && resolveReference(user, name)) || []);
}

/** The variable with the edges of a coordinate's cells: it has the coordinate's dimensions, and one more. */
export function boundsVariableOf(coordinate: Variable): Variable | undefined {
  return [...referencedBy(coordinate, 'bounds'), ...referencedBy(coordinate, 'climatology')].find(
    ({ dimensions }) =>
      dimensions.length === coordinate.rank + 1 &&
      coordinate.dimensions.every((dimension, dim) => dimension === dimensions[dim]),
  );
}

/**
 * The coordinates of a variable other than those of its dimensions: scalar, auxiliary and two-dimensional ones.
 * @param wanted - the names of more variables to count among them, if their dimensions allow
 */
export function auxiliaryCoordinatesOf(variable: Variable, wanted: readonly string[] = []): Variable[] {
  const own = valueDimensions(variable);
  const fits = (other: Variable) => {
    const dimensions = valueDimensions(other);
    const isInside = dimensions.every((dimension) => own.includes(dimension));
    return (
      isInside && other !== variable && !other.isCoordinateVariable && new Set(dimensions).size === dimensions.length
    );
  };
  const listed = [
    ...new Set([
      ...referencedBy(variable, 'coordinates'),
      ...referencedBy(variable, '_CoordinateAxes'),
      ...wanted.flatMap((name) => resolveReference(variable, name) ?? []),
    ]),
  ].filter(fits);
  const ofDimensions = own.map((dimension) => coordinateVariableOf(variable, dimension));
  if (!ofDimensions.includes(undefined)) return listed;

  // Many files of stations and swaths never list their coordinates, though their units tell them plainly.
  const known = [...listed, ...ofDimensions].map((coordinate) => coordinate && axisTypeOf(coordinate));
  const lacking = UNLISTED_AXES.filter((axis) => !known.includes(axis));
  return [...listed, ...lacking.flatMap((axis) => unlistedCoordinate(variable, axis, fits) ?? [])];
}

const UNLISTED_AXES = ['time', 'latitude', 'longitude'] as const;

function unlistedAxisOf(variable: Variable): AxisType[] {
  const axis = variable.rank > 0 ? axisTypeOf(variable) : undefined;
  return UNLISTED_AXES.filter((each) => each === axis);
}

const axesInGroup = groupIndex(unlistedAxisOf);
const searchByAxis = lateralSearch(unlistedAxisOf);

/** The nearest variable that measures an axis and fits; of several, the one that most plainly says so. */
function unlistedCoordinate(user: Variable, axis: AxisType, fits: (other: Variable) => boolean): Variable | undefined {
  const serves = (other: Variable) => fits(other) && !coordinateBoundedBy(other);
  const beside = user.group ? axesInGroup(user.group, axis).filter(serves) : [];
  // A latitude is not placed by that of another group.
  const isSuchAnAxis = axisTypeOf(user) === axis;
  const candidates = beside.length > 0 || isSuchAnAxis ? beside : searchByAxis(user, user.dimensions, axis, serves);
  const merit = (other: Variable) =>
    4 * Number(axisNamed(other.name) === axis) +
    2 * Number(wordOf(other, 'standard_name') === axis) +
    Number(wordOf(other, 'axis') !== '');
  const most = candidates.reduce((best, other) => Math.max(best, merit(other)), 0);
  const rivals = candidates.filter((other) => merit(other) === most);
  return isSuchAnAxis ? rivals[0] : firstOf(rivals, `the ${axis} along ${namesOf(rivals[0]?.dimensions ?? [])}`, user);
}

const coordinatesByBounds = groupIndex((variable) => {
  const bounds = variable.findAttribute('bounds') ?? variable.findAttribute('climatology');
  return bounds?.text ? [bounds.text.trim().replace(/.*\//, '')] : [];
});

/** More corners than any cell has. */
const MAX_VERTICES = 64;

/** The coordinate whose cells have this variable as their edges. */
export function coordinateBoundedBy(bounds: Variable): Variable | undefined {
  const { group, name, dimensions } = bounds;
  // The search builds every variable of the group, so it is kept for those that have the form of bounds.
  const vertices = dimensions.at(-1);
  if (!group || !vertices || vertices.length > MAX_VERTICES || vertices.isUnlimited) return undefined;
  if (dimensions.length === 1 ? !/bnd|bound/i.test(name) : vertices.length > 4 && group.findVariable(vertices.name)) {
    return undefined;
  }
  return coordinatesByBounds(group, name).find((each) => boundsVariableOf(each)?.fullName === bounds.fullName);
}

/**
 * The decoder of a variable's times. Bounds need no units of their own: they have those of their coordinate.
 * The user is warned here of a time, a latitude or a longitude that cannot be decoded.
 */
export function decoderOf(variable: Variable): TimeUnits | undefined {
  const warn = (message: string) => variable.group?.file?.warn(`variable "${variable.fullName}": ${message}`);
  if (!isNumeric(variable.dtype)) return undefined;
  const mayBeBounds = hasTimeUnits(variable) || !variable.findAttribute('units');
  const bounded = mayBeBounds ? coordinateBoundedBy(variable) : undefined;
  const described = bounded && hasTimeUnits(bounded) ? bounded : variable;
  if (hasTimeUnits(described)) return timeUnitsOf(described, warn);
  const doubt = bounded ? undefined : (doubtAboutTime(variable) ?? doubtAboutDegrees(variable));
  if (doubt) warn(doubt);
  return undefined;
}

function doubtAboutTime(variable: Variable): string | undefined {
  const isNamedSo = variable.isCoordinateVariable && /^(valid_)?(time|date)s?$/i.test(variable.name);
  if (!isNamedSo && axisTypeOf(variable) !== 'time') return undefined;
  const units = variable.findAttribute('units')?.text?.trim();
  const reason = units ? `its units ${describeValue(units)} are not "UNIT since DATE"` : 'it has no units';
  return `its times stay numbers: ${reason}`;
}
