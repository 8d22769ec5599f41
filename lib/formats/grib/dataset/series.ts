// Sorts the fields of a file into variables.
import { pause, type Steps } from '../../../steps.js';
import { grouped, mapped } from '../lists/in-steps.js';
import { countingAxis } from '../products/ensembles.js';
import { kindOf, placeOf } from '../products/identity.js';
import type { Product } from '../products/product.js';
import { durationLabel } from '../products/times.js';
import type { SharedGrid } from './shared-grids.js';

/** A field, as the dataset sees it. */
export interface Entry {
  /** Its place in the list of all fields. */
  readonly index: number;
  readonly product: Product;
  readonly grid: SharedGrid;
}

/** The fields of one variable. No two have the same times and positions. */
export interface Series {
  readonly entries: readonly Entry[];
  /** What tells it from series with other periods; empty for totals since the reference time. */
  readonly period: string;
  /** The traits that tell it from series that are otherwise the same. */
  readonly traits: readonly string[];
  /** Whether it holds the later copies of another series' fields. */
  readonly isDuplicate: boolean;
}

const COPY = countingAxis('copy', 'which of the messages for one field it is');
const ENTRIES_PER_PAUSE = 256;

/** The series of some fields, in the order in which they first occur. */
export function* seriesOf(entries: readonly Entry[]): Steps<Series[]> {
  const all: Series[] = [];
  const kinds = yield* grouped(entries, ({ product, grid }) => `${grid.id}|${kindOf(product)}`);
  for (const kind of kinds.values()) {
    for (const [period, own] of yield* byPeriod(kind)) {
      yield* addDistinct(all, { entries: own, period, traits: [], isDuplicate: false });
    }
  }
  return all;
}

/** The length of a field's period in seconds. */
export const lengthOf = ({ product }: Entry) => product.validTime - product.startTime;
const startsWithRun = ({ product }: Entry) => product.startTime === product.referenceTime;

/** Whether two of the fields end at one time, and start at different ones. */
function* haveRivalPeriods(entries: readonly Entry[]): Steps<boolean> {
  if (entries[0].product.statistic === undefined) return false;
  const ends = yield* grouped(entries, ({ product }) => `${product.referenceTime}|${product.validTime}`);
  for (const ending of ends.values()) if (ending.some((entry) => lengthOf(entry) !== lengthOf(ending[0]))) return true;
  return false;
}

/**
 * Periods that end at one time are kept apart. Totals since the reference time make one series, if there are such. The
 * others make a second, or one for each length if they still clash.
 */
function* byPeriod(entries: readonly Entry[]): Steps<[string, readonly Entry[]][]> {
  if (!(yield* haveRivalPeriods(entries))) return [['', entries]];
  const laterLengths = new Set(entries.filter((entry) => !startsWithRun(entry)).map(lengthOf));
  const hasTotals = entries.some((entry) => startsWithRun(entry) && !laterLengths.has(lengthOf(entry)));
  // The first period of a run is a total too, and GFS then writes it twice.
  const seen = new Set<string>();
  const isTotal = (entry: Entry) =>
    hasTotals && startsWithRun(entry) && seen.size < seen.add(placeOf(entry.product)).size;
  const kinds = yield* grouped(entries, isTotal);
  const [totals, others] = [kinds.get(true), kinds.get(false) ?? []];
  const byLength = yield* grouped(others, (entry) => durationLabel(lengthOf(entry)));
  const areOneSeries = byLength.size > 1 && !(yield* haveRivalPeriods(others));
  const rest: [string, readonly Entry[]][] = areOneSeries ? [['interval', others]] : [...byLength];
  return totals ? [['', totals], ...rest] : rest;
}

/** Fields at one place are told apart by a trait if they can be, and else are duplicates. */
function* addDistinct(all: Series[], series: Series): Steps {
  const places = [...(yield* grouped(series.entries, ({ product }) => placeOf(product))).values()];
  if (places.length === series.entries.length) return void all.push(series);
  const trait = yield* telltaleTrait(places);
  if (trait === undefined) {
    const copies: Entry[] = [];
    for (const place of places.filter(({ length }) => length > 1)) {
      for (const copy of yield* mapped(place.slice(1), (entry, n) => asCopy(entry, n + 2))) copies.push(copy);
    }
    all.push({ ...series, entries: places.map(([first]) => first) }, { ...series, entries: copies, isDuplicate: true });
    return;
  }
  for (const [label, entries] of yield* grouped(series.entries, ({ product }) => traitOf(product, trait))) {
    yield* addDistinct(all, { ...series, entries, traits: [...series.traits, label] });
  }
}

function traitOf({ traits, parameter, edition }: Product, name: string): string {
  if (name === 'edition') return `grib${edition}`;
  return name === 'numbers' ? parameter.numbers.replaceAll('.', '_') : (traits[name] ?? '');
}

function* telltaleTrait(places: readonly (readonly Entry[])[]): Steps<string | undefined> {
  let compared = 0;
  for (const place of places) {
    const first = place[0].product;
    for (let n = 1; n < place.length; n++) {
      const { product } = place[n];
      const names = ['edition', ...Object.keys(first.traits), ...Object.keys(product.traits), 'numbers'];
      const trait = names.find((name) => traitOf(first, name) !== traitOf(product, name));
      if (trait) return trait;
      if (++compared % ENTRIES_PER_PAUSE === 0) yield* pause();
    }
  }
  return undefined;
}

function asCopy(entry: Entry, value: number): Entry {
  const { product } = entry;
  return { ...entry, product: { ...product, positions: [{ axis: COPY, value }, ...product.positions] } };
}
