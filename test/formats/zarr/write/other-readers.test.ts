import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { type CopyOptions, copy } from '../../../../lib/index.js';
import { condaPython, describeWithConda } from '../../../support/conda.js';
import { ncdump, ncgen, python } from '../../../support/oracles.js';
import { scratchFolder } from '../../../support/scratch.js';
import { SAMPLE_CDL } from './sample.js';

const VARIANTS: Record<string, CopyOptions> = {
  v2: { format: 'zarr2' },
  v2zstd: { format: 'zarr2', zstd: 3, consolidated: false },
  v2blosc: { format: 'zarr2', blosc: { compressor: 'zstd', level: 3, shuffle: 'bit' }, chunks: { lon: 3 } },
  v2plain: { format: 'zarr2', deflate: 0 },
  v3: {},
  v3gzip: { deflate: 5, consolidated: false, chunks: { lat: 2 } },
  v3shuffled: { zstd: 5, shuffle: true },
  v3sharded: { chunks: { time: 1, lat: 2, lon: 1 }, shards: { time: 2, lon: 3 }, zstd: 1 },
  v3checked: { filters: { '*': [{ id: 3 }, { id: 32015 }] } },
};
const NAMES = Object.keys(VARIANTS);

/** Describes a dataset as xarray decodes it, in a form that does not depend on the versions of its libraries. */
const DESCRIBE = `
import json, sys, warnings, numpy as np, xarray as xr
warnings.simplefilter('ignore')
def plain(value):
    if isinstance(value, (np.ndarray, list)): return [plain(item) for item in np.asarray(value, object).ravel()]
    if isinstance(value, np.generic): value = value.item()
    if isinstance(value, str) and value in ('NaN', 'Infinity'): value = float(value)
    return f'{value:.6g}' if isinstance(value, float) else str(value)
def described(open_group):
    groups = {}
    for group in ['', 'inner', 'inner/deep', 'sibling']:
        data = open_group(group)
        attributes = lambda item: {name: plain(value) for name, value in item.attrs.items() if name != '_NC_FillValue'}
        groups[group] = [attributes(data), {n: [v.dims, attributes(v), plain(v.values)] for n, v in data.variables.items()}]
    return groups
of_store = lambda path: described(lambda group: xr.open_zarr(path, group=group, chunks=None, decode_times=False))
`;

const source = ncgen(SAMPLE_CDL, 'nc4');
const folder = scratchFolder();
const pathOf = (name: string) => join(folder, `${name}.zarr`);
let expected: unknown;
let raw: Record<string, string[]>;
let byVersion2: Record<string, unknown>;

beforeAll(async () => {
  for (const name of NAMES) await copy(source, pathOf(name), { ...VARIANTS[name], onWarning() {} });
  const script = `${DESCRIBE}
import netCDF4
file = netCDF4.Dataset(sys.argv[1]); file.set_auto_maskandscale(False)
raw = {name: plain(v[...]) for name, v in file.variables.items() if v.dtype not in (str, 'S1')}
original = described(lambda group: xr.open_dataset(sys.argv[1], group=group, decode_times=False))
print(json.dumps([original, raw, {path: of_store(path) for path in sys.argv[2:]}]))`;
  const stores = NAMES.filter((name) => name.startsWith('v2')).map(pathOf);
  [expected, raw, byVersion2] = JSON.parse(python(script, source, ...stores));
}, 60_000);

describe('a copy to Zarr', () => {
  it.each(NAMES.filter((name) => name.startsWith('v2')))(
    '%s is to xarray on zarr-python 2 what the file is',
    (name) => {
      expect(byVersion2[pathOf(name)]).toEqual(expected);
    },
  );

  it.each(['v2', 'v3sharded'])('%s, copied back, is to ncdump what the file is', async (name) => {
    const back = join(folder, `${name}.nc`);
    await copy(pathOf(name), back);
    expect(ncdump('-n', 'sample', back)).toBe(ncdump('-n', 'sample', source));
  });
});

describeWithConda('a copy to Zarr, for recent readers', () => {
  let found: Record<string, { xarray: unknown; tensorstore: unknown; labels: string[]; t: Record<string, unknown> }>;
  beforeAll(() => {
    const script = `${DESCRIBE}
import tensorstore as ts, zarr
def facts(path):
    opened = lambda name: ts.open({'driver': 'zarr' if '/v2' in path else 'zarr3', 'kvstore': f'file://{path}/{name}'}).result()
    group = zarr.open_group(path, mode='r')
    t = group['t']
    codecs = [c.get_config() if hasattr(c, 'get_config') else c.to_dict() for c in t.compressors]
    return {'xarray': of_store(path), 'tensorstore': {name: plain(opened(name).read().result()) for name in json.loads(sys.argv[1])},
            't': {'chunks': t.chunks, 'shards': t.shards, 'codecs': codecs, 'consolidated': group.metadata.consolidated_metadata is not None},
            'labels': opened('packed').domain.labels}
print(json.dumps({path: facts(path) for path in sys.argv[2:]}))`;
    found = JSON.parse(condaPython(script, JSON.stringify(Object.keys(raw)), ...NAMES.map(pathOf)));
  }, 60_000);

  it.each(NAMES)('%s is to xarray what the file is, and gives tensorstore its values', (name) => {
    // xarray has no way to mask text in version 3.
    const unmasked = JSON.parse(JSON.stringify(expected).replace('["a","nan",""]', '["a","none",""]'));
    expect(found[pathOf(name)].xarray).toEqual(name.startsWith('v2') ? expected : unmasked);
    expect(found[pathOf(name)].tensorstore).toEqual(raw);
  });

  it('has the storage that was asked for', () => {
    const of = (name: string) => found[pathOf(name)].t;
    expect(found[pathOf('v3')].labels).toEqual(['time', 'lat', 'lon']);
    expect(of('v2')).toMatchObject({ chunks: [2, 2], codecs: [{ id: 'zlib', level: 1 }], consolidated: true });
    expect(of('v2zstd')).toMatchObject({ codecs: [{ id: 'zstd', level: 3 }], consolidated: false });
    expect(of('v2blosc')).toMatchObject({ codecs: [{ id: 'blosc', cname: 'zstd', clevel: 3, shuffle: 2 }] });
    expect(of('v2plain').codecs).toEqual([]);
    expect(of('v3gzip')).toMatchObject({
      codecs: [{ name: 'gzip', configuration: { level: 5 } }],
      consolidated: false,
    });
    expect(of('v3shuffled').codecs).toMatchObject([{ configuration: { cname: 'zstd', shuffle: 'shuffle' } }]);
    expect(of('v3sharded')).toMatchObject({ chunks: [1, 2], shards: [2, 4], consolidated: true });
    expect(of('v3checked').codecs).toMatchObject([{ name: 'zstd' }, { name: 'crc32c' }]);
  });
});
