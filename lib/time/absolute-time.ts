import { type Calendar, hasDay } from './calendar.js';
import { type Instant, instantAt, MICROS_PER_DAY, MICROS_PER_SECOND } from './instant.js';

/** How many of year, month and day a number spells, by the units that CDO gives it. */
const FIELDS: readonly [RegExp, number][] = [
  [/^days? as %Y%m%d(\.%f)?$/, 3],
  [/^months? as %Y%m(\.%f)?$/, 2],
  [/^years? as %Y(\.%f)?$/, 1],
];

/** Turns a number that spells a date, such as 19710201.75, into its moment; `undefined` if it spells none. */
export type AbsoluteTime = (value: number) => Instant | undefined;

/** The decoder for units such as "day as %Y%m%d.%f"; none for any others. */
export function absoluteTimeOf(units: string, calendar: Calendar): AbsoluteTime | undefined {
  const fields = FIELDS.find(([pattern]) => pattern.test(units.trim()))?.[1];
  if (!fields) return undefined;
  return (value) => {
    const whole = Math.floor(Math.abs(value));
    const digits = [whole * 10_000 + 101, whole * 100 + 1, whole][fields - 1];
    const [year, month, day] = [Math.floor(digits / 10_000), Math.floor(digits / 100) % 100, digits % 100];
    const signedYear = value < 0 ? -year : year;
    if (!(year < 1e6) || !hasDay(calendar, signedYear, month, day)) return undefined;
    // CDO keeps whole seconds, and takes a month or a year to stand for its start.
    const micros = fields === 3 ? (Math.abs(value) - whole) * MICROS_PER_DAY : 0;
    return instantAt(
      calendar.dayNumber(signedYear, month, day),
      Math.round(micros / MICROS_PER_SECOND) * MICROS_PER_SECOND,
    );
  };
}
