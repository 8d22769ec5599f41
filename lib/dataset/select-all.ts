import { heldThroughTime, type Role } from '../analysis/expr/invariant.js';
import { interpolationBy } from '../analysis/regrid/points.js';
import type { DatasetVariable } from '../cf/dataset-variable.js';
import { type ErrorContext, inContext } from '../errors.js';
import type { LabelledArray } from '../labelled/labelled-array.js';
import { type Level, levelFor } from '../observations/levels.js';
import { alongElements } from '../observations/ragged.js';
import { cutLike } from '../select/cut-like.js';
import { levelsToSearch } from '../select/levels-to-search.js';
import { type Interpolate, type SelectOptions, selectFrom } from '../select/select.js';
import { isDatePart, type Selectors } from '../select/selector.js';
import { Tolerances } from '../select/tolerance.js';
import { pause, type Steps } from '../steps.js';
import { appliesTest } from './applies.js';

/** The part of a query that selects. */
export interface Selection extends SelectOptions {
  readonly sel?: Selectors;
}

/** What several variables are selected for. */
export interface Purpose {
  /** Whether it has been done before with more selectors, which a tolerance may have been for. */
  readonly isRepeated: boolean;
  readonly interpolate?: Interpolate;
  /** What each is to the steps, if they combine variables. */
  readonly roles?: readonly (Role | undefined)[];
}

/**
 * Selects from several variables, each by the selectors that apply to it. A variable of stations that comes with their
 * observations is repeated for each, so that all make one table.
 */
export function* selectAll(
  variables: readonly DatasetVariable[],
  query: Selection,
  { isRepeated, interpolate, roles = [] }: Purpose,
): Steps<LabelledArray[]> {
  const { sel = {}, isel = {}, points } = query;
  const tolerances = new Tolerances(query.tolerance);
  const wholes: Level[][] = [];
  for (const variable of variables) wholes.push(yield* inContextOf(variable, levelsToSearch(variable, sel, query)));
  const arrays = wholes.map((levels) => levels[levels.length - 1].whole);
  for (const [n, role] of roles.entries())
    if (role && wholes[n].length === 1) wholes[n] = [{ whole: heldThroughTime(arrays[n], role, arrays) }];
  const knows = appliesTest(wholes);
  // A part of the date goes with the time, unless some variable has a coordinate of that name.
  const isOfDate = (name: string) => isDatePart(name) && !wholes.some((levels) => levelFor(levels, name));
  const appliesTo = (n: number, name: string) => knows(n, isOfDate(name) ? 'time' : name);
  const select = (n: number, levels: readonly Level[], isOwn: (name: string) => boolean) => {
    const own = <Selector>(selectors: Readonly<Record<string, Selector>>) =>
      Object.fromEntries(Object.entries(selectors).filter(([name]) => isOwn(name)));
    const request = {
      selectors: own(sel),
      isel: own(isel),
      points: isOwn('latitude') ? points : undefined,
      tolerances,
      interpolate,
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
  if (!isRepeated) tolerances.checkUsed();
  return selected;
}

/** How values at points are found, unless they are those of the nearest cells. */
export function interpolationFor({ points, method = 'nearest' }: SelectOptions): Interpolate | undefined {
  return points && method !== 'nearest' ? interpolationBy(method) : undefined;
}

/** Whether a variable lies along the instances of a ragged one, and not along its elements. */
function isAbove(levels: readonly Level[], ragged: readonly Level[]): boolean {
  const own = levels[levels.length - 1].whole.dimensions.map(({ origin }) => origin);
  return !own.includes(ragged.at(-1)?.link?.samples) && ragged.some(({ link }) => link && own.includes(link.instances));
}

/** Has the errors of some work name a variable and its file. */
export function* inContextOf<T>({ errorContext }: { errorContext: ErrorContext }, work: Steps<T>): Steps<T> {
  try {
    yield* pause();
    return yield* work;
  } catch (error) {
    throw inContext(error, errorContext);
  }
}
