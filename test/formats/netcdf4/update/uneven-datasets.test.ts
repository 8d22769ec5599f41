import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { append, NetcdfFile, NetcdfWriter } from '../../../../lib/index.js';
import { netcdfError } from '../../../support/errors.js';
import { scratchPath } from '../../../support/scratch.js';
import { PythonSession } from './python-session.js';

const python = new PythonSession();
beforeAll(() => python.run('import h5py, netCDF4'));
afterAll(() => python.close());

async function madeByH5py(...lines: string[]): Promise<string> {
  const path = scratchPath('made.h5');
  await python.run(`with h5py.File('${path}', 'w') as f: ${lines.join('; ')}`);
  return path;
}

const askH5py = (path: string, expression: string) =>
  python.run(`with h5py.File('${path}') as f: result = ${expression}`);

describe('a dataset with a greatest length along an unlimited dimension', () => {
  const limited = (storage: string) =>
    madeByH5py(
      "f.create_dataset('t', data=[0., 1], maxshape=(None,)).make_scale('t')",
      `f.create_dataset('v', data=[1., 2], ${storage}).dims[0].attach_scale(f['t'])`,
    );

  it.each(['', 'chunks=(2,)', 'chunks=(2,), maxshape=(3,)'])('takes no values past it (%s)', async (storage) => {
    const path = await limited(storage);
    const before = readFileSync(path);
    const refusal = netcdfError('UNSUPPORTED', 'not made to grow');
    expect(() => NetcdfWriter.appendSync(path, { t: [2, 3], v: [3, 4] })).toThrow(refusal);
    const out = NetcdfWriter.open(path);
    await expect(out.variable('v').write('2:3', [3, 4])).rejects.toThrow(refusal);
    out.close();
    expect(readFileSync(path).equals(before)).toBe(true);
  });

  it('grows up to it', async () => {
    const path = await limited('maxshape=(3,)');
    NetcdfWriter.appendSync(path, { t: 2, v: 3 });
    expect(await askH5py(path, "f['v'][:].tolist()")).toEqual([1, 2, 3]);
  });
});

describe('records that a variable without fill was left out of', () => {
  async function unfilled(first: number, chunkRows = 1): Promise<string> {
    const path = scratchPath();
    await python.run(`with netCDF4.Dataset('${path}', 'w') as f:
    f.createDimension('time'); f.createDimension('x', 2)
    f.createVariable('time', 'f8', 'time')[0] = ${first}
    f['time'].units = 'days since 2000-01-01'
    f.createVariable('v', 'i2', ('time', 'x'), fill_value=False, chunksizes=(${chunkRows}, 2))[0] = 7`);
    return path;
  }

  it.each([
    ['append', 1, (path: string) => NetcdfWriter.append(path, { time: 3, v: [7, 7] })],
    ['appendSync', 8, (path: string) => NetcdfWriter.appendSync(path, { time: 3, v: [7, 7] })],
    ['the append of a file', 1, async (path: string) => append(path, [await unfilled(3)])],
  ])('still hold its fill value after %s', async (_, chunkRows, appendMore) => {
    const path = await unfilled(0, chunkRows);
    NetcdfWriter.appendSync(path, { time: [1, 2] });
    await appendMore(path);
    const expected = [7, 7, -32767, -32767, -32767, -32767, 7, 7];
    expect(await askH5py(path, "f['v'][:].ravel().tolist()")).toEqual(expected);
    const file = NetcdfFile.openSync(path);
    expect([...file.variable('v').toArray()]).toEqual(expected);
    file.close();
  });
});

describe('a variable that a soft link leads to', () => {
  const linked = () => madeByH5py("f['g/v'] = [1, 2]", "f['v'] = h5py.SoftLink('/g/v')");

  it.each([(out: NetcdfWriter) => out.renameVariable('g/v', 'w'), (out: NetcdfWriter) => out.removeVariable('g/v')])(
    'is not taken from under the link',
    async (change) => {
      const path = await linked();
      const out = NetcdfWriter.open(path);
      out.renameVariable('v', 'link');
      out.sync();
      change(out);
      expect(() => out.close()).toThrow(netcdfError('UNSUPPORTED', 'soft link'));
      expect(await askH5py(path, "f['link'][:].tolist()")).toEqual([1, 2]);
    },
  );

  it('can be renamed once the link is removed', async () => {
    const path = await linked();
    const out = NetcdfWriter.open(path);
    out.removeVariable('v');
    out.renameVariable('g/v', 'w');
    out.close();
    expect(await askH5py(path, "[list(f), f['g/w'][:].tolist()]")).toEqual([['g'], [1, 2]]);
  });
});
