import { type Axis, dimsOf, listed, type Selection } from '../indexing/selection.js';

/** An index map bound to the shape of the array behind it. */
export interface Mapping {
  /** The shape of the view. */
  readonly shape: readonly number[];
  /** Turns an index of the view into one of the backing array; it may change the array that it is given. */
  index(index: number[]): number[];
  /** Turns a selection of the view into one of the backing array; a few maps need several, one after another. */
  pull(selection: Selection): Iterable<Selection>;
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
  function* pullFrom(level: number, selection: Selection): Iterable<Selection> {
    if (level === mappings.length) yield selection;
    else for (const piece of mappings[level].pull(selection)) yield* pullFrom(level + 1, piece);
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
export function rescale(selection: Selection, dim: number, start: number, step: number): Selection {
  const origin = selection.origin.with(dim, start + selection.origin[dim] * step);
  if (step === 1) return { origin, axes: selection.axes };
  const axes = selection.axes.map((axis) => {
    if ('step' in axis) return axis.dim === dim ? { ...axis, step: axis.step * step } : axis;
    return changeMoves(axis, dim, (move) => move * step);
  });
  return { origin, axes };
}

/** Takes index `i` of a dimension to `lookup(i)`. */
export function relocate(selection: Selection, dim: number, lookup: (index: number) => number): Selection {
  const start = selection.origin[dim];
  const isWalked = selection.axes.some((axis) => dimsOf(axis).includes(dim));
  return {
    origin: selection.origin.with(dim, isWalked ? 0 : lookup(start)),
    axes: selection.axes.map((axis) => changeMoves(axis, dim, (move) => lookup(start + move))),
  };
}

function changeMoves(axis: Axis, dim: number, change: (move: number) => number): Axis {
  const column = dimsOf(axis).indexOf(dim);
  if (column < 0) return axis;
  const { length, dims, moves: old } = listed(axis);
  const moves = old.slice();
  for (let at = column; at < moves.length; at += dims.length) moves[at] = change(moves[at]);
  return { length, dims, moves };
}
