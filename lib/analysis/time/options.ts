import { invalidArgument } from '../../errors.js';
import type { Statistic } from '../../labelled/labelled-array.js';
import { checkOptions } from '../../options.js';
import { CYCLES, type CycleName } from '../../time/periods.js';
import { parseStatistic } from '../reduce/options.js';

/** What an anomaly is the difference from. */
export interface AnomalyOptions {
  /** Each value is less the mean of all those in the same month, day or season of the year, or hour of the day. */
  readonly cycle: CycleName;
  /** The first and the last year that count towards the means. By default, all that are selected do. */
  readonly years?: readonly [first: number, last: number];
}

/** An anomaly, typed or as text such as `'month'` or `'month:1991..2020'`. */
export type Anomaly = string | AnomalyOptions;

/** A statistic of a centred window that moves along a dimension. */
export interface RollingOptions {
  /** One of those that `reduce` takes. */
  readonly statistic: Statistic;
  /** The dimension, or a coordinate or axis that stands for it. */
  readonly over: string;
  /** How many steps the window holds. An even number has one more before the centre than after it. */
  readonly length: number;
}

/** A rolling statistic, typed or as text such as `'mean:time=31'`. */
export type Rolling = string | RollingOptions;

/** Checks an anomaly in either form, and gives the typed one. */
export function anomalyOf(given: Anomaly): AnomalyOptions {
  const options = typeof given === 'string' ? parseAnomaly(given) : given;
  checkOptions(options, ['cycle', 'years']);
  const { cycle, years } = options;
  if (!CYCLES.includes(cycle)) throw invalidArgument('the cycle of an anomaly', `one of ${CYCLES.join(', ')}`, cycle);
  if (years === undefined) return { cycle };
  const isYear = (year: number) => Number.isInteger(year) && Math.abs(year) < 1e7;
  if (!Array.isArray(years) || years.length !== 2 || !years.every(isYear) || years[0] > years[1])
    throw invalidArgument('the base years of an anomaly', 'the first year and then the last', years);
  return { cycle, years: [years[0], years[1]] };
}

function parseAnomaly(text: string): AnomalyOptions {
  const [, cycle, first, last = first] = /^(\w+)(?: ?: ?(-?\d+)(?: ?\.\. ?(-?\d+))?)?$/.exec(tidied(text)) ?? [];
  if (!cycle) throw invalidArgument('anomaly', 'a cycle and any base years, as in month or month:1991..2020', text);
  return { cycle: cycle.toLowerCase() as CycleName, years: first ? [Number(first), Number(last)] : undefined };
}

/** An anomaly in the words of its flag. */
export function anomalyText({ cycle, years }: AnomalyOptions): string {
  return years ? `${cycle}:${years.join('..')}` : cycle;
}

/** Checks a rolling statistic in either form, and gives the typed one. */
export function rollingOf(given: Rolling): RollingOptions {
  const options = typeof given === 'string' ? parseRolling(given) : given;
  checkOptions(options, ['statistic', 'over', 'length']);
  const { over, length } = options;
  const statistic = parseStatistic(options.statistic);
  if (typeof over !== 'string' || over === '') throw invalidArgument('the dimension of a window', 'a name', over);
  if (!Number.isSafeInteger(length) || length < 1)
    throw invalidArgument('the length of a window', 'a whole number of 1 or more', length);
  return { statistic, over, length };
}

function parseRolling(text: string): RollingOptions {
  const [, statistic, over, length] = /^([^:]*):(.*)=([^=]*)$/s.exec(text)?.map((part) => part.trim()) ?? [];
  if (/^\d+$/.test(length ?? '')) return { statistic: statistic as Statistic, over, length: Number(length) };
  const wanted = 'a statistic, a dimension and a number of steps, as in mean:time=31';
  throw invalidArgument('rolling', wanted, text);
}

function tidied(text: string): string {
  return text.trim().replace(/\s+/g, ' ').replaceAll('−', '-');
}
