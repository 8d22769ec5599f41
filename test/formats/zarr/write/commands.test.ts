import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { NetcdfFile } from '../../../../lib/index.js';
import { ncdump, ncgen } from '../../../support/oracles.js';
import { netcdf } from '../../../support/processes.js';
import { scratchFolder } from '../../../support/scratch.js';

const CDL = `netcdf test { dimensions: time = unlimited; x = 4;
  variables: short v(time, x); v:scale_factor = 0.5f; v:_FillValue = -1s; int x(x);
  data: v = 0, 1, 2, 3, 4, _, 6, 7, 8, 9, 10, 11; x = 10, 20, 30, 40; }`;
const input = ncgen(CDL);
const folder = scratchFolder();
const documentAt = (key: string) => JSON.parse(readFileSync(join(folder, key), 'utf8'));

function run(...args: string[]): string {
  const { status, stdout, stderr } = netcdf(args, { cwd: folder });
  expect(status, stderr).toBe(0);
  return stdout;
}

it('copy takes the version, the chunks, the shards and the compression from its flags', () => {
  run('copy', '-c', 'time/1,x/2', '--shards', 'time/2', '--blosc', 'zstd,3,bit', input, 'a.zarr/');
  const blosc = { name: 'blosc', configuration: { cname: 'zstd', clevel: 3, shuffle: 'bitshuffle' } };
  expect(documentAt('a.zarr/v/zarr.json')).toMatchObject({
    chunk_grid: { configuration: { chunk_shape: [2, 4] } },
    codecs: [{ configuration: { chunk_shape: [1, 2], codecs: [{ name: 'bytes' }, blosc] } }],
  });
  run('copy', '-k', 'zarr2', '-d', '3', '--no-consolidated', 'a.zarr', 'plain');
  expect(documentAt('plain/v/.zarray')).toMatchObject({ chunks: [1, 2], compressor: { id: 'zlib', level: 3 } });
  expect(readdirSync(join(folder, 'plain'))).not.toContain('.zmetadata');
  run('copy', 'plain', 'back.nc');
  expect(ncdump('-n', 'test', join(folder, 'back.nc'))).toBe(ncdump(input));
});

it('gen and extract write stores, and extract keeps the packing', () => {
  writeFileSync(join(folder, 'test.cdl'), CDL);
  run('gen', '-o', 'gen.zarr', 'test.cdl');
  run('extract', 'gen.zarr', '-v', 'v', '--sel', 'x=20..30', '--zstd', '2', '--format', 'zarr2', '-o', 'part.zarr');
  expect(documentAt('part.zarr/v/.zarray')).toMatchObject({ dtype: '<i2', fill_value: -1, compressor: { id: 'zstd' } });
  const file = NetcdfFile.openSync(join(folder, 'part.zarr'));
  expect([...file.variable('v').toArray()]).toEqual([1, 2, -1, 6, 9, 10]);
  file.close();
});

it('a batch makes stores, and picks up where it stopped', () => {
  const args = ['batch', 'copy', input, '-o', 'out/{name}.zarr/'];
  const inodeOf = () => statSync(join(folder, 'out/test.zarr/zarr.json')).ino;
  run(...args);
  const first = inodeOf();
  run(...args);
  expect(inodeOf()).toBe(first);
  run(...args, '--force');
  expect(inodeOf()).not.toBe(first);
  expect(readdirSync(join(folder, 'out'))).toEqual(['.netcdf-batch.jsonl', 'test.zarr']);
});

it.each([
  [['copy', '--shards', 'time/2', input, 'b.nc'], '--shards is for Zarr 3'],
  [['copy', '-d', '1', '--zstd', '1', input, 'b.zarr'], 'choose one of -d and --zstd'],
  [['extract', input, '-v', 'v', '--zstd', '1', '-o', 'b.csv'], '--zstd is for netCDF-4 and Zarr'],
])('%j is refused', (args, reason) => {
  expect(netcdf(args, { cwd: folder }).stderr).toContain(reason);
});
