import { axisNamed } from '../cf/axes.js';
import { describeValue, invalidArgument, NetcdfError, optionName } from '../errors.js';
import { RADIANS } from '../geo/longitude.js';
import type { Coordinate } from '../labelled/labelled-array.js';
import { textAmong } from '../model/attribute.js';
import { MICROS_PER_DAY } from '../time/instant.js';
import { TimeUnits } from '../time/time-units.js';
import { sizeAs } from '../units/unit.js';

/**
 * How far a value that is looked up may lie from the one that is found: a number in the coordinate's own units, a
 * length of time such as `'3h'`, or a distance between places such as `'25km'`. Zero asks for an exact match.
 * One tolerance serves every lookup that it fits; an object gives one for each selector, and for `points`.
 */
export type Tolerance = number | string | Readonly<Record<string, number | string>>;

/** One tolerance, read. */
interface Limit {
  /** The selector that it was given for, if any. */
  readonly key?: string;
  readonly text: string;
  readonly amount: number;
  /** Empty for a plain number. */
  readonly unit: string;
}

/** How far a place that is found may lie from the one asked for, in degrees. */
export interface PlaceLimits {
  readonly lat?: number;
  readonly lon?: number;
  /** Along a great circle. */
  readonly arc?: number;
}

/** On a sphere of the earth's mean radius. */
export const KM_PER_DEGREE = 6371.0088 * RADIANS;

const AMOUNT = /^\+?((?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|inf(?:inity)?\b)\s*([\p{L}°_]*)$/iu;

/** The tolerances of one selection or query. It knows which have served, so that none is ignored in silence. */
export class Tolerances {
  readonly #limits: readonly Limit[];
  readonly #used = new Set<Limit>();

  constructor(given?: Tolerance | null) {
    const isObject = typeof given === 'object' && given !== null && !Array.isArray(given);
    const entries = isObject ? Object.entries(given) : [[undefined, given] as const];
    this.#limits = entries.flatMap(([key, value]) =>
      value === undefined || value === null ? [] : limitOf(value, key),
    );
  }

  /** The tolerance in a coordinate's own units. An identifier takes only one that is given for it by name. */
  along(key: string, coordinate: Coordinate, isIdentifier = false): number | undefined {
    const limit = this.#find([key, coordinate.name], coordinate.axis);
    if (!limit || (isIdentifier && limit.key === undefined)) return undefined;
    const amount = amountAlong(limit, coordinate);
    if (amount !== undefined) return this.#use(limit, amount);
    if (limit.key === undefined) return undefined;
    const units = coordinate.time ? 'a length of time such as 3h' : 'a number in its own units';
    throw invalidArgument(`the tolerance of ${coordinate.name}`, units, limit.text);
  }

  /** The tolerances of a place, which the keys may name. */
  ofPlace(lat: Coordinate, lon: Coordinate, hasPoints: boolean): PlaceLimits {
    const [north, east] = [lat, lon].map(({ name, axis }) => {
      const limit = this.#find(hasPoints ? [name, 'points'] : [name], axis);
      const [degrees, km] = limit ? [degreesIn(limit), kilometresIn(limit)] : [];
      if (limit?.key !== undefined && degrees === undefined && km === undefined)
        throw invalidArgument(`the tolerance of ${limit.key}`, 'degrees, or a distance such as 25km', limit.text);
      return limit && (degrees ?? km) !== undefined ? this.#use(limit, { degrees, km }) : {};
    }) as { degrees?: number; km?: number }[];
    const distances = [north.km, east.km].filter((km) => km !== undefined);
    const arc = distances.length > 0 ? Math.min(...distances) / KM_PER_DEGREE : undefined;
    return { lat: north.degrees, lon: east.degrees, arc };
  }

  /** Whether a latitude's or a longitude's tolerance is a distance, which needs both to measure. */
  isDistance({ name, axis }: Coordinate): boolean {
    const limit = this.#find([name], axis);
    return limit !== undefined && kilometresIn(limit) !== undefined;
  }

  /** Throws if a tolerance with a name or a unit has fitted no lookup. */
  checkUsed(): void {
    const unused = this.#limits.find((limit) => !this.#used.has(limit) && (limit.key !== undefined || limit.unit));
    if (!unused) return;
    const given = describeValue(unused.key === undefined ? unused.text : `${unused.key}=${unused.text}`);
    const kinds = 'times take 30min, 3h or 2d, and a lat with a lon takes 500m or 25km';
    const reason = unused.key === undefined ? kinds : 'it needs a single value or a list under that name, not a range';
    throw new NetcdfError('INVALID_ARGUMENT', `${optionName('tolerance')} ${given} fits no lookup: ${reason}`);
  }

  #find(names: readonly string[], axis: string | undefined): Limit | undefined {
    return (
      this.#limits.find(({ key }) => key === undefined || names.includes(key)) ??
      this.#limits.find(({ key }) => axis !== undefined && axisNamed(key ?? '') === axis)
    );
  }

  #use<T>(limit: Limit, result: T): T {
    this.#used.add(limit);
    return result;
  }
}

function limitOf(given: unknown, key: string | undefined): Limit {
  const text = typeof given === 'number' || typeof given === 'string' ? `${given}`.trim() : '';
  const [, amount, unit] = (text.length <= 100 && AMOUNT.exec(text)) || [];
  if (amount === undefined) throw invalidArgument('tolerance', 'a number of 0 or more, as in 0.5, 3h or 25km', given);
  return { key, text, amount: /^i/i.test(amount) ? Number.POSITIVE_INFINITY : Number(amount), unit };
}

function amountAlong(limit: Limit, { axis, time, attributes }: Coordinate): number | undefined {
  if (limit.unit === '') return limit.amount;
  if (axis === 'latitude' || axis === 'longitude') return degreesIn(limit);
  if (time) {
    const micros = microsecondsIn(limit.unit);
    return micros && (limit.amount * micros * unitsPerDay(time)) / MICROS_PER_DAY;
  }
  const units = textAmong(attributes, 'units')?.trim();
  return limit.key !== undefined && limit.unit === units ? limit.amount : undefined;
}

/** How much the numbers of a time axis grow in a day. */
export function unitsPerDay(time: TimeUnits): number {
  const { day } = time.instantOf(0) ?? { day: 0 };
  return time.valueAt({ day: day + 1, micros: 0 }) - time.valueAt({ day, micros: 0 });
}

function microsecondsIn(unit: string): number | undefined {
  if (metresIn(unit) || /^(mo|y)/i.test(unit)) return undefined;
  try {
    return MICROS_PER_DAY / unitsPerDay(new TimeUnits(`${unit} since 2000-01-01`));
  } catch (error) {
    if (error instanceof NetcdfError) return undefined;
    throw error;
  }
}

function degreesIn({ amount, unit }: Limit): number | undefined {
  return unit === '' || sizeAs('an angle', unit) === RADIANS ? amount : undefined;
}

function kilometresIn({ amount, unit }: Limit): number | undefined {
  const metres = metresIn(unit);
  return metres && amount * (metres / 1000);
}

function metresIn(unit: string): number | undefined {
  // To a sailor this is no nanometre.
  return unit === '' || /^nm$/i.test(unit) ? undefined : sizeAs('a length', unit.toLowerCase());
}
