import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { NetcdfFile } from '../../../lib/index.js';
import { corpusPath, hasCorpus } from '../../support/corpus.js';
import { netcdfError } from '../../support/errors.js';
import { startNginx } from '../../support/nginx.js';
import { scratchFolder } from '../../support/scratch.js';

const folder = scratchFolder();
writeFileSync(
  join(folder, 'all bytes.bin'),
  Uint8Array.from({ length: 256 }, (_, n) => n),
);
writeFileSync(join(folder, 'pair.bin'), Uint8Array.of(7, 8));

/** The documents of a set with the array `v`, of bytes in chunks of two. */
const documents = (length) => ({
  '.zgroup': '{"zarr_format":2}',
  'v/.zarray': {
    zarr_format: 2,
    shape: [length],
    chunks: [2],
    dtype: '|u1',
    fill_value: 99,
    order: 'C',
    compressor: null,
    filters: null,
  },
  'v/.zattrs': '{"_ARRAY_DIMENSIONS":["x"]}',
});
const withChunk = (reference) => ({ version: 1, refs: { ...documents(2), 'v/0': reference } });

function written(set, name = 'set.json') {
  writeFileSync(join(folder, name), typeof set === 'string' || set instanceof Buffer ? set : JSON.stringify(set));
  return join(folder, name);
}

function valuesOf(set, options = {}, name = 'v') {
  using file = NetcdfFile.openSync(written(set), options);
  return [...file.variable(name).toArray()];
}

const EVERY_KIND = {
  ...documents(14),
  'v/0': 'AB',
  'v/1': 'base64:/wA=',
  'v/2': ['pair.bin'],
  'v/3': ['./all bytes.bin', 10, 2],
  'v/4': [pathToFileURL(join(folder, 'all bytes.bin')).href, 20, 2],
  'v/6': [`file://${join(folder, 'all bytes.bin')}`, 254, 2],
};
const ITS_VALUES = [65, 66, 255, 0, 7, 8, 10, 11, 20, 21, 99, 99, 254, 255];

describe('a set', () => {
  it.each([
    ['of version 0', EVERY_KIND],
    ['of version 1', { version: 1, refs: EVERY_KIND }],
    [
      'with its version last, indented',
      `\ufeff ${JSON.stringify({ refs: EVERY_KIND, version: 1 }, undefined, '\t')}\n`,
    ],
    ['with escaped slashes', JSON.stringify(EVERY_KIND).replaceAll('/', '\\/')],
  ])('%s has every kind of reference', (_, set) => expect(valuesOf(set)).toEqual(ITS_VALUES));

  it('is known by its content, and may be compressed', async () => {
    const path = written(gzipSync(JSON.stringify(EVERY_KIND)), 'set.json.gz');
    using file = await NetcdfFile.open(path, { cacheFolder: scratchFolder() });
    expect([file.fileTypeId, ...(await file.variable('v').read()).storage]).toEqual(['Kerchunk', ...ITS_VALUES]);
    expect(NetcdfFile.canOpenSync(written(EVERY_KIND, 'set.dat'))).toBe(true);
    expect(() => valuesOf({ error: 'no such file' })).toThrow(netcdfError('UNKNOWN_FORMAT', 'JSON'));
  });

  it('has templates, and references that they generate', () => {
    const gen = [
      {
        key: 'v/{{2 * i + j}}',
        url: '{{u}}',
        offset: '{{(i + 1) * 100 + j * 10}}',
        length: '2',
        dimensions: { i: { stop: 2 }, j: [0, 1] },
      },
      { key: 'v/{{i}}', url: '{{f(c="pair")}}', dimensions: { i: { start: 6, stop: 4, step: -1 } } },
    ];
    const set = {
      version: 1,
      refs: { ...documents(14), 'v/4': ['{{u}}', 1, 2] },
      gen,
      templates: { u: 'all bytes.bin', f: '{{c}}.bin' },
    };
    expect(valuesOf(set)).toEqual([100, 101, 110, 111, 200, 201, 210, 211, 1, 2, 7, 8, 7, 8]);
  });

  it('may be longer than what is read at once', () => {
    const chunks = Array.from({ length: 40_000 }, (_, n) => [`v/${n}`, n % 2 ? 'é' : ['all bytes.bin', n % 250, 2]]);
    const expected = chunks.flatMap((_, n) => (n % 2 ? [0xc3, 0xa9] : [n % 250, (n % 250) + 1]));
    const set = { ...documents(80_000), long: '\\"'.repeat(2 ** 19), ...Object.fromEntries(chunks) };
    expect(valuesOf(set).join()).toBe(expected.join());
  });

  it('in a list is a group', () => {
    expect(valuesOf([withChunk('AB'), withChunk(['pair.bin'])], {}, 'set_1/v')).toEqual([7, 8]);
  });
});

