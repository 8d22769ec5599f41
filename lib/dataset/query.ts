import { conditionsOf, definitionsOf, type ExprOption, type WhereOption } from '../analysis/expr/options.js';
import { checkPeriodOptions, PERIOD_OPTIONS } from '../analysis/periods/options.js';
import {
  parseReduction,
  parseStatistic,
  parseWeights,
  type QueryReduction,
  REDUCE_OPTIONS,
} from '../analysis/reduce/options.js';
import { parseRegions } from '../analysis/regions/options.js';
import {
  isGridText,
  type RegridMethod,
  type RegularGridOption,
  regridMethodOf,
  regularGridOf,
} from '../analysis/regrid/options.js';
import { type AnomalyOptions, anomalyOf, type RollingOptions, rollingOf } from '../analysis/time/options.js';
import { targetsOf, type UnitsOption } from '../analysis/units/options.js';
import { type Combination, combinationOf } from '../compose/input-options.js';
import { invalidArgument, NetcdfError, optionName } from '../errors.js';
import { checkNames, checkOptions } from '../options.js';
import type { SelectOptions } from '../select/select.js';
import type { Selectors } from '../select/selector.js';

/** The options that a query may give beside its only reduction, and not inside it. */
export const OF_REDUCTION = [...PERIOD_OPTIONS, 'weights', 'regions'] as const;

/**
 * A selection of several variables and the steps of analysis that follow it, as plain data that survives JSON. Each
 * step takes the text of its flag, or a typed form. They run in the order in which they stand here.
 */
export interface AnalysisQuery extends SelectOptions, Combination, Pick<QueryReduction, (typeof OF_REDUCTION)[number]> {
  /** Names of variables or of expressions. An empty list stands for all the expressions. */
  readonly variables: readonly string[];
  readonly sel?: Selectors;
  /** New variables, as in `'ws=hypot(u10,v10)'`, which `variables` and later expressions can name. */
  readonly expr?: ExprOption;
  /** Makes values missing wherever a condition, such as `'qc==1'`, is false. */
  readonly where?: WhereOption;
  /** As in `'t2m=degC'` or `{ t2m: 'degC' }`. */
  readonly units?: UnitsOption;
  /** A regular grid, as in `'1x1'`, or the location of a file that has the grid. */
  readonly regrid?: RegularGridOption;
  /** How values are found for `regrid`, by default `'bilinear'`, or for `points`, by default `'nearest'`. */
  readonly method?: RegridMethod;
  readonly anomaly?: string | AnomalyOptions;
  readonly rolling?: string | RollingOptions | readonly (string | RollingOptions)[];
  /** One reduction, such as `'p90:time'`, or several in their order. Among several, each has its own `by` and so on. */
  readonly reduce?: QueryReduction | string | readonly (QueryReduction | string)[];
}

/** A query with at most one reduction, in its typed form, so that a program can read `query.reduce.statistic`. */
export interface Query extends AnalysisQuery {
  readonly reduce?: QueryReduction;
}

const STEPS = ['expr', 'where', 'units', 'regrid', 'anomaly', 'rolling', 'reduce'] as const;
const KEYS = [
  ...['variables', 'sel', 'isel', 'points', 'raw', 'tolerance', 'method', 'join', 'merge'],
  ...STEPS,
  ...OF_REDUCTION,
];

/** Throws unless a query is well formed. No file is looked at. */
export function checkQuery(query: AnalysisQuery): void {
  checkOptions(query, KEYS);
  checkNames('variables', query.variables ?? (query.expr && []));
  if (variablesOf(query).length === 0)
    throw invalidArgument('variables', 'a list of one or more names', query.variables);
  for (const key of ['sel', 'isel'] as const) {
    const given = query[key];
    if (given !== undefined && (typeof given !== 'object' || given === null))
      throw invalidArgument(key, 'an object', given);
  }
  checkSteps(query);
}

