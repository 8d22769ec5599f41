import { copyFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { python } from '../../support/oracles.js';
import { PACKAGE_URL, ROOT, runScript } from '../../support/processes.js';
import { scratchPath } from '../../support/scratch.js';

// Each case could end its process if it went wrong, so each has one of its own.

const LENGTH = 16_000_000;
const large = scratchPath();
python(
  `import netCDF4, numpy, sys
with netCDF4.Dataset(sys.argv[1], 'w', format='NETCDF3_64BIT_OFFSET') as f:
    f.set_fill_off(); f.createDimension('n', ${LENGTH}); f.createVariable('v', 'i4', ('n',))[:] = numpy.arange(${LENGTH})`,
  large,
);

const PRELUDE = `import * as fs from 'node:fs';
  const codeOf = async (run) => { try { await run(); return 'ok'; } catch (error) { return error.code; } };
  const report = (...values) => console.log(JSON.stringify(values));`;

function outcome(script, args = [large], flags = []) {
  const { stdout, stderr, status } = runScript(`${PRELUDE}\n${script}`, args, flags);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout);
}

describe('a file that another process truncates', () => {
  it.each(['auto', 'mmap', 'pread'])('gives errors for what is gone and values for what is left (%s)', (io) => {
    const path = scratchPath();
    copyFileSync(large, path);
    const script = `const v = nc.NetcdfFile.openSync(args[0], { io: '${io}' }).variable('v');
      for (let n = 0; n < 1000; n++) v.get([n * 100]);
      fs.truncateSync(args[0], fs.statSync(args[0]).size - 4 * (${LENGTH} - 5000) - 1);
      const reads = [() => v.get([4999]), () => v.get([5001]), () => v.get([9e6]), () => v.toArray(), () => v.read('0:9999999:5000')];
      const codes = [];
      for (const read of reads) codes.push(await codeOf(read));
      report(codes, v.get([4998]), v.get([0]), v.readSync('4998').storage[0]);`;
    expect(outcome(script, [path])).toEqual([Array(5).fill('TRUNCATED'), 4998, 0, 4998]);
  });
});

it('keeps memory and descriptors flat over 100,000 files in one synchronous loop', () => {
  const script = `const usage = () => [process.memoryUsage.rss(), fs.readdirSync('/dev/fd').length];
    let before;
    for (let n = 0; n < 100_000; n++) {
      if (n === 30_000) before = usage();
      const file = nc.NetcdfFile.openSync(args[0]);
      file.variable('pressure').get([1, 1, 1]);
      file.variable('pressure').toArray();
      file.close();
    }
    report(...usage().map((value, n) => value - before[n]));`;
  const [grownBytes, newDescriptors] = outcome(script, [`${ROOT}/examples/sample.nc`]);
  expect(grownBytes).toBeLessThan(25e6);
  expect(newDescriptors).toBe(0);
});

it('never enters the addon for a value of get', () => {
  const script = `const file = nc.NetcdfFile.openSync(args[0]);
    const v = file.variable('v');
    for (let n = 0; n < 1000; n++) v.get([n]);
    const native = file.sendIospMessage(nc.NetcdfFile.IOSP_MESSAGE_RANDOM_ACCESS_FILE).native;
    const addon = (await import('node:module')).createRequire('${PACKAGE_URL}')('node-gyp-build')(args[1]);
    let calls = 0;
    for (const [owner, name] of [[addon, 'gatherSync'], [native, 'view']]) {
      const original = owner[name];
      owner[name] = (...given) => (calls++, original.apply(owner, given));
    }
    let sum = 0;
    for (let n = 0; n < 1000; n++) sum += v.get([n * 10_000]);
    const duringGets = calls;
    v.readSync('0');
    report(sum, duringGets, calls);`;
  expect(outcome(script, [large, ROOT])).toEqual([(10_000 * 999 * 1000) / 2, 0, 1]);
});

describe('an asynchronous read', () => {
  it('leaves the event loop free, and is right when many run at once', () => {
    const script = `const v = (await nc.NetcdfFile.open(args[0])).variable('v');
      let turns = 0;
      const spin = () => (turns++, setImmediate(spin).unref());
      spin();
      // On a busy machine, one read may end before this thread next runs.
      let most = 0;
      for (let tries = 0; tries < 50 && most <= 3; tries++) {
        turns = 0;
        await v.read(undefined, { dtype: 'float64' });
        most = turns;
      }
      const reads = Array.from({ length: 64 }, (_, n) => v.read(n * 1000 + ':' + (n * 1000 + 299_999), n % 2 ? { into: new Float64Array(300_000) } : {}));
      const arrays = await Promise.all(reads);
      report(most > 3, arrays.every(({ storage }, n) => storage.every((value, at) => value === n * 1000 + at)));`;
    expect(outcome(script)).toEqual([true, true]);
  });

  it('survives an abort, a close and the transfer of its destination', () => {
    const script = `const file = nc.NetcdfFile.openSync(args[0]);
      const v = file.variable('v');
      const during = (options, disturb) => codeOf(() => Promise.all([v.read(undefined, options), disturb()]));
      const controller = new AbortController();
      const into = new Int32Array(v.size);
      const transfer = () => { structuredClone(into.buffer, { transfer: [into.buffer] }); gc(); };
      report(
        await during({ signal: controller.signal }, () => controller.abort()),
        await during({ into }, transfer),
        await during({ dtype: 'float64' }, () => file.close()),
      );`;
    expect(outcome(script, [large], ['--expose-gc'])).toEqual(['ABORTED', 'INVALID_ARGUMENT', 'CLOSED']);
  });

  it('works in several workers, and survives their termination', () => {
    const script = `import { once } from 'node:events';
      import { Worker } from 'node:worker_threads';
      const code = \`import { parentPort } from 'node:worker_threads';
        import * as nc from '${PACKAGE_URL}';
        const v = nc.NetcdfFile.openSync(\${JSON.stringify(args[0])}).variable('v');
        parentPort.postMessage((await v.read()).storage.at(-1));
        for (;;) await v.read();\`;
      const work = async () => {
        const worker = new Worker(code, { eval: true });
        const [last] = await once(worker, 'message');
        await worker.terminate();
        return last;
      };
      report(...(await Promise.all([work(), work(), work()])));`;
    expect(outcome(script)).toEqual(Array(3).fill(LENGTH - 1));
  });
});

it('gives blocks that stay valid, and stops cleanly when the caller leaves early', () => {
  const script = `const file = nc.NetcdfFile.openSync(args[0]);
    const kept = [];
    for await (const block of file.variable('v').blocks({ maxBytes: 4e6 })) if (kept.push(block) === 5) break;
    file.close();
    report(kept.map(({ origin, array }) => [origin[0], array.size, array.storage.at(-1)].join()));`;
  expect(outcome(script)[0]).toEqual([0, 1, 2, 3, 4].map((n) => `${n * 1e6},1000000,${(n + 1) * 1e6 - 1}`));
});
