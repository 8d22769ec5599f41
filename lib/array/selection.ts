/** An axis that walks one dimension of the backing array in even steps, backwards if `step` is negative. */
export interface StridedAxis {
  readonly length: number;
  readonly dim: number;
  readonly step: number;
}

/** An axis that visits listed places, moving along one or several dimensions of the backing array at once. */
export interface ListedAxis {
  readonly length: number;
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
  readonly origin: readonly number[];
  readonly axes: readonly Axis[];
}

/** How many elements the selection visits. */
export function selectionSize(selection: Selection): number {
  let size = 1;
  for (const axis of selection.axes) size *= axis.length;
  return size;
}
