import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { performData } from '../../lib/batch/perform.js';
import { batch, MultiArrayImpl, NetcdfWriter } from '../../lib/index.js';
import { day, netcdfAside, setEnvironment, useS3 } from '../io/s3/setup.js';
import { netcdfError } from '../support/errors.js';
import { KEYS } from '../support/s3-server.js';
import { scratchFolder, scratchPath } from '../support/scratch.js';

const s3 = await useS3();
const TASK = { extract: { variables: ['v'] } };
const lastValue = (bytes) => `${bytes}`.trim().split(',').at(-1);
const counts = ({ written, skipped, failed }) => [written, skipped, failed.map(({ error }) => error.message)];

describe('a batch', () => {
  it('reads and writes a bucket, and makes again only what has changed', async () => {
    const names = ['x/a b', 'x/y/c?%41', 'd#'];
    names.forEach((name, n) => void s3.put('data', `in/${name}.nc`, day(n + 1)));
    s3.put('data', 'alone.nc', day(9));
    const options = { state: scratchPath('state'), root: 's3://data/in', jobs: 1 };
    const run = async () =>
      counts(
        await batch(['s3://data/in/**/*.nc', 's3://data/alone.nc'], 's3://data/out/{dir}/{name}.csv', TASK, options),
      );
    expect(await run()).toEqual([4, 0, []]);
    expect([...names, 'alone'].map((name) => lastValue(s3.get('data', `out/${name}.csv`)))).toEqual([
      '10',
      '20',
      '30',
      '90',
    ]);
    expect(await run()).toEqual([0, 4, []]);
    s3.put('data', 'in/d#.nc', day(3, 33));
    s3.put('data', 'alone.nc', day(9, 99));
    s3.put('data', 'out/x/a b.csv', `${s3.get('data', 'out/x/a b.csv')}`.replace(',10', ',11'));
    expect(await run()).toEqual([3, 1, []]);
    expect(['d#', 'alone', 'x/a b'].map((name) => lastValue(s3.get('data', `out/${name}.csv`)))).toEqual([
      '33',
      '99',
      '10',
    ]);
  });

  it('keeps its state in the current folder, and removes the uploads of a killed run', async () => {
    s3.put('data', 'a.nc', day(1));
    for (const key of ['out/a.nc', 'out/theirs.nc']) s3.uploads.set(key, { bucket: 'data', key });
    const cwd = scratchFolder();
    const { status } = await netcdfAside(['batch', 'copy', 's3://data/*.nc', '-o', 's3://data/out/{base}'], { cwd });
    expect([status, readdirSync(cwd), [...s3.uploads.keys()]]).toEqual([0, ['.netcdf-batch.jsonl'], ['out/theirs.nc']]);
  });

  it('refuses outputs that would replace its inputs', async () => {
    s3.put('data', 'a.nc', day(1));
    await expect(batch('s3://data/*.nc', 's3://data/{base}', { copy: {} }, { state: scratchPath() })).rejects.toEqual(
      netcdfError('INVALID_ARGUMENT', 'would replace the input'),
    );
  });

  it('lends a credentials function to its threads, and keeps the keys out of its state', async () => {
    setEnvironment({ AWS_ACCESS_KEY_ID: '', AWS_SECRET_ACCESS_KEY: '' });
    for (const n of [1, 2, 3]) s3.put('data', `${n}.nc`, day(n));
    const state = scratchPath('state');
    const credentials = vi.fn(async () => KEYS);
    const run = (task, options) =>
      batch('s3://data/*.nc', 's3://data/{name}.csv', task, { state, jobs: 2, ...options });
    expect(counts(await run(TASK, { credentials }))).toEqual([3, 0, []]);
    expect(credentials.mock.calls.length).toBeLessThanOrEqual(3);
    expect(counts(await run(TASK, { credentials: () => KEYS }))).toEqual([0, 3, []]);
    expect(readFileSync(state, 'utf8')).not.toContain(KEYS.accessKeyId);
    await expect(run({ ...TASK, options: { credentials } }, { queue: `redis${s3.url.slice(4)}` })).rejects.toEqual(
      netcdfError('INVALID_ARGUMENT', 'cannot go on a queue'),
    );
  });

  it('stops its uploads when it is aborted', async () => {
    const input = scratchPath('large.nc');
    const out = NetcdfWriter.create(input);
    out.addDimension('x', 9e6);
    out.addVariable('v', 'int8', ['x']).copyin([0], new MultiArrayImpl([1], Int8Array.of(1)));
    out.close();
    const controller = new AbortController();
    s3.failNext(1, 'UploadPart', () => new Promise(() => controller.abort()));
    const options = { state: scratchPath(), signal: controller.signal };
    await expect(batch(input, 's3://data/{base}', { copy: {} }, options)).rejects.toEqual(netcdfError('ABORTED'));
    expect([s3.keys('data'), s3.uploads.size]).toEqual([[], 0]);
  });

  it.each(['a bucket', 'a disk'])("puts a function's store in place of the old one, on %s", async (place) => {
    const write = (_, output, keys) => {
      mkdirSync(join(output, 'v'), { recursive: true });
      for (const key of keys) writeFileSync(join(output, key), key);
    };
    const folder = scratchFolder();
    const [state, pattern] = [scratchPath(), `${place === 'a disk' ? folder : 's3://data'}/{name}.zarr`];
    const run = async (data) => counts(await batch('s3://data/a.nc', pattern, { run: write, data }, { state }));
    const keys = () =>
      place === 'a disk'
        ? readdirSync(folder, { recursive: true })
            .filter((key) => /\/.*[\dn]$/.test(key))
            .sort()
        : s3.keys('data');
    expect(await run(['zarr.json', 'v/0'])).toEqual([1, 0, []]);
    expect(await run(['zarr.json', 'v/1'])).toEqual([1, 0, []]);
    expect(keys()).toEqual(['a.zarr/v/1', 'a.zarr/zarr.json']);
    expect(await run(['zarr.json', 'v/1'])).toEqual([0, 1, []]);
    if (place === 'a disk') writeFileSync(join(folder, 'a.zarr/v/1'), '');
    else s3.put('data', 'a.zarr/v/1', '');
    expect(await run(['zarr.json', 'v/1'])).toEqual([1, 0, []]);
  });
});

