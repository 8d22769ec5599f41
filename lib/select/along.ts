import { isFloat, isNumeric } from '../array/dtype.js';
import { concatenated, sorted } from '../array/indexing/number-lists.js';
import { valuesOf } from '../array/read-steps.js';
import { advice, NetcdfError } from '../errors.js';
import type { Coordinate } from '../labelled/labelled-array.js';
import { momentsOf } from '../labelled/moments.js';
import { textAmong } from '../model/attribute.js';
import { pause, type Steps } from '../steps.js';
import { labelPositions } from './labels.js';
import { NumberSearch } from './numbers.js';
import type { Search } from './search.js';
import { type CoordinateValue, nothingSelected, numberFor, textOf, type Wanted, type WantedRange } from './selector.js';
import { DateSearch, wantsNumbers } from './times.js';
import type { Tolerances } from './tolerance.js';

/** A selector, and how its values are looked up. */
export interface Lookup {
  /** The name under which the caller gave it. */
  readonly key: string;
  readonly wanted: Wanted;
  readonly tolerances: Tolerances;
  readonly warn: (message: string) => void;
}

/** The positions of each station's or profile's own values, among which it has its own nearest. */
export type Series = Iterable<Float64Array>;

/** The positions that a selector picks among the values of a coordinate; there is at least one. */
export function* positionsAlong(coordinate: Coordinate, lookup: Lookup, series?: Series): Steps<ArrayLike<number>> {
  const { name, values, time } = coordinate;
  const { key, wanted, tolerances, warn } = lookup;
  if (values.dtype === 'string') return yield* labelPositions(name, yield* valuesOf(values), wanted);
  if (!isNumeric(values.dtype))
    throw new NetcdfError('TYPE_MISMATCH', `${name} holds ${values.dtype} values, which have no order`);
  const isExact = isIdentifier(coordinate);
  const given = 'each' in wanted ? tolerances.along(key, coordinate, isExact) : undefined;
  // A double cannot tell long identifiers apart.
  if (isExact && !given && values.dtype.endsWith('int64') && 'each' in wanted && wanted.each.every(spellsInteger))
    return yield* labelPositions(name, yield* valuesOf(values), wanted);
  const tolerance = given ?? (isExact ? 0 : undefined);
  const search =
    time && !wantsNumbers(wanted)
      ? new DateSearch(yield* momentsOf(coordinate, time, warn))
      : yield* NumberSearch.of(coordinate, 'each' in wanted, warn);

  const lists: ArrayLike<number>[] = [];
  for (const part of 'each' in wanted ? wanted.each.map((value) => ({ each: [value] })) : [wanted]) {
    const positions = yield* 'each' in part ? lookUp(search, part.each[0], tolerance, series) : search.between(part);
    if (positions.length === 0) throw yield* nothingAlong(coordinate, search, part, given, warn);
    lists.push(positions);
  }
  return lists.length === 1 ? lists[0] : yield* concatenated(lists);
}

/** Whether its numbers name things, as those of stations and flags do: the nearest would be something else. */
function isIdentifier({ name, dimensions, attributes, values, axis }: Coordinate): boolean {
  const text = (wanted: string) => textAmong(attributes, wanted)?.trim();
  if (text('cf_role')?.endsWith('_id') || text('flag_meanings')) return true;
  if (axis || isFloat(values.dtype) || !/^1?$/.test(text('units') ?? '')) return false;
  return name !== dimensions[0] || /station|site|(^|_)id$/i.test(name);
}

function spellsInteger(value: CoordinateValue): boolean {
  return /^(0|-?[1-9]\d*)$/.test(textOf(value).trim());
}

function* lookUp(
  search: Search,
  value: CoordinateValue,
  tolerance?: number,
  series?: Series,
): Steps<ArrayLike<number>> {
  const inside = yield* search.inside(value);
  if (inside.length > 0) return inside;
  if (!series) return yield* search.nearest(value, tolerance);
  const positions: number[] = [];
  for (const own of series) {
    const nearest = yield* search.among(own).nearest(value, tolerance);
    for (let n = 0; n < nearest.length; n++) positions.push(own[nearest[n]]);
    yield* pause();
  }
  return (yield* sorted(Float64Array.from(positions))).keys;
}

function* nothingAlong(
  coordinate: Coordinate,
  search: Search,
  wanted: Wanted,
  tolerance: number | undefined,
  warn: Lookup['warn'],
): Steps<NetcdfError> {
  const { name, time } = coordinate;
  let found = yield* search.describe('each' in wanted ? wanted.each[0] : wanted.low);
  if (time && !(search instanceof DateSearch))
    found += ` in ${time.units}; give dates as text: it ${new DateSearch(yield* momentsOf(coordinate, time, warn)).extent}`;
  if ('each' in wanted && !isIdentifier(coordinate))
    found += advice(tolerance === undefined ? 'say how far to look with {tolerance}' : 'widen {tolerance}');
  return nothingSelected(name, wanted, found);
}

/** The ends of a range of numbers. */
export function endsOf(name: string, { low, high }: WantedRange): (number | undefined)[] {
  return [low, high].map((end) => (end === undefined ? undefined : numberFor(name, end)));
}
