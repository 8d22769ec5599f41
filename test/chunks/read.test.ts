import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { afterEach, describe, expect, it } from 'vitest';
import { addon } from '../../lib/addon.js';
import { ChunkedStore, getChunkCacheSize, setChunkCacheSize } from '../../lib/chunks/index.js';
import { MemorySource } from '../../lib/io/memory-source.js';
import { run, runSync } from '../../lib/steps.js';
import { netcdfError } from '../support/errors.js';
import * as naive from './naive.js';
import { openChunks, SOURCE_KINDS } from './sources.js';

const { box, DEFLATE, FLETCHER32 } = naive;
const INT32 = { dtype: 'int32', bigEndian: false };
const FILL = 120;
const PADDING = 121;
const STALE = 122;

const defaultCacheSize = getChunkCacheSize();
afterEach(() => setChunkCacheSize(defaultCacheSize));

/** An array with some chunks unwritten, some filters skipped, and stale values past its extent. */
function patchyArray(format, salt) {
  const { shape, chunkShape, element, filters } = format;
  const hash = (numbers) => numbers.reduce((sum, number) => (sum * 31 + number * 7 + 1) % 113, salt);
  const isWritten = (coordinates) => hash(coordinates) % 5 !== 0;
  const isInside = (index) => index.every((i, dim) => i < shape[dim]);
  const grid = naive.indexesOf(shape.map((length, dim) => Math.ceil(length / chunkShape[dim])));
  const chunks = grid.filter(isWritten).map((coordinates) => {
    const skipped = hash(coordinates) % 3 === 0 ? hash(coordinates) % 8 : 0;
    const plain = naive.chunkOf(format, coordinates, (index) => (isInside(index) ? hash(index) : STALE));
    return { coordinates, bytes: new Uint8Array(naive.encodeChunk(plain, filters, skipped)), skipped };
  });
  const valueAt = (index) => {
    if (!isInside(index)) return PADDING;
    return isWritten(index.map((i, dim) => Math.floor(i / chunkShape[dim]))) ? hash(index) : FILL;
  };
  const [fill, padding] = [FILL, PADDING].map((value) => naive.bytesOfValue(element, value));
  return { description: { ...format, fill, padding }, chunks, valueAt };
}

const cases = naive.formats.chain((format) =>
  fc.record({
    format: fc.constant(format),
    selections: fc.array(naive.selections(format.shape.map((length) => length + 2)), { minLength: 1, maxLength: 5 }),
    salt: fc.nat(100),
    cacheSize: fc.constantFrom(0, 3000, 2 ** 20),
  }),
);

describe.each(SOURCE_KINDS)('from a %s source', (kind) => {
  it('reads any selection as a plain loop does', async () => {
    const property = fc.asyncProperty(cases, async ({ format, selections, salt, cacheSize }) => {
      setChunkCacheSize(cacheSize);
      const { description, chunks, valueAt } = patchyArray(format, salt);
      const { store, close } = openChunks(description, chunks, kind);
      const check = async (selection, read) => {
        const expected = naive.storageOf(format.element, format.dtype, naive.visited(selection).map(valueAt));
        const into = expected.map(() => 0);
        await read({ selection, into });
        expect(into.join()).toBe(expected.join());
      };
      await Promise.all(selections.map((selection) => check(selection, (request) => store.read(request))));
      for (const selection of kind === 'remote' ? [] : selections) {
        await check(selection, (request) => store.readSync(request));
        const indexes = naive.visited(selection).slice(0, 30);
        const expected = naive.storageOf(format.element, format.element.dtype, indexes.map(valueAt));
        expect(indexes.map((index) => store.get(index)).join()).toBe(expected.join());
      }
      close();
    });
    await fc.assert(property, { numRuns: 150 });
  });

  it('hands over every written chunk as it is stored', async () => {
    const format = { shape: [9, 7], chunkShape: [2, 3], element: INT32, filters: [FLETCHER32, DEFLATE] };
    const { description, chunks } = patchyArray(format, 1);
    const { store, close } = openChunks(description, chunks, kind);
    function* all() {
      const found = [];
      for (const cursor = store.rawChunks(); !cursor.done; ) found.push(...(yield* cursor.next()));
      return found;
    }
    expect(await run(all())).toEqual(chunks);
    if (kind !== 'remote') expect(runSync(all())).toEqual(chunks);
    close();
  });

  it('reads a few values, or all, of a large unfiltered chunk', async () => {
    const values = Int32Array.from({ length: 1_200_000 }, (_, i) => i);
    const description = { shape: [600, 2000], chunkShape: [600, 2000], element: INT32, filters: [] };
    const chunk = { coordinates: [0, 0], bytes: new Uint8Array(values.buffer) };
    const { store, source, close } = openChunks(description, [chunk], kind);
    const corners = new Float64Array(4);
    const axes = [0, 1].map((dim) => ({ dim, length: 2, step: [-598, 3][dim] }));
    await store.read({ selection: { origin: [599, 5], axes }, into: corners });
    expect([...corners]).toEqual([1_198_005, 1_198_008, 2005, 2008]);
    if (kind === 'remote') expect(source.fetched).toEqual([32]);
    const all = new Int32Array(values.length);
    await store.read({ selection: box([0, 0], [600, 2000]), into: all });
    expect(Buffer.compare(new Uint8Array(all.buffer), chunk.bytes)).toBe(0);
    close();
  });
});

