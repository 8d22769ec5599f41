import { readdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, it } from 'vitest';
import { NetcdfFile, NetcdfWriter } from '../../../../lib/index.js';
import { netcdfError } from '../../../support/errors.js';
import { ncdump, ncgen, python, runTool } from '../../../support/oracles.js';
import { scratchPath } from '../../../support/scratch.js';
import { counting, defineEveryFeature, EVERY_FEATURE_CDL, put, written } from './every-feature.js';

const valuesOf = (path, name) => {
  const file = NetcdfFile.openSync(path);
  const values = [...file.variable(name).toArray()];
  file.close();
  return values;
};
const dataOf = (path, name) => ncdump('-v', name, path).split('data:')[1].replace(/\s+/g, ' ').trim();

describe('a file with every feature', () => {
  const path = written(defineEveryFeature);

  it('is to ncdump what ncgen makes of its CDL', () => {
    expect(ncdump(path)).toBe(ncdump(ncgen(EVERY_FEATURE_CDL, 'nc4')));
  });

  it('has the storage that was asked for', () => {
    const lines = ['t:_ChunkSizes = 1, 2', 't:_Fletcher32', 't:_Shuffle', 't:_DeflateLevel = 4', ':_IsNetcdf4 = 1'];
    const header = ncdump('-hs', path);
    for (const line of [...lines, 'x:_Storage = "compact"', 'bare:_Endianness = "big"', 'time:_ChunkSizes = 512'])
      expect(header).toContain(line);
  });

  it('reads back before close what it reads after', () => {
    const out = NetcdfWriter.create(scratchPath(), { format: 'netcdf4' });
    defineEveryFeature(out);
    for (const variable of out.file.variables)
      expect([...variable.toArray()]).toEqual(valuesOf(path, variable.fullName));
    out.abort();
  });

  it('is read by h5dump, h5py, xarray and NCO, with real dimension scales', () => {
    expect(`${runTool('h5dump', ['--enable-error-stack', path])}`).toContain('DIMENSION_SCALE');
    expect(`${runTool('ncks', ['--trd', '-H', '-C', '-v', 't', '-d', 'x,20.', '-d', 'time,1', path])}`).toContain(
      't[4]=5',
    );
    const script = `import h5py, sys, warnings, xarray
warnings.simplefilter('ignore')
with h5py.File(sys.argv[1]) as f:
    deep = f['inner/deep']
    print([d[0].name for d in deep.dims], list(f['inner']), list(f['t'].attrs)[-2:], f['points'][1]['at'])
    print(h5py.h5ds.is_attached(deep.id, f['x'].id, 2), h5py.h5ds.is_attached(deep.id, f['x'].id, 1))
print(float(xarray.open_dataset(sys.argv[1]).t.sel(time='2000-01-02T12', x=20)))`;
    expect(python(script, path).split('\n')).toEqual([
      "['/time', '/inner/x', '/x'] ['deep', 'local', 'x', 'empty'] ['_FillValue', 'units'] [2.5 3.5]",
      'True False',
      '5.0',
      '',
    ]);
  });
});

