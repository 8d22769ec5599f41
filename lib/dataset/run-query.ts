import { type Selectable, selectComputed } from '../analysis/elementwise.js';
import type { Role } from '../analysis/expr/invariant.js';
import { checkValues, regridParts } from '../analysis/regrid/regrid.js';
import { Subset } from '../analysis/subset.js';
import { anomalyParts } from '../analysis/time/anomaly.js';
import { selectionOfAllYears } from '../analysis/time/base-selection.js';
import { type Anomaly, anomalyOf, rollingOf } from '../analysis/time/options.js';
import { rollingParts } from '../analysis/time/rolling.js';
import type { DatasetVariable } from '../cf/dataset-variable.js';
import { NetcdfError } from '../errors.js';
import { withoutSecrets } from '../io/location.js';
import { LabelledArray, type SubsetParts } from '../labelled/labelled-array.js';
import { selectFrom } from '../select/select.js';
import { Tolerances } from '../select/tolerance.js';
import { atOnce, pause, run, type Steps } from '../steps.js';
import { appliesAmong } from './applies.js';
import { findForSelection, hasVariable } from './find-variable.js';
import type { NetcdfDataset } from './netcdf-dataset.js';
import { type AnalysisQuery, listOf, reductionsIn, variablesOf } from './query.js';
import { gridFileOf } from './query-files.js';
import { reduceAll, weightNamesOf } from './reduce-all.js';
import { inContextOf, interpolationFor, selectAll } from './select-all.js';
import { SharedInputs } from './shared-inputs.js';

/** What a query is answered from. */
export interface Sources {
  /** Each variable is taken from the one that has it. */
  readonly datasets: readonly NetcdfDataset[];
  /** A variable on the grid of the file that `regrid` names. */
  readonly grid?: LabelledArray;
}

/** Answers a query with a lazy subset for each variable. Only coordinates are read. */
export function runQuery(dataset: NetcdfDataset, query: AnalysisQuery, signal?: AbortSignal): Promise<Subset[]> {
  return run(subsetsFor({ datasets: [dataset] }, query), signal);
}

/** The work of `runQuery`. */
export function* subsetsFor(sources: Sources, query: AnalysisQuery): Steps<Subset[]> {
  const { subsets, weights } = yield* beforeReductions(sources, query);
  const reduced = yield* reduceAll(subsets, reductionsIn(query), { weights, joined: query.join });
  return reduced.map(({ parts }) => new Subset(parts));
}

/** The results of a query up to its reductions, and the variables that those name as weights. */
export function* beforeReductions(
  sources: Sources,
  query: AnalysisQuery,
): Steps<{ subsets: LabelledArray[]; weights: Map<string, LabelledArray> }> {
  const whole = { ...query, variables: variablesOf(query) };
  let subsets = yield* fieldsOf(sources, whole);
  if (query.anomaly !== undefined) subsets = yield* anomaliesOf(subsets, sources, whole, query.anomaly);
  for (const rolling of listOf(query.rolling))
    subsets = yield* whereItApplies(subsets, rollingOf(rolling).over, (subset) => rollingParts(subset, rolling));
  return { subsets, weights: yield* weightsOf(sources, whole) };
}

/**
 * Selects, works out what goes element by element, and regrids or interpolates.
 * @param weights - those of the variables that are weights
 */
