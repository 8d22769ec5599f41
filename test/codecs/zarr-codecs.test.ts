import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, brotliDecompressSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import { addon } from '../../lib/addon.js';
import { allocate } from '../../lib/array/storage.js';
import { setChunkCacheSize } from '../../lib/chunks/chunk-cache.js';
import { decodeBytes, encodeBytes } from '../../lib/chunks/decode-bytes.js';
import { registerCodec, unregisterCodec } from '../../lib/codecs/registry.js';
import { transposeFilter, zarrFilter } from '../../lib/codecs/zarr-codecs.js';
import { run, runSync } from '../../lib/steps.js';
import { box } from '../chunks/naive.js';
import { openChunks } from '../chunks/sources.js';
import { condaPython, describeWithConda } from '../support/conda.js';
import { netcdfError } from '../support/errors.js';
import { scratchPath } from '../support/scratch.js';

const bytes = (hex) => Buffer.from(hex, 'hex');
const hex = (view) => Buffer.from(view.buffer, view.byteOffset, view.byteLength).toString('hex');
const encode = (filter, values) => runSync(encodeBytes([filter], [bytes(hex(values))]))[0];
const filterOf = (name, configuration, dtype = '<f4', fill = undefined) =>
  zarrFilter(name, configuration, dtype, fill).filter;

/** Reads stored bytes as the one chunk of an array of `size` bytes. */
function readChunk(filters, stored, size) {
  const description = { shape: [size], chunkShape: [size], element: 1, filters };
  const { store, close } = openChunks(description, [{ coordinates: [0], bytes: stored, skipped: 0 }]);
  const into = Buffer.alloc(size);
  try {
    store.readSync({ selection: box([0], [size]), into });
  } finally {
    close();
  }
  return into;
}

describeWithConda('beside numcodecs', () => {
  const made = JSON.parse(condaPython(readFileSync(join(import.meta.dirname, 'zarr_codec_cases.py'), 'utf8')));
  const cases = made.cases.map((item) => ({
    ...item,
    title: `${item.name} of ${item.dtype} with ${JSON.stringify(item.configuration)}`,
    filter: filterOf(item.name, item.configuration, item.dtype),
  }));
  const names = [...new Set(cases.map(({ name }) => name))];

  it.each(names)('decodes %s to the same bytes, whether their number is known or not', (name) => {
    for (const { title, filter, stored, decoded } of cases.filter((item) => item.name === name)) {
      expect(hex(readChunk([filter], bytes(stored), decoded.length / 2)), title).toBe(decoded);
      expect(hex(runSync(decodeBytes([filter], [bytes(stored)]))[0]), title).toBe(decoded);
      expect(() => readChunk([filter], bytes(stored), decoded.length / 2 + 8), title).toThrow(netcdfError('CORRUPT'));
    }
  });

  it('encodes to the same bytes where a codec leaves no freedom', () => {
    for (const { title, filter, plain, stored } of cases.filter(({ isExact }) => isExact)) {
      expect(hex(encode(filter, bytes(plain))), title).toBe(stored);
    }
  });

  it('compresses to what numcodecs decompresses', () => {
    const free = cases.filter(({ isExact }) => !isExact);
    const path = scratchPath();
    writeFileSync(
      path,
      JSON.stringify(free.map(({ name, filter, plain }) => [name, hex(encode(filter, bytes(plain)))])),
    );
    const script = `import json, sys, numcodecs
print(json.dumps([bytes(numcodecs.get_codec({"id": n}).decode(bytes.fromhex(h))).hex() for n, h in json.load(open(sys.argv[1]))]))`;
    expect(JSON.parse(condaPython(script, path))).toEqual(free.map(({ plain }) => plain));
  });

  it('decodes Blosc and LZ4 with every instruction set, for whole chunks and for parts, in any type', () => {
    onTestFinished(() => addon().setInstructionSet(addon().instructionSets().at(-1)));
    for (const kernels of addon().instructionSets()) {
      addon().setInstructionSet(kernels);
      for (const { name, title, filter, dtype, stored, decoded } of cases) {
        if (name !== 'blosc' && name !== 'lz4') continue;
        const width = Number(dtype.slice(2));
        const count = decoded.length / 2 / width;
        const element = { dtype: { 1: 'uint8', 4: 'uint32', 8: 'uint64' }[width], bigEndian: false };
        const format = { shape: [count], chunkShape: [count], element, filters: [filter] };
        for (const [first, cacheSize] of [
          [0, 0],
          [count >> 2, 0],
          [count >> 2, 2 ** 28],
        ]) {
          setChunkCacheSize(cacheSize);
          const { store, close } = openChunks(format, [{ coordinates: [0], bytes: bytes(stored), skipped: 0 }]);
          const into = allocate(element.dtype, count - first);
          store.readSync({ selection: box([first], [into.length]), into });
          close();
          expect(hex(into), `${title} with ${kernels}`).toBe(decoded.slice(2 * width * first));
        }
      }
    }
  });

  it('transposes as NumPy does, elements of any size', () => {
    const plain = Uint16Array.from({ length: 90 }, (_, i) => i);
    for (const { order, stored } of made.transposed) {
      const filter = transposeFilter([2, 3, 5], order, 6);
      expect(hex(encode(filter, plain))).toBe(stored);
      expect(hex(readChunk([filter], bytes(stored), 180))).toBe(hex(plain));
    }
  });

  it('notices a changed bit under every checksum', () => {
    const checked = cases.filter(({ name, configuration }) => /32/.test(name) || configuration.checksum);
    for (const { title, filter, stored, decoded } of checked) {
      const damaged = bytes(stored);
      damaged[damaged.length - 1] ^= 4;
      expect(() => readChunk([filter], damaged, decoded.length / 2), title).toThrow(netcdfError('CORRUPT', 'checksum'));
    }
  });

  it('meets damaged bytes and parameters with an error or some values, never a crash', () => {
    const words = fc.oneof(fc.nat(9), fc.nat(2 ** 17), fc.nat(2 ** 32 - 1));
    const damage = [fc.array(fc.tuple(fc.nat(30), fc.nat(255)), { maxLength: 2 }), fc.tuple(fc.nat(9), words)] as const;
    const property = fc.property(
      fc.constantFrom(...names),
      fc.nat(),
      ...damage,
      (name, number, changes, [at, word]) => {
        const named = cases.filter((item) => item.name === name && item.decoded.length < 20_000);
        const { filter, stored } = named[number % named.length];
        const damaged = bytes(stored);
        for (const [place, value] of changes) damaged[place % damaged.length] = value;
        const parameters = filter.parameters.map((old, place) => (place === at ? word : old));
        try {
          runSync(decodeBytes([{ ...filter, parameters }], [damaged], 2 ** 16));
        } catch (error) {
          expect(error.code).toMatch(/^(CORRUPT|UNSUPPORTED|TOO_LARGE)$/);
        }
      },
    );
    fc.assert(property, { numRuns: 2000 });
  });
});

