import { NetcdfError } from '../errors.js';
import { run, type Steps } from '../steps.js';
import type { NetcdfDataset } from './netcdf-dataset.js';
import type { PeriodName } from './reduce/periods.js';
import { reducing } from './reduce/reduce.js';
import type { Statistic } from './reduce/reduced-array.js';
import { type SelectOptions, searchable, selecting } from './select/select.js';
import type { Selectors } from './select/selector.js';
import { Subset } from './subset.js';

/** A selection and a reduction of several variables, as plain data that survives JSON. */
export interface Query extends SelectOptions {
  readonly variables: readonly string[];
  readonly sel?: Selectors;
  readonly reduce?: { readonly statistic: Statistic; readonly over?: readonly string[] };
  readonly by?: PeriodName;
}

/** Answers a query with a lazy subset for each variable. Only coordinates are read. */
export function runQuery(dataset: NetcdfDataset, query: Query, signal?: AbortSignal): Promise<Subset[]> {
  return run(answering(dataset, query), signal);
}

function* answering(dataset: NetcdfDataset, query: Query): Steps<Subset[]> {
  const { sel = {}, isel = {}, points, raw, reduce, by } = query;
  if (by && !reduce) throw new NetcdfError('INVALID_ARGUMENT', `grouping by ${by} needs a statistic to reduce with`);
  const variables = query.variables.map((name) => dataset.variable(name));
  const wholes: Subset[] = [];
  for (const variable of variables) wholes.push(yield* searchable(variable, Object.keys(sel), query));

  const selected: Subset[] = [];
  for (const [n, variable] of variables.entries()) {
    const own = <Selector>(selectors: Readonly<Record<string, Selector>>) =>
      Object.fromEntries(Object.entries(selectors).filter(([name]) => appliesTo(wholes, n, name)));
    const options = { isel: own(isel), points: appliesTo(wholes, n, 'latitude') ? points : undefined, raw };
    selected.push(yield* selecting(variable, own(sel), options));
  }
  if (!reduce) return selected;

  const reduced: Subset[] = [];
  for (const [n, subset] of selected.entries()) {
    const over = (reduce.over ?? (by && []))?.filter((name) => appliesTo(selected, n, name));
    const options = { over, by: appliesTo(selected, n, 'time') ? by : undefined };
    reduced.push(new Subset(yield* reducing(subset, reduce.statistic, options)));
  }
  return reduced;
}

/** A variable is spared a name that it lacks and another has, as a land mask lacks time. One that all lack is an error. */
function appliesTo(subsets: readonly Subset[], n: number, name: string): boolean {
  const has = (subset: Subset) => subset.findCoordinate(name) || subset.dimensions.some((each) => each.name === name);
  return Boolean(has(subsets[n])) || !subsets.some(has);
}
