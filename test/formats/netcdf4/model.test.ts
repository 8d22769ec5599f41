import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { NetcdfFile } from '../../../lib/file/netcdf-file.js';
import { IospMessage } from '../../../lib/formats/provider.js';
import { netcdfError } from '../../support/errors.js';
import { ncdump, ncgen, python } from '../../support/oracles.js';
import { scratchFolder } from '../../support/scratch.js';
import { describeWith, expectSameAsLibnetcdf } from '../hdf5/oracles.js';

const folder = scratchFolder();
const pathOf = (name) => join(folder, name);
python(
  `
import os, sys, h5py, netCDF4, numpy as np
os.chdir(sys.argv[1])
with netCDF4.Dataset('shapes.nc', 'w') as f:
    for name, length in [('z', 2), ('T', None), ('unused', None), ('y', 3), ('U', None), ('name', 2), ('letters', 4)]:
        f.createDimension(name, length)
    f.createVariable('y', 'f4', ('y',))[:] = [1, 2, 3]
    f.createVariable('a', 'i4', ('T',))[:4] = [1, 2, 3, 4]
    f.createVariable('b', 'i4', ('T',))[:1] = [5]
    f.createVariable('T', 'f8', ('T',), fill_value=-1)[:2] = [0, 1]
    f.createVariable('unfilled', '>i2', ('T',), fill_value=False, endian='big')[:1] = [5]
    f.createVariable('words', str, ('T',))[0] = 'first'
    f.createVariable('never', 'f4', ('T', 'y'))
    f.createVariable('never_fixed', 'i2', ('y',))
    f.createVariable('z', 'i1', ('y',))[:] = [7, 8, 9]
    f.createVariable('name', 'S1', ('name', 'letters'))[:] = 'x'
    f.createVariable('__proto__', 'u8', ())[...] = 2**63 + 1
    g = f.createGroup('later').createGroup('inner')
    g.createDimension('x', 5)
    g.createVariable('longest', 'i2', ('U', 'x'))[:6] = 1
    f.createGroup('earlier').createDimension('y', 7)
    f['earlier'].createVariable('shadowed', 'f4', ('y',))[:] = 2
    f.createVariable('short', 'i2', ('U',))[:2] = 3
with netCDF4.Dataset('square.nc', 'w') as f:
    f.createDimension('T', None)
    f.createVariable('v', 'i8', ('T', 'T'))[:2, :3] = [[1, 2, 3], [4, 5, 6]]
with h5py.File('phony.h5', 'w') as f:
    f['square'] = np.zeros((3, 3))
    f['also'] = np.zeros((2, 3))
    f['g/inner'] = np.zeros((3, 4))
    f['g/h/innermost'] = np.zeros(3)
    f['empty'] = np.zeros(0)
    f.create_dataset('growing', (3,), maxshape=(None,))
    f['scale'] = np.arange(2.0)
    f['scale'].make_scale()
with h5py.File('misfit.h5', 'w') as f:
    f['x'] = np.arange(2)
    f['x'].make_scale()
    f['v'] = np.arange(6).reshape(3, 2)
    f['v'].dims[0].attach_scale(f['x'])
    f['v'].dims[1].attach_scale(f['x'])
`,
  folder,
);

describe('dimensions', () => {
  const compared = ['shapes.nc', 'phony.h5'].map(pathOf);
  const expected = describeWith('netcdf4', compared);

  it.each(compared)('are as the C library shows them in %s', async (path) => {
    using file = NetcdfFile.openSync(path);
    await expectSameAsLibnetcdf(file, expected[path]);
  });

  it('are the same objects whichever way they are reached', () => {
    using file = NetcdfFile.openSync(pathOf('shapes.nc'));
    const [short, z] = [file.variable('short'), file.variable('z')];
    expect(short.shape).toEqual([6]);
    expect(short.dimensions[0]).toBe(file.variable('later/inner/longest').dimensions[0]);
    expect(file.findDimension('U')).toBe(short.dimensions[0]);
    expect(file.variables).toContain(z);
    expect(file.findVariable('unused')).toBeUndefined();
    expect(file.findVariable('_nc4_non_coord_z')).toBeUndefined();
  });

  it('pad a variable that uses one unlimited dimension twice', () => {
    using file = NetcdfFile.openSync(pathOf('square.nc'));
    const fill = -9223372036854775806n;
    expect([...file.variable('v').toArray()]).toEqual([1n, 2n, 3n, 4n, 5n, 6n, fill, fill, fill]);
  });

  it('may lie in another branch', () => {
    const cdl = 'netcdf t { group: a { dimensions: d = 1; } group: b { variables: int v(/a/d); } }';
    using file = NetcdfFile.openSync(ncgen(cdl, 'nc4'));
    expect(file.variable('b/v').dimensions[0]).toBe(file.findDimension('a/d'));
  });

  it('are phony where a scale does not fit the data', () => {
    using file = NetcdfFile.openSync(pathOf('misfit.h5'));
    expect(file.variable('v').dimensions.map(({ name, length }) => `${name}=${length}`)).toEqual([
      'phony_dim_1=3',
      'x=2',
    ]);
  });
});

