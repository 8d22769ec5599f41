// What every scheme promises alike.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { memoryInput } from '../../lib/io/input/memory-input.js';
import { run, runSync } from '../../lib/steps.js';
import { netcdfError } from '../support/errors.js';
import { folderOf, inputAt, sending, serverOf, zipOf } from './stores.js';

const LARGE = Buffer.from(Int32Array.from({ length: 40_000 }, (_, n) => n * n).buffer);
const OBJECTS = {
  '.meta': Buffer.from('{}'),
  empty: Buffer.alloc(0),
  't/0.0': LARGE,
  't/c/1': Buffer.from('abcdefghij'),
  'é 50% #?&+.bin': Buffer.from('odd'),
};
const FOLDER = folderOf(OBJECTS);
const ZIPS = { stored: zipOf(FOLDER, '-0'), deflated: zipOf(FOLDER), zip64: zipOf(FOLDER, '-fz') };

const onServer = async (objects, key, options) =>
  inputAt(`${(await serverOf(sending(objects, options))).url}/store${key}`);
const LOCAL = {
  'a folder': () => inputAt(FOLDER),
  'a stored zip': () => inputAt(ZIPS.stored),
  'a deflated zip': () => inputAt(ZIPS.deflated),
  'a zip64': () => inputAt(ZIPS.zip64),
  memory: async () => memoryInput('store', new Map(Object.entries(OBJECTS)), {}),
};
const CASES = [
  ...Object.entries(LOCAL).flatMap(([name, open]) => [
    [`${name}, blocking`, open, async (work) => runSync(work)],
    [`${name}, awaited`, open, run],
  ]),
  ['a server', () => onServer(OBJECTS, ''), run],
  ['a server that ignores ranges', () => onServer(OBJECTS, '/', { takesRanges: false }), run],
  ['a zip on a server', () => onServer({ 'a.zip': readFileSync(ZIPS.stored) }, '/a.zip'), run],
];

const isSame = (found, expected) => Buffer.compare(found, expected) === 0;

describe.each(CASES)('%s', (name, open, take) => {
  it('gives each object, in bytes that the caller may change', async () => {
    const { storage } = await open();
    for (const [key, bytes] of [...Object.entries(OBJECTS), ...Object.entries(OBJECTS)]) {
      const found = await take(storage.read(key));
      expect(isSame(found, bytes), key).toBe(true);
      structuredClone(found.buffer, { transfer: [found.buffer] });
    }
  });

  it('gives any range, and refuses one that ends past the object', async () => {
    const { storage } = await open();
    const ends = fc.tuple(fc.nat(LARGE.length), fc.nat(LARGE.length));
    const property = fc.asyncProperty(ends, async (pair) => {
      const [position, end] = pair.sort((a, b) => a - b);
      const found = await take(storage.read('t/0.0', { range: { position, length: end - position } }));
      return isSame(found, LARGE.subarray(position, end));
    });
    await fc.assert(property, { numRuns: 8, examples: [[[0, LARGE.length]], [[7, 7]]] });
    for (const position of [5, 10, 11]) {
      const range = { position, length: 6 };
      await expect(take(storage.read('t/c/1', { range }))).rejects.toEqual(netcdfError('TRUNCATED', 't/c/1'));
    }
  });

  it('gives undefined for what is absent', async () => {
    const { storage } = await open();
    for (const key of ['t/0.1', 't', 'empty/0', 'no/such/folder', 'constructor']) {
      const range = { position: 0, length: 1 };
      const works = [storage.read(key), storage.read(key, { range }), storage.open(key)];
      expect(await Promise.all(works.map((work) => take(work)))).toEqual([undefined, undefined, undefined]);
    }
  });

  it('limits a read, and refuses arguments that make no sense', async () => {
    const { storage } = await open();
    const read = (options) => take(storage.read('t/c/1', options));
    expect(await read({ maxBytes: 10 })).toHaveLength(10);
    await expect(read({ maxBytes: 9 })).rejects.toEqual(netcdfError('TOO_LARGE', 't/c/1'));
    await expect(read({ maxBytes: 2, range: { position: 1, length: 3 } })).rejects.toEqual(netcdfError('TOO_LARGE'));
    for (const options of [{ maxBytes: Number.NaN }, { range: { position: -1, length: 1 } }, { range: {} }])
      await expect(read(options)).rejects.toEqual(netcdfError('INVALID_ARGUMENT'));
    for (const key of ['', 7, undefined])
      await expect(take(storage.read(key))).rejects.toEqual(netcdfError('INVALID_ARGUMENT', 'not a key'));
  });

  it('opens a source that holds just its object, and closes with the input', async () => {
    const input = await open();
    const { storage } = input;
    const source = await take(storage.open('t/0.0'));
    const into = new Int32Array(3);
    const gather = (offset) =>
      source.gather({
        layout: { offset, shape: [3], strides: [400] },
        encoding: { dtype: 'int32', bigEndian: false },
        into,
      });
    input.release();
    await gather(4 * 39_000);
    expect([source.size, ...into]).toEqual([LARGE.length, 39_000 ** 2, 39_100 ** 2, 39_200 ** 2]);
    expect(isSame(await source.whenLoaded(() => source.bytes(9000, 50)), LARGE.subarray(9000, 9050))).toBe(true);
    await expect(gather(4 * 39_800)).rejects.toEqual(netcdfError('TRUNCATED'));
    input.close();
    await expect(gather(0)).rejects.toEqual(netcdfError('CLOSED'));
    await expect(take(storage.read('empty'))).rejects.toEqual(netcdfError('CLOSED'));
  });

  it('lists one level, if it can', async () => {
    const { storage } = await open();
    if (name.startsWith('a server')) return expect(take(storage.list())).rejects.toEqual(netcdfError('UNSUPPORTED'));
    const listed = await Promise.all([undefined, 't', 't/', 'absent', 'empty'].map((key) => take(storage.list(key))));
    expect(listed).toEqual([['.meta', 'empty', 't/', 'é 50% #?&+.bin'], ['0.0', 'c/'], ['0.0', 'c/'], [], []]);
  });
});

it('refuses a map that holds anything but keys and bytes', () => {
  for (const entry of [
    ['/a', LARGE],
    ['a/../b', LARGE],
    [1, LARGE],
    ['a', 'text'],
  ])
    expect(() => memoryInput('store', new Map([entry]), {})).toThrow(netcdfError('INVALID_ARGUMENT'));
});
