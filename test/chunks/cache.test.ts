import { deflateSync } from 'node:zlib';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { addon } from '../../lib/addon.js';
import { getChunkCacheSize, setChunkCacheSize } from '../../lib/chunks/index.js';
import { netcdfError } from '../support/errors.js';
import { box, DEFLATE, indexesOf, product } from './naive.js';
import { openChunks } from './sources.js';

const MIB = 2 ** 20;
const defaultSize = getChunkCacheSize();

beforeEach(() => addon().setThreadCount(2));
afterEach(() => {
  addon().setThreadCount(0);
  setChunkCacheSize(defaultSize);
});

/** A remote array whose chunks each hold their own number, and are stored in as many bytes as each other. */
function numberedChunks(grid, chunkShape, damaged = -1) {
  const streams = indexesOf(grid).map((_, number) => deflateSync(new Uint8Array(product(chunkShape)).fill(number)));
  const length = Math.max(...streams.map((stream) => stream.length));
  const chunks = indexesOf(grid).map((coordinates, number) => ({
    coordinates,
    bytes: Buffer.concat([number === damaged ? Buffer.of(0) : streams[number]], length),
  }));
  const shape = grid.map((count, dim) => count * chunkShape[dim]);
  const description = { shape, chunkShape, element: { dtype: 'uint8', bigEndian: false }, filters: [DEFLATE] };
  const { store, source, close } = openChunks(description, chunks, 'remote');
  return {
    close,
    /** How many chunks each fetch has brought. */
    batches: () => source.fetched.map((bytes) => bytes / length),
    decoded: () => source.fetched.reduce((a, b) => a + b, 0) / length,
    async row(row) {
      const into = new Uint8Array(shape[1]);
      await store.read({ selection: box([row, 0], [1, shape[1]]), into });
      const first = Math.floor(row / chunkShape[0]) * grid[1];
      expect([into[0], into.at(-1)]).toEqual([first, first + grid[1] - 1]);
    },
  };
}

it('decodes each chunk once in a pass record by record, several at a time', async () => {
  const array = numberedChunks([40, 1], [2, MIB / 2]);
  for (let row = 0; row < 80; row++) await array.row(row);
  expect(array.decoded()).toBe(40);
  expect(Math.max(...array.batches())).toBe(16);
  array.close();
});

it('reads ahead in a backward pass over chunks of one record', async () => {
  const array = numberedChunks([100, 2], [1, 100]);
  for (let row = 99; row >= 0; row--) await array.row(row);
  expect(array.decoded()).toBe(200);
  expect(array.batches().length).toBeLessThan(10);
  array.close();
});

it('does not fail a read for a damaged chunk ahead of it', async () => {
  const array = numberedChunks([20, 1], [1, 100], 10);
  for (let row = 0; row < 10; row++) await array.row(row);
  await expect(array.row(10)).rejects.toEqual(netcdfError('CORRUPT', 'chunk [10, 0]'));
  await array.row(11);
  array.close();
});

it('holds a row of large chunks that nearly fills the budget', async () => {
  setChunkCacheSize(14 * MIB);
  const array = numberedChunks([3, 12], [16, MIB / 16]);
  for (let row = 0; row < 48; row++) await array.row(row);
  // The first row of chunks is too large to keep on a guess, so it is decoded twice.
  expect(array.decoded()).toBe(36 + 12);
  array.close();
});

it('keeps what fits of a row that does not', async () => {
  setChunkCacheSize(4.5 * MIB);
  const array = numberedChunks([1, 6], [16, MIB / 16]);
  for (let row = 0; row < 16; row++) await array.row(row);
  expect(array.batches()).toEqual([6, 6, ...Array(14).fill(2)]);
  array.close();
});

it('keeps little of one pass, and all of an array that is read again', async () => {
  const array = numberedChunks([48, 1], [2, MIB / 2]);
  const counts = [];
  for (let pass = 0; pass < 3; pass++) {
    const before = array.decoded();
    for (let row = 0; row < 96; row += 2) await array.row(row);
    counts.push(array.decoded() - before);
  }
  expect(counts[1]).toBeGreaterThan(24);
  expect(counts[2]).toBe(0);
  array.close();
});

it('shares a chunk among reads that run at once', async () => {
  const array = numberedChunks([1, 3], [50, 1000]);
  await Promise.all(Array.from({ length: 50 }, (_, row) => array.row(row)));
  expect(array.decoded()).toBe(3);
  array.close();
});

it('keeps nothing with a budget of 0, and refuses one that is not a size', async () => {
  setChunkCacheSize(0);
  const array = numberedChunks([1, 1], [5, 10]);
  for (let row = 0; row < 5; row++) await array.row(row);
  expect(array.decoded()).toBe(5);
  for (const size of [-1, 1.5, Number.NaN, '64']) {
    expect(() => setChunkCacheSize(size)).toThrow(netcdfError('INVALID_ARGUMENT', 'chunk cache size'));
  }
});
