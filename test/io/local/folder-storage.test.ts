import { renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { run, runSync } from '../../../lib/steps.js';
import { netcdfError } from '../../support/errors.js';
import { runTool } from '../../support/oracles.js';
import { descriptorCount, folderOf, inputAt } from '../stores.js';

const KEYS = Array.from({ length: 400 }, (_, n) => `${n % 4}/${n}`);
const MANY = folderOf(Object.fromEntries(KEYS.map((key) => [key, key])));
const text = (bytes) => Buffer.from(bytes).toString();

it.each([
  ['blocking', async (work) => runSync(work)],
  ['awaited', run],
])('never takes lost data for an absent object, %s', async (_, take) => {
  const folder = folderOf({ 'a/0': 'x' });
  symlinkSync('gone', join(folder, 'link'));
  symlinkSync('loop', join(folder, 'loop'));
  runTool('mkfifo', [join(folder, 'pipe')]);
  const { storage } = await inputAt(folder);
  for (const work of [storage.read('link'), storage.open('link/0'), storage.list('link')])
    await expect(take(work)).rejects.toEqual(netcdfError('IO', 'link that leads nowhere'));
  await expect(take(storage.read('loop'))).rejects.toEqual(netcdfError('IO', 'loop'));
  await expect(take(storage.read('pipe'))).rejects.toEqual(netcdfError('IO', 'a pipe'));
  renameSync(folder, `${folder}-moved`);
  for (const work of [storage.read('a/0'), storage.list()])
    await expect(take(work)).rejects.toEqual(netcdfError('IO', 'moved or removed'));
});

it('lists a link as what it leads to', async () => {
  const folder = folderOf({ 'a/0': 'x' });
  symlinkSync('a', join(folder, 'b'));
  symlinkSync('a/0', join(folder, 'c'));
  expect(runSync((await inputAt(folder)).storage.list())).toEqual(['a/', 'b/', 'c']);
});

it('holds few descriptors however many objects are read at once, and none afterwards', async () => {
  const { storage } = await inputAt(MANY);
  const before = descriptorCount();
  let most = 0;
  const read = async (key) => {
    const bytes = await run(storage.read(key));
    most = Math.max(most, descriptorCount() - before);
    return text(bytes);
  };
  expect(await Promise.all(KEYS.map(read))).toEqual(KEYS);
  expect(most).toBeLessThanOrEqual(32);
  expect(descriptorCount()).toBeLessThanOrEqual(before);
});

it('holds few descriptors however many sources are open, and none once they are released', async () => {
  const input = await inputAt(MANY);
  const before = descriptorCount();
  const sources = await Promise.all(KEYS.map((key) => run(input.storage.open(key))));
  const gathered = async (source) => {
    const into = new Uint8Array(source.size);
    const layout = { offset: 0, shape: [source.size], strides: [1] };
    await source.gather({ layout, encoding: { dtype: 'uint8', bigEndian: false }, into });
    expect(descriptorCount() - before).toBeLessThanOrEqual(64);
    return text(into);
  };
  expect(await Promise.all(sources.map(gathered))).toEqual(KEYS);
  input.release();
  expect(descriptorCount()).toBeLessThanOrEqual(before);
  expect(sources.map((source) => text(source.bytes(0, source.size)))).toEqual(KEYS);
  expect(descriptorCount() - before).toBeLessThanOrEqual(64);
  input.close();
  expect(descriptorCount()).toBeLessThanOrEqual(before);
});

it('leaves no descriptor behind when reads are aborted, or the input closes under them', async () => {
  const input = await inputAt(MANY);
  const before = descriptorCount();
  const controller = new AbortController();
  const reads = KEYS.map((key) => run(input.storage.read(key), controller.signal));
  const opens = KEYS.map((key) => run(input.storage.open(key)));
  const settled = Promise.allSettled([...reads, ...opens]);
  await reads[40];
  controller.abort();
  await opens[40];
  input.close();
  const codes = new Set((await settled).map(({ reason }) => reason?.code));
  expect([...codes].sort()).toEqual(['ABORTED', 'CLOSED', undefined]);
  expect(descriptorCount()).toBeLessThanOrEqual(before);
});
