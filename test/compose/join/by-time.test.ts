import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { pickLink } from '../../../lib/array/maps/links.js';
import { ConcreteIndexMap, FileCache, MultiArrayImpl, MultiArrayProxy, NetcdfDataset } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { python, runTool } from '../../support/oracles.js';
import { PACKAGE_URL } from '../../support/processes.js';
import { scratchFolder } from '../../support/scratch.js';
import { openDescriptors, range, variable, writeFiles } from './members.js';

const folder = scratchFolder();
const at = (name) => join(folder, name);
const quiet = { onWarning: () => {} };
const open = (names, options = {}) => NetcdfDataset.openSync([names].flat().map(at), { ...quiet, ...options });
const values = (dataset, name) => [...dataset.variable(name).toArray()];
const DAYS = 'days since 2000-01-01';

/** A file of `v(time, x)`, where anything can be replaced. */
function simple(name, times, { time = {}, v = {}, x = [1, 2], type = 'f4', data = undefined, more = {} } = {}) {
  return {
    path: at(name),
    format: type === 'i8' ? 'NETCDF4' : undefined,
    dimensions: { time: null, x: x.length, two: 2 },
    variables: {
      time: variable('f8', ['time'], times, { units: DAYS, ...time }),
      x: variable('f8', ['x'], x),
      v: variable(type, ['time', 'x'], data ?? range(times.length * x.length, 10 * times[0]), { units: 'K', ...v }),
      ...more,
    },
  };
}

/** Steps `start` to `start + length` of arrays whose value is their flat index. */
function counting(name, start, length, { format = 'NETCDF4', scale = 1 } = {}) {
  const chunks = format === 'NETCDF4' ? { chunks: [3, 2, 3] } : {};
  const whole = range(length * 12, start * 12);
  const late = range(3).flatMap((y) => range(length, y * 13 + start));
  return {
    path: at(name),
    format,
    dimensions: { time: length, y: 3, x: 4 },
    variables: {
      time: variable('i4', ['time'], range(length), { units: `days since 2000-01-${start + 1}` }),
      same: variable('i2', ['time', 'y', 'x'], whole, {}, length >= 3 ? chunks : {}),
      packed: variable(
        'i2',
        ['time', 'y', 'x'],
        whole.map((n) => n / scale),
        { scale_factor: scale },
      ),
      late: variable('f4', ['y', 'time'], late),
    },
  };
}

const snapshot = (step) => ({
  path: at(`scalar/${9 - step}.nc`),
  format: 'NETCDF4',
  dimensions: { y: 3, x: 4, two: 2 },
  variables: {
    time: variable('f8', [], [6], { units: `hours since 2000-01-0${step + 1}`, bounds: 'edges' }),
    edges: variable('f8', ['two'], [0, 12]),
    y: variable('f4', ['y'], [1, 2, 3]),
    height: variable('f4', [], [2]),
    v: variable('i4', ['y', 'x'], range(12, step * 12), { coordinates: 'time height' }),
    label: variable('str', ['y'], range(3, step * 3).map(String)),
  },
});

beforeAll(() => {
  const bounded = (name, units) =>
    simple(name, [1, 3], { time: { units, bounds: 'b' }, more: { b: variable('i4', ['time', 'two'], [0, 2, 2, 4]) } });
  writeFiles([
    simple('a.nc', [0, 1]),
    simple('b.nc', [2, 3]),
    simple('c.nc', [4]),
    simple('empty.nc', [], { data: [] }),
    simple('touching.nc', [0, 24], { time: { units: 'hours since 2000-01-02' } }),
    simple('noleap.nc', [9], { time: { calendar: 'noleap' } }),
    simple('gregorian.nc', [9], { time: { calendar: 'gregorian' }, x: [1 + 1e-15, 2] }),
    simple('celsius.nc', [9], { v: { units: 'degC' } }),
    simple('shifted.nc', [9], { x: [1, 2.001] }),
    simple('wider.nc', [9], { x: [1, 2, 3] }),
    simple('extra.nc', [9], { more: { w: variable('i4', ['time'], [7]) } }),
    simple('down1.nc', [1, 0]),
    simple('down2.nc', [3, 2]),
    simple('tenth.nc', [0], { type: 'i2', data: [100, -1], v: { scale_factor: 0.1, _FillValue: -1 } }),
    simple('tenth2.nc', [5], { type: 'i2', data: [200, -1], v: { scale_factor: 0.1, _FillValue: -1 } }),
    simple('whole.nc', [1], { type: 'i2', data: [100, -1], v: { scale_factor: 1, _FillValue: -2 } }),
    simple('big1.nc', [0], { type: 'i8', data: ['9007199254740993', '1'], v: { _FillValue: 1 } }),
    simple('big2.nc', [1], { type: 'i8', data: ['1', '2'], v: { _FillValue: 2 } }),
    bounded('days.nc', 'days since 2000-02-01'),
    bounded('hours.nc', 'hours since 2000-03-01 00:00 +01:00'),
    counting('count (1)/z.nc', 0, 5),
    counting('count (1)/y.nc', 5, 5, { scale: 0.5 }),
    counting('count (1)/x.nc', 10, 1, { format: 'NETCDF3_CLASSIC', scale: 0.25 }),
    counting('count (1)/w.nc', 11, 2, { format: 'NETCDF3_64BIT_DATA' }),
    ...range(4).map(snapshot),
  ]);
});