describe('user types', () => {
  const path = ncgen(
    `netcdf types {
    types:
      ubyte enum sky {clear = 0, cloudy = 200};
      opaque(3) blob;
      int(*) list;
      compound wind {float u; short gusts(2, 2);};
      compound report {wind w; sky s; string station; blob b; list counts;};
    dimensions: n = 3; T = UNLIMITED;
    variables:
      report r(n);
        wind r:calm = {0, {1, 2, 3, 4}};
        list r:lists = {1, 2}, {};
      string names(n);
        string names:two = "a", NIL;
    data:
      r = {{1.5, {1, 2, 3, 4}}, clear, "one", 0x010203, {1}},
          {{2.5, {5, 6, 7, 8}}, cloudy, "two", 0x040506, {}},
          {{3.5, {9, 10, 11, 12}}, clear, "three", 0x070809, {3, 3, 3}};
      names = "x", NIL, "";
    group: g {
      types: wind(*) winds;
      variables: winds history; sky now;
      data: history = {{7, {1, 1, 1, 1}}}; now = cloudy;
    }
    }`,
    'nc4',
  );

  it('belong to their groups, and are shared by identity', () => {
    using file = NetcdfFile.openSync(path);
    const [sky, blob, list, wind, report] = file.rootGroup.types;
    expect([sky, blob, list]).toEqual([
      {
        kind: 'enum',
        name: 'sky',
        base: 'uint8',
        members: [
          { name: 'clear', value: 0 },
          { name: 'cloudy', value: 200 },
        ],
      },
      { kind: 'opaque', name: 'blob', size: 3 },
      { kind: 'vlen', name: 'list', base: 'int32' },
    ]);
    expect(file.variable('r').type).toBe(report);
    expect(report.members[0].type).toBe(wind);
    expect(file.variable('g/now').type).toBe(sky);
    expect(file.findGroup('g').types).toEqual([file.variable('g/history').type]);
    expect(file.variable('g/history').type.base).toBe(wind);
  });

  it('give nested values, in variables and attributes', () => {
    using file = NetcdfFile.openSync(path);
    const r = file.variable('r');
    expect(r.get([1])).toEqual({
      w: { u: 2.5, gusts: Int16Array.of(5, 6, 7, 8) },
      s: 200,
      station: 'two',
      counts: new Int32Array(0),
      b: Uint8Array.of(4, 5, 6),
    });
    expect(r.findAttribute('calm').value).toEqual({ u: 0, gusts: Int16Array.of(1, 2, 3, 4) });
    expect(r.findAttribute('lists').values).toEqual([Int32Array.of(1, 2), new Int32Array(0)]);
    expect(file.variable('g/history').get([])).toEqual([{ u: 7, gusts: Int16Array.of(1, 1, 1, 1) }]);
    expect(() => r.readSync(undefined, { dtype: 'float32' })).toThrow(netcdfError('TYPE_MISMATCH'));
  });

  it('take member selectors and the structure iterator', async () => {
    using file = NetcdfFile.openSync(path);
    expect(file.readSectionSync('r(1:2).w.gusts(1,:)').storage).toEqual(Int16Array.of(7, 8, 11, 12));
    expect((await file.readSection('r(0:2:2).station')).storage).toEqual(['one', 'three']);
    expect([...file.getStructureIterator('r', 1)].map(({ w }) => w.u)).toEqual([1.5, 2.5, 3.5]);
  });

  it('tell null strings from empty ones only when asked to', () => {
    using plain = NetcdfFile.openSync(path);
    expect(plain.variable('names').toArray()).toEqual(['x', '', '']);
    using kept = NetcdfFile.openSync(path, { iospMessage: IospMessage.keepNullStrings });
    expect(kept.variable('names').toArray()).toEqual(['x', undefined, '']);
    expect(kept.variable('names').findAttribute('two').values).toEqual(['a', undefined]);
  });
});

it.each(['nc4', 'nc7'])('offers what ncdump -s prints of a file of kind %s', (kind) => {
  const path = ncgen('netcdf s { dimensions: x = 1; variables: int v(x); }', kind);
  using file = NetcdfFile.openSync(path);
  expect(file.format).toBe(kind === 'nc4' ? 'netcdf4' : 'netcdf4-classic');
  expect(file.globalAttributes).toEqual([]);
  const header = ncdump('-hs', path);
  for (const name of ['_NCProperties', '_SuperblockVersion', '_IsNetcdf4']) {
    const { value } = file.iosp.hiddenAttributes().find((attribute) => attribute.name === name);
    expect(header).toContain(`:${name} = ${JSON.stringify(value)} ;`);
  }
});
