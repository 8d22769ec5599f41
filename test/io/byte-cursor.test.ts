import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ByteCursor } from '../../lib/index.js';
import { netcdfError } from '../support/errors.js';

/** For each method: its width, and the method of `DataView` that reads the same. */
const FIELDS = {
  uint8: [1, 'getUint8'],
  int8: [1, 'getInt8'],
  uint16: [2, 'getUint16'],
  int16: [2, 'getInt16'],
  uint32: [4, 'getUint32'],
  int32: [4, 'getInt32'],
  uint64: [8, 'getBigUint64'],
  int64: [8, 'getBigInt64'],
  float32: [4, 'getFloat32'],
  float64: [8, 'getFloat64'],
};

it('reads what a DataView does, in both byte orders', () => {
  const fields = fc.array(fc.constantFrom(...Object.keys(FIELDS)), { maxLength: 8 });
  const property = fc.property(fc.uint8Array({ minLength: 67 }), fields, fc.boolean(), (bytes, names, bigEndian) => {
    const view = new DataView(bytes.buffer);
    const cursor = new ByteCursor(bytes.subarray(3), { bigEndian });
    let at = 3;
    for (const name of names) {
      const [width, getter] = FIELDS[name];
      expect(cursor[name]()).toBe(view[getter](at, !bigEndian));
      at += width;
    }
    expect([cursor.position, cursor.remaining]).toEqual([at - 3, bytes.length - at]);
  });
  fc.assert(property);
});

it('reads unsigned numbers of any width as a Buffer does', () => {
  const property = fc.property(fc.uint8Array({ minLength: 1, maxLength: 6 }), (bytes) => {
    const [buffer, size] = [Buffer.from(bytes), bytes.length];
    expect(new ByteCursor(bytes).unsigned(size)).toBe(buffer.readUIntBE(0, size));
    expect(new ByteCursor(bytes, { bigEndian: false }).unsigned(size)).toBe(buffer.readUIntLE(0, size));
  });
  fc.assert(property);
  expect(new ByteCursor(Buffer.from('001fffffffffffff', 'hex')).unsigned(8)).toBe(Number.MAX_SAFE_INTEGER);
});

it('reads text up to its NUL, as UTF-8 or else Latin-1', () => {
  const cursor = new ByteCursor(Buffer.concat([Buffer.from('ab\0cé'), Buffer.from('é!', 'latin1')]));
  expect([cursor.text(4), cursor.text(2), cursor.text(2)]).toEqual(['ab', 'é', 'é!']);
});

it('keeps a part to its own bytes, and says where it lies', () => {
  const cursor = new ByteCursor(Uint8Array.of(1, 2, 3, 4, 5), { bigEndian: false, origin: 100 });
  cursor.position = 1;
  const part = cursor.part(3);
  expect([part.uint16(), cursor.uint8()]).toEqual([0x0302, 5]);
  const message = 'the structure of 3 bytes at position 101 has no field of 2 bytes at its byte 2';
  expect(() => part.uint16()).toThrow(netcdfError('CORRUPT', message));
});

it('never invents a value', () => {
  const cursor = new ByteCursor(new Uint8Array(8));
  for (const length of [-1, 0.5, 9, Number.NaN, undefined, '1', null])
    expect(() => cursor.take(length)).toThrow(netcdfError('CORRUPT'));
  for (const position of [-1, 0.5, 8, Number.NaN]) {
    cursor.position = position;
    expect(() => cursor.uint8()).toThrow(netcdfError('CORRUPT'));
  }
  for (const bytes of ['text', new ArrayBuffer(4), new Int8Array(4), new Uint16Array(4)])
    expect(() => new ByteCursor(bytes)).toThrow(netcdfError('INVALID_ARGUMENT', 'a Uint8Array'));
  expect(() => new ByteCursor(new Uint8Array(2), { littleEndian: true })).toThrow(netcdfError('INVALID_ARGUMENT'));
});
