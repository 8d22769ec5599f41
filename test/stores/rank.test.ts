import { expect, it } from 'vitest';
import { arrayStore, Dimension, MultiArrayImpl, RawStore, Variable } from '../../lib/index.js';
import { MemorySource } from '../../lib/io/memory-source.js';
import { netcdfError } from '../support/errors.js';

const BYTES = Uint8Array.of(1, 2, 3, 4);
const LAYOUT = { dtype: 'uint8', bigEndian: false, offset: 0 };

it.each([
  ['RawStore', (shape) => RawStore.contiguous(new MemorySource('bytes', BYTES), LAYOUT, shape)],
  ['arrayStore', (shape) => arrayStore(new MultiArrayImpl(shape, BYTES))],
])("refuses a %s whose rank is not the variable's", (_, storeOf) => {
  const dimensions = [new Dimension('y', 2), new Dimension('x', 2)];
  const valuesOver = (store) => new Variable({ name: 'v', type: 'uint8', dimensions, store }).toArray();
  expect(valuesOver(storeOf([2, 2]))).toEqual(BYTES);
  for (const shape of [[4], [2, 2, 1]]) {
    const error = netcdfError('INVALID_ARGUMENT', `the rank of the store of "v" must be 2, got ${shape.length}`);
    expect(() => valuesOver(storeOf(shape))).toThrow(error);
    expect(() => valuesOver(() => storeOf(shape))).toThrow(error);
  }
});
