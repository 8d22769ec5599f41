import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  appendFileSync,
  copyFileSync,
  existsSync,
  linkSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { describe, expect, it } from 'vitest';
import { batch, NetcdfFile } from '../../lib/index.js';
import { netcdfError } from '../support/errors.js';
import { ncdump, runTool } from '../support/oracles.js';
import { CLI, netcdf, PACKAGE_URL } from '../support/processes.js';
import { csvOf, makeArchive, namesOf } from './archive.js';

const STATE = '.netcdf-batch.jsonl';
const EXTRACT = { extract: { variables: ['v'] } };
const counts = ({ written, skipped, failed }) => [written, skipped, failed.length];
const sizeOf = (input, output) => writeFileSync(output, `${statSync(input).size}`);

it('makes every output, and then only those whose input, task or output has changed', async () => {
  const { path, list } = makeArchive(5);
  const run = async (task = EXTRACT, options = {}) =>
    counts(await batch(path('in/*.nc'), path('out/{name}.csv'), task, options));
  expect([await run(), list('out')]).toEqual([
    [5, 0, 0],
    [STATE, ...namesOf(5, '.csv')],
  ]);
  expect(await run()).toEqual([0, 5, 0]);
  copyFileSync(path('in/f4.nc'), path('in/f0.nc'));
  rmSync(path('out/f1.csv'));
  appendFileSync(path('out/f2.csv'), 'edited');
  appendFileSync(path(`out/${STATE}`), '\n["torn by a ki');
  expect(await run()).toEqual([3, 2, 0]);
  expect([0, 1, 2, 3].map((n) => readFileSync(path(`out/f${n}.csv`), 'utf8'))).toEqual(
    [4, 1, 2, 3].map((n) => csvOf(n)),
  );
  expect([await run(), await run({ extract: { variables: ['v'], isel: { x: 0 } } })]).toEqual([
    [0, 5, 0],
    [5, 0, 0],
  ]);
});

describe('before any work', () => {
  const { path, write, list } = makeArchive(2);

  it('refuses two inputs with one output', async () => {
    write('other/f0.nc', readFileSync(path('in/f0.nc')));
    await expect(batch(path('*/*.nc'), path('out/{name}.csv'), EXTRACT)).rejects.toThrow(
      netcdfError('INVALID_ARGUMENT', /in\/f0.nc and .*other\/f0.nc/),
    );
    expect(existsSync(path('out'))).toBe(false);
    await batch(path('*/*.nc'), path('tree/{dir}/{parent}-{base}.txt'), sizeOf, { root: path('.') });
    expect(list('tree/other')).toEqual(['other-f0.nc.txt']);
  });

  it('refuses an output that is an input, by any name', async () => {
    linkSync(path('in/f1.nc'), path('in/f0.link'));
    for (const pattern of ['in/{base}', 'in/{name}.link']) {
      await expect(batch(path('in/*.nc'), path(pattern), { copy: {} })).rejects.toThrow(
        netcdfError('INVALID_ARGUMENT', 'would replace the input'),
      );
    }
  });

  it('refuses a bad pattern, a bad task, and state that is not its own', async () => {
    const attempt = (pattern, task, options) => batch(path('in/*.nc'), path(pattern), task, options);
    await expect(attempt('{nam}.csv', EXTRACT)).rejects.toThrow(netcdfError('INVALID_ARGUMENT', '{nam}'));
    await expect(attempt('{name}.csv', { extrakt: {} })).rejects.toThrow(netcdfError('INVALID_ARGUMENT', 'task'));
    await expect(attempt('{name}.csv', sizeOf, { queue: 'redis://127.0.0.1' })).rejects.toThrow(
      netcdfError('INVALID_ARGUMENT', 'never code'),
    );
    await expect(attempt('{name}.csv', EXTRACT, { state: path('in/f0.nc') })).rejects.toThrow(
      netcdfError('CORRUPT', 'f0.nc'),
    );
  });
});