describe('a list or a glob', () => {
  it('is sorted by time, whatever the order given, and passes over files without steps', async () => {
    const names = ['c.nc', 'empty.nc', 'a.nc', 'b.nc'];
    for (const dataset of [open(names), await NetcdfDataset.open(names.map(at)), open(['{b,c}.nc', 'a.n?'])]) {
      expect(values(dataset, 'time')).toEqual([0, 1, 2, 3, 4]);
      expect(values(dataset, 'v')).toEqual([0, 1, 2, 3, 20, 21, 22, 23, 40, 41]);
      expect(values(dataset, 'x')).toEqual([1, 2]);
      dataset.close();
    }
  });

  it('opens one file as it is, and refuses none', () => {
    expect(open(['a.nc']).format).toBe('classic');
    expect(() => open('nothing*.nc')).toThrow(netcdfError('NOT_FOUND', 'nothing*.nc: no file matches'));
    expect(() => open([])).toThrow(netcdfError('INVALID_ARGUMENT'));
    expect(() => open(['a.nc', 'absent.nc'])).toThrow(netcdfError('NOT_FOUND', 'absent.nc'));
  });

  it('keeps a falling axis falling', () => {
    expect(values(open(['down1.nc', 'down2.nc']), 'time')).toEqual([3, 2, 1, 0]);
    expect(() => open(['a.nc', 'down2.nc'])).toThrow(netcdfError('TYPE_MISMATCH', /a\.nc.*down2\.nc/));
  });

  it('counts times and their bounds from the earliest epoch, as cftime does', () => {
    const expected = python(`
import cftime, json
convert = lambda values: list(cftime.date2num(cftime.num2date(values, 'hours since 2000-03-01 00:00 +01:00'), 'days since 2000-02-01'))
print(json.dumps([[1, 3] + convert([1, 3]), [0, 2, 2, 4] + convert([0, 2, 2, 4])], default=float))`);
    const dataset = open(['hours.nc', 'days.nc']);
    expect([values(dataset, 'time'), values(dataset, 'b')]).toEqual(JSON.parse(expected));
    expect(dataset.findAttribute('time@units').text).toBe('days since 2000-02-01');
  });

  it.each([
    ['touching.nc', 'INVALID_RANGE', 'overlap.*2000-01-02'],
    ['a.nc', 'INVALID_RANGE', 'overlap'],
    ['noleap.nc', 'TYPE_MISMATCH', 'calendars'],
    ['celsius.nc', 'TYPE_MISMATCH', 'units of "v"'],
    ['shifted.nc', 'TYPE_MISMATCH', '"x"\\[1\\] is 2.001'],
    ['wider.nc', 'TYPE_MISMATCH', 'x=3'],
  ])('refuses %s, naming both files, and leaves none open', async (name, code, text) => {
    const before = openDescriptors();
    const error = netcdfError(code, new RegExp(`^(?=.*${text}).*/a\\.nc.*/${name}`));
    expect(() => open(['a.nc', name])).toThrow(error);
    await expect(NetcdfDataset.open([at('a.nc'), at(name)])).rejects.toEqual(error);
    expect(openDescriptors()).toBeLessThanOrEqual(before);
  });

  it('takes another name for a calendar, and a grid that differs by rounding', () => {
    expect(values(open(['a.nc', 'gregorian.nc']), 'time')).toEqual([0, 1, 9]);
  });

  it('reads a variable only where a file has it', () => {
    const dataset = open(['a.nc', 'extra.nc']);
    expect(dataset.warnings.join()).toContain('only 1 of 2 files have "w"');
    expect(dataset.variable('w').get([2])).toBe(7);
    expect(() => values(dataset, 'w')).toThrow(netcdfError('NOT_FOUND', /\/a\.nc.*extra\.nc/));
  });

  it('stacks files whose time is a scalar', () => {
    const dataset = open('scalar/*.nc');
    expect(values(dataset, 'time')).toEqual([6, 30, 54, 78]);
    expect(values(dataset, 'edges')).toEqual([0, 12, 24, 36, 48, 60, 72, 84]);
    expect(['v', 'y', 'height'].map((name) => dataset.variable(name).shape)).toEqual([[4, 3, 4], [3], []]);
  });
});

