import { elementSize } from '../../array/dtype.js';
import { MultiArrayProxy } from '../../array/index.js';
import { numbersFrom } from '../../array/indexing/number-lists.js';
import { ConcreteIndexMap } from '../../array/maps/index-map.js';
import { DatasetVariable } from '../../cf/dataset-variable.js';
import { groupsAround } from '../../cf/feature-type.js';
import { NetcdfError } from '../../errors.js';
import { areSameCut } from '../../labelled/agreement.js';
import { holdsCategories } from '../../labelled/categories.js';
import { ancestorsOf } from '../../labelled/computed.js';
import { labelledArrayOf } from '../../labelled/from-variable.js';
import type { LabelledArray, SubsetDimension } from '../../labelled/labelled-array.js';
import { instanceLevelsOf } from '../../observations/instances.js';
import { alongElements } from '../../observations/ragged.js';
import { placesLink } from '../../select/stations.js';
import type { Steps } from '../../steps.js';
import { sliced } from './invariant.js';

/** Another variable of a subset's dataset, with the selection of that subset; `undefined` if there is none. */
export function* variableCutLike(subset: LabelledArray, name: string): Steps<LabelledArray | undefined> {
  const groups = groupsAround(subset.parts.variable);
  const variable = groups.map((group) => group.findVariable(name)).find(Boolean) ?? groups[0]?.file?.findVariable(name);
  if (!(variable instanceof DatasetVariable)) return undefined;
  const ancestors = ancestorsOf([subset]);
  const whole = labelledArrayOf(variable);
  // One that the subset is already worked out from is then read only once.
  const isRead = (each: LabelledArray) =>
    each.parts.attributes === whole.parts.attributes &&
    each.rank === whole.rank &&
    each.dimensions.every((dimension) => subset.dimensions.includes(dimension));
  return ancestors.find(isRead) ?? (yield* cutAlike(whole, subset, ancestors));
}

function* cutAlike(whole: LabelledArray, subset: LabelledArray, ancestors: LabelledArray[]): Steps<LabelledArray> {
  const { dimensions } = subset;
  const squeezed = ancestors.flatMap(({ parts }) => parts.squeezed ?? []);
  const instances = instanceLevelsOf(subset).map((level) => level.dimensions[0]);
  const stations = [...dimensions, ...squeezed].filter(({ cells }) => cells);
  const visited = stations.flatMap(({ cells = [] }) => cells);
  const earlier = ancestors.flatMap((each) => [
    ...each.dimensions,
    ...each.dimensions.flatMap(({ cells = [] }) => cells),
  ]);
  let result = whole;
  let isOfInstances = false;
  for (const own of whole.dimensions) {
    const isSame = ({ origin }: Pick<SubsetDimension, 'origin'>) => origin === own.origin;
    const kept = dimensions.find((each) => isSame(each) && each.name === own.name) ?? dimensions.find(isSame);
    const single = squeezed.find(isSame);
    if (kept) result = yield* takenLike(result, own, kept, subset);
    else if (single) result = sliced(result, own.name, single.indexAt(0));
    else if (instances.some(isSame)) isOfInstances = true;
    else if (!visited.some(isSame) && earlier.some(isSame)) {
      const reason = `"${whole.name}" lies along "${own.name}", which a step has taken from "${subset.name}"`;
      throw new NetcdfError('INVALID_ARGUMENT', `${reason}; put it through the same steps, and pass it by name`);
    }
  }
  for (const dimension of stations) {
    result = yield* atStationsOf(result, dimension, ancestors);
    if (squeezed.includes(dimension) && result.dimensions.includes(dimension))
      result = sliced(result, dimension.name, 0);
  }
  return isOfInstances ? yield* alongElements(result, subset) : result;
}

function* takenLike(array: LabelledArray, own: SubsetDimension, like: SubsetDimension, subset: LabelledArray) {
  const isWhole = yield* areSameCut(own, like);
  const taken = isWhole ? array : array.take(own.name, yield* numbersFrom(like.length, like.indexAt));
  // Periods keep the dimension of their times, and only their values can tell whether they are still the same steps.
  if (own.name !== like.name || subset.coordinateOf(like.name)?.isComputed) return taken;
  return taken.with({ dimensions: taken.dimensions.with(taken.dimOf(own.name), like) });
}

/** At some stations, by the method that gave an ancestor its values there. Flags are those of the nearest cells. */
function* atStationsOf(array: LabelledArray, stations: SubsetDimension, ancestors: readonly LabelledArray[]) {
  const { interpolate, computed } = ancestors.find(({ parts }) => parts.interpolate)?.parts ?? {};
  const all = computed?.from[0].dimensions.find(({ cells }) => cells === stations.cells);
  if (!interpolate || !all || elementSize(array.dtype) === 1 || holdsCategories(array))
    return atCellsOf(array, stations);
  const nearest = atCellsOf(array, all);
  if (nearest === array) return nearest;
  const interpolated = yield* interpolate(array, nearest);
  const taken = interpolated.take(all.name, yield* numbersFrom(stations.length, stations.indexAt));
  return taken.with({
    dimensions: taken.dimensions.with(taken.dimOf(all.name), stations),
    coordinates: nearest.coordinates,
  });
}

/** At the cells that a dimension of stations visits. */
function atCellsOf(array: LabelledArray, stations: SubsetDimension): LabelledArray {
  const cellsOf = ({ origin }: SubsetDimension) => stations.cells?.find((cell) => cell.origin === origin);
  const replaced = array.dimensions.filter((each) => each !== stations && cellsOf(each));
  if (replaced.length === 0) return array;
  const dims = replaced.map((each) => array.dimensions.indexOf(each));
  // `cells` lists all the stations that were asked for, of which later steps may have kept only some.
  const places = replaced.map((each) => {
    const indexes = cellsOf(each)?.indexes ?? [];
    return Array.from({ length: stations.length }, (_, n) => indexes[stations.indexAt(n)]);
  });
  return array.with({
    values: new MultiArrayProxy(array.parts.values, new ConcreteIndexMap(undefined, placesLink(dims, places))),
    dimensions: array.dimensions.flatMap((each, dim) => (dim === dims[0] ? stations : dims.includes(dim) ? [] : each)),
    coordinates: array.coordinates.filter(({ dimensions }) => !replaced.some(({ name }) => dimensions.includes(name))),
  });
}