it('does not take its own outputs for inputs when they lie side by side', async () => {
  const { path } = makeArchive(2);
  const run = async () => counts(await batch(path('in/*.nc'), path('in/{name}.copy.nc'), { copy: { format: 'cdf5' } }));
  expect([await run(), await run(), ncdump('-k', path('in/f1.copy.nc'))]).toEqual([[2, 0, 0], [0, 2, 0], 'cdf5\n']);
});

describe("a user's function", () => {
  it('runs here, and leaves no output when it throws or writes none', async () => {
    const { path, list } = makeArchive(3);
    const { failed } = await batch(path('in/*.nc'), path('out/{name}.txt'), (input, output) => {
      const first = NetcdfFile.openSync(input).variable('v').get([0]);
      if (first !== 20) writeFileSync(output, `${first}`);
      if (first === 10) throw new Error('no tens');
    });
    expect(failed.map(({ error }) => error.message)).toEqual([
      `${path('in/f1.nc')}: no tens`,
      expect.stringContaining('without writing'),
    ]);
    expect([list('out'), readFileSync(path('out/f0.txt'), 'utf8')]).toEqual([[STATE, 'f0.txt'], '0']);
  });

  it('runs in threads from a module, and the death of one fails that file alone', async () => {
    const { path, write } = makeArchive(4);
    write(
      'task.mjs',
      `import { writeFileSync } from 'node:fs';
      import { isMainThread } from 'node:worker_threads';
      import { NetcdfFile } from '${PACKAGE_URL}';
      export default (input, output, { factor }) => {
        if (input.endsWith('f1.nc')) process.exit(3);
        writeFileSync(output, isMainThread + ' ' + factor * NetcdfFile.openSync(input).variable('v').get([0]));
      };`,
    );
    const summary = await batch(path('in/*.nc'), path('out/{name}.txt'), {
      module: path('task.mjs'),
      data: { factor: 2 },
    });
    expect([counts(summary), summary.failed[0].input, readFileSync(path('out/f3.txt'), 'utf8')]).toEqual([
      [3, 0, 1],
      path('in/f1.nc'),
      'false 60',
    ]);
  });
});

