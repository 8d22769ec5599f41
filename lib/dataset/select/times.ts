import { hasDay } from '../time/calendar.js';
import { type Period, parseDate, periodOf } from '../time/date-text.js';
import { compareInstants, fieldsOf, type Instant, isoText, MICROS_PER_DAY } from '../time/instant.js';
import { dateText, type TimeUnits } from '../time/time-units.js';
import { Ruler } from './ruler.js';
import { asNumber, type CoordinateValue, nothingSelected, valuesIn, type Wanted } from './selector.js';

/** Whether a selector gives a time axis's own numbers. As text, `2020` and `20200131` are dates. */
export function wantsNumbers(wanted: Wanted): boolean {
  const spellsDate = (value: CoordinateValue) =>
    typeof value === 'string' && /^\s*\d{4}((0\d|1[0-2])[0-3]\d)?\s*$/.test(value);
  const values = valuesIn(wanted);
  return values.every((value) => asNumber(value) !== undefined) && !values.every(spellsDate);
}

/** The moments along a time coordinate, and the searches among them. */
export class Timeline {
  constructor(
    private readonly name: string,
    private readonly time: TimeUnits,
    private readonly instants: readonly (Instant | undefined)[],
  ) {}

  /** The dates that exist, for a message. */
  get extent(): string {
    const present = this.instants.filter((instant) => instant !== undefined).sort(compareInstants);
    const [first, last] = [present[0], present.at(-1)].map(
      (instant) => instant && isoText(fieldsOf(instant, this.time.rules)),
    );
    return first ? `runs from ${first} to ${last}` : 'has no values';
  }

  /** The positions that a selector of dates picks; there is at least one. */
  positionsOf(wanted: Wanted): number[] {
    if ('each' in wanted) return wanted.each.flatMap((date) => this.#some(this.#at(date), { each: [date] }));
    const [low, high] = [wanted.low, wanted.high].map((end) => (end === undefined ? undefined : this.#endPeriod(end)));
    const isReversed =
      low && high && compareInstants(high.end, low.start) <= 0 && compareInstants(high.start, low.start) < 0;
    return this.#some(isReversed ? this.#within(high.start, low.end) : this.#within(low?.start, high?.end), wanted);
  }

  #some(positions: number[], wanted: Wanted): number[] {
    if (positions.length > 0) return positions;
    throw nothingSelected(this.name, wanted, `it ${this.extent}`);
  }

  /** A year or a month is all of it. So is a day, unless it has no step; then, as with a time of day, the nearest counts. */
  #at(value: CoordinateValue): number[] {
    const date = parseDate(textOfDate(value));
    const { start, end } = periodOf(date, this.time.rules);
    const inside = date.clock ? [] : this.#within(start, end);
    if (inside.length > 0 || date.day === undefined) return inside;
    const daysAway = Float64Array.from(this.instants, (instant) =>
      instant ? instant.day - start.day + (instant.micros - start.micros) / MICROS_PER_DAY : Number.NaN,
    );
    const nearest = new Ruler(daysAway).nearest(0, 1);
    return nearest === undefined ? [] : [nearest];
  }

  /** A model's calendar may lack the day that ends a month for us; as the end of a range, it lies between two months. */
  #endPeriod(value: CoordinateValue): Period {
    const date = parseDate(textOfDate(value));
    const { year, month = 1, day = 1 } = date;
    const { rules } = this.time;
    if (rules.isReal || day < 29 || day > 31 || hasDay(rules, year, month, day)) return periodOf(date, rules);
    const { end } = periodOf({ ...date, day: undefined, clock: undefined }, rules);
    return { start: end, end };
  }

  #within(start: Instant | undefined, end: Instant | undefined): number[] {
    const positions: number[] = [];
    this.instants.forEach((instant, n) => {
      if (!instant || (start && compareInstants(instant, start) < 0)) return;
      if (!end || compareInstants(instant, end) < 0) positions.push(n);
    });
    return positions;
  }
}

function textOfDate(value: CoordinateValue): string {
  return typeof value === 'number' || typeof value === 'bigint' ? `${value}` : dateText(value);
}