describe('packing', () => {
  it('is undone file by file', () => {
    const dataset = open(['whole.nc', 'tenth.nc']);
    expect(values(dataset, 'v')).toEqual([10, Number.NaN, 100, -1]);
    expect([dataset.variable('v').get([0, 0]), dataset.variable('v').get([1, 0])]).toEqual([10, 100]);
    expect(dataset.warnings).toEqual([]);
  });

  it('leaves raw values stored where the files agree', () => {
    const { raw } = open(['tenth.nc', 'tenth2.nc']).variable('v');
    expect(raw.toArray()).toEqual(Int16Array.of(100, -1, 200, -1));
    expect(raw.findAttribute('scale_factor').number).toBe(0.1);
  });

  it('gives raw values unpacked, without the attributes and with a warning, where they do not', () => {
    const dataset = open(['whole.nc', 'tenth.nc']);
    const { raw } = dataset.variable('v');
    expect([...raw.toArray()]).toEqual([10, Number.NaN, 100, -1]);
    expect(raw.findAttribute('scale_factor')).toBeUndefined();
    expect(dataset.warnings.join()).toContain('no raw values');
  });

  it('never rounds a 64-bit integer', () => {
    const v = open(['big1.nc', 'big2.nc']).variable('v');
    expect([...v.readSync('1,:').storage]).toEqual([1, Number.NaN]);
    expect(() => v.toArray()).toThrow(netcdfError('VALUE_OUT_OF_RANGE', 'big1.nc'));
  });
});

describe('any selection', () => {
  const viewOf = (array, [kind, a, b]) => {
    const dim = a % array.rank;
    const length = array.shape[dim];
    if (kind === 'flip') return array.flip(dim);
    if (kind === 'transpose') return array.transpose(dim, b % array.rank);
    if (kind === 'clip') return array.clip(dim, b % length, 1 + (a % (length - (b % length))));
    if (kind === 'decimate') return array.decimate(dim, 1 + (b % 7));
    if (kind === 'slice') return array.rank > 1 ? array.slice(dim, b % length) : array;
    if (kind === 'flatten') return array.rank > 1 ? array.flatten(a % (array.rank - 1)) : array;
    const picks = [b, a, b, a + b, 0].map((n) => n % length);
    return new MultiArrayProxy(array, new ConcreteIndexMap(undefined, pickLink(dim, picks)));
  };
  const kinds = fc.constantFrom('flip', 'transpose', 'clip', 'decimate', 'slice', 'flatten', 'pick');
  const chains = fc.array(fc.tuple(kinds, fc.nat(99), fc.nat(99)), { maxLength: 3 });

  it.each([
    ['count (1)/*.nc', 'same', [13, 3, 4]],
    ['count (1)/*.nc', 'packed', [13, 3, 4]],
    ['count (1)/*.nc', 'late', [3, 13]],
    ['scalar/*.nc', 'v', [4, 3, 4]],
    ['scalar/*.nc', 'label', [4, 3]],
  ])('of %s %s gives what it gives of one array', async (pattern, name, shape) => {
    const dataset = open(pattern);
    const joined = dataset.variable(name);
    const flat = range(shape.reduce((a, b) => a * b));
    const whole = new MultiArrayImpl(shape, name === 'label' ? flat.map(String) : flat);
    const check = async (chain, seeds) => {
      const [ours, theirs] = [joined, whole].map((array) => chain.reduce(viewOf, array));
      expect([...ours.toArray()]).toEqual([...theirs.toArray()]);
      expect([...(await ours.read()).storage]).toEqual([...theirs.toArray()]);
      const points = seeds.map((seed) => ours.shape.map((length, dim) => (seed >> (4 * dim)) % length));
      const expected = points.map((point) => theirs.get(point));
      expect([...(await ours.readPoints(points.flat())).storage]).toEqual(expected);
      expect(points.map((point) => ours.get(point))).toEqual(expected);
    };
    await fc.assert(fc.asyncProperty(chains, fc.array(fc.nat(4095), { maxLength: 8 }), check), { numRuns: 120 });
    dataset.close();
  });
});

