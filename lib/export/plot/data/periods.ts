import { isNumeric } from '../../../array/dtype.js';
import { numbersOf, valuesOf } from '../../../array/read-steps.js';
import type { Coordinate, LabelledArray } from '../../../labelled/labelled-array.js';
import type { Steps } from '../../../steps.js';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const PARTS = ['season', 'month', 'day', 'hour'];
/** The hours of a leap year. */
const MAX_PERIODS = 366 * 24;

/** The steps of a climatology, which belong to no one year. */
export interface Periods {
  /** Such as `month`. */
  readonly name: string;
  /** Such as `Jan`, `DJF`, `Feb 3` or `06:00`. */
  readonly labels: readonly string[];
}

/** Whether a coordinate is the time of a climatology, or one of its parts of the date. */
export function isPeriodic(subset: LabelledArray, coordinate: Coordinate): boolean {
  const alike = subset.coordinates.filter(({ dimensions }) => `${dimensions}` === `${coordinate.dimensions}`);
  const time = alike.find((each) => each.time);
  if (time) return isClimatological(time) && (coordinate === time || PARTS.includes(coordinate.name));
  return PARTS.includes(coordinate.name) && coordinate.name !== 'day';
}

function isClimatological({ attributes }: Coordinate): boolean {
  return attributes.some(({ name }) => name === 'climatology');
}

/** The periods along a dimension, if it is a climatology's. Without a dimension, the one that the subset lies in. */
export function* periodsAlong(subset: LabelledArray, dimension?: string): Steps<Periods | undefined> {
  const along = subset.coordinates.filter(
    (each) => `${each.dimensions}` === (dimension ?? '') && each.values.size <= MAX_PERIODS && isPeriodic(subset, each),
  );
  const named = (name: string) => along.find((each) => each.name === name);
  const season = named('season');
  if (season?.values.dtype === 'string')
    return { name: 'season', labels: (yield* valuesOf(season.values)) as string[] };
  const parts: (Float64Array | undefined)[] = [];
  for (const part of ['month', 'day', 'hour'].map(named))
    parts.push(part && isNumeric(part.values.dtype) ? yield* numbersOf(part.values) : undefined);
  const time = along.find((each) => each.time);
  const [months, days, hours] = parts.some(Boolean) || !time ? parts : yield* partsOf(time);
  const isWithin = (values: Float64Array | undefined, low: number, high: number) =>
    values?.every((value) => Number.isInteger(value) && value >= low && value <= high) ?? true;
  const any = months ?? hours;
  if (!any || !isWithin(months, 1, 12) || !isWithin(hours, 0, 23)) return undefined;
  const labels = Array.from(any, (_, n) =>
    [months && MONTHS[months[n] - 1], days?.[n], hours && `${String(hours[n]).padStart(2, '0')}:00`]
      .filter(Boolean)
      .join(' '),
  );
  return { name: hours ? 'hour' : days ? 'day' : 'month', labels };
}

/** The months, days and hours of a climatology that has only times, as far as they are needed to tell its steps apart. */
function* partsOf({ values, time }: Coordinate): Steps<(Float64Array | undefined)[]> {
  const dates = Array.from(yield* numbersOf(values), (value) => time?.decode(value));
  const [months, days, hours] = (['month', 'day', 'hour'] as const).map((part) =>
    Float64Array.from(dates, (date) => date?.[part] ?? Number.NaN),
  );
  const variety = (keys: Float64Array) => new Set(keys).size;
  // One date alone does not say what it stands for.
  if (dates.length === 1) return [];
  if (variety(months) === dates.length) return [months];
  if (variety(hours) === dates.length) return [undefined, undefined, hours];
  return variety(months.map((month, n) => month * 32 + days[n])) === dates.length
    ? [months, days]
    : [months, days, hours];
}
