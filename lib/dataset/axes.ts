import { isNumeric } from '../array/dtype.js';
import type { Dimension } from '../model/dimension.js';
import type { Group } from '../model/group.js';
import type { Variable } from '../model/variable.js';
import { hasTimeUnits, type TimeUnits, timeUnitsOf } from './time/index.js';

/** What a coordinate measures. `x` and `y` are horizontal, but not in true degrees: those of a map projection, say. */
export type AxisType = 'time' | 'latitude' | 'longitude' | 'vertical' | 'x' | 'y';

const NORTH = /^(degrees?[_ ]?n(orth)?|deg[_ ]?n|degrees?[_ ]latitude)$/;
const EAST = /^(degrees?[_ ]?e(ast)?|deg[_ ]?e|degrees?[_ ]longitude)$/;
const PLAIN_DEGREES = /^(deg(rees?)?|\u00b0)?$/;
const PRESSURE = /^([hk]?pa|(hecto)?pascals?|[md]?bars?|(milli|deci)bars?|mb|atm)$/;

const BY_STANDARD_NAME = new Map<string, AxisType>([
  ['time', 'time'],
  ['latitude', 'latitude'],
  ['longitude', 'longitude'],
  ['projection_x_coordinate', 'x'],
  ['projection_y_coordinate', 'y'],
  ['projection_x_angular_coordinate', 'x'],
  ['projection_y_angular_coordinate', 'y'],
  ['grid_longitude', 'x'],
  ['grid_latitude', 'y'],
  ['altitude', 'vertical'],
  ['height', 'vertical'],
  ['depth', 'vertical'],
]);

/** The values of CF's `axis` and of netCDF-Java's `_CoordinateAxisType`. */
const BY_AXIS_ATTRIBUTE = new Map<string, AxisType>([
  ['t', 'time'],
  ['z', 'vertical'],
  ['x', 'x'],
  ['y', 'y'],
  ['time', 'time'],
  ['lat', 'latitude'],
  ['lon', 'longitude'],
  ['geox', 'x'],
  ['geoy', 'y'],
  ['geoz', 'vertical'],
  ['height', 'vertical'],
  ['pressure', 'vertical'],
]);

const ALIASES = new Map<string, AxisType>([
  ['time', 'time'],
  ['lat', 'latitude'],
  ['latitude', 'latitude'],
  ['lon', 'longitude'],
  ['longitude', 'longitude'],
  ['vertical', 'vertical'],
  ['x', 'x'],
  ['y', 'y'],
  ['z', 'vertical'],
]);

/** The axis that a word stands for in a selection, whatever the file calls it. */
export function axisNamed(word: string): AxisType | undefined {
  return ALIASES.get(`${word}`.toLowerCase());
}

function wordOf(variable: Variable, attribute: string): string {
  return variable.findAttribute(attribute)?.text?.trim().toLowerCase() ?? '';
}

/** What a variable measures if it serves as a coordinate: by CF's rules, and by its name where those are silent. */
export function axisTypeOf(variable: Variable): AxisType | undefined {
  if (!isNumeric(variable.dtype)) return undefined;
  if (hasTimeUnits(variable)) return 'time';
  const standard = BY_STANDARD_NAME.get(wordOf(variable, 'standard_name'));
  if (standard) return standard;
  const units = wordOf(variable, 'units');
  if (NORTH.test(units)) return 'latitude';
  if (EAST.test(units)) return 'longitude';
  const name = variable.name.toLowerCase();
  if (PLAIN_DEGREES.test(units) && /^(nav_|x)?lat(itude)?$/.test(name)) return 'latitude';
  if (PLAIN_DEGREES.test(units) && /^(nav_|x)?lon(g|gitude)?$/.test(name)) return 'longitude';
  if (PRESSURE.test(units) || /^(up|down)$/.test(wordOf(variable, 'positive'))) return 'vertical';
  const stated = BY_AXIS_ATTRIBUTE.get(wordOf(variable, 'axis') || wordOf(variable, '_CoordinateAxisType'));
  return stated ?? (name === 'x' || name === 'y' ? name : undefined);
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
  const isAlike = (other: Variable) =>
    other.rank === dimensions.length && other.dimensions.every((dimension, dim) => dimension === dimensions[dim]);
  return group?.variables.some((other) => other.dtype !== 'char' && isAlike(other)) ?? false;
}

/** The variable that is named after a dimension and runs along it, in the user's group or one above. */
export function coordinateVariableOf(user: Variable, dimension: Dimension): Variable | undefined {
  for (let group = user.group; group; group = group.parent) {
    const found = group.findVariable(dimension.name);
    if (found?.isCoordinateVariable && found.dimensions[0] === dimension) return found;
  }
  return undefined;
}

/** The variable that an attribute of `user` names: by a path, or by a bare name in its group or one above. */
export function resolveReference(user: Variable, reference: string): Variable | undefined {
  const steps = reference.split('/');
  const name = steps.pop() ?? '';
  let group: Group | undefined = user.group;
  if (steps.length === 0) {
    while (group && !group.findVariable(name)) group = group.parent;
  } else if (steps[0] === '') {
    while (group?.parent) group = group.parent;
  }
  for (const step of steps) {
    if (step !== '' && step !== '.') group = step === '..' ? group?.parent : group?.findGroup(step);
  }
  return group?.findVariable(name);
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
  const lacking = (['time', 'latitude', 'longitude'] as const).filter((axis) => !known.includes(axis));
  const candidates =
    lacking.length > 0 ? (variable.group?.variables ?? []).filter((other) => other.rank > 0 && fits(other)) : [];
  return [...listed, ...lacking.flatMap((axis) => candidates.find((other) => axisTypeOf(other) === axis) ?? [])];
}

/** The decoder of a variable's times. Bounds need no units of their own: they have those of their coordinate. */
export function decoderOf(variable: Variable): TimeUnits | undefined {
  const warn = (message: string) => variable.group?.file?.warn(`variable "${variable.fullName}": ${message}`);
  if (!isNumeric(variable.dtype)) return undefined;
  const first = variable.rank === 2 ? coordinateVariableOf(variable, variable.dimensions[0]) : undefined;
  return timeUnitsOf(first && boundsVariableOf(first)?.fullName === variable.fullName ? first : variable, warn);
}
