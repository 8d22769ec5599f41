import { availableParallelism } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { addon, awaitTask } from '../lib/addon.js';
import { nativeFile } from './native/files.js';
import { dense } from './native/naive.js';
import { runWithAddon } from './native/process.js';
import { netcdfError } from './support/errors.js';

const native = addon();
const counting = Int32Array.from({ length: 1e6 }, (_, i) => i);
const shared = nativeFile(counting);
afterAll(shared.close);
afterEach(() => native.setThreadCount(0));

function readJob(file, first, length, Result = Float64Array) {
  return {
    shape: [length],
    from: { ...dense(counting), data: file, offset: 4 * first },
    to: dense(new Result(length)),
  };
}

const holdsCount = ({ from, to }) => to.data.every((value, i) => value === from.offset / 4 + i);

/** A task that would take minutes. */
function endlessRead(file) {
  const overlapping = (data) => ({ data, type: 'uint8', bigEndian: false, offset: 0, strides: [1, 1] });
  return native.gather({ shape: [1e6, 1e6], from: overlapping(file), to: overlapping(new Uint8Array(2e6)) });
}

const outcomes = async (tasks) =>
  (await Promise.allSettled(tasks.map((task) => task.done))).map(({ reason }) => reason?.code);

test.each([1, 2, 7])('many reads of one file at once are right on %i threads', async (threads) => {
  native.setThreadCount(threads);
  expect(native.threadCount()).toBe(threads);
  const jobs = Array.from({ length: 60 }, (_, i) => readJob(shared.file, i * 1001, 1 + (i % 5) * 70_000));
  await Promise.all(jobs.map((job) => native.gather(job).done));
  expect(jobs.every(holdsCount)).toBe(true);
});

test('a value that does not fit rejects the task', async () => {
  const { done } = native.gather(readJob(shared.file, 0, 129, Int8Array));
  await expect(done).rejects.toEqual(netcdfError('VALUE_OUT_OF_RANGE', '128'));
});

test('waiting for a task blocks until it has ended, and throws its error', async () => {
  const job = readJob(shared.file, 0, 1e6);
  native.gather(job).wait();
  expect(holdsCount(job)).toBe(true);
  const failing = native.gather(readJob(shared.file, 0, 129, Int8Array));
  expect(() => failing.wait()).toThrow(netcdfError('VALUE_OUT_OF_RANGE'));
  expect(await outcomes([failing])).toEqual(['VALUE_OUT_OF_RANGE']);
});

test('the pool starts no larger than the cores that the process may use', () => {
  expect(native.threadCount()).toBeLessThanOrEqual(availableParallelism());
  expect(() => native.setThreadCount(-1)).toThrow(netcdfError('INVALID_ARGUMENT'));
});

describe('while every thread is busy', () => {
  test('timers fire, a synchronous read runs, and a task in the queue can be aborted', async () => {
    const running = Array.from({ length: native.threadCount() + 1 }, () => endlessRead(shared.file));
    await setTimeout(5);
    const job = readJob(shared.file, 3, 900_000);
    native.gatherSync(job);
    expect(holdsCount(job)).toBe(true);
    await expect(awaitTask(endlessRead(shared.file), AbortSignal.abort())).rejects.toEqual(netcdfError('ABORTED'));
    for (const task of running) task.abort();
    expect(await outcomes(running)).toEqual(running.map(() => 'ABORTED'));
  });

  test("closing a file aborts its tasks, and not another file's", async () => {
    const own = nativeFile(counting, 'mmap');
    const tasks = Array.from({ length: 5 }, () => endlessRead(own.file));
    const other = native.gather(readJob(shared.file, 0, 10));
    await setTimeout(5);
    own.file.resize(counting.byteLength);
    own.close();
    expect(await outcomes([...tasks, other])).toEqual([...tasks.map(() => 'ABORTED'), undefined]);
  });
});

describe('a process', () => {
  const run = (script) => runWithAddon(script, shared.path);

  test('waits for a task that only the pool holds, and then ends by itself', () => {
    const script = `
      const from = bytesAt(openFile(args[0]), [0, 1]);
      native.gather({ shape: [10, 4e6], from, to: bytesAt(new Uint8Array(4e7), [4e6, 1]) }).done.then(() => console.log('done'));
      gc();`;
    expect(run(script)).toMatchObject({ status: 0, stdout: 'done' });
  });

  test('exits during a read', () => {
    const script = `endlessRead(openFile(args[0], 'mmap')); setTimeout(() => process.exit(3), 10);`;
    expect(run(script)).toMatchObject({ status: 3, stderr: '' });
  });

  test('outlives workers that are terminated during reads', () => {
    const worker = `
      const file = openFile(args[0], 'mmap');
      const small = { shape: [1e5], from: bytesAt(file, [1]), to: bytesAt(new Uint8Array(1e5), [1]) };
      file.view(0, 10);
      for (let i = 0; i < 50; i++) native.gather(small);
      for (let i = 0; i < 3; i++) endlessRead(file);
      require('node:worker_threads').parentPort.postMessage('reading');
      while (require('node:worker_threads').workerData % 2) native.gatherSync(small);`;
    const script = `
      const { Worker } = require('node:worker_threads');
      const runOne = async (workerData) => {
        const worker = new Worker(PRELUDE + ${JSON.stringify(worker)}, { eval: true, argv: args, workerData, execArgv: [] });
        await require('node:events').once(worker, 'message');
        await worker.terminate();
      };
      (async () => {
        for (let round = 0; round < 3; round++) await Promise.all([0, 1, 2, 3].map(runOne));
        console.log('alive');
      })();`;
    expect(run(script)).toMatchObject({ status: 0, stdout: 'alive', stderr: '' });
  });
});
