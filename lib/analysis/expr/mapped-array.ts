import { ComputedArray } from '../../array/computed/computed-array.js';
import type { TypedStorage } from '../../array/dtype.js';
import type { MultiArray } from '../../array/index.js';
import type { Selection } from '../../array/indexing/selection.js';
import { gatherFrom } from '../../array/read-steps.js';
import { pause, type Steps } from '../../steps.js';
import { fillByBoxes } from './boxes.js';

/** How many elements are read at a time. */
const READ_LENGTH = 2 ** 21;

/** Changes values in place. They may come as doubles whatever the array's type. */
export type Change = (values: Float32Array | Float64Array) => void;

/**
 * An array whose values are changed in JavaScript as they are read.
 * @param blockLength - the most values that `change` gets between two turns of the event loop
 */
export function mappedArray(
  source: MultiArray,
  dtype: 'float32' | 'float64',
  blockLength: number,
  change: Change,
): MultiArray {
  function* fill(selection: Selection, into: TypedStorage): Steps {
    yield* gatherFrom(source, { selection, into });
    for (let start = 0; start < into.length; start += blockLength) {
      change(into.subarray(start, start + blockLength) as Float64Array);
      yield* pause();
    }
  }
  return new ComputedArray({
    dtype,
    shape: source.shape,
    source,
    fill: (request) =>
      fillByBoxes(request, { dtype, limit: READ_LENGTH, tiles: source.tilesOf(request.selection), fill }),
  });
}
