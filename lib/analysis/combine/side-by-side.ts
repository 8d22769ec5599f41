import { NetcdfError } from '../../errors.js';
import { differenceOf } from '../../labelled/agreement.js';
import type { Coordinate, LabelledArray } from '../../labelled/labelled-array.js';
import { Attribute } from '../../model/attribute.js';
import { pause, type Steps } from '../../steps.js';

/** A coordinate, and the first subset that has it. */
interface Seen {
  readonly coordinate: Coordinate;
  readonly owner: LabelledArray;
}

/**
 * Makes subsets fit for one table or file. Coordinates of one name must agree, but for single values, such as the
 * heights of 2 m and 10 m. Those are told apart by a number, as in `height_2`, and so are subsets of one name.
 */
export function* sideBySide<T extends LabelledArray>(subsets: readonly T[]): Steps<T[]> {
  const seen = new Map<string, Seen>();
  const names = new Set(subsets.map(({ name }) => name));
  const used = new Set<string>();
  const results: T[] = [];
  for (const given of subsets) {
    let subset = given;
    for (const coordinate of given.coordinates) {
      const name = yield* placeFor(coordinate, given, seen);
      if (name !== coordinate.name) subset = withRenamed(subset, coordinate, name);
    }
    let { name } = subset;
    for (let n = 2; used.has(name) || (name !== given.name && names.has(name)); n++) name = `${given.name}_${n}`;
    used.add(name);
    results.push(name === subset.name ? subset : subset.with({ name }));
    yield* pause();
  }
  return results;
}

/** The first of the names `height`, `height_2` and so on that is free, or stands for the same. */
function* placeFor(coordinate: Coordinate, owner: LabelledArray, seen: Map<string, Seen>): Steps<string> {
  for (let n = 1; ; n++) {
    const name = n === 1 ? coordinate.name : `${coordinate.name}_${n}`;
    const earlier = seen.get(name);
    if (!earlier) seen.set(name, { coordinate, owner });
    const difference =
      earlier &&
      !isSameVariable(earlier, { coordinate, owner }) &&
      (yield* differenceOf(earlier.coordinate, coordinate));
    if (!earlier || !difference) return name;
    if (owner.coordinateOf(name) && earlier.owner.coordinateOf(name)) {
      const reason = `its "${name}" is not that of "${earlier.owner.name}" in ${earlier.owner.errorContext.location}: ${difference}`;
      throw new NetcdfError('TYPE_MISMATCH', reason, owner.errorContext);
    }
    if (owner.coordinateOf(name)) return name;
  }
}

/** Two cuts of one variable need not be read: their indexes tell whether they agree, when the output is laid out. */
function isSameVariable(...both: [Seen, Seen]): boolean {
  const [a, b] = both.map(({ owner }) => owner.parts.variable?.group);
  const isAsStored = ({ coordinate, owner }: Seen) =>
    (coordinate.type ?? coordinate.mapping) &&
    !coordinate.isComputed &&
    !owner.parts.squeezed?.length &&
    !owner.parts.computed;
  return a?.file === b?.file && both.every(isAsStored);
}

function withRenamed<T extends LabelledArray>(subset: T, coordinate: Coordinate, name: string): T {
  const renamed = { ...coordinate, name, type: undefined, isComputed: undefined };
  const listedAnew = (attribute: Attribute) => {
    const words = attribute.text?.split(/\s+/).map((word) => (word === coordinate.name ? name : word));
    return words ? new Attribute(attribute.name, words.join(' ')) : attribute;
  };
  return subset.with({
    coordinates: subset.coordinates.map((each) => (each === coordinate ? renamed : each)),
    attributes: subset.attributes.map((each) => (each.name === 'coordinates' ? listedAnew(each) : each)),
  });
}
