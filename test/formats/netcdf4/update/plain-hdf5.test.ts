import { chmodSync, copyFileSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { NetcdfFile, NetcdfWriter } from '../../../../lib/index.js';
import { corpusFiles, hasCorpus } from '../../../support/corpus.js';
import { netcdfError } from '../../../support/errors.js';
import { ncdump, runTool } from '../../../support/oracles.js';
import { scratchFolder, scratchPath } from '../../../support/scratch.js';
import { differencesByH5py, VIEW } from './h5py-view.js';
import { PythonSession } from './python-session.js';
import { touchEverything } from './touch.js';

const python = new PythonSession();
beforeAll(() => python.run(VIEW));
afterAll(() => python.close());

/** Copies files, changes every object of each twice, and gives the pairs. */
function touched(originals: string[]) {
  const folder = scratchFolder();
  return originals.map((original) => {
    const copy = join(folder, basename(original));
    copyFileSync(original, copy);
    chmodSync(copy, 0o644);
    const { ino } = statSync(copy);
    touchEverything(copy);
    touchEverything(copy);
    expect([original, statSync(copy).ino]).toEqual([original, ino]);
    return [original, copy] as const;
  });
}

const EVERYTHING = `def everything(f, narrow):
    v = f.create_dataset('v', data=numpy.arange(12).reshape(3, 4))
    f['soft'] = h5py.SoftLink('/v'); f['dangling'] = h5py.SoftLink('/none'); f['outside'] = h5py.ExternalLink('other.h5', '/x')

    f['half'] = numpy.ones(2, 'f2')
    f['table'] = numpy.array([(1, b'one'), (2, b'two')], [('n', 'i4'), ('name', 'S5')])
    f['again'] = f['table']
    f['nothing'] = h5py.Empty('f4')
    f['kind'] = numpy.dtype([('a', 'i2'), ('b', 'f8')])
    f.create_dataset('typed', (2,), f['kind'])
    f.create_dataset('words', data=['a', 'bc', 'def'], dtype=h5py.string_dtype(), chunks=(2,), compression=1)
    f.create_dataset('roomy', data=[1, 2], maxshape=(9,))
    f.attrs['matrix'] = numpy.eye(2); f['half'].attrs['CLASS'] = 'IMAGE'; v.attrs['self'] = v.ref
    f.id.set_comment(b'v', b'a comment')
    f.id.links.create_hard(b'caf\\xe9', f.id, b'half')
    many = f.create_group('many', track_order=True)
    for n in range(140, 0, -1): many[f'd{n}'] = n; many.attrs[f'a{n}'] = many[f'd{n}'].ref if n < 3 else n
    for n in range(270): f['half'].attrs[f'a{n}'] = n
    f.create_dataset('refs', data=[v.ref, many.ref, f.ref, h5py.Reference()], dtype=h5py.ref_dtype, chunks=(2,), compression=1)
    if not narrow: f.create_dataset('regions', data=[v.regionref[1:, 2:]], dtype=h5py.regionref_dtype)
    f.create_dataset('pairs', data=numpy.array([(1, v.ref)], [('n', 'i4'), ('to', h5py.ref_dtype)]))
    f['x'] = [1., 2, 3]; f['x'].make_scale('x'); f['y'] = [4., 5, 6]; f['y'].make_scale('y')
    v.dims[0].attach_scale(f['x']); v.dims[0].attach_scale(f['y'])
    big = numpy.arange(3000).reshape(100, 30)
    for filters in {}, {'compression': 1, 'shuffle': True}:
        for name, options in {'single': {'chunks': (100, 30)}, 'fixed': {'chunks': (1, 7)}, 'growing': {'chunks': (1, 7), 'maxshape': (None, 30)},
                'widening': {'chunks': (3, 7), 'maxshape': (100, None)}, 'both': {'chunks': (1, 7), 'maxshape': (None, None)}}.items():
            f.create_dataset(name + str(len(filters)), data=big, **options, **filters)
    for name, setting in {'implicit': lambda p: (p.set_chunk((7, 7)), p.set_alloc_time(h5py.h5d.ALLOC_TIME_EARLY)), 'compact': lambda p: p.set_layout(h5py.h5d.COMPACT)}.items():
        p = h5py.h5p.create(h5py.h5p.DATASET_CREATE); setting(p)
        h5py.Dataset(h5py.h5d.create(f.id, name.encode(), h5py.h5t.STD_I64LE, h5py.h5s.create_simple(big.shape), p))[...] = big
def make(path, **options):
    with h5py.File(path, 'w', **options) as f: everything(f, False)
    with h5py.File(path, 'r+') as f: f['gone'] = numpy.arange(999); f['stays'] = 1; del f['gone']
def make_narrow(path, address, length):
    p = h5py.h5p.create(h5py.h5p.FILE_CREATE); p.set_sizes(address, length)
    with h5py.File(h5py.h5f.create(path.encode(), fcpl=p)) as f: everything(f, True)`;

const KINDS = {
  oldest: '',
  newest: "libver='latest'",
  ordered: 'track_order=True',
  'user-block': 'userblock_size=1024',
  'free-space': "fs_strategy='fsm', fs_persist=True",
  paged: "libver='latest', fs_strategy='page', fs_persist=True",
};

it('keeps all that netCDF has no place for, in every kind of file, and h5py can go on', async () => {
  const folder = scratchFolder();
  const making = Object.entries(KINDS).map(([name, options]) => `make('${folder}/${name}.h5', ${options})`);
  const narrow = ['4, 4', '4, 8', '8, 4'].map((sizes) => `make_narrow('${folder}/${sizes}.h5', ${sizes})`);
  making.push(...narrow);
  await python.run(`${EVERYTHING}\n${making.join('\n')}`);
  // h5py can set neither shared messages nor the width of trees.
  const repack = (name: string, ...flags: string[]) => {
    runTool('h5repack', [...flags, `${folder}/plain.h5`, `${folder}/${name}.h5`]);
    return name;
  };
  await python.run(`with h5py.File('${folder}/plain.h5', 'w') as f:
    f['x'] = numpy.arange(99); f['x'].make_scale()
    for n in range(3): d = f.create_dataset(f'd{n}', data=numpy.arange(99), chunks=(1,), compression=1); d.attrs['a'] = [1, 2]; d.dims[0].attach_scale(f['x'])`);
  const shared = ['dspace', 'dtype', 'fill', 'pline', 'attr'].map((kind) => `--ssize=1:${kind}`);
  const names = [...Object.keys(KINDS), '4, 4', '4, 8', '8, 4', repack('shared', '-L', ...shared)];
  const pairs = touched(names.map((name) => `${folder}/${name}.h5`));
  expect(differencesByH5py(pairs)).toEqual(pairs.map(() => []));
}, 120_000);

it.skipIf(!hasCorpus)(
  'changes nothing else in any file of the corpus',
  () => {
    const pairs = touched([...corpusFiles('hdf5'), ...corpusFiles('netcdf4')]);
    expect(differencesByH5py(pairs).flatMap((found, n) => found.map((one) => `${pairs[n][0]}: ${one}`))).toEqual([]);
  },
  240_000,
);

describe('a plain file', () => {
  async function made(code: string, options = '') {
    const path = scratchPath('plain.h5');
    await python.run(`with h5py.File('${path}', 'w', ${options}) as f:\n    ${code}`);
    return path;
  }
  const ask = (path: string, expression: string) =>
    python.run(`with h5py.File('${path}') as f: result = ${expression}`);
  const NAMES = '{n: list(o.attrs) for n, o in [("/", f), *f.items()]}';

  it.each(['', "libver='latest'"])('stays plain, and grows only where it is written (%s)', async (options) => {
    const path = await made(
      "for n in 'ab': f.create_dataset(n, data=numpy.ones((2, 3)), maxshape=(None, 3), fillvalue=5)",
      options,
    );
    const out = NetcdfWriter.open(path);
    out.appendSync({ a: [7, 8, 9] });
    out.addVariable('c', 'int8', [out.variable('a').dimensions[1]]).writeSync(':', [1, 2, 3]);
    out.renameVariable('b', 'd');
    out.close();
    expect(await ask(path, `[${NAMES}, f['a'][2].tolist(), f['c'][:].tolist(), f['d'].shape]`)).toEqual([
      { '/': [], a: [], c: [], d: [] },
      [7, 8, 9],
      [1, 2, 3],
      [2, 3],
    ]);
  });

  it('gets scales only for the dimensions that are given names, and those beside them', async () => {
    const path = await made("f['a'] = numpy.ones((2, 3)); f['b'] = numpy.ones(5)");
    const out = NetcdfWriter.open(path);
    out.renameDimension('phony_dim_0', 'y');
    out.close();
    const scale = ['CLASS', 'NAME', 'REFERENCE_LIST'];
    expect(await ask(path, NAMES)).toEqual({ '/': [], a: ['DIMENSION_LIST'], b: [], y: scale, phony_dim_1: scale });
    expect(ncdump('-h', path)).toContain('double a(y, phony_dim_1)');
  });

  it('with addresses of four bytes takes records, dimensions and strings', async () => {
    const path = scratchPath('narrow.h5');
    await python.run(`p = h5py.h5p.create(h5py.h5p.FILE_CREATE); p.set_sizes(4, 4)
with h5py.File(h5py.h5f.create(b'${path}', fcpl=p)) as f: f.create_dataset('a', (0,), 'i4', chunks=(2,), maxshape=(None,))`);
    for (let n = 0; n < 6; n++) NetcdfWriter.appendSync(path, { a: new Int32Array(n < 5 ? 1 : 300).fill(n) });
    const out = NetcdfWriter.open(path);
    out.addDimension('g', 2);
    out.addVariable('s', 'string', ['g'], { attributes: { names: ['b', 'c'] } }).set([1], 'text');
    out.addAttribute('long', new Float64Array(9000).fill(1));
    out.close();
    const asked =
      "[int(f['a'][:].sum()), f['s'].asstr()[:].tolist(), f['s'].attrs['names'].tolist(), f['s'].dims[0][0].name, f.attrs['long'].sum()]";
    expect(await ask(path, asked)).toEqual([1510, ['', 'text'], ['b', 'c'], '/g', 9000]);
  });

  it('keeps the type and the shape of an attribute that is renamed', async () => {
    const path = await made("f.attrs['m'] = numpy.eye(2, dtype='>f2'); f.attrs['s'] = 'text'");
    const out = NetcdfWriter.open(path);
    out.renameAttribute('m', 'a longer name, é');
    out.renameAttribute('s', 't');
    out.close();
    expect(
      await ask(path, "[f.attrs['a longer name, é'].tolist(), f.attrs['a longer name, é'].dtype.str, f.attrs['t']]"),
    ).toEqual([
      [
        [1, 0],
        [0, 1],
      ],
      '>f2',
      'text',
    ]);
  });

  it('takes strings of fixed length, and writes under either name of a dataset', async () => {
    const path = await made(
      "f['s'] = numpy.array([b'one', b'two'], 'S4'); f['v'] = [1, 2, 3]; f['w'] = f['v']; f['h'] = numpy.ones(1, 'f2')",
    );
    const out = NetcdfWriter.open(path);
    out.variable('s').set([1], 'four');
    expect(() => out.variable('s').set([0], 'three')).toThrow(netcdfError('VALUE_OUT_OF_RANGE', '4 bytes'));
    expect(() => out.variable('h').set([0], 2)).toThrow(netcdfError('UNSUPPORTED', 'HDF5 type'));
    out.variable('v').set([0], 7);
    out.variable('w').set([1], 8);
    out.removeVariable('v');
    out.close();
    expect(await ask(path, "[list(f), f['s'].asstr()[:].tolist(), f['w'][:].tolist()]")).toEqual([
      ['h', 's', 'w'],
      ['one', 'four'],
      [7, 8, 3],
    ]);
  });

  it('refuses a name that a link which netCDF does not show has, and stays as it was', async () => {
    const path = await made("f['v'] = h5py.SoftLink('/none')");
    const before = readFileSync(path);
    const out = NetcdfWriter.open(path);
    out.addVariable('v', 'int8').set([], 1);
    expect(() => out.close()).toThrow(netcdfError('ALREADY_EXISTS', 'link'));
    expect(readFileSync(path).equals(before)).toBe(true);
  });

  it.each([[[4_500_001]], [[3, 1501, 1000]], [[2, 2_250_007]]])(
    'changes a value of contiguous %j without a copy of the rest',
    async (shape) => {
      const counting = `numpy.arange(numpy.prod([${shape}]), dtype='i4').reshape([${shape}])`;
      const path = await made(`f['v'] = ${counting}; f['after'] = [1, 2]`);
      const { size } = statSync(path);
      const reader = NetcdfFile.openSync(path);
      const out = NetcdfWriter.open(path);
      const index = shape.map(() => 1);
      out.variable('v').set(index, -1);
      out.close();
      expect(statSync(path).size - size).toBeLessThan(shape[0] === 2 ? 0.51 * size : 2 ** 20);
      expect(reader.variable('v').get(index)).toBeGreaterThan(0);
      reader.close();
      await python.run(`with h5py.File('${path}', 'r+') as f: f['v'][(-1,) * ${shape.length}] = -2`);
      expect(await ask(path, `[numpy.argwhere(f['v'][:] != ${counting}).tolist(), f['after'][:].tolist()]`)).toEqual([
        [index, shape.map((n) => n - 1)],
        [1, 2],
      ]);
    },
  );

  it('lets h5py shrink and regrow a dataset whose tree we have changed', async () => {
    const path = await made(
      "f.create_dataset('v', data=numpy.ones((400, 12), 'i4'), chunks=(1, 1), maxshape=(None, None))",
    );
    for (let round = 0; round < 3; round++) {
      const out = NetcdfWriter.open(path);
      for (let row = round; row < 400; row += 11) out.variable('v').set([row, row % 12], 1);
      out.appendSync({ v: new Int32Array(12 * 30).fill(1) });
      out.close();
      await python.run(`with h5py.File('${path}', 'r+') as f:
    v = f['v']; v.resize((${410 - round}, 1 + ${round})); v.resize((420, 12))
    for column in range(11, -1, -1): v[:, column] = 1; f.flush()`);
      expect(await ask(path, "[int(f['v'][:].sum()), f['v'].id.get_num_chunks(), len(view(f))]")).toEqual([
        5040, 5040, 7,
      ]);
    }
  });
});
