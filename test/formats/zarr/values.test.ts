// Arrays of every type, order and sharding, written by zarr-python 2 and 3 and by tensorstore, and read by their writers.
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { NetcdfFile } from '../../../lib/index.js';
import { condaPython, describeWithConda } from '../../support/conda.js';
import { python } from '../../support/oracles.js';
import { scratchFolder } from '../../support/scratch.js';
import { ANSWER, answerOf, expectValues, plain } from './oracle.js';

/** The last rows are never written, so that every array has fill values and chunks at its edges. */
const COMMON = `${ANSWER}
import numcodecs, zarr
root, answers = sys.argv[1], {}
SHAPE, CHUNKS = (7, 5, 6), (2, 3, 4)
counts = np.arange(np.prod(SHAPE)).reshape(SHAPE)
words = np.array(['', 'a', 'Zürich', '🌍 and more', 'nul\\0inside'], dtype=object)[counts % 5]
def numbers(dtype):
    kind = np.dtype(dtype).kind
    if kind == 'b': return counts % 3 == 0
    if kind in 'iu': return (np.iinfo(dtype).max - counts.astype(np.dtype(dtype).newbyteorder('=')) % 100).astype(dtype)
    if kind in 'mM': return np.where(counts % 7 == 0, -2 ** 63, counts - 50).astype(dtype)
    return ((counts - 50) / 7 * (1 + 2j if kind == 'c' else 1)).astype(dtype)
def keep(name, array, values):
    array[:4] = values[:4]
    answers[name] = answer(array[...])
RECORD = np.dtype([('id', '<i4'), ('wind', [('u', '>f4'), ('v', '<f2')]), ('name', 'S3'), ('place', '<U2')])
def records(dtype):
    values = np.zeros(SHAPE, dtype)
    values['id'], values['name'], values['place'] = counts, b'ab', 'é'
    values['wind']['u'], values['wind']['v'] = counts / 3, counts / 9
    return values
`;

const VERSION_2 = `${COMMON}
group = zarr.open_group(root, 'w')
def make(name, values, **options):
    keep(name, group.create(name, **{'shape': SHAPE, 'chunks': CHUNKS, 'dtype': values.dtype, **options}), values)
for order, name in ('<', 'little'), ('>', 'big'):
    for code in 'i1 u1 i2 u2 i4 u4 i8 u8 f2 f4 f8 c8 c16 b1'.split():
        make(f'{code}_{name}', numbers(order + code), fill_value=1, order='CF'[name == 'big'])
    make(f'date_{name}', numbers('M8[s]').astype(order + 'M8[s]'), fill_value='NaT')
    make(f'span_{name}', numbers('m8[ms]').astype(order + 'm8[ms]'))
    make(f'unicode_{name}', words.astype(order + 'U11'), fill_value='é')
for n, fill in enumerate([np.nan, -np.inf, 0.1, 6e-8, 65519]): make(f'half_{n}', numbers('f2'), fill_value=fill)
make('greatest', numbers('u8'), fill_value=2 ** 64 - 1)
make('complex_fill', numbers('c8'), fill_value=complex(np.nan, -2))
make('bytes', np.char.encode(words.astype('U')), fill_value=b'none')
make('char', np.char.encode(words.astype('U1'), 'ascii', 'replace').astype('S1'), fill_value=b'-')
make('raw', counts.astype('<i4').view('V4'), fill_value=b'abcd')
make('record', records(RECORD), fill_value=records(RECORD)[1, 1, 1].item())
shaped = np.zeros(SHAPE, [('n', 'u1'), ('list', '>i2', (2, 2))])
shaped['list'] = counts[..., None, None] + [[0, 1], [2, 3]]
make('shaped', shaped, order='F')
for order in 'CF': make('strings_' + order, words, object_codec=numcodecs.VLenUTF8(), fill_value='?', order=order)
make('json', words, object_codec=numcodecs.JSON(), fill_value='')
lists = np.empty(counts.size, object)
lists[:] = [np.arange(n % 4, dtype='<f4') / 3 for n in range(counts.size)]
answers['lists'] = answer(group.array('lists', lists, chunks=50, object_codec=numcodecs.VLenArray('<f4'))[...])
lists[:] = [bytes(range(n % 4)) for n in range(counts.size)]
answers['blobs'] = answer(group.array('blobs', lists, chunks=50, object_codec=numcodecs.VLenBytes())[...])
make('slashes', numbers('i4'), dimension_separator='/', compressor=None)
make('filtered', numbers('f8'), order='F', compressor=numcodecs.BZ2(), filters=[numcodecs.FixedScaleOffset(-8, 100, 'f8', 'i2'), numcodecs.Delta('i2')])
make('bits', numbers('b1'), compressor=numcodecs.LZ4(), filters=[numcodecs.PackBits()])
answers['scalar'] = answer(group.array('scalar', np.float32(2.5))[...])
answers['no_scalar'] = answer(group.create('no_scalar', shape=(), dtype='i2', fill_value=7)[...])
answers['empty'] = answer(group.zeros('empty', shape=(0, 3))[...])
print(json.dumps(answers))`;

