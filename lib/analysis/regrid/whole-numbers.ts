import { ComputedArray } from '../../array/computed/computed-array.js';
import { inBlocks } from '../../array/computed/fill.js';
import { convertValue } from '../../array/convert.js';
import type { NumericDType, Value } from '../../array/dtype.js';
import { gatherDense } from '../../array/gather.js';
import type { MultiArray } from '../../array/index.js';
import { wholeSelection } from '../../array/indexing/selection.js';
import { gatherFrom } from '../../array/read-steps.js';
import { allocate } from '../../array/storage.js';
import { NetcdfError } from '../../errors.js';
import type { LabelledArray, SubsetParts } from '../../labelled/labelled-array.js';
import { Attribute } from '../../model/attribute.js';
import { DEFAULT_FILL } from '../../model/types.js';

/** Gives values that were picked as doubles the integer type of their source again, and a fill value for NaN. */
export function asWholeNumbers(
  doubles: MultiArray,
  source: LabelledArray,
  attributes: readonly Attribute[],
): Pick<SubsetParts, 'values' | 'attributes' | 'isMissing'> {
  const dtype = source.dtype as NumericDType;
  const stated = ['_FillValue', 'missing_value']
    .map((name) => source.findAttribute(name))
    .find((each) => each?.dtype === dtype && each.length > 0);
  const fill: Value = stated ? stated.values[0] : convertValue(DEFAULT_FILL[dtype], dtype);
  const values = new ComputedArray({
    dtype,
    shape: doubles.shape,
    source: doubles,
    fill: inBlocks(function* (request) {
      const { selection, into, unpacking } = request;
      if (into instanceof Float32Array || into instanceof Float64Array) return yield* gatherFrom(doubles, request);
      const read = new Float64Array(into.length);
      yield* gatherFrom(doubles, { selection, into: read });
      const storage = allocate(dtype, read.length);
      convertAll(read, storage as unknown as Value[], fill);
      gatherDense(
        { dtype, shape: [read.length], storage },
        { selection: wholeSelection([read.length]), into, unpacking },
      );
    }, 2 ** 17),
  });
  return {
    values,
    attributes: [...attributes, new Attribute('_FillValue', fill as number, dtype)],
    isMissing: (value) => value === fill || Number.isNaN(value),
  };
}

function convertAll(doubles: Float64Array, into: Value[], fill: Value): void {
  for (let n = 0; n < doubles.length; n++) {
    const value = doubles[n];
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER)
      throw new NetcdfError('VALUE_OUT_OF_RANGE', `integers beyond 2^53, such as ${value}, cannot be regridded`);
    into[n] = Number.isNaN(value) ? fill : typeof fill === 'bigint' ? BigInt(value) : value;
  }
}
