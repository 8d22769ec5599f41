import { mkdirSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { NetcdfFile } from '../../lib/index.js';
import { FolderStorage } from '../../lib/io/local/folder-storage.js';
import { SeenObjects } from '../../lib/io/local/seen-objects.js';
import { netcdfError } from '../support/errors.js';
import { closedAfterTest, folderOf, providerOf, serveObjects } from './formats.js';

const bytesOf = (values) => Buffer.from(values.buffer, values.byteOffset, values.byteLength);
const counting = (length, first = 0) => Int32Array.from({ length }, (_, i) => first + i);

function spyOn(object, method) {
  const spy = vi.spyOn(object, method);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

function open(location, options, openOptions = {}) {
  return closedAfterTest(NetcdfFile.openSync(location, { provider: providerOf(options), ...openOptions }));
}

describe('chunks in local files', () => {
  const options = { shape: [8], chunkShape: [2], dtype: 'int32', fill: -1, codecs: ['zlib'] };
  const objects = Object.fromEntries([0, 1, 3].map((n) => [n, deflateSync(counting(2, 2 * n))]));
  const values = [0, 1, 2, 3, -1, -1, 6, 7];

  it('are read by the addon, and only an absent one is looked for again', async () => {
    const read = spyOn(FolderStorage.prototype, 'read');
    const variable = open(folderOf(objects), options).variable('v');
    expect([...variable.toArray()]).toEqual(values);
    expect([...(await variable.read()).storage]).toEqual(values);
    expect(read.mock.calls.map(([key]) => key)).toEqual(['2', '2']);
  });

  it('are known to have changed since they were read', () => {
    const note = spyOn(SeenObjects.prototype, 'note');
    const folder = folderOf(objects);
    open(folder, options).variable('v').toArray();
    const seen = note.mock.contexts.at(-1);
    expect(seen.hasChanged()).toBe(false);
    writeFileSync(join(folder, '1'), 'other');
    expect(seen.hasChanged()).toBe(true);
  });

  it.each([
    ['empty', (path) => writeFileSync(path, ''), netcdfError('CORRUPT', 'is empty')],
    ['too long', (path) => [writeFileSync(path, ''), truncateSync(path, 2 ** 24)], netcdfError('TOO_LARGE')],
    ['a link to nothing', (path) => symlinkSync('nothing', path), netcdfError('IO', 'leads nowhere')],
  ])('fail a read if one is %s', (_, make, error) => {
    const folder = folderOf(objects);
    make(join(folder, '2'));
    expect(() => open(folder, options).variable('v').toArray()).toThrow(error);
  });

  it('read as the fill where there is a folder, and fail once their own folder is gone', () => {
    const folder = folderOf(objects);
    mkdirSync(join(folder, '2'));
    const variable = open(folder, options).variable('v');
    expect([...variable.toArray()]).toEqual(values);
    rmSync(folder, { recursive: true });
    expect(() => variable.toArray()).toThrow(netcdfError('IO', 'moved or removed'));
  });

  it('obey the policy on other files', () => {
    const folder = folderOf(objects);
    symlinkSync(join(folderOf({ other: deflateSync(counting(2, 4)) }), 'other'), join(folder, '2'));
    expect([...open(folder, options).variable('v').toArray()]).toEqual([...counting(8)]);
    const guarded = open(folder, options, { allowExternalFiles: false }).variable('v');
    expect([...guarded.clip(0, 0, 4).toArray()]).toEqual([0, 1, 2, 3]);
    expect(() => guarded.toArray()).toThrow(/allowExternalFiles/);
  });

  it('fail a read whose range ends past its file', () => {
    const locate = (chunks) => chunks.map(() => ({ key: '0', position: 1, length: objects[0].length }));
    const variable = open(folderOf(objects), { ...options, locate }).variable('v');
    expect(() => variable.toArray()).toThrow(netcdfError('TRUNCATED'));
  });
});

describe('unfiltered chunks in ranges of objects', () => {
  const [COUNT, SIDE] = [3, 512];
  const record = (n) => Buffer.concat([Buffer.from('head'), bytesOf(counting(SIDE ** 2, n * SIDE ** 2))]);
  const objects = Object.fromEntries([0, 1, 2].map((n) => [n, record(n)]));
  const locate = (chunks) => chunks.map(([n]) => ({ key: `${n}`, position: 4, length: 4 * SIDE ** 2 }));
  const options = { shape: [COUNT, SIDE, SIDE], chunkShape: [1, SIDE, SIDE], dtype: 'int32', locate };
  const box = [0, 1, 2].flatMap((n) => [7, 8].flatMap((y) => [5, 3].map((x) => (n * SIDE + y) * SIDE + x)));
  const viewOf = (file) => file.variable('v').view(':,7:8,3:5:2').flip(2);

  it('give a box from a disk, also once it is asked for so often that the chunks are cached', () => {
    const view = viewOf(open(folderOf(objects), options));
    for (let round = 0; round < 30; round++) expect([...view.toArray()]).toEqual(box);
  });

  it('are fetched only as far as a box reaches, until that has cost as much as all of them', async () => {
    const { url, requests } = await serveObjects(objects);
    let read: ReturnType<typeof spyOn>;
    const provider = providerOf(({ storage }) => {
      read = spyOn(storage, 'read');
      return options;
    });
    const view = viewOf(closedAfterTest(await NetcdfFile.open(url, { provider })));
    expect([...(await view.read()).storage]).toEqual(box);
    expect(read.mock.calls.map(([, { range }]) => range.length)).toEqual(Array(COUNT).fill(4 * (SIDE + 3)));
    for (let round = 0; round < 5; round++) await view.read();
    requests.length = 0;
    expect([...(await view.read()).storage]).toEqual(box);
    expect(requests).toEqual([]);
  });
});

describe('chunks on a server', () => {
  /** Holds back the answers until so many chunks have been asked for. A retry must not make up the number. */
  async function readWith(chunks, length, readOptions = {}, atOnce = chunks) {
    const stream = deflateSync(new Int32Array(length).fill(7));
    const objects = Object.fromEntries(Array.from({ length: chunks }, (_, n) => [`${n}.0`, stream]));
    const waiting = [];
    const hold = (resolve) => waiting.push(resolve) >= atOnce && waiting.forEach((each) => void each());
    const { url } = await serveObjects(objects, (key) => key in objects && new Promise(hold));
    const options = { shape: [chunks, length], chunkShape: [1, length], dtype: 'int32', codecs: ['zlib'] };
    const file = closedAfterTest(await NetcdfFile.open(url, { provider: providerOf(options), retries: 0 }));
    const { storage } = await file.variable('v').read(undefined, readOptions);
    expect([storage[0], storage.at(-1), storage.includes(0)]).toEqual([7, 7, false]);
  }

  it('are asked for by the hundred if they are small', () => readWith(100, 16));

  it('are asked for in more groups if the result is large', () => readWith(57, 2 ** 18, {}, 50));

  it("are asked for several stages at a time when the array is the caller's", () =>
    readWith(40, 2 ** 18, { into: new Int32Array(40 * 2 ** 18) }));
});

it('reports the filters that do the job of its codecs', () => {
  const codecs = ['shuffle', { name: 'gzip', parameters: [7] }, 'crc32c'];
  const { filters } = open(folderOf({}), { shape: [2], chunkShape: [2], dtype: 'int16', codecs }).variable(
    'v',
  ).storageInfo;
  expect(filters).toEqual([
    { id: 2, name: 'shuffle', parameters: [2], isEquivalent: true },
    { id: 1, name: 'deflate', parameters: [7], isEquivalent: true },
  ]);
});
