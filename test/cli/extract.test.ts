import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, readdirSync, readFileSync, statSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PassThrough } from 'node:stream';
import { describe, expect, it } from 'vitest';
import { extract, NetcdfWriter } from '../../lib/index.js';
import { csvLines } from '../export/tables.js';
import { netcdfError } from '../support/errors.js';
import { ncgen } from '../support/oracles.js';
import { CLI, netcdf } from '../support/processes.js';
import { scratchFolder, scratchPath } from '../support/scratch.js';

const day = (n, scale) =>
  ncgen(`netcdf a { dimensions: time = 1; x = 3; variables: int time(time); time:units = "days since 2000-01-0${n}";
    short v(time, x); v:scale_factor = ${scale}; v:_FillValue = -1s; int w(x); data: time = 0; v = 100, _, 4; w = 1, 2, 3; }`);
const [first, second] = [day(1, '0.5f'), day(2, '1.f')];
const query = { variables: ['v'] };

/** A folder with the two days, in the opposite order of their names. */
function twoDays() {
  const folder = scratchFolder();
  copyFileSync(first, join(folder, 'b.nc'));
  copyFileSync(second, join(folder, 'a.nc'));
  writeFileSync(join(folder, 'b.ncml'), '<netcdf location="b.nc"/>');
  return folder;
}

/** A sparse file whose table has many batches. */
function largeFile(rows) {
  const path = scratchPath();
  const out = NetcdfWriter.create(path, { format: 'classic', fill: false });
  out.addDimension('y', rows / 1000);
  out.addDimension('x', 1000);
  out.addVariable('v', 'float32', ['y', 'x']);
  out.close();
  return path;
}

describe('netcdf extract', () => {
  it('prints the files of a glob as one table', () => {
    const { stdout, stderr, status } = netcdf(['extract', '*.nc', '-v', 'v', '--isel', 'x=0:1', '--drop-missing'], {
      cwd: twoDays(),
    });
    expect([stdout, stderr, status]).toEqual([
      'time,x,v\n2000-01-01T00:00:00Z,0,50\n2000-01-02T00:00:00Z,0,100\n',
      '',
      0,
    ]);
  });

  it('replaces a file, in the format that is named', () => {
    const output = scratchPath('out.txt');
    writeFileSync(output, 'old');
    expect(
      netcdf(['extract', first, '-v', 'v', '--raw', '--isel', 'x=1', '--format', 'jsonl', '-o', output]).status,
    ).toBe(0);
    expect(readFileSync(output, 'utf8')).toBe('{"time":0,"x":1,"v":-1}\n');
  });

  it.each([
    [[], 2, '--variables'],
    [['-v', 'v', '-o', 'out.xlsx'], 2, 'no format has the extension'],
    [['-v', 'v,w', '-o', 'out.npy'], 2, 'one variable'],
    [['-v', 'nope', '-o', 'out.csv'], 1, 'no variable "nope"'],
  ])('answers %j with one line and exit code %i', (args, code, message) => {
    const cwd = scratchFolder();
    const { status, stdout, stderr } = netcdf(['extract', first, ...args], { cwd });
    expect([status, stdout, readdirSync(cwd)]).toEqual([code, '', []]);
    expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(message)]);
  });

  it('ends quietly when its reader has seen enough', async () => {
    const child = spawn(process.execPath, [CLI, 'extract', largeFile(1e8), '-v', 'v']);
    let stderr = '';
    child.stderr.on('data', (text) => (stderr += text));
    child.stdout.once('data', () => child.stdout.destroy());
    expect([await once(child, 'close'), stderr]).toEqual([[0, null], '']);
  });

  it('leaves nothing behind when it is interrupted', async () => {
    const folder = scratchFolder();
    const child = spawn(process.execPath, [
      CLI,
      'extract',
      largeFile(5e8),
      '-v',
      'v',
      '-o',
      join(folder, 'out.parquet'),
    ]);
    await expect.poll(() => readdirSync(folder).length, { timeout: 60_000, interval: 10 }).toBe(1);
    child.kill('SIGINT');
    expect([await once(child, 'close'), readdirSync(folder)]).toEqual([[null, 'SIGINT'], []]);
  });
});

describe('extract', () => {
  it('reads a list, and an NcML document', async () => {
    const rows = ['time,x,v', '2000-01-01T00:00:00Z,2,2', '2000-01-02T00:00:00Z,2,4'];
    expect(await csvLines([second, first], { ...query, isel: { x: 2 } })).toEqual(rows);
    expect(await csvLines(join(twoDays(), 'b.ncml'), { ...query, isel: { x: 2 } })).toEqual(rows.slice(0, 2));
  });

  it('gives a stream pieces that it may keep, and leaves it open', async () => {
    const [input, output, stream] = [largeFile(9e5), scratchPath('out.csv'), new PassThrough()];
    const pieces: Buffer[] = [];
    await extract(
      input,
      query,
      stream.on('data', (piece) => pieces.push(piece)),
    );
    await extract(input, query, output);
    expect(stream.writableEnded).toBe(false);
    expect(Buffer.concat(pieces).equals(readFileSync(output))).toBe(true);
  });

  it.each(['b.nc', '*.nc', 'b.ncml', 'link'])('never replaces a file that it reads through %s', async (input) => {
    const folder = twoDays();
    symlinkSync('b.nc', join(folder, 'link'));
    const run = extract(join(folder, input), query, join(folder, 'b.nc'), { overwrite: true });
    await expect(run).rejects.toEqual(netcdfError('INVALID_ARGUMENT', 'would replace the input'));
    expect(readFileSync(join(folder, 'b.nc'))).toEqual(readFileSync(first));
  });

  describe.each(['csv', 'parquet', 'arrow', 'npy', 'nc'])('to .%s', (extension) => {
    it('keeps the old output if it may not replace it, is aborted, or meets a file that is cut short', async () => {
      const [input, output] = [largeFile(4e5), scratchPath(`out.${extension}`)];
      writeFileSync(output, 'old');
      await expect(extract(input, query, output)).rejects.toEqual(netcdfError('ALREADY_EXISTS'));
      const controller = new AbortController();
      const aborting = { overwrite: true, signal: controller.signal, onProgress: () => controller.abort() };
      await expect(extract(input, query, output, aborting)).rejects.toEqual(netcdfError('ABORTED'));
      truncateSync(input, statSync(input).size - 100);
      await expect(extract(input, query, output, { overwrite: true, onWarning() {} })).rejects.toEqual(
        netcdfError('TRUNCATED', input),
      );
      expect([readFileSync(output, 'utf8'), readdirSync(dirname(output))]).toEqual(['old', [`out.${extension}`]]);
    });
  });

  it.each([
    [{}, 'a.csv', {}, 'variables'],
    [{ variables: 'v' }, 'a.csv', {}, 'variables'],
    [{ ...query, select: {} }, 'a.csv', {}, '"select"'],
    [query, 'a.csv', { dropNulls: true }, '"dropNulls"'],
    [query, 'a.csv', { format: 'xlsx' }, 'format'],
    [query, 'a.nc', { dropMissing: true }, 'no rows to drop'],
    [query, 'a.npy', { coords: true }, 'no room for coordinates'],
    [query, undefined, { format: 'nc' }, 'name a file'],
  ])('refuses %j to %s with %j', async (wrong, name, options, message) => {
    const output = name ? scratchPath(name) : new PassThrough();
    await expect(extract(first, wrong, output, options)).rejects.toEqual(netcdfError('INVALID_ARGUMENT', message));
  });
});
