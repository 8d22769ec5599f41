import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { MultiArrayImpl, NetcdfWriter } from '../../../../lib/index.js';
import { condaPython, describeWithConda } from '../../../support/conda.js';
import { netcdfError } from '../../../support/errors.js';
import { scratchFolder } from '../../../support/scratch.js';

const STORES = ['v2', 'v2plain', 'v2fortran', 'v3', 'v3plain', 'v3sharded', 'v3transposed'];
const folder = scratchFolder();
const pathOf = (name: string) => join(folder, `${name}.zarr`);

const PRELUDE = `
import json, sys, warnings, numpy as np, xarray as xr, zarr, numcodecs
warnings.simplefilter('ignore')
path = lambda name: f'{sys.argv[1]}/{name}.zarr'
def records(first, end):
    time = np.arange(first, end)
    t = (10 * time[:, None] + np.arange(4)).astype('f4')
    return xr.Dataset({'t': (('time', 'x'), t, {'nested': {'a': [1, 2.0, True]}}), 'p': ('time', time / 2), 'half': ('time', time.astype('f2')),
                       'flag': ('time', time % 2 == 0), 'code': ('time', [f'c{n}é' for n in time]),
                       'note': ('time', np.array([f'n{n}' for n in time], object))}, {'time': time, 'x': np.arange(4)})
`;
const MAKE = `${PRELUDE}
for name in sys.argv[2:]:
    version = int(name[1])
    encoding = {v: {'chunks': (2,)} for v in ['time', 'p', 'flag', 'code', 'note', 'half']}
    encoding['p'].update(dtype='i2', scale_factor=0.5, _FillValue=-9)
    encoding['t'] = {'chunks': (2, 3)}
    if 'sharded' in name:
        for v in ['t', 'p', 'note']: encoding[v]['shards'] = (4, 6) if v == 't' else (4,)
    if 'transposed' in name: encoding['t']['filters'] = [zarr.codecs.TransposeCodec(order=(1, 0))]
    if 'fortran' in name: encoding['time']['filters'] = [numcodecs.Delta('<i8')]
    with zarr.config.set({'array.order': 'F' if 'fortran' in name else 'C'}):
        records(0, 3).to_zarr(path(name), zarr_format=version, consolidated='plain' not in name, encoding=encoding)
    records(0, 3).to_zarr(path(name + '-wide'), zarr_format=version, encoding=encoding)
`;
const READ = `${PRELUDE}
def values(name, consolidated):
    data = xr.open_zarr(path(name), consolidated=consolidated, chunks=None)
    listed = lambda v: [None if item != item else item for item in v.values.ravel().tolist()]
    return {**{n: listed(v) for n, v in data.variables.items()}, 'attributes': json.dumps([data.attrs, data.t.attrs])}
found = {name: [values(name, 'plain' not in name), values(name, False), values(name + '-wide', True)] for name in sys.argv[2:]}
for name in ['ours2', 'ours3']:
    records(3, 5)[['t']].to_zarr(path(name), append_dim='time')
print(json.dumps(found))`;

const range = (first: number, end: number) => Array.from({ length: end - first }, (_, n) => first + n);
const rowsOf = (times: number[]) => times.flatMap((time) => range(0, 4).map((x) => 10 * time + x));

function recordsOf(times: number[]) {
  const strings = { code: times.map((n) => `c${n}é`), note: times.map((n) => `n${n}`) };
  return { time: times, t: rowsOf(times), half: times, flag: times.map((n) => 1 - (n % 2)), ...strings };
}

function writeOurs(version: 2 | 3): void {
  const writer = NetcdfWriter.create(pathOf(`ours${version}`), { format: `zarr${version}` });
  writer.addDimension('time', 'unlimited');
  writer.addDimension('x', 4);
  writer.addVariable('time', 'int64', ['time']);
  writer.addVariable('t', 'float32', ['time', 'x'], { chunks: [2, 3] });
  writer.appendSync({ time: range(0, 3), t: rowsOf(range(0, 3)) });
  writer.close();
}

describeWithConda("appends to xarray's stores", () => {
  let found: Record<string, Record<string, unknown>[]>;
  beforeAll(async () => {
    condaPython(MAKE, folder, ...STORES);
    for (const name of STORES) {
      const firsts = [
        await NetcdfWriter.append(pathOf(name), { ...recordsOf([3, 4]), p: [1.5, Number.NaN] }, { unpacked: true }),
        NetcdfWriter.appendSync(`${pathOf(name)}/`, recordsOf([5, 6, 7, 8])),
      ];
      expect(firsts).toEqual([3, 5]);
      const writer = NetcdfWriter.open(pathOf(`${name}-wide`), { unlimited: ['x'] });
      writer.variable('t').copyin([0, 5], new MultiArrayImpl([3, 1], Float32Array.of(5, 15, 25)));
      writer.variable('x').copyin([4], new MultiArrayImpl([2], BigInt64Array.of(4n, 5n)));
      writer.addAttribute('units', 'K', { owner: 't' });
      writer.addAttribute('title', 'wider');
      writer.renameVariable('p', 'q');
      writer.removeVariable('flag');
      writer.addVariable('added', 'int16', ['time']).copyin([0], new MultiArrayImpl([3], Int16Array.of(0, 1, 2)));
      writer.close();
    }
    writeOurs(2);
    writeOurs(3);
    found = JSON.parse(condaPython(READ, folder, ...STORES));
  }, 90_000);

  it.each(STORES)('%s has its old and its new records, and what was left out is missing', (name) => {
    const times = range(0, 9);
    const p = [0, 0.5, 1, 1.5, null, null, null, null, null];
    const attributes = '[{}, {"nested": {"a": [1, 2.0, true]}}]';
    const expected = { ...recordsOf(times), flag: times.map((n) => n % 2 === 0), p, x: range(0, 4), attributes };
    expect(found[name].slice(0, 2)).toEqual([expected, expected]);
  });

  it.each(STORES)('%s grows along an inner dimension, and takes other definitions', (name) => {
    const { flag: _removed, ...kept } = recordsOf([0, 1, 2]);
    expect(found[name][2]).toEqual({
      ...kept,
      t: [0, 1, 2, 3, null, 5, 10, 11, 12, 13, null, 15, 20, 21, 22, 23, null, 25],
      x: range(0, 6),
      q: [0, 0.5, 1],
      added: [0, 1, 2],
      attributes: '[{"title": "wider"}, {"nested": {"a": [1, 2.0, true]}, "units": "K"}]',
    });
  });

  it.each([2, 3])('goes on after xarray has appended to a store of ours, in version %i', (version) => {
    const writer = NetcdfWriter.open(pathOf(`ours${version}`));
    expect(writer.appendSync({ time: [5], t: rowsOf([5]) })).toBe(5);
    expect([...writer.variable('t').toArray()]).toEqual(rowsOf(range(0, 6)));
    writer.close();
  });

  it('refuses a string that is longer than its type, and keeps the store as it was', () => {
    const append = (code: string) => NetcdfWriter.appendSync(pathOf('v3'), { time: [9], code: [code] });
    expect(() => append('much too long')).toThrow(netcdfError('VALUE_OUT_OF_RANGE', '3 characters'));
    expect(append('c9')).toBe(9);
  });
});
