import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { NetcdfDataset, NetcdfFile } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { ncgen, python } from '../../support/oracles.js';
import { scratchPath } from '../../support/scratch.js';

const SHAPE = [70, 500];
/** Each member's shape, and its value in item `k` of element `i`. The script below writes the same. */
const MEMBERS = {
  time: [[], (i) => i / 4],
  'a\\.b': [[], (i) => (i % 200) - 100],
  big: [[], (i) => 2n ** 60n + BigInt(i)],
  half: [[], (i) => i % 1000],
  flags: [[4], (i, k) => (i + k) % 30_000],
  grid: [[2, 3], (i, k) => i * 6 + k],
  name: [[], (i) => `n${i}`],
  'wind.u': [[2], (i, k) => i + k / 2],
  'wind.gusts': [[2, 3], (i, k) => (i + k) % 256],
  ['__proto__']: [[], (i) => i],
};
const STORAGES = ['contiguous', 'chunked', 'large', 'deflated'];

const path = scratchPath();
python(
  `import h5py, numpy as np, sys
wind = np.dtype([('u', '<f4'), ('gusts', 'u1', (3,))])
kind = np.dtype([('time', '>f8'), ('a.b', 'i1'), ('big', '<i8'), ('half', '<f2'), ('flags', '<i2', (4,)), ('grid', '>i4', (2, 3)),
  ('name', 'S7'), ('wind', wind, (2,)), ('__proto__', '<u2')])
i = np.arange(70 * 500); column = i[:, None]; k = np.arange(6); a = np.zeros(i.size, kind)
a['time'], a['a.b'], a['big'], a['half'], a['__proto__'] = i / 4, i % 200 - 100, 2**60 + i, i % 1000, i
a['flags'], a['grid'], a['name'] = (column + k[:4]) % 30000, (column * 6 + k).reshape(-1, 2, 3), ['n%d' % n for n in i]
a['wind']['u'], a['wind']['gusts'] = column + k[:2] / 2, ((column + k) % 256).reshape(-1, 2, 3)
with h5py.File(sys.argv[1], 'w') as f:
  f.create_dataset('contiguous', data=a.reshape(70, 500))
  f.create_dataset('chunked', data=a.reshape(70, 500), chunks=(9, 130))
  f.create_dataset('large', data=a.reshape(70, 500), chunks=(40, 300))
  f.create_dataset('deflated', data=a.reshape(70, 500), chunks=(30, 70), compression='gzip', shuffle=True)
  f.create_dataset('scalar', data=a[77])
  f.create_dataset('unwritten', (10**5,), np.dtype([('x', 'f4'), ('y', 'i2')]), chunks=(10**5,))
  f.create_dataset('heaped', data=np.array([(1, 'one'), (2, 'two')], [('n', 'i2'), ('text', h5py.string_dtype())]))`,
  path,
);
const file = NetcdfFile.openSync(path);
afterAll(() => file.close());

const sizeOf = (shape) => shape.reduce((a, b) => a * b, 1);
const range = (length) => Array.from({ length }, (_, n) => n);
const plain = (arrays) => Object.entries(arrays).map(([key, { shape, storage }]) => [key, shape, storage.join()]);

function expected(keys, { origin, shape, stride }) {
  const elements = range(shape[0]).flatMap((row) =>
    range(shape[1]).map((column) => (origin[0] + row * stride[0]) * SHAPE[1] + origin[1] + column * stride[1]),
  );
  return keys.map((key) => {
    const [inner, valueAt] = MEMBERS[key];
    const items = range(sizeOf(inner));
    return [key, [...shape, ...inner], elements.map((i) => items.map((k) => valueAt(i, k))).join()];
  });
}

const WHOLE = { origin: [0, 0], shape: SHAPE, stride: [1, 1] };
const along = (length) =>
  fc.tuple(fc.nat(length - 1), fc.nat(40), fc.integer({ min: 1, max: 9 })).map(([origin, most, stride]) => {
    return { origin, stride, shape: Math.min(most, Math.ceil((length - origin) / stride)) };
  });