const VERSION_3 = `${COMMON}
import tensorstore
from zarr.codecs import BytesCodec, Crc32cCodec, GzipCodec, ShardingCodec, TransposeCodec, VLenUTF8Codec, ZstdCodec
from zarr.codecs import numcodecs as wrapped
group = zarr.open_group(root, mode='w')
def make(name, values, **options):
    keep(name, group.create_array(name, **{'shape': SHAPE, 'chunks': CHUNKS, 'dtype': values.dtype, **options}), values)
for endian in 'little', 'big':
    for code in 'i1 u2 i4 u8 f2 f4 f8 c8 c16 b1'.split():
        make(f'{code}_{endian}', numbers(code), fill_value=1, serializer=BytesCodec(endian=endian))
    make(f'unicode_{endian}', words.astype('U11'), fill_value='é', serializer=BytesCodec(endian=endian))
make('date', numbers('M8[ns]'))
make('span', numbers('m8[h]'), fill_value=np.timedelta64(3, 'h'))
make('not_finite', numbers('c16'), fill_value=complex(-np.inf, np.nan))
make('bytes', np.char.encode(words.astype('U')), fill_value=b'none')
make('raw', counts.astype('<i4').view('V4'))
make('record', records(RECORD.newbyteorder('<')))
make('strings', words, dtype=str, fill_value='?')
make('strings_sharded', words, dtype=str, shards=(4, 6, 4))
make('blobs', np.char.encode(words.astype('U')).astype(object), dtype='variable_length_bytes', fill_value=b'no')
for name in 'default', 'v2':
    for n, separator in enumerate('./'):
        make(f'keys_{name}_{n}', numbers('i2'), chunk_key_encoding={'name': name, 'separator': separator})
    scalar = group.create_array('scalar_' + name, shape=(), dtype='f4', chunk_key_encoding={'name': name})
    scalar[...] = 2.5
    answers['scalar_' + name] = answer(scalar[...])
answers['empty'] = answer(group.create_array('empty', shape=(3, 0), dtype='i2')[...])
make('transposed', numbers('f4'), filters=[TransposeCodec(order=(1, 2, 0)), TransposeCodec(order=(1, 0, 2)), wrapped.BitRound(keepbits=9)])
make('delta', numbers('i4'), filters=[wrapped.Delta(dtype='i4')], compressors=[wrapped.Shuffle(elementsize=4), wrapped.Zlib(), Crc32cCodec()])
make('sharded', numbers('f4'), shards=(4, 6, 4), fill_value=np.nan)
wrapper = ShardingCodec(chunk_shape=CHUNKS, index_location='start')
make('compressed_shards', numbers('i2'), chunks=(6, 3, 8), serializer=wrapper, compressors=[GzipCodec(), Crc32cCodec()])

def shard(shape, codecs, where='end', index=('bytes', {'name': 'crc32c'})):
    index = [{'name': 'bytes', 'configuration': {'endian': 'little'}} if codec == 'bytes' else codec for codec in index]
    return {'name': 'sharding_indexed', 'configuration': {'chunk_shape': shape, 'codecs': codecs, 'index_codecs': index, 'index_location': where}}
def transpose(*order): return {'name': 'transpose', 'configuration': {'order': order}}
BIG = {'name': 'bytes', 'configuration': {'endian': 'big'}}
for name, codecs in {
    'index_first': [shard(CHUNKS, [BIG, 'zstd'], 'start')],
    'plain_index': [shard(CHUNKS, [BIG], index=[BIG])],
    'transposed_index': [shard(CHUNKS, [BIG], index=[transpose(3, 1, 0, 2), 'bytes', 'crc32c'])],
    'nested': [shard((6, 3, 4), [shard((2, 1, 2), [BIG, 'gzip'], 'start')])],
    'transposed_inside': [shard(CHUNKS, [transpose(2, 0, 1), BIG])],
}.items():
    grid = {'name': 'regular', 'configuration': {'chunk_shape': (6, 6, 8)}}
    metadata = {'shape': SHAPE, 'data_type': 'int32', 'fill_value': -1, 'chunk_grid': grid, 'codecs': codecs}
    array = tensorstore.open({'driver': 'zarr3', 'kvstore': f'file://{root}/{name}', 'metadata': metadata}, create=True).result()
    array[:4] = counts[:4].astype('i4')
    answers[name] = answer(array.read().result())
codecs = [transpose(2, 0, 1), shard((2, 2, 2), [transpose(1, 2, 0), shard((1, 2, 1), [transpose(1, 0, 2), BIG])])]
keep('transposed_shards', zarr.create(SHAPE, chunks=(6, 4, 8), dtype='i4', store=f'{root}/transposed_shards', codecs=codecs), counts)
NARROW = wrapped.AsType(encode_dtype='i2', decode_dtype='i4')
keep('narrow_big', zarr.create(SHAPE, chunks=(2, 4, 8), dtype='i4', store=f'{root}/narrow_big', codecs=[NARROW, shard((2, 2, 2), [BIG])]), counts)
# zarr-python flattens what it gives to delta, so the differences are made here, and the codec is named afterwards.
for name, is_inner, codecs in [
    ('delta_transposed', False, [transpose(2, 0, 1), NARROW, transpose(1, 0, 2), BIG]),
    ('delta_sharded', False, [shard((2, 1, 2), [transpose(1, 2, 0), BIG], 'start'), GzipCodec()]),
    ('delta_in_nested_shards', True, [shard((2, 4, 8), [shard((1, 2, 2), [BytesCodec()])])]),
]:
    values = np.sort(np.random.default_rng(1).integers(0, 300, 512)).astype('i4').reshape(8, 8, 8)
    values[:2, :4] = np.arange(64).reshape(2, 4, 8)
    array = zarr.create(values.shape, chunks=(2, 8 if is_inner else 4, 8), dtype='i4', fill_value=1, store=f'{root}/{name}', codecs=codecs)
    for box in np.s_[:2, :4], np.s_[:2, 4:], np.s_[2:4, :4]:
        array[box] = np.diff(values[box].reshape(-1), prepend=0).reshape(2, 4, 8)
    values[2:4, 4:] = values[4:] = 1
    metadata = json.load(open(f'{root}/{name}/zarr.json'))
    (metadata['codecs'][0]['configuration'] if is_inner else metadata)['codecs'].insert(0, wrapped.Delta(dtype='i4').to_dict())
    with open(f'{root}/{name}/zarr.json', 'w') as file: json.dump({**metadata, 'shape': SHAPE}, file)
    answers[name] = answer(values[:7, :5, :6])
print(json.dumps(answers))`;

