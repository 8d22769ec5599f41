import { positionsWhere, sorted } from '../array/indexing/number-lists.js';
import { cellsAt, holderAmong } from '../labelled/cells.js';
import type { Moments } from '../labelled/moments.js';
import type { Steps } from '../steps.js';
import { hasDay } from '../time/calendar.js';
import { parseDate, periodOf, type WrittenDate } from '../time/date-text.js';
import { fieldsOf, isoText, MICROS_PER_DAY } from '../time/instant.js';
import { dateText } from '../time/time-units.js';
import { Ruler } from './ruler.js';
import type { Search } from './search.js';
import { asNumber, type CoordinateValue, holeOrExtent, valuesIn, type Wanted, type WantedRange } from './selector.js';
import { unitsPerDay } from './tolerance.js';

/** The counts of a clock from `start` up to, but not including, `end`. */
interface Span {
  readonly start: number;
  readonly end: number;
}

/** Steps that are up to this long are daily, though a clock may drift or rounding move them. */
const DAILY = 1.1 * MICROS_PER_DAY;
/** Shorter bounds tell how long an image took to make, and are no period that it stands for. */
const LONGEST_SCAN = MICROS_PER_DAY / 24;

/** Whether a selector gives a time axis's own numbers. As text, `2020` and `20200131` are dates. */
export function wantsNumbers(wanted: Wanted): boolean {
  const spellsDate = (value: CoordinateValue) =>
    typeof value === 'string' && /^\s*\d{4}((0\d|1[0-2])[0-3]\d)?\s*$/.test(value);
  const values = valuesIn(wanted);
  return values.every((value) => asNumber(value) !== undefined) && !values.every(spellsDate);
}

/** Whether a selector gives only years, months and days, each of which takes in all its steps. */
export function wantsPeriods(wanted: Wanted): boolean {
  return (
    !wantsNumbers(wanted) &&
    valuesIn(wanted).every((value) => typeof value === 'string' && /^\s*[-+\d/]+\s*$/.test(value))
  );
}

/** Searches a time coordinate by dates. */
export class DateSearch implements Search {
  readonly #middles: Ruler;
  readonly #stamps: Ruler;

  constructor(private readonly moments: Moments) {
    this.#middles = new Ruler(moments.middles);
    this.#stamps = moments.cells ? new Ruler(moments.stamps) : this.#middles;
  }

  /** The dates that exist, for a message. */
  get extent(): string {
    const { cells, stamps } = this.moments;
    const [first, last] = [cells?.starts, cells?.ends].map((edges, n) => {
      const count = new Ruler(edges ?? stamps).ends?.[n] ?? this.#stamps.ends?.[n];
      return count === undefined ? undefined : this.#textOf(count);
    });
    return first ? `runs from ${first} to ${last}` : 'has no values';
  }

