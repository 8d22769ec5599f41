import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { addon } from '../../lib/addon.js';
import { getChunkCacheSize, setChunkCacheSize } from '../../lib/chunks/index.js';
import { netcdfError } from '../support/errors.js';
import { box, DEFLATE, indexesOf } from './naive.js';
import { openChunks } from './sources.js';

const [ROWS, HALF] = [48, 2 ** 17];
const defaultSize = getChunkCacheSize();

beforeEach(() => addon().setThreadCount(2));
afterEach(() => {
  addon().setThreadCount(0);
  setChunkCacheSize(defaultSize);
  vi.restoreAllMocks();
});

const STREAMS = indexesOf([ROWS / 2, 2]).map((coordinates, number) => ({
  coordinates,
  bytes: deflateSync(new Uint8Array(2 * HALF).fill(number + 1)),
}));

/** A local array of chunks of two rows and half the columns, each of which holds its own number, counted from 1. */
function numberedChunks(change = (chunks) => chunks) {
  const element = { dtype: 'uint8', bigEndian: false };
  const description = { shape: [ROWS, 2 * HALF], chunkShape: [2, HALF], element, filters: [DEFLATE] };
  const { store, close } = openChunks(description, change(STREAMS), 'file');
  const request = (row) => ({ selection: box([row, 0], [1, 2 * HALF]), into: new Uint8Array(2 * HALF) });
  const ends = ({ into }) => [into[0], into.at(-1)];
  return {
    close,
    rowSync(row) {
      const read = request(row);
      store.readSync(read);
      return ends(read);
    },
    async row(row) {
      const read = request(row);
      await store.read(read);
      return ends(read);
    },
  };
}

const numbersOf = (row) => [row - (row % 2) + 1, row - (row % 2) + 2];

it('decodes most of a blocking pass in the background, and each chunk once', () => {
  const spies = [vi.spyOn(addon(), 'chunksSync'), vi.spyOn(addon(), 'chunksUnawaited')];
  const array = numberedChunks();
  for (let row = 0; row < ROWS; row++) expect(array.rowSync(row)).toEqual(numbersOf(row));
  array.close();
  const [atOnce, behind] = spies.map(
    (spy) => spy.mock.calls.flatMap(([[job]]) => [...job.lengths]).filter((length) => length > 0).length,
  );
  expect(atOnce + behind).toBe(STREAMS.length);
  expect(behind).toBeGreaterThan(atOnce);
});

it('fails only the rows of a damaged chunk, and gives fill for one that is not stored', () => {
  const array = numberedChunks((chunks) => chunks.with(30, { ...chunks[30], bytes: Buffer.alloc(9) }).toSpliced(24, 1));
  for (let row = 0; row < ROWS; row++) {
    if (row >> 1 === 15) expect(() => array.rowSync(row)).toThrow(netcdfError('CORRUPT', 'chunk [15, 0]'));
    else expect(array.rowSync(row)).toEqual(row >> 1 === 12 ? [0, 26] : numbersOf(row));
  }
  array.close();
});

it('is right for passes that jump, turn, are awaited in part and end early, with a cache of any size', async () => {
  const pass = fc.tuple(fc.nat(ROWS - 1), fc.constantFrom(1, 1, 2, 4, -1, -2), fc.nat(20), fc.boolean());
  const property = fc.asyncProperty(
    fc.array(pass, { maxLength: 5 }),
    fc.constantFrom(0, 1e6, 3e6, defaultSize),
    async (passes, cacheSize) => {
      setChunkCacheSize(cacheSize);
      const array = numberedChunks();
      let row = 0;
      for (const [jump, step, length, isSync] of passes) {
        if (jump % 2) row = jump;
        for (let n = 0; n < length; n++, row = (row + step + ROWS) % ROWS) {
          expect(isSync ? array.rowSync(row) : await array.row(row)).toEqual(numbersOf(row));
        }
      }
      array.close();
    },
  );
  await fc.assert(property, { numRuns: 60 });
});

it('leaves room in the cache however many passes are left unfinished', () => {
  setChunkCacheSize(8e6);
  const unfinished = Array.from({ length: 12 }, () => numberedChunks());
  for (const array of unfinished) for (let row = 0; row < 20; row++) array.rowSync(row);
  const last = numberedChunks();
  last.rowSync(0);
  const spy = vi.spyOn(addon(), 'chunksSync');
  expect(last.rowSync(1)).toEqual(numbersOf(1));
  expect(spy.mock.calls.flatMap(([[job]]) => [...job.lengths])).toEqual([0, 0]);
  for (const array of [...unfinished, last]) array.close();
});
