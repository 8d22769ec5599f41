import {
  appendFileSync,
  closeSync,
  constants,
  existsSync,
  openSync,
  readFileSync,
  truncateSync,
  writeSync,
} from 'node:fs';
import { describe, expect, test } from 'vitest';
import { addon } from '../lib/addon.js';
import { nativeFile } from './native/files.js';
import { dense } from './native/naive.js';
import { runWithAddon } from './native/process.js';
import { netcdfError } from './support/errors.js';
import { IS_SANITIZED } from './support/processes.js';

const native = addon();
const { pageSize } = native;
const sevens = (length) => new Uint8Array(length).fill(7);
const bytesAt = (data, offset, stride = 1) => ({ data, type: 'uint8', bigEndian: false, offset, strides: [stride] });

function read(file, offset, length, stride = 1) {
  const result = new Uint8Array(length);
  native.gatherSync({ shape: [length], from: bytesAt(file, offset, stride), to: dense(result) });
  return result;
}

const write = (file, offset, values, stride = 1) =>
  native.gatherSync({ shape: [values.length], from: dense(values), to: bytesAt(file, offset, stride) });

describe.each(['auto', 'mmap', 'pread', 'direct'])('with io %s', (io) => {
  test('bytes past the end are an error until the file is resized', () => {
    const { file, path, close } = nativeFile(sevens(100), io);
    expect(read(file, 99, 1)).toEqual(sevens(1));
    appendFileSync(path, sevens(9000));
    expect(() => read(file, 99, 2)).toThrow(netcdfError('TRUNCATED', 'needs 101 bytes, and it has 100'));
    file.resize(9100);
    expect(read(file, 99, 9001)).toEqual(sevens(9001));
    close();
  });

  test.each([
    ['by whole pages', 3 * pageSize],
    ['within its last page', 100 * pageSize - 10],
  ])('a file that shrinks %s gives an error, and what is left still reads', async (_, left) => {
    const size = 100 * pageSize;
    const { file, path, close } = nativeFile(sevens(size), io);
    for (let pass = 0; pass < 40; pass++) read(file, 0, size);
    truncateSync(path, left);
    expect(() => read(file, 0, size)).toThrow(netcdfError('TRUNCATED', `it has ${left}`));
    expect(() => read(file, size - 1, 1)).toThrow(netcdfError('TRUNCATED'));
    const job = { shape: [size], from: bytesAt(file, 0), to: dense(new Float32Array(size)) };
    await expect(native.gather(job).done).rejects.toEqual(netcdfError('TRUNCATED'));
    expect(Buffer.compare(read(file, 0, left), sevens(left))).toBe(0);
    close();
  });

  test('offsets past 4 GiB are written and read', () => {
    const { file, descriptor, close } = nativeFile('', io);
    write(file, 5, Uint8Array.of(1, 2), 2 ** 32);
    writeSync(descriptor, Uint8Array.of(3), 0, 1, 2 ** 31 + 5);
    expect(read(file, 5, 3, 2 ** 31)).toEqual(Uint8Array.of(1, 3, 2));
    close();
  });
});

describe('a view', () => {
  test('shows the file until it is resized or closed', () => {
    const { file, close } = nativeFile(Uint8Array.of(1, 2, 3, 4));
    const first = file.view(0, 2);
    expect(new Uint8Array(first.buffer, 0, 2)).toEqual(Uint8Array.of(1, 2));
    expect(() => file.view(0, 5)).toThrow(netcdfError('TRUNCATED'));
    file.resize(4);
    const second = file.view(0, 4);
    expect([first.lost[0], second.lost[0]]).toEqual([1, 0]);
    close();
    expect([second.lost[0], new Uint8Array(second.buffer)[0]]).toEqual([1, 0]);
    expect(() => read(file, 0, 1)).toThrow(netcdfError('CLOSED'));
    expect(() => file.close()).not.toThrow();
  });

  test('takes over the buffer of one that has ended, which spares V8 a collection', () => {
    const buffers = [1, 2].map((value) => {
      const { file, close } = nativeFile(Uint8Array.of(value));
      const { buffer } = file.view(0, 1);
      expect(new Uint8Array(buffer)[0]).toBe(value);
      close();
      return buffer;
    });
    expect(buffers[0] === buffers[1]).toBe(true);
  });

  test('of a page that is gone is lost, and a new one is not', () => {
    const { file, path, close } = nativeFile(sevens(4 * pageSize));
    const { buffer, lost } = file.view(0, 4 * pageSize);
    const bytes = new Uint8Array(buffer);
    truncateSync(path, pageSize);
    expect([bytes[0], lost[0], bytes[2 * pageSize], lost[0], bytes[1]]).toEqual([7, 0, 0, 1, 7]);
    file.resize(pageSize);
    const again = file.view(0, 1);
    expect([new Uint8Array(again.buffer)[0], again.lost[0]]).toEqual([7, 0]);
    close();
  });

  test('keeps a file that was dropped mapped', () => {
    const { path, close } = nativeFile(sevens(100));
    const script = `
      const view = openFile(args[0]).view(0, 100);
      gc();
      setTimeout(() => { gc(); console.log(new Uint8Array(view.buffer)[99]); }, 10);`;
    expect(runWithAddon(script, path)).toMatchObject({ status: 0, stdout: '7' });
    close();
  });
});

