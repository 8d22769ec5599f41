import { Subset } from '../analysis/subset.js';
import type { DatasetVariable } from '../cf/dataset-variable.js';
import { NetcdfError } from '../errors.js';
import type { LabelledArray } from '../labelled/labelled-array.js';
import { run, type Steps } from '../steps.js';
import { findForSelection, hasVariable } from './find-variable.js';
import type { NetcdfDataset } from './netcdf-dataset.js';
import { type Query, reductionsIn, variablesOf } from './query.js';
import { reduceAll, weightNamesOf } from './reduce-all.js';
import { selectAll } from './select-all.js';

/** What a query is answered from. */
export interface Sources {
  /** Each variable is taken from the one that has it. */
  readonly datasets: readonly NetcdfDataset[];
  /** A variable on the grid of the file that `regrid` names. */
  readonly grid?: LabelledArray;
}

/** Answers a query with a lazy subset for each variable. Only coordinates are read. */
export function runQuery(dataset: NetcdfDataset, query: Query, signal?: AbortSignal): Promise<Subset[]> {
  return run(subsetsFor({ datasets: [dataset] }, query), signal);
}

/** The work of `runQuery`. */
export function* subsetsFor(sources: Sources, query: Query): Steps<Subset[]> {
  const { subsets, weights } = yield* beforeReductions(sources, query);
  const reduced = yield* reduceAll(subsets, reductionsIn(query), { weights, joined: query.join });
  return reduced.map(({ parts }) => new Subset(parts));
}

/** The results of a query up to its reductions, and the variables that those name as weights. */
export function* beforeReductions(
  sources: Sources,
  query: Query,
): Steps<{ subsets: LabelledArray[]; weights: Map<string, LabelledArray> }> {
  const [names, weightNames] = [variablesOf(query), weightNamesOf(reductionsIn(query))];
  const all = yield* fieldsOf(sources, { ...query, variables: [...names, ...weightNames] });
  const weights = new Map(weightNames.map((name, n) => [name, all[names.length + n]]));
  return { subsets: all.slice(0, names.length), weights };
}

function* fieldsOf({ datasets }: Sources, query: Query): Steps<LabelledArray[]> {
  const variables: DatasetVariable[] = [];
  for (const name of query.variables) variables.push(yield* findAmong(datasets, name));
  return yield* selectAll(variables, query);
}

function findAmong(datasets: readonly NetcdfDataset[], name: string): Steps<DatasetVariable> {
  const [owner = datasets[0], other] = datasets.length > 1 ? datasets.filter((each) => hasVariable(each, name)) : [];
  if (!other) return findForSelection(owner, name);
  const reason = `the files cannot be merged: ${owner.location} and ${other.location} both have "${name}"`;
  throw new NetcdfError('TYPE_MISMATCH', reason);
}
