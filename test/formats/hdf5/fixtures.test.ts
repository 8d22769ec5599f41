import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NetcdfFile } from '../../../lib/file/netcdf-file.js';
import { describeWith, expectSameAsH5py, makeFixtures } from './oracles.js';
import { SlowSource } from './slow-source.js';

const paths = makeFixtures(
  'indexes',
  'layouts',
  'filters',
  'types',
  'groups',
  'shared',
  'userblock',
  'narrow',
  'small_nodes',
);
const expected = describeWith('h5py', Object.values(paths));
const quiet = { onWarning() {} };
const read = (variable) => variable.read();

describe.each(Object.entries(paths))('%s', (_, path) => {
  it('gives what h5py gives', async () => {
    using file = NetcdfFile.openSync(path, quiet);
    await expectSameAsH5py(file, expected[path]);
  });

  it('gives the same from a source that can only be awaited', async () => {
    using file = await new SlowSource(path).open();
    await expectSameAsH5py(file, expected[path], { read });
  });
});

describe.each(['earliest', 'latest'])('in the %s layout', (layout) => {
  const pathOf = (name) => paths[`${name}_${layout}`];

  it('opens asynchronously and in memory', async () => {
    const path = pathOf('shared');
    using opened = await NetcdfFile.open(path);
    await expectSameAsH5py(opened, expected[path], { read });
    using inMemory = NetcdfFile.openInMemory('bytes', readFileSync(path));
    await expectSameAsH5py(inMemory, expected[path]);
  });

  it('finds any chunk of each index, in any order', () => {
    using file = NetcdfFile.openSync(pathOf('indexes'));
    const points = fc.array(fc.tuple(fc.nat(99), fc.nat(89)), { minLength: 1 });
    fc.assert(
      fc.property(fc.constantFrom('fixed', 'extensible', 'tree'), points, (index, places) => {
        const values = file.variable(`deep_${index}`).readPointsSync(places.flat());
        expect([...(values.storage ?? values)]).toEqual(places.map(([row, column]) => row * 90 + column));
      }),
    );
  });

  it('fetches only the index nodes on the way to a chunk, and a level of them at a time', async () => {
    for (const index of ['fixed', 'extensible', 'tree']) {
      const source = new SlowSource(pathOf('indexes'));
      using file = await source.open();
      const variable = file.variable(`deep_${index}`);
      Object.assign(source, { trips: 0, fetched: 0 });
      expect((await variable.read('50,45')).storage[0]).toBe(50 * 90 + 45);
      expect(source.fetched).toBeLessThan(16_000);
      await variable.read();
      expect(source.trips).toBeLessThan(30);
    }
  });

  it('loads the metadata of 3,000 links in round trips that count levels, not objects', async () => {
    const source = new SlowSource(pathOf('groups'));
    using _ = await source.open();
    expect(source.trips).toBeLessThan(40);
  });

  it('reads sections and single values of types that are decoded', () => {
    using file = NetcdfFile.openSync(pathOf('types'));
    for (const suffix of ['', '_chunked']) {
      expect(file.variable(`fixed_text${suffix}`).flip(0).toArray()).toEqual(['°C', 'é', 'a\0b', 'full!', '']);
      expect(file.variable(`text${suffix}`).get([1])).toBe('short');
      expect(file.variable(`lists${suffix}`).get([0])).toEqual(Float32Array.of(0, 1, 2));
      const half = file.variable(`half_big${suffix}`).readSync('2:3', { dtype: 'int32' });
      expect(half.storage).toEqual(Int32Array.of(1, -65504));
    }
    expect(file.variable('arrays_chunked').get([3, 1, 2])).toBe(23);
  });

  it('names the types that the file leaves unnamed, and defines parts first', () => {
    using file = NetcdfFile.openSync(pathOf('types'));
    const { type } = file.variable('nested_chunked');
    expect(type).toBe(file.variable('nested').type);
    expect([type, ...type.members.map((member) => member.type)].map((part) => part.name ?? part)).toEqual([
      'nested_t',
      'point_type',
      'string',
      'colour_t',
    ]);
    const { types } = file.rootGroup;
    expect(types.indexOf(type)).toBeGreaterThan(types.indexOf(type.members[2].type));
  });

  it('tells how a variable is stored', () => {
    using file = NetcdfFile.openSync(pathOf('filters'));
    expect(file.variable('checksum_first').storageInfo).toEqual({
      layout: 'chunked',
      byteOrder: 'little',
      noFill: true,
      chunks: [7],
      filters: [
        { id: 3, name: 'fletcher32', parameters: [] },
        { id: 2, name: 'shuffle', parameters: [8] },
        { id: 1, name: 'deflate', parameters: [1] },
      ],
    });
    using flat = NetcdfFile.openSync(pathOf('layouts'));
    expect(flat.variable('unwritten').storageInfo).toEqual({ layout: 'contiguous', byteOrder: 'big', noFill: false });
    expect(flat.variable('compact_text').storageInfo.layout).toBe('compact');
  });
});
