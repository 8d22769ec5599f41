import { axisNamed, axisTypeOf } from '../cf/axes.js';
import type { DatasetVariable } from '../cf/dataset-variable.js';
import { identifiersOf } from '../cf/feature-type.js';
import { coordinateFrom, labelledArrayOf } from '../labelled/from-variable.js';
import type { LabelledArray } from '../labelled/labelled-array.js';
import { type Level, levelFor, levelsOf } from '../observations/levels.js';
import type { Steps } from '../steps.js';
import { isDegrees, withDegrees } from './degrees.js';
import type { SelectOptions } from './select.js';
import type { Selectors } from './selector.js';

/** All of a variable, with every coordinate that the selectors may name: other variables, and a projection's degrees. */
export function* levelsToSearch(
  variable: DatasetVariable,
  selectors: Selectors,
  options: SelectOptions,
): Steps<Level[]> {
  const keys = Object.keys(selectors).filter((key) => selectors[key] !== undefined);
  const wantsDegrees = Boolean(options.points) || keys.some((key) => isDegrees(axisNamed(key)));
  const subsetWith = (others: readonly { name: string }[]) => {
    const coordinates = [...keys, ...[...identifiersOf(variable), ...others].map(({ name }) => name)];
    const subset = labelledArrayOf(variable, { raw: options.raw, coordinates });
    const { axis } = variable;
    const isPlace = wantsDegrees && isDegrees(axis) && !subset.coordinates.some((each) => each.axis === axis);
    const isKey =
      keys.includes(variable.name) && !subset.findCoordinate(variable.name) && !subset.findDimension(variable.name);
    return isPlace || isKey ? withItself(subset, variable) : subset;
  };
  if (!wantsDegrees) return levelsOf(variable, subsetWith([]), keys);
  const levels = levelsOf(variable, yield* withDegrees(subsetWith([])), keys);
  if (levelFor(levels, 'latitude') && levelFor(levels, 'longitude')) return levels;
  // A ship's or a balloon's places often go unlisted where its times are a coordinate.
  const withPlaces = subsetWith(
    (variable.group?.variables ?? []).filter((other) => other.rank > 0 && isDegrees(axisTypeOf(other))),
  );
  const isOnePair = withPlaces.coordinates.filter(({ axis }) => isDegrees(axis)).length === 2;
  return isOnePair ? levelsOf(variable, withPlaces, keys) : levels;
}

/** Lets a variable be searched by its own values, as `lat` is when it is asked for beside the data that it places. */
function withItself(subset: LabelledArray, variable: DatasetVariable): LabelledArray {
  const own = coordinateFrom(
    variable,
    subset.dimensions.map(({ name }) => name),
  );
  return subset.with({ coordinates: [...subset.coordinates, { ...own, isItself: true }] });
}
