import type { LabelledArray } from '../labelled/labelled-array.js';
import { instanceLevelsOf } from '../observations/instances.js';
import { type Level, levelFor } from '../observations/levels.js';

/** Whether a name applies to the n-th variable of a query. */
export type AppliesTest = (n: number, name: string) => boolean;

/**
 * A name that a variable lacks and another has does not apply to it, as time does not to a land mask. One that all of
 * them lack applies, and so gives an error.
 */
export function appliesTest(
  variables: readonly (readonly Level[])[],
  has = (levels: readonly Level[], name: string) => levelFor(levels, name) !== undefined,
): AppliesTest {
  const known = new Map<string, boolean>();
  return (n, name) => {
    if (!known.has(name))
      known.set(
        name,
        variables.some((levels) => has(levels, name)),
      );
    return !known.get(name) || has(variables[n], name);
  };
}

/** The same for the steps that follow a selection. To them, `area` stands for any horizontal grid or list of places. */
export function appliesAmong(subsets: readonly LabelledArray[]): AppliesTest {
  return appliesTest(
    subsets.map((subset) => [...instanceLevelsOf(subset), subset].map((whole) => ({ whole }))),
    (levels, name) => levelFor(levels, name) !== undefined || (name === 'area' && levels.some(hasPlaces)),
  );
}

function hasPlaces({ whole }: Level): boolean {
  const has = (...axes: string[]) =>
    whole.coordinates.some(({ axis, dimensions }) => axes.includes(`${axis}`) && dimensions.length > 0);
  const isMapped = whole.rank > 0 && ['grid_mapping', 'mesh'].some((name) => whole.findAttribute(name));
  return isMapped || (has('latitude', 'y') && has('longitude', 'x'));
}
