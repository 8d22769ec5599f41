// The indexes that ECMWF publishes as ".index": a line of JSON for each message, in the words of its archive.
import { pause, type Steps } from '../../../steps.js';
import { Draft } from '../products/draft.js';
import { MEMBER } from '../products/ensembles.js';
import { isSameProduct } from '../products/identity.js';
import { NO_SURFACE } from '../products/levels.js';
import type { Position, Product } from '../products/product.js';
import { secondsOf } from '../products/times.js';
import { type Concept, conceptsNamed } from '../tables/parameters.js';
import { dateFieldsOf, type Listing } from './listing.js';

type Line = Readonly<Record<string, string | number | undefined>>;

/** The kinds of level whose `levelist` is the value of the coordinate, with their codes and what gives SI units. */
const LEVELS = new Map([
  ['pl', [100, 100]],
  ['ml', [105, 1]],
]);
const FORECASTS = ['an', 'fc', 'cf', 'pf'];
const ACCUMULATION = 1;

/** The fields that an index lists; `undefined` if the text is none. */
export function* listingsOfEcmwf(lines: readonly string[]): Steps<Listing[] | undefined> {
  const listings: Listing[] = [];
  for (const text of lines) {
    const line = parsed(text);
    if (!line) return undefined;
    const { _offset, _length, number, levelist, ...rest } = line;
    const family = JSON.stringify([rest, LEVELS.has(`${line.levtype}`) ? '' : levelist]);
    const describe: Listing['describe'] = (first, relative) =>
      relative ? like(relative, line) : fromTables(line, first);
    listings.push({ position: Number(_offset), length: Number(_length), ordinal: 0, family, describe });
    if (listings.length % 256 === 0) yield* pause();
  }
  return listings.sort((a, b) => a.position - b.position);
}

function parsed(text: string): Line | undefined {
  try {
    const line: Line = JSON.parse(text);
    const isPlain = Object.values(line).every((value) => typeof value !== 'object');
    return isPlain && [line._offset, line._length].every((value) => Number(value) >= 0) ? line : undefined;
  } catch {
    return undefined;
  }
}

/** A field that differs from another only in its member and its level. */
function like(relative: Product, { number, levelist, levtype }: Line): Product {
  const moved = (position: Position): Position => {
    if (position.axis === MEMBER && number !== undefined) return { ...position, value: Number(number) };
    const isLevel = position.axis.attributes.axis === 'Z' && LEVELS.has(`${levtype}`);
    return isLevel ? { ...position, value: Number(levelist) } : position;
  };
  return { ...relative, positions: relative.positions.map(moved) };
}

/** A short name tells a field only where WMO's tables have it, and all its encodings mean the same. */
function fromTables(line: Line, first: Product): Product | undefined {
  const isOnLevels = LEVELS.has(`${line.levtype}`);
  const concepts = conceptsNamed(`${line.param}`).filter(({ conditions }) => !isOnLevels || conditions.length === 0);
  const isSettled = concepts.some(({ origin, parameter }) => origin === 'wmo' && parameter.numbers.startsWith('0.'));
  if (first.edition !== 2 || !isSettled || !FORECASTS.includes(`${line.type}`)) return undefined;
  const products = concepts.map((concept) => productOf(concept, line, first.centre));
  return products.every((each) => each && products[0] && isSameProduct(each, products[0])) ? products[0] : undefined;
}

function productOf({ conditions, parameter }: Concept, line: Line, centre: number): Product | undefined {
  const referenceTime = secondsOf(dateFieldsOf(`${line.date}${`${line.time}`.padStart(4, '0')}`));
  if (referenceTime === undefined || !/^\d{1,6}$/.test(`${line.step}`)) return undefined;
  const draft = new Draft(2, centre, referenceTime);
  const keys = Object.assign(draft.keys, Object.fromEntries(conditions));
  const validTime = referenceTime + 3600 * Number(line.step);
  if (keys.typeOfStatisticalProcessing === undefined) draft.setInstant(validTime);
  else if (keys.typeOfStatisticalProcessing === ACCUMULATION) draft.setPeriod('accum', referenceTime, validTime);
  else return undefined;
  if (!setLevel(draft, line)) return undefined;
  if (line.number !== undefined || line.type === 'cf')
    draft.positions.push({ axis: MEMBER, value: Number(line.number ?? 0) });
  const product = draft.finish(parameter.numbers);
  return product.parameter.shortName === line.param ? product : undefined;
}

function setLevel(draft: Draft, { levtype, levelist }: Line): boolean {
  const { keys } = draft;
  const [type, factor] = LEVELS.get(`${levtype}`) ?? [];
  if (type) draft.setSurfaces({ type, value: factor * Number(levelist) }, NO_SURFACE);
  else if (levtype === 'sfc' && keys.typeOfFirstFixedSurface !== undefined) {
    const first = { type: keys.typeOfFirstFixedSurface, value: keys.valueOfFirstFixedSurface ?? Number.NaN };
    draft.setSurfaces(first, {
      type: keys.typeOfSecondFixedSurface ?? 255,
      value: keys.valueOfSecondFixedSurface ?? Number.NaN,
    });
  }
  return draft.level !== undefined;
}