describe("a queue's worker", () => {
  const folders = { read: ['s3://data/in'], write: ['s3://data/out/'] };
  const perform = (input, output) => performData({ input, output }, TASK, { folders });

  it('reads and writes under the prefixes that it was given', async () => {
    s3.put('data', 'in/a.nc', day(1));
    expect(await perform('s3://data/in/a.nc', 's3://data/out/a.csv')).toMatchObject({ stamp: expect.any(Array) });
    expect(lastValue(s3.get('data', 'out/a.csv'))).toBe('10');
  });

  it('spends its credentials nowhere else', async () => {
    const naming = (location) =>
      `<netcdf xmlns="http://www.unidata.ucar.edu/namespaces/netcdf/ncml-2.2" location="${location}"/>`;
    s3.put('data', 'in/a.nc', day(1));
    s3.put('data', 'inner/a.nc', day(1));
    s3.put('data', 'in/a.ncml', naming('../inner/a.nc'));
    for (const [input, output] of [
      ['s3://data/inner/a.nc', 's3://data/out/a.csv'],
      ['s3://data/in/../inner/a.nc', 's3://data/out/a.csv'],
      ['s3://data/in/{a,../inner/a}.nc', 's3://data/out/a.csv'],
      ['s3://data/in/{a,../inner/*}.nc', 's3://data/out/a.csv'],
      ['s3://data/in/a.ncml', 's3://data/out/a.csv'],
      ['s3://data/in/a.nc', 's3://data/inner/a.csv'],
      ['s3://data/in/a.nc', 's3://data/out/../inner/a.csv'],
    ])
      expect((await perform(input, output)).error?.code, input).toBe('INVALID_ARGUMENT');
    expect(s3.requests.filter(({ key, query }) => !(key || query.get('prefix')).startsWith('in/'))).toEqual([]);
  });
});