describe('the policy', () => {
  const outside = join(scratchFolder(), 'pair.bin');
  writeFileSync(outside, Uint8Array.of(1, 2));

  it.each([outside, `file://${outside}`, `../${outside.split('/').slice(-2).join('/')}`])('decides on %s', (target) => {
    expect(() => valuesOf(withChunk([target]))).toThrow(netcdfError('UNSUPPORTED', 'allowExternalFiles'));
    expect(valuesOf(withChunk([target]), { allowExternalFiles: true })).toEqual([1, 2]);
  });

  it('lets a local set name a server, whose near ranges share a request, but not the reverse', async () => {
    const nginx = await startNginx({ files: folder });
    try {
      const url = `${nginx.url}/files/all%20bytes.bin`;
      writeFileSync(join(folder, 'wide.bin'), new Uint8Array(30_000).fill(5));
      const wide = `${nginx.url}/files/wide.bin`;
      const set = { ...documents(6), 'v/0': [url, 3, 2], 'v/1': [wide, 0, 2], 'v/2': [wide, 20_000, 2] };
      using local = await NetcdfFile.open(written(set), { allowExternalFiles: true });
      const read = async () => expect([...(await local.variable('v').read()).storage]).toEqual([3, 4, 5, 5, 5, 5]);
      expect(await nginx.traffic(read)).toHaveLength(2);

      written({ ...documents(4), 'v/0': ['pair.bin'], 'v/1': [`file://${outside}`] }, 'served.json');
      using served = await NetcdfFile.open(`${nginx.url}/files/served.json`, { allowExternalFiles: true });
      expect([...(await served.variable('v').read('0:1')).storage]).toEqual([7, 8]);
      await expect(served.variable('v').read()).rejects.toEqual(netcdfError('SYNTAX', 'only URLs'));
    } finally {
      nginx.stop();
    }
  });
});

it.each([
  ['an absent target', withChunk(['nope.bin', 0, 2]), 'NOT_FOUND', 'nope.bin'],
  ['a range past the end', withChunk(['pair.bin', 1, 2]), 'TRUNCATED', 'pair.bin'],
  ['a range of another length', withChunk(['all bytes.bin', 1, 3]), 'CORRUPT', '3'],
  ['a negative offset', withChunk(['pair.bin', -1, 2]), 'CORRUPT', 'offset in the reference of "v/0"'],
  ['a reference of two items', withChunk(['pair.bin', 0]), 'CORRUPT', 'v/0'],
  ['bad base64', withChunk('base64:*'), 'CORRUPT', 'base64'],
  ['a later version', { ...withChunk('AB'), version: 2 }, 'UNSUPPORTED', 'version 2'],
  ['a file cut short', JSON.stringify(withChunk('AB')).slice(0, -3), 'TRUNCATED', 'set.json'],
  ['text after the set', `${JSON.stringify(withChunk('AB'))}}`, 'SYNTAX', 'end of the file'],
  ['no root', { version: 1, refs: { a: 'b' } }, 'CORRUPT', '.zgroup'],
  [
    'endless generation',
    { ...withChunk('AB'), gen: [{ key: 'k', url: 'u', dimensions: { i: { stop: 1e15 } } }] },
    'TOO_LARGE',
    'keys',
  ],
])('refuses %s', (_, set, code, message) => expect(() => valuesOf(set)).toThrow(netcdfError(code, message)));

it('refuses references in Parquet', () => {
  mkdirSync(join(folder, 'refs.parq'));
  written({ metadata: documents(2), record_size: 10_000 }, 'refs.parq/.zmetadata');
  expect(() => NetcdfFile.openSync(join(folder, 'refs.parq'))).toThrow(netcdfError('UNSUPPORTED', 'Parquet'));
});

it.skipIf(!hasCorpus)('opens the sets of the corpus without their targets', () => {
  using list = NetcdfFile.openSync(corpusPath('zarr', 'kerchunk_hrrr_subhf_refs.json'));
  expect([list.rootGroup.groups.length, list.variable('set_0/u').shape]).toEqual([15, [1059, 1799]]);
  expect(list.variable('set_0/heightAboveGround').get([])).toBe(80);
  using tree = NetcdfFile.openSync(corpusPath('zarr', 'kerchunk_hrrr_tree_refs.json'));
  expect(tree.variable('u/instant/isobaricInhPa/step').toArray()).toHaveLength(2);
});
