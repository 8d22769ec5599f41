import { expect, it } from 'vitest';
import { lookup3 } from '../../../lib/formats/hdf5/checksum.js';

it('gives the values that lookup3.c documents', () => {
  expect(lookup3(new Uint8Array(0))).toBe(0xdeadbeef);
  expect(lookup3(Buffer.from('Four score and seven years ago'))).toBe(0x17770551);
  expect(lookup3(Buffer.from('..Four score and seven years ago..'), 2, 32)).toBe(0x17770551);
});
