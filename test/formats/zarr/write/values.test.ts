import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { copy, NetcdfDataset, NetcdfFile, NetcdfWriter, type VariableOptions } from '../../../../lib/index.js';
import { netcdfError } from '../../../support/errors.js';
import { indexesOf } from '../../../support/naive.js';
import { ncgen } from '../../../support/oracles.js';
import { scratchPath } from '../../../support/scratch.js';

const WIDTH = 7;
const pair = (min: number, max: number) => fc.tuple(fc.integer({ min, max }), fc.integer({ min, max }));
const write = fc.record({ origin: pair(0, 6), shape: pair(1, 7), stride: pair(1, 2), next: fc.nat(5) });
const plan = fc.record({
  type: fc.constantFrom('int16' as const, 'string' as const),
  format: fc.constantFrom('zarr2' as const, 'zarr3' as const),
  chunks: pair(1, 4),
  perShard: fc.option(pair(1, 3)),
  bufferBytes: fc.constantFrom(0, 300, undefined),
  isFillLate: fc.boolean(),
  writes: fc.array(write, { minLength: 1, maxLength: 6 }),
});

it('holds what a plain list does after any writes, syncs and openings', async () => {
  const property = fc.asyncProperty(
    plan,
    async ({ type, format, chunks, perShard, bufferBytes, isFillLate, writes }) => {
      const path = scratchPath('test.zarr');
      const itemOf = (number: number) => (type === 'string' ? `${number}é` : number);
      const shards = format === 'zarr3' ? perShard?.map((count, dim) => count * chunks[dim]) : undefined;
      let writer = NetcdfWriter.create(path, { format, bufferBytes });
      writer.addVariable('v', type, [writer.addDimension('t', 'unlimited'), writer.addDimension('x', WIDTH)], {
        chunks,
        shards,
      });
      const setFill = () => writer.addAttribute('_FillValue', itemOf(-5), { owner: 'v' });
      if (!isFillLate) setFill();
      const expected: unknown[] = [];
      let count = 0;
      for (const [n, { origin, stride, next, ...wanted }] of writes.entries()) {
        const shape = [wanted.shape[0], Math.min(wanted.shape[1], Math.ceil((WIDTH - origin[1]) / stride[1]))];
        const values = indexesOf(shape).map((index: number[]) => {
          const [row, column] = index.map((at, dim) => origin[dim] + at * stride[dim]);
          while (expected.length < (row + 1) * WIDTH) expected.push(itemOf(-5));
          expected[row * WIDTH + column] = itemOf(count);
          return itemOf(count++);
        });
        if (next % 2) await writer.variable('v').write({ origin, shape, stride }, values);
        else writer.variable('v').writeSync({ origin, shape, stride }, values);
        if (isFillLate && n === 0) setFill();
        if (next === 1) expect([...writer.variable('v').toArray()]).toEqual(expected);
        if (next === 2) writer.sync();
        if (next >= 4) writer.close();
        if (next >= 4) writer = NetcdfWriter.open(path, { bufferBytes });
      }
      writer.close();
      const file = NetcdfFile.openSync(path);
      expect([...file.variable('v').toArray()]).toEqual(expected);
      file.close();
    },
  );
  await fc.assert(property, { numRuns: 40 });
});

