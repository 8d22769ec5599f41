import { spawnSync } from 'node:child_process';
import {
  closeSync,
  copyFileSync,
  openSync,
  readdirSync,
  readFileSync,
  truncateSync,
  utimesSync,
  writeSync,
} from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { addon } from '../lib/addon.js';
import { copy, NetcdfFile } from '../lib/index.js';
import { netcdfError } from './support/errors.js';
import { python, runTool } from './support/oracles.js';
import { cachedShare, evict } from './support/page-cache.js';
import { IS_SANITIZED, PACKAGE_URL, ROOT } from './support/processes.js';
import { scratchPath } from './support/scratch.js';

const SHAPE = [40, 200, 500];
const RECORD = SHAPE[1] * SHAPE[2];

// Element `i` of `a` is `i` times an odd number, which deflates little; `b` is its negative.
const WRITE = `
import sys, netCDF4, numpy as np
path, kind = sys.argv[1:]
storage = {'deflated': dict(zlib=True, complevel=1, shuffle=False, chunksizes=(2, 100, 250)), 'chunked': dict(chunksizes=(2, 100, 250)),
           'large chunks': dict(fletcher32=True, chunksizes=(14, 200, 500))}.get(kind, {})
with netCDF4.Dataset(path, 'w', format='NETCDF3_64BIT_OFFSET' if kind == 'classic' else 'NETCDF4') as file:
    for name, length in zip('tyx', (None, 200, 500)): file.createDimension(name, length)
    a, b = (file.createVariable(name, 'i4', tuple('tyx'), **storage) for name in 'ab')
    values = (np.arange(40 * 200 * 500, dtype='u4') * np.uint32(2654435761)).view('i4').reshape(40, 200, 500)
    a[:], b[:] = values, -values`;

const expected = (index) => Math.imul(index, 2654435761);

/** A copy that is cold, and old enough for reads to be guessed ahead. */
function coldCopy(original) {
  const path = scratchPath();
  copyFileSync(original, path);
  utimesSync(path, 1e9, 1e9);
  return evict(path);
}

function make(kind) {
  const path = scratchPath();
  python(WRITE, path, kind);
  utimesSync(path, 1e9, 1e9);
  return path;
}

function firstWrong(values, { origin, shape, stride = [1, 1, 1] }, sign = 1) {
  let next = 0;
  for (let t = 0; t < shape[0]; t++) {
    for (let y = 0; y < shape[1]; y++) {
      const row = (origin[0] + t * stride[0]) * RECORD + (origin[1] + y * stride[1]) * SHAPE[2] + origin[2];
      for (let x = 0; x < shape[2]; x++, next++)
        if (values[next] !== ((sign * expected(row + x * stride[2])) | 0)) return next;
    }
  }
  return -1;
}

const recordAt = (t) => ({ origin: [t, 0, 0], shape: SHAPE.with(0, 1) });
const WHOLE = { origin: [0, 0, 0], shape: SHAPE };

function readRecords(file, first = 0, end = SHAPE[0]) {
  for (let t = first; t < end; t++) {
    expect(firstWrong(file.variable('a').readSync(recordAt(t)).storage, recordAt(t))).toBe(-1);
    expect(firstWrong(file.variable('b').readSync(recordAt(t)).storage, recordAt(t), -1)).toBe(-1);
  }
}

function using(path, options, use) {
  const file = NetcdfFile.openSync(path, options);
  try {
    return use(file);
  } finally {
    file.close();
  }
}

/** What stays cached also depends on when the kernel answers, so on a busy machine a pass may take another route. */
const RETRY = { retry: 3 };

const classic = process.platform === 'linux' ? make('classic') : '';
// A file system in memory has no cold files.
const canEvict = process.platform === 'linux' && cachedShare(evict(classic)) === 0;