it('lets the C library go on writing, through trees and heaps of every depth', () => {
  const path = written((out) => {
    defineEveryFeature(out);
    out.addDimension('step', 'unlimited');
    put(out.addVariable('long', 'int32', ['step'], { chunks: [1] }), [5000], counting(5000));
    out.addVariable('holes', 'int32', ['step', 'x'], { chunks: [1, 1], deflate: 1 }).set([100, 1], 1);
    for (const n of counting(1500)) out.addAttribute(`a${n}`, `value ${n}`, { owner: 'long' });
    for (const n of counting(30)) out.addAttribute(`huge${n}`, new Int32Array(20_000).fill(n), { owner: 'long' });
    for (const n of counting(1200)) out.addVariable(`inner/v${n}`, 'int8', ['time']);
  });
  const script = `import h5py, netCDF4, numpy, sys, warnings
warnings.simplefilter('ignore')
with netCDF4.Dataset(sys.argv[1], 'a') as f:
    long = f['long']
    assert long.ncattrs()[:1500] == [f'a{n}' for n in range(1500)] and long.a1499 == 'value 1499' and long.huge29[-1] == 29
    long[5000:5200] = range(5000, 5200)
    f['holes'][:200] = numpy.arange(600).reshape(200, 3)
    for n in range(0, 1500, 2): long.delncattr(f'a{n}')
    for n in range(300): long.setncattr(f'b{n}', n)
    long.delncattr('huge3')
    long.huger = numpy.arange(30000)
    for n in range(40): f['t'].setncattr(f'c{n}', n)
    for n in range(2, 5): f['names'][n] = f'name {n}'
    f['names'][0] = f['words'][0] = 'changed'
    f['x'][0] = 11
    f['us'][0] = 6
    f.title = 'new'
    for n in range(20): f.createVariable(f'added{n}', 'f4', ('time', 'x'))[4] = n
    f.createVariable('unused', 'i4', ('unused',))[:] = range(5)
    f.createGroup('inner/empty/new').createVariable('v', 'i4', ('time',))[0] = 3
with h5py.File(sys.argv[1], 'a') as f:
    for n in range(0, 1200, 2): del f[f'inner/v{n}']`;
  python(script, path);

  const file = NetcdfFile.openSync(path);
  const values = (name) => [...file.variable(name).toArray()];
  expect(values('long')).toEqual(counting(5200));
  expect(values('holes').slice(0, 600)).toEqual(counting(600));
  expect(values('names')).toEqual(['changed', '日本', 'name 2', 'name 3', 'name 4']);
  expect(values('words')).toEqual(['changed', '', 'none']);
  expect([values('x'), values('us'), values('unused')]).toEqual([[11, 20, 30], [6, 2, 65534], counting(5)]);
  expect([file.variable('added19').get([4, 2]), file.variable('inner/empty/new/v').get([0])]).toEqual([19, 3]);
  const long = file.variable('long');
  expect(long.attributes.length).toBe(750 + 29 + 300 + 1);
  expect([long.findAttribute('a1499').text, long.findAttribute('huger').length]).toEqual(['value 1499', 30_000]);
  expect([file.variable('t').attributes.length, file.findGroup('inner').variables.length]).toEqual([42, 602]);
  expect(file.findAttribute('title').text).toBe('new');
  file.close();
});

it('writes each filter so that HDF5 undoes it', () => {
  const storages = {
    zstd: { zstd: 3, shuffle: true },
    bzip2: { bzip2: 9, fletcher32: true },
    szip: { filters: [{ id: 4, parameters: [32, 8] }] },
    blosc: { filters: [{ id: 32001, parameters: [0, 0, 0, 0, 5, 1, 1] }] },
    reordered: { filters: [{ id: 1, parameters: [9] }, { id: 2 }, { id: 3 }] },
  };
  const path = written((out) => {
    out.addDimension('x', 5000);
    for (const [name, storage] of Object.entries(storages))
      put(out.addVariable(name, 'int32', ['x'], { chunks: [2048], ...storage }), [5000], counting(5000));
  });
  // The system's HDF5 has no plug-ins, so their libraries decode a chunk themselves.
  const script = `import bz2, ctypes, h5py, numpy, sys
f, wanted, out = h5py.File(sys.argv[1]), numpy.arange(5000, dtype='i4'), ctypes.create_string_buffer(8192)
first, size = wanted[:2048], ctypes.c_size_t
chunk = lambda name: f[name].id.read_direct_chunk((0,))[1]
steps = lambda name: [(step[0], *step[2]) for p in [f[name].id.get_create_plist()] for step in map(p.get_filter, range(p.get_nfilters()))]
for name in 'szip', 'reordered': print((f[name][:] == wanted).all(), steps(name))
print(bz2.decompress(chunk('bzip2'))[:-4] == first.tobytes(), steps('bzip2'))
ctypes.CDLL('libzstd.so.1').ZSTD_decompress(out, size(8192), chunk('zstd'), size(len(chunk('zstd'))))
print(out.raw == first.view('u1').reshape(-1, 4).T.tobytes(), steps('zstd'))
ctypes.CDLL('libblosc.so.1').blosc_decompress_ctx(chunk('blosc'), out, size(8192), 1)
print(out.raw == first.tobytes(), steps('blosc'))
f = h5py.File('memory', 'w', driver='core', backing_store=False)
f.create_dataset('szip', data=wanted, chunks=(2048,), compression='szip', compression_opts=('nn', 8))
print(True, steps('szip'))`;
  const [szip, ...lines] = python(script, path).trim().split('\n');
  expect(lines).toEqual([
    'True [(1, 9), (2, 4), (3,)]',
    'True [(3,), (307, 9)]',
    'True [(2, 4), (32015, 3)]',
    'True [(32001, 2, 2, 4, 8192, 5, 1, 1)]',
    szip,
  ]);
});