describe.each(['zarr2', 'zarr3'] as const)('in %s', (format) => {
  it('what was never written is missing without a _FillValue too, and a zero is not', () => {
    const path = scratchPath('test.zarr');
    const writer = NetcdfWriter.create(path, { format });
    writer.addDimension('t', 'unlimited');
    writer.addVariable('half', 'float32', ['t'], { chunks: [2] }).writeSync('0:0', [0]);
    writer.addVariable('whole', 'float32', ['t'], { chunks: [2] }).writeSync('0:3', [0, 1, 0, 3]);
    writer.addVariable('other', 'int8', ['t']);
    writer.close();
    NetcdfWriter.appendSync(path, { other: [1] });
    const dataset = NetcdfDataset.openSync(path);
    expect([...dataset.variable('half').toArray()]).toEqual([0, Number.NaN, Number.NaN, Number.NaN, Number.NaN]);
    expect([...dataset.variable('whole').toArray()]).toEqual([0, 1, 0, 3, Number.NaN]);
    dataset.close();
  });

  it('a variable of a new store can be renamed or removed after it has been written', () => {
    const path = scratchPath('test.zarr');
    const writer = NetcdfWriter.create(path, { format, bufferBytes: 0 });
    writer.addDimension('x', 2);
    for (const name of ['a', 'b']) writer.addVariable(name, 'int8', ['x']).writeSync(':', [1, 2]);
    writer.renameVariable('a', 'c');
    writer.renameDimension('x', 'y');
    writer.removeVariable('b');
    writer.close();
    const file = NetcdfFile.openSync(path);
    const found = file.variables.map((each) => [each.name, each.dimensions[0].name, ...each.toArray()]);
    expect(found).toEqual([['c', 'y', 1, 2]]);
    file.close();
  });

  it('a copy keeps the version, and attributes that netCDF has no type for', async () => {
    const [input, output] = [scratchPath('in.zarr'), scratchPath('out.zarr')];
    NetcdfWriter.create(input, { format, consolidated: false }).close();
    const key = format === 'zarr2' ? '.zattrs' : 'zarr.json';
    const attributes = { nested: { a: [1, null] }, flag: true };
    const document = format === 'zarr2' ? attributes : { zarr_format: 3, node_type: 'group', attributes };
    writeFileSync(join(input, key), JSON.stringify(document));
    await copy(input, output);
    expect(JSON.parse(readFileSync(join(output, key), 'utf8'))).toMatchObject(document);
  });
});

describe('what Zarr cannot hold', () => {
  it.each<[VariableOptions, 'zarr2' | 'zarr3', string]>([
    [{ shards: [4] }, 'zarr2', 'no shards'],
    [{ chunks: [3], shards: [4] }, 'zarr3', 'multiples'],
    [{ fletcher32: true }, 'zarr2', 'no checksum'],
    [{ bzip2: 9 }, 'zarr3', 'bzip2'],
    [{ filters: [{ id: 4, parameters: [4, 8] }] }, 'zarr3', 'szip'],
    [{ deflate: 1, zstd: 1 }, 'zarr3', 'deflate and zstd'],
    [{ attributes: { _ARRAY_DIMENSIONS: 'x' } }, 'zarr2', '_ARRAY_DIMENSIONS'],
  ])('%j is refused in %s', (options, format, reason) => {
    const writer = NetcdfWriter.create(scratchPath('test.zarr'), { format });
    expect(() => writer.addVariable('v', 'int32', [writer.addDimension('x', 8)], options)).toThrow(reason);
    writer.abort();
  });

  it('is refused by name, unless it is left out', async () => {
    const input = ncgen('netcdf x { types: compound cloud { int base; }; variables: cloud sky; int plain; }', 'nc4');
    const output = scratchPath('test.zarr');
    await expect(copy(input, output)).rejects.toEqual(
      netcdfError('UNSUPPORTED', '"sky" has the compound type "cloud"'),
    );
    await copy(input, output, { variables: ['plain'] });
    const writer = NetcdfWriter.open(output);
    expect(() => writer.addVariable('zarr.json', 'int8')).toThrow(netcdfError('UNSUPPORTED', 'zarr.json'));
    writer.abort();
  });
});

it.each(['zarr2', 'zarr3'] as const)(
  'a copy to %s has the integers of an enum, and its names as flags',
  async (format) => {
    const input = ncgen(
      `netcdf x { types: ubyte enum cloud { none = 0, low\\ fog = 3, unknown = 255 }; dimensions: x = 3;
      variables: cloud sky(x); cloud sky:_FillValue = unknown; cloud :usual = low\\ fog; :_NCPROPERTIES = "mine";
      data: sky = low\\ fog, _, none; }`,
      'nc4',
    );
    const [output, warnings] = [scratchPath('test.zarr'), [] as string[]];
    await copy(input, output, { format, onWarning: (warning) => warnings.push(warning) });
    expect(warnings).toEqual([expect.stringContaining('holds the integers of "cloud"')]);
    const file = NetcdfFile.openSync(output);
    const sky = file.variable('sky');
    expect(sky.toArray()).toEqual(Uint8Array.of(3, 255, 0));
    expect(sky.findAttribute('_FillValue')?.values).toEqual(Uint8Array.of(255));
    expect(sky.findAttribute('flag_values')?.values).toEqual(Uint8Array.of(0, 3, 255));
    expect(sky.findAttribute('flag_meanings')?.text).toBe('none low_fog unknown');
    expect(file.rootGroup.findAttribute('usual')?.values).toEqual(Uint8Array.of(3));
    expect(file.rootGroup.findAttribute('_NCPROPERTIES')?.text).toBe('mine');
    file.close();
  },
);