  *between(range: WantedRange): Steps<ArrayLike<number>> {
    const { middles, stamps, cells } = this.moments;
    const given = [range.low, range.high].map((end) => (end === undefined ? undefined : this.#endSpan(end)));
    const [low, high] = given[0] && given[1] && isBefore(given[1], given[0]) ? given.toReversed() : given;
    const [start, end] = [low?.start ?? Number.NEGATIVE_INFINITY, high?.end ?? Number.POSITIVE_INFINITY];
    // A range that ends on 1 December takes the December that is stamped with that day.
    const holdsAnEnd = (n: number) => (low && this.#holds(n, low)) || (high && this.#holds(n, high)) || false;
    const positions = yield* positionsWhere(
      middles.length,
      (n) => (middles[n] >= start && middles[n] < end) || (stamps[n] >= start && stamps[n] < end && holdsAnEnd(n)),
    );
    if (positions.length > 0 || !cells) return positions;
    return yield* positionsWhere(middles.length, (n) => this.#holds(n, { start, end }));
  }

  /** A year, a month or a day is all the steps that belong in it. */
  *inside(value: CoordinateValue): Steps<ArrayLike<number>> {
    const date = dateOf(value);
    if (date.clock) return [];
    const { start, end } = this.#spanOf(date);
    yield* this.#middles.sort();
    return (yield* sorted(this.#middles.from(start, end))).keys;
  }

  *nearest(value: CoordinateValue, tolerance: number | undefined): Steps<ArrayLike<number>> {
    const date = dateOf(value);
    const ruler = tolerance === undefined ? this.#middles : this.#stamps;
    yield* ruler.sort();
    const position = tolerance === undefined ? this.#stepFor(date) : this.#stampNear(date, tolerance);
    return position === undefined ? [] : ruler.equalsOf(position);
  }

  among(positions: Float64Array): DateSearch {
    const { clock, stamps, middles, cells } = this.moments;
    const own = positions.map((n) => stamps[n]);
    return new DateSearch({
      clock,
      stamps: own,
      middles: cells ? positions.map((n) => middles[n]) : own,
      cells: cellsAt(cells, positions),
    });
  }

  *describe(value: CoordinateValue | undefined): Steps<string> {
    yield* this.#stamps.sort();
    const neighbours = value === undefined ? [] : this.#stamps.neighboursOf(this.#endSpan(value).start);
    return holeOrExtent(
      neighbours.map((n) => this.#textOf(this.moments.stamps[n])),
      this.extent,
    );
  }

  #stampNear(date: WrittenDate, tolerance: number): number | undefined {
    if (date.day === undefined) return undefined;
    const micros = (tolerance * MICROS_PER_DAY) / unitsPerDay(this.moments.clock.time);
    return this.#stamps.nearest(this.#spanOf(date).start, { tolerance: Math.round(micros), share: 0, lone: 0 });
  }

  /** The step whose bounds hold a date, or else one that is near it. */
  #stepFor(date: WrittenDate): number | undefined {
    const { stamps, cells } = this.moments;
    const span = this.#spanOf(date);
    const neighbours = this.#middles.neighboursOf(span.start);
    const held = date.clock
      ? cells && holderAmong(neighbours, stamps, cells, span.start)
      : neighbours.find((n) => this.#holds(n, span));
    if (held !== undefined || date.day === undefined) return held;

    const position = this.#stepNear(date, span);
    if (position === undefined || !cells) return position;
    // Some bounds end on their period's last day, not the next one's first. But a January is no answer for a July.
    const [start, end] = [cells.starts[position], cells.ends[position]];
    const isFar = Math.max(start - span.start, span.start - end) > (end - start) / 2;
    return isFar && end - start >= MICROS_PER_DAY ? undefined : position;
  }

  /** The step of a date's month or year, in such data, or else the nearest. */
  #stepNear(date: WrittenDate, span: Span): number | undefined {
    const ruler = this.#middles;
    const { usualStep, shortestStep = 0, isUncovered } = ruler.spacingAt(span.start);
    const whole = wholePeriodAround(date, shortestStep / MICROS_PER_DAY);
    if (whole) {
      const { start, end } = this.#spanOf(whole);
      const own = ruler.from(start, end);
      if (own.length === 1) return own[0];
      if (isUncovered) return undefined;
    }
    if (!date.clock && (usualStep ?? 0) <= DAILY) return undefined;
    const { cells } = this.moments;
    const lone = cells && cells.ends[0] - cells.starts[0] >= LONGEST_SCAN ? 0 : MICROS_PER_DAY;
    return ruler.nearest(span.start, { share: 0.5, lone }) ?? (cells ? undefined : this.#stepLasting(span));
  }

  /** Without bounds, a daily step lasts all its day, and the last of longer ones lasts until another would be due. */
  #stepLasting({ start }: Span): number | undefined {
    const ruler = this.#middles;
    const { below, above, usualStep = 0 } = ruler.spacingAt(start);
    if (usualStep > DAILY)
      return above === undefined && start - (below ?? 0) < usualStep ? ruler.neighboursOf(start)[0] : undefined;
    if (usualStep < 0.9 * MICROS_PER_DAY) return undefined;
    const { clock } = this.moments;
    return ruler.neighboursOf(start).find((n) => clock.dayOf(ruler.values[n]) === clock.dayOf(start));
  }

  /** Whether a span lies within the bounds of a step that is longer. */
  #holds(position: number, { start, end }: Span): boolean {
    const { cells } = this.moments;
    if (!cells) return false;
    const [first, last] = [cells.starts[position], cells.ends[position]];
    return first <= start && end <= last && end - start < last - first;
  }

  #spanOf(date: WrittenDate): Span {
    const { clock } = this.moments;
    const { start, end } = periodOf(date, clock.time.rules);
    // Far from the clock's start, a microsecond is lost to rounding.
    const first = clock.countOf(start);
    return { start: first, end: Math.max(clock.countOf(end), first + Math.max(1, Math.abs(first) * 2 ** -52)) };
  }

  /** A model's calendar may lack the day that ends a month for us; as the end of a range, it lies between two months. */
  #endSpan(value: CoordinateValue): Span {
    const date = dateOf(value);
    const { year, month = 1, day = 1 } = date;
    const { rules } = this.moments.clock.time;
    if (rules.isReal || day < 29 || day > 31 || hasDay(rules, year, month, day)) return this.#spanOf(date);
    const { end } = this.#spanOf({ ...date, day: undefined, clock: undefined });
    return { start: end, end };
  }

  #textOf(count: number): string {
    const { clock } = this.moments;
    return isoText(fieldsOf(clock.instantOf(count), clock.time.rules));
  }
}

function isBefore(a: Span, b: Span): boolean {
  return a.end <= b.start && a.start < b.start;
}

/** The month or the year of a date, if steps that are so many days apart are monthly or yearly. */
function wholePeriodAround(date: WrittenDate, days: number): WrittenDate | undefined {
  const month = { ...date, day: undefined, clock: undefined, zone: 0 };
  if (days >= 27.5 && days <= 31.5) return month;
  return days >= 359.5 && days <= 366.5 ? { ...month, month: undefined } : undefined;
}

function dateOf(value: CoordinateValue): WrittenDate {
  return parseDate(typeof value === 'number' || typeof value === 'bigint' ? `${value}` : dateText(value));
}