it('rounds to significant bits as the C library does', () => {
  const path = written((out) => {
    out.addDimension('x', 3);
    put(out.addVariable('v', 'float32', ['x'], { significantBits: 9 }), [2], [Math.PI, -1234.567]);
  });
  const cdl = `netcdf test { dimensions: x = 3; variables: float v(x); v:_QuantizeBitRoundNumberOfSignificantBits = 9;
    data: v = 3.140625, -1234, _; }`;
  expect(ncdump(path)).toBe(ncdump(ncgen(cdl, 'nc4')));
});

it('chooses the chunks of the C library, but none that are tiny', () => {
  const dimensions = { t: 'unlimited', y: 1801, x: 3600, two: 2 };
  const path = written((out) => {
    for (const [name, length] of Object.entries(dimensions)) out.addDimension(name, length);
    out.addVariable('map', 'float32', ['t', 'y', 'x']);
    out.addVariable('bounds', 'float64', ['t', 'two']);
  });
  const theirs = ncgen(
    'netcdf x { dimensions: t = unlimited; y = 1801; x = 3600; variables: float map(t, y, x); }',
    'nc4',
  );
  const header = ncdump('-hs', path);
  expect(header).toContain(/map:_ChunkSizes.*/.exec(ncdump('-hs', theirs))[0]);
  expect(header).toContain('bounds:_ChunkSizes = 256, 2');
});

it.each([{}, { chunks: [2] }])('takes a _FillValue that comes after values, in storage %o', (storage) => {
  const path = written((out) => {
    out.addDimension('x', 5);
    const v = out.addVariable('v', 'uint8', ['x'], storage);
    v.writeSync('0:2:2', [255, 1]);
    out.sync();
    out.addAttribute('_FillValue', 9, { owner: v });
  });
  expect(dataOf(path, 'v')).toBe('v = 255, _, 1, _, _ ; }');
});

it('builds a large contiguous variable from records, parts of them and fill, across a sync', () => {
  const length = 100_000;
  const record = (n) => Int32Array.from(counting(length, n * length));
  const path = written((out) => {
    out.addDimension('y', 5);
    out.addDimension('x', length);
    const v = out.addVariable('v', 'int32', ['y', 'x'], { attributes: { _FillValue: -1 } });
    v.set([1, 7], 0);
    v.writeSync('1,:', record(1));
    v.writeSync('4,:', record(4));
    out.sync();
    v.writeSync('2,:', Float64Array.from(record(2)));
    v.writeSync(
      '0,0:99999:2',
      record(0).filter((value) => value % 2 === 0),
    );
  });
  const script = `import h5py, numpy, sys
wanted = numpy.arange(500000).reshape(5, -1)
wanted[3] = wanted[0, 1::2] = -1
print((h5py.File(sys.argv[1])['v'][:] == wanted).all())`;
  expect(python(script, path)).toBe('True\n');
});

it('stores nothing for what is not written, even past 4 GiB', () => {
  const path = written(
    (out) => {
      out.addDimension('x', 6e9);
      out.addVariable('never', 'float64', ['x'], { fill: true });
      out.addVariable('sparse', 'int8', ['x']).set([6e9 - 1], 7);
      out.addVariable('after', 'string').set([], 'far');
    },
    { fill: false },
  );
  const script = `import h5py, sys; f = h5py.File(sys.argv[1]); print(f['never'][5], f['sparse'][-2:], f['after'][()])`;
  expect(python(script, path)).toBe("9.969209968386869e+36 [0 7] b'far'\n");
  expect(statSync(path).blocks * 512).toBeLessThan(2 ** 22);
});

it('reuses its space, so that a sync after each record does not bloat the file', () => {
  const sizeWith = (syncs) =>
    statSync(
      written((out) => {
        out.addDimension('t', 'unlimited');
        const v = out.addVariable('v', 'float64', ['t'], { deflate: 1 });
        for (const n of counting(40)) {
          v.set([n], n);
          if (syncs) out.sync();
        }
      }),
    ).size;
  expect(sizeWith(true)).toBeLessThan(3 * sizeWith(false));
});