describe.runIf(canEvict).each(['classic', 'chunked', 'deflated', 'large chunks'])('a cold %s file', (kind) => {
  let path = '';
  beforeAll(() => {
    path = make(kind);
  });

  test('gives the right values for any section, in every mode, whatever part of it is cached', async () => {
    const along = (length) =>
      fc
        .tuple(fc.nat(length / 2), fc.nat(length / 4), fc.constantFrom(1, 1, 1, 2, 3))
        .map(([start, spare, step]) => [start, Math.ceil((length - start - spare) / step), step]);
    const io = fc.constantFrom('auto', 'auto', 'pread', 'mmap', 'direct');
    const evicted = fc.oneof(fc.constant([0, 0]), fc.tuple(fc.nat(20), fc.integer({ min: 1, max: 8 })));
    const property = fc.asyncProperty(
      fc.tuple(...SHAPE.map(along)),
      io,
      evicted,
      fc.boolean(),
      async (ranges, io, [skip, count], isSync) => {
        const [origin, shape, stride] = [0, 1, 2].map((part) => ranges.map((each) => each[part]));
        const section = { origin, shape, stride };
        const file = NetcdfFile.openSync(evict(path, skip, count), { io });
        const { storage } = isSync ? file.variable('a').readSync(section) : await file.variable('a').read(section);
        file.close();
        expect(firstWrong(storage, section)).toBe(-1);
      },
    );
    await fc.assert(property, { numRuns: 12 });
  });

  test('stays out of the cache when it is read once, and is cached when it is read again', RETRY, () => {
    const readBoth = () => using(path, {}, (file) => file.readArraysSync(['a', 'b']));
    evict(path);
    expect(firstWrong(readBoth()[0].storage, WHOLE)).toBe(-1);
    expect(cachedShare(path)).toBeLessThan(0.3);
    expect(firstWrong(readBoth()[1].storage, WHOLE, -1)).toBe(-1);
    expect(cachedShare(path)).toBeGreaterThan(0.9);
  });
});

describe.runIf(canEvict)('a transposed read of a cold file', () => {
  test('gives the right values, also flipped, thinned and converted', () => {
    const axes = fc.constantFrom([0, 1], [0, 2], [1, 2]);
    const property = fc.property(axes, fc.nat(3), fc.boolean(), fc.boolean(), ([a, b], flipped, thins, converts) => {
      const kept = Array.from({ length: SHAPE[2] }, (_, x) => x).filter((x) => !thins || x % 7 !== 3);
      const lengths = SHAPE.with(2, kept.length);
      const values = using(evict(classic), {}, (file) => {
        const pattern = [true, true, true, !thins, true, true, true];
        const thinned = file.variable('a').decimate(2, pattern);
        const view = (flipped < 3 ? thinned.flip(flipped) : thinned).transpose(a, b);
        return view.readSync(undefined, converts ? { dtype: 'float64' } : {}).storage;
      });
      const swapped = (list) => list.with(a, list[b]).with(b, list[a]);
      const shape = swapped(lengths);
      for (let at = 0; at < values.length; at += 97) {
        const index = swapped([
          Math.floor(at / shape[1] / shape[2]),
          Math.floor(at / shape[2]) % shape[1],
          at % shape[2],
        ]);
        if (flipped < 3) index[flipped] = lengths[flipped] - 1 - index[flipped];
        if (values[at] !== expected(index[0] * RECORD + index[1] * SHAPE[2] + kept[index[2]])) return false;
      }
      return values.length === lengths[0] * lengths[1] * lengths[2];
    });
    fc.assert(property, { numRuns: 12 });
  });

  test('is made in tiles, which stay out of the cache the first time', RETRY, () => {
    const path = scratchPath();
    python(WRITE.replaceAll('40', '100'), path, 'classic');
    const values = using(evict(path), {}, (file) => file.variable('a').transpose(0, 2).toArray());
    expect(cachedShare(path)).toBeLessThan(0.3);
    const sourceOf = (at) => (at % 100) * RECORD + (Math.floor(at / 100) % 200) * 500 + Math.floor(at / 20_000);
    expect(values.findIndex((value, at) => value !== expected(sourceOf(at)))).toBe(-1);
  });
});