it.each(addon().instructionSets())('joins byte planes of any length with %s', (instructionSet) => {
  const before = addon().instructionSet();
  addon().setInstructionSet(instructionSet);
  for (const width of [2, 3, 4, 8]) {
    for (const length of [1, 15, 16, 31, 32, 33, 100, 1001]) {
      const bytes = Uint8Array.from({ length: length * width }, (_, i) => (i * 7) % 251);
      const filters = [naive.shuffleOf(width)];
      const chunks = [{ coordinates: [0], bytes: naive.encodeChunk(bytes, filters) }];
      const { store } = openChunks({ shape: [length], chunkShape: [length], element: width, filters }, chunks);
      const into = new Uint8Array(bytes.length);
      store.readSync({ selection: box([0], [length]), into });
      expect(into.join()).toBe(bytes.join());
    }
  }
  addon().setInstructionSet(before);
});

it('unpacks stored values and the fill in the same pass', () => {
  const element = { dtype: 'int16', bigEndian: true };
  const format = { shape: [6], chunkShape: [3], element, filters: [naive.shuffleOf(2), DEFLATE] };
  const bytes = naive.encodeChunk(
    naive.chunkOf(format, [0], ([i]) => [4, -2, -1][i]),
    format.filters,
  );
  const { store } = openChunks({ ...format, fill: naive.bytesOfValue(element, -1) }, [{ coordinates: [0], bytes }]);
  const into = new Float32Array(4);
  const masks = { missing: Uint16Array.of(65535), validRange: Uint16Array.of(0, 65535) };
  store.readSync({ selection: box([0], [4]), into, unpacking: { unsigned: true, scale: 0.5, offset: 1, ...masks } });
  expect([...into]).toEqual([3, 32768, Number.NaN, Number.NaN]);
});

it('reads 300,000 one-value chunks', async () => {
  const values = Int32Array.from({ length: 300_000 }, (_, i) => 3 * i);
  const index = {
    locate(coordinates, { positions, lengths }) {
      positions.set(coordinates.map((coordinate) => 4 * coordinate));
      lengths.fill(4);
    },
  };
  const array = { shape: [values.length], chunkShape: [1], element: INT32, filters: [naive.shuffleOf(4)], index };
  const store = new ChunkedStore(new MemorySource('memory', values), array);
  for (const method of ['readSync', 'read']) {
    const into = new Int32Array(values.length);
    await store[method]({ selection: box([0], [values.length]), into });
    expect(Buffer.compare(new Uint8Array(into.buffer), new Uint8Array(values.buffer))).toBe(0);
  }
});

it('tells chunks apart in a sparse array that has more than 2^53 of them', () => {
  const far = 2 ** 40 - 2;
  const format = { shape: [2 ** 40, 2 ** 40], chunkShape: [2, 1], element: INT32, filters: [DEFLATE] };
  const chunks = [0, 1].map((i) => ({ coordinates: [far / 2, far + i], bytes: deflateSync(Int32Array.of(i + 5, 0)) }));
  const { store } = openChunks(format, chunks);
  expect([store.get([far, far]), store.get([far, far + 1])]).toEqual([5, 6]);
  const into = new Int32Array(3);
  const moves = Float64Array.of(far, far + 1, 0, 0, far, far);
  store.readSync({ selection: { origin: [0, 0], axes: [{ length: 3, dims: [0, 1], moves }] }, into });
  expect([...into]).toEqual([6, 0, 5]);
});