function* fieldsOf(
  sources: Sources,
  query: AnalysisQuery,
  isRepeated = false,
  weights: readonly string[] = [],
): Steps<LabelledArray[]> {
  const { datasets } = sources;
  const isElementwise = [query.expr, query.where, query.units].some((step) => step !== undefined);
  const interpolate = interpolationFor(query);
  function* select(names: readonly string[], roleOf?: (name: string) => Role): Steps<LabelledArray[]> {
    const variables: DatasetVariable[] = [];
    for (const name of names) variables.push(yield* findAmong(datasets, name));
    const roles = names.map((name) => (weights.includes(name) ? 'mask' : roleOf?.(name)));
    const how = interpolate && isElementwise ? leavingTheGrid : interpolate;
    return yield* selectAll(variables, query, { isRepeated, roles, interpolate: how });
  }
  const fields = yield* isElementwise ? elementwise(datasets, query, select) : select(query.variables);
  if (interpolate && isElementwise) {
    const request = { selectors: {}, points: query.points, tolerances: new Tolerances(query.tolerance), interpolate };
    return yield* whereItApplies(fields, 'latitude', function* (whole) {
      return (yield* inContextOf(whole, selectFrom([{ whole }], request))).parts;
    });
  }
  const { regrid, method } = query;
  if (regrid === undefined) return fields;
  const words = gridFileOf(query);
  const regridding = { grid: sources.grid ?? regrid, method, words: words && withoutSecrets(words) };
  return yield* whereItApplies(fields, 'area', (field) => regridParts(field, regridding));
}

/** Expressions and conditions go before interpolation, and so need the cells around the points. */
function leavingTheGrid(grid: LabelledArray): Steps<LabelledArray> {
  checkValues(grid, 'bilinear');
  return atOnce(() => grid);
}

function* elementwise(
  datasets: Sources['datasets'],
  query: AnalysisQuery,
  select: Selectable['select'],
): Steps<LabelledArray[]> {
  const shared = query.variables.length > 1 && !interpolationFor(query) ? new SharedInputs() : undefined;
  const results = yield* selectComputed(query, {
    has: (name) => datasets.some((each) => hasVariable(each, name)),
    variable: (name) => findAmong(datasets, name),
    *select(names, roleOf) {
      return (yield* select(names, roleOf)).map((input) => shared?.watched(input) ?? input);
    },
  });
  shared?.keepFor(results);
  return results;
}

/** The base years need not be among those that are selected. */
function* anomaliesOf(subsets: readonly LabelledArray[], sources: Sources, query: AnalysisQuery, anomaly: Anomaly) {
  const allYears = anomalyOf(anomaly).years && selectionOfAllYears(query, subsets);
  const bases = allYears ? yield* fieldsOf(sources, { ...query, ...allYears }, true) : subsets;
  return yield* whereItApplies(subsets, 'time', (subset, n) => anomalyParts(subset, anomaly, bases[n]));
}

/** Takes a step on each subset that has what it is along. A land mask beside a temperature passes as it is. */
function* whereItApplies(
  subsets: readonly LabelledArray[],
  along: string,
  step: (subset: LabelledArray, n: number) => Steps<SubsetParts>,
): Steps<LabelledArray[]> {
  const appliesTo = appliesAmong(subsets);
  const results: LabelledArray[] = [];
  for (const [n, subset] of subsets.entries()) {
    // A coordinate that is asked for beside the values goes on labelling them.
    const isLabel = subsets.length > 1 && subset.coordinateOf(subset.name) !== undefined;
    results.push(appliesTo(n, along) && !isLabel ? new LabelledArray(yield* step(subset, n)) : subset);
    yield* pause();
  }
  return results;
}

/** They are selected beside the results, and so are cut alike, but keep their units and all their values. */
function* weightsOf(sources: Sources, query: AnalysisQuery): Steps<Map<string, LabelledArray>> {
  const names = weightNamesOf(reductionsIn(query));
  if (names.length === 0) return new Map();
  const variables = [...names, ...query.variables];
  const fields = yield* fieldsOf(sources, { ...query, variables, where: undefined, units: undefined }, true, names);
  return new Map(names.map((name, n) => [name, fields[n]]));
}

function findAmong(datasets: readonly NetcdfDataset[], name: string): Steps<DatasetVariable> {
  const [owner = datasets[0], other] = datasets.length > 1 ? datasets.filter((each) => hasVariable(each, name)) : [];
  if (!other) return findForSelection(owner, name);
  const reason = `the files cannot be merged: ${owner.location} and ${other.location} both have "${name}"`;
  throw new NetcdfError('TYPE_MISMATCH', reason);
}
