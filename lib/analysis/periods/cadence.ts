import { numbersFrom, positionsWhere, sorted } from '../../array/indexing/number-lists.js';
import type { Clock } from '../../labelled/moments.js';
import type { Steps } from '../../steps.js';
import { MICROS_PER_DAY, MICROS_PER_HOUR, MICROS_PER_MINUTE, MICROS_PER_SECOND } from '../../time/instant.js';
import { firstDayOf, monthCountOf } from '../../time/periods.js';

/** How often the steps of a series come: every so many calendar months, or else every so many microseconds. */
export interface Cadence {
  readonly months?: 1 | 3 | 12;
  /** The usual time from one step to the next. */
  readonly micros: number;
  /** Whether every step comes on time, though some may be left out. */
  readonly isRegular: boolean;
  /** Whether any are left out. */
  readonly hasHoles: boolean;
  /** Whether any two have the same time. */
  readonly hasRepeats?: boolean;
}

/** A clock may drift, and rounding moves a stamp, by this part of a step. */
const JITTER = 0.1;
/** So many long gaps in a row are no holes, but a change of pace. */
const NEW_PACE = 4;
/** The stamps of monthly steps lie this close to one day of the month, as the last days of the months do. */
const DAYS_ADRIFT = 3;

/** The cadence of times in any order; none unless two of them differ. */
export function* cadenceOf(counts: Float64Array, clock: Clock): Steps<Cadence | undefined> {
  const { keys } = yield* sorted(counts);
  const firsts = yield* positionsWhere(keys.length, (n) => keys[n] !== keys[n - 1]);
  if (firsts.length < 2) return undefined;
  const times = yield* numbersFrom(firsts.length, (n) => keys[firsts[n]]);
  const pace = yield* paceOf(times);
  const cadence = { ...pace, micros: rounded(pace.micros), hasRepeats: times.length < keys.length };
  return (pace.micros >= 27 * MICROS_PER_DAY && (yield* inMonths(times, clock, cadence))) || cadence;
}

function* paceOf(times: Float64Array): Steps<Cadence> {
  const gaps = yield* numbersFrom(times.length - 1, (n) => times[n + 1] - times[n]);
  const usual = (yield* sorted(gaps)).keys[(gaps.length - 1) >> 1];
  let run = 0;
  const holes = yield* positionsWhere(gaps.length, (n) => gaps[n] > usual * (1 + JITTER));
  const odd = yield* positionsWhere(gaps.length, (n) => {
    const steps = Math.max(1, Math.round(gaps[n] / usual));
    run = steps > 1 ? run + 1 : 0;
    return run >= NEW_PACE || Math.abs(gaps[n] / usual - steps) > JITTER * Math.sqrt(steps);
  });
  return { micros: usual, isRegular: odd.length === 0, hasHoles: holes.length > 0 };
}

/** The whole days, hours, minutes or seconds that a gap is meant to be. */
function rounded(micros: number): number {
  const near = (unit: number) => Math.round(micros / unit) * unit;
  const unit = [MICROS_PER_DAY, MICROS_PER_HOUR, MICROS_PER_MINUTE, MICROS_PER_SECOND].find(
    (each) => Math.abs(near(each) - micros) <= each / 50 && near(each) > 0,
  );
  return unit ? near(unit) : micros;
}

function* inMonths(times: Float64Array, clock: Clock, inDays: Cadence): Steps<Cadence | undefined> {
  const { rules } = clock.time;
  const months = yield* numbersFrom(times.length, (n) => monthCountOf(clock.dayOf(times[n]), rules));
  const dayInMonth = (n: number) => clock.dayOf(times[n]) - firstDayOf(months[n], rules);
  const adrift = yield* positionsWhere(
    times.length,
    (n) => months[n] === months[n - 1] || Math.abs(dayInMonth(n) - dayInMonth(0)) > DAYS_ADRIFT,
  );
  // The month of the calendar's reform is ten days short.
  if (adrift.length > (rules.name === 'standard' && times.length > 24 ? 1 : 0)) return undefined;
  const { micros, isRegular, hasHoles } = yield* paceOf(months);
  return micros === 1 || micros === 3 || micros === 12 ? { ...inDays, months: micros, isRegular, hasHoles } : undefined;
}

/** The time that a step of some cadence stands for, in counts of its clock. */
export function spanAt(count: number, { months, micros }: Cadence, clock: Clock): [start: number, end: number] {
  if (!months) {
    const unit = MICROS_PER_DAY % micros === 0 ? micros : micros % MICROS_PER_DAY === 0 ? MICROS_PER_DAY : 1;
    const start = Math.floor(count / unit) * unit;
    return [start, start + micros];
  }
  const { rules } = clock.time;
  const month = monthCountOf(clock.dayOf(count), rules);
  const day = clock.dayOf(count) - firstDayOf(month, rules);
  // Three months are stamped on their first day, in their middle, or on their last day.
  const before = months === 12 ? month - Math.floor(month / 12) * 12 : months === 3 ? Math.round(day / 14.5) : 0;
  const countAt = (monthCount: number) => clock.countAtHour(24 * firstDayOf(monthCount, rules));
  return [countAt(month - before), countAt(month - before + months)];
}

/** A cadence, for a message. */
export function cadenceText({ months, micros }: Cadence): string {
  const units = { day: MICROS_PER_DAY, hour: MICROS_PER_HOUR, minute: MICROS_PER_MINUTE, second: MICROS_PER_SECOND };
  const [name, unit] = Object.entries(units).find(([, length]) => micros % length === 0) ?? ['second', units.second];
  const count = months ?? micros / unit;
  return `${count} ${months ? 'month' : name}${count === 1 ? '' : 's'}`;
}
