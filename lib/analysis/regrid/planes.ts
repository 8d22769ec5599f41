import type { MultiArray } from '../../array/index.js';
import type { LabelledArray, SubsetDimension } from '../../labelled/labelled-array.js';
import { broadcast, maskedArray } from '../../labelled/masked-array.js';
import type { HorizontalGrid } from '../cells/grid.js';

/** Values whose last dimensions are the rows and the columns of a grid, or the one of a list of cells. */
export interface Planes {
  readonly values: MultiArray;
  /** How many dimensions come before those. */
  readonly outerRank: number;
}

/** A view with the dimensions in another order: the n-th is `order[n]` of the array. */
export function reordered(array: MultiArray, order: readonly number[]): MultiArray {
  const present = order.map((_, dim) => dim);
  return order.reduce((view, wanted, dim) => {
    const at = present.indexOf(wanted);
    [present[dim], present[at]] = [wanted, present[dim]];
    return at === dim ? view : view.transpose(dim, at);
  }, array);
}

/** The dimensions of a subset that are not those of its grid. */
export function outerDimensionsOf({ dimensions }: LabelledArray, grid: HorizontalGrid): SubsetDimension[] {
  return dimensions.filter(({ name }) => !grid.dimensions.includes(name));
}

/** The values of a subset as planes, which read as NaN where it is masked. */
export function planesOf(subset: LabelledArray, grid: HorizontalGrid): Planes {
  const { mask, parts, dimensions } = subset;
  const outer = outerDimensionsOf(subset, grid);
  const [names, outerRank] = [outer.map(({ name }) => name), outer.length];
  const own = mask ? maskedArray(parts.values, mask, 0) : parts.values;
  if (grid.dimensions.length < ('x' in grid ? 2 : 1)) {
    // An axis that is only a scalar gets its dimension back.
    const lengths = 'x' in grid ? [grid.y.centres.length, grid.x.centres.length] : [1, 1];
    const axes = lengths[0] > 1 ? [grid.dimensions[0], ''] : ['', grid.dimensions[0] ?? ''];
    const shape = [...outer.map(({ length }) => length), ...lengths];
    const spanning = { dimensions: dimensions.map(({ name }) => name), values: own };
    return { values: broadcast(spanning, [...names, ...axes], shape), outerRank };
  }
  const order = [...names, ...grid.dimensions].map((name) => subset.dimOf(name));
  const merged = grid.dimensions.slice(2).reduce<MultiArray>((view) => view.flatten(outerRank), reordered(own, order));
  return { values: merged, outerRank };
}
