import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { KeptValues } from '../../../lib/formats/zarr/kept-values.js';
import { NetcdfFile } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { BYTES, folderOf, openObjects, sharded, shardOf } from './oracle.js';

const read = (shard, configuration) => [
  ...openObjects({ 'zarr.json': sharded(4, 2, 1, configuration), 'c/0': shard }).variables[0].toArray(),
];

it('gives the fill value for an absent shard and for an unwritten chunk', () => {
  expect(read(shardOf([9, 7], [-1, -1, 4, 4]))).toEqual([0, 7, 0, 0]);
});

it.each([
  ['TRUNCATED', 'is empty', ''],
  ['TRUNCATED', 'is shorter than its index', shardOf([7], [0, 4])],
  ['TRUNCATED', 'has a chunk past its end', shardOf([7], [0, 4, 4000, 4])],
  ['CORRUPT', 'has a chunk of no bytes', shardOf([7], [0, 4, 4, 0])],
  ['CORRUPT', 'has a chunk of a terabyte', shardOf([7], [0, 4, 4, 2 ** 40])],
  ['CORRUPT', 'has a chunk with a length and no offset', shardOf([7], [0, 4, -1, 4])],
])('fails with %s where a shard %s', (code, _, shard) => {
  expect(() => read(shard)).toThrow(netcdfError(code, 'c/0'));
});

it('checks the checksum of an index', () => {
  const shard = Buffer.concat([shardOf([7, 8], [0, 4, 4, 4]), Buffer.alloc(4)]);
  expect(() => read(shard, { index_codecs: [BYTES, 'crc32c'] })).toThrow(netcdfError('CORRUPT', /shard c\/0.*crc32c/));
});

it('does not use an old index on a shard that has been rewritten', () => {
  const root = folderOf({ 'zarr.json': sharded(3, 3, 1), 'c/0': shardOf([7, 8, 9], [0, 4, 4, 4, 8, 4]) });
  const file = NetcdfFile.openSync(root);
  const [variable] = file.variables;
  expect(variable.get([0])).toBe(7);
  writeFileSync(join(root, 'c/0'), shardOf([8, 9, 7], [8, 4, 0, 4, 4, 4]));
  expect(variable.get([2])).toBe(9);
  file.close();
});

it('keeps values within a budget, and drops those used longest ago', () => {
  const kept = new KeptValues(25_000);
  for (const key of ['a', 'b']) kept.set(key, key, 10_000);
  kept.get('a');
  kept.set('c', 'c', 10_000);
  expect(['a', 'b', 'c'].map((key) => kept.get(key))).toEqual(['a', undefined, 'c']);
  kept.set('d', 'd', 90_000);
  expect(['a', 'c', 'd'].map((key) => kept.get(key))).toEqual([undefined, undefined, 'd']);
});
