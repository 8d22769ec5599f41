import { chunkedStore } from '../../../chunks/index.js';
import type { Input } from '../../../io/input/input.js';
import type { VariableStore } from '../../../stores/store.js';
import type { FieldStoreOptions } from './packed-field.js';

/** The store of a `float32` variable with a chunk for each field, and NaN where values are missing. */
export function fieldStore(input: Input, { outerShape, gridShape, fieldAt }: FieldStoreOptions): VariableStore {
  const locateOne = (chunk: readonly number[]) => {
    const field = fieldAt(outerShape.reduce((index, length, dim) => index * length + chunk[dim], 0));
    return field && { position: field.position, length: field.length, codecs: ['grib_field'] };
  };
  return chunkedStore(input, {
    shape: [...outerShape, ...gridShape],
    chunkShape: [...outerShape.map(() => 1), ...gridShape],
    dtype: 'float32',
    fill: Number.NaN,
    locate: (chunks) => chunks.map(locateOne),
  });
}
