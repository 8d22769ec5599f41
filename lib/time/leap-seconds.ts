import { PROLEPTIC_GREGORIAN } from './calendar.js';
import { type Instant, instantAt, MICROS_PER_DAY, MICROS_PER_SECOND } from './instant.js';

const JUNE_YEARS = [1972, 1981, 1982, 1983, 1985, 1992, 1993, 1994, 1997, 2012, 2015];
const DECEMBER_YEARS = [1972, 1973, 1974, 1975, 1976, 1977, 1978, 1979, 1987, 1989, 1990, 1995, 1998, 2005, 2008, 2016];

/** The days that ended in a leap second, in order. */
const LONG_DAYS = [
  ...JUNE_YEARS.map((year) => PROLEPTIC_GREGORIAN.dayNumber(year, 6, 30)),
  ...DECEMBER_YEARS.map((year) => PROLEPTIC_GREGORIAN.dayNumber(year, 12, 31)),
].sort((a, b) => a - b);

function leapMicrosBefore(day: number): number {
  return (LONG_DAYS.findLastIndex((long) => long < day) + 1) * MICROS_PER_SECOND;
}

/** A moment of the `utc` calendar on a clock that never leaps. */
export function toSteadyClock({ day, micros }: Instant): Instant {
  return instantAt(day, micros + leapMicrosBefore(day));
}

/** The reverse of `toSteadyClock`. */
export function fromSteadyClock({ day, micros }: Instant): Instant {
  const sameDay = micros - leapMicrosBefore(day);
  if (sameDay >= 0) return { day, micros: sameDay };
  return { day: day - 1, micros: micros + MICROS_PER_DAY - leapMicrosBefore(day - 1) };
}

/** The day from which UTC has differed from TAI by whole seconds. */
export const FIRST_DAY_OF_LEAPS = PROLEPTIC_GREGORIAN.dayNumber(1972, 1, 1);

/** A reading of TAI on the steady clock, which agrees with UTC on that day, when TAI was 10 seconds ahead. */
export function taiToSteadyClock({ day, micros }: Instant): Instant {
  return instantAt(day, micros - 10 * MICROS_PER_SECOND);
}
