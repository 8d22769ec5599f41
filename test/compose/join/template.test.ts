import { copyFileSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { copy, FileCache, MultiArrayImpl, NetcdfDataset, NetcdfFile } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { python } from '../../support/oracles.js';
import { scratchFolder, scratchPath } from '../../support/scratch.js';
import { openDescriptors, range, variable, writeFiles } from './members.js';

const folder = scratchFolder();
const quiet = { onWarning() {} };
const COUNT = 70;
const pathOf = (series, n) => join(folder, series, `${`${n}`.padStart(2, '0')}.nc`);

/** A member that differs from the last in all that a twin may differ in. The tenth has more than a few steps. */
function varied(n) {
  const length = n === 10 ? 40 : n % 4;
  const steps = range(length).map((step) => step / 2);
  const flat = range(length * 6, n * 300);
  return {
    path: pathOf('varied', n),
    format: n === 30 ? 'NETCDF3_64BIT_DATA' : undefined,
    attributes: { history: 'x'.repeat(1 + (n % 9)) },
    dimensions: { time: null, y: 2, x: 3, two: 2 },
    variables: {
      x: variable('f4', ['x'], [1, 2, 3]),
      same: variable('i2', ['time', 'y', 'x'], flat, { actual_range: [n, n + 1] }),
      time: variable('f8', ['time'], steps, { units: `hours since ${2000 + n}-01-01`, bounds: 'edges' }),
      edges: variable(
        'f8',
        ['time', 'two'],
        steps.flatMap((step) => [step, step + 0.5]),
      ),
      packed: variable('i2', ['time', 'y', 'x'], flat, { scale_factor: 2 ** -(1 + (n % 3)), _FillValue: 301 }),
    },
  };
}

const plain = (series, n, { x = [1, 2], units = 'K' } = {}) => ({
  path: pathOf(series, n),
  dimensions: { x: 2 },
  variables: {
    x: variable('f4', ['x'], x),
    time: variable('f8', [], [n], { units: 'days since 2000-01-01' }),
    v: variable('f4', ['x'], [2 * n, 2 * n + 1], { units }),
  },
});

let expected: Record<string, (number | null)[]>;

beforeAll(() => {
  writeFiles([
    ...range(COUNT).flatMap((n) => [varied(n + 1), plain('stacked', n)]),
    plain('odd', 80, { x: [1, 3] }),
    plain('odd', 81, { units: 'C' }),
  ]);
  const script = `
import glob, json, sys, cftime, netCDF4, numpy as np
files = [netCDF4.Dataset(path) for path in sorted(glob.glob(sys.argv[1] + '/*.nc'))]
files = [f for f in files if len(f['time'])]
def read(f, name):
    values = f[name][:]
    if name in ('time', 'edges'): values = cftime.date2num(cftime.num2date(values, f['time'].units), files[0]['time'].units)
    return np.ma.asarray(values, float).ravel().tolist()
print(json.dumps({name: sum((read(f, name) for f in files), []) for name in ('time', 'edges', 'same', 'packed')}))`;
  expected = JSON.parse(python(script, join(folder, 'varied')));
});

const numbers = (storage) => [...storage].map((value) => (Number.isNaN(value) ? null : value));

describe('a long series of classic files', () => {
  it('gives the values of netCDF4-python, with few of its files ever cached', async () => {
    const pattern = join(folder, 'varied/*.nc');
    const cache = new FileCache();
    const before = openDescriptors();
    for (const dataset of [NetcdfDataset.openSync(pattern, { cache }), await NetcdfDataset.open(pattern, { cache })]) {
      for (const [name, values] of Object.entries(expected)) {
        expect(numbers(dataset.variable(name).toArray())).toEqual(values);
        expect(numbers((await dataset.variable(name).read()).storage)).toEqual(values);
      }
      expect(cache.size).toBeLessThan(COUNT / 3);
      dataset.close();
    }
    expect(openDescriptors()).toBeLessThanOrEqual(before);
  });

  it('gives any section as one array does', () => {
    const dataset = NetcdfDataset.openSync(join(folder, 'varied/*.nc'));
    const { shape, raw } = dataset.variable('same');
    const whole = new MultiArrayImpl(shape, expected.same);
    const along = (length) =>
      fc.tuple(fc.nat(length - 1), fc.nat(length - 1), fc.integer({ min: 1, max: 3 })).map(([a, b, step]) => {
        return `${Math.min(a, b)}:${Math.max(a, b)}:${step}`;
      });
    const check = (ranges, dtype, flipped) => {
      const [ours, theirs] = [raw, whole].map((array) => (flipped < 3 ? array.flip(flipped) : array));
      expect([...ours.readSync(ranges.join(), { dtype }).storage]).toEqual([...theirs.readSync(ranges.join()).storage]);
    };
    fc.assert(fc.property(fc.tuple(...shape.map(along)), fc.constantFrom('int16', 'float32'), fc.nat(5), check));
    dataset.close();
  });

  it('is stacked where its time is a scalar, and copied', async () => {
    const output = scratchPath('all.nc');
    await copy(join(folder, 'stacked/*.nc'), output);
    expect([...NetcdfFile.openSync(output).variable('v').toArray()]).toEqual(range(2 * COUNT));
  });

  it.each([
    [80, 'grids differ'],
    [81, 'units of "v"'],
  ])('still refuses a last file that differs: %i', (n, cause) => {
    const open = () => NetcdfDataset.openSync([join(folder, 'stacked/*.nc'), pathOf('odd', n)]);
    expect(open).toThrow(netcdfError('TYPE_MISMATCH', new RegExp(`${cause}.*${n}\\.nc`)));
  });

  it('tells of a file that is cut short, changed or removed', async () => {
    const own = scratchFolder();
    for (const n of range(COUNT)) copyFileSync(pathOf('stacked', n), join(own, `${n}.nc`));
    const last = join(own, `${COUNT - 1}.nc`);
    const bytes = readFileSync(last);
    const v = NetcdfDataset.openSync(join(own, '*.nc')).variable('v');
    // The last value of the file is 139, as a float.
    truncateSync(last, bytes.indexOf(Buffer.from('430b0000', 'hex')));
    expect(() => v.toArray()).toThrow(netcdfError('IO', /69\.nc.*changed/));
    const cut = NetcdfDataset.openSync(join(own, '*.nc'), quiet);
    expect(cut.warnings.join()).toMatch(/69\.nc.*incomplete/);
    expect(() => cut.variable('v').toArray()).toThrow(netcdfError('TRUNCATED', '69.nc'));
    writeFileSync(last, bytes);
    const whole = NetcdfDataset.openSync(join(own, '*.nc')).variable('v');
    rmSync(last);
    await expect(whole.read()).rejects.toEqual(netcdfError('IO', /69\.nc.*removed/));
  });

  it('names only a few of the files that give one warning', () => {
    const own = scratchFolder();
    for (const n of range(8)) {
      const bytes = readFileSync(pathOf('stacked', n));
      const lastValue = Buffer.alloc(4);
      lastValue.writeFloatBE(2 * n + 1);
      writeFileSync(join(own, `${n}.nc`), bytes.subarray(0, bytes.lastIndexOf(lastValue)));
    }
    const { warnings } = NetcdfDataset.openSync(join(own, '*.nc'), quiet);
    const starts = ['0.nc', '1.nc', '2.nc', 'in more files too'];
    expect(warnings).toEqual(starts.map((start) => expect.stringContaining(`${start}: the file is incomplete`)));
  });

  it('shares one listener on a signal, however many reads are under way', async () => {
    const { signal } = new AbortController();
    const warnings = [];
    const note = (warning) => warnings.push(warning.name);
    process.on('warning', note);
    const dataset = await NetcdfDataset.open(join(folder, 'varied/*.nc'), { signal });
    await dataset.readArrays(Array(12).fill('packed'), { signal });
    await new Promise(setImmediate);
    process.off('warning', note);
    dataset.close();
    expect(warnings).toEqual([]);
  });
});
