import type { Step, Steps } from '../../steps.js';
import { inSlices } from '../indexing/number-lists.js';
import { type Axis, dimsOf, type Selection } from '../indexing/selection.js';

/** Selections, one after another. While a long table is built there are pauses between them, which may be skipped. */
export type Pulled = Iterable<Selection | Step<unknown>>;

/** An index map bound to the shape of the array behind it. */
export interface Mapping {
  /** The shape of the view. */
  readonly shape: readonly number[];
  /** Turns an index of the view into one of the backing array; it may change the array that it is given. */
  index(index: number[]): number[];
  /** Turns a selection of the view into one of the backing array; a few maps need several, one after another. */
  pull(selection: Selection): Pulled;
}

/** One link of a chain of maps, ready to be bound to any shape. */
export type Link = (lengths: readonly number[]) => Mapping;

/** Binds a chain, oldest link first. Indexes pass through the newest first. */
export function bindChain(links: readonly Link[], lengths: readonly number[]): Mapping {
  const mappings: Mapping[] = [];
  let shape = lengths;
  for (const link of links) {
    const mapping = link(shape);
    mappings.unshift(mapping);
    shape = mapping.shape;
  }
  function* pullFrom(level: number, item: Selection | Step<unknown>): Pulled {
    if (level === mappings.length || !('axes' in item)) yield item;
    else for (const piece of mappings[level].pull(item)) yield* pullFrom(level + 1, piece);
  }
  return {
    shape: Object.freeze([...shape]),
    index: (index) => mappings.reduce((mapped, mapping) => mapping.index(mapped), index),
    pull: (selection) => pullFrom(0, selection),
  };
}

/** The same axes, with their dimensions numbered anew. */
export function renumber(axes: readonly Axis[], newDim: (dim: number) => number): Axis[] {
  return axes.map((axis) =>
    'step' in axis ? { ...axis, dim: newDim(axis.dim) } : { ...axis, dims: axis.dims.map(newDim) },
  );
}

/** Takes index `i` of a dimension to `start + i * step`. */
export function rescale(selection: Selection, dim: number, start: number, step: number): Pulled {
  const origin = selection.origin.with(dim, start + selection.origin[dim] * step);
  const { axes } = selection;
  const at = step === 1 ? -1 : axisAlong(axes, dim);
  if (at < 0) return [{ origin, axes }];
  const axis = axes[at];
  if ('step' in axis) return [{ origin, axes: axes.with(at, { ...axis, step: axis.step * step }) }];
  return changeMoves({ origin, axes }, dim, (move) => move * step);
}

/** Takes index `i` of a dimension to `lookup(i)`. */
export function relocate({ origin, axes }: Selection, dim: number, lookup: (index: number) => number): Pulled {
  const start = origin[dim];
  if (axisAlong(axes, dim) < 0) return [{ origin: origin.with(dim, lookup(start)), axes }];
  return changeMoves({ origin: origin.with(dim, 0), axes }, dim, (move) => lookup(start + move));
}

/** Which of the axes walks a dimension, or -1. */
export function axisAlong(axes: readonly Axis[], dim: number): number {
  return axes.findIndex((axis) => ('step' in axis ? axis.dim === dim : axis.dims.includes(dim)));
}

/**
 * The moves of an axis as a new table, in which each place has `width` numbers.
 * @param finish - changes or completes the numbers from `start` to `end`, which are those of whole places
 */
export function* tableOf(
  axis: Axis,
  width: number,
  finish: (moves: Float64Array, start: number, end: number) => void,
): Steps<Float64Array> {
  const moves = new Float64Array(axis.length * width);
  yield* inSlices(axis.length, (start, end) => {
    copyMoves(axis, moves, width, start, end);
    finish(moves, start * width, end * width);
  });
  return moves;
}

function copyMoves(axis: Axis, into: Float64Array, width: number, start: number, end: number): void {
  if ('step' in axis) {
    for (let place = start; place < end; place++) into[place * width] = place * axis.step;
    return;
  }
  const { moves, dims } = axis;
  for (let column = 0; column < dims.length; column++) {
    for (let place = start; place < end; place++) into[place * width + column] = moves[place * dims.length + column];
  }
}

function* changeMoves({ origin, axes }: Selection, dim: number, change: (move: number) => number): Pulled {
  const at = axisAlong(axes, dim);
  const dims = dimsOf(axes[at]);
  const column = dims.indexOf(dim);
  const moves = yield* tableOf(axes[at], dims.length, (table, start, end) => {
    for (let n = start + column; n < end; n += dims.length) table[n] = change(table[n]);
  });
  yield { origin, axes: axes.with(at, { length: axes[at].length, dims, moves }) };
}
