import { scaleLinear } from 'd3-scale';
import type { TimeUnits } from '../../../time/index.js';
import { type Instant, instantAt, MICROS_PER_DAY, MICROS_PER_SECOND } from '../../../time/instant.js';

/** A labelled place on an axis. */
export interface Tick {
  readonly value: number;
  readonly text: string;
}

/** Steps between ticks that a clock or a calendar makes round, in seconds and in months. */
const CLOCK_STEPS = [1, 2, 5, 10, 15, 30]
  .flatMap((step) => [step, step * 60])
  .concat([1, 2, 3, 6, 12, 24, 48, 120, 168, 336].map((hours) => hours * 3600))
  .sort((a, b) => a - b);
const MONTH_STEPS = [1, 2, 3, 6];
const DAYS_PER_MONTH = 30.4;

/** A number without the noise of binary fractions, and with an exponent if it would be long. */
export function numberText(value: number, digits = 12): string {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(digits));
  return size !== 0 && (size < 1e-3 || size >= 1e7) ? exponentText(rounded) : String(rounded);
}

/** About `count` round numbers from `low` to `high`. */
export function numberTicks(low: number, high: number, count: number): Tick[] {
  const values = scaleLinear([low, high], [0, 1]).ticks(count).filter(Number.isFinite);
  const texts = values.map((value) => numberText(value, 15));
  // Where some need an exponent and others do not, the largest decides for all.
  const isPlain = !numberText(Math.max(...values.map(Math.abs), 0)).includes('e');
  const alike = (value: number, text: string) => {
    if (value === 0 || text.includes('e') !== isPlain) return text;
    return isPlain ? String(Number(text)) : exponentText(Number(text));
  };
  return values.map((value, n) => ({ value, text: alike(value, texts[n]) }));
}

/** Powers of ten, with 2 and 5 between them where there is room. */
export function logTicks(low: number, high: number, count: number): Tick[] {
  const [first, last] = [Math.log10(low), Math.log10(high)];
  if (last - first < 1) return numberTicks(low, high, count);
  const digits = (last - first) * 3 <= count ? [1, 2, 5] : [1];
  return multiples(Math.floor(first), Math.ceil(last), Math.ceil((last - first) / count))
    .flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`)))
    .filter((value) => value >= low && value <= high)
    .map((value) => ({ value, text: low < 1e-4 || high > 1e6 ? exponentText(value) : String(value) }));
}

function exponentText(value: number): string {
  return value.toExponential().replace('e+', 'e');
}

/** The same for an angle, which is round in steps of 30 or 60 degrees. */
export function degreeTicks(low: number, high: number, count: number): Tick[] {
  const step = [30, 60, 90].find((degrees) => (high - low) / degrees <= count);
  if (high - low < 150 || !step) return numberTicks(low, high, count);
  return multiples(low, high, step).map((value) => ({ value, text: numberText(value) }));
}

/** At most about `count` round dates, in any calendar; nothing if the values are too close or too wild for dates. */
export function timeTicks(low: number, high: number, count: number, time: TimeUnits): Tick[] | undefined {
  const [first, last] = [time.instantOf(low), time.instantOf(high)];
  if (!first || !last) return undefined;
  const days = last.day - first.day + (last.micros - first.micros) / MICROS_PER_DAY;
  const seconds = CLOCK_STEPS.find((step) => (days * MICROS_PER_DAY) / MICROS_PER_SECOND / step <= count);
  const { instants, labelOf } = seconds ? clockTicks(first, days, seconds) : calendarTicks(first, last, count, time);
  const ticks = instants
    .map((instant) => time.valueAt(instant))
    .filter((value) => value >= low && value <= high)
    .map((value) => ({ value, text: labelOf(time.format(value) ?? '') }));
  return ticks.length > 0 ? ticks : undefined;
}

/** A date as short as it can be without losing anything. */
export function dateText(iso: string): string {
  return iso.replace(/(T00:00:00|:00)?Z$/, '').replace('T', ' ');
}

function clockTicks(first: Instant, days: number, seconds: number) {
  const offsets = multiples(first.micros, first.micros + days * MICROS_PER_DAY, seconds * MICROS_PER_SECOND);
  // Midnight shows the date, and other times the clock.
  const labelOf = (iso: string) => dateText(iso).replace(/^.* /, '');
  return { instants: offsets.map((micros) => instantAt(first.day, micros)), labelOf };
}

function calendarTicks(first: Instant, last: Instant, count: number, { rules }: TimeUnits) {
  const [from, to] = [first, last].map(({ day }) => rules.dateOf(day)).map(([year, month]) => year * 12 + month - 1);
  const step = MONTH_STEPS.find((months) => (last.day - first.day) / DAYS_PER_MONTH / months <= count);
  const years = numberTicks(from / 12, to / 12, count).filter(({ value }) => Number.isInteger(value));
  const months = step ? multiples(from, to, step) : years.map(({ value }) => value * 12);
  const instants = months.map((month) => {
    const year = Math.floor(month / 12);
    return { day: rules.dayNumber(year, month - year * 12 + 1, 1), micros: 0 };
  });
  return { instants, labelOf: (iso: string) => iso.replace(step ? /-\d\dT.*/ : /-\d\d-\d\dT.*/, '') };
}

/** The multiples of a step from `low` to `high`. */
export function multiples(low: number, high: number, step: number): number[] {
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.max(0, Math.floor(high / step) - first + 1) }, (_, n) => (first + n) * step);
}
