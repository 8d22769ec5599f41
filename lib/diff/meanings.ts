// What the stored values of two variables mean, and whether that is the same.
import { isDeepStrictEqual } from 'node:util';
import { type DType, isNumeric } from '../array/dtype.js';
import { coordinateBoundedBy } from '../cf/axes.js';
import { alwaysValidSpanOf } from '../cf/axis-type.js';
import { type PackingRules, packingRulesOf } from '../model/packing-rules.js';
import { Variable } from '../model/variable.js';
import { compareInstants, type TimeUnits, timeUnitsOf } from '../time/index.js';
import type { DiffOptions } from './options.js';
import type { Pair } from './shown.js';

type Numeric = number | bigint;

/** What one file's stored values mean. */
export interface Side {
  readonly dtype: DType;
  /** Absent unless they are numbers. */
  readonly rules: PackingRules | undefined;
  readonly time: TimeUnits | undefined;
}

/** What the stored values of two variables stand for. */
export interface Meanings {
  readonly sides: Pair<Side>;
  /** Whether equal stored values are equal physical ones. */
  readonly isAlike: boolean;
  /** For times that are counted differently: gives both in the units of the first. */
  readonly rebase?: (values: Pair<Numeric>) => Pair<Numeric>;
}

/** How the values of two variables are to be understood. */
export function meaningsOf(pair: Pair<Variable>, { raw = false, decoded = false }: DiffOptions): Meanings {
  const [masked, b] = pair.map((variable) => sideOf(variable, raw, true));
  const isPackedAlike = masked.dtype === b.dtype && arePackedAlike(masked.rules, b.rules);
  // Many programs ignore valid ranges, and many files state wrong ones, so they must not hide that values have changed.
  const a = isPackedAlike && !decoded ? sideOf(pair[0], raw, false) : masked;
  const rebase = a.time && b.time && rebasing(a.time, b.time);
  return { sides: [a, isPackedAlike ? { ...b, rules: a.rules } : b], isAlike: isPackedAlike && !rebase, rebase };
}

/** A format without types for its attributes has a float32 factor as a double, by its bits or by its digits. */
function arePackedAlike(a: PackingRules | undefined, b: PackingRules | undefined): boolean {
  if (!a || !b) return a === b;
  const round = a.dtype === b.dtype ? Number : Math.fround;
  const essence = ({ dtype, scale, offset, ...others }: PackingRules) => [round(scale), round(offset), others];
  return isDeepStrictEqual(essence(a), essence(b));
}

function sideOf(variable: Variable, raw: boolean, hasValidRange: boolean): Side {
  const { name, dtype, attributes } = variable;
  if (!isNumeric(dtype)) return { dtype, rules: undefined, time: undefined };
  // As a plain number an enum has rules too, and the default fill is missing in any format, as it is in a copy.
  const plain = new Variable({ name, type: dtype, attributes: raw ? [] : attributes });
  const alwaysValid = () => (hasValidRange ? alwaysValidSpanOf(variable) : ([-Infinity, Infinity] as const));
  const rules = packingRulesOf(plain, { defaultFill: !raw, warn() {}, alwaysValid });
  return { dtype, rules, time: raw ? undefined : timeOf(variable) };
}

/** The decoder of a variable's times. A comparison has no reason to warn of those that only look like times. */
export function timeOf(variable: Variable): TimeUnits | undefined {
  const [bounded, units] = [coordinateBoundedBy(variable), variable.findAttribute('units')?.text];
  const isAsBounded = bounded && (units === undefined || units === bounded.findAttribute('units')?.text);
  return timeUnitsOf(isAsBounded ? bounded : variable);
}

/** Whether two calendars count the same days, whatever they call them. */
export function haveSameDays(a: TimeUnits, b: TimeUnits): boolean {
  return a.calendar === b.calendar || (a.rules.isReal && b.rules.isReal);
}

function rebasing(a: TimeUnits, b: TimeUnits): Meanings['rebase'] {
  if (a.units === b.units && a.calendar === b.calendar) return undefined;
  const isByInstant = haveSameDays(a, b);
  return ([x, y]) => {
    const [own, other] = [a.instantOf(x), b.instantOf(y)];
    if (!own || !other) return [own ? x : Number.NaN, other ? y : Number.NaN];
    if (isByInstant) return compareInstants(own, other) === 0 ? [x, x] : [a.valueAt(own), a.valueAt(other)];
    return a.format(x) === b.format(y) ? [x, x] : [x, valueOfDate(a, b.format(y) as string)];
  };
}

/** A date that the calendar lacks is far from all that it has. */
function valueOfDate(time: TimeUnits, date: string): number {
  try {
    return time.encode(date);
  } catch {
    return Infinity;
  }
}
