import { randomBytes } from 'node:crypto';
import { readdirSync, writeFileSync } from 'node:fs';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { copy, extract, MultiArrayImpl, NetcdfDataset, NetcdfWriter, plot } from '../../../lib/index.js';
import { netcdfError } from '../../support/errors.js';
import { ncdump } from '../../support/oracles.js';
import { PACKAGE_URL } from '../../support/processes.js';
import { KEYS, s3Error } from '../../support/s3-server.js';
import { scratchFolder, scratchPath } from '../../support/scratch.js';
import { day, netcdfAside, nodeAside, setEnvironment, useS3 } from './setup.js';

const s3 = await useS3();
const small = scratchPath('small.nc');
writeFileSync(small, day(4));
// Three parts: two of 8 MiB, and a short one.
const values = new Int8Array(randomBytes(17 * 2 ** 20).buffer);
const large = scratchPath('large.nc');
const writer = NetcdfWriter.create(large);
writer.addDimension('x', values.length);
writer.addVariable('v', 'int8', ['x']).copyin([0], new MultiArrayImpl([values.length], values));
writer.close();

let temporary;
beforeEach(() => {
  temporary = scratchFolder();
  setEnvironment({ TMPDIR: temporary });
});

/** What ncdump makes of an object's values. */
function dumped(key) {
  const path = scratchPath();
  writeFileSync(path, s3.get('data', key));
  return ncdump(path).split('data:')[1].replace(/\s+/g, ' ');
}

const hasAllValues = (key) => s3.get('data', key).subarray(-values.length).equals(Buffer.from(values.buffer));
const leftovers = () => [...s3.uploads.values(), ...readdirSync(temporary)];

