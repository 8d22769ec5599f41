import { createHash } from 'node:crypto';
import { linkSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { batch, NetcdfWriter } from '../../lib/index.js';
import { netcdfError } from '../support/errors.js';
import { runTool } from '../support/oracles.js';
import { netcdf } from '../support/processes.js';
import { csvOf, makeArchive } from './archive.js';

const STATE = '.netcdf-batch.jsonl';
const writeInput = (input, output) => writeFileSync(output, input);

/** A key of state 1, whose facts are the task as JSON, both paths, and the input's size and date. */
const keyOf = (...facts) => createHash('sha256').update(JSON.stringify(facts)).digest('hex').slice(0, 32);

it('skips what the state of release 0.1.0 says is done', () => {
  // That release wrote this key for these facts.
  expect(
    keyOf('{"copy":{"format":"netcdf4","deflate":1}}', '/tmp/archive-k/a.nc', '/tmp/archive-k/out/a.nc', 92, 1.7e12),
  ).toBe('e615986226e301c68bc5fd9439b75f51');
  const { folder, path, write } = makeArchive(3);
  const commands = [
    [['extract', '-v', 'v', '--isel', 'x=0:1'], '{"extract":{"variables":["v"],"isel":{"x":"0:1"}},"options":{}}'],
    [
      ['extract', '-v', 'v', '--reduce', 'mean:x'],
      '{"extract":{"variables":["v"],"reduce":{"statistic":"mean","over":["x"]}},"options":{}}',
    ],
    [['copy', '-4', '-d', '1'], '{"copy":{"format":"netcdf4","deflate":1}}'],
  ];
  for (const [args, task] of commands) {
    const lines = ['f0.nc', 'f2.nc'].map((name) => {
      write(`out/${name}`, 'made earlier');
      const [input, output] = [path(`in/${name}`), path(`out/${name}`)];
      const [from, to] = [statSync(input), statSync(output)];
      return JSON.stringify([name, keyOf(task, input, output, from.size, from.mtimeMs), to.size, to.mtimeMs]);
    });
    write(`out/${STATE}`, ['{"format":"netcdf-batch","version":1}', ...lines].join('\n'));
    const { stdout } = netcdf(['batch', ...args, 'in/*.nc', '-o', 'out/{base}'], { cwd: folder });
    expect(stdout).toBe(`wrote ${path('out/f1.nc')}\n3 files: 1 written, 2 up to date, 0 failed\n`);
  }
});

const AMAZON = 'X-Amz-Algorithm=AWS4-HMAC-SHA256&X-Amz-Credential=#&X-Amz-Date=#&X-Amz-Expires=#&X-Amz-Signature=#';

it.each([
  ['y=202#', 1],
  ['sst[0:#]', 1],
  ['st=202#&se=203#', 1],
  ['Expires=#&Signature=a', 1],
  [`versionId=#&${AMAZON}`, 1],
  [`y=2020&${AMAZON}`, 0],
  [AMAZON.replaceAll('Amz', 'Goog'), 0],
  ['AWSAccessKeyId=#&Expires=#&Signature=#', 0],
  ['Policy=#&Signature=#&Key-Pair-Id=#', 0],
  ['sv=2022-11-02&st=#&se=#&sp=r&sr=b&sig=#', 0],
])('makes the output of ?%s again %i times when the numbers change', async (query, times) => {
  const { path } = makeArchive(0);
  // The function fetches nothing.
  const run = (n) =>
    batch(`http://me:pass${n}@127.0.0.1/a.nc?${query.replaceAll('#', n)}`, path('out/{name}'), writeInput);
  expect([(await run(0)).written, (await run(1)).written, (await run(1)).written]).toEqual([1, times, 0]);
});

it('refuses two queries with one output, and shows neither', async () => {
  const inputs = ['2020', '2021'].map((year) => `http://127.0.0.1/a.nc?y=${year}`);
  await expect(batch(inputs, makeArchive(0).path('out/{name}'), writeInput)).rejects.toThrow(
    netcdfError('INVALID_ARGUMENT', 'two queries of http://127.0.0.1/a.nc would'),
  );
});

it("removes a killed writer's files when nothing is left to do, but not a living one's, nor those of other outputs", async () => {
  const { path, write, list } = makeArchive(3);
  const run = () => batch(path('in/*.nc'), path('out/{parent}/{base}'), writeInput);
  await run();
  const living = NetcdfWriter.create(path('out/in/f2.nc'), { overwrite: true });
  onTestFinished(() => living.abort());
  living.addVariable('v', 'int32', []).set([], 1);
  write('out/in/.other.nc.0.part', '');
  const before = list('out/in');
  for (const name of ['.f0.nc.0.part', '.f0.nc.9.part', '.f1.nc.123-abc.part']) write(`out/in/${name}`, 'half');
  expect([(await run()).skipped, list('out/in'), before.length]).toEqual([3, before, 5]);
});

it('does many files in groups, each once, and reads a state of many pages', async () => {
  const { path } = makeArchive(2);
  const inputs = Array.from({ length: 1100 }, (_, n) => path(`in/a-fairly-long-name-${n}.nc`));
  inputs.forEach(
    (input, n) => void (n === 700 ? writeFileSync(input, 'no') : linkSync(path(`in/f${n % 2}.nc`), input)),
  );
  const reported = [];
  const options = { jobs: 2, onProgress: (_, file) => file && reported.push(file.input) };
  const run = () => batch([...inputs, inputs[0]], path('out/{name}.csv'), { extract: { variables: ['v'] } }, options);
  expect(await run()).toMatchObject({ total: 1100, written: 1099, failed: [{ input: inputs[700] }] });
  expect(reported.sort()).toEqual(inputs.toSorted());
  const isWrong = (_, n) => n !== 700 && `${readFileSync(path(`out/a-fairly-long-name-${n}.csv`))}` !== csvOf(n % 2);
  expect([inputs.filter(isWrong), (await run()).skipped]).toEqual([[], 1099]);
});

it('lets the event loop turn while a function that never waits does file after file', async () => {
  const { path } = makeArchive(8);
  let turns = 0;
  const timer = setInterval(() => turns++, 1);
  const seen = new Set();
  await batch(path('in/*.nc'), path('out/{name}'), (input, output) => {
    seen.add(turns);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 15);
    writeInput(input, output);
  }).finally(() => clearInterval(timer));
  expect(seen.size).toBeGreaterThanOrEqual(4);
});

it("prints each file's warnings under its name, those of a file that fails included", () => {
  const { folder, path, write } = makeArchive(0);
  for (const [name, length] of [
    ['a', 2],
    ['b', 1],
  ]) {
    write('in.cdl', `netcdf a { dimensions: x=${length}; variables: int v(x); v:valid_range=1; }`);
    runTool('ncgen', ['-o', path(`in/${name}.nc`), path('in.cdl')]);
  }
  write('out/b.csv/in the way', '');
  const args = ['batch', 'extract', 'in/*.nc', '-v', 'v', '-o', 'out/{name}.csv', '--force'];
  const { stderr } = netcdf(args, { cwd: folder });
  expect(stderr.match(/\w\.nc(?=.*valid_range)/g).sort()).toEqual(['a.nc', 'b.nc']);
  const lines = netcdf([...args, '--json'], { cwd: folder })
    .stdout.trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines.at(-1)).toMatchObject({ written: 1, failed: [{ warnings: [expect.stringContaining('valid_range')] }] });
});