/** Throws unless the steps of a query are well formed, and fit together. */
export function checkSteps(query: Omit<AnalysisQuery, 'variables'>): void {
  const { regrid, method, points, anomaly } = query;
  const refuse = (reason: string) => new NetcdfError('INVALID_ARGUMENT', reason);
  combinationOf(query);
  const unnamed = definitionsOf(query.expr ?? []).find(({ name }) => name === undefined);
  if (unnamed) throw invalidArgument('expr', 'a name and an expression, such as ws=hypot(u,v)', unnamed.expression);
  conditionsOf(query.where ?? []);
  if (targetsOf(query.units ?? []).length > 0 && query.raw)
    throw refuse(
      `stored values may not be in their units, so ${optionName('units')} cannot go with ${optionName('raw')}`,
    );
  if (regrid !== undefined && (typeof regrid !== 'string' || isGridText(regrid) || regrid === ''))
    regularGridOf(regrid);
  if (method !== undefined) regridMethodOf(method);
  if (method !== undefined && regrid === undefined && points === undefined)
    throw refuse(`${optionName('method')} needs ${optionName('regrid')} or ${optionName('points')}`);
  if (regrid !== undefined && points !== undefined)
    throw refuse(`${optionName('points')} leaves no grid for ${optionName('regrid')}; give one of them`);
  if (anomaly !== undefined) anomalyOf(anomaly);
  for (const rolling of listOf(query.rolling)) rollingOf(rolling);
  reductionsIn(query);
}

/** The names of a query's results. */
export function variablesOf(query: AnalysisQuery): readonly string[] {
  if (query.variables?.length > 0) return query.variables;
  return [...new Set(definitionsOf(query.expr ?? []).flatMap(({ name }) => name ?? []))];
}

/** Whether a query does more than select. */
export function hasSteps(query: AnalysisQuery): boolean {
  return (query.method ?? 'nearest') !== 'nearest' || STEPS.some((step) => listOf<unknown>(query[step]).length > 0);
}

/** What may be given once, or as a list, or not at all. */
export function listOf<T>(given: T | readonly T[] | undefined): readonly T[] {
  return given === undefined ? [] : Array.isArray(given) ? given : [given as T];
}

/** The reductions of a query in their order, checked, each with all its options. */
export function reductionsIn(query: Omit<AnalysisQuery, 'variables'>): QueryReduction[] {
  const reductions = listOf<QueryReduction | string>(query.reduce).map(reductionOf);
  for (const key of OF_REDUCTION.filter((each) => query[each] !== undefined)) {
    const subject = key === 'by' ? `grouping by ${query.by}` : optionName(key);
    if (reductions.length === 0)
      throw new NetcdfError('INVALID_ARGUMENT', `${subject} needs a statistic to reduce with`);
    if (reductions.length > 1 || reductions[0][key] !== undefined)
      throw new NetcdfError('INVALID_ARGUMENT', `give ${key} only inside the reduction that it belongs to`);
    reductions[0] = { ...reductions[0], [key]: query[key] };
  }
  for (const reduction of reductions) {
    checkPeriodOptions(reduction);
    parseWeights(reduction.weights);
    if (reduction.regions !== undefined) parseRegions(reduction.regions);
  }
  return reductions;
}

/** The query with other reductions in the place of its own. */
export function withReductions(query: AnalysisQuery, reduce: readonly QueryReduction[]): AnalysisQuery {
  return { ...query, ...Object.fromEntries(OF_REDUCTION.map((key) => [key, undefined])), reduce };
}

function reductionOf(given: QueryReduction | string): QueryReduction {
  if (typeof given === 'string') return parseReduction(given);
  if (typeof given !== 'object' || given === null)
    throw invalidArgument('reduce', "an object, or text such as 'mean:time'", given);
  checkOptions(given, ['statistic', ...REDUCE_OPTIONS]);
  const over = given.over === undefined ? undefined : listOf(given.over);
  if (over) checkNames('over', over);
  return { ...given, statistic: parseStatistic(given.statistic), over };
}