describe('an output in a bucket', () => {
  it('is written by copy, extract and plot', async () => {
    await copy(small, 's3://data/a b+%41?#é.nc', { format: 'netcdf4' });
    expect(dumped('a b+%41?#é.nc')).toBe(' time = 4 ; v = 40 ; } ');
    await extract(small, { variables: ['v'] }, new URL('s3://data/x/a b.csv'));
    expect(`${s3.get('data', 'x/a b.csv')}`).toMatch(/^time,v\n2000-01-05.*,40\n$/);
    await extract('s3://data/a b+%41?#é.nc', { variables: ['v'] }, 's3://data/x/b.nc');
    expect(dumped('x/b.nc')).toContain('v = 40 ;');
    const dataset = await NetcdfDataset.open(small);
    await plot(dataset.variable('v'), 's3://data/v.svg').finally(() => dataset.close());
    expect(`${s3.get('data', 'v.svg')}`).toContain('</svg>');
    expect([s3.keys('data').length, leftovers()]).toEqual([4, []]);
  });

  it('is written by the commands, over an old one', async () => {
    const cdl = scratchPath('a.cdl');
    writeFileSync(cdl, 'netcdf a { variables: int v; data: v = 7; }');
    for (const key of ['gen.nc', 'copy.nc']) s3.put('data', key, 'old');
    const runs = await Promise.all([
      netcdfAside(['gen', '-o', 's3://data/gen.nc', cdl]),
      netcdfAside(['copy', small, 's3://data/copy.nc']),
      netcdfAside(['extract', small, '-v', 'v', '-o', 's3://data/t.parquet']),
    ]);
    expect(runs.map(({ status, stderr }) => [status, stderr])).toEqual(Array(3).fill([0, '']));
    expect([dumped('gen.nc'), dumped('copy.nc')]).toEqual([' v = 7 ; } ', ' time = 4 ; v = 40 ; } ']);
    expect(`${s3.get('data', 't.parquet').subarray(-4)}`).toBe('PAR1');
  });

  it('replaces an object only if told to, even one that has come meanwhile', async () => {
    const exists = netcdfError(
      'ALREADY_EXISTS',
      's3://data/a.nc: the object exists; replace it with the option overwrite',
    );
    s3.put('data', 'a.nc', '');
    await expect(copy(small, 's3://data/a.nc')).rejects.toEqual(exists);
    expect(s3.count('PutObject')).toBe(0);
    for (const input of [small, large]) {
      s3.addBucket('data');
      s3.fault = ({ method }) => void (method === 'PUT' && s3.put('data', 'a.nc', 'theirs'));
      await expect(copy(input, 's3://data/a.nc')).rejects.toEqual(exists);
      expect([`${s3.get('data', 'a.nc')}`, leftovers()]).toEqual(['theirs', []]);
    }
    s3.fault = undefined;
    await copy(small, 's3://data/a.nc', { overwrite: true });
    expect(dumped('a.nc')).toContain('v = 40');
  });

  it('never replaces its input', async () => {
    for (const n of [1, 2]) s3.put('data', `${n}.nc`, day(n));
    for (const input of ['s3://data/1.nc', 's3://data/*.nc'])
      await expect(copy(input, 's3://data/1.nc', { overwrite: true })).rejects.toEqual(
        netcdfError('INVALID_ARGUMENT', 'replace the input'),
      );
  });

  it.each([
    ['gs://data/a.nc', 'UNSUPPORTED', 'not written'],
    ['s3://data/x/', 'INVALID_ARGUMENT', 'a name of its own'],
    ['s3://data/../a.nc', 'INVALID_ARGUMENT', 'cannot be requested'],
    ['s3://none/a.nc', 'NOT_FOUND', 'no such bucket'],
  ])('is refused at %s before any value is copied', async (location, code, message) => {
    const onProgress = vi.fn();
    await expect(copy(small, location, { overwrite: true, onProgress })).rejects.toEqual(netcdfError(code, message));
    expect([onProgress.mock.calls, leftovers()]).toEqual([[], []]);
  });

  it('is written with keys that may not read, and by a server without conditions', async () => {
    s3.fault = ({ method, headers }) => {
      if (method === 'GET') return s3Error(403, 'AccessDenied');
      return headers['if-none-match'] && s3Error(501, 'NotImplemented');
    };
    await copy(small, 's3://data/a.nc');
    expect(dumped('a.nc')).toContain('v = 40');
  });

  it('is signed although its inputs are anonymous, and is not sent their headers', async () => {
    s3.addBucket('open', { isPublic: true });
    s3.put('open', 'a.nc', day(1));
    await copy('s3://open/a.nc', 's3://data/a.nc', { anonymous: true, headers: { 'x-mine': '1' } });
    const seen = s3.requests.map(({ bucket, accessKeyId, headers }) => [bucket, accessKeyId, headers['x-mine']].join());
    expect([...new Set(seen)]).toEqual(['open,,1', `data,${KEYS.accessKeyId},`]);
  });
});

