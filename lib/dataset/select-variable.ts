import { Subset } from '../analysis/subset.js';
import type { DatasetVariable } from '../cf/dataset-variable.js';
import { inContext, invalidArgument } from '../errors.js';
import { checkOptions } from '../options.js';
import { levelsToSearch } from '../select/levels-to-search.js';
import { type SelectOptions, selectFrom } from '../select/select.js';
import type { Selectors } from '../select/selector.js';
import { Tolerances } from '../select/tolerance.js';
import type { Steps } from '../steps.js';

/** Selects from a variable by the values of its coordinates, reading only those. */
export function* selectVariable(
  variable: DatasetVariable,
  selectors: Selectors,
  options: SelectOptions,
): Steps<Subset> {
  try {
    if (typeof selectors !== 'object' || selectors === null || Array.isArray(selectors))
      throw invalidArgument('selectors', 'an object', selectors);
    checkOptions(options, ['isel', 'points', 'tolerance', 'raw']);
    const tolerances = new Tolerances(options.tolerance);
    const subset = yield* selectFrom(yield* levelsToSearch(variable, selectors, options), {
      ...options,
      selectors,
      tolerances,
    });
    tolerances.checkUsed();
    return new Subset(subset.parts);
  } catch (error) {
    throw inContext(error, variable.errorContext);
  }
}