describe('the command', () => {
  it('goes on past a bad file, names it and exits 1', () => {
    const { folder, path, write, list } = makeArchive(3);
    write('in/f1.nc', '<html>Not found</html>');
    write(
      'list.txt',
      Buffer.from('\ufeff# inputs\r\n"in/f0.nc"\r\n\r\nin/f1.nc \r\nin/f2.nc\r\nin/absent.nc\r\n', 'utf16le'),
    );
    const run = (...more) =>
      netcdf(['batch', 'extract', '--list', 'list.txt', '-v', 'v', '-o', 'out/{name}.csv', ...more], { cwd: folder });
    const { status, stdout, stderr } = run();
    expect([status, list('out')]).toEqual([1, [STATE, 'f0.csv', 'f2.csv']]);
    expect(stdout).toMatch(/wrote .*f2.csv\n.*4 files: 2 written, 0 up to date, 2 failed\n$/s);
    expect(stderr).toMatch(new RegExp(`failed ${path('in/f1.nc')}: .*HTML page`));
    const summary = JSON.parse(run('--json').stdout.trim().split('\n').at(-1));
    expect([summary.skipped, summary.failed.map(({ error }) => error.code).sort()]).toEqual([
      2,
      ['NOT_FOUND', 'UNKNOWN_FORMAT'],
    ]);
    expect([run('--nonsense').status, netcdf(['batch', 'copy', '-o', 'x']).status]).toEqual([2, 2]);
  });

  it('prints the summary last when its reader is slow and the pipe is full', async () => {
    const { folder, write } = makeArchive(0);
    const names = Array.from({ length: 1000 }, (_, n) => `in/${'absent'.repeat(30)}${n}.nc`);
    write('list.txt', names.join('\n'));
    const flags = ['--list', 'list.txt', '-v', 'v', '-o', 'out/{name}.csv'];
    const child = spawn(process.execPath, [CLI, 'batch', 'extract', ...flags], { cwd: folder });
    // The failures are repeated on standard error just before the summary, and nothing is read until then.
    await once(child.stderr, 'data');
    const lines = `${Buffer.concat(await child.stdout.toArray())}`.trimEnd().split('\n');
    expect(lines.pop()).toBe('1000 files: 0 written, 0 up to date, 1000 failed');
    expect(lines.filter((line) => /^failed .*absent\d+\.nc: no such file$/.test(line))).toHaveLength(1000);
  });

  it("takes the format from the input's own extension", () => {
    const { folder, path } = makeArchive(2);
    netcdf(['batch', 'extract', 'in/*.nc', '-v', 'v', '--isel', 'x=1:2', '-o', 'out/{base}'], { cwd: folder });
    expect(ncdump(path('out/f1.nc'))).toContain('v = 11, 12 ;');
  });

  it('shows a bar with the rate and the time left on a terminal', () => {
    const { folder } = makeArchive(2);
    const command = `'${process.execPath}' '${CLI}' batch copy -4 -d 1 'in/*.nc' -o 'out/{base}'`;
    const shown = runTool(
      '/usr/bin/python3',
      ['-c', 'import pty, sys; pty.spawn(["sh", "-c", sys.argv[1]])', command],
      { cwd: folder },
    );
    expect(`${shown}`).toMatch(/\d\/\d files, [\d.]+\/s, .* left.*2 written/s);
    expect(ncdump('-s', `${folder}/out/f1.nc`)).toMatch(/_DeflateLevel = 1.*10, 11, 12/s);
  });

  it('resumes after Ctrl-C when quick outputs lie among the inputs', async () => {
    const { folder, list } = makeArchive(400);
    const args = ['batch', 'copy', 'in/*.nc', '-o', 'in/{name}.small.nc'];
    const child = spawn(process.execPath, [CLI, ...args], { cwd: folder });
    await once(child.stdout, 'data');
    child.kill('SIGINT');
    await once(child, 'exit');
    const made = list('in').filter((name) => name.endsWith('.small.nc')).length;
    expect(netcdf(args, { cwd: folder }).stdout).toContain(`${400 - made} written, ${made} up to date, 0 failed`);
  });

  it.each(['SIGINT', 'SIGKILL'])('does only what is left after %s', async (signal) => {
    const [count, length] = [30, 100_000];
    const { folder, path, list } = makeArchive(count, length);
    const args = ['batch', 'extract', 'in/*.nc', '-v', 'v', '-o', 'out/{name}.csv'];
    const child = spawn(process.execPath, [CLI, ...args], { cwd: folder });
    await once(child.stdout, 'data');
    child.kill(signal);
    expect((await once(child, 'exit'))[1]).toBe(signal);
    const isRight = (name) => readFileSync(path(`out/${name}`), 'utf8') === csvOf(Number(name.match(/\d+/)), length);
    expect(
      list('out')
        .filter((name) => !name.startsWith('.'))
        .every(isRight),
    ).toBe(true);
    const [, written, skipped] = /(\d+) written, (\d+) up to date/
      .exec(netcdf(args, { cwd: folder }).stdout)
      .map(Number);
    expect([written > 0, skipped > 0, written + skipped]).toEqual([true, true, count]);
    expect([list('out'), namesOf(count, '.csv').every(isRight)]).toEqual([[STATE, ...namesOf(count, '.csv')], true]);
  });
});

it('tells apart data that JSON cannot, and never trusts a bound function', async () => {
  const { path } = makeArchive(1);
  const written = [];
  const tasks = [new Set([1]), new Set([2]), new Set([2]), /a/, /b/].map((data) => ({ run: sizeOf, data }));
  for (const task of [...tasks, sizeOf.bind(null), sizeOf.bind(null)])
    written.push((await batch(path('in/*.nc'), path('out/{name}'), task)).written);
  expect(written).toEqual([1, 1, 0, 1, 1, 1, 1]);
});

it('does not replace its list of stations', () => {
  const { path, write } = makeArchive(1);
  write('p.csv', 'lat,lon\n1,2\n');
  const run = netcdf(['batch', 'extract', path('in/f0.nc'), '-v', 'v', '--points', path('p.csv'), '-o', path('p.csv')]);
  expect(run).toMatchObject({ status: 1, stderr: expect.stringContaining('would replace the input') });
});
