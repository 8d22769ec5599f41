import { gridVariableOf } from '../analysis/regrid/grid-variable.js';
import { Subset } from '../analysis/subset.js';
import { selectionOfAllYears } from '../analysis/time/base-selection.js';
import type { DatasetVariable } from '../cf/dataset-variable.js';
import { inContext, invalidArgument } from '../errors.js';
import { openDataset } from '../file/open-dataset.js';
import type { Location } from '../io/location.js';
import type { LabelledArray } from '../labelled/labelled-array.js';
import { checkOptions } from '../options.js';
import { levelsToSearch } from '../select/levels-to-search.js';
import { type SelectOptions, selectFrom } from '../select/select.js';
import type { Selectors } from '../select/selector.js';
import { Tolerances } from '../select/tolerance.js';
import type { Steps } from '../steps.js';
import { NetcdfDataset } from './netcdf-dataset.js';
import { interpolationFor } from './select-all.js';

/**
 * Selects from a variable by the values of its coordinates, reading only those.
 * @param isRepeated - whether it has been done before with more selectors, which a tolerance may have been for
 */
export function* selectVariable(
  variable: DatasetVariable,
  selectors: Selectors,
  options: SelectOptions,
  isRepeated = false,
): Steps<Subset> {
  try {
    if (typeof selectors !== 'object' || selectors === null || Array.isArray(selectors))
      throw invalidArgument('selectors', 'an object', selectors);
    checkOptions(options, ['isel', 'points', 'method', 'tolerance', 'raw']);
    if (options.method !== undefined && !options.points)
      throw invalidArgument('method', 'left out without points', options.method);
    const tolerances = new Tolerances(options.tolerance);
    const subset = yield* selectFrom(yield* levelsToSearch(variable, selectors, options), {
      ...options,
      selectors,
      tolerances,
      interpolate: interpolationFor(options),
    });
    if (!isRepeated) tolerances.checkUsed();
    return new Subset(subset.parts, {
      withGrid,
      *ofAllYears() {
        const all = selectionOfAllYears({ sel: selectors, isel: options.isel }, [subset]);
        return all && (yield* selectVariable(variable, all.sel, { ...options, isel: all.isel }, true));
      },
    });
  } catch (error) {
    throw inContext(error, variable.errorContext);
  }
}

function* withGrid<T>(location: Location, use: (grid: LabelledArray) => Steps<T>): Steps<T> {
  const dataset = yield* openDataset(new NetcdfDataset(), location, {}, { joins: true });
  try {
    return yield* use(gridVariableOf(dataset.variables));
  } finally {
    dataset.close();
  }
}
