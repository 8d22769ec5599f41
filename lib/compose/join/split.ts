import { inSlices, numbersFrom } from '../../array/indexing/number-lists.js';
import type { Axis, ListedAxis, Selection, StridedAxis } from '../../array/indexing/selection.js';
import { dimsOf, listed, selectionShape } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { pause, type Steps } from '../../steps.js';

/** Pieces or points between two looks at the clock. */
const PER_PAUSE = 2 ** 11;

/** What a selection wants of one piece of a joined array. */
export interface Part {
  readonly piece: number;
  /** In the piece's own indexes. */
  readonly selection: Selection;
  /** Where the values go along the axis that crosses the pieces: the first of neighbouring places, or each place. */
  readonly places: number | Float64Array;
  readonly count: number;
}

/** A selection, cut where the pieces meet. */
export interface Split {
  /** The result as three dimensions: all that is before the axis that crosses the pieces, that axis, and all after. */
  readonly shape: readonly [number, number, number];
  readonly parts: readonly Part[];
}

/**
 * Cuts a selection by the pieces that lie side by side along `dim`.
 * @param starts - the first index of each piece, and then the total length
 */
export function* splitByPiece(selection: Selection, dim: number, starts: readonly number[]): Steps<Split> {
  const at = selection.axes.findIndex((axis) => dimsOf(axis).includes(dim));
  const lengths = selectionShape(selection);
  if (at < 0) {
    const piece = pieceAt(starts, selection.origin[dim]);
    const origin = selection.origin.with(dim, selection.origin[dim] - starts[piece]);
    return {
      shape: [1, 1, sizeOf(lengths)],
      parts: [{ piece, selection: { ...selection, origin }, places: 0, count: 1 }],
    };
  }
  const axis = selection.axes[at];
  const first = selection.origin[dim];
  const isStrided = 'step' in axis && axis.step !== 0;
  const cuts = yield* isStrided ? stridedCuts(axis, first, starts) : listedCuts(listed(axis), dim, first, starts);
  const parts: Part[] = [];
  for (const { piece, places, origin, axis: part } of cuts) {
    const own = { origin: selection.origin.with(dim, origin), axes: selection.axes.with(at, part) };
    if (parts.push({ piece, places, count: part.length, selection: own }) % PER_PAUSE === 0) yield* pause();
  }
  return { shape: [sizeOf(lengths.slice(0, at)), axis.length, sizeOf(lengths.slice(at + 1))], parts };
}

/** The piece that holds an index. Empty pieces are passed over. */
export function pieceAt(starts: readonly number[], index: number): number {
  let low = 0;
  for (let high = starts.length - 1; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= index) low = middle;
    else high = middle;
  }
  return low;
}

interface Cut extends Pick<Part, 'piece' | 'places'> {
  readonly origin: number;
  readonly axis: Axis;
}

function* stridedCuts(axis: StridedAxis, first: number, starts: readonly number[]): Steps<Cut[]> {
  const cuts: Cut[] = [];
  for (let place = 0; place < axis.length; ) {
    const index = first + place * axis.step;
    const piece = pieceAt(starts, index);
    const room = axis.step > 0 ? starts[piece + 1] - 1 - index : index - starts[piece];
    const length = Math.min(axis.length - place, Math.floor(room / Math.abs(axis.step)) + 1);
    cuts.push({
      piece,
      places: place,
      origin: index - starts[piece],
      axis: { length, dim: axis.dim, step: axis.step },
    });
    place += length;
    if (cuts.length % PER_PAUSE === 0) yield* pause();
  }
  return cuts;
}

/** Each piece gets all its places at once, in whatever order they are listed, so that its file is opened once. */
function* listedCuts(
  { length, dims, moves }: ListedAxis,
  dim: number,
  first: number,
  starts: readonly number[],
): Steps<Cut[]> {
  const width = dims.length;
  const column = dims.indexOf(dim);
  const byPiece = new Map<number, number[]>();
  for (let place = 0; place < length; place++) {
    const piece = pieceAt(starts, first + moves[place * width + column]);
    const places = byPiece.get(piece);
    if (places) places.push(place);
    else byPiece.set(piece, [place]);
    if (place % PER_PAUSE === PER_PAUSE - 1) yield* pause();
  }
  const cuts: Cut[] = [];
  for (const [piece, places] of byPiece) {
    const own = new Float64Array(places.length * width);
    yield* inSlices(places.length, (start, end) => {
      for (let n = start; n < end; n++) {
        for (let c = 0; c < width; c++) own[n * width + c] = moves[places[n] * width + c];
        own[n * width + column] += first - starts[piece];
      }
    });
    const areNeighbours = places[places.length - 1] - places[0] === places.length - 1;
    cuts.push({
      piece,
      places: areNeighbours ? places[0] : yield* numbersFrom(places.length, (n) => places[n]),
      origin: 0,
      axis: { length: places.length, dims, moves: own },
    });
  }
  return cuts;
}

/**
 * A part's selection, for a piece that is one step long and lacks the first dimension. An axis that moved along that
 * dimension alone is gone: if it was longer than 1, the caller repeats the values.
 */
export function withoutFirstDimension({ origin, axes }: Selection): Selection {
  const remaining = axes.flatMap((axis): Axis[] => {
    if ('step' in axis) return axis.dim === 0 ? [] : [{ ...axis, dim: axis.dim - 1 }];
    const column = axis.dims.indexOf(0);
    const dims = axis.dims.filter((dim) => dim !== 0).map((dim) => dim - 1);
    const moves = column < 0 ? axis.moves : withoutColumn(axis, column);
    return dims.length === 0 ? [] : [{ length: axis.length, dims, moves }];
  });
  return { origin: origin.slice(1), axes: remaining };
}

function withoutColumn({ length, dims, moves }: ListedAxis, column: number): Float64Array {
  const kept = new Float64Array(length * (dims.length - 1));
  for (let at = 0, next = 0; at < moves.length; at += dims.length) {
    for (let k = 0; k < dims.length; k++) if (k !== column) kept[next++] = moves[at + k];
  }
  return kept;
}
