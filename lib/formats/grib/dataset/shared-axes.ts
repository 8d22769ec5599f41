import { concatenated, numbersFrom } from '../../../array/indexing/number-lists.js';
import type { Steps } from '../../../steps.js';
import { distinct, grouped, mapped } from '../lists/in-steps.js';
import type { Product } from '../products/product.js';
import type { Series } from './series.js';

/** A number that each field has, such as its valid time. */
export type Measure = (product: Product) => number;

/** Series that share an axis, and its values. */
export interface SharedAxis {
  readonly series: readonly Series[];
  readonly values: Float64Array;
}

/** Series share an axis if each has fields for at least this much of it. */
const LEAST_SHARE = 1 / 4;
/** How often the series that do not are tried with each other. */
const SHARING_ROUNDS = 8;

/** The measure of each field of a series. */
export function measured({ entries }: Series, measure: Measure): Steps<Float64Array> {
  return numbersFrom(entries.length, (n) => measure(entries[n].product));
}

/** As few axes as the series can share without being mostly empty. */
export function* sharedAxes(all: readonly Series[], measure: Measure): Steps<SharedAxis[]> {
  const own = new Map<Series, Float64Array>();
  for (const series of all) own.set(series, yield* distinct(yield* measured(series, measure)));
  const valuesOf = (series: Series) => own.get(series) as Float64Array;
  function* axisOf(series: readonly Series[]): Steps<SharedAxis> {
    if (series.length === 1) return { series, values: valuesOf(series[0]) };
    return { series, values: yield* distinct(yield* concatenated(yield* mapped(series, valuesOf))) };
  }
  const axes: SharedAxis[] = [];
  let rest = all;
  for (let round = 0; round < SHARING_ROUNDS && rest.length > 0; round++) {
    const whole = yield* axisOf(rest);
    const parts = yield* grouped(rest, (series) => valuesOf(series).length >= LEAST_SHARE * whole.values.length);
    const sharers = parts.get(true);
    if (!sharers) break;
    axes.push(sharers.length === rest.length ? whole : yield* axisOf(sharers));
    rest = parts.get(false) ?? [];
  }
  for (const series of (yield* grouped(rest, (each) => valuesOf(each).join())).values()) {
    axes.push({ series, values: valuesOf(series[0]) });
  }
  return axes;
}
