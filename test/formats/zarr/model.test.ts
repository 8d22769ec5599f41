// Stores that are made by hand, for what the usual writers do not write.
import { describe, expect, it } from 'vitest';
import { NetcdfDataset, registerCodec, unregisterCodec } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { array2, array3, BYTES, GROUP_2, GROUP_3, objectsOf, openObjects, plain } from './oracle.js';

const named = (shape, names, fields = {}) => array3({ shape, chunks: shape, dimension_names: names, ...fields });
const dimensionsOf = (file) =>
  Object.fromEntries(
    file.variables.map((each) => [each.fullName, each.dimensions.map(({ fullName }) => fullName).join()]),
  );
const group = (arrays, root = GROUP_3) => ({
  'zarr.json': root,
  ...Object.fromEntries(Object.entries(arrays).map(([path, document]) => [`${path}/zarr.json`, document])),
});

describe('dimensions', () => {
  it('are shared by length where they have no name, but never within an array', () => {
    const file = openObjects(group({ a: named([2, 2, 3]), b: named([3, 2], [null, 'x']), phony_dim_1: named([]) }));
    expect(dimensionsOf(file)).toEqual({
      a: 'phony_dim_0,phony_dim_1_,phony_dim_2',
      b: 'phony_dim_2,x',
      phony_dim_1: '',
    });
  });

  it('get another name for a second length, and the coordinate keeps the plain one', () => {
    const file = openObjects(group({ a: named([5], ['time']), time: named([4], ['time']), z: named([5], ['time']) }));
    expect(dimensionsOf(file)).toEqual({ a: 'time_5', time: 'time', z: 'time_5' });
    expect(file.warnings).toEqual([expect.stringContaining('"time" has the lengths 4 and 5')]);
  });

  it('are those of an outer group, unless the length differs or the inner group has its own coordinate', () => {
    const arrays = {
      v: named([2, 3, 4], ['x', 'y', 'z']),
      g: GROUP_3,
      'g/v': named([2, 9, 4], ['x', 'y', 'z']),
      'g/z': named([4], ['z']),
    };
    const file = openObjects(group(arrays));
    expect([dimensionsOf(file), file.warnings]).toEqual([{ v: 'x,y,z', 'g/v': 'x,g/y,g/z', 'g/z': 'g/z' }, []]);
  });

  it('follow the arrays where a declared length is out of date', () => {
    const _NC_LAYOUT = {
      dimensions: [
        { name: 't', length: 1, unlimited: true },
        { name: 'unused', length: 3 },
      ],
      variables: ['b', 'gone'],
    };
    const file = openObjects(
      group({ a: named([4], ['t']), b: named([4], ['t']) }, { ...GROUP_3, attributes: { _NC_LAYOUT } }),
    );
    expect(file.dimensions.map((each) => Object.values(each.toJSON()))).toEqual([
      ['t', 4, true],
      ['unused', 3, false],
    ]);
    expect([file.variables.map(({ name }) => name), file.globalAttributes]).toEqual([['b', 'a'], []]);
  });

  it('ignore names that do not fit the shape, with a warning', () => {
    const file = openObjects(group({ a: named([2, 3], ['x']) }));
    expect([dimensionsOf(file), file.warnings.length]).toEqual([{ a: 'phony_dim_0,phony_dim_1' }, 1]);
  });
});

describe('attributes', () => {
  it.each([
    ['1', 'int32', 1],
    ['[1, 4294967296]', 'int64', [1, 2 ** 32]],
    ['18446744073709551615', 'uint64', '18446744073709551615'],
    ['[-1, 18446744073709551615]', 'float64', [-1, 2 ** 64]],
    ['[1, 2.0, NaN]', 'float64', [1, 2, 'NaN']],
    ['[]', 'float64', []],
    ['"NaN"', 'char', 'NaN'],
    ['["a", "b"]', 'string', ['a', 'b']],
    ['true', 'char', 'true'],
    ['null', 'char', 'null'],
    ['[[1, 2.0], {"a": "é"}]', 'char', '[[1,2.0],{"a":"é"}]'],
  ])('%s is %s', (json, type, value) => {
    const attribute = openObjects({ '.zgroup': GROUP_2, '.zattrs': `{"a": ${json}}` }).findGlobalAttribute('a');
    expect([attribute.type, plain(attribute.value)]).toEqual([type, value]);
  });

  it('that mask have the type of their variable, but for a range in physical units', () => {
    const typesOf = (attributes) =>
      openObjects({ '.zarray': array2(), '.zattrs': attributes }).variables[0].attributes.map(({ type }) => type);
    expect(typesOf('{"missing_value": -9.0, "valid_range": [0, 9], "flag_values": [1, 70000]}')).toEqual([
      'int16',
      'int16',
      'int32',
    ]);
    expect(typesOf('{"scale_factor": 0.5, "valid_range": [0.0, 9.0]}')).toEqual(['float64', 'float64']);
  });
});

describe('times', () => {
  it.each([
    ['M8[D]', [0, -1], ['1970-01-01T00:00:00Z', '1969-12-31T00:00:00Z']],
    ['M8[W]', [1, -1], ['1970-01-08T00:00:00Z', '1969-12-25T00:00:00Z']],
    ['M8[M]', [602, -4801], ['2020-03-01T00:00:00Z', '1569-12-01T00:00:00Z']],
    ['M8[10Y]', [5, -1], ['2020-01-01T00:00:00Z', '1960-01-01T00:00:00Z']],
    ['M8[15m]', [5, 96], ['1970-01-01T01:15:00Z', '1970-01-02T00:00:00Z']],
  ])('of the type %s are decoded, and an unwritten one is missing', (dtype, counts, dates) => {
    const objects = objectsOf({
      '.zarray': array2({ dtype: `<${dtype}`, shape: [3] }),
      0: BigInt64Array.from(counts, BigInt),
    });
    const [variable] = NetcdfDataset.openInMemory('time.zarr', objects).variables;
    const values = [...variable.toArray()];
    expect(values.slice(0, 2).map((value) => variable.time.format(value))).toEqual(dates);
    expect(values.map((value) => variable.isMissing(value))).toEqual([false, false, true]);
  });
});

