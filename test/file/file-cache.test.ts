import { copyFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { FileCache, NetcdfDataset } from '../../lib/index.js';
import { netcdfError } from '../support/errors.js';
import { ROOT, runScript } from '../support/processes.js';
import { scratchFolder } from '../support/scratch.js';

const folder = scratchFolder();
const paths = Array.from({ length: 6 }, (_, n) => join(folder, `${n}.nc`));
for (const path of paths) copyFileSync(join(ROOT, 'examples/sample.nc'), path);

const use = (cache, ...numbers) => {
  for (const n of numbers) cache.acquireSync(paths[n]).close();
};
const held = (cache) => cache.files.map(({ location }) => paths.indexOf(location));

afterEach(() => vi.useRealTimers());

describe('FileCache', () => {
  it('locks an idle copy or opens another, and close unlocks', async () => {
    const cache = new FileCache();
    const first = cache.acquireSync(paths[0]);
    const second = await cache.acquire(paths[0]);
    expect([second === first, first.isUnlocked, first.cacheName]).toEqual([false, false, paths[0]]);
    first.close();
    expect([first.isUnlocked, first.isClosed]).toEqual([true, false]);
    expect(await cache.acquire(join(folder, 'x/../0.nc'))).toBe(first);
    expect([cache.hits, cache.misses, cache.size]).toEqual([1, 2, 2]);
  });

  it('keeps apart what is opened in different ways', () => {
    const cache = new FileCache();
    use(cache, 0);
    expect(cache.acquireSync(paths[0], { open: NetcdfDataset.openSync })).toBeInstanceOf(NetcdfDataset);
  });

  it('discards a copy whose file has changed', () => {
    const cache = new FileCache();
    const old = cache.acquireSync(paths[0]);
    old.close();
    utimesSync(paths[0], 1e9, 1e9);
    expect(cache.acquireSync(paths[0])).not.toBe(old);
    expect([old.isClosed, cache.size]).toEqual([true, 1]);
  });

  it('closes the least recently used down to min: later above the soft limit, at once above the hard one', () => {
    vi.useFakeTimers();
    const cache = new FileCache({ min: 2, softLimit: 3, hardLimit: 5 });
    use(cache, 0, 1, 2, 3, 0);
    vi.advanceTimersByTime(99);
    expect(held(cache)).toEqual([1, 2, 3, 0]);
    vi.advanceTimersByTime(1);
    expect(held(cache)).toEqual([3, 0]);
    use(cache, 1, 2, 4, 5);
    expect(held(cache)).toEqual([4, 5]);
  });

  it('cleans up each period, and not at all with limits of 0', () => {
    vi.useFakeTimers();
    const caches = [2, 0].map((periodSeconds) => new FileCache({ min: 1, softLimit: 0, hardLimit: 0, periodSeconds }));
    for (const cache of caches) use(cache, 0, 1, 2);
    vi.advanceTimersByTime(2000);
    expect(caches.map(held)).toEqual([[2], [0, 1, 2]]);
  });

  it('closes a locked file only when forced', () => {
    const cache = new FileCache({ min: 0, hardLimit: 1 });
    const files = paths.map((path) => cache.acquireSync(path));
    cache.clearCache();
    expect(cache.size).toBe(6);
    cache.remove(paths[1]);
    expect(files.map(({ isClosed }) => isClosed)).toEqual([false, true, false, false, false, false]);
    cache.clearCache({ force: true });
    expect(files.every(({ isClosed }) => isClosed)).toBe(true);
  });

  it('lets files really close while it is disabled', () => {
    const cache = new FileCache();
    const before = cache.acquireSync(paths[0]);
    cache.disable();
    const files = [before, cache.acquireSync(paths[0])];
    for (const file of files) file.close();
    expect([cache.size, ...files.map(({ isClosed }) => isClosed)]).toEqual([0, true, true]);
    cache.enable();
    use(cache, 0);
    expect(cache.size).toBe(1);
  });

  it('refuses bad limits and absent files', () => {
    expect(() => new FileCache({ min: 5, softLimit: 2 })).toThrow(netcdfError('INVALID_ARGUMENT', 'min'));
    expect(() => new FileCache({ max: 5 })).toThrow(netcdfError('INVALID_ARGUMENT', 'max'));
    expect(() => new FileCache().acquireSync(join(folder, 'absent.nc'))).toThrow(netcdfError('NOT_FOUND', 'absent.nc'));
  });

  it('does not hold the process', () => {
    const script = `const cache = new nc.FileCache({ min: 0, softLimit: 1, hardLimit: 0, periodSeconds: 3600 });
      for (const path of args) cache.acquireSync(path).close();
      console.log(cache.size, process.getActiveResourcesInfo().includes('Timeout'));`;
    expect(runScript(script, paths)).toMatchObject({ status: 0, stdout: '6 false\n' });
  });
});
