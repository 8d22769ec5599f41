import { convertValue } from '../array/convert.js';
import { isFloat, isNumeric, type Value } from '../array/dtype.js';
import { type MultiArray, MultiArrayImpl } from '../array/index.js';
import { inSlices, positionsWhere } from '../array/indexing/number-lists.js';
import { rowMajorStrides } from '../array/layout.js';
import { featureTypeOf } from '../cf/feature-type.js';
import { Attribute } from '../model/attribute.js';
import { DEFAULT_FILL } from '../model/types.js';
import type { Steps } from '../steps.js';
import type { Coordinate, LabelledArray } from './labelled-array.js';
import { maskedArray, type Spanning } from './masked-array.js';

type Fillable = Pick<Coordinate, 'attributes' | 'values' | 'isMissing'>;

/**
 * Notes that only some elements of a subset were asked for. The cells of a grid keep their values, since a rectangle
 * is what other tools cut too; observations that were not asked for become missing.
 */
export function withMask(subset: LabelledArray, mask: Spanning): LabelledArray {
  const masked = subset.with({ masks: [...(subset.parts.masks ?? []), mask] });
  if (!featureTypeOf(subset.parts.variable) || !masked.mask) return masked;
  return masked.with({ ...filledOutside(masked.parts, masked.mask) });
}

/** The least rectangle that holds some elements of a coordinate, masked to those. Positions count in row-major order. */
export function* maskedTo(
  subset: LabelledArray,
  { dimensions, values }: Spanning,
  positions: ArrayLike<number>,
): Steps<LabelledArray> {
  const inside = new Uint8Array(values.size);
  const used = values.shape.map((length) => new Uint8Array(length));
  const strides = rowMajorStrides(values.shape, 1);
  yield* inSlices(positions.length, (start, end) => {
    for (let n = start; n < end; n++) {
      inside[positions[n]] = 1;
      for (let dim = 0; dim < used.length; dim++)
        used[dim][Math.floor(positions[n] / strides[dim]) % used[dim].length] = 1;
    }
  });
  let result = withMask(subset, { dimensions, values: new MultiArrayImpl(values.shape, inside) });
  for (const [dim, marks] of used.entries())
    result = result.take(dimensions[dim], yield* positionsWhere(marks.length, (n) => marks[n] === 1));
  return result;
}

/** Values that are missing where a mask of their shape is 0, with a `_FillValue` if they need one to say so. */
export function filledOutside({ attributes, values, isMissing }: Fillable, mask: MultiArray): Fillable {
  const { dtype } = values;
  if (dtype === 'string') return { attributes, isMissing, values: maskedArray(values, mask, '') };
  if (!isNumeric(dtype)) return { attributes, values, isMissing };
  const usesNaN = isMissing(Number.NaN);
  if (usesNaN && isFloat(dtype)) return { attributes, isMissing, values: maskedArray(values, mask, Number.NaN) };
  const [stated] = ['_FillValue', 'missing_value'].flatMap((name) =>
    attributes.filter((each) => each.name === name && each.dtype === dtype && each.length > 0),
  );
  const fill: Value = stated ? stated.values[0] : convertValue(DEFAULT_FILL[dtype], dtype);
  const others = attributes.filter(({ name }) => name !== '_FillValue');
  return {
    attributes: stated ? attributes : [...others, new Attribute('_FillValue', fill as number, dtype)],
    values: maskedArray(values, mask, fill, isFloat(dtype) ? fill : Number.NaN),
    isMissing: (value) => value === fill || isMissing(value),
  };
}
