import type { Dimension } from '../../../model/dimension.js';
import type { Variable } from '../../../model/variable.js';
import type { Product } from '../products/product.js';

/** How the fields of a series lie along one of its coordinates. */
export interface Placement {
  /** It has one dimension, or none if all the fields have the same value. */
  readonly coordinate: Variable;
  indexOf(product: Product): number;
}

/** The dimensions of some placements. */
export function dimensionsOf(placements: readonly Placement[]): Dimension[] {
  return placements.flatMap(({ coordinate }) => coordinate.dimensions);
}

/** How many places they span. */
export function sizeOf(placements: readonly Placement[]): number {
  return placements.reduce((size, { coordinate }) => size * coordinate.size, 1);
}

/** Where a field lies among those, in row-major order. */
export function cellOf(placements: readonly Placement[], product: Product): number {
  let cell = 0;
  for (const { coordinate, indexOf } of placements) cell = cell * coordinate.size + indexOf(product);
  return cell;
}
