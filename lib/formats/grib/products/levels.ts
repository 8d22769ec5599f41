import { boundedMemo } from '../tables/bounded-memo.js';
import { levelNameOf } from '../tables/codes.js';
import { numberLabel } from './numbers.js';
import type { Attributes, Axis, Position } from './product.js';

/** A surface as edition 2 gives it: a code of table 4.5, and a value in SI units, which is NaN if it is missing. */
export interface Surface {
  readonly type: number;
  readonly value: number;
}

/** A level or a layer. Kinds such as the tropopause need no value, and so have no position. */
export interface Level {
  readonly type: string;
  readonly position?: Position;
}

/** What stands for the second surface of a level that is no layer. */
export const NO_SURFACE: Surface = { type: 255, value: Number.NaN };

const ISOBARIC = 100;

const measure = (long_name: string, units: string, positive?: string, standard_name?: string): Attributes => ({
  long_name,
  standard_name,
  units,
  positive,
  axis: 'Z',
});
const counted = (name: string) => measure(name, '1', 'down', 'model_level_number');

/** The kinds of surface that have a value. */
const MEASURES: Readonly<Record<number, Attributes>> = {
  18: measure('depth of the mixed layer of the parcel', 'Pa'),
  20: measure('temperature of the level', 'K'),
  [ISOBARIC]: measure('pressure', 'hPa', 'down', 'air_pressure'),
  102: measure('height above mean sea level', 'm', 'up', 'altitude'),
  103: measure('height above the surface', 'm', 'up', 'height'),
  104: measure('sigma level', '1', 'down'),
  105: counted('hybrid level'),
  106: measure('depth below the land surface', 'm', 'down', 'depth'),
  107: measure('potential temperature', 'K', 'up', 'air_potential_temperature'),
  108: measure('pressure difference from the ground', 'Pa', 'up'),
  109: measure('potential vorticity', 'K m2 kg-1 s-1', 'up'),
  111: measure('eta level', '1', 'down'),
  113: counted('logarithmic hybrid level'),
  114: counted('snow level'),
  117: measure('depth of the mixed layer', 'm', 'down'),
  118: measure('hybrid height level', '1', 'up', 'model_level_number'),
  119: counted('hybrid pressure level'),
  150: counted('generalized vertical level'),
  151: counted('soil level'),
  152: counted('sea ice level'),
  160: measure('depth below sea level', 'm', 'down', 'depth'),
  161: measure('depth below the water surface', 'm', 'down', 'depth'),
  168: counted('ocean model level'),
  169: measure('difference in density from near the surface', 'kg m-3'),
  170: measure('difference in potential temperature from near the surface', 'K'),
  171: measure('difference in diffusivity from near the surface', 'm2 s-1'),
};

/** Their layers are numbered by the lower surface. */
const NUMBERED_FROM_BELOW = new Set([114, 151, 152, 168]);
/** Kinds without a known measure that have a value all the same: thresholds, and NCEP's isotherms and sequences. */
const THRESHOLDS = new Set([13, 21, 22, 23, 24, 25, 30, 115, 235, 241]);

const kindOf = boundedMemo((key: number): { name: string; axis: Axis } => {
  const [centre, first, second] = [key >>> 16, (key >> 8) & 255, key & 255];
  const single = (type: number) => levelNameOf(type, 255, centre) ?? `level${type}`;
  const pair = () => (first === second ? `${single(first)}Layer` : `${single(first)}_to_${single(second)}`);
  const name = levelNameOf(first, second, centre) ?? (second === 255 ? single(first) : pair());
  const measured = first in MEASURES || !(second in MEASURES) ? first : second;
  const attributes = MEASURES[measured] ?? { long_name: `value of the level of type ${first}`, axis: 'Z' };
  return { name, axis: { name, attributes, descends: measured === ISOBARIC } };
});

/** The level of a field, from its two surfaces. */
export function levelOf(first: Surface, second: Surface, centre: number): Level | undefined {
  if (first.type === 255) return undefined;
  // Some writers put 0 for "no second surface".
  const secondType = second.type === 0 ? 255 : second.type;
  const { name, axis } = kindOf(centre * 65536 + first.type * 256 + secondType);
  const [top, bottom] = [first, second].map(({ type, value }) => (type === ISOBARIC ? inHectopascals(value) : value));
  if (!hasValue(first, name)) {
    return secondType in MEASURES && bottom >= 0 ? { type: name, position: { axis, value: bottom } } : { type: name };
  }
  if (first.type !== secondType) {
    const type = secondType in MEASURES && bottom >= 0 ? `${name}${numberLabel(bottom)}` : name;
    return { type, position: { axis, value: top } };
  }
  const isFromBelow = NUMBERED_FROM_BELOW.has(first.type) && !Number.isNaN(bottom);
  return { type: name, position: { axis, value: isFromBelow ? bottom : top, otherEdge: isFromBelow ? top : bottom } };
}

function hasValue({ type, value }: Surface, name: string): boolean {
  if (Number.isNaN(value)) return false;
  return type in MEASURES || THRESHOLDS.has(type) || (type >= 192 && value !== 0 && name.startsWith('level'));
}

function inHectopascals(pascals: number): number {
  return pascals % 100 === 0 ? pascals / 100 : Number((pascals / 100).toPrecision(12));
}
