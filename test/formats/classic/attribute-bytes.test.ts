import { expect, it } from 'vitest';
import { elementSize } from '../../../lib/array/dtype.js';
import { decodeValues, encodeValues } from '../../../lib/formats/classic/attribute-bytes.js';
import { DIALECTS } from '../../../lib/formats/classic/dialect.js';

it.each(DIALECTS[2].types)('keeps every bit of short and long %s values, in both directions', (dtype) => {
  const width = elementSize(dtype);
  const decoded = [0, 1, 64 / width, 64 / width + 1, 100].map((count) => {
    // As floats, those that start with 0x7f 0x80 or 0x7f 0xf0 are signalling NaNs.
    const first = [0x7f, width === 4 ? 0x80 : 0xf0];
    const stored = Uint8Array.from({ length: count * width }, (_, at) => first[at] ?? (at * 37 + count) % 256);
    return { stored, values: decodeValues(stored, dtype) };
  });
  for (const { stored, values } of decoded) {
    const header = new Uint8Array(stored.length + 6);
    encodeValues(values, dtype, header, 3);
    expect([...header]).toEqual([0, 0, 0, ...stored, 0, 0, 0]);
    const swapped = width === 1 ? Buffer.from(stored) : Buffer.from(stored)[`swap${8 * width}`]();
    expect(Buffer.from(values.buffer, values.byteOffset, values.byteLength)).toEqual(swapped);
  }
});