describe('a read that cannot be served', () => {
  const format = { shape: [2, 8], chunkShape: [1, 4], element: INT32, filters: [DEFLATE] };
  const request = () => ({ selection: box([0, 0], [2, 8]), into: new Int32Array(16) });
  const open = (bytes, changes = {}, kind = 'file') =>
    openChunks({ ...format, ...changes }, [{ coordinates: [1, 1], bytes }], kind);
  const sound = deflateSync(new Uint8Array(16));

  it.each([
    ['a damaged stream', sound.subarray(0, -2), [DEFLATE], 'deflate: the stream is invalid'],
    ['a bomb', deflateSync(new Uint8Array(2 ** 24)), [DEFLATE], 'more bytes than a chunk has'],
    ['a short chunk', deflateSync(new Uint8Array(12)), [DEFLATE], '12 bytes instead of 16'],
    ['a long chunk', deflateSync(new Uint8Array(20)), [naive.shuffleOf(4), DEFLATE], /instead of 16|more bytes/],
    ['a wrong checksum', new Uint8Array(20).fill(1), [FLETCHER32], 'checksum does not match'],
    ['an unfiltered chunk of the wrong size', new Uint8Array(12), [], '12 bytes instead of 16'],
  ])('names the chunk for %s', async (_, bytes, filters, reason) => {
    const { store, close } = open(bytes, { filters });
    expect(() => store.readSync(request())).toThrow(netcdfError('CORRUPT', reason));
    for (const _twice of [1, 2]) expect(() => store.get([1, 5])).toThrow(netcdfError('CORRUPT', reason));
    await expect(store.read(request())).rejects.toEqual(netcdfError('CORRUPT', 'chunk [1, 1]'));
    expect(store.get([0, 0])).toBe(0);
    close();
  });

  it('names a filter that it does not know', () => {
    const { store } = open(sound, { filters: [{ id: 32013, name: 'zfp', parameters: [] }] }, 'memory');
    expect(() => store.readSync(request())).toThrow(netcdfError('UNSUPPORTED', 'filter 32013 (zfp)'));
  });

  it('names a chunk that lies past the end', () => {
    const { store, bytes } = open(sound, {}, 'memory');
    const cut = new ChunkedStore(new MemorySource('cut', bytes.subarray(0, -1)), store.array);
    expect(() => cut.readSync(request())).toThrow(netcdfError('TRUNCATED', 'chunk [1, 1]'));
  });

  it('refuses chunks of no bytes, or of 4 GiB', () => {
    const read = (chunkShape) => () => open(sound, { chunkShape }, 'memory').store.readSync(request());
    expect(read([0, 4])).toThrow(netcdfError('CORRUPT', 'hold nothing'));
    expect(read([2 ** 15, 2 ** 15])).toThrow(netcdfError('TOO_LARGE', '4 GiB'));
  });

  it('sends synchronous calls on a remote source to read()', () => {
    const { store } = open(sound, {}, 'remote');
    expect(() => store.readSync(request())).toThrow(netcdfError('ASYNC_ONLY', 'read()'));
    expect(() => store.get([1, 5])).toThrow(netcdfError('ASYNC_ONLY', 'read()'));
  });

  it('ends on an abort, and leaves the store sound', async () => {
    const { store, close } = open(deflateSync(Int32Array.of(1, 2, 3, 4)));
    const controller = new AbortController();
    const [first, second] = [new Int32Array(2), new Int32Array(2)];
    const aborted = store.read({ selection: box([1, 4], [1, 2]), into: first }, controller.signal);
    const other = store.read({ selection: box([1, 6], [1, 2]), into: second });
    controller.abort();
    await expect(aborted).rejects.toEqual(netcdfError('ABORTED'));
    await other;
    expect([...second, store.get([1, 4])]).toEqual([3, 4, 1]);
    close();
  });

  it('says that the file was closed meanwhile', async () => {
    const large = { shape: [64, 2 ** 18], chunkShape: [1, 2 ** 18], element: INT32, filters: [DEFLATE] };
    const bytes = deflateSync(new Uint8Array(2 ** 20));
    const chunks = naive.indexesOf([64, 1]).map((coordinates) => ({ coordinates, bytes }));
    const { store, close } = openChunks(large, chunks, 'file');
    const reading = store.read({ selection: box([0, 0], [64, 1]), into: new Int32Array(64) });
    await new Promise(setImmediate);
    close();
    // The read may also have won the race.
    await reading.catch((error) => expect(error).toEqual(netcdfError('CLOSED')));
    await expect(store.read(request())).rejects.toEqual(netcdfError('CLOSED'));
  });
});
