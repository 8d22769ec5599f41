import { existsSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { NetcdfDataset } from '../../lib/index.js';
import { corpusFiles, eachCorpusFile } from '../support/corpus.js';
import { ncgen, python } from '../support/oracles.js';
import { scratchFolder } from '../support/scratch.js';

const _ = 'missing';

/** ncgen converts `_FillValue` to the variable's type, so the cases write it under another name of the same length. */
function open(type, attributes, data, options = {}) {
  const declarations = attributes.map((attribute) => `v:${attribute.replace('_FillValue', 'XFillValue')};`).join(' ');
  const cdl = `netcdf x { dimensions: n = ${data.split(',').length}; variables: ${type} v(n); ${declarations} data: v = ${data}; }`;
  const bytes = readFileSync(ncgen(cdl, type.endsWith('64') ? 'nc4' : 'classic'));
  if (bytes.includes('XFillValue')) bytes.write('_', bytes.indexOf('XFillValue'));
  const dataset = NetcdfDataset.openInMemory('x.nc', bytes, { onWarning() {}, ...options });
  return { dataset, v: dataset.variable('v') };
}

it.each([
  [
    'short',
    ['_Unsigned = "true"', '_FillValue = -1s', 'valid_range = 0s, -6s'],
    '1, -7, -3, -1',
    'uint16',
    [1, 65529, _, _],
  ],
  ['byte', ['_Unsigned = "TRUE"', 'scale_factor = 0.5f', 'add_offset = 1.f'], '-56, 0', 'float32', [101, 1]],
  ['short', ['scale_factor = 0.1f'], '3', 'float32', [Math.fround(3 * Math.fround(0.1))]],
  ['short', ['scale_factor = 0.1', '_FillValue = 4s'], '3, 4', 'float64', [3 * 0.1, _]],
  ['double', ['scale_factor = 2.f'], '0.1', 'float64', [0.2]],
  ['short', ['scale_factor = 1000s'], '1000', 'float64', [1e6]],
  ['byte', ['valid_range = 0s, 255s'], '0, 127, -1', 'int8', [0, 127, _]],
  ['byte', [], '-127', 'int8', [-127]],
  ['short', ['valid_min = 40000'], '32767', 'int16', [_]],
  ['short', ['valid_min = 0.5', 'valid_max = 2.5'], '0, 1, 2, 3', 'int16', [_, 1, 2, _]],
  ['short', ['valid_range = 5s, 1s'], '0, 1, 5, 6', 'int16', [_, 1, 5, _]],
  ['short', ['scale_factor = -0.5f', 'valid_min = -1.f'], '3, 2, -8', 'float32', [_, -1, 4]],
  [
    'short',
    ['scale_factor = 0.1f', 'valid_range = 0.f, 0.7f'],
    '-1, 7, 8',
    'float32',
    [_, Math.fround(7 * Math.fround(0.1)), _],
  ],
  ['float', ['_FillValue = 0.f'], '-5, 0', 'float32', [-5, _]],
  ['float', ['_FillValue = -999999.f'], '-999995, -999999', 'float32', [-999995, _]],
  ['float', ['_FillValue = NaNf'], '1, NaNf', 'float32', [1, _]],
  ['float', ['missing_value = 1., 2., -999.9'], '1, 2, -999.9, 4', 'float32', [_, _, _, 4]],
  ['int', ['missing_value = "-999"'], '-999, 1', 'int32', [_, 1]],
  ['float', [], '1, _', 'float32', [1, _]],
  [
    'int64',
    ['missing_value = 9007199254740992LL'],
    '9007199254740993, 9007199254740992, _',
    'int64',
    [9007199254740993n, _, _],
  ],
])('%s with %j reads %s', async (type, attributes, data, dtype, expected) => {
  const { dataset, v } = open(type, attributes, data);
  const shown = (values) => [...values].map((value) => (v.isMissing(value) ? _ : value));
  expect(v.dtype).toBe(dtype);
  expect(shown(v.toArray())).toEqual(expected);
  expect(shown(expected.map((_value, n) => v.get([n])))).toEqual(expected);
  expect(shown((await v.flip(0).read()).storage).reverse()).toEqual(expected);
  expect([...v.toArray(new Float64Array())].map(Number.isNaN)).toEqual(expected.map((value) => value === _));
  expect(dataset.warnings).toEqual([]);
});

it.each([['_FillValue = 1.e20f'], ['valid_range = 1s'], ['missing_value = "none"'], ['scale_factor = "two"']])(
  'ignores %s, with a warning',
  (attribute) => {
    const { dataset, v } = open('short', [attribute], '0, 1');
    expect([[...v.toArray()], v.isMissing(0)]).toEqual([[0, 1], false]);
    expect(dataset.warnings).toEqual([expect.stringContaining(`x.nc: variable "v": ${attribute.split(' ')[0]}`)]);
  },
);

it('can be told to take the default fill as a value', () => {
  expect(open('float', [], '_', { defaultFill: false }).v.get([0])).toBe(9.969209968386869e36);
});

it('shows only the attributes that hold for the physical values', () => {
  const packed = open('short', ['scale_factor = 2.f', '_FillValue = 1s', 'units = "K"'], '2').v;
  expect([packed.attributes.map(({ name }) => name), packed.raw.attributes.length, packed.raw.get([0])]).toEqual([
    ['units'],
    3,
    2,
  ]);
  expect(open('short', ['_Unsigned = "true"', '_FillValue = -1s'], '2').v.findAttribute('_FillValue').value).toBe(
    65535,
  );
});

const UNPACK = `import netCDF4, numpy, os, sys, warnings
warnings.simplefilter('ignore')
for path in sys.argv[2:]:
    with netCDF4.Dataset(path) as f:
        for n, v in enumerate(f.variables.values()):
            if getattr(v, '_Unsigned', '') == 'false': continue  # which some versions take for true
            if {'scale_factor', '_Unsigned', '_FillValue', 'missing_value'} & set(v.ncattrs()) and v.dtype.kind != 'S':
                numpy.ma.filled(numpy.ma.array(v[...]).astype('f8'), numpy.nan).tofile(f'{sys.argv[1]}/{os.path.basename(path)}.{n}')`;

let unpacked;
eachCorpusFile('classic', 'unpacks and masks as netCDF4-python does', (path) => {
  if (!unpacked) {
    unpacked = scratchFolder();
    python(UNPACK, unpacked, ...corpusFiles('classic'));
  }
  const dataset = NetcdfDataset.openSync(path, { onWarning() {} });
  const differing = dataset.variables.filter((variable, n) => {
    const saved = `${unpacked}/${path.split('/').at(-1)}.${n}`;
    if (!existsSync(saved)) return false;
    const theirs = new Float64Array(new Uint8Array(readFileSync(saved)).buffer);
    // They scale in the attributes' own precision.
    const slack = 1e-6 * Math.abs(variable.raw.findAttribute('add_offset')?.number ?? 0);
    const same = (value, at) =>
      Object.is(value, theirs[at]) || Math.abs(value - theirs[at]) <= 1e-6 * Math.abs(value) + slack;
    return !variable.toArray(new Float64Array()).every(same);
  });
  expect(differing.map(({ name }) => name)).toEqual([]);
});
