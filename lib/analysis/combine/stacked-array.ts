import { ComputedArray } from '../../array/computed/computed-array.js';
import type { DType } from '../../array/dtype.js';
import type { MultiArray } from '../../array/index.js';
import type { Tile } from '../../array/indexing/boxes.js';
import { type Selection, selectionSize } from '../../array/indexing/selection.js';
import { gatherFrom } from '../../array/read-steps.js';
import { JoinedResult } from '../../compose/join/joined-result.js';
import { splitByPiece } from '../../compose/join/split.js';
import { broadcast } from '../../labelled/masked-array.js';

/** Arrays of one shape, along a new first dimension. */
export class StackedArray extends ComputedArray {
  readonly #first: MultiArray;

  constructor(arrays: readonly MultiArray[], dtype: DType) {
    const pieces = arrays.map(withLeadingDimension);
    const starts = [...arrays.keys(), arrays.length];
    super({
      dtype,
      shape: [arrays.length, ...arrays[0].shape],
      source: arrays[0],
      *fill(request) {
        const { shape, parts } = yield* splitByPiece(request.selection, 0, starts);
        const result = new JoinedResult(request, shape);
        for (const part of parts) {
          const { selection, piece } = part;
          const read = (into: typeof request.into) => gatherFrom(pieces[piece], { ...request, selection, into });
          yield* result.fill(part, selectionSize(selection), read);
        }
      },
    });
    this.#first = pieces[0];
  }

  /** The chunks of the first array are a good guess at those of the others. */
  override tilesOf(selection: Selection): Tile[] | undefined {
    const axes = selection.axes.map((axis) => ('step' in axis && axis.dim === 0 ? { ...axis, length: 1 } : axis));
    return axes.every((axis) => 'step' in axis)
      ? this.#first.tilesOf({ origin: selection.origin.with(0, 0), axes })
      : undefined;
  }
}

function withLeadingDimension(values: MultiArray): MultiArray {
  const dimensions = values.shape.map((_, dim) => `${dim}`);
  return broadcast({ dimensions, values }, ['new', ...dimensions], [1, ...values.shape]);
}
