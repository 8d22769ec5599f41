import type { Dimension } from '../../../model/dimension.js';
import type { Variable } from '../../../model/variable.js';
import { pause, type Steps } from '../../../steps.js';
import { grouped, mapped } from '../lists/in-steps.js';
import type { Product } from '../products/product.js';
import type { Definitions } from './definitions.js';
import { cellOf, dimensionsOf, sizeOf } from './placement.js';
import { coordinateOf, placeAlong, positionKey } from './position-axes.js';
import type { Series } from './series.js';
import { layOutTimes, listedTimes, type TimeLayout, timeMeasuresOf } from './time-axes.js';

/** How the fields of a series make an array. */
export interface Layout {
  /** Those that come before the grid's. */
  readonly dimensions: readonly Dimension[];
  /** With those of the dimensions. */
  readonly coordinates: readonly Variable[];
  /** For each place in row-major order, the index of its field among all fields; -1 where there is none. */
  readonly fields: Int32Array;
  /** What `cell_methods` calls the axis along which a period runs. */
  readonly periodAxis: string;
}

/** An array with more places than this, and with so many for each of its fields, becomes a list of the fields. */
const SMALL_ARRAY = 1024;
const MAX_PLACES_PER_FIELD = 32;

/** Gives each series its dimensions and coordinates. */
export function* layOut(definitions: Definitions, all: readonly Series[]): Steps<Map<Series, Layout>> {
  const measures = yield* timeMeasuresOf(all);
  // The coordinates of the largest series get the plain names.
  const bySize = all.toSorted((a, b) => b.entries.length - a.entries.length);
  const dense: Series[] = [];
  for (const series of bySize) if (!(yield* isSparse(series, measures))) dense.push(series);
  const times = yield* layOutTimes(definitions, dense, measures);
  const layouts = new Map<Series, Layout>();
  for (const series of bySize) {
    const time = times.get(series);
    layouts.set(series, yield* time ? asArray(definitions, series, time) : asList(definitions, series));
    yield* pause();
  }
  return layouts;
}

/** The layout of one field that has no coordinates but its grid's. */
export function lone(index: number): Layout {
  return { dimensions: [], coordinates: [], fields: Int32Array.of(index), periodAxis: 'time' };
}

function* isSparse({ entries }: Series, measures: readonly ((product: Product) => number)[]): Steps<boolean> {
  const axes = entries[0].product.positions.map((_, n) => (product: Product) => positionKey(product.positions[n]));
  let size = 1;
  for (const keyOf of [...measures, ...axes]) size *= (yield* grouped(entries, ({ product }) => keyOf(product))).size;
  return size > SMALL_ARRAY && size > MAX_PLACES_PER_FIELD * entries.length;
}

function* asArray(definitions: Definitions, { entries }: Series, time: TimeLayout): Steps<Layout> {
  const placements = [...time.placements];
  for (const axis of entries[0].product.positions.keys())
    placements.push(yield* placeAlong(definitions, entries, axis));
  const fields = new Int32Array(sizeOf(placements)).fill(-1);
  for (const [n, { product, index }] of entries.entries()) {
    fields[cellOf(placements, product)] = index;
    if (n % 1024 === 0) yield* pause();
  }
  const coordinates = [...new Set([...time.coordinates, ...placements.map(({ coordinate }) => coordinate)])];
  const periodAxis = time.placements[1]?.coordinate.name ?? 'time';
  return { dimensions: dimensionsOf(placements), coordinates, fields, periodAxis };
}

function* asList(definitions: Definitions, series: Series): Steps<Layout> {
  const { entries } = series;
  const dimensions = [definitions.addDimension(definitions.takeName('field'), entries.length)];
  const coordinates = yield* listedTimes(definitions, series, dimensions);
  for (const axis of entries[0].product.positions.keys()) {
    const positions = yield* mapped(entries, ({ product }) => product.positions[axis]);
    coordinates.push(yield* coordinateOf(definitions, positions, { dimensions }));
  }
  const fields = new Int32Array(yield* mapped(entries, ({ index }) => index));
  return { dimensions, coordinates, fields, periodAxis: 'time' };
}
