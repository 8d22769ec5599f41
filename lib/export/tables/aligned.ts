// In GRIB, each variable has just its own levels or times: `isobaricInhPa`, `isobaricInhPa_2`. A table matches them by value.

import type { Subset } from '../../analysis/subset.js';
import { isFloat } from '../../array/dtype.js';
import { type MultiArray, MultiArrayImpl } from '../../array/index.js';
import { concatenated, inSlices, numbersFrom, positionsWhere, sorted } from '../../array/indexing/number-lists.js';
import { numbersOf } from '../../array/read-steps.js';
import type { Coordinate } from '../../labelled/labelled-array.js';
import { broadcast, maskedArray } from '../../labelled/masked-array.js';
import { textAmong } from '../../model/attribute.js';
import { pause, type Steps } from '../../steps.js';

/** The coordinate of a dimension of the n-th subset. */
interface Use {
  readonly n: number;
  readonly coordinate: Coordinate;
}

/**
 * Puts dimensions that differ only by a suffix, and whose coordinates answer to the plain name, onto
 * one dimension that has the values of all. A subset is missing where it has none.
 */
export function* aligned(given: readonly Subset[]): Steps<Subset[]> {
  const dimensions = yield* usesByPlainName(given);
  const subsets: Subset[] = [];
  for (const subset of given) {
    subsets.push(withSinglesShown(subset, dimensions));
    yield* pause();
  }
  for (const [name, uses] of dimensions) {
    if (!needAligning(uses, given)) continue;
    const lists: Float64Array[] = [];
    for (const { coordinate } of uses) lists.push(yield* numbersOf(coordinate.values));
    const values = yield* unionOf(lists);
    const shared = { ...uses[0].coordinate, name, dimensions: [name], bounds: undefined };
    const array = new MultiArrayImpl([values.length], values).readSync(undefined, { dtype: shared.values.dtype });
    for (const [at, { n, coordinate }] of uses.entries()) {
      const positions = yield* positionsIn(lists[at], values);
      subsets[n] = moved(subsets[n], coordinate.name, { ...shared, values: array }, positions);
    }
  }
  return subsets;
}

function* usesByPlainName(subsets: readonly Subset[]): Steps<Map<string, Use[]>> {
  const found = new Map<string, Use[]>();
  for (const [n, subset] of subsets.entries()) {
    for (const coordinate of subset.dimensions.flatMap(({ name }) => subset.coordinateOf(name) ?? [])) {
      const uses = found.get(plainNameOf(coordinate)) ?? [];
      found.set(plainNameOf(coordinate), uses);
      uses.push({ n, coordinate });
    }
    yield* pause();
  }
  return found;
}

/** The name without its suffix, if the coordinate answers to that. */
function plainNameOf(coordinate: Coordinate): string {
  const others = textOf(coordinate, 'also_named')?.split(' ');
  return others?.find((other) => coordinate.name.startsWith(`${other}_`)) ?? coordinate.name;
}

/** A variable with a single level is repeated at each of the others' levels, so a column has to say which is its own. */
function withSinglesShown(subset: Subset, dimensions: ReadonlyMap<string, readonly Use[]>): Subset {
  const isSingle = (each: Coordinate) =>
    each.dimensions.length === 0 &&
    dimensions.get(plainNameOf(each))?.some(({ coordinate }) => coordinate.name !== each.name);
  if (!subset.coordinates.some(isSingle)) return subset;
  return subset.with({
    coordinates: subset.coordinates.map((each) => (isSingle(each) ? { ...each, isLabel: true } : each)),
  });
}

function textOf({ attributes }: Coordinate, name: string): string | undefined {
  return textAmong(attributes, name);
}

/** Layers that start at one height may end at different ones, and so are left apart. */
function needAligning(uses: readonly Use[], subsets: readonly Subset[]): boolean {
  const [{ coordinate: first }] = uses;
  const fits = ({ n, coordinate }: Use, at: number) =>
    n !== uses[at - 1]?.n &&
    isFloat(subsets[n].dtype) &&
    textOf(coordinate, 'units') === textOf(first, 'units') &&
    (coordinate.time !== undefined || !coordinate.bounds);
  return uses.some(({ coordinate }) => coordinate.name !== first.name) && uses.every(fits);
}

/** The list that has the values of all, if there is one, since it is in the order asked for; otherwise a sorted one. */
function* unionOf(lists: readonly Float64Array[]): Steps<Float64Array> {
  const { keys } = yield* sorted(yield* concatenated(lists));
  const firsts = yield* positionsWhere(keys.length, (n) => n === 0 || keys[n] !== keys[n - 1]);
  const union = yield* numbersFrom(firsts.length, (n) => keys[firsts[n]]);
  for (const list of lists) if (!(yield* positionsIn(list, union)).includes(-1)) return list;
  return lists.some((list) => list[0] > list[list.length - 1]) ? union.reverse() : union;
}

/** Where each wanted value lies in a list; -1 if it does not. */
function* positionsIn(list: Float64Array, wanted: Float64Array): Steps<Float64Array> {
  const places = new Map<number, number>();
  yield* inSlices(list.length, (start, end) => {
    for (let n = start; n < end; n++) places.set(list[n], n);
  });
  return yield* numbersFrom(wanted.length, (n) => places.get(wanted[n]) ?? -1);
}

/** A subset with some positions of its dimension `from` along the dimension of `shared`. */
function moved(subset: Subset, from: string, shared: Coordinate, positions: Float64Array): Subset {
  const { length } = positions;
  const taken = subset.take(
    from,
    positions.map((position) => Math.max(position, 0)),
  );
  const flags = Uint8Array.from(positions, (position) => Number(position >= 0));
  const present = { dimensions: [from], values: new MultiArrayImpl([length], flags) };
  const blanked = (values: MultiArray, names: readonly string[]) =>
    names.includes(from) && isFloat(values.dtype) && flags.includes(0)
      ? maskedArray(values, broadcast(present, names, values.shape), Number.NaN)
      : values;
  const renamed = (names: readonly string[]) => names.map((name) => (name === from ? shared.name : name));
  const movedCoordinate = (each: Coordinate) => ({
    ...each,
    dimensions: renamed(each.dimensions),
    values: blanked(each.values, each.dimensions),
  });
  const { values, dimensions, coordinates, masks } = taken.parts;
  const names = dimensions.map(({ name }) => name);
  return taken.with({
    values: blanked(values, names),
    dimensions: dimensions.with(names.indexOf(from), { name: shared.name, length, indexAt: (n) => n }),
    coordinates: coordinates.map((each) => (each.name === from ? shared : movedCoordinate(each))),
    masks: masks?.map((mask) => ({ ...mask, dimensions: renamed(mask.dimensions) })),
  });
}
