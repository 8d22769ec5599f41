import { isNumeric } from '../array/dtype.js';
import { describeValue } from '../errors.js';
import type { AttributeOwner } from '../model/attribute-owner.js';
import type { Variable } from '../model/variable.js';
import { hasTimeUnits } from '../time/index.js';

/** What a coordinate measures. `x` and `y` are horizontal, but not in true degrees: those of a map projection, say. */
export type AxisType = 'time' | 'latitude' | 'longitude' | 'vertical' | 'x' | 'y';

const DEGREES = String.raw`(?:(?:decimal|arc|angular)[_ ]?)?(?:deg(?:rees?|s|\.)?|\u00b0)`;
const PLAIN_DEGREES = new RegExp(`^(?:${DEGREES})?$`);
const NORTH = degreesTowards('n|north|latitude');
const EAST = degreesTowards('e|east|longitude');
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

/** Matches the lower-case spellings of degrees in a direction, such as "degrees_north" and "deg n". */
export function degreesTowards(direction: string): RegExp {
  return new RegExp(`^${DEGREES}[_ -]?(?:${direction})$`);
}

/** The text of an attribute, trimmed and in lower case; empty if there is none. */
export function wordOf(owner: AttributeOwner, attribute: string): string {
  return owner.findAttribute(attribute)?.text?.trim().toLowerCase() ?? '';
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
  const named = degreesNamed(name);
  if (named && PLAIN_DEGREES.test(units)) return named;
  if (PRESSURE.test(units) || /^(up|down)$/.test(wordOf(variable, 'positive'))) return 'vertical';
  const stated = BY_AXIS_ATTRIBUTE.get(wordOf(variable, 'axis') || wordOf(variable, '_CoordinateAxisType'));
  return stated ?? (name === 'x' || name === 'y' ? name : undefined);
}

/** Latitude or longitude, if this is one of their usual names. */
export function degreesNamed(name: string): 'latitude' | 'longitude' | undefined {
  if (/^(nav_|x)?lat(itude)?$/i.test(name)) return 'latitude';
  return /^(nav_|x)?lon(g|gitude)?$/i.test(name) ? 'longitude' : undefined;
}

/** Why a variable that is said or named to be a latitude or a longitude may not be in degrees, if it may not. */
export function doubtAboutDegrees(variable: Variable): string | undefined {
  const units = wordOf(variable, 'units');
  const isWest = /^(west(ern)? longitude|longitude[ ,(]+(degrees[ _]|positive )?west\)?)$/.test(
    wordOf(variable, 'long_name'),
  );
  if (isWest && PLAIN_DEGREES.test(units))
    return 'its long_name says west, but its units do not; it is taken to count east';
  if (PLAIN_DEGREES.test(units) || NORTH.test(units) || EAST.test(units)) return undefined;
  const axis = axisTypeOf(variable);
  const spelling = `its units ${describeValue(variable.findAttribute('units')?.text)} are no known spelling of degrees`;
  if (axis === 'latitude' || axis === 'longitude') return `${spelling}; its values are taken as degrees all the same`;
  const named = axis ? undefined : degreesNamed(variable.name);
  return named && `${spelling}, so it does not serve as a ${named}`;
}

/**
 * The physical values that no valid range can hide, because the range would contradict what the variable is: CF allows a
 * dimension's coordinate no missing values, and a longitude may be counted from either meridian.
 */
export function alwaysValidSpanOf(variable: Variable): readonly [number, number] | undefined {
  if (variable.isCoordinateVariable) return [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
  const axis = axisTypeOf(variable);
  if (axis === 'latitude') return [-90, 90];
  return axis === 'longitude' ? [-360, 360] : undefined;
}