const sections = fc
  .tuple(...SHAPE.map(along))
  .map(([a, b]) => ({ origin: [a.origin, b.origin], shape: [a.shape, b.shape], stride: [a.stride, b.stride] }));

describe.each(STORAGES)('the members of a %s compound', (name) => {
  const variable = file.variable(name);

  it('read whole as columns', async () => {
    const wanted = expected(Object.keys(MEMBERS), WHOLE);
    expect(plain(variable.readMembersSync())).toEqual(wanted);
    expect(plain(await variable.readMembers(['time', 'name']))).toEqual([wanted[0], wanted[6]]);
  });

  it('read in any section and any choice', () => {
    const keys = fc.shuffledSubarray(Object.keys(MEMBERS), { minLength: 1 });
    const property = fc.property(keys, sections, (chosen, section) => {
      expect(plain(variable.readMembersSync(chosen, section))).toEqual(expected(chosen, section));
    });
    fc.assert(property, { numRuns: 30 });
  });

  it('read as variables, through views and at points', async () => {
    const grid = file.variable(`${name}.grid`);
    const valueAt = (row, column, a, b) => (row * SHAPE[1] + column) * 6 + a * 3 + b;
    const points = range(300).map((n) => [(n * 7) % 70, (n * 31) % 500, n % 2, n % 3]);
    expect([...grid.readPointsSync(points.flat()).storage]).toEqual(points.map((point) => valueAt(...point)));
    const view = await grid.slice(2, 1).flip(2).transpose(0, 2).clip(1, 5, 2).read();
    const wanted = [2, 1, 0].flatMap((b) =>
      [5, 6].flatMap((column) => range(70).map((row) => valueAt(row, column, 1, b))),
    );
    expect([...view.storage]).toEqual(wanted);
    expect(file.variable(`${name}.wind.gusts`).get([1, 2, 1, 2])).toBe((502 + 5) % 256);
    expect(file.variable(`${name}.wind`).get([0, 3, 1])).toEqual({ u: 3.5, gusts: Uint8Array.of(6, 7, 8) });
  });
});

it('gives a nested compound as all its members, and fills arrays that it is given', () => {
  const into = { 'wind.u': new Float64Array(10) };
  const arrays = file.variable('chunked').readMembersSync(['wind'], '0,1:2', { into });
  expect([Object.keys(arrays), [...into['wind.u']], arrays['wind.u'].dtype]).toEqual([
    ['wind.u', 'wind.gusts'],
    [1, 1.5, 2, 2.5, 0, 0, 0, 0, 0, 0],
    'float64',
  ]);
});

it('reads members of a scalar, of fill, in the heap, and through a dataset', () => {
  expect([...file.variable('scalar').readMembersSync().flags.storage]).toEqual([77, 78, 79, 80]);
  expect(plain(file.variable('unwritten').readMembersSync(['y'], '0:2'))).toEqual([['y', [3], '0,0,0']]);
  const dataset = NetcdfDataset.openSync(path, { onWarning() {} });
  expect(plain(dataset.variable('heaped').readMembersSync())).toEqual([
    ['n', [2], '1,2'],
    ['text', [2], 'one,two'],
  ]);
  dataset.close();
});

it('reads the columns of a compound whose store has only whole elements', () => {
  const classic = NetcdfFile.openSync(
    ncgen(
      'netcdf a { dimensions: t = unlimited; x = 2; variables: int n(t); float v(t, x); data: n = 1, 2; v = 3, 4, 5, 6; }',
    ),
  );
  classic.sendIospMessage(NetcdfFile.IOSP_MESSAGE_ADD_RECORD_STRUCTURE);
  expect(plain(classic.variable('record').readMembersSync())).toEqual([
    ['n', [2], '1,2'],
    ['v', [2, 2], '3,4,5,6'],
  ]);
  classic.close();
});