describe('a large output', () => {
  it('goes in parts, of which a failed one is sent again', async () => {
    s3.failNext(1, ({ query }) => query.get('partNumber') === '2', s3Error(503, 'SlowDown'));
    await copy(large, 's3://data/a.nc');
    expect([hasAllValues('a.nc'), s3.count('UploadPart'), leftovers()]).toEqual([true, 4, []]);
  });

  it.each([
    ['an error inside a 200', { body: `\n  ${s3Error(200, 'InternalError').body}` }],
    ['a 200 that ends early', { body: ' \n ' }],
    ['a success that is lost', (_, serve) => serve() && 'drop'],
  ])('is completed after %s', async (_, reply) => {
    s3.failNext(1, 'CompleteMultipartUpload', reply);
    await copy(large, 's3://data/a.nc');
    expect([hasAllValues('a.nc'), s3.count('CompleteMultipartUpload'), leftovers()]).toEqual([true, 2, []]);
  });

  it.each([
    ['UploadPart', s3Error(403, 'AccessDenied'), 'AccessDenied'],
    ['CompleteMultipartUpload', s3Error(200, 'InvalidPart'), 'InvalidPart'],
  ])('leaves the old object and no part when %s fails', async (action, reply, message) => {
    s3.put('data', 'a.nc', 'old');
    s3.failNext(1, action, reply);
    await expect(copy(large, 's3://data/a.nc', { overwrite: true })).rejects.toEqual(
      netcdfError('IO', RegExp(`^s3://data/a.nc: .*${message}`)),
    );
    expect([`${s3.get('data', 'a.nc')}`, leftovers()]).toEqual(['old', []]);
  });

  it('tells of parts that could not be removed', async () => {
    s3.fault = ({ query }) => (query.has('uploadId') ? s3Error(403, 'AccessDenied') : undefined);
    await expect(copy(large, 's3://data/a.nc')).rejects.toEqual(netcdfError('IO', 'could not be removed'));
  });

  it.each(['CreateMultipartUpload', 'UploadPart'])('is removed after an abort during %s', async (action) => {
    const controller = new AbortController();
    s3.failNext(1, action, () => controller.abort());
    await expect(copy(large, 's3://data/a.nc', { signal: controller.signal })).rejects.toEqual(netcdfError('ABORTED'));
    expect([s3.keys('data'), s3.count('AbortMultipartUpload'), leftovers()]).toEqual([[], 1, []]);
  });

  it('is removed when the command is interrupted', async () => {
    const running = netcdfAside(['copy', large, 's3://data/a.nc']);
    s3.failNext(1, 'UploadPart', () => running.child.kill('SIGINT') && new Promise(() => {}));
    expect((await running).signal).toBe('SIGINT');
    expect([s3.keys('data'), leftovers()]).toEqual([[], []]);
  });
});

describe('NetcdfWriter', () => {
  function started(options) {
    const out = NetcdfWriter.create('s3://data/a.nc', options);
    out.addDimension('t', 'unlimited');
    out.addVariable('v', 'int32', ['t']);
    return out;
  }

  it('uploads at each append and at the end, with a credentials function', async () => {
    setEnvironment({ AWS_ACCESS_KEY_ID: '', AWS_SECRET_ACCESS_KEY: '' });
    const out = started({ credentials: async () => KEYS });
    await out.append({ v: Int32Array.of(1) });
    expect(dumped('a.nc')).toBe(' v = 1 ; } ');
    out.variable('v').set([1], 2);
    expect(() => out.close()).toThrow(netcdfError('ASYNC_ONLY', 'closeAwaited()'));
    await out.closeAwaited();
    expect([dumped('a.nc'), leftovers()]).toEqual([' v = 1, 2 ; } ', []]);
  });

  it('leaves nothing when it is aborted', () => {
    started({ format: 'netcdf4' }).abort();
    expect([s3.requests, leftovers()]).toEqual([[], []]);
  });

  it('blocks in close until the object is there', async () => {
    const script = `import * as nc from '${PACKAGE_URL}';
      for (const length of [9e6, 1]) {
        const out = nc.NetcdfWriter.create('s3://data/a.nc');
        out.addDimension('x', length);
        out.addVariable('v', 'int8', ['x']).set([length - 1], 5);
        try { out.close(); } catch (error) { console.log(error.code); }
      }`;
    expect(await nodeAside(['--input-type=module', '-e', script])).toMatchObject({
      status: 0,
      stdout: 'ALREADY_EXISTS\n',
    });
    expect([s3.get('data', 'a.nc').at(-1), s3.count('UploadPart'), leftovers()]).toEqual([5, 2, []]);
  });

  it('does not update an object in place', async () => {
    expect(() => NetcdfWriter.open('s3://data/a.nc')).toThrow(netcdfError('UNSUPPORTED', 'in place'));
    await expect(NetcdfWriter.append('s3://data/a.nc', {})).rejects.toEqual(netcdfError('UNSUPPORTED', 'in place'));
  });
});
