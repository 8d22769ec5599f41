import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NetcdfFile, NetcdfWriter } from '../../../../lib/index.js';
import { netcdfError } from '../../../support/errors.js';
import { python } from '../../../support/oracles.js';
import { PACKAGE_URL } from '../../../support/processes.js';
import { scratchPath } from '../../../support/scratch.js';

const WIDTH = 40_000;
const prelude = (path) => `import * as nc from '${PACKAGE_URL}';
  const path = ${JSON.stringify(path)};
  const put = (out, t) => ['a', 'b'].forEach((name) => out.variable(name).writeSync(t + ',:', new Int32Array(${WIDTH}).fill(t + 1)));
  const create = () => {
    const out = nc.NetcdfWriter.create(path, { overwrite: true });
    out.addDimension('t', 'unlimited');
    out.addDimension('x', ${WIDTH});
    for (const name of ['a', 'b']) out.addVariable(name, 'int32', 't x');
    return out;
  };`;
const nodeArgs = (path, script) => ['--input-type=module', '-e', `${prelude(path)}\n${script}`];

function fileWith(records, written = records) {
  const path = scratchPath();
  const script = `const out = create(); out.extendDimension('t', ${records}); for (let t = 0; t < ${written}; t++) put(out, t); out.close();`;
  expect(spawnSync(process.execPath, nodeArgs(path, script)).status).toBe(0);
  return path;
}

/** The record count of each file, by the C library, which fails unless record t of every variable is all t + 1. */
const wholeRecords = (...paths) =>
  JSON.parse(
    python(
      `import netCDF4, numpy, sys
def count(path):
    with netCDF4.Dataset(path) as f:
        f.set_auto_mask(False)
        for v in f.variables.values(): assert (v[:] == numpy.arange(1, len(v) + 1)[:, None]).all(), (path, v.name)
        return len(f.dimensions['t'])
print([count(path) for path in sys.argv[1:]])`,
      ...paths,
    ),
  );

/** Starts a writer, kills it a moment after its first output, and returns the last number that it printed. */
async function killAfter(milliseconds, path, script) {
  const child = spawn(process.execPath, nodeArgs(path, `const say = (n) => process.stdout.write(n + ' '); ${script}`));
  let printed = '';
  child.stdout.on('data', (data) => {
    printed += data;
  });
  await once(child.stdout, 'data');
  await sleep(milliseconds);
  child.kill('SIGKILL');
  expect((await once(child, 'close'))[1]).toBe('SIGKILL');
  return Number(printed.trim().split(' ').at(-1));
}

describe('a writer that is killed at a random moment', () => {
  const moments = fc.sample(fc.noBias(fc.nat(60)), 5);

  it('leaves whole records only, and all that it had synced', async () => {
    const path = fileWith(1);
    for (const moment of moments) {
      const synced = await killAfter(
        moment,
        path,
        `const out = nc.NetcdfWriter.open(path);
        for (let t = out.file.unlimitedDimension.length; ; t++) { put(out, t); out.sync(); say(t + 1); }`,
      );
      expect(wholeRecords(path)[0]).toBeGreaterThanOrEqual(synced);
    }
  });

  it('leaves the file before or after a change that moves data', async () => {
    const path = fileWith(8);
    for (const moment of moments) {
      await killAfter(
        moment,
        path,
        `say(0); for (;;) {
        const out = nc.NetcdfWriter.open(path);
        if (out.file.findVariable('c')) out.removeVariable('c');
        else out.addVariable('c', 'int32', 't x').copyin([0, 0], out.variable('a'));
        out.close();
      }`,
      );
      expect(wholeRecords(path)).toEqual([8]);
    }
  });

  it('leaves no new file under its name, and the old one as it was', async () => {
    const paths = [scratchPath(), fileWith(2)];
    for (const path of paths)
      await killAfter(
        20,
        path,
        'const out = create(); for (let t = 0; ; t++) { put(out, t % 50); if (t === 0) say(0); }',
      );
    expect([existsSync(paths[0]), wholeRecords(paths[1])]).toEqual([false, [2]]);
  });
});

