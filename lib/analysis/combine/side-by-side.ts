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
  // The coordinates of dimensions cannot take another name, and so come first.
  const seen = new Map<string, Seen>();
  for (const owner of subsets.toReversed()) {
    for (const coordinate of owner.dimensions.flatMap(({ name }) => owner.coordinateOf(name) ?? []))
      seen.set(coordinate.name, { coordinate, owner });
  }
  const names = new Set(subsets.map(({ name }) => name));
  const used = new Set<string>();
  const results: T[] = [];
  for (const given of subsets) {
    let subset = given;
    for (const coordinate of given.coordinates) {
      const shared = yield* sharedForm(coordinate, given, seen);
      if (shared !== coordinate) subset = withReplaced(subset, coordinate, shared);
    }
    let { name } = subset;
    for (let n = 2; used.has(name) || (name !== given.name && names.has(name)); n++) name = `${given.name}_${n}`;
    used.add(name);
    results.push(name === subset.name ? subset : subset.with({ name }));
    yield* pause();
  }
  return results;
}

/** An earlier subset's coordinate that is the same, or else this one under the first name that is free. */
function* sharedForm(coordinate: Coordinate, owner: LabelledArray, seen: Map<string, Seen>): Steps<Coordinate> {
  const isOfDimension = owner.coordinateOf(coordinate.name) === coordinate;
  for (let n = 1; ; n++) {
    const name = n === 1 ? coordinate.name : `${coordinate.name}_${n}`;
    const earlier = seen.get(name);
    if (!earlier) {
      const own = n === 1 ? coordinate : { ...coordinate, name, type: undefined, isComputed: undefined };
      seen.set(name, { coordinate: own, owner });
      return own;
    }
    if (n === 1 && isSameVariable(earlier, { coordinate, owner })) return coordinate;
    const difference = yield* differenceOf(earlier.coordinate, coordinate);
    const liesAlike = `${earlier.coordinate.dimensions}` === `${coordinate.dimensions}`;
    if (!difference && liesAlike) return earlier.coordinate;
    if (!isOfDimension) continue;
    const other = `"${earlier.owner.name}" in ${earlier.owner.errorContext.location}`;
    throw new NetcdfError('TYPE_MISMATCH', `its "${name}" is not that of ${other}: ${difference}`, owner.errorContext);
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

function withReplaced<T extends LabelledArray>(subset: T, coordinate: Coordinate, other: Coordinate): T {
  const listedAnew = (attribute: Attribute) => {
    const words = attribute.text?.split(/\s+/).map((word) => (word === coordinate.name ? other.name : word));
    return words ? new Attribute(attribute.name, words.join(' ')) : attribute;
  };
  return subset.with({
    coordinates: subset.coordinates.map((each) => (each === coordinate ? other : each)),
    attributes: subset.attributes.map((each) => (each.name === 'coordinates' ? listedAnew(each) : each)),
  });
}