function checkStore(run, script) {
  const root = join(scratchFolder(), 'all.zarr');
  let answers;
  let file;
  beforeAll(() => {
    answers = JSON.parse(run(script, root));
    file = NetcdfFile.openSync(root);
    return () => file.close();
  }, 120_000);

  it('reads each array whole', async () => {
    expect(file.variables.map(({ name }) => name)).toEqual(Object.keys(answers).sort());
    for (const [name, answer] of Object.entries(answers)) await expectValues(file.variable(name), answer);
  });

  it('reads any strided box, and any points', () => {
    const names = Object.keys(answers).filter((name) => answers[name].shape.length === 3);
    const range = (length) => fc.tuple(fc.nat(length - 1), fc.nat(length - 1), fc.integer({ min: 1, max: 3 }));
    const check = (name, ranges) => {
      const indexes = ranges.map(([a, b, step]) =>
        [...Array(7).keys()].filter(
          (n) => n >= Math.min(a, b) && n <= Math.max(a, b) && (n - Math.min(a, b)) % step === 0,
        ),
      );
      const points = indexes[0].flatMap((i) => indexes[1].flatMap((j) => indexes[2].map((k) => [i, j, k])));
      const values = points.map(([i, j, k]) => answers[name].values[30 * i + 6 * j + k]);
      const shape = indexes.map(({ length }) => length);
      const section = { origin: points[0], shape, stride: ranges.map(([, , step]) => step) };
      expect(answerOf(file.variable(name).readSync(section))).toEqual({ shape, values });
      expect(plain(file.variable(name).readPointsSync(points.toReversed().flat()).storage)).toEqual(
        values.toReversed(),
      );
    };
    fc.assert(fc.property(fc.constantFrom(...names), fc.tuple(range(7), range(5), range(6)), check), { numRuns: 400 });
  });
}

describe('version 2', () => checkStore(python, VERSION_2));
describeWithConda('version 3', () => checkStore(condaPython, VERSION_3));
