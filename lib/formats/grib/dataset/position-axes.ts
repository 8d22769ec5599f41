// The coordinates of levels, members, thresholds and the like.
import { numbersFrom, sorted } from '../../../array/indexing/number-lists.js';
import type { Dimension } from '../../../model/dimension.js';
import type { Variable } from '../../../model/variable.js';
import type { Steps } from '../../../steps.js';
import { grouped, mapped } from '../lists/in-steps.js';
import { numberLabel } from '../products/numbers.js';
import type { Position, Product } from '../products/product.js';
import type { Definitions } from './definitions.js';
import type { Placement } from './placement.js';
import type { Entry } from './series.js';

/**
 * Even a single level of these kinds answers to `level`, or a selection of 850 hPa would pass over a variable that has
 * only 500. A single height is rather a part of its parameter, as 2 m is.
 */
const OF_COLUMNS = new Set(['air_pressure', 'model_level_number', 'air_potential_temperature']);

/** Tells positions on one axis apart. */
export function positionKey({ value, otherEdge }: Position): number | string {
  return otherEdge === undefined ? value : `${value}|${otherEdge}`;
}

/** Gives a series a coordinate for one of its axes, with just the values that it has. */
export function* placeAlong(definitions: Definitions, entries: readonly Entry[], axis: number): Steps<Placement> {
  const keyOf = (product: Product) => positionKey(product.positions[axis]);
  const groups = yield* grouped(entries, ({ product }) => keyOf(product));
  const positions = yield* mapped([...groups.values()], ([{ product }]) => product.positions[axis]);
  const labels = labelsOf(positions);
  const sign = positions[0].axis.descends ? -1 : 1;
  // A value that is missing comes last.
  const ranks = yield* numbersFrom(labels.length, (n) =>
    Number.isNaN(labels[n]) ? Number.POSITIVE_INFINITY : sign * labels[n],
  );
  const order = Array.from((yield* sorted(ranks)).positions);
  const indexes = new Map<number | string, number>();
  const inOrder = yield* mapped(order, (n, index) => {
    indexes.set(positionKey(positions[n]), index);
    return positions[n];
  });
  const coordinate = yield* coordinateOf(definitions, inOrder, { labels: order.map((n) => labels[n]) });
  return { coordinate, indexOf: (product) => indexes.get(keyOf(product)) as number };
}

/** Layers go by their first surface, as in ecCodes. Where two share that, they go by the second, or by their middle. */
function labelsOf(positions: readonly Position[]): number[] {
  const firsts = positions.map(({ value }) => value);
  if (positions[0].otherEdge === undefined) return firsts;
  const seconds = positions.map(({ value, otherEdge = value }) => otherEdge);
  const middles = firsts.map((first, n) => (first + seconds[n]) / 2);
  const tellsApart = (values: number[]) => new Set(values).size === values.length && !values.includes(Number.NaN);
  return [firsts, seconds, middles].find(tellsApart) ?? firsts;
}

/** The coordinate for some positions. By default it has their own values, along a dimension of its own. */
export function* coordinateOf(
  definitions: Definitions,
  positions: readonly Position[],
  { dimensions, labels }: { readonly dimensions?: readonly Dimension[]; readonly labels?: readonly number[] },
): Steps<Variable> {
  const [{ axis, value, otherEdge }] = positions;
  const { name, attributes, isInteger } = axis;
  const isLevel = attributes.axis === 'Z' && (positions.length > 1 || OF_COLUMNS.has(`${attributes.standard_name}`));
  const units = /^[a-z]+$/i.test(`${attributes.units ?? ''}`) ? attributes.units : '';
  const edgeAt = (n: number) => edgesOf(positions[n >> 1])[n % 2];
  return definitions.coordinate({
    name,
    // A number alone after the name of a single height would look like that height.
    suffix: positions.length === 1 && units ? `${numberLabel(value)}${units}` : undefined,
    dimensions,
    values: labels ?? positions.map((position) => position.value),
    bounds: otherEdge === undefined ? undefined : yield* numbersFrom(2 * positions.length, edgeAt),
    attributes: { ...attributes, also_named: isLevel ? 'level' : undefined },
    isInteger: isInteger && positions.every((position) => position.value < 2 ** 31),
  });
}

/** CF wants the edges in the order in which the coordinate runs. */
function edgesOf({ axis, value, otherEdge = value }: Position): number[] {
  return (axis.descends ? value < otherEdge : value > otherEdge) ? [otherEdge, value] : [value, otherEdge];
}
