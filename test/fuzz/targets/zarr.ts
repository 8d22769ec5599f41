import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { NetcdfDataset, NetcdfFile } from '../../../lib/index.js';
import { exercise, QUIET } from '../exercise.js';
import { mutateBytes } from '../mutate-bytes.js';
import { textMutator } from '../mutate-text.js';

/** Small stores of one array each, so that a change falls on what is then read. Version 3 is written by hand. */
const STORES = `
import json, os, sys, numcodecs, numpy as np, zarr
os.chdir(sys.argv[1])
counts = np.arange(12).reshape(3, 4)
for n, (values, options) in enumerate([
    (counts.astype('>i2'), {'order': 'F', 'filters': [numcodecs.Delta('>i2')], 'compressor': numcodecs.Zlib()}),
    (counts.astype('f2'), {'fill_value': np.nan, 'dimension_separator': '/'}),
    (counts.astype('M8[3M]'), {}), (counts.astype('U3'), {'fill_value': 'é'}), (counts.astype('c8'), {}),
    (np.zeros((3, 4), [('a', 'S2'), ('b', '<f4', (2,))]), {}),
    (counts.astype(str).astype(object), {'object_codec': numcodecs.VLenUTF8()}),
    (counts.astype(str).astype(object), {'object_codec': numcodecs.JSON()}),
]):
    group = zarr.open_group(f'v2-{n}')
    group.attrs['_nczarr_group'] = {'dimensions': {'y': {'size': 3, 'unlimited': 1}, 'x': 4}, 'arrays': ['a']}
    array = group.array('a', values, chunks=(2, 3), **{'compressor': None, **options})
    array.attrs.update(_ARRAY_DIMENSIONS=['y', 'x'], scale_factor=0.5, missing_value=[1], _nczarr_attr={'types': {'missing_value': '<i2'}})
    if n % 2: zarr.consolidate_metadata(f'v2-{n}')

def shard(shape, codecs, where):
    configuration = {'chunk_shape': shape, 'codecs': codecs, 'index_codecs': ['bytes'], 'index_location': where}
    return [{'name': 'sharding_indexed', 'configuration': configuration}]
inner = counts[0].astype('<f4').tobytes() + np.array([0, 8, 8, 8], '<u8').tobytes()
array = {
    'zarr_format': 3, 'node_type': 'array', 'shape': [4, 2], 'data_type': 'float32', 'fill_value': 'NaN',
    'chunk_grid': {'name': 'regular', 'configuration': {'chunk_shape': [4, 2]}}, 'chunk_key_encoding': {'name': 'default'},
    'codecs': shard([2, 2], [{'name': 'transpose', 'configuration': {'order': [1, 0]}}, *shard([1, 2], ['bytes'], 'end')], 'start'),
    'dimension_names': ['y', None], 'attributes': {'_FillValue': 'AAAAAAAA+H8='},
}
group = {'zarr_format': 3, 'node_type': 'group', 'consolidated_metadata': {'kind': 'inline', 'metadata': {'a': array}}}
for name, root, folder in ('v3-0', array, 'c/0'), ('v3-1', group, 'a/c/0'):
    os.makedirs(f'{name}/{folder}')
    json.dump(root, open(f'{name}/zarr.json', 'w'), indent=1)
    open(f'{name}/{folder}/0', 'wb').write(np.array([32, 48, 2 ** 64 - 1, 2 ** 64 - 1], '<u8').tobytes() + inner)
`;

const VOCABULARY = `bytes transpose gzip zstd blosc crc32c shuffle astype string bool uint64 float16 complex128 r16 true
  null i8 u1 b1 f8 m8 V4 S1 O ns W _scalar_ _NC_LAYOUT`.split(/\s+/);

/** An input is the name of a store, a key, and the bytes that take the place of that key's object. */
export function zarr(folder) {
  execFileSync('/usr/bin/python3', ['-c', STORES, folder]);
  const objectsIn = (root) =>
    readdirSync(root, { recursive: true })
      .filter((key) => statSync(join(root, key)).isFile())
      .sort()
      .map((key) => [key, readFileSync(join(root, key))]);
  const stores = new Map(readdirSync(folder).map((name) => [name, objectsIn(join(folder, name))]));
  return {
    mutate(random) {
      const [name, objects] = random.pick([...stores]);
      const isDocument = !random.oneIn(3);
      const [key, bytes] = random.pick(objects.filter(([each]) => /\.z|\.json/.test(each) === isDocument));
      const changed = isDocument ? textMutator([`${bytes}`], VOCABULARY)(random) : mutateBytes(bytes, random);
      return Buffer.concat([Buffer.from(`${name}\n${key}\n`), changed]);
    },
    async run(input, random) {
      const [name, key] = Buffer.from(input).toString('latin1').split('\n', 2);
      const objects = new Map(stores.get(name)).set(key, input.subarray(name.length + key.length + 2));
      await exercise(random.pick([NetcdfFile, NetcdfDataset]).openInMemory('input', objects, QUIET), random);
    },
  };
}
