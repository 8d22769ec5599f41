// Codecs that the user adds, and the byte order of version 3.
import { gzipSync } from 'node:zlib';
import { expect, it, onTestFinished } from 'vitest';
import { registerCodec, unregisterCodec } from '../../../lib/index.js';
import { array2, array3, BYTES, openObjects } from './oracle.js';

const valuesOf = async (contents) => {
  const [variable] = openObjects(contents).variables;
  const values = [...variable.toArray()];
  expect([...(await variable.read()).storage]).toEqual(values);
  return values;
};

const configuration = { mask: { bits: [0x55] } };
const masked = (bytes) => bytes.map((byte) => byte ^ 0x55);
const NUMBERS = masked(Uint8Array.of(7, 0, 8, 0));
const STRINGS = masked(Uint8Array.of(2, 0, 0, 0, 1, 0, 0, 0, 97, 0, 0, 0, 0));
const ofVersion3 = (...codecs) => ({ 'zarr.json': array3({ codecs }), 'c/0': NUMBERS });
const compressor = { id: 'xor', ...configuration };

it.each([
  ['xor', 'a compressor of version 2', { '.zarray': array2({ compressor }), 0: NUMBERS }, [7, 8]],
  ['xor', 'a codec of version 3', ofVersion3(BYTES, { name: 'numcodecs.xor', configuration }), [7, 8]],
  ['pcodec', 'in place of bytes', ofVersion3({ name: 'numcodecs.pcodec', configuration }), [7, 8]],
  [
    'xor',
    'behind strings',
    { '.zarray': array2({ dtype: '|O', filters: [{ id: 'vlen-utf8' }], compressor }), 0: STRINGS },
    ['a', ''],
  ],
])('gives the registered codec %s its configuration: %s', async (name, _, contents, values) => {
  const codec = {
    name,
    decodeSync(bytes, context) {
      // What a codec does to its configuration must not reach the next chunk.
      const bits = context.configuration.mask.bits.pop();
      return bytes.map((byte) => byte ^ bits);
    },
  };
  registerCodec(codec);
  onTestFinished(() => unregisterCodec(codec));
  expect(await valuesOf(contents)).toEqual(values);
});

it.each([
  ['<i2', 'big', [0, 255, 0, 2]],
  ['>i2', 'big', [0, 255, 0, 2]],
  ['>i2', 'little', [255, 0, 2, 0]],
])('takes the byte order behind a delta of %s from the codec for bytes: %s', async (dtype, endian, bytes) => {
  const codecs = [
    { name: 'numcodecs.delta', configuration: { dtype } },
    { name: 'bytes', configuration: { endian } },
  ];
  expect(await valuesOf({ 'zarr.json': array3({ codecs }), 'c/0': Uint8Array.from(bytes) })).toEqual([255, 257]);
});

it.each([
  [undefined, (bytes) => bytes],
  [[], (bytes) => bytes],
  [[{ name: 'transpose', configuration: { order: 'F' } }, { name: 'gzip' }], gzipSync],
])('takes little-endian bytes for granted in the codecs %j, as drafts did', async (codecs, encode) => {
  expect(await valuesOf({ 'zarr.json': array3({ codecs }), 'c/0': encode(Uint8Array.of(7, 0, 0, 1)) })).toEqual([
    7, 256,
  ]);
});
