import type { PeriodName } from '../analysis/reduce/periods.js';
import { reduceParts } from '../analysis/reduce/reduce.js';
import { Subset } from '../analysis/subset.js';
import type { DatasetVariable } from '../cf/dataset-variable.js';
import { type ErrorContext, inContext, NetcdfError } from '../errors.js';
import type { LabelledArray, Statistic } from '../labelled/labelled-array.js';
import { instanceLevelsOf } from '../observations/instances.js';
import { type Level, levelFor } from '../observations/levels.js';
import { alongElements } from '../observations/ragged.js';
import { cutLike } from '../select/cut-like.js';
import { levelsToSearch } from '../select/levels-to-search.js';
import { type SelectOptions, selectFrom } from '../select/select.js';
import type { Selectors } from '../select/selector.js';
import { Tolerances } from '../select/tolerance.js';
import { pause, run, type Steps } from '../steps.js';
import { findForSelection } from './find-variable.js';
import type { NetcdfDataset } from './netcdf-dataset.js';

/** A selection and a reduction of several variables, as plain data that survives JSON. */
export interface Query extends SelectOptions {
  readonly variables: readonly string[];
  readonly sel?: Selectors;
  readonly reduce?: { readonly statistic: Statistic; readonly over?: readonly string[] };
  readonly by?: PeriodName;
}

/** Answers a query with a lazy subset for each variable. Only coordinates are read. */
export function runQuery(dataset: NetcdfDataset, query: Query, signal?: AbortSignal): Promise<Subset[]> {
  return run(subsetsFor(dataset, query), signal);
}

function* subsetsFor(dataset: NetcdfDataset, query: Query): Steps<Subset[]> {
  const { reduce, by } = query;
  if (by && !reduce) throw new NetcdfError('INVALID_ARGUMENT', `grouping by ${by} needs a statistic to reduce with`);
  const selected: Subset[] = [];
  for (const { parts } of yield* selectAll(dataset, query)) {
    selected.push(new Subset(parts));
    yield* pause();
  }
  if (!reduce) return selected;

  const appliesTo = appliesTest(
    selected.map((subset) => [...instanceLevelsOf(subset), subset].map((whole) => ({ whole }))),
  );
  const reduced: Subset[] = [];
  for (const [n, subset] of selected.entries()) {
    const over = (reduce.over ?? (by && []))?.filter((name) => appliesTo(n, name));
    reduced.push(
      new Subset(yield* reduceParts(subset, reduce.statistic, { over, by: appliesTo(n, 'time') ? by : undefined })),
    );
    yield* pause();
  }
  return reduced;
}

/** A variable of stations that comes with their observations is repeated for each, so that all make one table. */
function* selectAll(dataset: NetcdfDataset, query: Query): Steps<LabelledArray[]> {
  const { sel = {}, isel = {}, points } = query;
  const tolerances = new Tolerances(query.tolerance);
  const variables: DatasetVariable[] = [];
  for (const name of query.variables) variables.push(yield* findForSelection(dataset, name));
  const wholes: Level[][] = [];
  for (const variable of variables) wholes.push(yield* inContextOf(variable, levelsToSearch(variable, sel, query)));
  const appliesTo = appliesTest(wholes);
  const select = (n: number, levels: readonly Level[], isOwn: (name: string) => boolean) => {
    const own = <Selector>(selectors: Readonly<Record<string, Selector>>) =>
      Object.fromEntries(Object.entries(selectors).filter(([name]) => isOwn(name)));
    const request = {
      selectors: own(sel),
      isel: own(isel),
      points: isOwn('latitude') ? points : undefined,
      tolerances,
    };
    return inContextOf(variables[n], selectFrom(levels, request));
  };

  const ragged = wholes.filter((levels) => levels.length > 1).sort((a, b) => b.length - a.length);
  const frames = wholes.map((levels) => ragged.find((other) => isAbove(levels, other)));
  const selected: LabelledArray[] = [];
  for (const [n, levels] of wholes.entries())
    if (!frames[n]) selected[n] = yield* select(n, levels, (name) => appliesTo(n, name));
  const keys = [...Object.keys(sel), ...Object.keys(isel)];
  const unusedKeys = wholes.map((_, n) => keys.filter((key) => !appliesTo(n, key)));
  const leaders = selected.filter((_, n) => unusedKeys[n].length === 0);
  for (const [n, subset] of selected.entries())
    if (subset && unusedKeys[n].length > 0) selected[n] = yield* cutLike(subset, leaders);
  for (const [n, frame] of frames.entries()) {
    if (!frame) continue;
    const alone = [{ whole: wholes[n][wholes[n].length - 1].whole }];
    const whole = yield* select(n, alone, (name) => levelFor(alone, name) !== undefined && !levelFor(frame, name));
    selected[n] = yield* alongElements(whole, selected[wholes.indexOf(frame)]);
  }
  tolerances.checkUsed();
  return selected;
}

/** Whether a variable lies along the instances of a ragged one, and not along its elements. */
function isAbove(levels: readonly Level[], ragged: readonly Level[]): boolean {
  const own = levels[levels.length - 1].whole.dimensions.map(({ origin }) => origin);
  return !own.includes(ragged.at(-1)?.link?.samples) && ragged.some(({ link }) => link && own.includes(link.instances));
}

function* inContextOf<T>({ errorContext }: { errorContext: ErrorContext }, work: Steps<T>): Steps<T> {
  try {
    yield* pause();
    return yield* work;
  } catch (error) {
    throw inContext(error, errorContext);
  }
}

/**
 * Tells whether a name applies to the n-th variable. One that it lacks and another has does not, as a land mask lacks
 * time. One that all of them lack applies, and so gives an error.
 */
function appliesTest(variables: readonly (readonly Level[])[]): (n: number, name: string) => boolean {
  const known = new Map<string, boolean>();
  return (n, name) => {
    if (!known.has(name))
      known.set(
        name,
        variables.some((levels) => levelFor(levels, name)),
      );
    return !known.get(name) || levelFor(variables[n], name) !== undefined;
  };
}