it('gives the last of many objects as it gives the first', () => {
  const values = file.variable('contiguous').readSync('0:19,:').storage;
  for (const i of [0, 9999]) {
    expect(Object.keys(values[i])).toEqual([
      'time',
      'a.b',
      'big',
      'half',
      'flags',
      'grid',
      'name',
      'wind',
      '__proto__',
    ]);
    expect(Object.getOwnPropertyDescriptor(values[i], '__proto__').value).toBe(i);
    expect([values[i].time, values[i].name, values[i].wind[1].u]).toEqual([i / 4, `n${i}`, i + 0.5]);
  }
});

it('says what is wrong with a request', async () => {
  const variable = file.variable('contiguous');
  expect(() => variable.readMembersSync(['tim'])).toThrow(netcdfError('NOT_FOUND', 'did you mean "time"'));
  expect(() => variable.readMembersSync('time')).toThrow(netcdfError('INVALID_ARGUMENT', 'a list of names'));
  expect(() => variable.readMembersSync(['time'], '70,:')).toThrow(netcdfError('INVALID_RANGE', '"contiguous"'));
  const into = { time: new Float64Array(3) };
  expect(() => variable.readMembersSync(['time'], ':,:', { into })).toThrow(netcdfError('INVALID_ARGUMENT', 'holds 3'));
  expect(() => variable.members[0].readMembersSync()).toThrow(netcdfError('TYPE_MISMATCH', 'only a compound'));
  const aborted = variable.readMembers(undefined, undefined, { signal: AbortSignal.abort() });
  await expect(aborted).rejects.toEqual(netcdfError('ABORTED'));
});

it('decodes more elements than one stage holds, whatever their members are called', async () => {
  const names = ['plain word', 'a"+b+"', 'c\\', 'd\n', '7'];
  const long = scratchPath();
  python(
    `import h5py, json, numpy as np, sys
names = json.loads(sys.argv[2]); i = np.arange(3 * 4000)
a = np.zeros(i.size, [(name, '<i4') for name in names] + [('text', 'S1000')])
for n, name in enumerate(names): a[name] = i + n
with h5py.File(sys.argv[1], 'w') as f:
  f['records'] = a.reshape(3, 4000)
  f['halves'] = (np.arange(2_200_000) % 1999).astype('f2')`,
    long,
    JSON.stringify(names),
  );
  using opened = NetcdfFile.openSync(long);
  const wanted = range(12_000).map((i) => ({ ...Object.fromEntries(names.map((name, n) => [name, i + n])), text: '' }));
  for (const { storage } of [opened.variable('records').readSync(), await opened.variable('records').read()])
    expect(JSON.stringify(storage)).toBe(JSON.stringify(wanted));
  const { storage } = opened.variable('halves').readSync(undefined, { dtype: 'float64' });
  expect([storage.length, storage.findIndex((value, i) => value !== i % 1999)]).toEqual([2_200_000, -1]);
});

it('reads members of every width and byte order as columns', () => {
  const types = ['u1', '<i2', '>i2', '<f4', '>f4', '<f8', '>f8'];
  const widths = scratchPath();
  python(
    `import h5py, numpy as np, sys
a = np.zeros(10_007, [('m%d' % n, kind) for n, kind in enumerate(sys.argv[2:])])
for n, name in enumerate(a.dtype.names): a[name] = (np.arange(a.size) + n) % 251
with h5py.File(sys.argv[1], 'w') as f: f['records'] = a`,
    widths,
    ...types,
  );
  using opened = NetcdfFile.openSync(widths);
  const columns = Object.values(opened.variable('records').readMembersSync());
  expect(columns.map(({ storage }) => storage.join())).toEqual(
    types.map((_, n) =>
      range(10_007)
        .map((i) => (i + n) % 251)
        .join(),
    ),
  );
});
