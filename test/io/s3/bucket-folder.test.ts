import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { contentOf } from '../../../lib/io/output/writable-storage.js';
import { bucketFolders } from '../../../lib/io/s3/write/bucket-folder.js';
import { atOnce, run } from '../../../lib/steps.js';
import { netcdfError } from '../../support/errors.js';
import { s3Error } from '../../support/s3-server.js';
import { useS3 } from './setup.js';

const s3 = await useS3();
const folders = bucketFolders({ retries: 0 });
const OLD = { 'a b/top': 'old', 'a b/v/0': 'old', 'a b/v/1': 'old', 'a b/v/top': 'old' };
const text = (value) => contentOf(Buffer.from(value));
const fill = (objects) => Object.entries(objects).forEach(([key, value]) => void s3.put('data', key, value));
const contents = () => Object.fromEntries(s3.keys('data').map((key) => [key, `${s3.get('data', key)}`]));

/** A new folder whose objects have been put, and which is not yet committed. */
async function written(value, overwrite = true) {
  const storage = folders.create('s3://data/a b', { kind: 'a store', markers: ['top'], overwrite });
  onTestFinished(() => run(storage.close()));
  await run(storage.begin());
  for (const key of ['v/0', 'v/top', 'top']) await run(storage.put(key, text(value)));
  return storage;
}

const NEW = { 'a b/top': 'new', 'a b/v/0': 'new', 'a b/v/top': 'new' };
const leaseOf = (place, pid) => ({ 'a b/.netcdf-writer': `id ${place} ${pid} 0` });

describe('a new folder in a bucket', () => {
  it('is written in place, and removed unless it is committed', async () => {
    await run((await written('new')).close());
    expect(contents()).toEqual({});
    const storage = await written('new');
    await run(storage.commit(true));
    await run(storage.close());
    expect([contents(), s3.count('CopyObject')]).toEqual([NEW, 0]);
  });

  it('leaves an old one as it was until it is committed', async () => {
    fill({ ...OLD, 'a bc/top': 'beside' });
    const storage = await written('new');
    expect(contents()).toMatchObject(OLD);
    expect((await run(storage.keysUnder('v'))).sort()).toEqual(['v/0', 'v/top']);
    await run(storage.close());
    expect(contents()).toEqual({ ...OLD, 'a bc/top': 'beside' });
  });

  it('takes the place of the old one, and no marker is ever there without its values', async () => {
    fill(OLD);
    const storage = await written('new');
    const states = [];
    s3.fault = () => void states.push(contents());
    await run(storage.commit(true));
    expect(contents()).toEqual(NEW);
    for (const state of states) {
      const marker = state['a b/top'] ?? state['a b/v/top'];
      if (marker) expect([state['a b/v/0'], state['a b/v/top']]).toEqual([marker, marker]);
    }
    expect(states.some((state) => !state['a b/top'])).toBe(true);
  });

  it('is kept beside the old one if it cannot be put in place', async () => {
    fill(OLD);
    const storage = await written('new');
    s3.failNext(1, 'CopyObject', s3Error(200, 'InternalError'));
    await expect(run(storage.commit(true))).rejects.toEqual(netcdfError('IO', 'kept at s3://data/.a b.part/'));
    await run(storage.close());
    expect([s3.get('data', 'a b/top'), `${s3.get('data', '.a b.part/top')}`]).toEqual([undefined, 'new']);
  });

  it.each([
    [OLD, false, 'a store exists here; replace it'],
    [{ 'a b/notes/1.txt': 'mine' }, true, 'a folder and not a store'],
    [{ 'a b': 'mine' }, true, 'an object and not a store'],
  ])('does not replace %o', async (objects, overwrite, message) => {
    fill(objects);
    await expect(written('new', overwrite)).rejects.toEqual(netcdfError('ALREADY_EXISTS', message));
    expect(contents()).toEqual(objects);
  });

  it('removes what a writer left whose lease has run out', async () => {
    fill({ ...leaseOf('elsewhere', 1), 'a b/v/7': 'left', '.a b.part/v/8': 'left' });
    s3.buckets.get('data').objects.get('a b/.netcdf-writer').modified = new Date(Date.now() - 70_000);
    s3.uploads.set('left', { bucket: 'data', key: 'a b/v/9' });
    await run((await written('new', false)).commit(true));
    expect([contents(), s3.uploads.size]).toEqual([NEW, 0]);
  });

  it('is refused while another writer is at work', async () => {
    const first = await written('new');
    await expect(written('second')).rejects.toEqual(netcdfError('IO', 'another writer'));
    await run(first.commit(true));
    expect(contents()).toEqual(NEW);
  });

  it('stops, and removes nothing, once another writer has taken over', async () => {
    const storage = await written('new');
    fill(leaseOf('elsewhere', 1));
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 70_000 });
    onTestFinished(() => vi.useRealTimers());
    await expect(run(storage.put('v/0', text('late')))).rejects.toEqual(netcdfError('IO', 'taken it over'));
    await run(storage.close());
    expect(contents()).toEqual({ ...NEW, ...leaseOf('elsewhere', 1) });
  });
});

describe('a folder that writers share', () => {
  it('loses no update', async () => {
    const add = (letter) =>
      folders.open('s3://data/a').update('log', (old) => atOnce(() => text(`${Buffer.from(old ?? '')}${letter}`)));
    await Promise.all([...'abcdef'].map((letter) => run(add(letter))));
    expect([...`${s3.get('data', 'a/log')}`].sort().join('')).toBe('abcdef');
  });

  it('is locked by one at a time', async () => {
    const storages = [1, 2, 3].map(() => folders.open('s3://data/a'));
    const taken = await Promise.all(storages.map((storage) => run(storage.tryLock())));
    expect(taken.filter(Boolean)).toHaveLength(1);
    await run(storages[taken.indexOf(true)].unlock());
    const next = storages[taken.indexOf(false)];
    expect(await run(next.tryLock())).toBe(true);
    await run(next.close());
    expect(contents()).toEqual({});
  });

  it('takes a large object from pieces that are used again', async () => {
    const piece = Buffer.alloc(3 * 2 ** 20);
    function* pieces() {
      for (let n = 0; n < 7; n++) yield piece.fill(n);
    }
    await run(folders.open('s3://data/a').put('shard', { length: 7 * piece.length, pieces }));
    expect(s3.get('data', 'a/shard').equals(Buffer.concat(Array.from(pieces(), (each) => Buffer.from(each))))).toBe(
      true,
    );
    expect(s3.count('UploadPart')).toBe(3);
  });

  it('removes objects one by one where the server cannot remove many', async () => {
    fill(OLD);
    s3.failNext(1, 'DeleteObjects', s3Error(501, 'NotImplemented'));
    await run(folders.open('s3://data/a b').remove(['v/0', 'v/1', 'none']));
    expect(s3.keys('data')).toEqual(['a b/top', 'a b/v/top']);
  });
});