test.runIf(existsSync('/proc/version'))('a file that cannot be mapped is read all the same', () => {
  const descriptor = openSync('/proc/version', 'r');
  const file = new native.File(descriptor, 5, 'mmap');
  expect(file.view(0, 5)).toBeUndefined();
  expect(Buffer.from(read(file, 0, 5)).toString()).toBe('Linux');
  file.close();
  closeSync(descriptor);
});

test('a bus error that is not ours still ends the process', () => {
  const { path, close } = nativeFile(sevens(100));
  const script = `openFile(args[0]).view(0, 1); process.kill(process.pid, 'SIGBUS'); setTimeout(() => {}, 5000);`;
  expect(runWithAddon(script, path, { shell: 'ulimit -c 0' }).signal).toBe('SIGBUS');
  close();
});

test.runIf(process.platform === 'linux')(
  'locks conflict between descriptors, slot by slot, until one is closed',
  () => {
    const first = nativeFile('');
    const second = nativeFile('', 'auto', first.path);
    expect([first.file.lock(0, 'shared'), second.file.lock(0, 'shared')]).toEqual([true, true]);
    expect([first.file.lock(0, 'exclusive'), second.file.lock(0, 'exclusive')]).toEqual([false, false]);
    expect([first.file.lock(1, 'exclusive'), second.file.lock(1, 'shared')]).toEqual([true, false]);
    expect([first.file.lock(1, 'none'), second.file.lock(1, 'shared')]).toEqual([true, true]);
    first.close();
    expect(second.file.lock(0, 'exclusive')).toBe(true);
    second.close();
  },
);

describe('writing', () => {
  test('needs no right to read the gaps, and leaves them alone', () => {
    const { path, close } = nativeFile(sevens(5));
    const descriptor = openSync(path, constants.O_WRONLY);
    const file = new native.File(descriptor, 5, 'auto');
    write(file, 0, Uint8Array.of(1, 2, 3, 4), 2);
    expect([...readFileSync(path)]).toEqual([1, 7, 2, 7, 3, 0, 4]);
    file.close();
    closeSync(descriptor);
    close();
  });

  test.runIf(existsSync('/dev/full'))('to a full disk is an error', () => {
    const descriptor = openSync('/dev/full', 'w');
    const file = new native.File(descriptor, 0, 'auto');
    expect(() => write(file, 0, sevens(2e6))).toThrow(netcdfError('IO', 'no space left on the disk'));
    file.close();
    closeSync(descriptor);
  });

  test('past the limit on the size of a file is an error', () => {
    const { path, close } = nativeFile('');
    const script = `
      const to = bytesAt(openFile(args[0], 'auto', 'r+'), [1]);
      native.gatherSync({ shape: [1e6], from: bytesAt(Uint8Array.of(1), [0]), to });`;
    const run = runWithAddon(script, path, { shell: 'ulimit -f 100' });
    expect(run).toMatchObject({ status: 1, stderr: expect.stringContaining('would pass the largest size') });
    close();
  });
});

describe.skipIf(IS_SANITIZED)('memory stays flat', () => {
  const growthInMegabytes = (work, path) => {
    const run = runWithAddon(
      `const before = process.memoryUsage.rss(); ${work}; console.log((process.memoryUsage.rss() - before) / 1e6)`,
      path,
    );
    expect(run).toMatchObject({ status: 0, stdout: expect.stringMatching(/\d/) });
    return Number(run.stdout);
  };

  test('over 100,000 files in one synchronous loop', () => {
    const { path, close } = nativeFile(sevens(100));
    const work = `
      const to = bytesAt(new Uint8Array(100), [1]);
      for (let i = 0; i < 100000; i++) {
        const file = openFile(args[0], i % 10 ? 'auto' : 'mmap');
        native.gatherSync({ shape: [100], from: bytesAt(file, [1]), to });
        if (file.view(0, 100).lost[0]) throw new Error('lost');
        file.close();
        fs.closeSync(file.descriptor);
      }`;
    expect(growthInMegabytes(work, path)).toBeLessThan(30);
    close();
  });

  test.each([
    ['auto', 6],
    ['mmap', 1],
  ])('over a large file with io %s, in %i passes', (io, passes) => {
    const { path, close } = nativeFile('');
    truncateSync(path, 2 ** 28);
    const work = `
      const file = openFile(args[0], '${io}');
      const to = bytesAt(new Uint8Array(2 ** 19), [1]);
      for (let at = 0; at < ${passes} * 2 ** 28; at += 2 ** 23) {
        native.gatherSync({ shape: [2 ** 19], from: bytesAt(file, [16], at % 2 ** 28), to });
      }`;
    expect(growthInMegabytes(work, path)).toBeLessThan(80);
    close();
  });
});
