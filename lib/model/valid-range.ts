import { INTEGER_LIMITS } from '../array/convert.js';
import { type DType, elementSize, isFloat, isNumeric, type NumericDType } from '../array/dtype.js';

type Numeric = number | bigint;
type Range = [Numeric, Numeric];

/** One end of a valid range, with the type of the attribute that gave it. */
export interface Bound {
  readonly value: Numeric;
  readonly dtype: DType;
}

/** How a variable's numbers are packed. */
export interface Packed {
  readonly stored: NumericDType;
  readonly scale: number;
  readonly offset: number;
  readonly factorTypes: readonly DType[];
}

type Bounds = readonly [low: Bound | undefined, high: Bound | undefined];
type Units = 'stored' | 'physical';

const IN_DOUBT = 'its valid range could be in packed or in physical units, so only values outside both are missing';

/**
 * The stored values that a valid range admits. A range that admits none is reversed.
 * @param alwaysValid - physical values to admit as well
 */
export function storedRange(
  bounds: Bounds,
  packed: Packed,
  alwaysValid: readonly [number, number] | undefined,
  warn: (message: string) => void,
): Range {
  const stated = statedRange(bounds, packed, warn);
  if (!alwaysValid) return stated;
  return hullOf(stated, rangeIn(alwaysValid, ['physical', 'physical'], packed));
}

function statedRange(bounds: Bounds, packed: Packed, warn: (message: string) => void): Range {
  const ends = bounds.map((bound) => bound?.value);
  const given = bounds.filter((bound) => bound !== undefined);
  const asStored = rangeIn(ends, ['stored', 'stored'], packed);
  if (given.length === 0 || (packed.scale === 1 && packed.offset === 0)) return asStored;

  const byType = bounds.map((bound) => unitsByType(bound ?? given[0], packed));
  if (byType[0] && byType[1] && byType[0] !== byType[1]) return rangeIn(ends, byType as Units[], packed);
  const asPhysical = rangeIn(ends, ['physical', 'physical'], packed);
  if (isEmpty(asStored) !== isEmpty(asPhysical)) return isEmpty(asStored) ? asPhysical : asStored;
  const units = byType[0] ?? byType[1] ?? unitsByValue(given, packed);
  if (units) return units === 'stored' ? asStored : asPhysical;
  if (`${asStored}` !== `${asPhysical}`) warn(IN_DOUBT);
  return hullOf(asStored, asPhysical);
}

/** CF gives a range the type of the stored values. As in netCDF-Java, one that has that of the factors is physical. */
function unitsByType({ dtype }: Bound, { stored, factorTypes }: Packed): Units | undefined {
  const isStoredType =
    isNumeric(dtype) && isFloat(dtype) === isFloat(stored) && elementSize(dtype) === elementSize(stored);
  if (isStoredType || stored === 'float64') return 'stored';
  const factorType = (['float64', 'float32'] as const).find((type) => factorTypes.includes(type)) ?? factorTypes[0];
  if (dtype === factorType && isNumeric(dtype)) return 'physical';
  return isFloat(stored) ? 'stored' : undefined;
}

/** The units in which bounds of a third type can be meant, if there is only one. */
function unitsByValue(bounds: readonly Bound[], { stored, scale, offset }: Packed): Units | undefined {
  // Writers give unsigned bounds to signed data, so a bound may use all the bits.
  const most = 2 ** (8 * elementSize(stored));
  const fits = (value: number) => value >= -most / 2 && value <= most;
  const values = bounds.map(({ value }) => Number(value));
  if (values.some((value) => Number.isFinite(value) && !Number.isInteger(value))) return 'physical';
  const [canBeStored, canBePhysical] = [values.every(fits), values.every((value) => fits((value - offset) / scale))];
  if (canBeStored !== canBePhysical) return canBeStored ? 'stored' : 'physical';
  // A whole number of another width is most often a literal that lacks its suffix.
  return bounds.every(({ dtype }) => isNumeric(dtype) && !isFloat(dtype)) ? 'stored' : undefined;
}

function rangeIn(given: readonly (Numeric | undefined)[], units: readonly Units[], packed: Packed): Range {
  const [low, high] = given;
  const isReversed = low !== undefined && high !== undefined && low > high && units[0] === units[1];
  const limits: Range = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
  (isReversed ? [high, low] : given).forEach((end, side) => {
    if (end === undefined) return;
    if (units[side] === 'stored') limits[side] = end;
    // A negative scale turns the lowest physical value into the highest stored one.
    else limits[packed.scale < 0 ? 1 - side : side] = toStoredUnits(Number(end), packed);
  });
  return clamp(limits, packed.stored);
}

/** The stored value that unpacks to a bound, give or take the rounding of the factors, counts as inside it. */
function toStoredUnits(bound: number, { stored, scale, offset, factorTypes }: Packed): number {
  const exact = (bound - offset) / (scale || 1);
  const slack = (Math.abs(bound) + Math.abs(offset)) * (factorTypes.includes('float32') ? 2 ** -22 : 2 ** -50);
  if (isFloat(stored) || !Number.isFinite(exact)) return exact;
  const nearest = Math.round(exact);
  return Math.abs(nearest * scale + offset - bound) <= slack ? nearest : exact;
}

/** Brings bounds inside the stored type, never wrapping. */
function clamp([low, high]: Range, stored: NumericDType): Range {
  if (isFloat(stored)) {
    const fit = (bound: number) => (stored === 'float32' ? Math.fround(bound) : bound);
    return [fit(Number(low)), fit(Number(high))];
  }
  const [min, max] = INTEGER_LIMITS[stored];
  const first = typeof low === 'number' ? Math.ceil(low) : low;
  const last = typeof high === 'number' ? Math.floor(high) : high;
  if (first > max || last < min) return [max, min];
  const inside = (bound: Numeric) => bound >= min && bound <= max;
  return [inside(first) ? first : min, inside(last) ? last : max];
}

function isEmpty([low, high]: Range): boolean {
  return low > high;
}

function hullOf(a: Range, b: Range): Range {
  if (isEmpty(a) || isEmpty(b)) return isEmpty(a) ? b : a;
  const [lower, higher] = [a[0] < b[0] ? a : b, a[1] > b[1] ? a : b];
  return [lower[0], higher[1]];
}