describe('members', () => {
  const copies = (...names) => {
    const own = scratchFolder();
    for (const name of names) copyFileSync(at(name), join(own, name));
    return own;
  };

  it('are open only once a read has touched them, and close with the dataset', () => {
    const cache = new FileCache();
    const before = openDescriptors();
    const dataset = open(['a.nc', 'b.nc', 'c.nc'], { cache });
    values(dataset, 'time');
    expect(openDescriptors()).toBeLessThanOrEqual(before);
    const v = dataset.variable('v');
    v.readSync('2:3,:');
    expect(cache.files).toEqual([{ location: at('b.nc'), isLocked: false, uses: 1 }]);
    dataset.close();
    expect(cache.size).toBe(0);
    expect(() => v.toArray()).toThrow(netcdfError('CLOSED'));
  });

  it.each([false, true])('that have changed are an error, until sync (cached: %s)', async (isCached) => {
    const own = copies('a.nc', 'b.nc');
    const dataset = NetcdfDataset.openSync(join(own, '*.nc'));
    if (isCached) values(dataset, 'v');
    expect(dataset.sync()).toBe(false);
    copyFileSync(at('c.nc'), join(own, 'b.nc'));
    expect(() => values(dataset, 'v')).toThrow(netcdfError('IO', /b\.nc.*changed/));
    await expect(dataset.variable('v').read()).rejects.toEqual(netcdfError('IO', /b\.nc.*changed/));
    expect(dataset.sync()).toBe(true);
    expect(values(dataset, 'v')).toEqual([0, 1, 2, 3, 40, 41]);
    copyFileSync(at('b.nc'), join(own, 'new.nc'));
    expect(dataset.sync()).toBe(true);
    expect(values(dataset, 'time')).toEqual([0, 1, 2, 3, 4]);
    rmSync(join(own, 'a.nc'));
    expect(() => values(dataset, 'v')).toThrow(netcdfError('IO', 'a.nc'));
  });

  it('are not left locked by an abort, nor open by a close during a read', async () => {
    const cache = new FileCache();
    const dataset = open('count (1)/*.nc', { cache });
    const controller = new AbortController();
    const aborted = dataset.variable('same').read(undefined, { signal: controller.signal });
    setImmediate(() => controller.abort());
    await expect(aborted).rejects.toEqual(netcdfError('ABORTED'));
    expect(cache.files.filter(({ isLocked }) => isLocked)).toEqual([]);
    const read = dataset.variable('same').read();
    dataset.close();
    await expect(read).rejects.toEqual(netcdfError('CLOSED'));
    expect(cache.size).toBe(0);
  });

  it('may be far more than there are descriptors', () => {
    const own = scratchFolder();
    // Only the one record differs, which starts with the time 4 and the value 40.
    const template = readFileSync(at('c.nc'));
    const record = template.indexOf(Buffer.from('401000000000000042200000', 'hex'));
    for (const step of range(1000)) {
      template.writeDoubleBE(step, record);
      template.writeFloatBE(step, record + 8);
      writeFileSync(join(own, `${step}.nc`), template);
    }
    const script = `
      import { NetcdfDataset } from '${PACKAGE_URL}';
      const v = (await NetcdfDataset.open(process.argv[1])).variable('v').slice(1, 0);
      const apart = await Promise.all(Array.from({ length: v.size }, (_, step) => v.read(String(step))));
      console.log(JSON.stringify([[...v.toArray()], apart.map(({ storage }) => storage[0])]));`;
    const command = ['-c', 'ulimit -n 256; exec "$@"', '-', process.execPath, '--input-type=module', '-e', script];
    expect(JSON.parse(runTool('bash', [...command, join(own, '*.nc')]).toString())).toEqual([range(1000), range(1000)]);
  }, 60_000);
});