it('refuses to store a value that would come back as another, unless it is the fill', () => {
  const tooLarge = netcdfError('VALUE_OUT_OF_RANGE');
  const packing = { scale: 10, offset: 0, astype: '|u1' };
  for (const value of [25.6, -0.1, Number.NaN]) {
    const values = Float32Array.of(1, value);
    expect(() => encode(filterOf('fixedscaleoffset', packing), values)).toThrow(tooLarge);
    expect(encode(filterOf('fixedscaleoffset', packing, '<f4', value), values)[0]).toBe(10);
  }
  expect(() => encode(filterOf('astype', { encode_dtype: '<f2' }), Float32Array.of(7e4))).toThrow(tooLarge);
  expect(() => encode(filterOf('delta', { astype: '|i1' }, '<i4'), Int32Array.of(0, 200))).toThrow(tooLarge);
  expect(() => encode(filterOf('cast_value', { data_type: 'int8' }), Float32Array.of(127.5))).toThrow(tooLarge);
  expect(() => encode(filterOf('scale_offset', { scale: 2 }, '|i1'), Int8Array.of(64))).toThrow(tooLarge);
});

it('has room for numbers that are stored eight times as wide', () => {
  const filters = [filterOf('astype', { encode_dtype: '<f8' }, '|u1'), filterOf('gzip', {})];
  const values = Uint8Array.from({ length: 50_000 }, (_, i) => i % 251);
  expect(hex(readChunk(filters, gzipSync(Float64Array.from(values)), values.length))).toBe(hex(values));
});

it('names the codec and the setting that it cannot understand, and takes the spellings of NCZarr and GDAL', () => {
  expect(() => filterOf('numcodecs.fixedscaleoffset', { offset: 1 })).toThrow(
    netcdfError('CORRUPT', 'numcodecs.fixedscaleoffset: its "scale" must be a number'),
  );
  expect(() => filterOf('delta', { dtype: '<c8' })).toThrow(netcdfError('UNSUPPORTED', '"<c8"'));
  expect(filterOf('zlib', { level: '9' }).parameters).toEqual([9]);
  expect(filterOf('shuffle', { elementsize: '0' }, '<f8').parameters).toEqual([8]);
  expect(filterOf('blosc', { shuffle: 'BIT' })).toEqual(filterOf('blosc', { shuffle: 2 }));
  expect(() => readChunk([filterOf('numcodecs.pcodec', {})], bytes('00'), 1)).toThrow(
    netcdfError('UNSUPPORTED', 'pcodec'),
  );
});

it('decodes data of unknown length through any chain, up to a limit', async () => {
  const codec = { name: 'brotli', decodeSync: (data) => brotliDecompressSync(data) };
  registerCodec(codec);
  onTestFinished(() => void unregisterCodec(codec));
  const plain = [Buffer.alloc(3_000_000, 'ab'), Buffer.from('c')];
  const filters = [filterOf('gzip', {}), filterOf('brotli', {})];
  const encoded = plain.map((item) => brotliCompressSync(gzipSync(item)));
  const decoded = await run(decodeBytes(filters, encoded, 3_000_000));
  expect(decoded.map((item, n) => plain[n].equals(item))).toEqual([true, true]);
  await expect(run(decodeBytes(filters, encoded, 2_999_999))).rejects.toThrow(netcdfError('TOO_LARGE', 'gzip'));
});
