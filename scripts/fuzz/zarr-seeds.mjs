// Seeds for the codecs that no HDF5 filter has, as test/chunks/filter_cases.py gives the others.

/** As `wordOfType` in lib/codecs/words.ts writes them. */
const [U1, I2, U8, F2, F4, BIG_F8] = [0x101, 0x002, 0x108, 0x202, 0x204, 0x10208];
const double = (value) => [...new Uint32Array(Float64Array.of(value).buffer)];
const counting = (length) => Buffer.from(Array.from({ length }, (_, i) => i)).toString('hex');

/** Five literals, a match of 275 bytes at a distance of 3, and 40 literals. */
const LZ4_BLOCK = `5f${counting(5)}0300ff01f019${counting(40)}`;
/** One block of 320 bytes, shuffled by 4 and not split, after its place and its length. */
const BLOSC_FRAME = `02013104${'40010000'.repeat(2)}4c00000014000000${'34000000'}${LZ4_BLOCK}`;

const SEEDS = [
  ['numcodecs.lz4', [1], `40010000${LZ4_BLOCK}`, 320],
  ['blosc', [2, 2, 4, 0, 5, 1, 1, 0], BLOSC_FRAME, 320],
  ['crc32c', [0], '313233343536373839839206e3', 9],
  ['crc32', [1], '2639f4cb313233343536373839', 9],
  ['adler32', [1], 'de011e09313233343536373839', 9],
  ['transpose', [4, 2, 3, 4, 2, 0, 1], counting(96), 96],
  ['packbits', [], counting(9), 64],
  ['bitround', [F4, 12], counting(64), 64],
  ['astype', [F4, F2], counting(32), 64],
  ['astype', [U1, BIG_F8, ...double(0)], counting(64), 8],
  ['delta', [U8, I2], counting(16), 64],
  ['delta', [F4, F2], counting(32), 64],
  ['fixedscaleoffset', [F4, I2, ...double(10), ...double(3), ...double(Number.NaN)], counting(32), 64],
  ['quantize', [F4, F4, ...double(16)], counting(64), 64],
  ['scale_offset', [U8, 1, 0, 3, 0], counting(64), 64],
  ['scale_offset', [F4, ...double(0.5), ...double(3)], counting(64), 64],
  ['cast_value', [F4, U1, 0, 1, 1, ...double(3), ...double(Number.NaN), 0], counting(16), 64],
];

/** Each has a chain of one filter, the stored bytes, and as many plain bytes as they decode to. */
export const ZARR_SEEDS = SEEDS.map(([name, parameters, stored, size]) => ({
  filters: [{ name, parameters }],
  skipped: 0,
  stored,
  plain: '00'.repeat(size),
  elementSize: size % 4 === 0 ? 4 : 1,
}));