describe('past a file-size limit', () => {
  it.each([
    ['a new file', 'create()', 'for (let t = 0; t < 20; t++) put(out, t)'],
    ['an append', 'nc.NetcdfWriter.open(path)', 'for (let t = 2; t < 20; t++) put(out, t)'],
    [
      'a new variable',
      'nc.NetcdfWriter.open(path)',
      "out.addVariable('c', 'float64', 'x'); out.addVariable('d', 'float64', 't x')",
    ],
  ])('%s fails, and the old file stays whole', (_, open, work) => {
    const path = fileWith(2);
    const script = `const out = ${open};
      for (const step of [() => { ${work} }, () => out.close()]) try { step(); } catch (error) { console.log(error.code, error.message); }`;
    const { stdout } = spawnSync('bash', [
      '-c',
      'ulimit -f 1000; exec "$@"',
      'bash',
      process.execPath,
      ...nodeArgs(path, script),
    ]);
    expect(`${stdout}`).toContain(`IO ${path}: `);
    expect([wholeRecords(path), readdirSync(dirname(path))]).toEqual([[2], ['test.nc']]);
  });
});

describe('several writers on one file', () => {
  const share = (n) =>
    `const out = nc.NetcdfWriter.open(path); for (let t = ${n}; t < 24; t += 4) put(out, t); out.close();`;
  const inProcess = (path, script) =>
    once(spawn(process.execPath, nodeArgs(path, script), { stdio: 'inherit' }), 'exit');
  const inWorker = (path, script) =>
    once(new Worker(new URL(`data:text/javascript,${encodeURIComponent(prelude(path) + script)}`)), 'exit');

  it.each([
    ['records that are there', 24],
    ['records that they append', 0],
  ])('write disjoint %s', async (_, records) => {
    const path = fileWith(records, 0);
    const exits = await Promise.all([inProcess, inProcess, inWorker, inWorker].map((run, n) => run(path, share(n))));
    expect([exits.map(([code]) => code), wholeRecords(path)]).toEqual([[0, 0, 0, 0], [24]]);
  });

  it('write interleaved single values without undoing each other', async () => {
    const path = fileWith(3, 0);
    const columns = (n) => `const out = nc.NetcdfWriter.open(path);
      for (const name of ['a', 'b']) for (let t = 0; t < 3; t++) out.variable(name).writeSync(t + ',${n}:${WIDTH - 1}:2', new Int32Array(${WIDTH / 2}).fill(t + 1));
      out.close();`;
    await Promise.all([inProcess(path, columns(0)), inWorker(path, columns(1))]);
    expect(wholeRecords(path)).toEqual([3]);
  });

  it('are refused a change of definition, which would lose what the others write', () => {
    const path = fileWith(1);
    const before = readFileSync(path);
    const [first, second] = [NetcdfWriter.open(path), NetcdfWriter.open(path)];
    second.addAttribute('title', 'new');
    expect(() => second.close()).toThrow(netcdfError('IO', 'another writer'));
    first.close();
    expect(readFileSync(path).equals(before)).toBe(true);
  });
});

it('shows a reader appended records only once they are whole', () => {
  const path = fileWith(1);
  const reader = NetcdfFile.openSync(path);
  const out = NetcdfWriter.open(path);
  out.variable('a').set([1, 0], 5);
  expect(reader.syncExtend()).toBe(false);
  out.sync();
  expect([reader.syncExtend(), reader.variable('a').get([1, 0]), reader.variable('b').get([1, 0])]).toEqual([
    true,
    5,
    -2147483647,
  ]);
  out.variable('a').set([2, 0], 6);
  out.abort();
  expect(reader.syncExtend()).toBe(false);
});
