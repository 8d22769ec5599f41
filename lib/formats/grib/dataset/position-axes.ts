// The coordinates of levels, members, thresholds and the like.
import type { Dimension } from '../../../model/dimension.js';
import type { Variable } from '../../../model/variable.js';
import type { Steps } from '../../../steps.js';
import { numberLabel } from '../products/numbers.js';
import type { Position, Product } from '../products/product.js';
import type { Definitions } from './definitions.js';
import type { Placement } from './placement.js';
import { type Entry, grouped } from './series.js';

/** Tells positions on one axis apart. */
export function positionKey({ value, otherEdge }: Position): number | string {
  return otherEdge === undefined ? value : `${value}|${otherEdge}`;
}

/** Gives a series a coordinate for one of its axes, with just the values that it has. */
export function* placeAlong(definitions: Definitions, entries: readonly Entry[], axis: number): Steps<Placement> {
  const keyOf = (product: Product) => positionKey(product.positions[axis]);
  const groups = yield* grouped(entries, ({ product }) => keyOf(product));
  const positions = Array.from(groups.values(), ([{ product }]) => product.positions[axis]);
  const values = labelsOf(positions);
  const sign = positions[0].axis.descends ? -1 : 1;
  const order = positions.map((_, n) => n).sort((a, b) => sign * (values[a] - values[b]));
  const indexes = new Map(order.map((n, index) => [positionKey(positions[n]), index]));
  const sorted = order.map((n) => ({ ...positions[n], label: values[n] }));
  return { coordinate: coordinateOf(definitions, sorted), indexOf: (product) => indexes.get(keyOf(product)) as number };
}

/** Layers go by their first surface, as in ecCodes. Where two share that, they go by the second, or by their middle. */
function labelsOf(positions: readonly Position[]): number[] {
  const firsts = positions.map(({ value }) => value);
  const seconds = positions.map(({ value, otherEdge = value }) => otherEdge);
  const middles = firsts.map((first, n) => (first + seconds[n]) / 2);
  const tellsApart = (values: number[]) => new Set(values).size === values.length && !values.includes(Number.NaN);
  return [firsts, seconds, middles].find(tellsApart) ?? firsts;
}

/** The coordinate for some positions, along a dimension of its own unless one is given. */
export function coordinateOf(
  definitions: Definitions,
  positions: readonly (Position & { readonly label?: number })[],
  dimensions?: readonly Dimension[],
): Variable {
  const [{ axis, value, otherEdge }] = positions;
  const { name, attributes, isInteger } = axis;
  const isLevel = attributes.axis === 'Z';
  const units = /^[a-z]+$/i.test(`${attributes.units ?? ''}`) ? attributes.units : '';
  return definitions.coordinate({
    name,
    // A number alone after the name of a single height would look like that height.
    suffix: positions.length === 1 && units ? `${numberLabel(value)}${units}` : undefined,
    dimensions,
    values: positions.map((position) => position.label ?? position.value),
    bounds: otherEdge === undefined ? undefined : positions.flatMap(edgesOf),
    attributes: { ...attributes, also_named: isLevel && positions.length > 1 ? 'level' : undefined },
    isInteger: isInteger && positions.every((position) => position.value < 2 ** 31),
  });
}

/** CF wants the edges in the order in which the coordinate runs. */
function edgesOf({ axis, value, otherEdge = value }: Position): number[] {
  return (axis.descends ? value < otherEdge : value > otherEdge) ? [otherEdge, value] : [value, otherEdge];
}
