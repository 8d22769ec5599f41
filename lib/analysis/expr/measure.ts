import type { LabelledArray } from '../../labelled/labelled-array.js';
import { Attribute } from '../../model/attribute.js';
import { splitTimeUnits } from '../../time/units-text.js';
import { areSameUnits, isNearlyOne, isTemperature, parseUnit, productOfUnits, unitsToPower } from '../../units/unit.js';
import { isStillPacked } from './attributes.js';
import { temperatureRole } from './temperature-role.js';

/**
 * What is known of the units of a value. A number in an expression may be there to convert, as in `tp*1000`, so a
 * value that one has scaled keeps its units only if its weights add up to 1, as those of `(a+b)/2` do.
 */
export interface Measure {
  readonly units: string;
  /** The sum of the numbers by which values in these units were multiplied. */
  readonly weight: number;
  /** The same, counting only points on a scale: 1 for a temperature or a date, and 0 for a difference of two. */
  readonly points: number;
  readonly isScaled?: boolean;
}

/** A value that simply has some units. */
export function measureIn(units: string | undefined, points = 1): Measure | undefined {
  return units ? { units, weight: 1, points } : undefined;
}

/** That of a condition, a sine or a ratio. */
export const PLAIN = measureIn('1');

/** That of a variable's values. */
export function measureOf(array: LabelledArray): Measure | undefined {
  const units = isStillPacked(array) ? undefined : array.findAttribute('units')?.text?.trim();
  const role = isTemperature(units) ? temperatureRole(array) : 'on scale';
  return measureIn(units, role === 'sum' ? Number.NaN : Number(role === 'on scale'));
}

/** A value's measure as one whole, if its units surely hold. */
export function settled(measure: Measure | undefined): Measure | undefined {
  if (!measure || (measure.isScaled && !isNearlyOne(Math.abs(measure.weight)))) return undefined;
  const { units, points } = measure;
  const dates = splitTimeUnits(units);
  if (dates) return points === 0 ? measureIn(dates.unit) : undefined;
  return points === 0 || isNearlyOne(points) || !parseUnit(units)?.offset ? measureIn(units, points) : undefined;
}

/** After a multiplication by a number. */
export function scaled(measure: Measure | undefined, factor: number): Measure | undefined {
  if (!measure) return undefined;
  const isScaled = measure.isScaled || Math.abs(factor) !== 1;
  return { ...measure, weight: measure.weight * factor, points: measure.points * factor, isScaled };
}

/** That of a sum. */
export function added(a: Measure | undefined, b: Measure | undefined): Measure | undefined {
  if (!a || !b || !areSameUnits(a.units, b.units)) return undefined;
  const isScaled = a.isScaled || b.isScaled;
  return { units: a.units, weight: a.weight + b.weight, points: a.points + b.points, isScaled };
}

/** That of a value which is one of several. */
export function shared(measures: readonly (Measure | undefined)[]): Measure | undefined {
  const [first, ...others] = measures.map(settled);
  if (!first || !others.every((each) => each && areSameUnits(each.units, first.units))) return undefined;
  return others.every((each) => each?.points === first.points) ? first : measureIn(first.units, Number.NaN);
}

/** That of a product. */
export function multiplied(first: Measure | undefined, second: Measure | undefined): Measure | undefined {
  const [a, b] = [settled(first), settled(second)];
  if (a?.units === '1' || b?.units === '1') return a?.units === '1' ? b : a;
  return isAbsolute(a) && isAbsolute(b) ? measureIn(productOfUnits(a?.units, b?.units), Number.NaN) : undefined;
}

/** That of a power. */
export function raised(given: Measure | undefined, exponent: number): Measure | undefined {
  const measure = settled(given);
  return isAbsolute(measure) ? measureIn(unitsToPower(measure?.units, exponent), Number.NaN) : undefined;
}

/** Whether 0 means none at all, which it does not in degrees Celsius. */
function isAbsolute(measure: Measure | undefined): boolean {
  return measure?.points === 0 || !parseUnit(measure?.units)?.offset;
}

/** The attributes that say what units a result has. */
export function attributesOfMeasure(given: Measure | undefined): Attribute[] {
  const measure = settled(given);
  if (!measure) return [];
  const units = new Attribute('units', measure.units);
  if (!isTemperature(measure.units)) return [units];
  const role = measure.points === 0 ? 'difference' : isNearlyOne(measure.points) ? 'on_scale' : 'unknown';
  return [units, new Attribute('units_metadata', `temperature: ${role}`)];
}
