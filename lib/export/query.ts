import type { NetcdfDataset } from '../dataset/netcdf-dataset.js';
import type { IndexSelector, Subset } from '../dataset/subset.js';
import { subsetOf } from '../dataset/subset-of.js';

/** What to take from a dataset. */
export interface Query {
  readonly variables: readonly string[];
  readonly isel?: Readonly<Record<string, IndexSelector>>;
  readonly raw?: boolean;
}

/** A subset for each variable. A selector applies to those that have its dimension, and one must. */
export async function runQuery(dataset: NetcdfDataset, query: Query, _signal?: AbortSignal): Promise<Subset[]> {
  let subsets = [...new Set(query.variables)].map((name) => subsetOf(dataset.variable(name), { raw: query.raw }));
  for (const [name, selector] of Object.entries(query.isel ?? {})) {
    const has = (subset: Subset) => subset.dimensions.some((dimension) => dimension.name === name);
    const isKnown = subsets.some(has);
    subsets = subsets.map((subset) => (has(subset) || !isKnown ? subset.isel({ [name]: selector }) : subset));
  }
  return subsets;
}
