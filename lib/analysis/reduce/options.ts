import { basename } from 'node:path';
import { invalidArgument } from '../../errors.js';
import type { LabelledArray, Statistic } from '../../labelled/labelled-array.js';
import { PERIOD_OPTIONS, type PeriodOptions } from '../periods/options.js';
import { type LabelledRegions, parseRegions, type RegionsOption } from '../regions/options.js';

/** The statistics that have a name. A percentile is `p` and a number from 0 to 100, as in `p90` or `p99.9`. */
export const STATISTICS = ['count', 'sum', 'mean', 'min', 'max', 'std', 'var', 'median'] as const;

/** What a value counts for: the area of its cell, the length of its time step, or a variable, by name or as a subset. */
export type WeightOption = 'area' | 'time' | (string & {}) | LabelledArray;

/** What a reduction runs over, and how its values are grouped and weighted. */
export interface ReduceOptions extends PeriodOptions {
  /**
   * Dimensions, or coordinates or axes that stand for theirs. By default all of them; with `by`, `climatology` or
   * `regions`, none but those that these take.
   */
  readonly over?: string | readonly string[];
  /** Without weights every value counts alike. Several, as a list or as in `'area,time'`, are multiplied. */
  readonly weights?: WeightOption | readonly WeightOption[];
  /** Reduces the places within each polygon, and gives a dimension `region` in their stead. */
  readonly regions?: RegionsOption;
}

/** The keys of `ReduceOptions`. */
export const REDUCE_OPTIONS = ['over', ...PERIOD_OPTIONS, 'weights', 'regions'] as const;

/** One reduction of a query, as plain data that survives JSON. */
export interface QueryReduction extends Omit<ReduceOptions, 'over' | 'weights'> {
  readonly statistic: Statistic;
  readonly over?: readonly string[];
  readonly weights?: string | readonly string[];
}

/** Checks the name of a statistic, and gives its usual spelling: `' P90.0'` is `'p90'`. */
export function parseStatistic(text: string): Statistic {
  const name = typeof text === 'string' ? text.trim().toLowerCase() : '';
  const percent = /^p(\d+\.?\d*|\.\d+)$/.test(name) ? Number(name.slice(1)) : Number.NaN;
  if (percent <= 100) return (percent > 0 && percent < 1e-6 ? name : `p${percent}`) as Statistic;
  if (STATISTICS.some((each) => each === name)) return name as Statistic;
  throw invalidArgument('the statistic', `one of ${STATISTICS.join(', ')}, or a percentile from p0 to p100`, text);
}

/** The percentile that a statistic is, from 0 to 100, if it is one. */
export function percentOf(statistic: string): number | undefined {
  return statistic === 'median' ? 50 : statistic.startsWith('p') ? Number(statistic.slice(1)) : undefined;
}

/** Reads `mean`, `p90:time` or `mean:lat,lon`. A backslash keeps a comma inside a name. */
export function parseReduction(text: string): Pick<QueryReduction, 'statistic' | 'over'> {
  const [, name, over] = /^([^:=]*)(?:[:=](.*))?$/s.exec(text) ?? [];
  const statistic = parseStatistic(name);
  if (over === undefined) return { statistic };
  const names = namesIn(over);
  if (names.length === 0) throw invalidArgument('reduce', 'a statistic and any dimensions, as in mean:lat,lon', text);
  return { statistic, over: names };
}

/** Checks any form of `weights`, and gives a list. Text is cut at its commas; the names in a list are taken whole. */
export function parseWeights<Given extends WeightOption>(weights: Given | readonly Given[] = []): (string | Given)[] {
  const list = typeof weights === 'string' ? namesIn(weights) : ([weights].flat() as Given[]);
  const isWeight = (each: WeightOption) => (typeof each === 'string' ? each !== '' : Boolean(each?.parts));
  if (!list.every(isWeight) || (typeof weights === 'string' && list.length === 0))
    throw invalidArgument('weights', 'area, time, or a variable, or several of them', weights);
  if (new Set<WeightOption>(list).size < list.length) throw invalidArgument('weights', 'each named once', weights);
  return list;
}

function namesIn(list: string): string[] {
  return list
    .split(/(?<!\\),/)
    .map((name) => name.trim().replaceAll('\\,', ','))
    .filter(Boolean);
}

/** A reduction in the words of its flags. */
export function flagsOf(statistic: Statistic, options: ReduceOptions): string {
  const { over = [], by, climatology, minCoverage, regions } = options;
  const { source, label } = regions === undefined ? ({} as Partial<LabelledRegions>) : parseRegions(regions);
  const words = {
    reduce: [statistic, `${over}`].filter(Boolean).join(':'),
    by,
    climatology,
    'min-coverage': minCoverage?.toString(),
    weights: `${parseWeights(options.weights).map((each) => (typeof each === 'string' ? each : each.name))}`,
    regions: source && [typeof source === 'string' ? basename(source) : source.type, label].filter(Boolean).join(':'),
  };
  return Object.entries(words)
    .flatMap(([flag, text]) => (text ? `--${flag} ${text}` : []))
    .join(' ');
}
