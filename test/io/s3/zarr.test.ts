import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { batch, copy, NetcdfWriter } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { PACKAGE_URL } from '../../support/processes.js';
import { KEYS, s3Error } from '../../support/s3-server.js';
import { scratchPath } from '../../support/scratch.js';
import { day, netcdfAside, nodeAside, setEnvironment, useS3, valuesAt } from './setup.js';

const s3 = await useS3();
const STORE = 's3://data/a ?#%41.zarr';
const [first, second] = [1, 2].map((n) => {
  const path = scratchPath(`day${n}.nc`);
  writeFileSync(path, day(n));
  return path;
});
const isChunk = ({ action, key }) => action === 'PutObject' && /\/v\/(c\/)?0$/.test(key);

describe('a Zarr store in a bucket', () => {
  it('is written, replaced and appended to, with a credentials function', async () => {
    setEnvironment({ AWS_ACCESS_KEY_ID: '', AWS_SECRET_ACCESS_KEY: '' });
    const options = { credentials: () => KEYS };
    await copy(first, STORE, options);
    await expect(copy(second, `${STORE}/`, options)).rejects.toEqual(netcdfError('ALREADY_EXISTS'));
    expect(await valuesAt(STORE, options)).toEqual([10]);
    await copy(second, STORE, { ...options, overwrite: true });
    await Promise.all(
      [3, 4].map((n) => NetcdfWriter.append(STORE, { time: Int32Array.of(n), v: Int32Array.of(7) }, options)),
    );
    expect(await valuesAt(STORE, options)).toEqual([20, 7, 7]);
    expect(s3.keys('data').filter((key) => /\.part|writer/.test(key))).toEqual([]);
  });

  it('is an input of globs and batches, and an output of batches', async () => {
    const state = scratchPath('state');
    const convert = () => batch([first, second], 's3://data/z/{name}.zarr/', { copy: {} }, { state, jobs: 1 });
    expect(await convert()).toMatchObject({ written: 2, failed: [] });
    expect(await valuesAt('s3://data/**/*.zarr')).toEqual([10, 20]);
    const tabulate = () =>
      batch('s3://data/z/*', 's3://data/{name}.csv', { extract: { variables: ['v'] } }, { state, jobs: 1 });
    expect(await tabulate()).toMatchObject({ written: 2, failed: [] });
    s3.buckets.get('data').objects.delete(s3.requests.find(isChunk).key);
    expect(await tabulate()).toMatchObject({ written: 1, skipped: 1 });
    expect(await convert()).toMatchObject({ written: 1, skipped: 1 });
  });

  it('has no fill in the place of a chunk that is refused', async () => {
    await copy(first, STORE);
    s3.fault = ({ key }) => (/\/v\/(c\/)?0$/.test(key) ? s3Error(403, 'AccessDenied') : undefined);
    await expect(valuesAt(STORE)).rejects.toEqual(netcdfError('IO', 'AccessDenied'));
  });

  it('is removed after a failure or an abort', async () => {
    const controller = new AbortController();
    for (const [reply, code] of [
      [s3Error(403, 'AccessDenied'), 'IO'],
      [() => controller.abort(), 'ABORTED'],
    ]) {
      s3.failNext(1, isChunk, reply);
      await expect(copy(first, STORE, { signal: controller.signal })).rejects.toEqual(netcdfError(code));
      expect(s3.keys('data')).toEqual([]);
    }
  });

  it('is not taken for whole when its writer is killed, and leaves an old one intact', async () => {
    const killAtRoot = async (input) => {
      const running = netcdfAside(['copy', input, STORE]);
      const isRoot = ({ action, key }) => action === 'PutObject' && /^[^/]+\/(zarr\.json|\.zgroup)$/.test(key);
      s3.failNext(1, isRoot, () => running.child.kill('SIGKILL') && 'drop');
      expect((await running).signal).toBe('SIGKILL');
    };
    await killAtRoot(first);
    await expect(valuesAt(STORE)).rejects.toEqual(netcdfError('TRUNCATED', 'incomplete'));
    await copy(first, STORE);
    await killAtRoot(second);
    expect(await valuesAt(STORE)).toEqual([10]);
    await copy(second, STORE, { overwrite: true });
    expect(await valuesAt(STORE)).toEqual([20]);
    expect(s3.keys('data').filter((key) => /\.part|writer/.test(key))).toEqual([]);
  });

  it('is made and updated by blocking calls', async () => {
    const script = `import { MultiArrayImpl, NetcdfWriter } from '${PACKAGE_URL}';
      const out = NetcdfWriter.create(process.argv[1]);
      out.addDimension('x', 4);
      out.addVariable('v', 'int32', ['x'], { chunks: [3] }).copyin([0], new MultiArrayImpl([4], Int32Array.of(1, 2, 3, 4)));
      out.close();
      const again = NetcdfWriter.open(process.argv[1]);
      again.variable('v').copyin([1], new MultiArrayImpl([1], Int32Array.of(9)));
      again.close();`;
    expect(await nodeAside(['--input-type=module', '-e', script, STORE])).toMatchObject({ status: 0, stderr: '' });
    expect(await valuesAt(STORE)).toEqual([1, 9, 3, 4]);
  });
});
