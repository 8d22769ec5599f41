import { IndexIterator } from './index-iterator.js';
import { type Selection, selectionShape, subSelection } from './selection.js';
import { sizeOf } from './shape.js';

/** A part of an array. */
export interface Box {
  readonly origin: number[];
  readonly shape: number[];
}

/** How storage is cut along one axis: an edge every `length` elements, the first tile short by `lead`. */
export interface Tile {
  readonly length: number;
  readonly lead: number;
}

/** Cuts a shape into runs of at most `limit` elements that follow each other in row-major order. */
export function* rowMajorBoxes(shape: readonly number[], limit: number, tiles?: readonly Tile[]): Generator<Box> {
  const cut = grow(shape, [...shape].fill(1), limit);
  yield* gridBoxes(
    shape,
    cut.map((length, axis) => {
      const tile = tiles?.[axis];
      if (!tile || length >= shape[axis] || length < tile.length) return { length, lead: 0 };
      return { length: length - (length % tile.length), lead: tile.lead };
    }),
  );
}

/** Cuts a shape into boxes of at most `limit` elements that hold whole tiles, or lie inside one. */
export function* tiledBoxes(shape: readonly number[], limit: number, tiles?: readonly Tile[]): Generator<Box> {
  if (!tiles) return yield* rowMajorBoxes(shape, limit);
  const cut = grow(
    shape,
    tiles.map((tile, axis) => Math.min(tile.length, shape[axis])),
    limit,
  );
  const grid = cut.map((length, axis) => ({ length, lead: length < shape[axis] ? tiles[axis].lead : 0 }));
  for (const outer of gridBoxes(shape, grid)) {
    for (const { origin, shape: inner } of rowMajorBoxes(outer.shape, limit)) {
      yield { origin: origin.map((start, axis) => start + outer.origin[axis]), shape: inner };
    }
  }
}

/** Cuts a selection into consecutive parts of at most `limit` elements. */
export function* splitSelection(selection: Selection, limit: number): Generator<Selection> {
  for (const box of rowMajorBoxes(selectionShape(selection), limit))
    yield subSelection(selection, box.origin, box.shape);
}

/** Grows a box by whole multiples of itself, last axis first, while it stays within `limit` elements. */
function grow(shape: readonly number[], unit: number[], limit: number): number[] {
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    const times = Math.max(1, Math.floor(limit / sizeOf(unit)));
    unit[axis] = Math.min(shape[axis], unit[axis] * times);
    if (unit[axis] < shape[axis]) break;
  }
  return unit;
}

function* gridBoxes(shape: readonly number[], grid: readonly Tile[]): Generator<Box> {
  if (sizeOf(shape) === 0) return;
  const counts = grid.map(({ length, lead }, axis) => Math.ceil((shape[axis] + lead) / length));
  for (const cell of new IndexIterator(counts)) {
    const edge = (axis: number, n: number) =>
      Math.min(shape[axis], Math.max(0, n * grid[axis].length - grid[axis].lead));
    const origin = cell.map((n, axis) => edge(axis, n));
    yield { origin, shape: cell.map((n, axis) => edge(axis, n + 1) - origin[axis]) };
  }
}

/** Where the edges of an array's chunks fall along each axis of a selection. */
export function tilesAlong(selection: Selection, chunks: readonly number[]): Tile[] {
  return selection.axes.map((axis) => {
    if (!('step' in axis)) return { length: 1, lead: 0 };
    const chunk = chunks[axis.dim];
    const step = Math.abs(axis.step);
    const inChunk = selection.origin[axis.dim] % chunk;
    const passed = axis.step > 0 ? inChunk : chunk - 1 - inChunk;
    const length = Math.max(1, Math.floor(chunk / step));
    return { length, lead: Math.floor(passed / step) % length };
  });
}
