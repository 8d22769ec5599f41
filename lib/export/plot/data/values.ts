import { elementSize, type Value } from '../../../array/dtype.js';
import { inSlices, numbersFrom } from '../../../array/indexing/number-lists.js';
import { forEachBlock, sectionOf } from '../../../array/read-steps.js';
import type { Coordinate, LabelledArray } from '../../../labelled/labelled-array.js';
import { broadcast, type Spanning } from '../../../labelled/masked-array.js';
import type { Steps } from '../../../steps.js';
import { type Range, RangeFinder } from '../page/axis.js';

/** The values in a block that has companions, each of which takes eight bytes for every value. */
const ACCOMPANIED_LENGTH = 2 ** 20;

/** A block of a subset. */
export interface Piece {
  readonly origin: readonly number[];
  readonly shape: readonly number[];
  /** NaN where they are missing. */
  readonly values: ArrayLike<number>;
  /** Of each companion, the number that goes with each value. */
  readonly companions: readonly ArrayLike<number>[];
  /** If the selection is no rectangle: 0 for each value outside it. */
  readonly inside?: ArrayLike<number>;
}

/** Reads what a picture shows, in bounded memory. */
export class Reader {
  /** How many of the values that were read have no place on a logarithmic scale, if the picture has one. */
  notPositive = 0;

  constructor(readonly isLog: boolean) {}

  /**
   * Reads a subset once, block by block.
   * @param companions - coordinates, say, to be read beside the values
   */
  forEachPiece(
    subset: LabelledArray,
    { companions = [], rowMajor = false }: { companions?: readonly Spanning[]; rowMajor?: boolean },
    work: (piece: Piece) => Steps,
  ): Steps {
    const names = subset.dimensions.map(({ name }) => name);
    const { mask } = subset;
    const arrays = [...companions.map((each) => broadcast(each, names, subset.shape)), ...(mask ? [mask] : [])];
    const maxBytes = arrays.length > 0 ? ACCOMPANIED_LENGTH * elementSize(subset.dtype) : undefined;
    const count = (piece: Piece) => this.#countNotPositive(piece);
    return forEachBlock(subset, { reuse: true, rowMajor, maxBytes }, function* ({ origin, array: { shape, storage } }) {
      const read: Float64Array[] = [];
      for (const array of arrays)
        read.push((yield* sectionOf(array, { origin, shape }, 'float64')).storage as Float64Array);
      const inside = mask && read.pop();
      const piece = { origin, shape, values: yield* asNumbers(storage, subset), companions: read, inside };
      yield* count(piece);
      yield* work(piece);
    });
  }

  #countNotPositive({ values, inside }: Piece): Steps {
    return inSlices(this.isLog ? values.length : 0, (start, end) => {
      for (let n = start; n < end; n++) if (values[n] <= 0 && inside?.[n] !== 0) this.notPositive++;
    });
  }
}

/** Doubles, with NaN for whatever is missing. */
export function* asNumbers(
  storage: ArrayLike<Value>,
  owner: Pick<LabelledArray, 'isMissing'>,
): Steps<ArrayLike<number>> {
  if (storage instanceof Float32Array || storage instanceof Float64Array) return storage;
  return yield* numbersFrom(storage.length, (n) => (owner.isMissing(storage[n]) ? Number.NaN : Number(storage[n])));
}

/** Reads coordinates of a subset where it would read the values, which are the first coordinate's. */
export function forEachCoordinatePiece(
  subset: LabelledArray,
  [first, ...companions]: readonly Coordinate[],
  work: (piece: Piece) => Steps,
): Steps {
  const names = subset.dimensions.map(({ name }) => name);
  const standIn = subset.with({ values: broadcast(first, names, subset.shape), isMissing: first.isMissing });
  return new Reader(false).forEachPiece(standIn, { companions }, work);
}

/** The lowest and the highest value of a coordinate within a selection. */
export function* rangeOf(subset: LabelledArray, coordinate: Coordinate): Steps<Range | undefined> {
  const finder = new RangeFinder();
  yield* forEachCoordinatePiece(subset, [coordinate], ({ values, inside }) =>
    inSlices(values.length, (start, end) => {
      for (let n = start; n < end; n++) if (inside?.[n] !== 0) finder.add(values[n]);
    }),
  );
  return finder.range;
}