describe.runIf(canEvict)('a pass over the records of a cold file', () => {
  test.each([
    ['auto', [false, true]],
    ['pread', [true, true]],
    ['direct', [false, false]],
  ])('with io %s leaves it cached: %s', RETRY, (io, wanted) => {
    const path = coldCopy(classic);
    const isCachedAfterPass = () => {
      using(path, { io }, readRecords);
      return cachedShare(path) > 0.7;
    };
    expect([isCachedAfterPass(), isCachedAfterPass()]).toEqual(wanted);
  });

  test('sees a change to a record that has already been fetched', async () => {
    const path = coldCopy(classic);
    const file = NetcdfFile.openSync(path);
    readRecords(file, 0, 10);
    await sleep(50);
    const descriptor = openSync(path, 'r+');
    const headerLength = readFileSync(classic).length - 2 * 4 * RECORD * SHAPE[0];
    writeSync(descriptor, Uint8Array.of(0, 0, 0, 42), 0, 4, headerLength + 10 * 2 * 4 * RECORD);
    closeSync(descriptor);
    expect(file.variable('a').readSync(recordAt(10)).storage[0]).toBe(42);
    readRecords(file, 11);
    file.close();
  });

  test('fails where the file has been cut, and no sooner', () => {
    const path = coldCopy(classic);
    using(path, {}, (file) => {
      readRecords(file, 0, 10);
      truncateSync(path, 12 * 2 * 4 * RECORD + 1000);
      readRecords(file, 10, 12);
      expect(() => readRecords(file, 12, 13)).toThrow(netcdfError('TRUNCATED'));
      expect(() => file.variable('a').toArray()).toThrow(netcdfError('TRUNCATED'));
    });
  });

  test('is right in many files at once, and keeps no descriptor once they close', async () => {
    const descriptors = () => readdirSync('/proc/self/fd').length;
    const before = descriptors();
    const files = Array.from({ length: 8 }, () => NetcdfFile.openSync(classic, { io: 'direct' }));
    for (let t = 0; t < 8; t++) for (const file of files) readRecords(file, t, t + 1);
    const wholes = await Promise.all(files.map((file) => file.variable('a').read()));
    expect(wholes.map(({ storage }) => firstWrong(storage, WHOLE))).toEqual(files.map(() => -1));
    for (const file of files) file.close();
    await vi.waitFor(() => expect(descriptors()).toBeLessThanOrEqual(before), 5000);
  });
});

test.runIf(canEvict)('a cold classic file is copied byte for byte, past the cache', RETRY, async () => {
  const [original, output] = [scratchPath(), scratchPath()];
  // Large enough to be written in pieces that are longer than a fetch.
  python(WRITE.replaceAll('40', '60'), original, 'classic');
  await copy(evict(original), output);
  expect(cachedShare(original)).toBeLessThan(0.3);
  expect(readFileSync(output).equals(readFileSync(original))).toBe(true);
});

test.runIf(canEvict && !IS_SANITIZED).each(['open', 'read'])(
  'reads go through the cache where a direct %s is refused',
  (step) => {
    const library = `${scratchPath()}.so`;
    runTool('cc', ['-shared', '-fPIC', '-o', library, `${ROOT}/test/native/refuse_direct.c`]);
    const path = coldCopy(classic);
    const script = `
    import { NetcdfFile } from '${PACKAGE_URL}';
    const values = NetcdfFile.openSync(process.argv[1]).variable('a').toArray();
    console.log(values.every((value, index) => value === Math.imul(index, 2654435761)));`;
    const env = { ...process.env, LD_PRELOAD: library, REFUSE: step };
    const run = spawnSync(process.execPath, ['--input-type=module', '-e', script, path], { env, encoding: 'utf8' });
    expect(run).toMatchObject({ status: 0, stdout: 'true\n', stderr: expect.stringContaining('refused') });
  },
);

test.runIf(canEvict)(
  'prefetch brings a range of each file into the cache, and passes over what is no file',
  async () => {
    const path = coldCopy(classic);
    addon().prefetch([`${path}.absent`, ROOT, path], 8e6, 16e6);
    await vi.waitFor(() => expect(cachedShare(path)).toBeCloseTo(0.25, 1), 20_000);
  },
);
