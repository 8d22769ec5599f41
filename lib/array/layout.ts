import type { Steps } from '../steps.js';
import { inSlices } from './indexing/number-lists.js';
import { boundsOf, type ListedAxis, type Selection } from './indexing/selection.js';

/** The distance between neighbours along an axis, or a table with the offset of each index. */
export type Stride = number | Float64Array;

/** Where elements lie in a run of memory: element `i` is at `offset + Σ step(axis, i[axis])`. */
export interface Layout {
  readonly offset: number;
  readonly shape: readonly number[];
  readonly strides: readonly Stride[];
}

/** The strides of a dense row-major array whose elements are `unit` apart. */
export function rowMajorStrides(shape: readonly number[], unit: number): number[] {
  const strides = [...shape];
  for (let dim = shape.length - 1, stride = unit; dim >= 0; dim--) {
    strides[dim] = stride;
    stride *= shape[dim];
  }
  return strides;
}

/** Places a selection on an array that starts at `start` and has the given stride in each dimension. */
export function layoutOf(selection: Selection, start: number, strides: readonly number[]): Layout {
  return layoutWith(selection, start, strides, (axis) => {
    const table = new Float64Array(axis.length);
    fillTable(table, axis, strides, 0, axis.length);
    return table;
  });
}

/** `layoutOf` in steps, for a selection with long lists. */
export function* layingOut(selection: Selection, start: number, strides: readonly number[]): Steps<Layout> {
  const fillings: Steps[] = [];
  const layout = layoutWith(selection, start, strides, (axis) => {
    const table = new Float64Array(axis.length);
    fillings.push(inSlices(axis.length, (first, end) => fillTable(table, axis, strides, first, end)));
    return table;
  });
  for (const filling of fillings) yield* filling;
  return layout;
}

function layoutWith(
  { origin, axes }: Selection,
  start: number,
  strides: readonly number[],
  tableOf: (axis: ListedAxis) => Float64Array,
): Layout {
  let offset = start;
  for (let dim = 0; dim < strides.length; dim++) offset += origin[dim] * strides[dim];
  return {
    offset,
    shape: axes.map((axis) => axis.length),
    strides: axes.map((axis) => ('step' in axis ? axis.step * strides[axis.dim] : tableOf(axis))),
  };
}

function fillTable(
  table: Float64Array,
  { dims, moves }: ListedAxis,
  strides: readonly number[],
  first: number,
  end: number,
) {
  for (let column = 0; column < dims.length; column++) {
    const stride = strides[dims[column]];
    for (let i = first; i < end; i++) table[i] += moves[i * dims.length + column] * stride;
  }
}

/** The part of a layout that starts at `start` and has `shape`. */
export function subLayout(layout: Layout, start: readonly number[], shape: readonly number[]): Layout {
  let { offset } = layout;
  const strides = layout.strides.map((stride, axis) => {
    if (typeof stride !== 'number') return stride.subarray(start[axis], start[axis] + shape[axis]);
    offset += start[axis] * stride;
    return stride;
  });
  return { offset, shape, strides };
}

/** The offsets of the first and the last element in memory, for a layout that is not empty. */
export function layoutExtent({ offset, shape, strides }: Layout): { low: number; high: number } {
  let low = offset;
  let high = offset;
  strides.forEach((stride, axis) => {
    const [least, most] = boundsOf(typeof stride === 'number' ? [0, stride * (shape[axis] - 1)] : stride);
    low += least;
    high += most;
  });
  return { low, high };
}

/** Calls `visit` with the offset of each element, in order. For elements that the addon cannot move. */
export function forEachOffset({ offset, shape, strides }: Layout, visit: (offset: number) => void): void {
  const walk = (axis: number, at: number): void => {
    if (axis === shape.length) {
      visit(at);
      return;
    }
    const stride = strides[axis];
    for (let i = 0; i < shape[axis]; i++) walk(axis + 1, at + (typeof stride === 'number' ? i * stride : stride[i]));
  };
  walk(0, offset);
}
