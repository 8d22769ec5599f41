/** An axis that walks one dimension of the backing array in even steps, backwards if `step` is negative. */
export interface StridedAxis {
  /** How many places it visits. */
  readonly length: number;
  /** The dimension that it walks. */
  readonly dim: number;
  /** The distance from one index to the next. */
  readonly step: number;
}

/** An axis that visits listed places, moving along one or several dimensions of the backing array at once. */
export interface ListedAxis {
  /** How many places it visits. */
  readonly length: number;
  /** The dimensions that it moves along. */
  readonly dims: readonly number[];
  /** `dims.length` numbers for each place, each added to the origin. They may repeat, and be negative. */
  readonly moves: Float64Array;
}

/** One loop of a selection. */
export type Axis = StridedAxis | ListedAxis;

/**
 * The normal form of every section, chain of index maps and list of points: which elements of a backing array are
 * wanted, and in what order. It is a nest of loops, the last one fastest, that start from `origin`. No dimension
 * belongs to two axes; one that belongs to none stays at the origin. Every place lies inside the array.
 */
export interface Selection {
  /** An index for each dimension of the array. */
  readonly origin: readonly number[];
  /** The loops, outermost first. They may come in any order of dimensions, and a single element has none. */
  readonly axes: readonly (StridedAxis | ListedAxis)[];
}

/** How many elements the selection visits. */
export function selectionSize(selection: Selection): number {
  let size = 1;
  for (const axis of selection.axes) size *= axis.length;
  return size;
}

/** The length of each axis. */
export function selectionShape(selection: Selection): number[] {
  return selection.axes.map((axis) => axis.length);
}

/** Selects a box, every `stride`-th element of it if given. */
export function boxSelection(
  origin: readonly number[],
  shape: readonly number[],
  stride?: readonly number[],
): Selection {
  const axes: Axis[] = [];
  for (let dim = 0; dim < shape.length; dim++) axes.push({ length: shape[dim], dim, step: stride ? stride[dim] : 1 });
  return { origin, axes };
}

/** Selects all of an array. */
export function wholeSelection(shape: readonly number[]): Selection {
  return boxSelection(new Array<number>(shape.length).fill(0), shape);
}

/** Selects `count` points, given as `rank` numbers each. */
export function pointSelection(rank: number, count: number, indexes: Float64Array): Selection {
  const origin = new Array<number>(rank).fill(0);
  return { origin, axes: [{ length: count, dims: origin.map((_, dim) => dim), moves: indexes }] };
}

/** The dimensions that an axis moves along. */
export function dimsOf(axis: Axis): readonly number[] {
  return 'step' in axis ? [axis.dim] : axis.dims;
}

/** The same axis with its places written out. */
export function listed(axis: Axis): ListedAxis {
  if (!('step' in axis)) return axis;
  const moves = new Float64Array(axis.length);
  for (let i = 0; i < axis.length; i++) moves[i] = i * axis.step;
  return { length: axis.length, dims: [axis.dim], moves };
}

/** The part of a selection that starts at `start` and has `shape`, both counted along its axes. */
export function subSelection(selection: Selection, start: readonly number[], shape: readonly number[]): Selection {
  const origin = [...selection.origin];
  const axes = selection.axes.map((axis, at): Axis => {
    const length = shape[at];
    if ('step' in axis) {
      origin[axis.dim] += start[at] * axis.step;
      return { length, dim: axis.dim, step: axis.step };
    }
    const { dims, moves } = axis;
    return { length, dims, moves: moves.subarray(start[at] * dims.length, (start[at] + length) * dims.length) };
  });
  return { origin, axes };
}

/** The lowest and the highest index that a selection visits in each dimension. It must not be empty. */
export function selectionBounds(selection: Selection): { low: number[]; high: number[] } {
  const low = [...selection.origin];
  const high = [...selection.origin];
  for (const axis of selection.axes) {
    if ('step' in axis) {
      (axis.step < 0 ? low : high)[axis.dim] += axis.step * (axis.length - 1);
      continue;
    }
    axis.dims.forEach((dim, column) => {
      const [least, most] = boundsOf(axis.moves, column, axis.dims.length);
      low[dim] += least;
      high[dim] += most;
    });
  }
  return { low, high };
}

/** The least and the greatest of every `step`-th value from `first` on. */
export function boundsOf(values: ArrayLike<number>, first = 0, step = 1): [number, number] {
  let least = values[first];
  let most = least;
  for (let i = first + step; i < values.length; i += step) {
    if (values[i] < least) least = values[i];
    else if (values[i] > most) most = values[i];
  }
  return [least, most];
}

/**
 * Calls `visit` with each selected index, in order, and with its place in the request's storage. The same array is
 * passed every time, so copy an index to keep it.
 */
export function forEachIndex(selection: Selection, visit: (index: readonly number[], place: number) => void): void {
  const { origin, axes } = selection;
  const index = [...origin];
  let place = 0;
  const walk = (level: number): void => {
    if (level === axes.length) {
      visit(index, place++);
      return;
    }
    const axis = axes[level];
    for (let i = 0; i < axis.length; i++) {
      if ('step' in axis) index[axis.dim] = origin[axis.dim] + i * axis.step;
      else moveTo(index, origin, axis, i);
      walk(level + 1);
    }
  };
  walk(0);
}

function moveTo(index: number[], origin: readonly number[], { dims, moves }: ListedAxis, place: number): void {
  for (let column = 0; column < dims.length; column++) {
    index[dims[column]] = origin[dims[column]] + moves[place * dims.length + column];
  }
}