it('takes fill values in hexadecimal', () => {
  const file = openObjects(
    group({
      a: array3({ data_type: 'float32', fill_value: '0x3fc00000' }),
      b: array3({ data_type: 'float16', fill_value: '0xc000' }),
    }),
  );
  expect(file.variables.map((variable) => variable.get([0]))).toEqual([1.5, -2]);
});

describe('an array that cannot be read', () => {
  const shard = (fields) => [
    {
      name: 'sharding_indexed',
      configuration: { chunk_shape: [1], codecs: [BYTES], index_codecs: [BYTES], ...fields },
    },
  ];
  it.each([
    ['UNSUPPORTED', 'lzma', { codecs: [BYTES, { name: 'numcodecs.lzma' }] }],
    ['UNSUPPORTED', 'pcodec', { codecs: [{ name: 'numcodecs.pcodec' }] }],
    ['UNSUPPORTED', 'reshape', { codecs: [{ name: 'reshape' }, BYTES] }],
    ['UNSUPPORTED', 'bfloat16', { data_type: 'bfloat16' }],
    ['UNSUPPORTED', 'rectilinear', { chunk_grid: { name: 'rectilinear' } }],
    ['UNSUPPORTED', 'fanout', { chunk_key_encoding: { name: 'fanout' } }],
    ['UNSUPPORTED', 'manifest', { storage_transformers: [{ name: 'manifest' }] }],
    ['UNSUPPORTED', 'novelty', { novelty: { name: 'x' } }],
    ['UNSUPPORTED', 'gzip', { codecs: shard({ index_codecs: [BYTES, 'gzip'] }) }],
    ['UNSUPPORTED', 'reshape', { codecs: [{ name: 'reshape' }, ...shard()] }],
    ['UNSUPPORTED', 'pcodec', { codecs: shard({ index_codecs: ['numcodecs.pcodec'] }) }],
    ['CORRUPT', 'divisor', { codecs: shard({ chunk_shape: [3] }) }],
    ['CORRUPT', 'fill_value', { fill_value: 40_000 }],
    ['CORRUPT', 'chunk_shape', { chunks: [0] }],
    ['CORRUPT', 'transpose', { codecs: [{ name: 'transpose', configuration: { order: [1] } }, BYTES] }],
  ])('fails alone with %s, naming %s', async (code, name, fields) => {
    const chunk = Int16Array.of(7, 8);
    const file = openObjects({
      ...group({ bad: array3(fields), good: array3({ hint: { must_understand: false } }) }),
      'bad/c/0': chunk,
      'good/c/0': chunk,
    });
    const error = netcdfError(code, new RegExp(`^made.zarr: variable "bad": .*${name}`));
    expect(() => file.variable('bad').toArray()).toThrow(error);
    await expect(file.variable('bad').read()).rejects.toEqual(error);
    expect([...file.variable('good').toArray()]).toEqual([7, 8]);
    expect(file.toString()).toContain('bad(');
  });

  it.each([
    ['pickle', { dtype: '|O', filters: [{ id: 'pickle' }] }],
    ['<f16', { dtype: '<f16' }],
  ])('of version 2 names %s', (name, fields) => {
    expect(() => openObjects({ '.zarray': array2(fields) }).variables[0].toArray()).toThrow(
      netcdfError('UNSUPPORTED', name),
    );
  });

  it('may be so by an extension of its group', () => {
    const file = openObjects(group({ g: { ...GROUP_3, novelty: {} }, 'g/a': array3(), b: array3() }));
    expect(() => file.variable('g/a').toArray()).toThrow(netcdfError('UNSUPPORTED', '"novelty" of the group "/g"'));
    expect([...file.variable('b').toArray()]).toEqual([0, 0]);
  });

  it('is read once its codec is registered', () => {
    const codec = { name: 'reverse', decodeSync: (bytes) => bytes.reverse() };
    const [variable] = openObjects({
      '.zarray': array2({ dtype: '|u1', compressor: { id: 'reverse' } }),
      0: Uint8Array.of(1, 2),
    }).variables;
    registerCodec(codec);
    const values = [...variable.toArray()];
    unregisterCodec(codec);
    expect(values).toEqual([2, 1]);
  });

  it.each([
    ['a short chunk', array2(), Uint8Array.of(1, 2, 3)],
    ['an empty chunk', array2(), ''],
    ['too few strings', array2({ dtype: '|O', filters: [{ id: 'vlen-utf8' }] }), Uint32Array.of(1, 0, 0)],
    [
      'a string that runs past its chunk',
      array2({ dtype: '|O', filters: [{ id: 'vlen-utf8' }] }),
      Uint32Array.of(2, 0, 9),
    ],
    ['no character', array2({ dtype: '<U1' }), Uint32Array.of(65, 0x110000)],
  ])('has %s', (_, document, chunk) => {
    expect(() => openObjects({ '.zarray': document, 0: chunk }).variables[0].toArray()).toThrow(netcdfError('CORRUPT'));
  });
});
