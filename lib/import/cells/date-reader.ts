import { advice, describeValue, inContext, NetcdfError } from '../../errors.js';
import type { Calendar } from '../../time/calendar.js';
import { parseDate, periodOf } from '../../time/date-text.js';
import { MICROS_PER_DAY } from '../../time/instant.js';
import { type DateOrder, isoDateOf } from '../text/dates.js';

/** How many dates are remembered, so that rows in any order do not parse each again. */
const KEPT_DATES = 2 ** 17;

/** Reads the dates of one column. */
export class DateReader {
  readonly #calendar: Calendar;
  readonly #known = new Map<string, number>();

  constructor(calendar: Calendar) {
    this.#calendar = calendar;
  }

  /** In microseconds from the start of the calendar's day 0. */
  read(text: string, order: DateOrder): number {
    const known = this.#known.get(text);
    if (known !== undefined) return known;
    const time = this.#parse(text, order);
    if (this.#known.size === KEPT_DATES) this.#known.clear();
    this.#known.set(text, time);
    return time;
  }

  #parse(text: string, order: DateOrder): number {
    const iso = isoDateOf(text, order);
    if (!iso) throw notADate(text);
    try {
      const { day, micros } = periodOf({ ...parseDate(iso), text }, this.#calendar).start;
      return day * MICROS_PER_DAY + micros;
    } catch (error) {
      const { code, reason } = inContext(error, {});
      throw code === 'SYNTAX' ? notADate(text) : new NetcdfError(code, reason + advice('name another with {calendar}'));
    }
  }
}

function notADate(text: string): NetcdfError {
  return new NetcdfError('SYNTAX', `${describeValue(text)} is not a date like the others`);
}