it('keeps to the classic model when asked', () => {
  const define = (out) => {
    out.addDimension('t', 'unlimited');
    out.addVariable('v', 'int16', ['t'], { deflate: 1 }).set([1], 3);
    expect(() => out.addDimension('u', 'unlimited')).toThrow(netcdfError('UNSUPPORTED', 'second unlimited'));
    expect(() => out.addVariable('w', 'uint8')).toThrow(netcdfError('UNSUPPORTED', 'variable "w"'));
    expect(() => out.addGroup('g')).toThrow(netcdfError('UNSUPPORTED', 'group "g"'));
  };
  const path = written(define, { format: 'netcdf4-classic' });
  expect([ncdump('-k', path), dataOf(path, 'v')]).toEqual(['netCDF-4 classic model\n', 'v = _, 3 ; }']);
});

describe('refuses at once, and goes on', () => {
  const pair = { kind: 'compound', name: 'pair', members: [{ name: 'a', type: 'int8', shape: [2] }] };
  const variable = (type, dimensions, options) => (out) => out.addVariable('v', type, dimensions, options);
  const twins = ['a', 'b'].map((name) => ({ name, value: 1 }));
  it.each([
    ['chunks past a dimension', variable('int8', ['x'], { chunks: [4] }), 'INVALID_ARGUMENT', 'up to [3]'],
    ['a huge chunk', variable('int8', ['t'], { chunks: [2 ** 32] }), 'TOO_LARGE', '2 GiB'],
    ['contiguous records', variable('int8', ['t'], { layout: 'contiguous' }), 'INVALID_ARGUMENT', 'unlimited'],
    ['a level out of range', variable('int8', ['x'], { deflate: 10 }), 'INVALID_ARGUMENT', '0 to 9'],
    ['compressed strings', variable('string', ['x'], { deflate: 1 }), 'UNSUPPORTED', 'strings'],
    ['rounded integers', variable('int8', ['x'], { significantBits: 3 }), 'TYPE_MISMATCH', 'floats'],
    ['a type that was not added', variable({ ...pair }, []), 'NOT_FOUND', 'addType'],
    ['a reserved attribute', (out) => out.addAttribute('CLASS', 'x'), 'INVALID_ARGUMENT', 'for itself'],
    ['a group named like a dimension', (out) => out.addGroup('x'), 'ALREADY_EXISTS', '"x"'],
    [
      'an enum with one value twice',
      (out) => out.addType({ kind: 'enum', name: 'e', base: 'int8', members: twins }),
      'INVALID_ARGUMENT',
      'own whole number',
    ],
    ['a missing member', (out) => out.variable('p').set([0], {}), 'TYPE_MISMATCH', 'member "a"'],
    ['a member too short', (out) => out.variable('p').set([0], { a: [1] }), 'TYPE_MISMATCH', '2 values'],
    ['a member out of range', (out) => out.variable('p').set([0], { a: [1, 128] }), 'VALUE_OUT_OF_RANGE', '128'],
    ['a NUL in a string', (out) => out.addAttribute('s', ['a\0b']), 'VALUE_OUT_OF_RANGE', 'NUL'],
  ])('%s', (_, step, code, message) => {
    const path = written((out) => {
      out.addDimension('x', 3);
      out.addDimension('t', 'unlimited');
      out.addVariable('p', out.addType(pair), ['t']);
      expect(() => step(out)).toThrow(netcdfError(code, message));
    });
    expect(ncdump(path)).toMatch(/\(0 currently\)\nvariables:\n\tpair p\(t\) ;\ndata:\n}/);
    expect(readdirSync(dirname(path))).toEqual(['test.nc']);
  });
});

it('writes contiguous values of many megabytes, which other threads help with, as netCDF4-python reads them', () => {
  const length = 9_000_001;
  const values = new Int32Array(length);
  for (let n = 0; n < length; n++) values[n] = n;
  const path = written((out) => {
    out.addVariable('odd', 'int8', [out.addDimension('three', 3)]).writeSync(undefined, [1, 2, 3]);
    out.addVariable('v', 'int32', [out.addDimension('n', length)]).writeSync(undefined, values);
  });
  const script = `import netCDF4, numpy, sys
f = netCDF4.Dataset(sys.argv[1]); print(f['odd'][:], numpy.array_equal(f['v'][:], numpy.arange(${length})))`;
  expect(python(script, path)).toBe('[1 2 3] True\n');
});
