import { deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { addon } from '../../lib/addon.js';
import { FilterId } from '../../lib/codecs/filter-ids.js';
import { NetcdfFile, registerCodec, unregisterCodec } from '../../lib/index.js';
import { closedAfterTest, registering, variableOver } from '../chunks/formats.js';
import { netcdfError } from '../support/errors.js';
import { python } from '../support/oracles.js';
import { scratchPath } from '../support/scratch.js';

const BYTES = Uint8Array.of(1, 2, 3, 4);
/** Two chunks of four bytes, of which only the second is stored. */
const secondChunk = (stored, ...codecs) =>
  variableOver({ 1: stored }, { shape: [8], chunkShape: [4], dtype: 'uint8', codecs });
const WANTED = [0, 0, 0, 0, ...BYTES];

describe('native codecs', () => {
  it('include every one that has an HDF5 number', () => {
    expect(addon().codecNames()).toEqual(expect.arrayContaining(Object.keys(FilterId)));
  });

  it('take gzip of several members, and refuse other framings, a wrong checksum and a bomb', () => {
    const members = Buffer.concat([gzipSync(BYTES.subarray(0, 1)), gzipSync(BYTES.subarray(1))]);
    expect([...secondChunk(members, 'gzip').toArray()]).toEqual(WANTED);
    const unsound = [deflateSync(BYTES), members.with(-6, members.at(-6) ^ 1), gzipSync(Buffer.alloc(2 ** 20))];
    for (const stored of unsound) {
      expect(() => secondChunk(stored, 'gzip').toArray()).toThrow(netcdfError('CORRUPT', 'chunk [1]: gzip'));
    }
    expect(() => secondChunk(members, 'zlib').toArray()).toThrow(netcdfError('CORRUPT', 'chunk [1]: zlib'));
  });

  it('take the frames that the zstd, Blosc and bzip2 libraries write, without parameters', () => {
    const script = `import bz2, ctypes as c
data, out = bytes(range(1, 5)), c.create_string_buffer(200)
size = c.c_size_t
length = c.CDLL('libzstd.so.1').ZSTD_compress(out, size(200), data, size(4), 3)
print(out.raw[:length].hex())
length = c.CDLL('libblosc.so.1').blosc_compress_ctx(5, 1, size(1), size(4), data, out, size(200), b'lz4', size(0), 1)
print(out.raw[:length].hex(), bz2.compress(data).hex())`;
    const frames = python(script).trim().split(/\s/);
    for (const [n, name] of ['zstd', 'blosc', 'bzip2'].entries()) {
      expect([...secondChunk(Buffer.from(frames[n], 'hex'), name).toArray()]).toEqual(WANTED);
    }
  });
});

describe('a JavaScript codec', () => {
  it('serves an HDF5 filter between native ones, from when it is registered until it is removed', async () => {
    const path = scratchPath();
    python(
      `import h5py, numpy as np, sys, zlib
with h5py.File(sys.argv[1], 'w') as file:
    plan = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
    plan.set_chunk((4,)); plan.set_shuffle(); plan.set_filter(400, h5py.h5z.FLAG_OPTIONAL, (90,)); plan.set_deflate(1)
    data = h5py.h5d.create(file.id, b'v', h5py.h5t.STD_I16LE, h5py.h5s.create_simple((12,)), plan)
    for first, skipped in [(0, 0), (4, 2), (8, 5)]:
        chunk = (np.arange(first, first + 4, dtype='<i2') * 300).view('u1')
        if not skipped & 1: chunk = chunk.reshape(-1, 2).T
        if not skipped & 2: chunk = chunk ^ 90
        data.write_direct_chunk((first,), chunk.tobytes() if skipped & 4 else zlib.compress(chunk.tobytes()), skipped)
    file['other'] = [7]`,
      path,
    );
    const file = closedAfterTest(NetcdfFile.openSync(path));
    const unknown = netcdfError('UNSUPPORTED', /variable "v": .*filter 400 .*registerCodec/);
    expect(() => file.variable('v').toArray()).toThrow(unknown);
    expect([file.variable('other').get([0]), file.variable('v').get([5])]).toEqual([7n, 1500]);

    const decodeSync = (bytes, { parameters }) => bytes.map((byte) => byte ^ parameters[0]);
    const codec = { name: 'xor', hdf5Filter: 400, decodeSync };
    registerCodec(codec);
    const wanted = Array.from({ length: 12 }, (_, i) => 300 * i);
    expect([...file.variable('v').toArray()]).toEqual(wanted);
    expect([...(await file.variable('v').read()).storage]).toEqual(wanted);
    expect([unregisterCodec(codec), unregisterCodec(codec)]).toEqual([true, false]);
    expect(() => file.variable('v').toArray()).toThrow(unknown);
  });

  it('takes the place of a built-in one of its name', () => {
    registering({ name: 'gzip', decodeSync: (bytes) => bytes.reverse() });
    expect([...secondChunk(BYTES.toReversed(), 'gzip').toArray()]).toEqual(WANTED);
  });

  it('takes any numbers as parameters, those of the array and those of a chunk', async () => {
    registering({ name: 'scale', decodeSync: (bytes, { parameters }) => bytes.map((byte) => byte * parameters[0]) });
    const scaled = (factor) => [{ name: 'scale', parameters: [factor, Number.NaN] }];
    const locate = (chunks) => chunks.map(([n]) => ({ bytes: BYTES, codecs: n ? scaled(1.5) : undefined }));
    const variable = variableOver({}, { shape: [8], chunkShape: [4], dtype: 'uint8', codecs: scaled(0.5), locate });
    // The reads share each chunk, so that some find it decoded.
    const reads = await Promise.all([1, 3, 5, 7].map((at) => variable.clip(0, at, 1).read()));
    expect(reads.map(({ storage }) => storage[0])).toEqual([1, 2, 3, 6]);
    expect([...variable.toArray()]).toEqual([0, 1, 1, 2, 1, 3, 4, 6]);
  });

  it('cannot change the parameters that the next chunk gets', () => {
    registering({ name: 'first', decodeSync: (bytes, { parameters }) => bytes.fill(parameters.shift()) });
    const codecs = [{ name: 'first', parameters: [7, 9] }];
    const variable = variableOver({ 0: 'a', 1: 'b' }, { shape: [2], chunkShape: [1], dtype: 'uint8', codecs });
    expect([...variable.toArray()]).toEqual([7, 7]);
  });

  it('can rearrange a chunk by its shape, and reuse its memory', () => {
    const result = new Int16Array(6);
    const decodeSync = (bytes, { chunkShape: [rows, columns] }) => {
      for (const [at, value] of new Int16Array(bytes.buffer).entries()) {
        result[(at % rows) * columns + Math.floor(at / rows)] = value;
      }
      return result;
    };
    registering({ name: 'transpose', decodeSync });
    const columnMajor = (first) => gzipSync(Int16Array.of(0, 3, 1, 4, 2, 5).map((value) => first + value));
    const options = { shape: [4, 3], chunkShape: [2, 3], dtype: 'int16', codecs: ['transpose', 'gzip'] };
    const variable = variableOver({ '0.0': columnMajor(0), '1.0': columnMajor(6) }, options);
    expect([...variable.toArray()]).toEqual([...Array(12).keys()]);
  });

  it('that can only be awaited refuses blocking calls, even of cached chunks', async () => {
    registering({ name: 'later', decode: async (bytes) => bytes.reverse() });
    const variable = secondChunk(gzipSync(BYTES.toReversed()), 'later', 'gzip');
    expect([...(await variable.clip(0, 3, 3).read()).storage]).toEqual([0, 1, 2]);
    expect(() => variable.get([4])).toThrow(netcdfError('ASYNC_ONLY', 'the codec later'));
    expect(() => variable.toArray()).toThrow(netcdfError('ASYNC_ONLY', 'the codec later'));
  });

  it('is told when the read is aborted', async () => {
    const controller = new AbortController();
    const decode = (_, { signal }) =>
      new Promise((_, reject) => {
        signal.addEventListener('abort', () => reject(new Error('stopped')));
        controller.abort();
      });
    registering({ name: 'endless', decode });
    const reading = secondChunk(BYTES, 'endless').read(undefined, { signal: controller.signal });
    await expect(reading).rejects.toEqual(netcdfError('ABORTED'));
  });

  it.each([
    ['throws', () => JSON.parse('{'), [], 'CORRUPT', 'JSON'],
    ['gives too little', () => new Uint8Array(3), [], 'CORRUPT', '3 bytes instead of 4'],
    ['gives too much', () => new Uint8Array(5), [], 'CORRUPT', '5 bytes instead of 4'],
    ['gives the next codec too much', () => new Uint8Array(9999), ['gzip'], 'CORRUPT', '9999 bytes instead of 1 to'],
    ['gives the next codec nothing', () => new Uint8Array(0), ['gzip'], 'CORRUPT', '0 bytes instead of 1 to'],
    ['gives a list', () => [1, 2, 3, 4], [], 'INVALID_ARGUMENT', 'a typed array'],
  ])('that %s fails with the file, the variable, the chunk and its name', async (_, decodeSync, inner, code, why) => {
    registering({ name: 'faulty', decodeSync, decode: async () => decodeSync() });
    const variable = secondChunk(BYTES, ...inner, 'faulty');
    const error = netcdfError(code, new RegExp(`case-\\w+: variable "v": chunk \\[1\\]: faulty: .*${why}`));
    expect(() => variable.toArray()).toThrow(error);
    await expect(variable.read()).rejects.toEqual(error);
  });

  it('must have a name, a way to decode, and a number that HDF5 can store', () => {
    const decodeSync = (bytes) => bytes;
    const unsound = [
      null,
      { decodeSync },
      { name: 'a' },
      { name: 'a', decode: 1 },
      { name: 'a', decodeSync, hdf5Filter: 0 },
    ];
    for (const codec of unsound) expect(() => registerCodec(codec)).toThrow(netcdfError('INVALID_ARGUMENT'));
  });
});
